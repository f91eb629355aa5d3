import { distance as between } from "../scene/geometry";
import { clubInHand, type GameView } from "./game";

export const course: GameView = {
  icon: "flag",
  button: (texts, { round }) => ({
    name: texts.ready.course,
    detail: `${texts.golf.hole} ${round.hole.number}`,
  }),
  place: (state) => state.session?.round ?? state.round,
  status({ state, texts, distance }, session, fresh) {
    const { golf } = texts;
    const round = session.round ?? state.round;
    // While the ball flies the station is already at the next shot, which would give it away.
    const hole = fresh?.stroke?.hole ?? round.hole;
    const ball = fresh?.stroke?.start ?? round.ball;
    const club = texts.clubs[fresh?.shot.club ?? clubInHand(state)];
    return {
      icon: "flag",
      title: `${golf.hole} ${hole.number} · ${golf.par} ${hole.par}`,
      detail: `${club} · ${golf.toGo(distance(between(ball, hole.pin)))}`,
    };
  },
};
