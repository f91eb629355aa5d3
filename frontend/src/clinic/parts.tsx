import { useId } from "preact/hooks";
import type { Muscle, Scope } from "../messages";
import { spoken } from "./words";

const SCOPE_S = 6;
const SCALES_UV = [100, 250, 500, 1000, 2500, 5000];

export const Problem = ({ text }: { text: string }) =>
  text ? (
    <p class="notice bad" role="alert">
      {text}
    </p>
  ) : null;

interface Control<Value> {
  label: string;
  value: Value;
  set(value: Value): void;
  /** For a row of a table, where the label would only repeat the heading. */
  quiet?: boolean;
}

export function Select<Value extends string>(
  props: Control<NoInfer<Value>> & { options: readonly (readonly [Value, string])[] },
) {
  const id = useId();
  return (
    <div class="field choice">
      <label for={id} class={props.quiet ? "unseen" : ""}>
        {props.label}
      </label>
      <select
        id={id}
        value={props.value}
        onChange={(e) => props.set(e.currentTarget.value as Value)}
      >
        {props.options.map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Input(props: Control<string> & { type?: "text" | "date"; hint?: string }) {
  const id = useId();
  return (
    <div class="field text">
      <label for={id}>{props.label}</label>
      <input
        id={id}
        type={props.type as "text"}
        value={props.value}
        placeholder={props.hint}
        spellcheck={false}
        onInput={(event) => props.set(event.currentTarget.value)}
      />
    </div>
  );
}

export function FileInput(props: { label: string; accept?: string; set(file?: File): void }) {
  const id = useId();
  return (
    <div class="field text">
      <label for={id}>{props.label}</label>
      <input
        id={id}
        type="file"
        accept={props.accept}
        onChange={(event) => props.set(event.currentTarget.files?.[0])}
      />
    </div>
  );
}

export const muscleOptions = (muscles: Muscle[]) =>
  [["", "Not used"], ...muscles.map((each) => [each, spoken(each)])] as [Muscle | "", string][];

/** The band between a signal's lows and highs, ending at the right edge. */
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
