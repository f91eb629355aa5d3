import { usePlay } from "../context";
import type { Companion } from "../tour-ids";
import { Portrait } from "./portrait";

/** Someone's head on a disc. The words around it must say who it is. */
export function Head({ who }: { who: Companion | "player" }) {
  const { golfer, high_contrast } = usePlay().state.preferences;
  return (
    <span class="head" data-who={who}>
      <Portrait who={who} golfer={golfer} framing="head" highContrast={high_contrast} />
    </span>
  );
}
