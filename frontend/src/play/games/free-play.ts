import { exerciseName } from "../texts/catalogue";
import { drivingRange } from "./driving-range";
import type { GameView } from "./game";

export const freePlay: GameView = {
  icon: "person",
  button: (texts) => ({ name: texts.ready.free }),
  place: drivingRange.place,
  status(play, session, fresh) {
    const { state, texts } = play;
    const { last, free_line } = session;
    const onRange = drivingRange.status(play, session, fresh);
    // The warm-ups ask for one exercise at a time.
    if (free_line === null) return onRange;
    const played = last && exerciseName(texts, state.plan, last.exercise);
    return { ...onRange, detail: last ? `${played} · ${texts.clubs[last.shot.club]}` : "" };
  },
};
