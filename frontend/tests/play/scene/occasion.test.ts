import { expect, test } from "vitest";
import type { TourShot } from "../../../src/messages";
import { occasionOf } from "../../../src/play/scene/celebrations";
import { goldSpot } from "../../../src/play/scene/short-cut";
import { stanceIn } from "../../../src/play/scene/stance";
import { challenge, event, eventResult, hole, matchResult, tourShot } from "../../builders";
import { onRange, stance } from "./shots";

test.each<[string, Partial<TourShot>, boolean]>([
  ["a plain round", { finished: eventResult() }, false],
  ["a lost match", { finished: eventResult({ match: matchResult({ verdict: "lost" }) }) }, false],
  ["a won match", { finished: eventResult({ match: matchResult() }) }, true],
  ["a record", { finished: eventResult({ is_record: true }) }, true],
  [
    "a cup",
    { finished: eventResult(), trophies: [{ kind: "cup", subject: "park", day: 9 }] },
    true,
  ],
])("whether the cup is lifted after %s", (_, tour, lifted) => {
  expect(occasionOf(onRange(1, 0, { tour: tourShot(tour) }), null).cup).toBe(lifted);
});

test("a short cut has its gold ring only while the gold line is offered", () => {
  const tee = stance({
    hole: { ...hole(), short_cut: { kind: "corner", lay_up_m: 120, lands_m: 150, saves_m: 30 } },
  });
  expect(goldSpot({ ...tee, goldOffered: true })?.z).toBeGreaterThan(180);
  expect(goldSpot({ ...tee, goldOffered: false })).toBeNull();
});

test("the range marks the best longest drive, and not the best total of a bucket", () => {
  const marked = (id: "longest-drive" | "bucket") =>
    stanceIn(event({ challenge: challenge({ id, best: 900 }) })).bestM;
  expect([marked("longest-drive"), marked("bucket")]).toEqual([900, null]);
});
