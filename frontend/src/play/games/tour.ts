import { stanceIn } from "../scene/stance";
import { drivingRange } from "./driving-range";
import type { GameView } from "./game";

export const tour: GameView = {
  icon: "flag",
  button: (texts) => ({ name: texts.ready.tour }),
  place(state) {
    const event = state.session?.event ?? state.tour?.event;
    return event ? stanceIn(event) : drivingRange.place(state);
  },
};
