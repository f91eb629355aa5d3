import type { Result, SessionView } from "../../messages";
import { Icon } from "../art/icons";
import { usePlay } from "../context";
import { distance as between } from "../scene/geometry";
import { exerciseName, exerciseWords } from "../texts/catalogue";
import { Dots } from "./dots";
import { Badges } from "./sheet";

/** Where the player is in the prescription, and on the course. */
export function Status({ session, fresh }: { session: SessionView; fresh: Result | null }) {
  const { state, texts, distance } = usePlay();
  const { dose, round, last } = session;
  const { golf } = texts;
  // While the ball flies the station is already at the next shot, which would give it away.
  const hole = fresh?.stroke?.hole ?? round?.hole;
  const ball = fresh?.stroke?.start ?? round?.ball;
  const club = fresh?.shot.club ?? (round?.lie === "green" ? "putter" : dose.club);
  return (
    <div class="status">
      <div class="card">
        <div class="exercise">
          <h1>{exerciseWords(texts, dose).name}</h1>
          {dose.repetitions
            ? texts.play.set(session.set_number, dose.sets)
            : texts.calibration.title}
        </div>
        {dose.repetitions > 0 && <Dots done={session.repetitions_done} of={dose.repetitions} />}
      </div>
      <div class="card">
        <b>
          <Icon name={hole ? "flag" : "target"} />{" "}
          {hole ? `${golf.hole} ${hole.number} · ${golf.par} ${hole.par}` : texts.ready.range}
        </b>
        <span>
          {session.free_line === null
            ? texts.clubs[club]
            : last &&
              `${exerciseName(texts, state.plan, last.exercise)} · ${texts.clubs[last.shot.club]}`}
          {hole && ball && ` · ${golf.toGo(distance(between(ball, hole.pin)))}`}
        </span>
      </div>
      <Badges />
    </div>
  );
}
