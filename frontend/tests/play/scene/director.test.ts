import { expect, test } from "vitest";
import type { CompanyShot, EventResult } from "../../../src/messages";
import { Director, type Golfer, type Moment } from "../../../src/play/scene/director";
import type { ShownShot } from "../../../src/play/shot-timing";
import { challenge, event, eventResult, hole, tourShot } from "../../builders";
import { onCourse, onRange, shotOf, stance } from "./shots";

/** Runs a director at 60 frames a second, from its first picture on, and notes what it draws. */
class Film {
  readonly director = new Director();
  moments: Moment[] = [];
  golfers: (Golfer | null)[] = [];
  wantsMore = false;
  private nowS = 0;

  constructor(still = false, first = stance()) {
    this.director.still = still;
    this.director.stand(first);
    this.run(0.1);
  }

  show(shown: ShownShot | null): this {
    this.director.show(shown, this.nowS);
    return this;
  }

  run(durationS: number): this {
    [this.moments, this.golfers] = [[], []];
    const easel = {
      drawMoment: (moment: Moment) => this.moments.push(moment),
      drawGolfer: (golfer: Golfer | null) => this.golfers.push(golfer),
    };
    for (let n = 0; n < 60 * durationS; n++) {
      this.nowS += 1 / 60;
      this.wantsMore = this.director.frame(easel, this.nowS);
    }
    return this;
  }

  get stages(): string[] {
    return this.moments.map(({ stage }) => stage).filter((stage, n, all) => stage !== all[n - 1]);
  }
}

const holed = (number: number) => {
  const green = stance({ hole: hole({ number }), ball: { x: 0, z: 295 }, club: "putter" });
  return onCourse(green, hole().pin, "cup");
};

test("nothing is drawn while nothing changes, and no more frames are asked for", () => {
  const film = new Film();
  expect([film.moments.length, film.golfers.length]).toEqual([1, 1]);
  film.director.stand(stance());
  film.director.follow(0.08, false);
  expect(film.run(2)).toMatchObject({ moments: [], golfers: [], wantsMore: false });
});

test("a backswing redraws only the golfer, and a steady hold not even that", () => {
  const film = new Film();
  film.director.follow(1.1, true);
  expect(film.run(1).moments).toEqual([]);
  expect(film.golfers.at(-1)?.swing).toBeCloseTo(1, 1);
  expect(film.run(1)).toMatchObject({ golfers: [], wantsMore: false });
});

test("a shot is drawn in every frame until the ball rests, and then the golfer returns", () => {
  const film = new Film().show(onRange(200));
  expect(film.run(2).moments).toHaveLength(120);
  expect(film.golfers).toEqual([null]);
  expect(film.run(0.6).run(0.8).moments).toEqual([]);
  expect(film.run(1).stages).toEqual(["address"]);
  expect(film.golfers.at(-1)).toMatchObject({ swing: 0, faded: 0 });
  expect(film.wantsMore).toBe(false);
});

test.each([
  ["flight", 1],
  ["close-up", 3],
  ["ceremony", 7],
])("a new repetition cuts the %s short in the next frame", (stage, afterS) => {
  const film = new Film().show(holed(9)).run(afterS);
  expect(film.director.stage).toBe(stage);
  film.director.follow(0.5, true);
  expect(film.run(1 / 60).moments).toMatchObject([{ stage: "address", faded: 0 }]);
  expect(film.golfers).toMatchObject([{ faded: 0 }]);
  expect(film.show(null).run(1).moments).toEqual([]);
});

test("the end of the repetition that hit the ball does not cut it short", () => {
  const film = new Film();
  film.director.follow(1, true);
  film.run(1).show(onRange(200));
  film.director.follow(0.4, true);
  film.director.follow(0, false);
  expect(film.run(1).stages).toEqual(["flight"]);
});

test("another shot takes the place of one in the air", () => {
  const film = new Film()
    .show(onRange(200))
    .run(1)
    .show(onRange(90))
    .run(1 / 60);
  expect(film.moments).toMatchObject([
    { flight: { to: { z: 90 } }, elapsedS: expect.closeTo(1 / 60) },
  ]);
});

test("a holed putt gets a close-up, and the last of a round a ceremony", () => {
  expect(new Film().show(holed(8)).run(15).stages).toEqual(["flight", "close-up", "address"]);
  expect(new Film().show(holed(9)).run(15).stages).toEqual([
    "flight",
    "close-up",
    "ceremony",
    "address",
  ]);
});

test("with reduced motion each stage is one picture", () => {
  const pictures = (shown: ShownShot) =>
    new Film(true)
      .show(shown)
      .run(15)
      .moments.map(({ stage }) => stage);
  expect(pictures(onRange(200))).toEqual(["flight", "address"]);
  expect(pictures(holed(9))).toEqual(["close-up", "ceremony", "address"]);
});

test("a longest shot flies past the old mark, which then moves", () => {
  const film = new Film();
  film.director.stand(stance({ bestM: 150 }));
  film.director.stand(stance({ bestM: 200 }));
  film.show(onRange(200, 0, { longest: true })).run(5);
  expect(film.moments[0]).toMatchObject({ flight: { place: { bestM: 150 } } });
  expect(film.moments.at(-1)).toMatchObject({ stance: { bestM: 200 } });
});

