/** What the workers of an estimate need to know besides the trial itself. It is plain data. */

import { requireArray } from "../../core/arrays.ts";
import { requireBoolean, requireObject, requireString } from "../../core/checks.ts";
import { type Grid, requireBinning } from "./histogram.ts";
import { type Inputs, requireInputs } from "./inputs.ts";
import { requireQuasi, type Scrambles } from "./scrambles.ts";

export interface TrialDesign {
  readonly quasi?: Scrambles;
  readonly inputs?: Inputs;
  /** The bins into which to count the results. */
  readonly grid?: Grid;
  /** Whether to sketch the distribution of the results. */
  readonly sketches?: boolean;
  /** Whether to watch the scrambles for a step that they might hide. */
  readonly watchesSteps?: boolean;
}

/** Checks the design among the fields of `task`, which has come through a queue as `name`. */
export function readDesign(name: string, task: Record<string, unknown>): TrialDesign {
  const field = <T>(key: keyof TrialDesign, read: (place: string, value: unknown) => T) =>
    task[key] === undefined ? undefined : read(`${name}.${key}`, task[key]);
  return {
    quasi: field("quasi", readScrambles),
    inputs: field("inputs", readInputs),
    grid: field("grid", readGrid),
    sketches: field("sketches", requireBoolean),
    watchesSteps: field("watchesSteps", requireBoolean),
  };
}

function readScrambles(name: string, value: unknown): Scrambles {
  const { seed, ...options } = value as Scrambles;
  return { ...requireQuasi(options), seed: requireString(`${name}.seed`, seed) };
}

function readInputs(name: string, value: unknown): Inputs | undefined {
  const { entries, correlation } = requireObject(name, value);
  const list = requireArray(`${name}.entries`, entries as Inputs["entries"]);
  return requireInputs(Object.fromEntries(list), correlation);
}

function readGrid(name: string, value: unknown): Grid {
  const { bins, min = NaN, max = NaN } = requireObject(name, value) as Partial<Grid>;
  return requireBinning({ bins, min, max }) as Grid;
}
