/** The quantile function of each distribution of one number. */

import { cos, exp, expm1, log, log1p, sin, tan } from "../../core/math.ts";
import { log1mExp, log1pRatio, logChance, timesExp } from "../special/elementary.ts";
import { fixedPower, PLACES, toFixed } from "../special/fixed_point.ts";
import { betaTails, IncompleteBeta } from "../special/incomplete_beta.ts";
import { gammaTails, IncompleteGamma } from "../special/incomplete_gamma.ts";
import { halfNormalInverse, normalInverse } from "../special/normal.ts";
import { truncatedNormalInverse } from "../special/truncated_normal.ts";
import { firstReaching, searched, stepAt, stepOf, stepsUpTo } from "./counts.ts";
import {
  betaBetween,
  betaOdds,
  type Inverse,
  type Invertible,
  onHalfLine,
  onLine,
  pointAt,
  scaled,
  sharesAt,
  shifted,
  symmetric,
} from "./invertible.ts";
import { noQuantile, type Quantile, quantileOf } from "./quantile.ts";
import { clamp, saturate } from "../methods/reals.ts";
import { rescale } from "../methods/weights.ts";
import {
  requireBetween,
  requireFinite,
  requireInteger,
  requireNonNegative,
  requireNumber,
  requirePositive,
} from "../../core/checks.ts";
import { requireOptions } from "../../core/options.ts";
import { requireWeights } from "../methods/weights.ts";

type Check = (name: string, value: unknown, earlier: Record<string, number>) => number;
type Rules = Record<string, [check: Check, fallback?: number]>;

const chance: Check = (name, x) => requireBetween(name, x, 0, 1);
const atLeastMin: Check = (name, x, { min }) =>
  requireNumber(name, x, `at least min (${min})`, (x) => x >= min && x > -Infinity);
const LOCATED: Rules = { location: [requireFinite, 0], scale: [requireNonNegative, 1] };
const SHAPED: Rules = { shape: [requirePositive], scale: [requireNonNegative, 1] };
const SHAPES: Rules = { alpha: [requirePositive], beta: [requirePositive] };
const BOUNDED: Rules = {
  min: [requireFinite, 0],
  max: [(name, x, earlier) => atLeastMin(name, requireFinite(name, x), earlier), 1],
};
const PEAKED: Rules = {
  ...BOUNDED,
  mode: [
    (name, x, { min, max }) =>
      x === undefined ? clamp(min / 2 + max / 2, min, max) : requireBetween(name, x, min, max),
  ],
};
const NORMAL: Rules = { mean: [requireFinite, 0], sd: [requireNonNegative, 1] };
const RULES: Record<string, Rules> = {
  arcsine: BOUNDED,
  beta: SHAPES,
  betaPrime: SHAPES,
  cauchy: LOCATED,
  chi: { df: [requirePositive] },
  chiSquared: { df: [requirePositive], noncentrality: [requireNonNegative, 0] },
  exponential: { mean: [requireNonNegative, 1] },
  f: { df1: [requirePositive], df2: [requirePositive], noncentrality: [requireNonNegative, 0] },
  frechet: SHAPED,
  gamma: SHAPED,
  gumbel: LOCATED,
  inverseGamma: SHAPED,
  kumaraswamy: SHAPES,
  laplace: LOCATED,
  levy: LOCATED,
  logistic: LOCATED,
  logNormal: { mu: [requireFinite, 0], sigma: [requireNonNegative, 1] },
  normal: NORMAL,
  pareto: SHAPED,
  pert: PEAKED,
  raisedCosine: LOCATED,
  rayleigh: { scale: [requireNonNegative, 1] },
  studentT: { df: [requirePositive] },
  triangular: PEAKED,
  truncatedNormal: {
    ...NORMAL,
    min: [(name, x) => requireNumber(name, x, "below Infinity", (x) => x < Infinity), -Infinity],
    max: [atLeastMin, Infinity],
  },
  uniform: BOUNDED,
  weibull: SHAPED,
  bernoulli: { p: [chance, 0.5] },
  binomial: { n: [(name, x) => requireInteger(name, x, 0)], p: [chance] },
  geometric: { p: [(name, x) => requireBetween(name, x, 1e-14, 1)] },
  integer: {
    min: [(name, x) => requireInteger(name, x), 0],
    max: [(name, x, { min }) => requireInteger(name, x, min)],
  },
  negativeBinomial: {
    n: [requirePositive],
    p: [(name, x) => requireNumber(name, x, "above 0 and at most 1", (x) => x > 0 && x <= 1)],
  },
  poisson: { mean: [(name, x) => requireBetween(name, x, 0, 1e15), 1] },
};

