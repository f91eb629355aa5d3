import { Fragment } from "preact";
import { Icon } from "../art/icons";
import type { Prompt } from "../say";

// In characters. A longer caption is set smaller, so that its box need not grow.
const SHORT = 30;
const MEDIUM = 52;
const ONE_LINE = 27;

/** A line breaks between sentences where it can, which is easier to read. */
const sentencesOf = (text: string) => text.replace(/([.!?:]) /g, "$1\n").split("\n");

export function Caption({ prompt: { icon, text, tone, lit } }: { prompt: Prompt }) {
  const length = text.length <= SHORT ? "short" : text.length <= MEDIUM ? "medium" : "long";
  const sentences = sentencesOf(text);
  const flowing = sentences.some((sentence) => sentence.length > ONE_LINE);
  return (
    <div
      class="caption"
      data-tone={tone ?? lit?.as}
      data-length={length}
      data-flowing={flowing || undefined}
    >
      <span class="picture">
        <Icon name={icon} />
      </span>
      <p role="status" dir="auto">
        {sentences.map((sentence, n) => (
          <Fragment key={n}>
            {n > 0 && " "}
            <span>{sentence}</span>
          </Fragment>
        ))}
      </p>
    </div>
  );
}
