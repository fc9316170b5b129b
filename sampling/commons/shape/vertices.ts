import { requireArray } from "../../../core/arrays.ts";
import { rangeError, requireFinite, requireInteger } from "../../../core/checks.ts";
import { confine } from "../../methods/floats.ts";

/** The most coordinates that a vector may have. */
export const MAX_DIMENSION = 2 ** 24;

/** The corners of a shape, and its bounding box, past which rounding must not carry a sample. */
export interface Vertices {
  readonly points: readonly Float64Array[];
  readonly min: Float64Array;
  readonly max: Float64Array;
}

/** Checks and copies the points, which are keyed by the names of their parameters: a, b, ... */
export function verticesOf(
  named: Record<string, ArrayLike<number>>,
  minDimension: number,
  maxDimension: number = MAX_DIMENSION,
): Vertices {
  const { length } = requireArray("a", named.a);
  requireInteger("a.length", length, minDimension, maxDimension);
  const points = Object.entries(named).map(([name, point]) => {
    if (requireArray(name, point).length !== length) {
      throw rangeError(`${name}.length`, `${length}, as a's is`, point.length);
    }
    return Float64Array.from(point, (x, i) => requireFinite(`${name}[${i}]`, x));
  });
  return {
    points,
    min: points.reduce((min, point) => min.map((x, i) => Math.min(x, point[i]))),
    max: points.reduce((max, point) => max.map((x, i) => Math.max(x, point[i]))),
  };
}

/** Keeps each coordinate of the points in `out` inside the bounding box. */
export function confineToBox(out: Float32Array, { min, max }: Vertices): void {
  for (let i = 0; i < min.length; i++) confine(out, min[i], max[i], i, min.length);
}
