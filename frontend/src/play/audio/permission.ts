/**
 * Whether the browser lets the page sound and speak. Most wait for a key or a touch, and the
 * station's pushbutton is neither: it reaches the page as a message.
 */
import { useEffect, useState } from "preact/hooks";

// Made at load, so that it runs without a touch wherever the browser allows that.
const context = typeof AudioContext === "undefined" ? null : new AudioContext();
const listeners = new Set<() => void>();
let soundRefused = false;
/** Set while the browser has refused speech. */
let speakAgain: (() => void) | null = null;

/** Null until it runs: sounds given to a waiting context would all play at once when it woke. */
export function audioContext(): AudioContext | null {
  return context?.state === "running" ? context : null;
}

/** Asks again for sound and speech. Call it while handling a key or a click. */
export function wakeAudio(): void {
  if (context && !audioContext()) {
    void context.resume();
    void checkSound();
  }
  retrySpeech();
}

/** Notes that the browser refused to speak. `retry` is called once, when it may have relented. */
export function speechRefused(retry: () => void): void {
  speakAgain = retry;
  notify();
}

/** True while the browser will not let the page sound or speak. One touch ends that. */
export function useSoundBlocked(): boolean {
  return useWatched(isBlocked);
}

/** Like `audioContext`, and renders again when that changes. */
export function useAudioContext(): AudioContext | null {
  return useWatched(audioContext);
}

function useWatched<Value>(read: () => Value): Value {
  const [value, setValue] = useState(read);
  useEffect(() => {
    const update = () => setValue(read());
    listeners.add(update);
    update();
    return () => void listeners.delete(update);
  }, []);
  return value;
}

function isBlocked(): boolean {
  return (soundRefused && !audioContext()) || speakAgain !== null;
}

function retrySpeech(): void {
  const retry = speakAgain;
  speakAgain = null;
  retry?.();
  notify();
}

function notify(): void {
  for (const listener of listeners) listener();
}

/**
 * A context also waits while the speakers start up, or if there are none, and no touch helps then.
 * An empty audio element tells these apart from a refusal, and at once.
 */
async function checkSound(): Promise<void> {
  const probe = new Audio();
  const attempt = probe.play();
  probe.pause();
  soundRefused = await attempt.then(
    () => false,
    (error: DOMException) => error.name === "NotAllowedError",
  );
  notify();
}

if (context) {
  context.addEventListener("statechange", () => (audioContext() ? retrySpeech() : checkSound()));
  void checkSound();
}
