import { useRef } from "preact/hooks";
import { useLevels, usePlay } from "../context";

const LIMP_DEGREES = 80;
// Even a light wind lifts the sock enough for its fall to be seen.
const LEAST_LIFT = 0.6;

/** A windsock, which sinks as the watched muscle stays quiet. */
export function Wind({ strength }: { strength: number }) {
  const { texts } = usePlay();
  const root = useRef<HTMLDivElement>(null);
  const drawn = useRef("");
  useLevels(({ calm }) => {
    const lift = (LEAST_LIFT + (1 - LEAST_LIFT) * strength) * (1 - calm);
    const transform = `rotate(${Math.round(LIMP_DEGREES * (1 - lift))}deg)`;
    const sock = root.current?.lastElementChild;
    if (transform === drawn.current || !(sock instanceof HTMLElement)) return;
    sock.style.transform = drawn.current = transform;
    root.current?.toggleAttribute("data-calm", calm >= 1);
  });
  return (
    <div ref={root} class="chip wind card" role="img" aria-label={texts.tour.wind.name}>
      <i class="pole" />
      <i class="sock" />
    </div>
  );
}
