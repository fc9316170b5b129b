/**
 * A ziggurat, which spares 98 draws in 100 the logarithm of an inversion: Marsaglia and Tsang, "The
 * Ziggurat Method for Generating Random Variables", Journal of Statistical Software 5(8), 2000.
 */

import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { exp, log } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { LOGISTIC_KERNEL } from "../kernels/embedded.ts";
import { type Bits, nextOpenUnit } from "../methods/bits.ts";
import { locate } from "../methods/reals.ts";
import { onLine, symmetric } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { log1pRatio } from "../special/elementary.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type LocationAndScale, locationAndScale } from "./shared/options.ts";

const LAYERS = 256;
/** Where the tail starts if layers of equal area are to end at the peak. */
const TAIL = 8.479455643668246;

/** Layer i is X[i] wide, from height Y[i] to Y[i + 1]. The lowest is widened to hold the tail. */
export interface Layers {
  readonly X: Float64Array;
  readonly Y: Float64Array;
}

let layers: Layers | undefined;

function density(x: number): number {
  const odds = exp(x);
  return odds / ((1 + odds) * (1 + odds));
}

function tailArea(): number {
  return 1 / (1 + exp(TAIL));
}

export function logisticLayers(): Layers {
  return layers ??= buildLayers();
}

function buildLayers(): Layers {
  const X = new Float64Array(LAYERS + 1), Y = new Float64Array(LAYERS + 1);
  X[1] = TAIL;
  Y[1] = density(TAIL);
  const area = X[1] * Y[1] + tailArea();
  X[0] = area / Y[1];
  for (let i = 2; i < LAYERS; i++) {
    Y[i] = Y[i - 1] + area / X[i - 1];
    X[i] = 2 * log((0.5 + Math.sqrt(0.25 - Y[i])) / Math.sqrt(Y[i]));
  }
  Y[LAYERS] = density(0);
  return { X, Y };
}

export function drawStandardLogistic(rng: Bits, X: Float64Array, Y: Float64Array): number {
  for (;;) {
    const low = rng.nextLow(), layer = low & (LAYERS - 1);
    const x = X[layer] * (rng.high * 2 ** -31 + (low >>> 10) * 2 ** -53);
    if (Math.abs(x) < X[layer + 1]) return x;
    const u = nextOpenUnit(rng);
    if (layer === 0) return Math.sign(x) * log(1 / (u * tailArea()) - 1);
    if (Y[layer] + u * (Y[layer + 1] - Y[layer]) < density(x)) return x;
  }
}

const LOGISTIC: Law<LocationAndScale, Layers> = {
  name: "logistic",
  read: (options) => locationAndScale("logistic", options),
  tabulate: logisticLayers,
  kernel: LOGISTIC_KERNEL,
  prepare: (rng, { location, scale, X, Y }) => () =>
    locate(drawStandardLogistic(rng, X, Y), location, scale),
};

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
 *
 * @param rng The generator to draw from.
 * @param options A finite `location`, and a `scale` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function logistic(
  rng: UniformRandomProvider,
  options: { location?: number; scale?: number } = {},
): ContinuousSampler {
  return realSampler(LOGISTIC, rng, options);
}

/**
 * The quantile function of the logistic distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.logistic({ location: 1500, scale: 170 })(0.9));
 * ```
 *
 * @param options Those of `distributions.logistic`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function logisticQuantile(options: { location?: number; scale?: number } = {}): Quantile {
  const checked = locationAndScale("logistic", options), { location, scale } = checked;
  return quantileOf(
    "logistic",
    checked,
    onLine(location, scale, symmetric((p, q) => log1pRatio(2 * p, q))),
  );
}
