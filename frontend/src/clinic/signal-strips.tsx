import type { Scope } from "../messages";

const SCOPE_S = 6;
const SCALES_UV = [100, 250, 500, 1000, 2500, 5000];

/** Draws the band between a signal's lows and highs, ending at the right edge. */
export function Strip(props: { low: number[]; high: number[]; scale: number; width: number }) {
  const { low, high, scale, width } = props;
  const edge = (values: number[]) =>
    values.map((value, step) => `${width - values.length + step} ${-value}`);
  return (
    <svg
      viewBox={`0 ${-scale} ${width} ${2 * scale}`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      <path d={`M${[...edge(high), ...edge(low).reverse()]}z`} vector-effect="non-scaling-stroke" />
    </svg>
  );
}

function scaleUv(scope: Scope): number {
  const reachUv = Math.max(...scope.high_uv.map((channel) => Math.max(...channel)));
  return SCALES_UV.find((each) => each >= reachUv) ?? reachUv;
}

export const ScopeStrip = ({ scope, channel }: { scope: Scope; channel: number }) => (
  <Strip
    low={scope.low_uv[channel] ?? [0]}
    high={scope.high_uv[channel] ?? [0]}
    scale={scaleUv(scope)}
    width={SCOPE_S / scope.step_s}
  />
);

export const ScopeNote = ({ scope }: { scope: Scope }) => (
  <p class="note">
    The last {SCOPE_S} s. Each strip spans ±{scaleUv(scope)} µV.
  </p>
);
