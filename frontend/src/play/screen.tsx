/** Chooses the screen to show. */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { SessionView } from "../messages";
import { Clubhouse } from "./clubhouse/clubhouse";
import { TourMap } from "./clubhouse/tour-map";
import { usePlay } from "./context";
import { dayOf } from "./day";
import { faultySensor } from "./prompt";
import { Company } from "./screens/company";
import { Games } from "./screens/games";
import { Help, RestToday } from "./screens/help";
import { PainReport } from "./screens/pain";
import { Paused, StopQuestion } from "./screens/paused";
import { Playing } from "./screens/playing";
import { ProgressScreen } from "./screens/progress";
import { Ready, safetyReminder } from "./screens/ready";
import { SensorGuide } from "./screens/sensors";
import { Settings } from "./screens/settings";
import { Summary } from "./screens/summary";
import { TherapistScreen } from "./screens/therapist";
import { Unwell } from "./screens/unwell";
import { isOnScene, type StagedShot } from "./staged-shot";
import { useReminder } from "./voice";

/** The screens that the player opens. The station's state chooses all the others. */
export type Page =
  | "map"
  | "clubhouse"
  | "company"
  | "games"
  | "sensors"
  | "progress"
  | "settings"
  | "therapist"
  | "stop"
  | "pain"
  | "pain-noted"
  | "unwell"
  | "help";
export type Open = (page: Page | null) => void;

interface Props {
  staged: StagedShot | null;
  dropShot(): void;
}

export function Screen({ staged, dropShot }: Props) {
  const { state, station } = usePlay();
  const { session } = state;
  const [page, setPage] = useState<Page | null>(
    location.pathname === "/progress" ? "progress" : null,
  );
  const live = session && !session.summary ? session : null;
  const running = live !== null && !state.trouble && (live.pause ?? "away") === "away";
  const ended = Boolean(session?.summary);
  useLayoutEffect(() => {
    // What to do after a fall stays up, though the report ends the session.
    if (running || ended) setPage((open) => (ended && open === "help" ? open : null));
  }, [running, ended]);
  const open: Open = (next) => {
    if (next && live) station.send({ type: "pause" });
    setPage(next);
  };

  const opened = page && pageOf(page, live, open);
  const playing = session && (running || (session.summary?.completed && isOnScene(staged)));
  const canStart = !session && dayOf(state) !== "off";
  return (
    <>
      <Reminder due={!opened && (canStart || (running && !faultySensor(live)))} ended={ended} />
      {opened ||
        (playing ? (
          <Playing session={session} staged={staged} open={open} dropShot={dropShot} />
        ) : session?.summary ? (
          <Summary session={session} summary={session.summary} />
        ) : session ? (
          <Paused session={session} open={open} inPain={page === "pain-noted"} />
        ) : canStart ? (
          <Ready open={open} />
        ) : (
          <RestToday open={open} />
        ))}
    </>
  );
}

function pageOf(page: Page, live: SessionView | null, open: Open) {
  const close = () => open(null);
  if (page === "map") return <TourMap close={close} />;
  if (page === "clubhouse") return <Clubhouse close={close} />;
  if (page === "company") return <Company close={close} />;
  if (page === "games") return <Games close={close} />;
  if (page === "settings") return <Settings close={close} />;
  if (page === "progress") return <ProgressScreen close={close} />;
  if (page === "sensors") return <SensorGuide close={close} />;
  if (page === "unwell") return <Unwell open={open} />;
  if (page === "help") return <Help close={close} />;
  if (!live) return null;
  if (page === "therapist") return <TherapistScreen session={live} close={close} />;
  if (page === "stop") return <StopQuestion session={live} close={close} />;
  return page === "pain" ? <PainReport open={open} /> : null;
}

/** Speaks the safety reminder once for each session. An early Start does not cut it short. */
function Reminder({ due, ended }: { due: boolean; ended: boolean }) {
  const { state, texts } = usePlay();
  const [heard, setHeard] = useState(false);
  useLayoutEffect(() => {
    if (ended) setHeard(false);
  }, [ended]);
  // Other words wait for the reminder, but the time to stand up is running, so that comes first.
  const standsUp = useRef(false);
  standsUp.current = due && !heard && (standsUp.current || state.session?.phase === "stand-up");
  const words = [standsUp.current && texts.posture["stand-up"][1], ...safetyReminder(texts, state)];
  useReminder(due && !heard ? words.filter(Boolean).join(" ") : "", () => setHeard(true));
  return null;
}
