import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { soundShot } from "../audio/sounds";
import { type Play, useLevels, usePlay } from "../context";
import { currentGame, GAMES } from "../games";
import { farthestShot } from "../games/driving-range";
import { exerciseClub } from "../games/game";
import { type Connection, canUseWorker, inWorker, onPage } from "../scene/connection";
import { watchLayout } from "../scene/measure";
import type { Stance } from "../scene/stance";
import { RESTING_EFFORT } from "../scene/swing";
import type { ShownShot } from "../shot-timing";
import { UNIT_M } from "../units";

// Smaller changes of the effort would not move the club by a pixel that matters.
const EFFORT_STEP = 0.02;
const CALM_STEPS = 10;

/** The course, the golfer and the shot, behind the cards. */
export function Landscape({ shown }: { shown: ShownShot | null }) {
  const [worker, setWorker] = useState(canUseWorker);
  return <Canvases key={worker} shown={shown} worker={worker} onFailure={() => setWorker(false)} />;
}

interface CanvasesProps {
  shown: ShownShot | null;
  worker: boolean;
  onFailure(): void;
}

function Canvases({ shown, worker, onFailure }: CanvasesProps) {
  const play = usePlay();
  const { state, still } = play;
  const { high_contrast: highContrast, units, sounds, golfer } = state.preferences;
  const land = useRef<HTMLCanvasElement>(null);
  const patch = useRef<HTMLCanvasElement>(null);
  const scene = useRef<Connection | null>(null);
  const silence = useRef(() => {});

  useLayoutEffect(() => {
    if (!land.current || !patch.current) return undefined;
    const canvases: [HTMLCanvasElement, HTMLCanvasElement] = [land.current, patch.current];
    const onStage = (stage: string) => canvases[0].setAttribute("data-stage", stage);
    scene.current = worker ? inWorker(canvases, onStage, onFailure) : onPage(canvases, onStage);
    return () => scene.current?.close();
  }, []);

  useLayoutEffect(() => {
    if (!land.current || !patch.current) return undefined;
    const look = { highContrast, still, unitM: UNIT_M[units], golfer };
    return watchLayout(land.current, patch.current, (layout) =>
      scene.current?.send({ type: "view", layout, look }),
    );
  }, [highContrast, still, units, JSON.stringify(golfer)]);

  const stance = stanceOf(play);
  useLayoutEffect(() => scene.current?.send({ type: "stance", stance }), [JSON.stringify(stance)]);

  useLayoutEffect(() => {
    scene.current?.send({ type: "shot", shown });
    if (!shown || !sounds) return undefined;
    silence.current = soundShot(shown, still);
    return silence.current;
  }, [shown?.key]);

  const told = useRef({ effort: 0, active: false, calm: 0 });
  useLevels((levels) => {
    const { active } = levels;
    const effort = levels.effort > RESTING_EFFORT ? levels.effort : 0;
    const last = told.current;
    const calm = Math.round(levels.calm * CALM_STEPS) / CALM_STEPS;
    const isSteady = Math.abs(effort - last.effort) < EFFORT_STEP;
    if (isSteady && active === last.active && calm === last.calm) return;
    told.current = { effort, active, calm };
    scene.current?.send({ type: "levels", ...told.current });
    if (active && !last.active) silence.current();
  });

  return (
    <>
      <canvas ref={land} class="scene" />
      <canvas ref={patch} />
    </>
  );
}

function stanceOf({ state }: Play): Stance {
  const { session } = state;
  const place = GAMES[currentGame(state)].place(state);
  const practising = session?.phase === "calibration";
  return {
    course: "park",
    light: "own",
    bestM: place.hole ? null : session?.longest_m || null,
    ...place,
    ...(practising && { club: exerciseClub(state), wind: 0 }),
    practising,
    sidesCovered: Boolean(session?.sliders_shown && !session.summary),
    goldOffered: !session || session.gold_line !== null,
    farthestM: Math.max(farthestShot(state), place.bestM ?? 0),
  };
}
