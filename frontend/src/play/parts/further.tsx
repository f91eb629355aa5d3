import type { Progress } from "../../messages";
import { Icon } from "../art/icons";
import { usePlay } from "../context";
import type { Texts } from "../texts/catalogue";

/** The news that the clubs reach further, or nothing while chance could explain it. */
export const furtherText = (texts: Texts, { clubs }: Progress): string =>
  clubs.some(({ gained_m }) => gained_m) ? texts.progress.further : "";

/** The news, with the club that has gained the most. */
export function Further() {
  const { state, texts, distance } = usePlay();
  const [most] = [...state.progress.clubs].sort((a, b) => (b.gained_m ?? 0) - (a.gained_m ?? 0));
  if (!most?.gained_m) return null;
  return (
    <p class="further cheer">
      <b>
        <Icon name="star" /> {texts.progress.further}
      </b>
      <span>
        {texts.clubs[most.club]} +{distance(most.gained_m)}
      </span>
    </p>
  );
}
