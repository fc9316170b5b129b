/**
 * A fast inverse for counts, with the values of their quantile function. It remembers the
 * distribution function, and where each of many equal parts of [0, 1) starts: Chen and Asau, "On
 * Generating Random Variates from an Empirical Distribution", AIIE Transactions 6, 1974.
 */

import { clamp } from "../methods/reals.ts";
import { firstReaching } from "./counts.ts";
import type { Invertible } from "./invertible.ts";
import { finiteValueAt } from "./quantile.ts";

/** The chance that the table leaves to the search in each tail. */
const LEFT_OUT = 2 ** -24;

/** The most counts that a table spans. */
const WIDEST = 2 ** 20;

export class CountTable {
  readonly #invertible: Invertible;
  readonly #first: number;
  /** The distribution function from `#first` on, and 0 until it is asked for. */
  readonly #steps: Float64Array;
  /** For the start of each part, and for 1, its count less `#first`; -1 until it is asked for. */
  readonly #guide: Int32Array;

  constructor(invertible: Invertible) {
    this.#invertible = invertible;
    this.#first = this.#search(LEFT_OUT);
    const span = this.#search(1 - LEFT_OUT) - this.#first, fits = span <= WIDEST;
    // A power of two, so that the parts have exact ends.
    const parts = Math.max(1024, 1 << (32 - Math.clz32(span)));
    this.#steps = new Float64Array(fits ? span : 0);
    this.#guide = new Int32Array(fits ? parts + 1 : 0).fill(-1);
  }

  /** Replaces each chance from 0 to 1 by its quantile. */
  transform(block: Float64Array): void {
    const guide = this.#guide, parts = guide.length - 1, first = this.#first;
    for (let i = 0; i < block.length; i++) {
      const p = block[i];
      if (parts < 0 || p < LEFT_OUT || p > 1 - LEFT_OUT) {
        block[i] = this.#search(p);
        continue;
      }
      const part = (p * parts) | 0;
      const low = guide[part] < 0 ? this.#mark(part) : guide[part];
      const high = guide[part + 1] < 0 ? this.#mark(part + 1) : guide[part + 1];
      block[i] = first + (low === high ? low : this.#find(p, low, high));
    }
  }

  readonly #stepAt = (k: number): number =>
    this.#steps[k] ||= this.#invertible.cdf!(this.#first + k);

  #mark(part: number): number {
    const p = clamp(part / (this.#guide.length - 1), LEFT_OUT, 1 - LEFT_OUT);
    return this.#guide[part] = this.#find(p, 0, this.#steps.length);
  }

  /** The count at `p` less `#first`, which is known to be from `low` to `high`. */
  #find(p: number, low: number, high: number): number {
    if (!this.#invertible.cdf) return this.#search(p) - this.#first;
    return firstReaching(this.#stepAt, p, low, high);
  }

  #search(p: number): number {
    return finiteValueAt(this.#invertible, p, 1 - p);
  }
}
