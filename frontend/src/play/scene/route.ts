/** Bends and lifts a hole. The station's spots are straightened; the scene draws places. */
import type { Hole } from "../../messages";
import { clamp, mix } from "../shares";
import { easeInOut, type Spot } from "./geometry";

/** A place in the bent world, in metres. The tee is at the origin, and the hole sets off along z. */
export interface Place {
  east: number;
  north: number;
}

/** No ball ends further than this from the centre line. The ground is the hole's own up to here. */
export const IN_PLAY_M = 45;
// A bend that was tighter than the hole is wide would fold the ground on its inside.
const TIGHTEST_RADIUS_M = 1.25 * IN_PLAY_M;
const STEP_M = 2;
const FLANK_M = 75;
const STEEPEST = 0.4;
/** The ground is level this far round the tee and past the pin, and eases over `EASE_M`. */
const [LEVEL_TEE_M, LEVEL_PAST_PIN_M, EASE_M] = [12, 60, 16];

interface Station extends Place {
  heading: number;
  sin: number;
  cos: number;
}

export class Route {
  /** The height of the land round about, which is that of the hole's lowest part. */
  readonly baseM: number;
  private readonly stations: Station[] = [];
  private readonly firstM: number;
  /** Beyond `IN_PLAY_M`, "across" is this one direction, so that no two spots share a place. */
  private readonly outward: { sin: number; cos: number };
  private readonly heights: { at_m: number; height_m: number }[];
  private readonly levels: { fromM: number; toM: number; heightM: number }[];

  /** The range, where the hole is null, is straight. */
  constructor(private readonly hole: Hole | null) {
    const bends = (hole?.bends ?? []).map(({ at_m, length_m, degrees }) => {
      const turn = (degrees * Math.PI) / 180;
      const lengthM = Math.max(length_m, TIGHTEST_RADIUS_M * Math.abs(turn), STEP_M);
      return { fromM: Math.max(at_m - lengthM / 2, 0), lengthM, turn };
    });
    const headingAt = (z: number) =>
      bends.reduce((sum, each) => sum + each.turn * clamp((z - each.fromM) / each.lengthM), 0);
    this.firstM = -STEP_M;
    const lastM = Math.max(0, ...bends.map((each) => each.fromM + each.lengthM)) + 2 * STEP_M;
    for (let z = this.firstM, east = 0, north = z; z <= lastM; z += STEP_M) {
      const heading = headingAt(z);
      this.stations.push({ east, north, heading, sin: Math.sin(heading), cos: Math.cos(heading) });
      east += STEP_M * Math.sin(headingAt(z + STEP_M / 2));
      north += STEP_M * Math.cos(headingAt(z + STEP_M / 2));
    }
    const headings = this.stations.map(({ heading }) => heading);
    const mean = (Math.min(...headings) + Math.max(...headings)) / 2;
    this.outward = { sin: Math.sin(mean), cos: Math.cos(mean) };

    this.heights = gentle(hole?.heights ?? []);
    const level = (fromM: number, toM: number, atM: number) => ({
      fromM,
      toM,
      heightM: this.designedAt(atM),
    });
    this.levels = [
      ...(hole?.crossings ?? []).map(({ from_m, to_m }) =>
        level(from_m, to_m, (from_m + to_m) / 2),
      ),
      level(-LEVEL_TEE_M, LEVEL_TEE_M, 0),
    ];
    if (hole) {
      const { pin, green_radius_m: radiusM } = hole;
      this.levels.push(level(pin.z - radiusM - 2, pin.z + LEVEL_PAST_PIN_M, pin.z));
    }
    this.baseM = Math.min(0, ...this.heights.map(({ height_m }) => height_m));
  }

  place({ x, z }: Spot): Place {
    const { east, north, sin, cos } = this.stationAt(z);
    const inner = clamp(x, -IN_PLAY_M, IN_PLAY_M);
    const outer = x - inner;
    return {
      east: east + inner * cos + outer * this.outward.cos,
      north: north - inner * sin - outer * this.outward.sin,
    };
  }

