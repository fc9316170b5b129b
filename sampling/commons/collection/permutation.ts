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
  /** Creates the sampler, for n from 1 to 2^31 - 1, and k from 1 to n but at most 2^25. */
  constructor(rng: UniformRandomProvider, n: number, k: number) {
    super(rng, n, k, true);
  }

  /** The same as `new PermutationSampler(rng, n, k)`. */
  static of(rng: UniformRandomProvider, n: number, k: number): PermutationSampler {
    return new PermutationSampler(rng, n, k);
  }

  /** The integers from 0 to n - 1 in order, for n up to 2^25. */
  static natural(n: number): number[] {
    return fillWithIndices(new Array<number>(requireInteger("n", n, 0, MAX_ENTRIES)));
  }

  /** Shuffles `list` in place, and returns it. */
  static shuffle<A extends MutableArray>(rng: UniformRandomProvider, list: A): A;
  /** Shuffles only the elements from index `start`, included, to the head or to the tail. */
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
  /** Creates the sampler, for n from 1 to 2^31 - 1, and k from 1 to n but at most 2^25. */
  constructor(rng: UniformRandomProvider, n: number, k: number) {
    super(rng, n, k, false);
  }

  /** The same as `new CombinationSampler(rng, n, k)`. */
  static of(rng: UniformRandomProvider, n: number, k: number): CombinationSampler {
    return new CombinationSampler(rng, n, k);
  }
}
