/** From a tally to the figures that the caller gets, each in the shape of a trial's result. */

import { requireArray } from "../../core/arrays.ts";
import { requireBetween } from "../../core/checks.ts";
import type { Judge } from "./goal.ts";
import {
  type Binning,
  type Grid,
  histogramOfKnots,
  histogramOfSlots,
  requireBinning,
} from "./histogram.ts";
import type { Estimate, ModelOptions } from "./interfaces.ts";
import { quantileRanks } from "./intervals.ts";
import { countOf, type Knots, quantileOf, valueOfRank } from "./knots.ts";
import { inShape } from "./shape.ts";
import { allKnots } from "./sketch.ts";
import { statisticsOf } from "./statistics.ts";
import type { Tally } from "./tally.ts";

/** What is asked about the distribution of the results. */
export interface Questions {
  readonly chances?: readonly number[];
  readonly binning?: Binning;
}

export function requireQuestions(
  { quantiles, histogram }: Pick<ModelOptions, "quantiles" | "histogram">,
): Questions {
  const requireChance = (p: number, i: number) => requireBetween(`quantiles[${i}]`, p, 0, 1);
  return {
    chances: quantiles === undefined
      ? undefined
      : Array.from(requireArray("quantiles", quantiles), requireChance),
    binning: histogram === undefined ? undefined : requireBinning(histogram),
  };
}

export function meanFigures(tally: Tally, judge: Judge): Estimate<unknown> {
  const statistics = statisticsOf(tally.groups), verdicts = judge(tally, statistics);
  const each = (figure: (column: number) => number) => inShape(tally.shape, figure);
  return {
    mean: each((i) => verdicts[i].mean),
    variance: each((i) => statistics.variance[i]),
    standardError: each((i) => statistics.standardError[i]),
    confidenceInterval: [
      each((i) => verdicts[i].interval[0]),
      each((i) => verdicts[i].interval[1]),
    ],
    count: statistics.count,
    converged: verdicts.every(({ isReached }) => isReached),
  };
}

/** The answers by name, as functions, since they take time that a progress report may not need. */
export function distributionFigures(
  { shape, sketches, slots }: Tally,
  { chances, binning }: Questions,
  confidence: number,
): Record<string, () => unknown> {
  const sorted: Knots[] = [], knots = (i: number): Knots => sorted[i] ??= allKnots(sketches![i]);
  return {
    ...chances && {
      quantiles: () => inShape(shape, (i) => chances.map((p) => quantileOf(knots(i), p))),
      quantileIntervals() {
        const ranks = chances.map((p) => quantileRanks(p, countOf(knots(0)), confidence));
        return inShape(
          shape,
          (i) => ranks.map((ends) => ends.map((r) => valueOfRank(knots(i), r))),
        );
      },
    },
    ...binning && {
      histogram: () =>
        inShape(
          shape,
          (i) =>
            slots
              ? histogramOfSlots(slots[i], binning as Grid)
              : histogramOfKnots(knots(i), binning),
        ),
    },
  };
}
