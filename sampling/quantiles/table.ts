/**
 * A monotonic function as polynomials on equal cells. A cell whose polynomial fails its check is
 * halved, so cells shrink toward a pole or a kink, and the least of them ask the function itself.
 *
 * Cells are made on first use. Each depends on the function alone, so their order changes nothing.
 */

import { CELL_SIZE, evaluate, fit } from "./cell.ts";

/** The interval of a table, and how it is cut. */
export interface Grid {
  readonly start: number;
  readonly end: number;
  /** A power of two, so that cells have exact ends. */
  readonly cellsPerUnit: number;
  /** The radius from which a cell around `centre` is not halved. */
  readonly leastRadius: (centre: number) => number;
}

/** The function at `x` + `offset`. They come apart because their sum may be rounded. */
export type Tabulated = (x: number, offset: number) => number;

/** What a cell is. A halved one has the index of its first half instead. */
const UNMADE = 0, FITTED = -1, EXACT = -2;

export class Table {
  readonly #grid: Grid;
  readonly #f: Tabulated;
  /** The number of cells before any is halved. */
  readonly #roots: number;
  #count: number;
  #kinds: Int32Array;
  #cells: Float64Array;

  constructor(grid: Grid, f: Tabulated) {
    this.#grid = grid;
    this.#f = f;
    this.#count = this.#roots = (grid.end - grid.start) * grid.cellsPerUnit;
    this.#kinds = new Int32Array(this.#count);
    this.#cells = new Float64Array(this.#count * CELL_SIZE);
  }

  /** Replaces each number of `block` by the function's value. */
  transform(block: Float64Array): void {
    for (let i = 0; (i = this.#transformFitted(block, i)) < block.length; i++) {
      block[i] = this.#descend(block[i]);
    }
  }

  /** Goes from index `i` to the first number with no polynomial at hand, and returns its index. */
  #transformFitted(block: Float64Array, i: number): number {
    const { start, cellsPerUnit } = this.#grid;
    const roots = this.#roots, kinds = this.#kinds, cells = this.#cells;
    for (; i < block.length; i++) {
      const place = (block[i] - start) * cellsPerUnit, cell = place | 0;
      if (!(place >= 0 && place < roots) || kinds[cell] !== FITTED) break;
      block[i] = evaluate(cells, cell * CELL_SIZE, 2 * (place - cell) - 1);
    }
    return i;
  }

  #descend(x: number): number {
    const { start, cellsPerUnit } = this.#grid, place = (x - start) * cellsPerUnit;
    if (!(place >= 0 && place < this.#roots)) return this.#f(x, 0);
    let cell = place | 0, s = 2 * (place - cell) - 1;
    let radius = 0.5 / cellsPerUnit, centre = start + (2 * cell + 1) * radius;
    for (;;) {
      if (this.#kinds[cell] === UNMADE) this.#make(cell, centre, radius);
      const kind = this.#kinds[cell];
      if (kind === FITTED) return evaluate(this.#cells, cell * CELL_SIZE, s);
      if (kind === EXACT) return this.#f(x, 0);
      // 0 or 1, with no branch to mispredict.
      const half = Math.floor(s) + 1, side = 2 * half - 1;
      cell = kind + half;
      s = 2 * s - side;
      radius /= 2;
      centre += side * radius;
    }
  }

  #make(cell: number, centre: number, radius: number): void {
    // At an end the function may be flat, where the least error in its value is a great one in p.
    const isInside = centre - radius > this.#grid.start && centre + radius < this.#grid.end;
    const fits = isInside && fit(this.#cells, cell * CELL_SIZE, (s) => this.#f(centre, radius * s));
    const kind = fits
      ? FITTED
      : radius > this.#grid.leastRadius(centre)
      ? this.#addHalves()
      : EXACT;
    this.#kinds[cell] = kind;
  }

  #addHalves(): number {
    if (this.#count === this.#kinds.length) {
      const kinds = this.#kinds, cells = this.#cells;
      (this.#kinds = new Int32Array(2 * kinds.length)).set(kinds);
      (this.#cells = new Float64Array(2 * cells.length)).set(cells);
    }
    return (this.#count += 2) - 2;
  }
}
