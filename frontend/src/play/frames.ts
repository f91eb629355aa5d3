import { useEffect, useRef } from "preact/hooks";

/** Calls `draw` once for each screen frame while the component is shown. */
export function useEveryFrame(draw: (nowS: number) => void): void {
  const latest = useRef(draw);
  latest.current = draw;
  useEffect(() => {
    let request = requestAnimationFrame(function tick(nowMs) {
      request = requestAnimationFrame(tick);
      latest.current(nowMs / 1000);
    });
    return () => cancelAnimationFrame(request);
  }, []);
}
