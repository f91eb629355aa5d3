import type { ComponentChildren } from "preact";
import { usePlay } from "../context";
import { Button } from "../parts/button";
import { wordsIn } from "./words";

interface Props {
  /** From 0. */
  page: number;
  pages: number;
  turn(): void;
  children: ComponentChildren;
}

/** One button that goes round the pages, so that the key only has to be pressed again. */
export function Pager({ page, pages, turn, children }: Props) {
  const { pageOf } = wordsIn(usePlay().language);
  return (
    <Button icon="next" look="pager" onClick={turn}>
      {children} <small>{pageOf(page + 1, pages)}</small>
    </Button>
  );
}
