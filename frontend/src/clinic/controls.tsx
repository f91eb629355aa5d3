import { useId } from "preact/hooks";
import type { Muscle } from "../messages";
import { labelOf } from "./wording";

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
  /** Set this in a row of a table, where the label would only repeat the heading. */
  hideLabel?: boolean;
}

export function Select<Value extends string>(
  props: Control<NoInfer<Value>> & { options: readonly (readonly [Value, string])[] },
) {
  const id = useId();
  return (
    <div class="field choice">
      <label for={id} class={props.hideLabel ? "unseen" : ""}>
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

export const muscleOptions = (muscles: Muscle[], words: (muscle: Muscle) => string = labelOf) =>
  [["", "Not used"], ...muscles.map((each) => [each, words(each)])] as [Muscle | "", string][];

/** Labels a signal that does not come from real sensors, and shows nothing for one that does. */
export const OriginBadge = ({ origin }: { origin: string }) =>
  origin === "device" ? null : <span class="badge">{labelOf(origin)}</span>;