function read(owner: string, options: object): Record<string, number> {
  const given = requireOptions(
      owner,
      options as Record<string, unknown>,
      Object.keys(RULES[owner]),
    ),
    checked: Record<string, number> = {};
  for (const [name, [check, fallback]] of Object.entries(RULES[owner])) {
    checked[name] = check(name, given[name] === undefined ? fallback : given[name], checked);
  }
  return checked;
}

function readWeights(options: { weights: ArrayLike<number> }): Float64Array {
  return requireWeights("weights", requireOptions("categorical", options, ["weights"]).weights);
}

function shapeOf(df: number): number {
  return Math.max(df / 2, Number.MIN_VALUE);
}

function distance(from: number, to: number, sd: number): number {
  return Number.isFinite(to - from) ? (to - from) / sd : (to / 2 - from / 2) / sd * 2;
}

/**
 * The quantile function of the arcsine distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.arcsine({ min: -325, max: 325 })(0.9));
 * ```
 *
 * @param options Those of `distributions.arcsine`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function arcsineQuantile(options: { min?: number; max?: number } = {}): Quantile {
  const { min, max } = read("arcsine", options);
  const share = (chance: number): number => {
    const root = sin(Math.PI / 2 * chance);
    return root * root;
  };
  const invert: Inverse = (p, q) =>
    p === q ? pointAt(min, max, p, q) : pointAt(min, max, share(p), share(q));
  return quantileOf("arcsine", options, { min, max, invert });
}

/**
 * The quantile function of the beta distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.beta({ alpha: 2, beta: 5 })(0.9));
 * ```
 *
 * @param options Those of `distributions.beta`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function betaQuantile(options: { alpha: number; beta: number }): Quantile {
  const { alpha, beta } = read("beta", options);
  return quantileOf("beta", options, betaBetween(alpha, beta, 0, 1));
}

/**
 * The quantile function of the beta prime distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.betaPrime({ alpha: 2, beta: 5 })(0.9));
 * ```
 *
 * @param options Those of `distributions.betaPrime`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function betaPrimeQuantile(options: { alpha: number; beta: number }): Quantile {
  const { alpha, beta } = read("betaPrime", options);
  return quantileOf("betaPrime", options, onHalfLine(betaOdds(alpha, beta)));
}

/**
 * The quantile function of the Cauchy distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.cauchy({ scale: 2 })(0.9));
 * ```
 *
 * @param options Those of `distributions.cauchy`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function cauchyQuantile(options: { location?: number; scale?: number } = {}): Quantile {
  const { location, scale } = read("cauchy", options);
  const absolute: Inverse = (p, q) => p < q ? tan(Math.PI / 2 * p) : 1 / tan(Math.PI / 2 * q);
  return quantileOf("cauchy", options, onLine(location, scale, symmetric(absolute)));
}

/**
 * The quantile function of the chi distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.chi({ df: 3 })(0.9));
 * ```
 *
 * @param options Those of `distributions.chi`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function chiQuantile(options: { df: number }): Quantile {
  const { df } = read("chi", options);
  const square = new IncompleteGamma(shapeOf(df));
  const invert: Inverse = (p, q) => timesExp(Math.sqrt(df), square.invert(p, q) / 2);
  return quantileOf("chi", options, onHalfLine(invert));
}

/**
 * The quantile function of the central chi-squared distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.chiSquared({ df: 3 })(0.9));
 * ```
 *
 * @param options Those of `distributions.chiSquared`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits, or `noncentrality` is above 0.
 */
export function chiSquaredQuantile(options: { df: number; noncentrality?: number }): Quantile {
  const { df, noncentrality } = read("chiSquared", options);
  if (noncentrality > 0) throw noQuantile("chiSquared with a noncentrality");
  const gamma = new IncompleteGamma(shapeOf(df));
  return quantileOf("chiSquared", options, onHalfLine((p, q) => timesExp(df, gamma.invert(p, q))));
}

/**
 * The quantile function of the exponential distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.exponential({ mean: 5 })(0.9));
 * ```
 *
 * @param options Those of `distributions.exponential`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function exponentialQuantile(options: { mean?: number } = {}): Quantile {
  const { mean } = read("exponential", options);
  return quantileOf("exponential", options, scaled(mean, (p, q) => -mean * logChance(q, p)));
}

/**
 * The quantile function of the central F distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.f({ df1: 3, df2: 20 })(0.9));
 * ```
 *
 * @param options Those of `distributions.f`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits, or `noncentrality` is above 0.
 */
