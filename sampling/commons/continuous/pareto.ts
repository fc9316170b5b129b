import { requireNumber, requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, log, pow } from "../../../core/math.ts";
import type { Provider } from "../../../core/provider.ts";
import { nextUnit } from "../../methods/bits.ts";
import { saturate } from "../../methods/reals.ts";
import { ContinuousBase, type Support } from "../../numeric.ts";

/**
 * The Pareto distribution, whose least value is `scale`.
 *
 * @example
 * ```ts
 * import { createRng, InverseTransformParetoSampler } from "@jumpstream/rng";
 *
 * console.log(InverseTransformParetoSampler.of(createRng(42), 2, 3).sample());
 * ```
 */
export class InverseTransformParetoSampler extends ContinuousBase {
  readonly #rng: Provider;
  readonly #scale: number = 0;
  readonly #inverseShape: number = 0;
  /** Moves the uniform from [0, 1) to (0, 1] for a light tail, where 0 would be far out of line. */
  readonly #offset: number = 0;

  private constructor(rng: UniformRandomProvider, scale: number, shape: number) {
    super(rng, scale, shape);
    this.#rng = asProvider(rng);
    this.#scale = requirePositive("scale", scale);
    this.#inverseShape = 1 / requireNumber("shape", shape, "above 0", (x) => x > 0);
    this.#offset = shape >= 1 ? 2 ** -53 : 0;
  }

  /**
   * A sampler of Pareto deviates, each from one uniform deviate.
   *
   * @param rng The generator to draw from.
   * @param scale The least value: finite and above 0.
   * @param shape The index of the tail: above 0. If it is infinite, every value is `scale`.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(
    rng: UniformRandomProvider,
    scale: number,
    shape: number,
  ): InverseTransformParetoSampler {
    return new InverseTransformParetoSampler(rng, scale, shape);
  }

  /**
   * Draws one value.
   *
   * @returns A finite number, at least `scale`.
   */
  sample(): number {
    const u = nextUnit(this.#rng) + this.#offset, x = this.#scale / pow(u, this.#inverseShape);
    // With a small scale, the power can underflow though the quotient is in range.
    return x < Infinity ? x : saturate(exp(log(this.#scale) - log(u) * this.#inverseShape));
  }

  /** @internal */
  protected override support(): Support {
    return [this.#scale, Infinity];
  }
}
