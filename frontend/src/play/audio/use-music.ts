/** Keeps the music and the sounds of the place in step with the station's state. */
import { useLayoutEffect, useState } from "preact/hooks";
import { usePlay } from "../context";
import { MusicPlayer } from "./music-player";
import { courseToHear, windToHear } from "./music-rules";
import { useAudioContext } from "./permission";
import { watchSpeech } from "./speech";

/** Outside play, the music stops this long after the last key or touch. */
const IDLE_MS = 180_000;

let shared: MusicPlayer | null = null;

/** Call it once, in a component that stays for as long as the page does. */
export function useMusic(online: boolean): void {
  const { state, station } = usePlay();
  const audio = useAudioContext();
  const hidden = useHidden();
  const idle = useIdle(!state.session || state.session.summary !== null);
  const course = audio && online && !hidden && !idle ? courseToHear(state) : null;
  const wind = course ? windToHear(state) : 0;

  // The worker starts only when there is first something to hear.
  useLayoutEffect(() => {
    if (audio && course && !shared) {
      const player = new MusicPlayer(audio);
      watchSpeech((speaking) => player.duck(speaking));
      shared = player;
    }
    shared?.play(course);
  }, [audio, course]);
  useLayoutEffect(() => {
    shared?.blow(wind * (1 - station.levels.calm));
    return wind ? station.watchLevels(({ calm }) => shared?.blow(wind * (1 - calm))) : undefined;
  }, [wind, station]);
}

function useHidden(): boolean {
  const [hidden, setHidden] = useState(document.hidden);
  useLayoutEffect(() => {
    const update = () => setHidden(document.hidden);
    document.addEventListener("visibilitychange", update);
    update();
    return () => document.removeEventListener("visibilitychange", update);
  }, []);
  return hidden;
}

/** Return whether the page has been `waiting` for long with no key or touch. */
function useIdle(waiting: boolean): boolean {
  const [idle, setIdle] = useState(false);
  useLayoutEffect(() => {
    if (!waiting) return;
    let timer = 0;
    const wake = () => {
      setIdle(false);
      clearTimeout(timer);
      timer = setTimeout(() => setIdle(true), IDLE_MS);
    };
    const events = ["keydown", "pointerdown", "click"];
    for (const event of events) addEventListener(event, wake);
    wake();
    return () => {
      for (const event of events) removeEventListener(event, wake);
      clearTimeout(timer);
      setIdle(false);
    };
  }, [waiting]);
  return waiting && idle;
}
