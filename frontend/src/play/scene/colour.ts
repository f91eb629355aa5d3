/** Arithmetic on colours that are written as #rrggbb or #rrggbbaa. */
import { clamp, mix } from "../shares";
import type { Colour } from "./landscapes/landscape";

const channel = (colour: string, n: number) =>
  Number.parseInt(colour.slice(1 + 2 * n, 3 + 2 * n), 16);

/** Combine each of red, green and blue. The first colour's transparency is kept. */
function combine(one: string, other: string, how: (a: number, b: number) => number): Colour {
  const digits = [0, 1, 2].map((n) =>
    Math.round(how(channel(one, n), channel(other, n)))
      .toString(16)
      .padStart(2, "0"),
  );
  return `#${digits.join("")}${one.slice(7)}`;
}

export const blend = (from: string, to: string, share: number) =>
  combine(from, to, (a, b) => mix(a, b, share));

/** Return a colour as it looks in a coloured light. */
export const multiply = (colour: string, light: string) =>
  combine(colour, light, (a, b) => (a * b) / 255);

/** Return the colour at a share of the way through evenly spaced ones. */
export function along(colours: readonly string[], share: number): Colour {
  const steps = clamp(share) * (colours.length - 1);
  const from = colours[Math.floor(steps)] as string;
  return blend(from, colours[Math.ceil(steps)] as string, steps % 1);
}
