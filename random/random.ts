import { requireArray } from "../core/arrays.ts";
import { hasMethod, rangeError, requireBetween, requireInteger } from "../core/checks.ts";
import { asProvider, isRandom } from "../core/custom_provider.ts";
import type {
  Forkable,
  ForkKey,
  LongJumpableUniformRandomProvider,
  UniformRandomProvider,
} from "../core/interfaces.ts";
import { INT_MAX } from "../core/numbers.ts";
import type { GeneratorJSON } from "../core/state.ts";
import { Deck } from "../sampling/commons/collection/deck.ts";
import {
  type MutableArray,
  requireShuffleable,
  shuffleRange,
} from "../sampling/commons/collection/shuffle.ts";
import { describeValue } from "../sampling/describe.ts";
import { MAX_ENTRIES, requireEntries } from "../sampling/methods/weights.ts";
import { drawBernoulli } from "../sampling/named/bernoulli.ts";
import { createRng } from "../simple/create_rng.ts";
import type { Seed } from "../simple/seed.ts";
import { IntegerDraws } from "./integer_draws.ts";
import { drawWeightedIndex } from "./weighted_index.ts";

/**
 * One object to draw anything from, with parameters that may change at every call. It has no state
 * but its generator's. {@linkcode createRandom} makes one.
 *
 * It also has a method for each distribution of one number:
 * {@link [random/integer_draws.ts].IntegerDraws integer, binomial, poisson and the other counts};
 * and {@link [random/real_draws.ts].RealDraws uniform, normal, gamma and the other reals}.
 *
 * @example
 * ```ts
 * import { createRandom, type Random } from "@jumpstream/rng";
 *
 * const attack = (random: Random, strength: number) =>
 *   random.chance(0.05) ? 2 * strength : random.integer(1, strength);
 * console.log(attack(createRandom(42), 8));
 * ```
 *
 * @typeParam G The type of the generator.
 */
export class Random<G extends UniformRandomProvider = UniformRandomProvider> extends IntegerDraws {
  /** The generator underneath: to save, to fill arrays with, or to hand to a sampler or a pool. */
  readonly rng: G;
  /**
   * The seed that repeats this run: the one that was given, or else the one that was chosen. It is
   * `undefined` for a fork, and where a generator was given.
   */
  readonly seed: Seed | undefined;

  /** @internal */
  constructor(rng: G, seed?: Seed) {
    super(asProvider(rng));
    this.rng = rng;
    this.seed = seed;
  }

  /**
   * Whether an event of chance `p` happens.
   *
   * @param p The chance, from 0 to 1.
   * @returns `true` with chance `p`.
   * @throws {RangeError} If `p` is not from 0 to 1.
   */
  chance(p: number): boolean {
    return drawBernoulli(this.bits, requireBetween("p", p, 0, 1)) === 1;
  }

  /**
   * One of `items`: each with the same chance, or with a chance in proportion to its weight.
   *
   * @param items An array or a typed array that is not empty.
   * @param weights One for each item: finite, at least 0, and not all 0. They need not sum to 1.
   * @returns The item.
   * @throws {RangeError} If there is no item, or the weights are not as above.
   */
  pick<T>(items: ArrayLike<T> & object, weights?: ArrayLike<number>): T {
    const count = requireEntries("items", items, INT_MAX);
    if (weights === undefined) return items[this.bits.intBelow(count)];
    if (requireArray("weights", weights).length !== count) {
      throw rangeError("weights.length", `the number of items, ${count}`, weights.length);
    }
    return items[drawWeightedIndex(this.bits, weights)];
  }

  /**
   * `k` of `items`, from different places and in random order. `items` is left as it is.
   *
   * @param items An array or a typed array.
   * @param k How many to take, from 0 to all of them, but at most 2^25.
   * @returns A new array.
   * @throws {RangeError} If `k` is not an integer in that range.
   */
  sample<T>(items: ArrayLike<T> & object, k: number): T[] {
    const count = requireInteger("items.length", requireArray("items", items).length, 0, INT_MAX);
    const indices = new Array<number>(requireInteger("k", k, 0, Math.min(count, MAX_ENTRIES)));
    const deck = new Deck(count);
    deck.shuffleTop(this.bits, k);
    deck.read(count - k, k, indices, 0);
    return indices.map((index) => items[index]);
  }

