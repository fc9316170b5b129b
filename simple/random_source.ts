import type { Algorithm } from "../core/algorithm.ts";
import { ALGORITHMS } from "../core/algorithms/all.ts";
import { intsPerElement } from "../core/algorithms/seeding.ts";
import { bytesOf } from "../core/arrays.ts";
import { rangeError, requireInteger, requireString, typeError } from "../core/checks.ts";
import { asProvider } from "../core/custom_provider.ts";
import type {
  ArbitrarilyJumpableUniformRandomProvider as ArbitrarilyJumpable,
  Forkable,
  JumpableUniformRandomProvider as Jumpable,
  LongJumpableUniformRandomProvider as LongJumpable,
  RestorableUniformRandomProvider as Restorable,
  SplittableUniformRandomProvider as Splittable,
  UniformRandomProvider,
} from "../core/interfaces.ts";
import { decodeGenerator, type GeneratorJSON } from "../core/state.ts";
import { Tagged } from "../core/tagged.ts";
import { createSeed, entropy } from "./create_seed.ts";
import { createGenerator, readSeed, type Seed } from "./seed.ts";

/** As in Java, a random seed for the user to keep has at most this many elements. */
const LONGEST_RANDOM_SEED = 128;

const LONGEST_RANDOM_ARRAY = 2 ** 24;

/**
 * The 57 generators of Commons RNG, by name. `R` is what a source's generators can do, and `Args`
 * what `create` takes after the seed. None of them is for secrets.
 *
 * @example
 * ```ts
 * import { RandomSource } from "@jumpstream/rng";
 *
 * const mt = RandomSource.MT.create([2026]);
 * console.log(mt.nextInt() >>> 0); // 511616025, as in Java and Python
 *
 * const source = RandomSource.named("l64_x128_mix");
 * if (source.isJumpable()) source.create(42).jump();
 * ```
 */
