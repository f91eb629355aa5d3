import { useEffect } from "preact/hooks";

/** Keeps the screen on: a patient who plays hands-free never touches the computer. */
export function useWakeLock(wanted: boolean): void {
  useEffect(() => {
    if (!wanted || !("wakeLock" in navigator)) return;
    let held: Promise<WakeLockSentinel | null> | null = null;
    // The browser lets go whenever the tab is hidden, and refuses on a low battery.
    const take = () => {
      if (!document.hidden) held = navigator.wakeLock.request("screen").catch(() => null);
    };
    take();
    document.addEventListener("visibilitychange", take);
    return () => {
      document.removeEventListener("visibilitychange", take);
      void held?.then((lock) => lock?.release());
    };
  }, [wanted]);
}
