import type { ByteArray, LongArray, NumberArray, RealArray } from "./arrays.ts";
import type { GeneratorJSON, RandomProviderState } from "./state.ts";

/**
 * A source of uniform random values. A range includes its origin and excludes its bound.
 *
 * A fill returns `out`. It gives the values, and leaves the state, that as many single calls would.
 * An iterator without a count is endless.
 *
 * @example
 * ```ts
 * import { createRng } from "@jumpstream/rng";
 *
 * const rng = createRng(42);
 * const die = rng.nextInt(1, 7);
 * const uniforms = rng.fillDoubles(new Float64Array(1000));
 * const dice = [...rng.ints(5, 1, 7)];
 * ```
 */
export interface UniformRandomProvider {
  /**
   * True or false, with equal chance.
   *
   * @returns The value.
   * @throws {TypeError} If it is given a chance, for which `createRandom(rng).chance(p)` is meant.
   */
  nextBoolean(): boolean;
  /**
   * Overwrites `length` bytes from index `start`; by default, all the rest.
   *
   * @param bytes The array to write to.
   * @param start The first index; by default, 0.
   * @param length How many bytes to write.
   * @throws {RangeError} If the part does not lie within the array.
   */
  nextBytes(bytes: ByteArray, start?: number, length?: number): void;

  /**
   * Any signed 32-bit integer, or one in [0, `bound`).
   *
   * @param bound The end of the range, which is left out.
   * @returns The value.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  nextInt(bound?: number): number;
  /**
   * An integer in [`origin`, `bound`), so `nextInt(1, 6)` never gives 6: a die is `nextInt(1, 7)`.
   * Limits beyond 32 bits draw as `nextLong` does.
   *
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns The value.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  nextInt(origin: number, bound: number): number;
  /**
   * Any signed 64-bit integer, or one in [0, `bound`).
   *
   * @param bound The end of the range, which is left out.
   * @returns The value.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  nextLong(bound?: bigint): bigint;
  /**
   * A 64-bit integer in [`origin`, `bound`).
   *
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns The value.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  nextLong(origin: bigint, bound: bigint): bigint;
  /**
   * A single-precision number with 24 random bits, in [0, 1) or [0, `bound`).
   *
   * @param bound The end of the range, which is left out.
   * @returns The value.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  nextFloat(bound?: number): number;
  /**
   * A single-precision number in [`origin`, `bound`), which are first rounded to that precision.
   *
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns The value.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  nextFloat(origin: number, bound: number): number;
  /**
   * A number with 53 random bits, in [0, 1) or [0, `bound`).
   *
   * @param bound The end of the range, which is left out.
   * @returns The value.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  nextDouble(bound?: number): number;
  /**
   * A number in [`origin`, `bound`).
   *
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns The value.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  nextDouble(origin: number, bound: number): number;

  /**
   * Fills `out` as `nextInt` would. Without a bound, a `Uint32Array` gets the same bits.
   *
   * @param out The array to fill.
   * @param bound The end of the range, which is left out.
   * @returns `out`.
   * @throws {TypeError} If `out` is of the wrong kind.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  fillInts<A extends NumberArray>(out: A, bound?: number): A;
  /**
   * Fills `out` with integers in [`origin`, `bound`). An array too narrow for them is refused.
   *
   * @param out The array to fill.
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns `out`.
   * @throws {TypeError} If `out` is of the wrong kind.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  fillInts<A extends NumberArray>(out: A, origin: number, bound: number): A;
  /**
   * Fills `out` as `nextLong` would. Without a bound, a `BigUint64Array` gets the same bits.
   *
   * @param out The array to fill.
   * @param bound The end of the range, which is left out.
   * @returns `out`.
   * @throws {TypeError} If `out` is of the wrong kind.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  fillLongs<A extends LongArray>(out: A, bound?: bigint): A;
  /**
   * Fills `out` with 64-bit integers in [`origin`, `bound`).
   *
   * @param out The array to fill.
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns `out`.
   * @throws {TypeError} If `out` is of the wrong kind.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  fillLongs<A extends LongArray>(out: A, origin: bigint, bound: bigint): A;
  /**
   * Fills `out` as `nextFloat` would.
   *
   * @param out The array to fill.
   * @param bound The end of the range, which is left out.
   * @returns `out`.
   * @throws {TypeError} If `out` is of the wrong kind.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  fillFloats<A extends RealArray>(out: A, bound?: number): A;
  /**
   * Fills `out` with single-precision numbers in [`origin`, `bound`).
   *
   * @param out The array to fill.
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns `out`.
   * @throws {TypeError} If `out` is of the wrong kind.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  fillFloats<A extends RealArray>(out: A, origin: number, bound: number): A;
  /**
   * Fills `out` as `nextDouble` would.
   *
   * @param out The array to fill.
   * @param bound The end of the range, which is left out.
   * @returns `out`.
   * @throws {TypeError} If `out` is of the wrong kind.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  fillDoubles<A extends Float64Array | number[]>(out: A, bound?: number): A;
  /**
   * Fills `out` with numbers in [`origin`, `bound`).
   *
   * @param out The array to fill.
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns `out`.
   * @throws {TypeError} If `out` is of the wrong kind.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  fillDoubles<A extends Float64Array | number[]>(out: A, origin: number, bound: number): A;

  /**
   * An iterator over `nextInt()`.
   *
   * @param count How many values it gives; by default, there is no end.
   * @returns The iterator.
   * @throws {RangeError} If `count` is negative or a fraction.
   */
  ints(count?: number): Generator<number, void>;
  /**
   * An endless iterator over `nextInt(origin, bound)`.
   *
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns The iterator.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  ints(origin: number, bound: number): Generator<number, void>;
  /**
   * An iterator over `nextInt(origin, bound)`.
   *
   * @param count How many values it gives.
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns The iterator.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  ints(count: number, origin: number, bound: number): Generator<number, void>;
  /**
   * An iterator over `nextLong()`.
   *
   * @param count How many values it gives; by default, there is no end.
   * @returns The iterator.
   * @throws {RangeError} If `count` is negative or a fraction.
   */
  longs(count?: number): Generator<bigint, void>;
  /**
   * An endless iterator over `nextLong(origin, bound)`.
   *
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns The iterator.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  longs(origin: bigint, bound: bigint): Generator<bigint, void>;
  /**
   * An iterator over `nextLong(origin, bound)`.
   *
   * @param count How many values it gives.
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns The iterator.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  longs(count: number, origin: bigint, bound: bigint): Generator<bigint, void>;
  /**
   * An iterator over `nextDouble()`.
   *
   * @param count How many values it gives; by default, there is no end.
   * @returns The iterator.
   * @throws {RangeError} If `count` is negative or a fraction.
   */
  doubles(count?: number): Generator<number, void>;
  /**
   * An endless iterator over `nextDouble(origin, bound)`.
   *
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns The iterator.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  doubles(origin: number, bound: number): Generator<number, void>;
  /**
   * An iterator over `nextDouble(origin, bound)`.
   *
   * @param count How many values it gives.
   * @param origin The least value.
   * @param bound The end of the range, which is left out.
   * @returns The iterator.
   * @throws {RangeError} If the range is empty, or a limit is not valid.
   */
  doubles(count: number, origin: number, bound: number): Generator<number, void>;

