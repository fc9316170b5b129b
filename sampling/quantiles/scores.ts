/** Blocks of uniform deviates to normal scores and back, for a Gaussian copula. */

import { normalInverse } from "../special/normal.ts";
import { onLine } from "./invertible.ts";
import { tableOfChances, tableOfScores } from "./real_table.ts";
import type { Table } from "./table.ts";

let scores: Table | undefined, chances: Table | undefined;

/** Replaces each chance from 0 to 1 by its standard normal quantile, which is always finite. */
export function toScores(block: Float64Array): void {
  (scores ??= tableOfChances(onLine(0, 1, normalInverse))).transform(block);
}

/** Replaces each score by the chance that a standard normal value is below it. */
export function toUniforms(block: Float64Array): void {
  (chances ??= tableOfScores({ min: 0, max: 1, invert: (p) => p })).transform(block);
}
