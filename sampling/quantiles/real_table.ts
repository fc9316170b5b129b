/**
 * A fast inverse for any distribution of reals. The chance of the nearer tail is cut into octaves,
 * so that both tails keep their relative accuracy, and each octave into four cells that hold a
 * polynomial. A cell whose polynomial fails its check is halved.
 *
 * Cells are made on first use. Each depends on the law alone, so the order of use changes no value.
 */

import { CELL_SIZE, evaluate, fit } from "./cell.ts";
import type { Law } from "./law.ts";
import { valueAt } from "./quantile.ts";

/** What a chance of 0 is taken as: half the least step of a uniform deviate. */
export const LEAST_TAIL = 2 ** -54;

/** The cells of one tail: 53 octaves from `LEAST_TAIL`, and one more for ½ itself. */
const CELLS = 4 * 53 + 1;

/** The exponent and the first two bits of `LEAST_TAIL`, as a double holds them. */
const FIRST_KEY = 4 * (1023 - 54);

/** After this many halvings, as at a kink, the cell asks the law for each value. */
const DEEPEST = 8;

/** What a cell is. A halved one has the index of its first half instead. */
const UNMADE = 0, FITTED = -1, EXACT = -2;

export class RealTable {
  readonly #law: Law;
  #kinds = new Int32Array(2 * CELLS);
  #cells = new Float64Array(2 * CELLS * CELL_SIZE);
  #count = 2 * CELLS;
  // One double, and its two words.
  readonly #double = new Float64Array(1);
  readonly #words = new Int32Array(this.#double.buffer);

  constructor(law: Law) {
    this.#law = law;
  }

  /** Replaces each chance from 0 to 1 by its quantile. */
  transform(block: Float64Array): void {
    const double = this.#double, words = this.#words;
    let kinds = this.#kinds, cells = this.#cells;
    for (let i = 0; i < block.length; i++) {
      // No branch asks for the side, which would be mispredicted half the time.
      const p = block[i], side = +(p > 0.5), tail = Math.abs(side - p);
      double[0] = tail < LEAST_TAIL ? LEAST_TAIL : tail;
      const high = words[1], cell = (high >> 18) - FIRST_KEY + side * CELLS;
      // The rest of the bits give the place in the cell, from -1 to 1.
      const s = (high & 0x3ffff) * 2 ** -17 + (words[0] >>> 0) * 2 ** -49 - 1;
      if (kinds[cell] === FITTED) {
        block[i] = evaluate(cells, cell * CELL_SIZE, s);
      } else {
        block[i] = this.#descend(cell, s, side === 1);
        kinds = this.#kinds;
        cells = this.#cells;
      }
    }
  }

  /** The value at the tail in `#double`, from a cell that is unmade, halved or exact. */
  #descend(cell: number, s: number, isUpper: boolean): number {
    const tail = this.#double[0];
    this.#words[0] = 0;
    this.#words[1] &= 0x7ff0_0000;
    for (let depth = 0, radius = this.#double[0] / 8;; depth++, radius /= 2) {
      if (this.#kinds[cell] === UNMADE) this.#make(cell, tail - s * radius, radius, isUpper, depth);
      const kind = this.#kinds[cell];
      if (kind === FITTED) return evaluate(this.#cells, cell * CELL_SIZE, s);
      if (kind === EXACT) return this.#exact(tail, isUpper);
      const half = +(s >= 0);
      cell = kind + half;
      s = 2 * (s - half) + 1;
    }
  }

  #make(cell: number, centre: number, radius: number, isUpper: boolean, depth: number): void {
    const f = (s: number): number => this.#exact(centre + radius * s, isUpper);
    // Only ½ itself falls in the last cell.
    const fits = centre < 0.5 && fit(this.#cells, cell * CELL_SIZE, f);
    const kind = fits ? FITTED : centre > 0.5 || depth === DEEPEST ? EXACT : this.#addHalves();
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

  #exact(tail: number, isUpper: boolean): number {
    return isUpper ? valueAt(this.#law, 1 - tail, tail) : valueAt(this.#law, tail, 1 - tail);
  }
}
