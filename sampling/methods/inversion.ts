import type { Bits } from "./bits.ts";

/** Below this mean, a search from 0 beats both rejection and a search from the mean. */
export const SMALL_MEAN = 10;

/** Below this mean, a sampler whose parameters never change is best served by a table. */
export const TABLE_MEAN = 1024;

/** Draws counts by inversion, in the order start, start - 1, start + 1, start - 2, ... */
export class Inversion {
  /** The sum of the probabilities up to where the last search ended. */
  lastSum = 0;
  #start = 0;
  #startProbability = 0;
  // P(k + 1) / P(k) is (a - b k) (c - d k) / ((k + 1) (e + d k)).
  #a = 0;
  #b = 0;
  #c = 0;
  #d = 0;
  #e = 0;

  /** Sets P(k + 1) / P(k) to factor (top - slope k) / (k + 1). */
  setLinearRatio(top: number, slope: number, factor: number): void {
    this.#a = top;
    this.#b = slope;
    this.#c = factor;
    this.#d = 0;
    this.#e = 1;
  }

  /** Sets P(k + 1) / P(k) to (row - k) (column - k) / ((k + 1) (surplus + k + 1)). */
  setQuadraticRatio(row: number, column: number, surplus: number): void {
    this.#a = row;
    this.#b = 1;
    this.#c = column;
    this.#d = 1;
    this.#e = surplus + 1;
  }

  /** Sets the count at which the search starts, and its probability. */
  setStart(start: number, probability: number): void {
    this.#start = start;
    this.#startProbability = probability;
  }

  draw(rng: Bits): number {
    for (;;) {
      const count = this.search(rng.nextDouble(), null);
      // Rounding can leave the whole sum short of the deviate, which is then drawn again.
      if (count >= 0) return count;
    }
  }

  /**
   * The first count at which the sum of probabilities exceeds `u`, or -1. If there is a `trail`,
   * each sum on the way is written to it, followed by its count.
   */
  search(u: number, trail: number[] | null): number {
    const start = this.#start;
    let above = this.#startProbability, below = above, sum = 0;
    for (let distance = 0;; distance++) {
      const before = sum;
      sum += above;
      if (trail) record(trail, sum, start + distance);
      if (u < sum) return this.#end(sum, start + distance);
      if (distance < start) {
        below /= this.#ratio(start - distance - 1);
        sum += below;
        if (trail) record(trail, sum, start - distance - 1);
        if (u < sum) return this.#end(sum, start - distance - 1);
      }
      if (sum === before) return -1;
      above *= this.#ratio(start + distance);
    }
  }

  #end(sum: number, count: number): number {
    this.lastSum = sum;
    return count;
  }

  #ratio(k: number): number {
    const dk = this.#d * k;
    return (this.#a - this.#b * k) * (this.#c - dk) / ((k + 1) * (this.#e + dk));
  }
}

function record(trail: number[], sum: number, count: number): void {
  trail[trail.length] = sum;
  trail[trail.length] = count;
}
