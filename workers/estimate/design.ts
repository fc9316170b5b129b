/** What the workers of an estimate need to know besides the trial itself. It is plain data. */

import { requireString } from "../../core/checks.ts";
import { requireQuasi, type Scrambles } from "./scrambles.ts";

export interface TrialDesign {
  readonly quasi?: Scrambles;
}

/** Checks the design among the fields of `task`, which has come through a queue as `name`. */
export function readDesign(name: string, task: Record<string, unknown>): TrialDesign {
  if (task.quasi === undefined) return {};
  const { seed, ...options } = task.quasi as Scrambles;
  return { quasi: { ...requireQuasi(options), seed: requireString(`${name}.quasi.seed`, seed) } };
}

/** The oldest format of a queue's job whose readers know all of `design`. */
export function designVersion(design: TrialDesign): 1 | 2 {
  return Object.entries(design).some(([key, value]) => NEWER.includes(key) && value) ? 2 : 1;
}

const NEWER = ["inputs", "summaries"];