  /** Return the spot that is drawn at a place. */
  spotAt(place: Place): Spot {
    const reachM = 4 * (Math.hypot(place.east, place.north) + IN_PLAY_M);
    let [low, high, x] = [-reachM, reachM, 0];
    while (high - low > 0.01) {
      const z = (low + high) / 2;
      const { east, north, sin, cos } = this.stationAt(z);
      const [dx, dz] = [place.east - east, place.north - north];
      // Slide the place along the mean heading, onto the line that crosses the hole at z.
      const aside = dx * this.outward.cos - dz * this.outward.sin;
      const slant = cos * this.outward.cos + sin * this.outward.sin;
      const inner = clamp(aside / slant, -IN_PLAY_M, IN_PLAY_M);
      x = inner + aside - inner * slant;
      const ahead = (dx - inner * cos) * this.outward.sin + (dz + inner * sin) * this.outward.cos;
      if (ahead > 0) low = z;
      else high = z;
    }
    return { x, z: (low + high) / 2 };
  }

  /** Return the centre line's angle to the right of the way that it sets off. */
  headingAt(z: number): number {
    return this.stationAt(z).heading;
  }

  /** Return the ground's height. A climb is a hill, which falls away beside and behind the hole. */
  heightAt({ x, z }: Spot): number {
    const swell = Math.sin(z / 19 + x / 31 + (this.hole?.number ?? 0)) + Math.sin(z / 47 - x / 17);
    let heightM = this.designedAt(z) + 0.55 * swell;
    for (const level of this.levels) {
      const free = freedom(level, z, EASE_M);
      heightM = level.heightM + free * (heightM - level.heightM);
    }
    const pastM = Math.max(z - (this.hole?.pin.z ?? Infinity) - LEVEL_PAST_PIN_M, -z - 90, 0);
    const outM = Math.hypot(Math.max(Math.abs(x) - IN_PLAY_M, 0), pastM);
    return mix(heightM, this.baseM, easeInOut(outM / FLANK_M));
  }

  /** Return how much of a landscape's own hills a spot takes: none in play, or along a crossing. */
  wildnessAt({ x, z }: Spot): number {
    const pastM = Math.max(z - (this.hole?.pin.z ?? Infinity) - LEVEL_PAST_PIN_M, 0);
    const wild = easeInOut(Math.hypot(Math.max(Math.abs(x) - IN_PLAY_M, 0), pastM) / 60);
    return (this.hole?.crossings ?? []).reduce(
      (share, each) => share * freedom({ fromM: each.from_m - 15, toM: each.to_m + 15 }, z, 50),
      wild,
    );
  }

  private designedAt(z: number): number {
    const next = this.heights.findIndex(({ at_m }) => at_m > z);
    const to = this.heights.at(next);
    const from = this.heights[next - 1];
    if (!to || !from) return to?.height_m ?? 0;
    return mix(from.height_m, to.height_m, easeInOut((z - from.at_m) / (to.at_m - from.at_m)));
  }

  private stationAt(z: number): Station {
    const steps = (z - this.firstM) / STEP_M;
    const n = clamp(Math.floor(steps), 0, this.stations.length - 2);
    const [from, to] = [this.stations[n], this.stations[n + 1]] as [Station, Station];
    const share = steps - n;
    return {
      east: mix(from.east, to.east, share),
      north: mix(from.north, to.north, share),
      heading: mix(from.heading, to.heading, clamp(share)),
      sin: mix(from.sin, to.sin, clamp(share)),
      cos: mix(from.cos, to.cos, clamp(share)),
    };
  }
}

/** Return 0 within a stretch, and 1 from `easeM` beyond it. */
const freedom = ({ fromM, toM }: { fromM: number; toM: number }, z: number, easeM: number) =>
  easeInOut(Math.max(fromM - z, z - toM) / easeM);

/** Start at the tee's height, and lower the hills of a hole that is too short for them. */
function gentle(designed: Hole["heights"]): Hole["heights"] {
  const heights = [{ at_m: 0, height_m: 0 }, ...designed.filter(({ at_m }) => at_m > 0)];
  const slopes = heights.map((to, n) => {
    const from = heights[n - 1];
    return from ? Math.abs(to.height_m - from.height_m) / Math.max(to.at_m - from.at_m, 1) : 0;
  });
  const scale = Math.min(STEEPEST / Math.max(...slopes), 1);
  return heights.map(({ at_m, height_m }) => ({ at_m, height_m: scale * height_m }));
}

const RANGE = new Route(null);
const routes = new WeakMap<Hole, Route>();

export function routeOf(hole: Hole | null): Route {
  if (!hole) return RANGE;
  if (!routes.has(hole)) routes.set(hole, new Route(hole));
  return routes.get(hole) as Route;
}
