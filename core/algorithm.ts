import type { UniformRandomProvider } from "./interfaces.ts";

/** Advances the state at STATE in the scratch memory, and writes words to addresses [at, end). */
export type Kernel = (at: number, end: number) => void;

/** The Java type of a seed. Bytes are a fifth type, which no generator has as its own. */
export type SeedType = "int" | "long" | "int[]" | "long[]";

/** The seed that a generator takes without conversion. */
export interface NativeSeed {
  readonly type: SeedType;
  /** The number of ints or longs in a full seed. */
  readonly length: number;
  /** The elements `[from, to)`, of which a created seed has at least one that is not zero. */
  readonly nonZero?: readonly [from: number, to: number];
  /** Creates a seed, for a generator that random bits alone would not seed well. */
  create?(rng: UniformRandomProvider): Int32Array;
}

/**
 * A generator, as a row of data. Seeds and states are arrays of ints, in which a long is two, low
 * half first. A state has the layout that Java saves. The functions change it in place.
 */
export interface Algorithm {
  /** The name of the `RandomSource`. */
  readonly name: string;
  /** The arguments that follow the seed. */
  readonly args?: readonly number[];
  /** The same algorithm with as many other arguments, which it checks. */
  withArgs?(...args: unknown[]): Algorithm;
  readonly wordSize: 32 | 64;
  readonly seed: NativeSeed;
  readonly generate: Kernel;
  /** `generate` and the conversion to doubles in one loop, where the speed is worth a kernel. */
  readonly generateDoubles?: Kernel;

  /** The state for a native seed of any length. The seed is the function's to keep. */
  initialize(seed: Int32Array): Int32Array;
  /**
   * Prepares a seeded or restored state for the kernel, and returns what is wrong with one that
   * would trap it or give a constant.
   */
  check?(state: Int32Array): string | undefined;

  jump?(state: Int32Array): void;
  longJump?(state: Int32Array): void;
  /** The number of jumps in a long jump, or in the period if there is no long jump. */
  readonly jumpCapacity?: number;
  /** Skips any number of words below the period, which is 2^`logPeriod`. */
  readonly skip?: {
    readonly logPeriod: number;
    /** The words in a jump. */
    readonly jumpLength: number;
    by(state: Int32Array, distance: bigint): void;
  };

  /** The seed of a generator split off by `source`. */
  split?(source: UniformRandomProvider): Int32Array;
  /** A function that gives such seeds, each for a different sequence. */
  splitter?(source: UniformRandomProvider): () => Int32Array;
}

/** The state for a native seed. Refuses a seed that would give a dead generator. */
export function seedState(algorithm: Algorithm, seed: Int32Array): Int32Array {
  return checkState(algorithm, algorithm.initialize(seed), "seed");
}

export function checkState(algorithm: Algorithm, state: Int32Array, name: string): Int32Array {
  const fault = algorithm.check?.(state);
  if (fault) {
    throw new RangeError(`${name} is not valid for ${algorithm.name}: ${fault}`);
  }
  return state;
}

const CAPABILITIES = {
  jump: ["jump", "XO_SHI_RO_256_PP"],
  longJump: ["long-jump", "XO_SHI_RO_256_PP"],
  skip: ["jump by a distance", "PHILOX_4X64"],
  split: ["split", "L64_X128_MIX"],
  splitter: ["split", "L64_X128_MIX"],
} as const;

/** The types hide a method that the algorithm lacks; this tells JavaScript callers. */
export function capability<K extends keyof typeof CAPABILITIES>(
  algorithm: Algorithm,
  key: K,
): NonNullable<Algorithm[K]> {
  const member = algorithm[key];
  if (member) return member;
  const [verb, example] = CAPABILITIES[key];
  throw new TypeError(`${algorithm.name} cannot ${verb}: use a source such as ${example}`);
}
