import { useLayoutEffect, useRef } from "preact/hooks";
import type { Context } from "../scene/paint";

const MOST_PIXELS_PER_PX = 2;

interface Props {
  /** Paints the picture, on a context whose unit is one CSS pixel. */
  paint(context: Context, width: number, height: number): void;
  /** All that the picture depends on. It is painted again when this changes, or its size does. */
  of: unknown;
  look?: string;
  /** Without one, the picture is decoration. */
  label?: string;
}

/** A still picture on a canvas, which takes its size from the styles. */
export function Painting({ paint, of, look = "", label }: Props) {
  const element = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const canvas = element.current as HTMLCanvasElement;
    // An observer reports once at the start, after the layout and before the screen is painted.
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = canvas;
      const context = canvas.getContext("2d");
      if (!context || !width || !height) return;
      const density = Math.min(devicePixelRatio, MOST_PIXELS_PER_PX);
      canvas.width = Math.ceil(width * density);
      canvas.height = Math.ceil(height * density);
      context.scale(canvas.width / width, canvas.height / height);
      paint(context, width, height);
    });
    observer.observe(canvas);
    return () => observer.disconnect();
  }, [JSON.stringify(of)]);
  const role = label ? ({ role: "img", "aria-label": label } as const) : { "aria-hidden": true };
  return <canvas ref={element} class={`painting ${look}`} {...role} />;
}