export function fQuantile(options: { df1: number; df2: number; noncentrality?: number }): Quantile {
  const { df1, df2, noncentrality } = read("f", options);
  if (noncentrality > 0) throw noQuantile("f with a noncentrality");
  const beta = new IncompleteBeta(shapeOf(df1), shapeOf(df2));
  return quantileOf("f", options, onHalfLine((p, q) => exp(beta.invert(p, q))));
}

/**
 * The quantile function of the Fréchet distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.frechet({ shape: 3 })(0.9));
 * ```
 *
 * @param options Those of `distributions.frechet`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function frechetQuantile(options: { shape: number; scale?: number }): Quantile {
  const { shape, scale } = read("frechet", options);
  const invert: Inverse = (p, q) => timesExp(scale, -log(-logChance(p, q)) / shape);
  return quantileOf("frechet", options, scaled(scale, invert));
}

/**
 * The quantile function of the gamma distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.gamma({ shape: 2, scale: 3 })(0.9));
 * ```
 *
 * @param options Those of `distributions.gamma`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function gammaQuantile(options: { shape: number; scale?: number }): Quantile {
  const { shape, scale } = read("gamma", options);
  const standard = new IncompleteGamma(shape), logMean = log(shape) + log(scale);
  const invert: Inverse = (p, q) => timesExp(shape * scale, standard.invert(p, q), logMean);
  return quantileOf("gamma", options, scaled(scale, invert));
}

/**
 * The quantile function of the Gumbel distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.gumbel({ location: 30, scale: 4 })(0.9));
 * ```
 *
 * @param options Those of `distributions.gumbel`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function gumbelQuantile(options: { location?: number; scale?: number } = {}): Quantile {
  const { location, scale } = read("gumbel", options);
  return quantileOf("gumbel", options, onLine(location, scale, (p, q) => -log(-logChance(p, q))));
}

/**
 * The quantile function of the inverse gamma distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.inverseGamma({ shape: 3, scale: 2 })(0.9));
 * ```
 *
 * @param options Those of `distributions.inverseGamma`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function inverseGammaQuantile(options: { shape: number; scale?: number }): Quantile {
  const { shape, scale } = read("inverseGamma", options);
  const gamma = new IncompleteGamma(shape), logRatio = log(scale) - log(shape);
  const invert: Inverse = (p, q) => timesExp(scale / shape, -gamma.invert(q, p), logRatio);
  return quantileOf("inverseGamma", options, scaled(scale, invert));
}

/**
 * The quantile function of the Kumaraswamy distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.kumaraswamy({ alpha: 2, beta: 5 })(0.9));
 * ```
 *
 * @param options Those of `distributions.kumaraswamy`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function kumaraswamyQuantile(options: { alpha: number; beta: number }): Quantile {
  const { alpha, beta } = read("kumaraswamy", options);
  const invert: Inverse = (p, q) => {
    // x^alpha is 1 - e^-t, which is t itself long before t underflows.
    const wait = -logChance(q, p), t = wait / beta;
    return exp((t < 1e-20 ? log(wait) - log(beta) : log1mExp(-t)) / alpha);
  };
  return quantileOf("kumaraswamy", options, { min: 0, max: 1, invert });
}

/**
 * The quantile function of the Laplace distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.laplace({ scale: 2 })(0.9));
 * ```
 *
 * @param options Those of `distributions.laplace`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function laplaceQuantile(options: { location?: number; scale?: number } = {}): Quantile {
  const { location, scale } = read("laplace", options);
  return quantileOf(
    "laplace",
    options,
    onLine(location, scale, symmetric((p, q) => -logChance(q, p))),
  );
}

/**
 * The quantile function of the Lévy distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.levy({ scale: 4 })(0.9));
 * ```
 *
 * @param options Those of `distributions.levy`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function levyQuantile(options: { location?: number; scale?: number } = {}): Quantile {
  const { location, scale } = read("levy", options);
  const invert: Inverse = (p, q) => {
    const z = halfNormalInverse(q, p);
    return shifted(location, scale, 1 / (z * z));
  };
  return quantileOf("levy", options, scaled(scale, invert, location));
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
 * @throws {RangeError} If an option is outside its limits.
 */
