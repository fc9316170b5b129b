/** Gathers each column's values, and passes them in blocks to its sketch and its bins. */

import type { TrialDesign } from "./design.ts";
import { BATCH } from "./feed.ts";
import { countInto, edgesOf } from "./histogram.ts";
import { CELLS } from "./knots.ts";
import { emptySketch, type Sketch, withValues } from "./sketch.ts";
import type { Tally } from "./tally.ts";

/** The values that are sorted at once. Each block costs a merge of knots too. */
const SORTED_BLOCK = 8 * CELLS;

export class Columns {
  /** A block of `size` values for each column, of which `filled` are in use. */
  readonly blocks: Float64Array;
  readonly size: number = 0;
  filled = 0;
  readonly #length: number;
  readonly #edges: number[];
  readonly #sketches?: Sketch[];
  readonly #slots?: Float64Array[];

  constructor({ sketches, grid }: TrialDesign, length: number, trials: number) {
    const each = <T>(create: () => T): T[] => Array.from({ length }, create);
    this.size = Math.min(trials, sketches ? SORTED_BLOCK : BATCH);
    this.blocks = new Float64Array(length * this.size);
    this.#length = length;
    this.#edges = grid ? edgesOf(grid) : [];
    if (sketches) this.#sketches = each(emptySketch);
    if (grid) this.#slots = each(() => new Float64Array(grid.bins + 2));
  }

  makeRoom(rows: number): void {
    if (this.filled + rows > this.size) this.#flush();
  }

  add(row: Float64Array): void {
    const { blocks, size } = this, at = this.filled++;
    for (let i = 0; i < row.length; i++) blocks[i * size + at] = row[i];
  }

  #flush(): void {
    const sketches = this.#sketches, slots = this.#slots;
    for (let i = 0; i < this.#length; i++) {
      const values = this.blocks.subarray(i * this.size, i * this.size + this.filled);
      // Up to CELLS values are less to send than their knots.
      if (sketches) sketches[i] = withValues(sketches[i], values, CELLS);
      if (slots) countInto(slots[i], this.#edges, values);
    }
    this.filled = 0;
  }

  finish(): Pick<Tally, "sketches" | "slots"> {
    this.#flush();
    const sketches = this.#sketches, slots = this.#slots;
    return { ...sketches && { sketches }, ...slots && { slots } };
  }
}
