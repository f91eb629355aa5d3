import { describe, expect, test } from "vitest";
import type { Club } from "../../../src/messages";
import { STICK, WHEEL } from "../../../src/play/people/aids";
import { GOLFER } from "../../../src/play/people/appearance";
import { drawBystander } from "../../../src/play/people/bystander";
import { GOLD, GRAPHITE, STEEL } from "../../../src/play/people/colours";
import { sole } from "../../../src/play/people/feet";
import { CLUB_LENGTH, type GolferPose } from "../../../src/play/people/golf-swing";
import { drawGolfer, golferStance } from "../../../src/play/people/golfer";
import { INK } from "../../../src/play/people/head";
import { SIDES, type Skeleton, solve } from "../../../src/play/people/skeleton";
import {
  add,
  cross,
  distance,
  dot,
  length,
  type Point,
  subtract,
} from "../../../src/play/people/space";
import { CM, greatestMove, lowestPoint, slide, steps } from "./bodies";
import { chosen, HANDS, STANCES } from "./looks";
import { recorder } from "./recorder";

const CLUBS = Object.keys(CLUB_LENGTH) as Club[];
const WAYS = STANCES.flatMap((stance) => HANDS.map((hand) => ({ stance, hand })));
const bodyAt = (pose: Partial<GolferPose>, look = GOLFER) =>
  solve(golferStance({ swing: 0, club: "driver", cheer: 0, ...pose }, look).pose);
const swingWith = (club: Club) => steps(1, -1, 160).map((swing) => ({ swing, club, cheer: 0 }));
// The other clubs swing as the driver does, and their lengths lie between these.
const MOVEMENTS = (["driver", "wedge", "putter"] as const).flatMap((club) => [
  swingWith(club),
  ...[-1, 0].map((swing) => steps(0, 1, 80).map((cheer) => ({ swing, club, cheer }))),
]);
const middle = (points: Point[]) => ({
  x: points.reduce((sum, { x }) => sum + x, 0) / points.length,
  y: points.reduce((sum, { y }) => sum + y, 0) / points.length,
});

describe.each(WAYS)("$stance, with the $hand hand", (way) => {
  const look = chosen({ ...way, build: "full", hat: "sun-hat" });
  const movements = MOVEMENTS.map((poses) => poses.map((pose) => bodyAt(pose, look)));
  /** Return the middle of the club's head, in centimetres from the ball. */
  const clubHead = (club: Club, swing: number) => {
    const { context, marks } = recorder();
    drawGolfer(context, 0, 0, 170, { swing, club, cheer: 0 }, look);
    // The shaft's two lines are followed by the grip, the head's shade and the head.
    const shaft = marks.findIndex(({ colour }) => colour === STEEL[1]);
    const head = marks[shaft + 4];
    expect([STEEL[0], GRAPHITE[0]]).toContain(head?.colour);
    return middle(head?.points ?? []);
  };

  test("the feet neither slide nor leave what they stand on", () => {
    const floor = way.stance === "seated" ? 8 * CM : 0;
    for (const frames of movements)
      for (const side of SIDES) {
        expect(slide(frames, side)).toBeLessThan(CM);
        const gaps = frames.map((body) => Math.abs(lowestPoint(body, side) - floor));
        expect(Math.max(...gaps)).toBeLessThan(0.5 * CM);
      }
  });

  test("the hands that swing stay on the grip", () => {
    const standing = way.stance === "standing";
    for (const pose of standing ? CLUBS.flatMap(swingWith) : MOVEMENTS.flat()) {
      const { grip, shaft, pose: posed } = golferStance(pose, look);
      for (const side of standing ? SIDES : (["right"] as const)) {
        const { wrist, along } = solve(posed).arms[side].hand;
        const toPalm = subtract(add(wrist, along, 7 * CM), grip);
        expect(length(cross(toPalm, shaft))).toBeLessThan(3 * CM);
        expect(Math.abs(dot(toPalm, shaft))).toBeLessThan(6 * CM);
      }
    }
  });

  test("no joint jumps", () => {
    for (const frames of movements) {
      const moves = frames.slice(1).map((body, n) => greatestMove(body, frames[n] as Skeleton));
      expect(Math.max(...moves)).toBeLessThan(8 * CM);
    }
  });

  test("the golfer stays within the room that the scene keeps for them", () => {
    const { context, points } = recorder();
    for (const pose of MOVEMENTS.flat().filter((_, n) => n % 7 === 0))
      drawGolfer(context, 0, 0, 100, pose, look);

    expect(points().filter(({ x, y }) => !(Math.abs(x) < 100 && y > -165 && y < 12))).toEqual([]);
  });

  test.each(CLUBS)("the %s meets the ball, on its way to the right", (club) => {
    const [before, address, after] = [0.1, 0, -0.1].map((swing) => clubHead(club, swing)) as [
      Point,
      Point,
      Point,
    ];

    expect(Math.hypot(address.x, address.y)).toBeLessThan(10);
    expect(before.x).toBeLessThan(address.x);
    expect(after.x).toBeGreaterThan(address.x);
  });

  test("an eye is turned toward us all through the swing", () => {
    for (const swing of steps(1, -1, 20)) {
      const { context, points } = recorder();
      drawGolfer(context, 0, 0, 170, { swing, club: "driver", cheer: 0 }, look);

      expect(points(INK), `at ${swing}`).not.toEqual([]);
    }
  });

  test("the cup never hides the face", () => {
    for (const phase of steps(0, 1, 20)) {
      const { context, points } = recorder();
      drawBystander(context, 0, 0, 170, { kind: "lift", phase }, look);
      const [cup, face] = [points(GOLD[0]), [...points(look.lips), ...points(INK)]];
      const gaps = cup.flatMap((a) => face.map((b) => Math.hypot(a.x - b.x, a.y - b.y)));

      expect(gaps).not.toEqual([]);
      expect(Math.min(...gaps), `at ${phase}`).toBeGreaterThan(8);
    }
  });
});

test.each([
  ["stick", STICK.top],
  ["seated", [WHEEL.out, 2 * WHEEL.radius, WHEEL.z]],
] as const)("%s: the free hand never lets go of its support", (stance, support) => {
  const look = chosen({ stance });
  const gaps = MOVEMENTS.flat().map((pose) =>
    distance(bodyAt(pose, look).arms.left.hand.wrist, support),
  );

  expect(Math.max(...gaps)).toBeLessThan(10 * CM);
});

test("his weight goes to the back foot, and then to the front with the back heel up", () => {
  const [top, address, finish] = [bodyAt({ swing: 1 }), bodyAt({}), bodyAt({ swing: -1 })];

  expect(top.pelvis[0]).toBeLessThan(address.pelvis[0] - 4 * CM);
  expect(finish.pelvis[0]).toBeGreaterThan(address.pelvis[0] + 12 * CM);
  expect(sole(finish.legs.right.foot).heel[1]).toBeGreaterThan(12 * CM);
});

test("a putt leaves his hips still", () => {
  expect(bodyAt({ club: "putter", swing: -1 }).legs).toEqual(
    bodyAt({ club: "putter", swing: 1 }).legs,
  );
});
