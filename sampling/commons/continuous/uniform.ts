import { holdsDoubles, type RealArray } from "../../../core/arrays.ts";
import { rangeError, requireBoolean, requireFinite } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { nextDown } from "../../../core/numbers.ts";
import type { Provider } from "../../../core/provider.ts";
import { nextOpenUnit } from "../../methods/bits.ts";
import { clamp } from "../../methods/reals.ts";
import { ContinuousBase, type Support } from "../../numeric.ts";

/**
 * The uniform distribution between two bounds, which may be given in either order.
 *
 * @example
 * ```ts
 * import { ContinuousUniformSampler, createRng } from "@jumpstream/rng";
 *
 * const angle = ContinuousUniformSampler.of(createRng(42), -Math.PI, Math.PI);
 * const neverZero = ContinuousUniformSampler.of(createRng(42), 0, 1, true);
 * console.log(angle.sample(), neverZero.sample());
 * ```
 */
export class ContinuousUniformSampler extends ContinuousBase {
  readonly #rng: Provider;
  readonly #lo: number = 0;
  readonly #hi: number = 0;
  readonly #min: number = 0;
  readonly #max: number = 0;
  readonly #isOpen: boolean;

  private constructor(rng: UniformRandomProvider, lo: number, hi: number, excludeBounds: boolean) {
    super(rng, lo, hi, excludeBounds);
    this.#rng = asProvider(rng);
    this.#lo = requireFinite("lo", lo);
    this.#hi = requireFinite("hi", hi);
    this.#min = Math.min(lo, hi);
    this.#max = Math.max(lo, hi);
    this.#isOpen = requireBoolean("excludeBounds", excludeBounds);
    if (excludeBounds && !hasInterior(this.#min, this.#max)) {
      throw rangeError("hi", `far enough from lo (${lo}) to leave a number between them`, hi);
    }
  }

  /**
   * A sampler of real numbers that are spread evenly between `lo` and `hi`.
   *
   * @param rng The generator to draw from.
   * @param lo One bound: any finite number.
   * @param hi The other bound: any finite number.
   * @param excludeBounds Whether the sampler must give neither `lo` nor `hi`.
   * @returns The sampler.
   * @throws {RangeError} If a bound is not finite, or if the bounds are excluded and no number lies
   * between them.
   */
  static of(
    rng: UniformRandomProvider,
    lo: number,
    hi: number,
    excludeBounds = false,
  ): ContinuousUniformSampler {
    return new ContinuousUniformSampler(rng, lo, hi, excludeBounds);
  }

  /**
   * Draws one value.
   *
   * @returns A number between the bounds.
   */
  sample(): number {
    if (!this.#isOpen) return this.#scale(this.#rng.nextDouble());
    if (this.#lo === 0 && this.#hi === 1) return nextOpenUnit(this.#rng);
    for (;;) {
      const x = this.#scale(this.#rng.nextDouble());
      if (x !== this.#min && x !== this.#max) return x;
    }
  }

  /** @internal */
  protected override fillChecked(out: RealArray): void {
    if (this.#isOpen || !holdsDoubles(out)) return super.fillChecked(out);
    this.#rng.fillDoubles(out);
    for (let i = 0; i < out.length; i++) out[i] = this.#scale(out[i]);
  }

  /** The width could overflow, so this weighs the bounds. Rounding can overshoot either. */
  #scale(u: number): number {
    return clamp(u * this.#hi + (1 - u) * this.#lo, this.#min, this.#max);
  }

  /** @internal */
  protected override support(): Support {
    return this.#isOpen ? [-nextDown(-this.#min), nextDown(this.#max)] : [this.#min, this.#max];
  }
}

/** Zero alone does not count: the weighted sum of its neighbours all but never rounds to it. */
function hasInterior(min: number, max: number): boolean {
  return nextDown(max) > min && !(min === -Number.MIN_VALUE && max === Number.MIN_VALUE);
}