export function logisticQuantile(options: { location?: number; scale?: number } = {}): Quantile {
  const { location, scale } = read("logistic", options);
  return quantileOf(
    "logistic",
    options,
    onLine(location, scale, symmetric((p, q) => log1pRatio(2 * p, q))),
  );
}

/**
 * The quantile function of the log-normal distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.logNormal({ mu: 1, sigma: 0.3 })(0.9));
 * ```
 *
 * @param options Those of `distributions.logNormal`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function logNormalQuantile(options: { mu?: number; sigma?: number } = {}): Quantile {
  const { mu, sigma } = read("logNormal", options);
  const median = exp(mu);
  const invert: Inverse = (p, q) => timesExp(median, sigma * normalInverse(p, q), mu);
  return quantileOf(
    "logNormal",
    options,
    scaled(sigma, invert, sigma === 0 ? saturate(median) : 0),
  );
}

/**
 * The quantile function of the normal distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.normal({ mean: 170, sd: 10 })(0.9));
 * ```
 *
 * @param options Those of `distributions.normal`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function normalQuantile(options: { mean?: number; sd?: number } = {}): Quantile {
  const { mean, sd } = read("normal", options);
  return quantileOf("normal", options, onLine(mean, sd, normalInverse));
}

/**
 * The quantile function of the Pareto distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.pareto({ shape: 1.16 })(0.9));
 * ```
 *
 * @param options Those of `distributions.pareto`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function paretoQuantile(options: { shape: number; scale?: number }): Quantile {
  const { shape, scale } = read("pareto", options);
  const invert: Inverse = (p, q) => timesExp(scale, -logChance(q, p) / shape);
  return quantileOf("pareto", options, scaled(scale, invert, scale));
}

/**
 * The quantile function of the PERT distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.pert({ min: 8, mode: 10, max: 15 })(0.9));
 * ```
 *
 * @param options Those of `distributions.pert`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function pertQuantile(
  options: { min?: number; mode?: number; max?: number } = {},
): Quantile {
  const { min, mode, max } = read("pert", options);
  const [below, above] = sharesAt(min, mode, max);
  return quantileOf("pert", options, betaBetween(1 + 4 * below, 1 + 4 * above, min, max));
}

/**
 * The quantile function of the raised cosine distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.raisedCosine({ scale: 0.5 })(0.9));
 * ```
 *
 * @param options Those of `distributions.raisedCosine`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function raisedCosineQuantile(
  options: { location?: number; scale?: number } = {},
): Quantile {
  const { location, scale } = read("raisedCosine", options);
  const min = location - scale, max = location + scale;
  const invert: Inverse = (p, q) => {
    const side = p < q ? -1 : 1, tail = Math.min(p, q), end = p < q ? min : max;
    if (p === q) return location;
    const depth = depthOfTail(tail);
    return Number.isFinite(end)
      ? end - side * scale * depth
      : location + side * scale * (1 - depth);
  };
  return quantileOf("raisedCosine", options, { min, max, invert });
}

/** How far the standard distribution's `tail` reaches from its end: θ / π, for θ - sin θ = 2π tail. */
function depthOfTail(tail: number): number {
  const area = 2 * Math.PI * tail, start = exp(log(6 * area) / 3);
  // The series of the inverse is exact where θ - sin θ would cancel, and else starts Newton's method.
  const s = start * start;
  let angle = start * (1 + s * (1 / 60 + s * (1 / 1400 + s * (1 / 25200 + s * 43 / 17248000))));
  for (let step = 0; step < 4 && start > 0.2; step++) {
    angle -= (angle - sin(angle) - area) / (1 - cos(angle));
  }
  return angle / Math.PI;
}

