/**
 * The inverse distribution function of a normal variate that is cut to a window. Near an end of the
 * window, and in a tail, a point is found as its distance from that end, which keeps its digits.
 */

import { exp, log } from "../../core/math.ts";
import { logChance, timesExp } from "./elementary.ts";
import { millsRatio, normalCdf, normalDensity, normalInverse } from "./normal.ts";
import { integrate } from "./quadrature.ts";

/** Where a point is: so many standard deviations above the mean or an end of the window. */
export type Position = readonly [from: "min" | "mean" | "max", distance: number];

/** A window that starts this far from the mean is in a tail. */
const TAIL_FROM = 3;

/**
 * The inverse for the window from `low` to `high`, in standard deviations from the mean. `width` is
 * their difference, of which far ends would keep too few digits.
 */
export function truncatedNormalInverse(
  low: number,
  high: number,
  width: number,
): (p: number, q: number) => Position {
  if (-low > high) {
    const mirrored = truncatedNormalInverse(-high, -low, width);
    return (p, q) => {
      const [from, distance] = mirrored(q, p);
      return [from === "min" ? "max" : from === "max" ? "min" : from, -distance];
    };
  }
  if (low === Infinity) return () => ["min", 0];
  // The window's mass is in units of the density at its mode, and then at each of its ends.
  const mode = Math.max(low, 0);
  const fallToLow = low < 0 ? low * low / 2 : 0;
  const fallToHigh = low < 0 ? high * high / 2 : fall(low, width);
  const mass = low < 0 ? massOver(0, -low) + massOver(0, high) : massOver(low, width);
  const lowMass = timesExp(mass, fallToLow), highMass = timesExp(mass, fallToHigh);
  const below = normalCdf(low), above = normalCdf(-high), inside = mass * normalDensity(mode);
  // The shares of the tail from the mode on that are in the window, and past it.
  const whole = millsRatio(mode), kept = mass / whole;
  const beyond = millsRatio(high) / whole * exp(-fallToHigh);
  return (p, q) => {
    const fromLow = p * lowMass, fromHigh = q * highMass;
    if (p < q && isShort(low, 4 * fromLow)) return ["min", shortDistance(low, fromLow)];
    if (p >= q && isShort(high, 4 * fromHigh)) return ["max", -shortDistance(-high, fromHigh)];
    if (low < TAIL_FROM) return ["mean", normalInverse(below + p * inside, above + q * inside)];
    return ["min", tailDistance(low, -logChance(beyond + q * kept, p * kept))];
  };
}

/** How far the log density falls from `z` over `distance`. */
function fall(z: number, distance: number): number {
  return distance * (z + distance / 2);
}

/** Whether the density changes little from `z` over `distance`, in either direction. */
function isShort(z: number, distance: number): boolean {
  return fall(Math.abs(z), distance) < 0.5;
}

/** The mass from `z` over `distance`, in units of the density at `z`. A long one is in a tail. */
function massOver(z: number, distance: number): number {
  return isShort(z, distance)
    ? integrate((d) => exp(-fall(z, d)), distance)
    : millsRatio(z) - millsRatio(z + distance) * exp(-fall(z, distance));
}

/** The short distance from `z` that holds `mass`, by Newton's method. */
function shortDistance(z: number, mass: number): number {
  return refine(mass, (d) => (massOver(z, d) - mass) * exp(fall(z, d)));
}

/** The distance from `z` over which the tail shrinks by the factor e^`decay`, likewise. */
function tailDistance(z: number, decay: number): number {
  const start = millsRatio(z);
  return refine(decay * start, (d) => {
    const ratio = millsRatio(z + d);
    return (fall(z, d) + log(start / ratio) - decay) * ratio;
  });
}

/** Each step of Newton's method doubles the digits, so one below 1e-9 is the last that counts. */
function refine(x: number, stepAt: (x: number) => number): number {
  for (;;) {
    const step = stepAt(x);
    x -= step;
    if (!(Math.abs(step) > 1e-9 * x + 1e-320)) return x;
  }
}
