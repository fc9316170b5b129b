/** A function over a short interval, as a polynomial that has been checked against it. */

import { cos } from "../../core/math.ts";

const DEGREE = 9;

/** The numbers in a cell: its coefficients, then the least and the greatest value. */
export const CELL_SIZE = DEGREE + 3;

/** The error that is allowed, as a share of the change over half the cell, and of the value. */
const OF_CHANGE = 3e-10, OF_VALUE = 2 ** -50;

/** The value of the cell that starts at index `at`, at `s` from -1 to 1. */
export function evaluate(cells: Float64Array, at: number, s: number): number {
  // Estrin's scheme, whose products do not wait for each other.
  const s2 = s * s, s4 = s2 * s2;
  const first = cells[at + 1] + cells[at + 2] * s + (cells[at + 3] + cells[at + 4] * s) * s2;
  const second = cells[at + 5] + cells[at + 6] * s + (cells[at + 7] + cells[at + 8] * s) * s2;
  const x = cells[at] + s * (first + (second + cells[at + 9] * s4) * s4);
  return x < cells[at + 10] ? cells[at + 10] : x > cells[at + 11] ? cells[at + 11] : x;
}

/**
 * Interpolates a monotonic `f` on [-1, 1] at Chebyshev's extreme points, and writes the cell at
 * index `at`. Returns whether it is close to `f` midway between the points, where its error peaks.
 */
export function fit(cells: Float64Array, at: number, f: (s: number) => number): boolean {
  const point = (i: number): number => -cos(Math.PI * i / DEGREE);
  const nodes = Array.from({ length: DEGREE + 1 }, (_, i) => point(i)), values = nodes.map(f);
  const ends = [values[0], values[DEGREE]];
  cells.set([...interpolate(nodes, values), Math.min(...ends), Math.max(...ends)], at);
  const isFinite = cells.subarray(at, at + CELL_SIZE).every(Number.isFinite);
  return isFinite && nodes.slice(1).every((node, i) => {
    const s = point(i + 0.5), x = f(s);
    const change = Math.abs(values[i + 1] - values[i]) * (2 / (node - nodes[i]));
    const allowed = OF_CHANGE * change + OF_VALUE * Math.abs(x) + 4 * Number.MIN_VALUE;
    return Math.abs(evaluate(cells, at, s) - x) <= allowed && allowed < Infinity;
  });
}

/**
 * The coefficients of the polynomial through the points, lowest power first: Björck and Pereyra,
 * "Solution of Vandermonde Systems of Equations", Mathematics of Computation 24, 1970.
 */
function interpolate(nodes: readonly number[], values: readonly number[]): number[] {
  const c = values.map((value) => value - values[0]);
  for (let k = 1; k <= DEGREE; k++) {
    for (let i = DEGREE; i >= k; i--) c[i] = (c[i] - c[i - 1]) / (nodes[i] - nodes[i - k]);
  }
  for (let k = DEGREE - 1; k >= 0; k--) {
    for (let i = k; i < DEGREE; i++) c[i] -= nodes[k] * c[i + 1];
  }
  c[0] += values[0];
  return c;
}
