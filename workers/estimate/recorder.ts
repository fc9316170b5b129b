/** Takes the results of a chunk's trials one by one. The first sets the shape of the others. */

import { Columns } from "./columns.ts";
import type { TrialDesign } from "./design.ts";
import { RunningMoments } from "./moments.ts";
import { Reader } from "./reader.ts";
import { kindsOf, requireShape, type Shape, shapeOf } from "./shape.ts";

export class Recorder {
  shape: Shape | undefined;
  /** Those of the present group of trials. */
  moments: RunningMoments = new RunningMoments([]);
  columns: Columns | undefined;
  readonly #design: TrialDesign;
  readonly #trials: number;
  #reader: Reader | undefined;
  #row = new Float64Array(0);

  constructor(design: TrialDesign, trials: number) {
    this.#design = design;
    this.#trials = trials;
  }

  startGroup(): void {
    this.moments = new RunningMoments(this.moments.kinds);
  }

  record(result: unknown, index: number): void {
    const reader = this.#reader ??= this.#takeShape(shapeOf(`trial ${index}`, result));
    if (!reader.read(result, this.#row)) this.refuse(result, index);
    this.moments.add(this.#row);
    this.columns?.add(this.#row);
  }

  #takeShape(shape: Shape): Reader {
    const kinds = kindsOf(shape), { length } = kinds, { sketches, grid } = this.#design;
    this.shape = shape;
    this.#row = new Float64Array(length);
    this.moments = new RunningMoments(kinds);
    if (sketches || grid) this.columns = new Columns(this.#design, length, this.#trials);
    return Reader.of(shape);
  }

  /** Says what is wrong with a result that could not be read. */
  refuse(result: unknown, index: number): never {
    const name = `trial ${index}`;
    requireShape(name, shapeOf(name, result), this.shape!);
    throw new TypeError(`${name} has a result that changes each time it is read`);
  }
}
