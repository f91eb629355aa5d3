import { TEE } from "../scene/geometry";
import { clubInHand, type GameView } from "./game";

export const drivingRange: GameView = {
  icon: "target",
  button: (texts) => ({ name: texts.ready.range }),
  place: () => ({ hole: null, ball: TEE }),
  status: ({ state, texts }, _session, fresh) => ({
    icon: "target",
    title: texts.ready.range,
    detail: texts.clubs[fresh?.shot.club ?? clubInHand(state)],
  }),
};