/**
 * The quantile function of the Rayleigh distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.rayleigh({ scale: 2 })(0.9));
 * ```
 *
 * @param options Those of `distributions.rayleigh`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function rayleighQuantile(options: { scale?: number } = {}): Quantile {
  const { scale } = read("rayleigh", options);
  return quantileOf(
    "rayleigh",
    options,
    scaled(scale, (p, q) => scale * Math.sqrt(-2 * logChance(q, p))),
  );
}

/**
 * The quantile function of Student's t distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.studentT({ df: 10 })(0.9));
 * ```
 *
 * @param options Those of `distributions.studentT`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function studentTQuantile(options: { df: number }): Quantile {
  const { df } = read("studentT", options);
  // The square of t is F with 1 and df degrees of freedom.
  const square = new IncompleteBeta(0.5, shapeOf(df));
  return quantileOf(
    "studentT",
    options,
    onLine(0, 1, symmetric((p, q) => exp(square.invert(p, q) / 2))),
  );
}

/**
 * The quantile function of the triangular distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.triangular({ min: 2, mode: 3, max: 10 })(0.9));
 * ```
 *
 * @param options Those of `distributions.triangular`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function triangularQuantile(
  options: { min?: number; mode?: number; max?: number } = {},
): Quantile {
  const { min, mode, max } = read("triangular", options);
  const [rise, fall] = sharesAt(min, mode, max);
  const invert: Inverse = (p, q) => {
    // Each share is also found from the far end, in a form that does not cancel.
    if (p < q ? p < rise : q > fall) {
      const below = Math.sqrt(p) * Math.sqrt(rise);
      return pointAt(min, max, below, (q + p * fall) / (1 + below));
    }
    const above = Math.sqrt(q) * Math.sqrt(fall);
    return pointAt(min, max, (p + q * rise) / (1 + above), above);
  };
  return quantileOf("triangular", options, { min, max, invert });
}

/**
 * The quantile function of the truncated normal distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.truncatedNormal({ mean: 70, sd: 15, max: 100 })(0.9));
 * ```
 *
 * @param options Those of `distributions.truncatedNormal`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function truncatedNormalQuantile(
  options: { mean?: number; sd?: number; min?: number; max?: number } = {},
): Quantile {
  const { mean, sd, min, max } = read("truncatedNormal", options);
  return quantileOf("truncatedNormal", options, truncatedInvertible(mean, sd, min, max));
}

function truncatedInvertible(mean: number, sd: number, min: number, max: number): Invertible {
  if (sd === 0 || min === max) return onLine(clamp(mean, min, max), 0, normalInverse);
  const low = distance(mean, min, sd),
    high = distance(mean, max, sd),
    width = distance(min, max, sd);
  // Across so narrow a window the density is flat, and its width may have underflowed.
  if (width * (1 + Math.abs(low)) < 1e-17) {
    return { min, max, invert: (p, q) => pointAt(min, max, p, q) };
  }
  const positionAt = truncatedNormalInverse(low, high, width), origins = { min, mean, max };
  const invert: Inverse = (p, q) => {
    const [from, z] = positionAt(p, q);
    return shifted(origins[from], sd, z);
  };
  return { min, max, invert };
}

/**
 * The quantile function of the uniform distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.uniform({ min: -180, max: 180 })(0.9));
 * ```
 *
 * @param options Those of `distributions.uniform`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function uniformQuantile(options: { min?: number; max?: number } = {}): Quantile {
  const { min, max } = read("uniform", options);
  return quantileOf("uniform", options, { min, max, invert: (p, q) => pointAt(min, max, p, q) });
}

/**
 * The quantile function of the Weibull distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.weibull({ shape: 1.5, scale: 1000 })(0.9));
 * ```
 *
 * @param options Those of `distributions.weibull`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function weibullQuantile(options: { shape: number; scale?: number }): Quantile {
  const { shape, scale } = read("weibull", options);
  const invert: Inverse = (p, q) => timesExp(scale, log(-logChance(q, p)) / shape);
  return quantileOf("weibull", options, scaled(scale, invert));
}

/**
 * The quantile function of the Bernoulli distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.bernoulli({ p: 0.3 })(0.9));
 * ```
 *
 * @param options Those of `distributions.bernoulli`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function bernoulliQuantile(options: { p?: number } = {}): Quantile {
  const { p } = read("bernoulli", options);
  return quantileOf(
    "bernoulli",
    options,
    searched(p === 1 ? 1 : 0, p === 0 ? 0 : 1, () => stepAt(1 - p, p)),
  );
}

/**
 * The quantile function of the binomial distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.binomial({ n: 2000, p: 0.5 })(0.9));
 * ```
 *
 * @param options Those of `distributions.binomial`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function binomialQuantile(options: { n: number; p: number }): Quantile {
  const { n, p } = read("binomial", options);
  const cdf = (k: number): number => stepOf(betaTails(k + 1, n - k, p));
  const moments = { mean: n * p, variance: n * p * (1 - p) };
  return quantileOf("binomial", options, searched(p === 1 ? n : 0, p === 0 ? 0 : n, cdf, moments));
}

/**
 * The quantile function of an index into `weights`.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.categorical({ weights: [5, 2, 3] })(0.9));
 * ```
 *
 * @param options Those of `distributions.categorical`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function categoricalQuantile(options: { weights: ArrayLike<number> }): Quantile {
  const weights = Float64Array.from(readWeights(options));
  return quantileOf("categorical", options, weighted(weights));
}

function weighted(checked: Float64Array): Invertible {
  const weights = checked.slice();
  rescale(weights);
  // Each tail is summed from its own end, so that a small one keeps its digits.
  const upTo = runningSums(weights), from = runningSums(weights.reverse()).reverse();
  const cdf = (k: number): number => stepAt(upTo[k] / from[0], from[k + 1] / from[0]);
  const isPossible = (weight: number): boolean => weight > 0;
  return searched(checked.findIndex(isPossible), checked.findLastIndex(isPossible), cdf);
}

/** With Kahan's compensation, so that no number of weights blurs a tie. */
function runningSums(weights: Float64Array): Float64Array {
  let sum = 0, lost = 0;
  return weights.map((weight) => {
    if (weight === 0) return sum;
    const term = weight + lost, next = sum + term;
    lost = term - (next - sum);
    return sum = next;
  });
}

