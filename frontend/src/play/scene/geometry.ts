/** A place on the ground, in metres: x to the right of the centre line, z from the tee. */
export interface Spot {
  x: number;
  z: number;
}

/** A place in the air: y metres above a spot. */
export interface Position extends Spot {
  y: number;
}

export const TEE: Spot = { x: 0, z: 0 };

export const distance = (from: Spot, to: Spot) => Math.hypot(to.x - from.x, to.z - from.z);
export const clamp = (value: number, low = 0, high = 1) => Math.min(Math.max(value, low), high);
export const mix = (from: number, to: number, share: number) => from + (to - from) * share;
export const easeInOut = (share: number) => (1 - Math.cos(Math.PI * clamp(share))) / 2;
export const easeOut = (share: number) => 1 - (1 - clamp(share)) ** 2;

/** Numbers from 0 to 1 that look random but are the same for a seed, so scenery stays put. */
export function scatter(seed: number): () => number {
  let state = (seed * 7919 + 104729) % 2147483647;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** An oval whose edge wanders by the share `wobble`, as a green's or a pond's does. */
export function oval(centre: Spot, halfWidth: number, halfLength: number, wobble = 0): Spot[] {
  return Array.from({ length: 48 }, (_, n) => {
    const angle = (n / 48) * 2 * Math.PI;
    const swell = 1 + wobble * (Math.sin(3 * angle + centre.z) + Math.sin(2 * angle + centre.x));
    return {
      x: centre.x + halfWidth * swell * Math.cos(angle),
      z: centre.z + halfLength * swell * Math.sin(angle),
    };
  });
}

export function rectangle(left: number, right: number, near: number, far: number): Spot[] {
  return [
    { x: left, z: near },
    { x: right, z: near },
    { x: right, z: far },
    { x: left, z: far },
  ];
}
