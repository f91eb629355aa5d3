import { Icon } from "../art/icons";
import { usePlay } from "../context";

const MOST_DOTS = 12;

/** How many are done, as ticks where they fit and always as digits. */
export function Dots({ done, of }: { done: number; of: number }) {
  const { texts } = usePlay();
  return (
    <p class="dots">
      {of <= MOST_DOTS &&
        Array.from({ length: of }, (_, n) => (
          <span key={n} class={n < done ? "dot done" : "dot"}>
            {n < done && <Icon name="check" />}
          </span>
        ))}
      <b>{texts.calibration.count(done, of)}</b>
    </p>
  );
}
