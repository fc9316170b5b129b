/** Gauss-Legendre quadrature. */

import { cos } from "../../core/math.ts";

const POINTS = 32;

let rule: readonly (readonly [node: number, weight: number])[] | undefined;

/** The integral of a smooth `f` from 0 to `end`. It is exact for polynomials up to degree 63. */
export function integrate(f: (x: number) => number, end: number): number {
  rule ??= Array.from({ length: POINTS }, (_, i) => nodeAndWeight(i));
  let sum = 0;
  for (const [node, weight] of rule) sum += weight * f(node * end);
  return sum * end;
}

/** A root of Legendre's polynomial by Newton's method, moved from [-1, 1] to [0, 1]. */
function nodeAndWeight(index: number): [number, number] {
  let x = cos(Math.PI * (index + 0.75) / (POINTS + 0.5)), slope = 0;
  for (let step = 0; step < 5; step++) {
    let value = x, previous = 1;
    for (let n = 2; n <= POINTS; n++) {
      [value, previous] = [((2 * n - 1) * x * value - (n - 1) * previous) / n, value];
    }
    slope = POINTS * (previous - x * value) / ((1 - x) * (1 + x));
    x -= value / slope;
  }
  return [(1 + x) / 2, 1 / ((1 - x) * (1 + x) * slope * slope)];
}
