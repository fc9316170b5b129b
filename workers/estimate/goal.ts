/** The error that an estimate is asked for, and whether its means have reached it. */

import { requireInteger, requireNumber, requirePositive } from "../../core/checks.ts";
import type { ModelOptions } from "./interfaces.ts";
import { binomialInterval, type Interval, scrambledInterval } from "./intervals.ts";
import { kindsOf } from "./shape.ts";
import type { Statistics } from "./statistics.ts";
import { hiddenErrors } from "./steps.ts";
import { criticalValues } from "./student.ts";
import type { Tally } from "./tally.ts";

const DEFAULT_MIN_COUNT = 1000;

/** Scrambles whose means differ by less than this share of a trial's spread differ by rounding. */
const ROUNDING = 2 ** -40;

export interface Goal {
  readonly absoluteError: number | null;
  readonly relativeError: number | null;
  readonly minCount: number;
  readonly confidence: number;
}

export function requireGoal(options: Pick<ModelOptions, keyof Goal>): Goal {
  const { minCount = DEFAULT_MIN_COUNT, confidence = 0.95 } = options;
  const error = (name: "absoluteError" | "relativeError"): number | null =>
    options[name] === undefined ? null : requirePositive(name, options[name]);
  const isChance = (x: number): boolean => x > 0 && x < 1;
  return {
    absoluteError: error("absoluteError"),
    relativeError: error("relativeError"),
    minCount: requireInteger("minCount", minCount, 2),
    confidence: requireNumber("confidence", confidence, "above 0 and below 1", isChance),
  };
}

/** What the trials say of one column's mean. */
export interface Verdict {
  readonly mean: number;
  readonly interval: Interval;
  readonly isReached: boolean;
}

export type Judge = (tally: Tally, statistics: Statistics) => Verdict[];

export function judgeOf({ absoluteError, relativeError, confidence }: Goal): Judge {
  const criticalValue = criticalValues(confidence);
  const allowed = (mean: number): number =>
    Math.max(absoluteError ?? 0, (relativeError ?? 0) * Math.abs(mean));

  return (tally, statistics) => {
    const { count, observations, standardError, deviation } = statistics;
    const t = criticalValue(observations - 1), hidden = hiddenErrors(tally.watch, statistics);

    function ofNumber(i: number): Verdict {
      const mean = statistics.mean[i], error = standardError[i];
      // What has not varied yet may be a rare event, so an error of zero is never believed.
      const isReached = error > ROUNDING * deviation[i] &&
        t * Math.max(error, hidden[i]) <= allowed(mean);
      return { mean, interval: [mean - t * error, mean + t * error], isReached };
    }

    function ofBoolean(i: number): Verdict {
      const hits = Math.abs(Math.round(statistics.pooledMean[i] * count)), mean = hits / count;
      const [low, high] = tally.groups.length === 1
        ? binomialInterval(hits, count, confidence)
        : scrambledInterval(mean, t * standardError[i], count, confidence);
      const isReached = Math.max(mean - low, high - mean) <= allowed(mean);
      return { mean, interval: [low, high], isReached };
    }

    return kindsOf(tally.shape).map((kind, i) => kind === "number" ? ofNumber(i) : ofBoolean(i));
  };
}