  /**
   * `nextDouble()` as a function, for libraries that take a replacement for `Math.random`.
   *
   * @returns A function that draws from this generator.
   */
  asFunction(): () => number;
}

/**
 * A generator whose position can be saved. Every `RandomSource` creates one.
 *
 * @example
 * ```ts
 * import { createRng } from "@jumpstream/rng";
 *
 * const rng = createRng(42);
 * const saved = rng.saveState();
 * const first = rng.nextDouble();
 * rng.restoreState(saved);
 * console.log(rng.nextDouble() === first); // true
 * ```
 */
export interface RestorableUniformRandomProvider extends UniformRandomProvider {
  /**
   * The current position, as the bytes that Commons RNG would save.
   *
   * @returns A state for `restoreState`.
   */
  saveState(): RandomProviderState;
  /**
   * Moves to a saved position. A state that is refused leaves the generator as it was.
   *
   * @param state What `saveState` gave, also after `structuredClone` or JSON.
   * @throws {TypeError} If it is not a saved state.
   * @throws {RangeError} If it has the wrong length, or is damaged.
   */
  restoreState(state: RandomProviderState): void;
  /**
   * A second generator at the same position, which owns the same stretch of the period.
   *
   * @returns A generator that will give the same numbers as this one.
   */
  copy(): this;
  /**
   * The source and position, for `RandomSource.fromJSON`. `JSON.stringify` calls this.
   *
   * @returns Plain data, which every later release opens.
   */
  toJSON(): GeneratorJSON;
}

/**
 * One part of the name of a fork. `1` equals `1n`, and differs from `"1"`.
 *
 * @example
 * ```ts
 * import { createRng, type ForkKey } from "@jumpstream/rng";
 *
 * const path: ForkKey[] = ["cell", 3, 4];
 * console.log(createRng(42).fork(...path).nextDouble());
 * ```
 */
export type ForkKey = string | number | bigint;

/**
 * A generator that gives child streams by name. Every built-in generator does.
 *
 * @example
 * ```ts
 * import { createRng } from "@jumpstream/rng";
 *
 * const world = createRng(42);
 * const heightAt = (x: number, y: number) => world.fork("cell", x, y).nextDouble();
 * console.log(heightAt(3, 4) === heightAt(3, 4)); // true
 * ```
 */
