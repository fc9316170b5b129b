/** All that is kept of some trials: a chunk's result, and an estimate's total. */

import { meanOf, merge, type Moments, withMagnified } from "./moments.ts";
import { inShape, isList, requireShape, type Shape } from "./shape.ts";
import { mergeSketches, type Sketch } from "./sketch.ts";
import { type Groups, pooled } from "./statistics.ts";
import type { StepWatch } from "./steps.ts";

export interface Tally {
  readonly shape: Shape;
  readonly groups: Groups;
  /** One for each column. */
  readonly sketches?: readonly Sketch[];
  /** For each column, the counts below the grid, in each of its bins, and above it. */
  readonly slots?: readonly Float64Array[];
  readonly watch?: StepWatch;
}

export function mergeTallies(total: Tally, part: Tally): Tally {
  requireShape("each trial", part.shape, total.shape);
  const { groups, sketches, slots } = total;
  return {
    ...total,
    groups: part.groups.map((b, i) => groups[i] && b ? merge(groups[i], b) : groups[i] ?? b),
    ...sketches && { sketches: sketches.map((a, i) => mergeSketches(a, part.sketches![i])) },
    ...slots && { slots: slots.map((a, i) => a.map((count, j) => count + part.slots![i][j])) },
  };
}

/** Version 1 of checkpoints and of a queue's results: the moments of a number or a vector. */
type FirstForm = readonly (Omit<Moments, "magnified"> & { readonly isVector: boolean } | null)[];

/** A tally as it is sent and stored: in the first form wherever that holds all of it. */
export type Packed = FirstForm | Tally;

export function isFirstForm(packed: Packed): packed is FirstForm {
  return Array.isArray(packed);
}

export function pack(tally: Tally): Packed {
  const { shape, groups, sketches, slots, watch } = tally, isVector = isList(shape);
  const isNumeric = (isVector ? shape : [shape]).every((part) => part === "number");
  const isFaint = groups.some((group) => group?.magnified.some((sum) => sum !== 0));
  if (!isNumeric || isFaint || sketches || slots || watch) return tally;
  return groups.map((group) => {
    if (!group) return null;
    const { count, origin, offset, squares } = group;
    return { count, isVector, origin, offset, squares };
  });
}

/** Nothing for the total of no chunks. */
export function unpack(packed: Packed): Tally | undefined {
  if (!isFirstForm(packed)) return packed;
  const first = packed.find((group) => group !== null);
  if (!first) return undefined;
  return {
    shape: first.isVector ? Array<Shape>(first.origin.length).fill("number") : "number",
    groups: packed.map((group) => group && withMagnified(group)),
  };
}

export function meanOfTrials(packed: Packed): unknown {
  const { shape, groups } = unpack(packed)!, mean = meanOf(pooled(groups));
  return inShape(shape, (column) => mean[column]);
}
