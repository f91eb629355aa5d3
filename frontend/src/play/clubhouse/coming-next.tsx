import { usePlay } from "../context";
import { Portrait } from "../parts/portrait";
import { drawCourse } from "./art/borrowed";
import { Painting } from "./painting";
import type { Glimpse } from "./stops";
import { TrophyPicture } from "./trophy";
import { type Words, wordsIn } from "./words";

export function glimpseName({ names, map, trophies }: Words, glimpse: Glimpse): string {
  if (glimpse.kind === "season") return map.season(glimpse.season);
  if (glimpse.kind === "final") return map.final;
  if (glimpse.kind === "rival") return names.companions[glimpse.rival];
  if (glimpse.kind === "challenge") return names.challenges[glimpse.challenge];
  return (glimpse.kind === "cup" ? trophies.cups : names.courses)[glimpse.course];
}

export function ComingNext({ glimpse }: { glimpse: Glimpse }) {
  const words = wordsIn(usePlay().language);
  return (
    <div class="label coming">
      <div class="cameo">
        <Cameo glimpse={glimpse} />
      </div>
      <p>
        <small>{words.map.coming}</small> {glimpseName(words, glimpse)}
      </p>
    </div>
  );
}

function Cameo({ glimpse }: { glimpse: Glimpse }) {
  const { golfer, high_contrast: highContrast } = usePlay().state.preferences;
  if (glimpse.kind === "rival")
    return (
      <Portrait who={glimpse.rival} golfer={golfer} framing="head" highContrast={highContrast} />
    );
  if (glimpse.kind === "challenge")
    return <TrophyPicture trophy={{ kind: "challenge", subject: glimpse.challenge }} />;
  if (glimpse.kind === "season")
    return <TrophyPicture trophy={{ kind: "season", subject: String(glimpse.season) }} />;
  if (glimpse.kind !== "course")
    return <TrophyPicture trophy={{ kind: "cup", subject: glimpse.course }} />;
  const view = { course: glimpse.course, light: "own", highContrast } as const;
  return (
    <Painting
      of={view}
      paint={(context, width, height) => drawCourse(context, view, 0, 0, width, height)}
    />
  );
}
