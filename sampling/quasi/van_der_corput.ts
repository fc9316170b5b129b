/** The coordinates of Halton's sequence: one of van der Corput's sequences in each base. */

import type { NumberArray } from "../../core/arrays.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { store } from "./sequence.ts";

export interface Coordinates {
  seek(index: number): void;
  /** Writes the next point into `out` from `at`. */
  next(out: NumberArray, at: number): void;
}

/** The index's digits, mirrored in the point. They are summed as SciPy does, to round alike. */
export class VanDerCorput implements Coordinates {
  readonly #bases: Int32Array;
  #index = 0;

  constructor(bases: Int32Array) {
    this.#bases = bases;
  }

  seek(index: number): void {
    this.#index = index;
  }

  next(out: NumberArray, at: number): void {
    const index = this.#index++;
    for (const base of this.#bases) {
      let x = 0;
      for (let rest = index, weight = 1 / base; rest > 0; weight /= base) {
        const quotient = Math.floor(rest / base);
        x += (rest - quotient * base) * weight;
        rest = quotient;
      }
      store(out, at++, x);
    }
  }
}

// One place of the index is three ints. The digit d there stands for (slope * d + shift) mod base.
const SLOPE = 0;
const SHIFT = 1;
const VALUE = 2;
const PLACE = 3;

/** As many places as keep the arithmetic exact. */
function countPlaces(base: number): number {
  let places = 0;
  for (let power = base; power <= 2 ** 52; power *= base) places++;
  return places;
}

/**
 * Gives each place a random affine permutation of the digits (Matoušek, 1998). In a prime base that
 * takes any two digits to a uniform pair of distinct digits, so an average has the same mean and
 * variance as with arbitrary permutations (Owen, "A randomized Halton algorithm in R", 2017), and
 * a place costs two draws, not a table.
 *
 * It is all in typed arrays, as an estimate may hold 256 scrambles of 10,000 coordinates.
 */
export class ScrambledVanDerCorput implements Coordinates {
  readonly #bases: Int32Array;
  /** The places of coordinate i, the index's lowest first, are from `starts[i]` to `starts[i + 1]`. */
  readonly #starts: Int32Array;
  readonly #places: Int32Array;
  /** What a unit in each coordinate's first place adds to its numerator. */
  readonly #weights: Float64Array;
  /** Each ends in a half, which keeps the coordinate from 0 and 1. */
  readonly #numerators: Float64Array;

  constructor(rng: UniformRandomProvider, bases: Int32Array) {
    const starts = this.#starts = new Int32Array(bases.length + 1);
    bases.forEach((base, i) => starts[i + 1] = starts[i] + PLACE * countPlaces(base));
    const places = this.#places = new Int32Array(starts[bases.length]);
    this.#bases = bases;
    this.#weights = Float64Array.from(bases, (base, i) => {
      let denominator = 1;
      for (let at = starts[i]; at < starts[i + 1]; at += PLACE, denominator *= base) {
        places[at + SLOPE] = rng.nextInt(1, base);
        places[at + SHIFT] = rng.nextInt(base);
      }
      return denominator / base;
    });
    this.#numerators = new Float64Array(bases.length);
    this.seek(0);
  }

  seek(index: number): void {
    const starts = this.#starts, places = this.#places;
    this.#bases.forEach((base, i) => {
      let numerator = 0;
      for (let at = starts[i], rest = index; at < starts[i + 1]; at += PLACE) {
        const quotient = Math.floor(rest / base), digit = rest - quotient * base;
        const shift = places[at + SHIFT];
        places[at + VALUE] = digit === 0 ? shift : (places[at + SLOPE] * digit + shift) % base;
        numerator = numerator * base + places[at + VALUE];
        rest = quotient;
      }
      this.#numerators[i] = numerator + 0.5;
    });
  }

  next(out: NumberArray, at: number): void {
    const bases = this.#bases, places = this.#places, numerators = this.#numerators;
    for (let i = 0; i < bases.length; i++) {
      const base = bases[i];
      let weight = this.#weights[i], numerator = numerators[i];
      store(out, at + i, numerator / (weight * base));
      // Adds 1 to the index: a place carries when it comes back to what stands for 0.
      for (let place = this.#starts[i];; place += PLACE, weight /= base) {
        const old = places[place + VALUE], sum = old + places[place + SLOPE] - base;
        const value = places[place + VALUE] = sum + (sum >> 31 & base);
        numerator += (value - old) * weight;
        if (value !== places[place + SHIFT]) break;
      }
      numerators[i] = numerator;
    }
  }
}
