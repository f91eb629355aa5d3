import { drivingRange } from "./driving-range";
import type { GameView } from "./game";

export const tour: GameView = {
  icon: "flag",
  button: (texts) => ({ name: texts.ready.tour }),
  place: (state) => state.session?.event ?? state.tour?.event ?? drivingRange.place(state),
};
