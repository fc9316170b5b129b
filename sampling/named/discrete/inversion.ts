import type { Provider } from "../../../core/provider.ts";

/** Below this mean, a search from 0 beats both rejection and a search from the mean. */
export const SMALL_MEAN = 10;

/** Below this mean, a sampler whose parameters never change is best served by a table. */
export const TABLE_MEAN = 1024;

/** The number of searches that cost about as much as building the table. */
const TABLE_AFTER = 64;
const GUIDE_SIZE = 512;

interface Table {
  /** The probability of all steps up to each one, and a last 1. */
  readonly sums: readonly number[];
  /** For each of many equal parts of [0, 1), the first step that a deviate in it can end at. */
  readonly guide: Uint16Array;
}

/**
 * Draws counts by inversion, in the order start, start - 1, start + 1, start - 2, ... Once a
 * distribution has been in use for a while, a guide table replaces the search. It holds the very
 * same sums, so the values never depend on when that happens.
 */
export class Inversion {
  readonly #ratio: (k: number) => number;
  #start = 0;
  #startProbability = 0;
  #searches = 0;
  #table: Table | undefined;

  /** `ratio` gives P(k + 1) / P(k). */
  constructor(ratio: (k: number) => number) {
    this.#ratio = ratio;
  }

  /** Starts afresh, after the distribution has changed. */
  reset(start: number, probability: number): void {
    this.#start = start;
    this.#startProbability = probability;
    this.#searches = 0;
    this.#table = undefined;
  }

  draw(rng: Provider): number {
    for (;;) {
      const u = rng.nextDouble(), table = this.#table;
      const step = table === undefined ? this.#searchAndCount(u) : lookUp(table, u);
      // Rounding can leave the whole sum short of u, which is then drawn again.
      if (step >= 0) return this.#start + ((step >> 1) ^ -(step & 1));
    }
  }

  #searchAndCount(u: number): number {
    if (++this.#searches === TABLE_AFTER) this.#table = this.#tabulate();
    return this.#search(u);
  }

  /** The first step whose sum exceeds `u`, or -1. Adds the sums on the way to `sums`. */
  #search(u: number, sums?: number[]): number {
    const start = this.#start;
    let above = this.#startProbability, below = above, sum = 0;
    for (let distance = 0;; distance++) {
      const before = sum;
      sum += above;
      if (u < sum) return 2 * distance;
      below = distance < start ? below / this.#ratio(start - distance - 1) : 0;
      sums?.push(sum, sum + below);
      sum += below;
      if (u < sum) return 2 * distance + 1;
      if (sum === before) return -1;
      above *= this.#ratio(start + distance);
    }
  }

  #tabulate(): Table {
    const sums: number[] = [], guide = new Uint16Array(GUIDE_SIZE);
    this.#search(Infinity, sums);
    sums.push(1);
    for (let part = 0, step = 0; part < GUIDE_SIZE; part++) {
      while (sums[step] <= part / GUIDE_SIZE) step++;
      guide[part] = step;
    }
    return { sums, guide };
  }
}

function lookUp({ sums, guide }: Table, u: number): number {
  let step = guide[(u * GUIDE_SIZE) | 0];
  while (u >= sums[step]) step++;
  return step < sums.length - 1 ? step : -1;
}