/**
 * The quantile function of the geometric distribution, which counts failures.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.geometric({ p: 1 / 6 })(0.9));
 * ```
 *
 * @param options Those of `distributions.geometric`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function geometricQuantile(options: { p: number }): Quantile {
  const { p } = read("geometric", options);
  const logFailure = log1p(-p);
  const cdf = (k: number): number =>
    stepAt(-expm1((k + 1) * logFailure), exp((k + 1) * logFailure));
  const invert: Inverse = (below, above) => {
    const position = logChance(above, below) / logFailure;
    if (position < 2 ** 26) return stepsUpTo(position);
    // So far out, the rounding of the logarithms leaves a choice, which powers in fixed point settle.
    const low = Math.floor(position * (1 - 2 ** -50)), high = Math.floor(position * (1 + 2 ** -50));
    const reaches = (k: number): number =>
      +(fixedPower(toFixed(1 - p, p), k + 1) <= toFixed(above, below));
    return firstReaching(reaches, 1, low, high);
  };
  return quantileOf("geometric", options, {
    min: 0,
    max: p === 1 ? 0 : Infinity,
    invert,
    cdf,
    isCount: true,
  });
}

/**
 * The quantile function of equally likely integers.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.integer({ min: 1, max: 6 })(0.9));
 * ```
 *
 * @param options Those of `distributions.integer`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function integerQuantile(options: { min?: number; max: number }): Quantile {
  const { min, max } = read("integer", options);
  const size = max - min + 1;
  const invert: Inverse = (p, q) => {
    if (size <= 2 ** 32) return min + stepsUpTo(p * size);
    // Rounding changes the whole part of a product only by making it whole.
    if (size < 2 ** 53 && !Number.isInteger(p * size)) return min + Math.floor(p * size);
    const product = toFixed(p, q) * (BigInt(max) - BigInt(min) + 1n);
    return Number(BigInt(min) + ((product - 1n) >> PLACES));
  };
  return quantileOf("integer", options, { min, max, invert, isCount: true });
}

/**
 * The quantile function of the negative binomial distribution, which counts failures.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.negativeBinomial({ n: 2.5, p: 0.4 })(0.9));
 * ```
 *
 * @param options Those of `distributions.negativeBinomial`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function negativeBinomialQuantile(options: { n: number; p: number }): Quantile {
  const { n, p } = read("negativeBinomial", options);
  const mean = n * (1 - p) / p;
  const cdf = (k: number): number => {
    const { logLower, logUpper } = betaTails(n, k + 1, p);
    return stepAt(exp(logLower), exp(logUpper));
  };
  return quantileOf(
    "negativeBinomial",
    options,
    searched(0, p === 1 ? 0 : Infinity, cdf, { mean, variance: mean / p }),
  );
}

/**
 * The quantile function of the Poisson distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.poisson({ mean: 100 })(0.9));
 * ```
 *
 * @param options Those of `distributions.poisson`.
 * @returns The function from a chance to its value.
 * @throws {RangeError} If an option is outside its limits.
 */
export function poissonQuantile(options: { mean?: number } = {}): Quantile {
  const { mean } = read("poisson", options);
  const cdf = (k: number): number => stepOf(gammaTails(k + 1, mean));
  return quantileOf(
    "poisson",
    options,
    searched(0, mean === 0 ? 0 : Infinity, cdf, { mean, variance: mean }),
  );
}
