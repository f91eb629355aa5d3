import type { Language } from "../texts/catalogue";

/** Says `text` with the computer's own voice, in place of whatever it was saying. */
export function speak(text: string, language: Language): void {
  if (!("speechSynthesis" in window) || document.hidden) return;
  speechSynthesis.cancel();
  const utterance = new SpeechSynthesisUtterance(text);
  utterance.lang = language;
  utterance.rate = 0.9;
  // A voice on this computer works with no network.
  utterance.voice =
    speechSynthesis
      .getVoices()
      .find((voice) => voice.localService && voice.lang.startsWith(language)) ?? null;
  speechSynthesis.speak(utterance);
}
