import type { Result, SessionView } from "../../messages";
import { Icon } from "../art/icons";
import { usePlay } from "../context";
import { GAMES } from "../games";
import { exerciseWords } from "../texts/catalogue";
import { Dots } from "./dots";
import { Badges } from "./sheet";

/** Where the player is in the prescription, and on the course. */
export function Status({ session, fresh }: { session: SessionView; fresh: Result | null }) {
  const play = usePlay();
  const { texts } = play;
  const { dose } = session;
  const { icon, title, detail } = GAMES[session.game].status(play, session, fresh);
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
          <Icon name={icon} /> {title}
        </b>
        <span>{detail}</span>
      </div>
      <Badges />
    </div>
  );
}
