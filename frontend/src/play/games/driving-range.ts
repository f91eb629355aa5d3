import { TEE } from "../scene/geometry";
import { exerciseClub, type GameView } from "./game";

export const drivingRange: GameView = {
  icon: "target",
  button: (texts) => ({ name: texts.ready.range }),
  place: (state) => ({ hole: null, ball: TEE, club: exerciseClub(state) }),
  status: ({ state, texts }, _session, fresh) => ({
    icon: "target",
    title: texts.ready.range,
    detail: texts.clubs[fresh?.shot.club ?? exerciseClub(state)],
  }),
};
