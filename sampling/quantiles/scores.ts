/** Blocks of uniform deviates to normal scores and back, for a Gaussian copula. */

import { normalCdf, normalInverse } from "../special/normal.ts";
import { CELL_SIZE, evaluate, fit } from "./cell.ts";
import { RealTable } from "./real_table.ts";

/** Beyond this score, a tail is less than the least step of a uniform deviate. */
const LAST_SCORE = 8.5;
const CELLS_PER_UNIT = 8;

let scores: RealTable | undefined;
let tails: Float64Array | undefined;

/** Replaces each chance from 0 to 1 by its standard normal quantile, which is always finite. */
export function toScores(block: Float64Array): void {
  scores ??= new RealTable({ min: -Infinity, max: Infinity, invert: normalInverse });
  scores.transform(block);
}

/** Replaces each score by the chance that a standard normal value is below it. */
export function toUniforms(block: Float64Array): void {
  const cells = tails ??= tabulateTails();
  for (let i = 0; i < block.length; i++) {
    const z = block[i], place = Math.min(Math.abs(z), LAST_SCORE) * CELLS_PER_UNIT;
    const cell = place | 0, tail = evaluate(cells, cell * CELL_SIZE, 2 * (place - cell) - 1);
    block[i] = Math.abs(+(z > 0) - tail);
  }
}

function tabulateTails(): Float64Array {
  const count = LAST_SCORE * CELLS_PER_UNIT + 1, cells = new Float64Array(count * CELL_SIZE);
  for (let cell = 0; cell < count; cell++) {
    fit(cells, cell * CELL_SIZE, (s) => normalCdf(-(cell + (s + 1) / 2) / CELLS_PER_UNIT));
  }
  return cells;
}
