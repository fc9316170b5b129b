import { requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, log, log1p } from "../../../core/math.ts";
import type { Provider } from "../../../core/provider.ts";
import { drawOf, type Write } from "../../kernels/method.ts";
import { saturate } from "../../methods/reals.ts";
import { concentrations, SHARES } from "../../methods/shares.ts";
import { ContinuousBase } from "../../numeric.ts";

const LN_4 = 2 * Math.LN2;
const ONE_PLUS_LN_5 = 2.6094379124341005;

/** Below this range Cheng's exponents overflow, and above it rounding decides his tests. */
function suitsCheng(shape: number): boolean {
  return shape >= 1e-300 && shape <= 1e12;
}

function logit(u: number): number {
  return log(u) - log1p(-u);
}

/** Both algorithms draw a `w` for which w / (b + w) is beta with shapes `a` and `b`. */
function toBeta(w: number, b: number, alphaIsA: boolean): number {
  const finite = saturate(w);
  return (alphaIsA ? finite : b) / (b + finite);
}

/**
 * The beta distribution: Cheng, "Generating Beta Variates with Nonintegral Shape Parameters", 1978.
 *
 * @example
 * ```ts
 * import { ChengBetaSampler, createRng } from "@jumpstream/rng";
 *
 * console.log(ChengBetaSampler.of(createRng(42), 2, 5).sample());
 * ```
 */
export abstract class ChengBetaSampler extends ContinuousBase {
  /** @internal */
  constructor(rng: UniformRandomProvider, alpha: number, beta: number) {
    super(rng, requirePositive("alpha", alpha), requirePositive("beta", beta));
  }

  /**
   * A sampler of beta deviates, between 0 and 1. With a shape below 1e-300 or above 1e12, it takes
   * a ratio of gammas.
   *
   * @param rng The generator to draw from.
   * @param alpha The first shape: finite and above 0.
   * @param beta The second shape: finite and above 0.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, alpha: number, beta: number): ChengBetaSampler {
    if (!suitsCheng(alpha) || !suitsCheng(beta)) return new BetaByGammas(rng, alpha, beta);
    return new (alpha > 1 && beta > 1 ? ChengBB : ChengBC)(rng, alpha, beta);
  }
}

/** For shapes that are both above 1. `a` is the smaller. */
export class ChengBB extends ChengBetaSampler {
  readonly #rng: Provider;
  readonly #a: number = 0;
  readonly #b: number = 0;
  readonly #alphaIsA: boolean;
  readonly #logSum: number = 0;
  readonly #spread: number = 0;
  readonly #gamma: number = 0;

  constructor(rng: UniformRandomProvider, alpha: number, beta: number) {
    super(rng, alpha, beta);
    this.#rng = asProvider(rng);
    const a = this.#a = Math.min(alpha, beta), b = this.#b = Math.max(alpha, beta);
    this.#alphaIsA = alpha <= beta;
    this.#logSum = log(a + b);
    this.#spread = Math.sqrt((a + b - 2) / (2 * a * b - (a + b)));
    this.#gamma = a + 1 / this.#spread;
  }

  sample(): number {
    const a = this.#a, b = this.#b;
    for (;;) {
      const u1 = this.#rng.nextDouble(), z = u1 * u1 * this.#rng.nextDouble();
      const v = this.#spread * logit(u1), w = a * exp(v);
      const r = this.#gamma * v - LN_4, s = a + r - w;
      if (s + ONE_PLUS_LN_5 < 5 * z) {
        const t = log(z);
        if (s < t && r + (a + b) * (this.#logSum - log(b + w)) < t) continue;
      }
      return toBeta(w, b, this.#alphaIsA);
    }
  }
}

/** For a shape of at most 1, which is `b`. `a` is the larger. */
export class ChengBC extends ChengBetaSampler {
  readonly #rng: Provider;
  readonly #a: number = 0;
  readonly #b: number = 0;
  readonly #alphaIsA: boolean;
  readonly #logSum: number = 0;
  readonly #spread: number = 0;
  readonly #k1: number = 0;
  readonly #k2: number = 0;

  constructor(rng: UniformRandomProvider, alpha: number, beta: number) {
    super(rng, alpha, beta);
    this.#rng = asProvider(rng);
    const a = this.#a = Math.max(alpha, beta), b = this.#b = Math.min(alpha, beta);
    this.#alphaIsA = alpha > beta;
    this.#logSum = log(a + b);
    this.#spread = 1 / b;
    const delta = 1 + a - b;
    this.#k1 = delta * (1 / 72 + 3 / 72 * b) / (a * this.#spread - 7 / 9);
    this.#k2 = 0.25 + (0.5 + 0.25 / delta) * b;
  }

  sample(): number {
    const a = this.#a, b = this.#b;
    for (;;) {
      const u1 = this.#rng.nextDouble(), u2 = this.#rng.nextDouble(), y = u1 * u2, z = u1 * y;
      const isSure = u1 >= 0.5 && z <= 0.25;
      if (!isSure && (u1 < 0.5 ? 0.25 * u2 + z - y >= this.#k1 : z >= this.#k2)) continue;
      const v = this.#spread * logit(u1), w = a * exp(v);
      if (isSure || (a + b) * (this.#logSum - log(b + w) + v) - LN_4 >= log(z)) {
        return toBeta(w, b, this.#alphaIsA);
      }
    }
  }
}

export class BetaByGammas extends ChengBetaSampler {
  readonly #write: Write;
  readonly #shares = [0, 0];

  constructor(rng: UniformRandomProvider, alpha: number, beta: number) {
    super(rng, alpha, beta);
    this.#write = drawOf(
      SHARES.prepare(asProvider(rng), concentrations(Float64Array.of(alpha, beta))),
    );
  }

  sample(): number {
    this.#write(this.#shares, 0);
    return this.#shares[0];
  }
}
