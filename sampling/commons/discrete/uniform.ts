import type { NumberArray } from "../../../core/arrays.ts";
import { boundedInts } from "../../../core/batches.ts";
import { requireInteger, requireLong } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { INT_MAX, INT_MIN } from "../../../core/numbers.ts";
import type { Provider } from "../../../core/provider.ts";
import { DiscreteBase, LongBase, type Support } from "../../numeric.ts";

const TWO_TO_63 = 2n ** 63n;

/**
 * Equally likely 32-bit integers, by Lemire, "Fast Random Integer Generation in an Interval",
 * ACM TOMACS 29(1), 2019.
 *
 * @example
 * ```ts
 * import { createRng, DiscreteUniformSampler } from "@jumpstream/rng";
 *
 * const die = DiscreteUniformSampler.of(createRng(42), 1, 6);
 * console.log(die.sample(), die.fill(new Uint8Array(10)));
 * ```
 */
export class DiscreteUniformSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #lower: number = 0;
  readonly #upper: number = 0;
  /** The number of values, or 0 if there is only one, or more than half of all ints. */
  readonly #size: number = 0;

  private constructor(rng: UniformRandomProvider, lower: number, upper: number) {
    super(rng, lower, upper);
    this.#rng = asProvider(rng);
    this.#lower = requireInteger("lower", lower, INT_MIN, INT_MAX);
    this.#upper = requireInteger("upper", upper, lower, INT_MAX);
    this.#size = lower < upper && upper - lower <= INT_MAX ? upper - lower + 1 : 0;
  }

  /**
   * A sampler of the integers from `lower` to `upper`, both included.
   *
   * @param rng The generator to draw from.
   * @param lower The least value: an integer, at least -2^31.
   * @param upper The greatest value: an integer from `lower` to 2^31 - 1.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, lower: number, upper: number): DiscreteUniformSampler {
    return new DiscreteUniformSampler(rng, lower, upper);
  }

  /**
   * Draws one value.
   *
   * @returns An integer from `lower` to `upper`.
   */
  sample(): number {
    const lower = this.#lower;
    if (this.#size !== 0) return lower + this.#rng.intBelow(this.#size);
    if (lower === this.#upper) return lower;
    for (;;) {
      const x = this.#rng.nextInt();
      if (x >= lower && x <= this.#upper) return x;
    }
  }

  /** @internal */
  protected support(): Support {
    return [this.#lower, this.#upper];
  }

  /** @internal */
  protected override fillChecked(out: NumberArray): void {
    if (this.#size === 0) return super.fillChecked(out);
    this.#rng.fillFromInts(out, boundedInts(this.#lower, this.#size), () => this.sample());
  }
}

/**
 * Equally likely 64-bit integers.
 *
 * @example
 * ```ts
 * import { createRng, UniformLongSampler } from "@jumpstream/rng";
 *
 * const id = UniformLongSampler.of(createRng(42), 1n, 10n ** 18n);
 * console.log(id.sample());
 * ```
 */
export class UniformLongSampler extends LongBase {
  readonly #rng: Provider;
  readonly #lower: bigint;
  readonly #upper: bigint;
  readonly #size: bigint;
  /** How often the size goes into 2^63. */
  readonly #runs: bigint;
  /** The end of the last whole run. */
  readonly #limit: bigint;

  private constructor(rng: UniformRandomProvider, lower: bigint, upper: bigint) {
    super(rng, lower, upper);
    this.#rng = asProvider(rng);
    this.#lower = requireLong("lower", lower);
    this.#upper = requireLong("upper", upper, lower);
    this.#size = upper - lower + 1n;
    this.#runs = TWO_TO_63 / this.#size;
    this.#limit = this.#runs * this.#size;
  }

  /**
   * A sampler of the bigints from `lower` to `upper`, both included.
   *
   * @param rng The generator to draw from.
   * @param lower The least value: at least -2^63.
   * @param upper The greatest value, from `lower` to 2^63 - 1.
   * @returns The sampler.
   * @throws {TypeError} If a bound is not a bigint.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, lower: bigint, upper: bigint): UniformLongSampler {
    return new UniformLongSampler(rng, lower, upper);
  }

  /**
   * Draws one value.
   *
   * @returns A bigint from `lower` to `upper`.
   */
  sample(): bigint {
    const lower = this.#lower;
    if (this.#size === 1n) return lower;
    for (;;) {
      const x = this.#rng.nextLong();
      if (this.#runs === 0n) {
        if (x >= lower && x <= this.#upper) return x;
      } else {
        const bits = BigInt.asUintN(63, x >> 1n);
        // A size that is a power of two takes the top bits, which are a generator's best.
        if (this.#limit === TWO_TO_63) return lower + bits / this.#runs;
        if (bits < this.#limit) return lower + bits % this.#size;
      }
    }
  }

  /** @internal */
  protected support(): Support<bigint> {
    return [this.#lower, this.#upper];
  }
}
