import { useLayoutEffect, useRef } from "preact/hooks";
import type { Golfer } from "../../messages";
import { lookOf } from "../people/cast";
import { drawPortrait, type Framing } from "../people/portrait";
import type { Companion } from "../tour-ids";

interface Props {
  who: Companion | "player";
  golfer: Golfer;
  framing: Framing;
  highContrast?: boolean;
}

/** A person on a clear ground, who fills the parent. The words beside it must say who it is. */
export function Portrait({ who, golfer, framing, highContrast = false }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  // Each message brings a new object for the same golfer.
  const chosen = JSON.stringify(golfer);
  useLayoutEffect(() => {
    const element = canvas.current as HTMLCanvasElement;
    // The canvas's own pixels must not size its box, or each resize would cause another.
    element.style.cssText = "display: block; width: 100%; height: 100%; contain: size";
    let drawn = "";
    const draw = () => {
      const width = Math.round(element.clientWidth * devicePixelRatio);
      const height = Math.round(element.clientHeight * devicePixelRatio);
      if (!width || !height || drawn === `${width} ${height}`) return;
      drawn = `${width} ${height}`;
      [element.width, element.height] = [width, height];
      const context = element.getContext("2d");
      if (context) drawPortrait(context, width, height, lookOf(who, golfer), framing, highContrast);
    };
    const observer = new ResizeObserver(draw);
    observer.observe(element);
    // Zooming changes the ratio, and may leave the box as it was.
    addEventListener("resize", draw);
    draw();
    return () => {
      observer.disconnect();
      removeEventListener("resize", draw);
    };
  }, [who, chosen, framing, highContrast]);
  return <canvas ref={canvas} class="portrait" data-who={who} />;
}
