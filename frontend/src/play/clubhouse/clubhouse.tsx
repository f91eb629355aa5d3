import { usePlay } from "../context";
import { Sheet } from "../parts/sheet";
import { wordsIn } from "./words";

export function Clubhouse({ close }: { close(): void }) {
  return <Sheet name="clubhouse" title={wordsIn(usePlay().language).room.title} close={close} />;
}
