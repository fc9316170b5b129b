/** Fast inverses for any distribution of reals. */

import { normalCdf } from "../special/normal.ts";
import type { Invertible } from "./invertible.ts";
import { finiteValueAt } from "./quantile.ts";
import { type Grid, Table } from "./table.ts";

const CHANCES: Grid = {
  start: 0,
  end: 1,
  cellsPerUnit: 128,
  leastRadius: (p) => Math.max(2 ** -30, 2 ** -12 * Math.min(p, 1 - p)),
};

const SCORES: Grid = { start: -8, end: 8, cellsPerUnit: 4, leastRadius: () => 2 ** -12 };

/** The quantiles of `invertible`, by their chance. */
export function tableOfChances(invertible: Invertible): Table {
  return new Table(CHANCES, (p, offset) => finiteValueAt(invertible, p + offset, 1 - p - offset));
}

/** The quantiles of `invertible`, by the normal score that has the same chance. */
export function tableOfScores(invertible: Invertible): Table {
  return new Table(SCORES, (centre, offset) => {
    const z = centre + offset, tail = normalCdf(-Math.abs(z));
    return z < 0
      ? finiteValueAt(invertible, tail, 1 - tail)
      : finiteValueAt(invertible, 1 - tail, tail);
  });
}