export interface Forkable {
  /**
   * A new generator of the same source, seeded by a hash of this one's state and the keys. This
   * generator does not move, so until it does, the same keys give the same stream.
   *
   * @param keys One or more strings, finite numbers or bigints.
   * @returns The child, which may be forked, jumped or handed to a pool in its turn.
   * @throws {TypeError} If there is no key, or one of another type.
   * @throws {RangeError} If a number is not finite.
   */
  fork(...keys: ForkKey[]): this;
}

/**
 * A generator that can skip a long, fixed distance, which cuts its sequence into streams that do
 * not overlap.
 *
 * @example
 * ```ts
 * import { createRng } from "@jumpstream/rng";
 *
 * const [arrivals, service] = createRng(42).jumps(2);
 * console.log(arrivals.nextDouble(), service.nextDouble());
 * ```
 */
export interface JumpableUniformRandomProvider extends RestorableUniformRandomProvider {
  /**
   * Returns a copy of this generator, then moves this one a jump ahead. Do not jump the copy, which
   * would land on the same numbers: fork it.
   *
   * @returns The copy, which owns the stretch up to where this generator lands.
   * @throws {TypeError} If this is a task's `rng`, and would leave its stream.
   */
  jump(): this;
  /**
   * An iterator over `jump()`.
   *
   * @param count How many generators it gives; by default, there is no end.
   * @returns The iterator.
   * @throws {RangeError} If `count` is negative or a fraction.
   */
  jumps(count?: number): Generator<this, void>;
}

/**
 * A generator with a second, longer jump, which has room for many ordinary ones.
 *
 * @example
 * ```ts
 * import { createRng } from "@jumpstream/rng";
 *
 * const machine = createRng(42).longJump();
 * const threads = [...machine.jumps(8)];
 * ```
 */
export interface LongJumpableUniformRandomProvider extends JumpableUniformRandomProvider {
  /**
   * Returns a copy of this generator, then moves this one a long jump ahead.
   *
   * @returns The copy, which owns the stretch up to where this generator lands.
   * @throws {TypeError} If this is a task's `rng`, and would leave its stream.
   */
  longJump(): this;
  /**
   * An iterator over `longJump()`.
   *
   * @param count How many generators it gives; by default, there is no end.
   * @returns The iterator.
   * @throws {RangeError} If `count` is negative or a fraction.
   */
  longJumps(count?: number): Generator<this, void>;
}

/**
 * A generator that can skip any number of words below its period.
 *
 * @example
 * ```ts
 * import { RandomSource } from "@jumpstream/rng";
 *
 * const rng = RandomSource.PHILOX_4X64.create(42);
 * rng.jump(1e15);
 * rng.jumpPowerOfTwo(100);
 * ```
 */
export interface ArbitrarilyJumpableUniformRandomProvider
  extends LongJumpableUniformRandomProvider {
  /**
   * Returns a copy of this generator, then moves this one `distance` words, or a jump, ahead.
   *
   * @param distance A number of words, which is rounded down; by default, a jump.
   * @returns The copy, which owns the stretch up to where this generator lands.
   * @throws {TypeError} If this is a task's `rng`, and would leave its stream.
   * @throws {RangeError} If the distance is negative, or not below the period.
   */
  jump(distance?: number): this;
  /**
   * Returns a copy of this generator, then moves this one 2^`logDistance` words ahead.
   *
   * @param logDistance The power of two.
   * @returns The copy, which owns the stretch up to where this generator lands.
   * @throws {TypeError} If this is a task's `rng`, and would leave its stream.
   * @throws {RangeError} If the distance is not below the period.
   */
  jumpPowerOfTwo(logDistance: number): this;
  /**
   * An iterator over `jump(distance)`.
   *
   * @param count How many generators it gives; by default, there is no end.
   * @param distance A number of words, which is rounded down; by default, a jump.
   * @returns The iterator.
   * @throws {RangeError} If `count` is negative or a fraction, or the distance is negative or not
   * below the period.
   */
  jumps(count?: number, distance?: number): Generator<this, void>;
}

/**
 * A generator that can create others, which are statistically independent of it.
 *
 * @example
 * ```ts
 * import { RandomSource } from "@jumpstream/rng";
 *
 * const parent = RandomSource.L64_X128_MIX.create(42);
 * const child = parent.split();
 * ```
 */
export interface SplittableUniformRandomProvider extends RestorableUniformRandomProvider {
  /**
   * A new generator of this kind, seeded from `source`; by default, from this generator.
   *
   * @param source The generator that the seeds are drawn from; by default, this one.
   * @returns The new generator.
   * @throws {TypeError} If `source` is not a generator.
   */
  split(source?: UniformRandomProvider): this;
  /**
   * An iterator over new generators, each on a sequence of its own.
   *
   * @param count How many generators it gives; by default, there is no end.
   * @param source The generator that the seeds are drawn from; by default, this one.
   * @returns The iterator.
   * @throws {TypeError} If `source` is not a generator.
   * @throws {RangeError} If `count` is negative or a fraction.
   */
  splits(count?: number, source?: UniformRandomProvider): Generator<this, void>;
}
