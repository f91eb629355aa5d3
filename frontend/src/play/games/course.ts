import type { State } from "../../messages";
import { distance as between } from "../scene/geometry";
import { exerciseClub, type GameView } from "./game";

function place(state: State) {
  const { hole, ball, lie } = state.session?.round ?? state.round;
  return { hole, ball, club: lie === "green" ? "putter" : exerciseClub(state) };
}

export const course: GameView = {
  icon: "flag",
  button: (texts, { round }) => ({
    name: texts.ready.course,
    detail: `${texts.golf.hole} ${round.hole.number}`,
  }),
  place,
  status({ state, texts, distance }, _session, fresh) {
    const { golf } = texts;
    const next = place(state);
    // While the ball flies the station is already at the next shot, which would give it away.
    const hole = fresh?.stroke?.hole ?? next.hole;
    const ball = fresh?.stroke?.start ?? next.ball;
    const club = texts.clubs[fresh?.shot.club ?? next.club];
    return {
      icon: "flag",
      title: `${golf.hole} ${hole.number} · ${golf.par} ${hole.par}`,
      detail: `${club} · ${golf.toGo(distance(between(ball, hole.pin)))}`,
    };
  },
};