  /**
   * Shuffles `array` in place, so that every order is equally likely.
   *
   * @param array An array or a typed array.
   * @returns The same array.
   * @throws {TypeError} If it is neither, or is frozen.
   */
  shuffle<A extends MutableArray>(array: A): A {
    shuffleRange(this.bits, array, 0, requireShuffleable("array", array));
    return array;
  }

  /**
   * Another of these, on the stream that the keys name. This one does not move, so until it is
   * drawn from, the same keys give the same stream.
   *
   * @param keys One or more strings, finite numbers or bigints.
   * @returns The draws of `rng.fork(...keys)`.
   * @throws {TypeError} If a key is missing or of another type, or the generator is your own.
   */
  fork(...keys: ForkKey[]): Random<G> {
    if (!hasMethod(this.rng, "fork")) {
      throw new TypeError("Only a generator of this library can fork: use createRandom(seed)");
    }
    return new Random((this.rng as G & Forkable).fork(...keys));
  }

  /**
   * The generator's JSON, which `createRandom(RandomSource.fromJSON(json))` opens. `JSON.stringify`
   * calls this.
   *
   * @returns What `rng.toJSON()` gives.
   * @throws {TypeError} If the generator is your own, and has no `toJSON`.
   */
  toJSON(): GeneratorJSON {
    if (hasMethod(this.rng, "toJSON")) return (this.rng as G & Pick<Random, "toJSON">).toJSON();
    throw new TypeError("Only a generator of this library can be saved: use createRandom(seed)");
  }

  /** @internal */
  protected describe(): string {
    const seed = this.seed === undefined ? "" : `, seed ${describeValue(this.seed)}`;
    return this.bits[Symbol.toStringTag] + seed;
  }
}

/**
 * Creates an object for single draws: dice, picks, shuffles, and every distribution of one number.
 * Its numbers are the same on every runtime and in every release. It is not for secrets.
 *
 * @example
 * ```ts
 * import { createRandom } from "@jumpstream/rng";
 *
 * const random = createRandom(42);
 * console.log(random.integer(1, 6), random.normal(170, 10), random.pick(["sun", "rain"], [5, 2]));
 * ```
 *
 * @param seed Any seed of `createRng`. Without one, a seed is chosen, and `random.seed` tells it.
 * @returns The draws of `createRng(seed)`.
 * @throws {TypeError} If `seed` is neither a seed nor a generator.
 */
export function createRandom(seed?: Seed): Random<LongJumpableUniformRandomProvider & Forkable>;
/**
 * Creates an object for single draws from a generator that you have. Each draw moves it on.
 *
 * @example
 * ```ts
 * import { createRandom, RandomSource } from "@jumpstream/rng";
 *
 * console.log(createRandom(RandomSource.MT.create(42)).poisson(3.5));
 * ```
 *
 * @param rng The generator to draw from.
 * @returns Its draws.
 * @throws {TypeError} If `rng` is neither a seed nor a generator.
 */
export function createRandom<G extends UniformRandomProvider>(rng: G): Random<G>;
/**
 * Creates an object for single draws, for a function that lets its caller give either.
 *
 * @example
 * ```ts
 * import { createRandom, type Seed, type UniformRandomProvider } from "@jumpstream/rng";
 *
 * const roll = (source?: Seed | UniformRandomProvider) => createRandom(source).integer(1, 6);
 * console.log(roll(42));
 * ```
 *
 * @param source A seed, a generator, or nothing.
 * @returns Its draws.
 * @throws {TypeError} If `source` is none of these.
 */
export function createRandom(source?: Seed | UniformRandomProvider): Random;
export function createRandom(source?: Seed | UniformRandomProvider): Random {
  source ??= chooseSeed();
  if (hasMethod(source, "nextInt")) return new Random(source as UniformRandomProvider);
  if (isRandom(source)) {
    throw new TypeError(
      "createRandom takes a seed or a generator: write random.rng, or random.fork(key)",
    );
  }
  return new Random(createRng(source as Seed), source as Seed);
}

/** 128 bits as a string, which survives a log, JSON and an environment variable unchanged. */
function chooseSeed(): string {
  const words = crypto.getRandomValues(new Uint32Array(4));
  return Array.from(words, (word) => word.toString(16).padStart(8, "0")).join("");
}
