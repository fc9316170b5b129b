/** One column's values, in bounded memory: knots, and the latest values as they came. */

import { CELLS, type Knots, knotsOf, mergeKnots } from "./knots.ts";
import { sorted } from "./sort.ts";

export interface Sketch {
  readonly knots: Knots;
  readonly latest: Float64Array;
}

/** A merge of knots takes as long for one new value as for thousands, so this many wait for it. */
const MOST_LATEST = 4 * CELLS;

export function emptySketch(): Sketch {
  const latest = new Float64Array(0);
  return { knots: knotsOf(latest), latest };
}

/** The sketch with `values` too. It keeps no reference to them. */
export function withValues(sketch: Sketch, values: Float64Array, room = MOST_LATEST): Sketch {
  const latest = new Float64Array(sketch.latest.length + values.length);
  latest.set(sketch.latest);
  latest.set(values, sketch.latest.length);
  const longer = { knots: sketch.knots, latest };
  return latest.length <= room ? longer : { ...emptySketch(), knots: allKnots(longer) };
}

export function mergeSketches(total: Sketch, part: Sketch): Sketch {
  return withValues({ ...total, knots: mergeKnots(total.knots, part.knots) }, part.latest);
}

export function allKnots({ knots, latest }: Sketch): Knots {
  return mergeKnots(knots, knotsOf(sorted(latest)));
}