const theirs = (key: string): CompanyShot => ({
  key,
  hole: 1,
  shot: shotOf("driver", 150),
  start: { x: 0, z: 0 },
  end: { x: 3, z: 150 },
  lie: "fairway",
});
const accompanied = (key: string) =>
  stance({ hole: hole(), company: { who: "captain", ball: theirs(key).end, last: theirs(key) } });
const theirFrames = ({ moments }: Film) =>
  moments.filter((moment) => moment.stage === "address" && moment.theirsS > 0);

test("a companion plays once, after the player's shot, and then nothing more is drawn", () => {
  const film = new Film();
  film.director.stand(accompanied("1"));
  expect(theirFrames(film.show(onRange(200)).run(3.5))).toEqual([]);
  const frames = theirFrames(film.run(3)).length;
  expect(frames).toBeGreaterThan(20);
  expect(frames).toBeLessThanOrEqual(1.2 * 20 + 1);
  film.director.stand(accompanied("1"));
  expect(film.run(2)).toMatchObject({ moments: [], wantsMore: false });
});

test("a guest's shot is shown as it comes, while the scene is free", () => {
  const film = new Film();
  film.director.stand(accompanied("guest:1"));
  expect(theirFrames(film.run(0.1))).not.toEqual([]);
});

test.each([0.1, 0.6, 1.4])(
  "a repetition %s s into a companion's shot ends it at once",
  (afterS) => {
    const [alone, film] = [new Film().run(afterS), new Film()];
    film.director.stand(accompanied("1"));
    film.run(afterS);
    for (const each of [alone, film]) each.director.follow(0.9, true);
    expect(film.run(1 / 60).moments).toMatchObject([{ stage: "address", theirs: null }]);
    expect(film.golfers[0]?.swing).toBeGreaterThan(0);
    expect(film.run(1).moments).toEqual([]);
    expect(film.golfers.at(-1)?.swing).toBe(alone.run(1).golfers.at(-1)?.swing);
    film.director.follow(0, false);
    expect(theirFrames(film.run(3))).toEqual([]);
  },
);

test("a companion's shot that is still waiting is dropped by the next repetition", () => {
  const film = new Film();
  film.director.stand(accompanied("1"));
  film.show(onRange(200)).run(1).director.follow(0.9, true);
  film.run(1).director.follow(0, false);
  expect(theirFrames(film.run(3))).toEqual([]);
});

test("a shot that a guest plays during a repetition waits for the leg to rest", () => {
  const film = new Film();
  film.director.follow(0.9, true);
  film.director.stand(accompanied("guest:1"));
  expect(theirFrames(film.run(2))).toEqual([]);
  expect(film.wantsMore).toBe(false);
  film.director.follow(0, false);
  expect(theirFrames(film.run(2))).not.toEqual([]);
});

test("a companion's shot from before a reload is not shown", () => {
  const film = new Film(false, accompanied("1"));
  expect(film.moments).toMatchObject([{ theirs: null }]);
  expect(film.run(2).moments).toEqual([]);
});

test("with reduced motion a companion's shot is one picture", () => {
  const film = new Film(true);
  film.director.stand(accompanied("1"));
  expect(film.run(3).moments).toMatchObject([{ theirsS: 1.2 }, { theirs: null }]);
});

test("the wind drops in steps as the muscle stays quiet, and each is drawn once", () => {
  const film = new Film(false, stance({ wind: 0.9 }));
  const steps = [...film.moments];
  for (let tenths = 0; tenths <= 10; tenths++) {
    film.director.follow(0, false, tenths / 10);
    steps.push(...film.run(0.2).moments);
  }
  expect(steps).toMatchObject([3, 2, 1, 0].map((breeze) => ({ stance: { breeze } })));
});

test("a drive flies over the gold ring that was on offer as its repetition began", () => {
  const film = new Film(false, stance({ goldOffered: true }));
  film.director.follow(1, true);
  film.director.stand(stance({ goldOffered: false }));
  expect(film.show(onRange(200)).run(0.1).moments[0]).toMatchObject({
    flight: { place: { goldOffered: true } },
  });
});

test("a challenge's balls stay on the range until it ends", () => {
  const film = new Film();
  const hit = (played: number, distanceM: number, finished: EventResult | null = null) => {
    const before = event({ hole: null, challenge: challenge({ played }) });
    film.director.stand(stance({ challenge: challenge({ played: finished ? 0 : played + 1 }) }));
    film.show(onRange(distanceM, 0, { event: before, tour: tourShot({ finished }) })).run(9);
    return film.moments.at(-1);
  };
  hit(0, 120);
  expect(hit(1, 140)).toMatchObject({ stance: { lying: [{ z: 120 }, { z: 140 }] } });
  expect(hit(2, 90, eventResult({ challenge: "longest-drive" }))).toMatchObject({
    stance: { lying: [] },
  });
  expect(film.moments[0]).toMatchObject({ flight: { place: { lying: [{ z: 120 }, { z: 140 }] } } });
});

test.each([false, true])(
  "a ball that is given is seen to stop and then to drop (still: %s)",
  (still) => {
    const green = stance({ hole: hole(), ball: { x: 0, z: 295 }, club: "putter" });
    const missed = onCourse(green, { x: 0.3, z: 299 }, "green");
    const stroke = missed.stroke && { ...missed.stroke, hole_score: 4 };
    const given = { ...missed, stroke, tour: tourShot({ tap_in: 1 }) };
    expect(new Film(still).show(given).run(8).stages).toEqual(["flight", "close-up", "address"]);
    expect(new Film(still).show(missed).run(8).stages).toEqual(["flight", "address"]);
  },
);
