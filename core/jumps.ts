/** The moves along its period that an algorithm can make. */

import { type Algorithm, capability } from "./algorithm.ts";
import { requireInteger, requireNumber } from "./checks.ts";
import { INT_MIN } from "./numbers.ts";

/** A move along the period, and its length as a number of ordinary jumps. */
export interface Jump {
  readonly move: (state: Int32Array) => void;
  readonly jumps: number;
}

/** A jump of `distance` words, or without one, the algorithm's ordinary jump. */
export function jumpOf(algorithm: Algorithm, distance: number | undefined): Jump {
  if (distance === undefined) return { move: capability(algorithm, "jump"), jumps: 1 };
  const { logPeriod, jumpLength, by } = capability(algorithm, "skip");
  const isInPeriod = (x: number): boolean => x >= 0 && x < 1n << BigInt(logPeriod);
  const words = Math.floor(
    requireNumber("distance", distance, `at least 0 and below 2^${logPeriod}`, isInPeriod),
  );
  return { move: (state) => by(state, BigInt(words)), jumps: words / jumpLength };
}

export function longJumpOf(algorithm: Algorithm): Jump {
  return { move: capability(algorithm, "longJump"), jumps: algorithm.jumpCapacity! };
}

export function powerOfTwoJumpOf(algorithm: Algorithm, logDistance: number): Jump {
  const { logPeriod } = capability(algorithm, "skip");
  const power = requireInteger("logDistance", logDistance, INT_MIN, logPeriod - 1);
  // As in Java, a negative power rounds down to no distance.
  return jumpOf(algorithm, Number(1n << BigInt(power)));
}
