/** Samples of k different integers from 0 to n - 1, with and without an order. */

import type { NumberArray } from "../../../core/arrays.ts";
import { requireInteger } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { INT_MAX } from "../../../core/numbers.ts";
import type { Provider } from "../../../core/provider.ts";
import { MAX_ENTRIES } from "../../methods/weights.ts";
import { type Support, VectorBase } from "../../numeric.ts";
import { Deck, fillWithIndices } from "./deck.ts";
import { type MutableArray, shuffleList } from "./shuffle.ts";

/** @internal */
export abstract class SubsetBase extends VectorBase {
  /** The length of each sample: k. */
  readonly dimension: number;
  readonly #rng: Provider;
  readonly #n: number = 0;
  readonly #deck: Deck;
  /** Whether the n - k integers to leave out are drawn, in place of the k to keep. */
  readonly #drawsRest: boolean;

  constructor(rng: UniformRandomProvider, n: number, k: number, isOrdered: boolean) {
    super(rng, n, k);
    this.#rng = asProvider(rng);
    this.#n = requireInteger("n", n, 1, INT_MAX);
    this.dimension = requireInteger("k", k, 1, Math.min(n, MAX_ENTRIES));
    this.#deck = new Deck(n);
    this.#drawsRest = !isOrdered && k > n / 2;
  }

  /** @internal */
  protected write(out: NumberArray, at: number): void {
    const k = this.dimension, rest = this.#n - k;
    this.#deck.shuffleTop(this.#rng, this.#drawsRest ? rest : k);
    this.#deck.read(this.#drawsRest ? 0 : rest, k, out, at);
  }

  /** @internal */
  protected override support(): Support {
    return [0, this.#n - 1];
  }
}

/**
 * Sequences of k different integers from 0 to n - 1, all equally likely.
 *
 * Each sample shuffles on from the order that the last one left, which a generator's saved state
 * does not hold. Memory grows with the integers drawn, up to 4n bytes.
 *
 * @example
 * ```ts
 * import { createRng, PermutationSampler } from "@jumpstream/rng";
 *
 * const podium = PermutationSampler.of(createRng(42), 20, 3);
 * console.log(podium.sample());
 * ```
 */
export class PermutationSampler extends SubsetBase {
  /**
   * A sampler of ordered choices of `k` out of `n`.
   *
   * @param rng The generator to draw from.
   * @param n How many integers there are to choose from: 1 to 2^31 - 1.
   * @param k How many each sample has: from 1 to `n`, and at most 2^25.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  constructor(rng: UniformRandomProvider, n: number, k: number) {
    super(rng, n, k, true);
  }

  /**
   * The same as `new PermutationSampler(rng, n, k)`.
   *
   * @param rng The generator to draw from.
   * @param n How many integers there are to choose from: 1 to 2^31 - 1.
   * @param k How many each sample has: from 1 to `n`, and at most 2^25.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, n: number, k: number): PermutationSampler {
    return new PermutationSampler(rng, n, k);
  }

  /**
   * The permutation that leaves everything in its place.
   *
   * @param n Its length, from 0 to 2^25.
   * @returns The integers from 0 to `n - 1`, in order.
   * @throws {RangeError} If `n` is outside its limits.
   */
  static natural(n: number): number[] {
    return fillWithIndices(new Array<number>(requireInteger("n", n, 0, MAX_ENTRIES)));
  }

  /**
   * Shuffles `list` in place. Every order is equally likely.
   *
   * @param rng The generator to draw from.
   * @param list A plain or typed array of up to 2^31 - 1 elements.
   * @returns `list`.
   * @throws {TypeError} If `list` is not an array, or is frozen.
   */
  static shuffle<A extends MutableArray>(rng: UniformRandomProvider, list: A): A;
  /**
   * Shuffles in place the elements from index `start` to one end of `list`.
   *
   * @param rng The generator to draw from.
   * @param list A plain or typed array of up to 2^31 - 1 elements.
   * @param start The index at which the shuffled part starts, which is included.
   * @param towardHead True to shuffle from `start` down to 0, and false from `start` up to the end.
   * @returns `list`.
   * @throws {TypeError} If `list` is not an array, or is frozen.
   * @throws {RangeError} If `start` is neither an index of `list` nor one past the chosen end.
   */
  static shuffle<A extends MutableArray>(
    rng: UniformRandomProvider,
    list: A,
    start: number,
    towardHead: boolean,
  ): A;
  static shuffle<A extends MutableArray>(
    rng: UniformRandomProvider,
    list: A,
    start?: number,
    towardHead?: boolean,
  ): A {
    return shuffleList(rng, list, start, towardHead);
  }
}

/**
 * Sets of k different integers from 0 to n - 1, all equally likely. The order within a sample is
 * neither sorted nor random. State and memory are as for {@linkcode PermutationSampler}.
 *
 * @example
 * ```ts
 * import { CombinationSampler, createRng } from "@jumpstream/rng";
 *
 * const lottery = CombinationSampler.of(createRng(42), 49, 6);
 * console.log(lottery.sample());
 * ```
 */
export class CombinationSampler extends SubsetBase {
  /**
   * A sampler of unordered choices of `k` out of `n`.
   *
   * @param rng The generator to draw from.
   * @param n How many integers there are to choose from: 1 to 2^31 - 1.
   * @param k How many each sample has: from 1 to `n`, and at most 2^25.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  constructor(rng: UniformRandomProvider, n: number, k: number) {
    super(rng, n, k, false);
  }

  /**
   * The same as `new CombinationSampler(rng, n, k)`.
   *
   * @param rng The generator to draw from.
   * @param n How many integers there are to choose from: 1 to 2^31 - 1.
   * @param k How many each sample has: from 1 to `n`, and at most 2^25.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, n: number, k: number): CombinationSampler {
    return new CombinationSampler(rng, n, k);
  }
}
