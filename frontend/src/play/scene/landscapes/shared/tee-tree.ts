/** A tall tree that frames the view from a tee. */
import { Camera, spotOf } from "../../camera";
import { layOut } from "../../layout";
import { addressView } from "../../views";
import type { Prop, Site, Sprite } from "../landscape";

/** A tree any nearer to the centre line would stand in the way of a poor drive. */
const NEAREST_M = 24;

/**
 * Plant a tree at the left edge of the picture, beyond where a companion stands. The camera turns
 * differently on each hole, so the spot is found through it. A very short hole has no room for one.
 */
export function teeTree({ hole, isRough }: Site, sprite: Sprite): Prop[] {
  if (!hole?.number) return [];
  const layout = layOut(640, 500, { x: 0, y: 0, width: 640, height: 500 });
  const view = addressView({ hole, ball: { x: 0, z: 0 }, practising: false, farthestM: 0 }, layout);
  const { along, away } = new Camera(view, layout).levelAt({ x: 10, y: layout.ball.y - 50 });
  const spot = spotOf(view.aim, along, away);
  // As a landmark it stands although it is near the people.
  return spot.x < -NEAREST_M && isRough(spot, 2)
    ? [{ sprite, spot, heightM: 82, landmark: true }]
    : [];
}