export class RandomSource<R extends Restorable = Restorable, Args extends number[] = []>
  extends Tagged {
  /**
   * The generator of `java.util.Random`. Weak: for reproducing old results. Its period is about
   * 2^48.
   * @see https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/Random.html
   */
  static readonly JDK: RandomSource = /* @__PURE__ */ new this("JDK");
  /**
   * Panneton, L'Ecuyer and Matsumoto's WELL512a. Its period is about 2^512.
   * @see https://www.iro.umontreal.ca/~panneton/WELLRNG.html
   */
  static readonly WELL_512_A: RandomSource = /* @__PURE__ */ new this("WELL_512_A");
  /**
   * Panneton, L'Ecuyer and Matsumoto's WELL1024a. Its period is about 2^1024.
   * @see https://www.iro.umontreal.ca/~panneton/WELLRNG.html
   */
  static readonly WELL_1024_A: RandomSource = /* @__PURE__ */ new this("WELL_1024_A");
  /**
   * Panneton, L'Ecuyer and Matsumoto's WELL19937a. Its period is about 2^19937.
   * @see https://www.iro.umontreal.ca/~panneton/WELLRNG.html
   */
  static readonly WELL_19937_A: RandomSource = /* @__PURE__ */ new this("WELL_19937_A");
  /**
   * Panneton, L'Ecuyer and Matsumoto's WELL19937c. Its period is about 2^19937.
   * @see https://www.iro.umontreal.ca/~panneton/WELLRNG.html
   */
  static readonly WELL_19937_C: RandomSource = /* @__PURE__ */ new this("WELL_19937_C");
  /**
   * Panneton, L'Ecuyer and Matsumoto's WELL44497a. Its period is about 2^44497.
   * @see https://www.iro.umontreal.ca/~panneton/WELLRNG.html
   */
  static readonly WELL_44497_A: RandomSource = /* @__PURE__ */ new this("WELL_44497_A");
  /**
   * Panneton, L'Ecuyer and Matsumoto's WELL44497b. Its period is about 2^44497.
   * @see https://www.iro.umontreal.ca/~panneton/WELLRNG.html
   */
  static readonly WELL_44497_B: RandomSource = /* @__PURE__ */ new this("WELL_44497_B");
  /**
   * Matsumoto and Nishimura's Mersenne Twister, MT19937. Its period is about 2^19937.
   * @see https://www.math.sci.hiroshima-u.ac.jp/~m-mat/MT/emt.html
   */
  static readonly MT: RandomSource = /* @__PURE__ */ new this("MT");
  /**
   * Jenkins's ISAAC. Its period is at least 2^40.
   * @see https://burtleburtle.net/bob/rand/isaacafa.html
   */
  static readonly ISAAC: RandomSource = /* @__PURE__ */ new this("ISAAC");
  /**
   * Steele, Lea and Flood's SplitMix64. Its period is about 2^64.
   * @see https://xorshift.di.unimi.it/splitmix64.c
   */
  static readonly SPLIT_MIX_64: RandomSource = /* @__PURE__ */ new this("SPLIT_MIX_64");
  /**
   * Vigna's `xorshift1024*`, with its first multiplier. Its period is about 2^1024.
   * @see https://xorshift.di.unimi.it/xorshift1024star.c
   */
  static readonly XOR_SHIFT_1024_S: RandomSource<Jumpable> = /* @__PURE__ */ new this(
    "XOR_SHIFT_1024_S",
  );
  /**
   * The sum of two of Overton's subcycle generators. Its period is not proven.
   * @see https://www.drdobbs.com/tools/fast-high-quality-parallel-random-number/229625477
   */
  static readonly TWO_CMRES: RandomSource = /* @__PURE__ */ new this("TWO_CMRES");
  /**
   * `TWO_CMRES` with a choice of two different subcycles, each from 0 to 13. Its period is not
   * proven.
   * @see https://www.drdobbs.com/tools/fast-high-quality-parallel-random-number/229625477
   */
  static readonly TWO_CMRES_SELECT: RandomSource<Restorable, [i: number, j: number]> =
    /* @__PURE__ */ new this("TWO_CMRES_SELECT");
  /**
   * The 64-bit Mersenne Twister. Its period is about 2^19937.
   * @see https://www.math.sci.hiroshima-u.ac.jp/~m-mat/MT/emt64.html
   */
  static readonly MT_64: RandomSource = /* @__PURE__ */ new this("MT_64");
  /**
   * Marsaglia's multiply-with-carry generator of lag 256. Its period is about 2^8222.
   * @see https://school.anhb.uwa.edu.au/personalpages/kwessen/shared/Marsaglia03.html
   */
  static readonly MWC_256: RandomSource = /* @__PURE__ */ new this("MWC_256");
  /**
   * Marsaglia's KISS of 1999. Its period is about 2^123.
   * @see https://www.cse.yorku.ca/~oz/marsaglia-rng.html
   */
  static readonly KISS: RandomSource = /* @__PURE__ */ new this("KISS");
  /**
   * Vigna's `xorshift1024*`, with the golden ratio as its multiplier. Its period is about 2^1024.
   * @see https://xorshift.di.unimi.it/xorshift1024star.c
   */
  static readonly XOR_SHIFT_1024_S_PHI: RandomSource<Jumpable> = /* @__PURE__ */ new this(
    "XOR_SHIFT_1024_S_PHI",
  );
  /**
   * Blackman and Vigna's `xoroshiro64*`. Its period is about 2^64.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_RO_SHI_RO_64_S: RandomSource = /* @__PURE__ */ new this("XO_RO_SHI_RO_64_S");
  /**
   * Blackman and Vigna's `xoroshiro64**`. Its period is about 2^64.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_RO_SHI_RO_64_SS: RandomSource = /* @__PURE__ */ new this("XO_RO_SHI_RO_64_SS");
  /**
   * Blackman and Vigna's `xoshiro128+`. Its period is about 2^128.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_SHI_RO_128_PLUS: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_SHI_RO_128_PLUS",
  );
  /**
   * Blackman and Vigna's `xoshiro128**`, version 1.0. Its period is about 2^128.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_SHI_RO_128_SS: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_SHI_RO_128_SS",
  );
  /**
   * Blackman and Vigna's `xoroshiro128+`. Its period is about 2^128.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_RO_SHI_RO_128_PLUS: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_RO_SHI_RO_128_PLUS",
  );
  /**
   * Blackman and Vigna's `xoroshiro128**`. Its period is about 2^128.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_RO_SHI_RO_128_SS: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_RO_SHI_RO_128_SS",
  );
  /**
   * Blackman and Vigna's `xoshiro256+`. Its period is about 2^256.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_SHI_RO_256_PLUS: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_SHI_RO_256_PLUS",
  );
  /**
   * Blackman and Vigna's `xoshiro256**`. Its period is about 2^256.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_SHI_RO_256_SS: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_SHI_RO_256_SS",
  );
  /**
   * Blackman and Vigna's `xoshiro512+`. Its period is about 2^512.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_SHI_RO_512_PLUS: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_SHI_RO_512_PLUS",
  );
  /**
   * Blackman and Vigna's `xoshiro512**`. Its period is about 2^512.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_SHI_RO_512_SS: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_SHI_RO_512_SS",
  );
  /**
   * O'Neill's PCG XSH-RR, with a stream chosen by the seed. Its period is about 2^64.
   * @see https://www.pcg-random.org/
   */
  static readonly PCG_XSH_RR_32: RandomSource = /* @__PURE__ */ new this("PCG_XSH_RR_32");
  /**
   * O'Neill's PCG XSH-RS, with a stream chosen by the seed. Its period is about 2^64.
   * @see https://www.pcg-random.org/
   */
  static readonly PCG_XSH_RS_32: RandomSource = /* @__PURE__ */ new this("PCG_XSH_RS_32");
  /**
   * O'Neill's PCG RXS-M-XS, with a stream chosen by the seed. Its period is about 2^64.
   * @see https://www.pcg-random.org/
   */
  static readonly PCG_RXS_M_XS_64: RandomSource = /* @__PURE__ */ new this("PCG_RXS_M_XS_64");
  /**
   * O'Neill's PCG XSH-RR, multiplicative. Its period is about 2^62.
   * @see https://www.pcg-random.org/
   */
  static readonly PCG_MCG_XSH_RR_32: RandomSource = /* @__PURE__ */ new this("PCG_MCG_XSH_RR_32");
  /**
   * O'Neill's PCG XSH-RS, multiplicative. Its period is about 2^62.
   * @see https://www.pcg-random.org/
   */
  static readonly PCG_MCG_XSH_RS_32: RandomSource = /* @__PURE__ */ new this("PCG_MCG_XSH_RS_32");
  /**
   * Widynski's Middle-Square Weyl Sequence. Its period is at least 2^64.
   * @see https://arxiv.org/abs/1704.00358v3
   */
  static readonly MSWS: RandomSource = /* @__PURE__ */ new this("MSWS");
  /**
   * Doty-Humphrey's 32-bit Small Fast Counting generator. Its period is at least 2^32.
   * @see https://pracrand.sourceforge.net/
   */
  static readonly SFC_32: RandomSource = /* @__PURE__ */ new this("SFC_32");
  /**
   * Doty-Humphrey's 64-bit Small Fast Counting generator. Its period is at least 2^64.
   * @see https://pracrand.sourceforge.net/
   */
  static readonly SFC_64: RandomSource = /* @__PURE__ */ new this("SFC_64");
  /**
   * Jenkins's 32-bit small fast generator. Its period is not proven.
   * @see https://burtleburtle.net/bob/rand/smallprng.html
   */
  static readonly JSF_32: RandomSource = /* @__PURE__ */ new this("JSF_32");
  /**
   * Jenkins's 64-bit small fast generator. Its period is not proven.
   * @see https://burtleburtle.net/bob/rand/smallprng.html
   */
  static readonly JSF_64: RandomSource = /* @__PURE__ */ new this("JSF_64");
  /**
   * Blackman and Vigna's `xoshiro128++`. Its period is about 2^128.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_SHI_RO_128_PP: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_SHI_RO_128_PP",
  );
  /**
   * Blackman and Vigna's `xoroshiro128++`. Its period is about 2^128.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_RO_SHI_RO_128_PP: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_RO_SHI_RO_128_PP",
  );
  /**
   * Blackman and Vigna's `xoshiro256++`, the default. Its period is about 2^256.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_SHI_RO_256_PP: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_SHI_RO_256_PP",
  );
  /**
   * Blackman and Vigna's `xoshiro512++`. Its period is about 2^512.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_SHI_RO_512_PP: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_SHI_RO_512_PP",
  );
  /**
   * Blackman and Vigna's `xoroshiro1024++`. Its period is about 2^1024.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_RO_SHI_RO_1024_PP: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_RO_SHI_RO_1024_PP",
  );
  /**
   * Blackman and Vigna's `xoroshiro1024*`. Its period is about 2^1024.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_RO_SHI_RO_1024_S: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_RO_SHI_RO_1024_S",
  );
  /**
   * Blackman and Vigna's `xoroshiro1024**`. Its period is about 2^1024.
   * @see https://xoshiro.di.unimi.it/
   */
  static readonly XO_RO_SHI_RO_1024_SS: RandomSource<LongJumpable> = /* @__PURE__ */ new this(
    "XO_RO_SHI_RO_1024_SS",
  );
  /**
   * O'Neill's PCG XSH-RR, with one stream. Its period is about 2^64.
   * @see https://www.pcg-random.org/
   */
  static readonly PCG_XSH_RR_32_OS: RandomSource = /* @__PURE__ */ new this("PCG_XSH_RR_32_OS");
  /**
   * O'Neill's PCG XSH-RS, with one stream. Its period is about 2^64.
   * @see https://www.pcg-random.org/
   */
  static readonly PCG_XSH_RS_32_OS: RandomSource = /* @__PURE__ */ new this("PCG_XSH_RS_32_OS");
  /**
   * O'Neill's PCG RXS-M-XS, with one stream. Its period is about 2^64.
   * @see https://www.pcg-random.org/
   */
  static readonly PCG_RXS_M_XS_64_OS: RandomSource = /* @__PURE__ */ new this("PCG_RXS_M_XS_64_OS");
  /**
   * Steele and Vigna's L64X128StarStar. Its period is about 2^192.
   * @see https://doi.org/10.1145/3485525
   */
  static readonly L64_X128_SS: RandomSource<LongJumpable & Splittable> = /* @__PURE__ */ new this(
    "L64_X128_SS",
  );
  /**
   * Steele and Vigna's L64X128Mix. Its period is about 2^192.
   * @see https://doi.org/10.1145/3485525
   */
  static readonly L64_X128_MIX: RandomSource<LongJumpable & Splittable> = /* @__PURE__ */ new this(
    "L64_X128_MIX",
  );
  /**
   * Steele and Vigna's L64X256Mix. Its period is about 2^320.
   * @see https://doi.org/10.1145/3485525
   */
  static readonly L64_X256_MIX: RandomSource<LongJumpable & Splittable> = /* @__PURE__ */ new this(
    "L64_X256_MIX",
  );
  /**
   * Steele and Vigna's L64X1024Mix. Its period is about 2^1088.
   * @see https://doi.org/10.1145/3485525
   */
  static readonly L64_X1024_MIX: RandomSource<LongJumpable & Splittable> = /* @__PURE__ */ new this(
    "L64_X1024_MIX",
  );
  /**
   * Steele and Vigna's L128X128Mix. Its period is about 2^256.
   * @see https://doi.org/10.1145/3485525
   */
  static readonly L128_X128_MIX: RandomSource<LongJumpable & Splittable> = /* @__PURE__ */ new this(
    "L128_X128_MIX",
  );
  /**
   * Steele and Vigna's L128X256Mix. Its period is about 2^384.
   * @see https://doi.org/10.1145/3485525
   */
  static readonly L128_X256_MIX: RandomSource<LongJumpable & Splittable> = /* @__PURE__ */ new this(
    "L128_X256_MIX",
  );
  /**
   * Steele and Vigna's L128X1024Mix. Its period is about 2^1152.
   * @see https://doi.org/10.1145/3485525
   */
  static readonly L128_X1024_MIX: RandomSource<LongJumpable & Splittable> =
    /* @__PURE__ */ new this("L128_X1024_MIX");
  /**
   * Steele and Vigna's L32X64Mix. Its period is about 2^96.
   * @see https://doi.org/10.1145/3485525
   */
  static readonly L32_X64_MIX: RandomSource<LongJumpable & Splittable> = /* @__PURE__ */ new this(
    "L32_X64_MIX",
  );
  /**
   * Salmon and others' counter-based Philox4x32-10. Its period is about 2^130.
   * @see https://doi.org/10.1145/2063384.2063405
   */
  static readonly PHILOX_4X32: RandomSource<ArbitrarilyJumpable> = /* @__PURE__ */ new this(
    "PHILOX_4X32",
  );
  /**
   * Salmon and others' counter-based Philox4x64-10. Its period is about 2^258.
   * @see https://doi.org/10.1145/2063384.2063405
   */
  static readonly PHILOX_4X64: RandomSource<ArbitrarilyJumpable> = /* @__PURE__ */ new this(
    "PHILOX_4X64",
  );

  /** The name, as in Java. */
  readonly name: string;
  readonly #algorithm: Algorithm;

  private constructor(name: string) {
    super("RandomSource");
    this.name = name;
    this.#algorithm = ALGORITHMS.find((algorithm) => algorithm.name === name)!;
  }

  /**
   * All the sources, in Java's order.
   *
   * @returns A new array of the 57 sources.
   */
  static values(): RandomSource<Restorable, number[]>[] {
    return Object.values(RandomSource).filter((field) => field instanceof RandomSource);
  }

  /**
   * The source of this name, in any letter case.
   *
   * @param name A name such as `"XO_SHI_RO_256_PP"`.
   * @returns The source.
   * @throws {RangeError} If no source has the name.
   */
  static named(name: string): RandomSource<Restorable, number[]> {
    requireString("name", name);
    const source = Reflect.get(RandomSource, name.toUpperCase());
    if (source instanceof RandomSource) return source;
    throw rangeError("source", "the name of a RandomSource, such as XO_SHI_RO_256_PP", name);
  }

  /**
   * The same as `source.create(seed, ...args)`.
   *
   * @param source The kind of generator.
   * @param seed Any seed.
   * @param args What the source takes after the seed.
   * @returns The generator.
   * @throws {TypeError} If the seed is of no known type, or the number of `args` is wrong.
   * @throws {RangeError} If the seed is out of range, or would leave the generator constant.
   */
  static create<R extends Restorable, Args extends number[]>(
    source: RandomSource<R, Args>,
    seed?: Seed,
    ...args: Args
  ): R & Forkable {
    if (!(source instanceof RandomSource)) throw typeError("source", "a RandomSource", source);
    return source.create(seed, ...args);
  }

  /**
   * The generator that was saved as this JSON, at the same position. The JSON decides what it can
   * do, so name that as `R` to use more than the common methods.
   *
   * @param json What `toJSON` gave, or the result of parsing its text.
   * @returns The generator.
   * @throws {TypeError} If `json` does not have the fields of a generator.
   * @throws {RangeError} If it is damaged, or of a newer version.
   */
  static fromJSON<R extends Restorable = Restorable>(json: GeneratorJSON): R & Forkable {
    const { source, args, state, stretch } = decodeGenerator(json);
    const rng: Restorable = createGenerator(RandomSource.named(source).#withArgs(args), 0, stretch);
    rng.restoreState(state);
    return rng as R & Forkable;
  }

  /**
   * A random 32-bit seed.
   *
   * @returns A signed integer from `crypto.getRandomValues`.
   */
  static createInt(): number {
    return entropy().nextInt();
  }

  /**
   * A random 64-bit seed.
   *
   * @returns A signed bigint from `crypto.getRandomValues`.
   */
  static createLong(): bigint {
    return entropy().nextLong();
  }

  /**
   * A random seed of `n` ints, up to 2^24, of which the first is not zero.
   *
   * @param n The length.
   * @returns The seed.
   * @throws {RangeError} If `n` is not an integer from 0 to 2^24.
   */
  static createIntArray(n: number): Int32Array {
    return createArray("int[]", n);
  }

  /**
   * A random seed of `n` longs, up to 2^24, of which the first is not zero.
   *
   * @param n The length.
   * @returns The seed.
   * @throws {RangeError} If `n` is not an integer from 0 to 2^24.
   */
  static createLongArray(n: number): BigInt64Array {
    return new BigInt64Array(createArray("long[]", n).buffer);
  }

  /**
   * Creates a generator. Without a seed it starts at random.
   *
   * @param seed Any seed. One of the native type is used as it is.
   * @param args The two subcycles of `TWO_CMRES_SELECT`. Other sources take none.
   * @returns The generator.
   * @throws {TypeError} If the seed is of no known type, or the number of `args` is wrong.
   * @throws {RangeError} If the seed is out of range, or would leave the generator constant.
   */
  create(seed?: Seed, ...args: Args): R & Forkable {
    const rng: Restorable = createGenerator(this.#withArgs(args), seed);
    return rng as R & Forkable;
  }

  #withArgs(args: readonly unknown[]): Algorithm {
    const algorithm = this.#algorithm, expected = algorithm.args?.length ?? 0;
    if (args.length !== expected) {
      throw new TypeError(
        `${this.name} takes ${expected || "no"} arguments after the seed: got ${args.length}`,
      );
    }
    return algorithm.withArgs?.(...args) ?? algorithm;
  }

  /**
   * Whether `seed` has the generator's own type, and so is used without conversion.
   *
   * @param seed Any value.
   * @returns False also for a value that is no seed.
   */
  isNativeSeed(seed: unknown): boolean {
    try {
      return readSeed(seed)[0] === this.#algorithm.seed.type;
    } catch {
      return false;
    }
  }

  /**
   * The bytes of a sound seed for this source: random, or drawn from `rng`.
   *
   * @param rng Where the bits come from; by default, `crypto.getRandomValues`.
   * @returns Bytes to pass to `create`.
   * @throws {TypeError} If `rng` is not a generator.
   */
  createSeed(rng?: UniformRandomProvider): Uint8Array {
    const native = this.#algorithm.seed;
    if (rng !== undefined) return bytesOf(createSeed(native, asProvider(rng)));
    const length = LONGEST_RANDOM_SEED * intsPerElement(native);
    return bytesOf(createSeed(native, entropy()).slice(0, length));
  }

  /**
   * Whether its generators have `jump`.
   *
   * @returns True if so, which narrows the type of the source.
   */
  isJumpable(): this is RandomSource<R & Jumpable, Args> {
    return this.#algorithm.jump !== undefined;
  }

  /**
   * Whether its generators have `longJump`.
   *
   * @returns True if so, which narrows the type of the source.
   */
  isLongJumpable(): this is RandomSource<R & LongJumpable, Args> {
    return this.#algorithm.longJump !== undefined;
  }

  /**
   * Whether its generators have `jump(distance)` and `jumpPowerOfTwo`.
   *
   * @returns True if so, which narrows the type of the source.
   */
  isArbitrarilyJumpable(): this is RandomSource<R & ArbitrarilyJumpable, Args> {
    return this.#algorithm.skip !== undefined;
  }

  /**
   * Whether its generators have `split`.
   *
   * @returns True if so, which narrows the type of the source.
   */
  isSplittable(): this is RandomSource<R & Splittable, Args> {
    return this.#algorithm.split !== undefined;
  }

  /**
   * The source as text.
   *
   * @returns The same as `name`.
   */
  override toString(): string {
    return this.name;
  }
}

function createArray(type: "int[]" | "long[]", n: number): Int32Array {
  const length = requireInteger("n", n, 0, LONGEST_RANDOM_ARRAY);
  return createSeed({ type, length, nonZero: [0, Math.min(length, 1)] }, entropy());
}
