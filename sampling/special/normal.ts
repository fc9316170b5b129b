/** The standard normal distribution function, and its inverse. */

import { exp, log } from "../../core/math.ts";

const ROOT_2_PI = 2.5066282746310007;

/** The density at `z`. */
export function normalDensity(z: number): number {
  return exp(-0.5 * z * z) / ROOT_2_PI;
}

/** P(Z ≤ z). The lower tail keeps its relative accuracy. */
export function normalCdf(z: number): number {
  const tail = normalDensity(z) * millsRatio(Math.abs(z));
  return z < 0 ? tail : 1 - tail;
}

/** P(Z > z) over the density, for `z` from 0: Abramowitz and Stegun, 26.2.11 and 26.2.14. */
export function millsRatio(z: number): number {
  if (z < 1.5) {
    let sum = 0;
    for (let term = z, k = 3; sum + term > sum; term *= z * z / k, k += 2) sum += term;
    return 0.5 / normalDensity(z) - sum;
  }
  let fraction = z;
  for (let k = Math.ceil(12 + 400 / (z * z)); k > 0; k--) fraction = z + k / fraction;
  return 1 / fraction;
}

/** The z with P(Z ≤ z) = `p` and P(Z > z) = `q`. Only the lesser of the two need be exact. */
export function normalInverse(p: number, q: number): number {
  return p < q ? -halfNormalInverse(1 - 2 * p, 2 * p) : halfNormalInverse(1 - 2 * q, 2 * q);
}

/**
 * The z with P(|Z| ≤ z) = `p` and P(|Z| > z) = `q`, to 16 digits: Wichura, "Algorithm AS 241: The
 * Percentage Points of the Normal Distribution", Applied Statistics 37, 1988.
 */
export function halfNormalInverse(p: number, q: number): number {
  if (p <= 0.85) return 0.5 * p * rational(CENTRE, 0.180625 - 0.25 * p * p);
  if (q === 0) return Infinity;
  const r = Math.sqrt(Math.LN2 - log(q));
  return r <= 5 ? rational(TAIL, r - 1.6) : rational(FAR_TAIL, r - 5);
}

/** Each row has a coefficient of the numerator and of the denominator, highest power first. */
function rational(rows: readonly number[], x: number): number {
  let numerator = 0, denominator = 0;
  for (let i = 0; i < rows.length; i += 2) {
    numerator = numerator * x + rows[i];
    denominator = denominator * x + rows[i + 1];
  }
  return numerator / denominator;
}

// deno-fmt-ignore
const CENTRE = [
  2509.0809287301227, 5226.495278852854,
  33430.57558358813, 28729.085735721943,
  67265.7709270087, 39307.89580009271,
  45921.95393154987, 21213.794301586597,
  13731.69376550946, 5394.196021424751,
  1971.5909503065513, 687.1870074920579,
  133.14166789178438, 42.31333070160091,
  3.3871328727963665, 1,
];

// deno-fmt-ignore
const TAIL = [
  0.0007745450142783414, 1.0507500716444169e-9,
  0.022723844989269184, 0.0005475938084995345,
  0.2417807251774506, 0.015198666563616457,
  1.2704582524523684, 0.14810397642748008,
  3.6478483247632045, 0.6897673349851,
  5.769497221460691, 1.6763848301838038,
  4.630337846156546, 2.053191626637759,
  1.4234371107496835, 1,
];

// deno-fmt-ignore
const FAR_TAIL = [
  2.0103343992922881e-7, 2.0442631033899397e-15,
  2.7115555687434876e-5, 1.421511758316446e-7,
  0.0012426609473880784, 1.8463183175100548e-5,
  0.026532189526576124, 0.0007868691311456133,
  0.29656057182850487, 0.014875361290850615,
  1.7848265399172913, 0.1369298809227358,
  5.463784911164114, 0.599832206555888,
  6.657904643501103, 1,
];
