/** Supplies each trial's `inputs` and `point`, which are drawn a batch of trials at a time. */

import { reservedFork } from "../../core/fork.ts";
import type { Forkable, UniformRandomProvider } from "../../core/interfaces.ts";
import type { QuasiRandomSequence } from "../../sampling/quasi/sequence.ts";
import type { TrialDesign } from "./design.ts";
import { inverterOf } from "./inputs.ts";

/** The most trials in a batch. Its numbers stay in the processor's nearest caches. */
export const BATCH = 256;

export class Feed {
  /** What the present trial sees. */
  readonly inputs: Record<string, number>;
  readonly point: Float64Array;

  readonly names: readonly string[];
  /** A column of `BATCH` values for each input. */
  readonly drawn: Float64Array;
  /** The sequence's points, row by row. The inputs have the first coordinates, which are the best. */
  readonly points: Float64Array;
  readonly dimension: number = 0;

  readonly #invert?: (columns: Float64Array[]) => void;
  #columns: Float64Array[] = [];
  #streams: UniformRandomProvider[] = [];

  constructor({ quasi, inputs }: TrialDesign) {
    this.inputs = Object.fromEntries(inputs?.entries.map(([name]) => [name, NaN]) ?? []);
    // What a trial added would reach the later chunks of its worker.
    Object.preventExtensions(this.inputs);
    this.names = Object.keys(this.inputs);
    this.drawn = new Float64Array(BATCH * this.names.length);
    this.dimension = quasi?.dimension ?? 0;
    this.points = new Float64Array(BATCH * this.dimension);
    this.point = new Float64Array(quasi ? quasi.dimension - this.names.length : 0);
    this.#invert = inputs && inverterOf(inputs);
  }

  /** Each input has a stream by its name, so neither the trial nor other inputs can disturb it. */
  startChunk(rng: UniformRandomProvider & Forkable): void {
    if (this.dimension > 0) return;
    this.#streams = this.names.map((name) => reservedFork(rng, `inputs.${name}`));
  }

  /** Draws for the next `rows` trials. */
  draw(sequence: QuasiRandomSequence | null, rows: number): void {
    sequence?.fill(this.points.subarray(0, rows * this.dimension));
    if (!this.#invert) return;
    if (this.#columns[0]?.length !== rows) {
      this.#columns = this.names.map((_, i) => this.drawn.subarray(i * BATCH, i * BATCH + rows));
    }
    this.#columns.forEach((column, i) => {
      if (sequence) this.#copyCoordinate(i, column);
      else this.#streams[i].fillDoubles(column);
    });
    this.#invert(this.#columns);
  }

  #copyCoordinate(i: number, column: Float64Array): void {
    const { points, dimension } = this;
    for (let row = 0; row < column.length; row++) column[row] = points[row * dimension + i];
  }

  /** Puts one trial of the batch into `inputs` and `point`. */
  load(row: number): void {
    const { inputs, point, names, drawn, points } = this, at = row * this.dimension + names.length;
    for (let i = 0; i < names.length; i++) inputs[names[i]] = drawn[i * BATCH + row];
    for (let i = 0; i < point.length; i++) point[i] = points[at + i];
  }
}
