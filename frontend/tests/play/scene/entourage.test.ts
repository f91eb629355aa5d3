import { expect, test } from "vitest";
import type { Hazard } from "../../../src/messages";
import { GOLFER } from "../../../src/play/people/appearance";
import { Camera } from "../../../src/play/scene/camera";
import { companionPlace } from "../../../src/play/scene/entourage";
import { park } from "../../../src/play/scene/landscapes/park";
import { layOut } from "../../../src/play/scene/layout";
import { settingOf } from "../../../src/play/scene/setting";
import { addressView } from "../../../src/play/scene/views";
import { hole } from "../../builders";
import { stance } from "./shots";

const LAYOUT = layOut(1280, 720, { x: 320, y: 110, width: 640, height: 500 });

function place(hazards: Hazard[], leftHanded = false) {
  const stood = stance({ hole: hole({ hazards }), ball: { x: -14, z: 120 } });
  const camera = new Camera(addressView(stood, LAYOUT), LAYOUT);
  const player = { ...GOLFER, leftHanded };
  return companionPlace(settingOf(stood, park, 1), player, camera, LAYOUT.golferPx);
}

test("a companion stands behind a right-hander, and across the ball from a left-hander", () => {
  expect(place([]).x).toBeLessThan(-0.5);
  expect(place([], true).x).toBeGreaterThan(0);
});

test("a companion does not stand in a pond", () => {
  const centre = { x: -54, z: 120 };
  expect(place([{ lie: "water", centre, half_width_m: 26, half_length_m: 60 }]).x).toBeGreaterThan(
    0,
  );
});
