/** Supplies each trial's `inputs` and `point`, which are drawn a batch of trials at a time. */

import { reservedFork } from "../../core/fork.ts";
import type { Forkable, UniformRandomProvider } from "../../core/interfaces.ts";
import type { QuasiRandomSequence } from "../../sampling/quasi/sequence.ts";
import type { TrialDesign } from "./design.ts";
import { inverterOf } from "./inputs.ts";

/** The most trials in a batch. Its numbers stay in the processor's nearest caches. */
export const BATCH = 256;

export class Feed {
  readonly point: Float64Array;
  readonly inputs: Record<string, number>;
  readonly #names: string[];
  readonly #invert?: (columns: Float64Array[]) => void;
  /** The values of each input. */
  readonly #columns: Float64Array[];
  /** The sequence's points, row by row. The inputs have the first coordinates, which are the best. */
  readonly #points: Float64Array;
  readonly #dimension: number = 0;
  #streams: UniformRandomProvider[] = [];

  constructor({ quasi, inputs }: TrialDesign) {
    // The engine's own copy of a name is the quickest key.
    this.inputs = Object.fromEntries(inputs?.entries.map(([name]) => [name, NaN]) ?? []);
    this.#names = Object.keys(this.inputs);
    this.#invert = inputs && inverterOf(inputs);
    this.#columns = this.#names.map(() => new Float64Array(BATCH));
    this.#dimension = quasi?.dimension ?? 0;
    this.#points = new Float64Array(BATCH * this.#dimension);
    this.point = new Float64Array(quasi ? quasi.dimension - this.#names.length : 0);
  }

  /** Each input has a stream by its name, so neither the trial nor other inputs can disturb it. */
  startChunk(rng: UniformRandomProvider & Forkable): void {
    if (this.#dimension > 0) return;
    this.#streams = this.#names.map((name) => reservedFork(rng, `inputs.${name}`));
  }

  /** Draws for the next `rows` trials. */
  draw(sequence: QuasiRandomSequence | null, rows: number): void {
    sequence?.fill(this.#points.subarray(0, rows * this.#dimension));
    if (!this.#invert) return;
    const columns = rows === BATCH ? this.#columns : this.#columns.map((c) => c.subarray(0, rows));
    for (let i = 0; i < columns.length; i++) {
      if (sequence) this.#copyCoordinate(i, columns[i]);
      else this.#streams[i].fillDoubles(columns[i]);
    }
    this.#invert(columns);
  }

  #copyCoordinate(i: number, column: Float64Array): void {
    const points = this.#points, dimension = this.#dimension;
    for (let row = 0; row < column.length; row++) column[row] = points[row * dimension + i];
  }

  /** Puts one trial of the batch into `inputs` and `point`. */
  load(row: number): void {
    const { inputs, point } = this, names = this.#names, at = row * this.#dimension + names.length;
    for (let i = 0; i < names.length; i++) inputs[names[i]] = this.#columns[i][row];
    for (let i = 0; i < point.length; i++) point[i] = this.#points[at + i];
  }
}
