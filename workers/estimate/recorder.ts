/** Takes the results of a chunk's trials one by one, and gives their tally. */

import type { TrialDesign } from "./design.ts";
import { countInto, edgesOf } from "./histogram.ts";
import { CELLS } from "./knots.ts";
import { type Moments, RunningMoments } from "./moments.ts";
import { Reader } from "./reader.ts";
import { kindsOf, requireShape, type Shape, shapeOf } from "./shape.ts";
import { emptySketch, MOST_LATEST, type Sketch, withValues } from "./sketch.ts";
import type { Groups } from "./statistics.ts";
import type { Tally } from "./tally.ts";

export class Recorder {
  readonly #design: TrialDesign;
  readonly #trials: number;
  #shape: Shape | undefined;
  #reader: Reader | undefined;
  #row = new Float64Array(0);
  #moments = new RunningMoments(0);
  #columns: Columns | undefined;

  constructor(design: TrialDesign, trials: number) {
    this.#design = design;
    this.#trials = trials;
  }

  record(result: unknown, index: number): void {
    if (!this.#reader?.read(result, this.#row)) this.#takeShape(result, index);
    this.#moments.add(this.#row);
    this.#columns?.add(this.#row);
  }

  /** The first trial sets the shape. A later one that the reader refuses is explained. */
  #takeShape(result: unknown, index: number): void {
    const name = `trial ${index}`, shape = shapeOf(name, result);
    if (this.#shape) requireShape(name, shape, this.#shape);
    else {
      const { length } = kindsOf(shape), { sketches, grid } = this.#design;
      this.#shape = shape;
      this.#reader = Reader.of(shape);
      this.#row = new Float64Array(length);
      this.#moments = new RunningMoments(length);
      if (sketches || grid) this.#columns = new Columns(this.#design, length, this.#trials);
    }
    if (!this.#reader!.read(result, this.#row)) {
      throw new TypeError(`${name} changes as it is read`);
    }
  }

  /** The moments of the present group of trials. */
  moments(): Moments | null {
    return this.#moments.count > 0 ? this.#moments.moments() : null;
  }

  startGroup(): void {
    this.#moments = new RunningMoments(this.#row.length);
  }

  tally(groups: Groups): Tally {
    return { shape: this.#shape!, groups, ...this.#columns?.finish() };
  }
}

/** Gathers each column's values, and passes them in blocks to its sketch and its bins. */
class Columns {
  readonly #blocks: Float64Array[];
  readonly #sketches?: Sketch[];
  readonly #slots?: Float64Array[];
  readonly #edges: number[];
  #filled = 0;

  constructor({ sketches, grid }: TrialDesign, length: number, trials: number) {
    const each = <T>(create: () => T): T[] => Array.from({ length }, create);
    // Equal blocks, so that the last is not a few values that cost a merge of their own.
    const size = Math.ceil(trials / Math.ceil(trials / (sketches ? 2 * MOST_LATEST : 1024)));
    this.#blocks = each(() => new Float64Array(size));
    this.#edges = grid ? edgesOf(grid) : [];
    if (sketches) this.#sketches = each(emptySketch);
    if (grid) this.#slots = each(() => new Float64Array(grid.bins + 2));
  }

  add(row: Float64Array): void {
    const blocks = this.#blocks, at = this.#filled++;
    for (let i = 0; i < row.length; i++) blocks[i][at] = row[i];
    if (at + 1 === blocks[0].length) this.#flush();
  }

  #flush(): void {
    const sketches = this.#sketches, slots = this.#slots;
    for (const [i, block] of this.#blocks.entries()) {
      const values = block.subarray(0, this.#filled);
      // Up to CELLS values are less to send than their knots.
      if (sketches) sketches[i] = withValues(sketches[i], values, CELLS);
      if (slots) countInto(slots[i], this.#edges, values);
    }
    this.#filled = 0;
  }

  finish(): Pick<Tally, "sketches" | "slots"> {
    this.#flush();
    const sketches = this.#sketches, slots = this.#slots;
    return { ...sketches && { sketches }, ...slots && { slots } };
  }
}
