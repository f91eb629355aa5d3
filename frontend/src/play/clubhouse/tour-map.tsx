import { usePlay } from "../context";
import { Sheet } from "../parts/sheet";
import { wordsIn } from "./words";

export function TourMap({ close }: { close(): void }) {
  const { state, language } = usePlay();
  return (
    <Sheet
      name="tour-map"
      title={wordsIn(language).map.week(state.tour?.week ?? 1)}
      close={close}
    />
  );
}
