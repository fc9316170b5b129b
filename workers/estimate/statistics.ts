/** From moments to standard errors. */

import { deviationOf, meanOf, merge, type Moments, RunningMoments, varianceOf } from "./moments.ts";

/** The moments of each scramble, if it has had a trial. Without scrambles there is one group. */
export type Groups = readonly (Moments | null)[];

/** Each array has an element for each column. */
export interface Statistics {
  readonly count: number;
  /** The mean of all trials alike. */
  readonly pooledMean: Float64Array;
  /** The mean of the observations. */
  readonly mean: Float64Array;
  readonly variance: Float64Array;
  /** The standard deviation of one trial. */
  readonly deviation: Float64Array;
  readonly standardError: Float64Array;
  /** How many independent values the standard error comes from: trials, or scrambles. */
  readonly observations: number;
}

export function pooled(groups: Groups): Moments {
  return groups.filter((group) => group !== null).reduce(merge);
}

/** The spread of a single observation is NaN. */
export function statisticsOf(groups: Groups): Statistics {
  const trials = pooled(groups);
  // The points of a scramble are not independent of each other. Only whole scrambles are.
  const independent = groups.length === 1 ? trials : momentsOfMeans(groups, trials.origin.length);
  return {
    count: trials.count,
    pooledMean: meanOf(trials),
    mean: meanOf(independent),
    variance: varianceOf(trials),
    deviation: deviationOf(trials, 1),
    standardError: deviationOf(independent, independent.count),
    observations: independent.count,
  };
}

function momentsOfMeans(groups: Groups, columns: number): Moments {
  const means = new RunningMoments(Array(columns).fill("number"));
  for (const group of groups) if (group) means.add(meanOf(group));
  return means.copy();
}
