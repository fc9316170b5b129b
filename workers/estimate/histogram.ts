/** Histograms: counted exactly where the range is given, and otherwise read from the knots. */

import { rangeError, requireFinite, requireInteger } from "../../core/checks.ts";
import { requireOptions } from "../../core/options.ts";
import type { Histogram, HistogramOptions } from "./interfaces.ts";
import { countBelow, countOf, countThrough, type Knots, quantileOf } from "./knots.ts";

const DEFAULT_BINS = 50;
const MOST_BINS = 10_000;

/** Checked options. */
export interface Binning extends HistogramOptions {
  readonly bins: number;
}

/** Bins whose place is known before the first trial. */
export type Grid = Required<Binning>;

export function requireBinning(options: HistogramOptions): Binning {
  requireOptions("histogram", options, ["bins", "min", "max"]);
  const { bins = DEFAULT_BINS, min, max } = options;
  const binning = {
    bins: requireInteger("histogram.bins", bins, 1, MOST_BINS),
    ...min === undefined ? {} : { min: requireFinite("histogram.min", min) },
    ...max === undefined ? {} : { max: requireFinite("histogram.max", max) },
  };
  if (isGrid(binning) && !(binning.max > binning.min && binning.max - binning.min < Infinity)) {
    throw rangeError("histogram.max", `above histogram.min, ${min}, by a finite amount`, max);
  }
  return binning;
}

export function isGrid(binning: Binning): binning is Grid {
  return binning.min !== undefined && binning.max !== undefined;
}

export function edgesOf({ bins, min, max }: Grid): number[] {
  const width = max - min;
  // Multiplying first gives round edges, such as 0.3, where the range has them.
  const span = (i: number): number => width < 1e300 ? width * i / bins : width / bins * i;
  return Array.from({ length: bins + 1 }, (_, i) => i === bins ? max : min + span(i));
}

/** Adds each value to its slot: the first is below the edges, and the last is above them. */
export function countInto(slots: Float64Array, edges: number[], values: Float64Array): void {
  const bins = edges.length - 1, min = edges[0], max = edges[bins];
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    if (x < min) slots[0]++;
    else if (x > max) slots[bins + 1]++;
    else {
      let bin = Math.min(Math.floor((x - min) / (max - min) * bins), bins - 1);
      // The edges are rounded, and they decide.
      while (x < edges[bin]) bin--;
      while (bin < bins - 1 && x >= edges[bin + 1]) bin++;
      slots[bin + 1]++;
    }
  }
}

export function histogramOfSlots(slots: Float64Array, grid: Grid): Histogram {
  const counts = Array.from(slots.subarray(1, -1));
  return { edges: edgesOf(grid), counts, below: slots[0], above: slots[grid.bins + 1] };
}

export function histogramOfKnots(knots: Knots, binning: Binning): Histogram {
  const edges = edgesOf(gridFor(knots, binning)), { bins } = binning;
  const ranks = edges.map((edge, i) => (i < bins ? countBelow : countThrough)(knots, edge));
  const counts = ranks.slice(1).map((rank, i) => rank - ranks[i]);
  return { edges, counts, below: ranks[0], above: countOf(knots) - ranks[bins] };
}

/** An end that is not given is the last value, unless a long tail would crowd the rest together. */
function gridFor(knots: Knots, binning: Binning): Grid {
  const [least, low, high, most] = [0, 0.01, 0.99, 1].map((p) => quantileOf(knots, p));
  const margin = high - low || Infinity;
  const { bins, min = Math.max(least, low - margin), max = Math.min(most, high + margin) } =
    binning;
  if (min < max) return { bins, min, max };
  // All values are the same, or lie beyond the one end that is given.
  const moved = (x: number, widths: number): number => {
    const end = x + widths * Math.max(1, Math.abs(x) * 2 ** -20);
    return Number.isFinite(end) ? end : x;
  };
  if (binning.min !== undefined) return { bins, min, max: moved(min, 1) };
  if (binning.max !== undefined) return { bins, min: moved(max, -1), max };
  return { bins, min: moved(min, -0.5), max: moved(max, 0.5) };
}
