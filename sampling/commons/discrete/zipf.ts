import { requireInteger, requireNonNegative } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, expm1, log, log1p } from "../../../core/math.ts";
import { INT_MAX, toInt } from "../../../core/numbers.ts";
import type { Provider } from "../../../core/provider.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";

// (e^t - 1) / t and ln(1 + t) / t, by their series near 0.
const expm1Ratio = (t: number) => Math.abs(t) > 1e-8 ? expm1(t) / t : 1 + t / 2 * (1 + t / 3);
const log1pRatio = (t: number) => Math.abs(t) > 1e-8 ? log1p(t) / t : 1 - t * (1 / 2 - t / 3);

/**
 * Ranks k from 1 to n, with probabilities in proportion to 1 / k^exponent, in constant time and
 * memory: Hörmann and Derflinger, "Rejection-Inversion to Generate Variates from Monotone Discrete
 * Distributions", ACM TOMACS 6(3), 1996.
 *
 * @example
 * ```ts
 * import { createRng, RejectionInversionZipfSampler } from "@jumpstream/rng";
 *
 * const wordRank = RejectionInversionZipfSampler.of(createRng(42), 50_000, 1.07);
 * console.log(wordRank.sample());
 * ```
 */
export class RejectionInversionZipfSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #n: number = 0;
  readonly #exponent: number = 0;
  /** The values of H between which a point is drawn. */
  readonly #bottom: number = 0;
  readonly #top: number = 0;
  /** A point no further than this below its rank is accepted untested. */
  readonly #squeeze: number = 0;

  private constructor(rng: UniformRandomProvider, numberOfElements: number, exponent: number) {
    super(rng, numberOfElements, exponent);
    this.#rng = asProvider(rng);
    this.#n = requireInteger("numberOfElements", numberOfElements, 1, INT_MAX);
    this.#exponent = requireNonNegative("exponent", exponent);
    this.#bottom = this.#leastAccepted(1);
    this.#top = this.#H(numberOfElements + 0.5);
    this.#squeeze = 2 - this.#inverseH(this.#leastAccepted(2));
  }

  /** Creates the sampler, for 1 to 2^31 - 1 elements and a finite exponent of at least 0. */
  static of(
    rng: UniformRandomProvider,
    numberOfElements: number,
    exponent: number,
  ): RejectionInversionZipfSampler {
    return new RejectionInversionZipfSampler(rng, numberOfElements, exponent);
  }

  /** Draws one value. */
  sample(): number {
    const n = this.#n;
    if (this.#exponent === 0) return n === 1 ? 1 : 1 + this.#rng.intBelow(n);
    for (;;) {
      const u = this.#top + this.#rng.nextDouble() * (this.#bottom - this.#top);
      const x = this.#inverseH(u), k = Math.min(Math.max(toInt(x + 0.5), 1), n);
      if (k - x <= this.#squeeze || u >= this.#leastAccepted(k)) return k;
    }
  }

  /** Of the values of H that round to rank k, the top 1 / k^exponent are accepted. */
  #leastAccepted(k: number): number {
    return this.#H(k + 0.5) - exp(-this.#exponent * log(k));
  }

  /** The integral of 1 / t^exponent from 1 to x, in a form that holds at exponent 1 too. */
  #H(x: number): number {
    const logX = log(x);
    return expm1Ratio((1 - this.#exponent) * logX) * logX;
  }

  #inverseH(u: number): number {
    // Rounding can take the product below -1.
    return exp(log1pRatio(Math.max(u * (1 - this.#exponent), -1)) * u);
  }

  /** @internal */
  protected support(): Support {
    return [1, this.#n];
  }
}
