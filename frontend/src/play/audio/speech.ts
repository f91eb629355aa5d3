import type { Language } from "../texts/catalogue";
import { speechRefused } from "./permission";

// Some engines never report the end, so words count as spoken after this long at the most.
const START_MS = 1500;
const LETTER_MS = 95;

const watchers = new Set<(speaking: boolean) => void>();
let speaking = false;
let giveUp = 0;
/** The last thing asked for, until it is replaced or hushed. */
let current: SpeechSynthesisUtterance | null = null;
/** Linux lists over ten thousand voices, which is too many to search for every hint. */
const voices = new Map<Language, SpeechSynthesisVoice | null>();
globalThis.speechSynthesis?.addEventListener("voiceschanged", () => voices.clear());

/**
 * Says `text` with the computer's own voice, in place of whatever it was saying. If the browser
 * refuses, it is said once the browser allows, unless it has been replaced or hushed by then.
 */
export function speak(text: string, language: Language): void {
  hush();
  if (!("speechSynthesis" in window) || document.hidden) return;
  const utterance = new SpeechSynthesisUtterance(text);
  utterance.lang = language;
  utterance.rate = 0.9;
  utterance.voice = voiceFor(language);
  utterance.onstart = () => current === utterance && setSpeaking(text);
  utterance.onend = () => current === utterance && setSpeaking(null);
  utterance.onerror = ({ error }) => {
    if (current !== utterance) return;
    setSpeaking(null);
    if (error !== "not-allowed") return;
    speechRefused(() => {
      if (current === utterance) speak(text, language);
    });
  };
  current = utterance;
  // It does not wait for the start, so that the music is already down at the first word.
  setSpeaking(text);
  speechSynthesis.speak(utterance);
}

/** Stops speaking, and drops any words that wait for the browser's permission. */
export function hush(): void {
  if (current) speechSynthesis.cancel();
  current = null;
  setSpeaking(null);
}

/** Tells `watcher` whether the voice is speaking, now and at each change. */
export function watchSpeech(watcher: (speaking: boolean) => void): void {
  watchers.add(watcher);
  watcher(speaking);
}

function setSpeaking(text: string | null): void {
  clearTimeout(giveUp);
  if (text !== null)
    giveUp = setTimeout(() => setSpeaking(null), START_MS + LETTER_MS * text.length);
  if (speaking === (text !== null)) return;
  speaking = !speaking;
  for (const watcher of watchers) watcher(speaking);
}

/** A voice on this computer, which works with no network; in the user's accent, if there is one. */
function voiceFor(language: Language): SpeechSynthesisVoice | null {
  if (!voices.has(language)) {
    const local = speechSynthesis
      .getVoices()
      .filter((voice) => voice.localService && voice.lang.startsWith(language));
    const accent = navigator.language.toLowerCase();
    const familiar = local.find((voice) => voice.lang.toLowerCase() === accent);
    voices.set(language, familiar ?? local[0] ?? null);
  }
  return voices.get(language) ?? null;
}
