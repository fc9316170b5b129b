/**
 * A ziggurat, which spares 98 draws in 100 the logarithm of an inversion: Marsaglia and Tsang, "The
 * Ziggurat Method for Generating Random Variables", Journal of Statistical Software 5(8), 2000.
 */

import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, log } from "../../../core/math.ts";
import type { Provider } from "../../../core/provider.ts";
import { nextOpenUnit, saturate } from "../../methods/reals.ts";
import type { ContinuousSampler } from "../../interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { locationAndScale } from "./options.ts";

const LAYERS = 256;
/** Where the tail starts if layers of equal area are to end at the peak. */
const TAIL = 8.479455643668246;

/** Layer i is X[i] wide, from height Y[i] to Y[i + 1]. The lowest is widened to hold the tail. */
const X = /* @__PURE__ */ new Float64Array(LAYERS + 1);
const Y = /* @__PURE__ */ new Float64Array(LAYERS + 1);

function density(x: number): number {
  const odds = exp(x);
  return odds / ((1 + odds) * (1 + odds));
}

function tailArea(): number {
  return 1 / (1 + exp(TAIL));
}

function buildLayers(): void {
  X[1] = TAIL;
  Y[1] = density(TAIL);
  const area = X[1] * Y[1] + tailArea();
  X[0] = area / Y[1];
  for (let i = 2; i < LAYERS; i++) {
    Y[i] = Y[i - 1] + area / X[i - 1];
    X[i] = 2 * log((0.5 + Math.sqrt(0.25 - Y[i])) / Math.sqrt(Y[i]));
  }
  Y[LAYERS] = density(0);
}

export class Logistic extends ContinuousBase {
  readonly #rng: Provider;
  readonly #location: number = 0;
  readonly #scale: number = 0;

  constructor(rng: UniformRandomProvider, location: number, scale: number) {
    super(rng, location, scale);
    this.#rng = asProvider(rng);
    this.#location = location;
    this.#scale = scale;
    if (X[0] === 0) buildLayers();
  }

  sample(): number {
    return saturate(this.#location + this.#scale * this.#sampleStandard());
  }

  #sampleStandard(): number {
    const rng = this.#rng;
    for (;;) {
      const low = rng.nextLow(), layer = low & (LAYERS - 1);
      const x = X[layer] * (rng.high * 2 ** -31 + (low >>> 10) * 2 ** -53);
      if (Math.abs(x) < X[layer + 1]) return x;
      const u = nextOpenUnit(rng);
      if (layer === 0) return Math.sign(x) * log(1 / (u * tailArea()) - 1);
      if (Y[layer] + u * (Y[layer + 1] - Y[layer]) < density(x)) return x;
    }
  }
}

/**
 * The logistic distribution, with `location` (default 0) and `scale` (default 1).
 *
 * Support: all reals. NumPy: `logistic(location, scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const rating = distributions.logistic(createRng(42), { location: 1500, scale: 174 });
 * console.log(rating.sample());
 * ```
 */
export function logistic(
  rng: UniformRandomProvider,
  options: { location?: number; scale?: number } = {},
): ContinuousSampler {
  return new Logistic(rng, ...locationAndScale("logistic", options));
}
