import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, log } from "../../../core/math.ts";
import type { Provider } from "../../../core/provider.ts";
import { nextNonZeroUnit } from "../../methods/bits.ts";
import { ContinuousBase } from "../../numeric.ts";

const LAYERS = 256;
/** Where the tail starts, and the area of each layer. */
const R = 3.6541528853610088, V = 0.00492867323399;

// Layer 0 is the base with the tail, and layer 1 the top. A long below K[i] in magnitude is under
// the curve, W[i] scales a long to the layer's width, and F[i] is the density at that width.
const K = /* @__PURE__ */ new Float64Array(LAYERS);
const W = /* @__PURE__ */ new Float64Array(LAYERS);
const F = /* @__PURE__ */ new Float64Array(LAYERS);

function density(x: number): number {
  return exp(-0.5 * x * x);
}

function buildLayers(): void {
  let wider = V / density(R), x = R;
  W[0] = wider * 2 ** -63;
  F[0] = 1;
  for (let i = LAYERS - 1; i > 0; i--) {
    K[(i + 1) % LAYERS] = x / wider * 2 ** 63;
    W[i] = x * 2 ** -63;
    F[i] = density(x);
    wider = x;
    x = Math.sqrt(-2 * log(V / x + F[i]));
  }
}

/**
 * The standard normal distribution: Marsaglia and Tsang, "The Ziggurat Method for Generating Random
 * Variables", 2000.
 *
 * @example
 * ```ts
 * import { createRng, ZigguratNormalizedGaussianSampler } from "@jumpstream/rng";
 *
 * console.log(ZigguratNormalizedGaussianSampler.of(createRng(42)).sample());
 * ```
 */
export class ZigguratNormalizedGaussianSampler extends ContinuousBase {
  readonly #rng: Provider;

  private constructor(rng: UniformRandomProvider) {
    super(rng);
    this.#rng = asProvider(rng);
    if (F[0] === 0) buildLayers();
  }

  /**
   * A sampler with mean 0 and standard deviation 1, by the original ziggurat.
   * `ZigguratSampler.NormalizedGaussian` is the modified one.
   *
   * @param rng The generator to draw from.
   * @returns The sampler.
   * @throws {TypeError} If `rng` is not a generator.
   */
  static of(rng: UniformRandomProvider): ZigguratNormalizedGaussianSampler {
    return new ZigguratNormalizedGaussianSampler(rng);
  }

  /**
   * Draws one value.
   *
   * @returns A standard normal deviate.
   */
  sample(): number {
    const rng = this.#rng;
    for (;;) {
      const low = rng.nextLow(), i = low & (LAYERS - 1);
      const long = rng.high * 2 ** 32 + (low >>> 0), x = long * W[i];
      if (Math.abs(long) < K[i]) return x;
      if (i === 0) return Math.sign(long) * this.#tail();
      if (F[i] + rng.nextDouble() * (F[i - 1] - F[i]) < density(x)) return x;
    }
  }

  #tail(): number {
    for (;;) {
      const y = -log(nextNonZeroUnit(this.#rng)), x = -log(nextNonZeroUnit(this.#rng)) * (1 / R);
      if (2 * y >= x * x) return R + x;
    }
  }
}
