import { requireNumber } from "../../../core/checks.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { log1p } from "../../../core/math.ts";
import { toInt } from "../../../core/numbers.ts";
import { Exponential } from "../continuous/ziggurat.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";
import { TAIL } from "../../methods/tail.ts";

/**
 * The number of failures before the first success, as the whole part of an exponential deviate.
 * As in Java, a value past 2^31 - 1 is given as 2^31 - 1.
 *
 * @example
 * ```ts
 * import { createRng, GeometricSampler } from "@jumpstream/rng";
 *
 * const rollsBeforeSix = GeometricSampler.of(createRng(42), 1 / 6);
 * console.log(rollsBeforeSix.sample());
 * ```
 */
export class GeometricSampler extends DiscreteBase {
  readonly #exponential: Exponential;
  /** The mean of the deviate: 0 if success is certain. */
  readonly #scale: number = 0;

  private constructor(rng: UniformRandomProvider, p: number) {
    super(rng, p);
    this.#exponential = Exponential.of(rng);
    requireNumber("probabilityOfSuccess", p, "above 0 and at most 1", (x) => x > 0 && x <= 1);
    this.#scale = Math.min(-1 / log1p(-p), Number.MAX_VALUE);
  }

  /**
   * A sampler of the failures that come before a success.
   *
   * @param rng The generator to draw from.
   * @param probabilityOfSuccess The chance in each trial: above 0 and at most 1.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, probabilityOfSuccess: number): GeometricSampler {
    return new GeometricSampler(rng, probabilityOfSuccess);
  }

  /**
   * Draws one value.
   *
   * @returns A count, from 0 to 2^31 - 1.
   */
  sample(): number {
    return this.#scale === 0 ? 0 : toInt(this.#exponential.sample() * this.#scale);
  }

  /** @internal */
  protected support(): Support {
    return [0, toInt(TAIL * this.#scale)];
  }
}
