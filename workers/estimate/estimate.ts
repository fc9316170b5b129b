/** The caller's side of an estimate: its options, its total, and when it stops. */

import { requireInteger } from "../../core/checks.ts";
import { requireOptions } from "../../core/options.ts";
import { SEQUENCE_LENGTH } from "../../sampling/quasi/sequence.ts";
import { checkpointsFor, type Description } from "../checkpoint.ts";
import { digest } from "../digest.ts";
import { type Computation, drive } from "../drive.ts";
import { ChunkError } from "../errors.ts";
import { StreamPlan } from "../plan.ts";
import { type AnyTaskOptions, TASK_OPTIONS, userTask } from "../task.ts";
import type { EstimateTask, Transport } from "../transport.ts";
import type { TrialDesign } from "./design.ts";
import { distributionFigures, meanFigures, type Questions, requireQuestions } from "./figures.ts";
import { judgeOf, requireGoal } from "./goal.ts";
import { isGrid } from "./histogram.ts";
import { requireInputs } from "./inputs.ts";
import type { Estimate, ModelOptions } from "./interfaces.ts";
import { requireQuasi } from "./scrambles.ts";
import { pooled, statisticsOf } from "./statistics.ts";
import { isPowerOfTwo, watched } from "./steps.ts";
import { isFirstForm, mergeTallies, pack, type Packed, type Tally, unpack } from "./tally.ts";

const OPTIONS = [
  "trial",
  ...["absoluteError", "relativeError", "minCount", "confidence"],
  ...["inputs", "correlation", "quasi", "quantiles", "histogram"],
] as (keyof AnyEstimateOptions)[];

/** The options of an estimate, whichever way they give its code, and whatever it returns. */
export type AnyEstimateOptions =
  & Omit<AnyTaskOptions, "onProgress" | "task">
  & Omit<ModelOptions, "onProgress">
  & { onProgress?: (progress: never) => unknown };

interface Estimation extends Computation<EstimateTask, Packed, Packed> {
  summarize(total: Packed): Estimate<unknown>;
}

export async function estimate(
  transport: Transport<EstimateTask>,
  options: AnyEstimateOptions,
): Promise<Estimate<unknown>> {
  const estimation = planEstimate(options);
  return estimation.summarize(await drive(transport, estimation, options as AnyTaskOptions));
}

export function planEstimate(options: AnyEstimateOptions): Estimation {
  requireOptions("estimate", options, [...TASK_OPTIONS, ...OPTIONS]);
  requireInteger("count", options.count, 2);
  const taskOptions = options as AnyTaskOptions, plan = new StreamPlan(taskOptions);
  const goal = requireGoal(options), judge = judgeOf(goal), questions = requireQuestions(options);
  const mayStop = goal.absoluteError !== null || goal.relativeError !== null;
  const design = designOf(options, plan, questions, mayStop);
  const task = { kind: "estimate", ...userTask(taskOptions, "trial"), ...design } as const;

  const describeTotal = () => ({ ...goal, ...describe(design, questions) });
  // A reader of version 1 would overlook the inputs, and misread any other form of total.
  const versionOf = (total: Packed) => isFirstForm(total) && !design.inputs ? 1 : 2;
  const fewest = Math.max(goal.minCount, design.quasi?.scrambles ?? 0);
  // The error from a few scrambles is noisy, and frequent looks would catch it when it is low.
  const looksAfter = (chunks: number): boolean =>
    mayStop && (!design.quasi || isPowerOfTwo(chunks));

  /** The quantiles and histograms are computed when they are first read. */
  function figuresOf(total: Packed): Estimate<unknown> {
    const tally = unpack(total)!, lazy = distributionFigures(tally, questions, goal.confidence);
    const figures = meanFigures(tally, judge);
    for (const [name, compute] of Object.entries(lazy)) {
      let value: unknown;
      Object.defineProperty(figures, name, { enumerable: true, get: () => value ??= compute() });
    }
    return figures;
  }

  return {
    plan,
    task,
    checkpoints: checkpointsFor(plan, task, taskOptions, describeTotal, versionOf),
    initial: [],
    reduce(total, part, index) {
      const tally = withChunk(unpack(total), unpack(part)!, index);
      if (!design.watchesSteps || !looksAfter(index + 1)) return pack(tally);
      return { ...tally, watch: watched(tally.watch, statisticsOf(tally.groups)) };
    },
    isEnough: (total, chunks) =>
      chunks * plan.chunkSize >= fewest && looksAfter(chunks) && figuresOf(total).converged,
    describeProgress: (total, progress) => Object.assign(figuresOf(total), progress),
    summarize: (total) => ({ ...figuresOf(total) }),
  };
}

function designOf(
  options: AnyEstimateOptions,
  plan: StreamPlan,
  { chances, binning }: Questions,
  mayStop: boolean,
): TrialDesign {
  const inputs = requireInputs(options.inputs, options.correlation);
  const grid = binning && isGrid(binning) ? binning : undefined;
  const design = { inputs, grid, sketches: Boolean(chances || (binning && !grid)) };
  if (options.quasi === undefined) return design;
  const quasi = requireQuasi(options.quasi, inputs?.entries.length);
  requireInteger("count", plan.count, quasi.scrambles, quasi.scrambles * SEQUENCE_LENGTH);
  return { ...design, quasi: { ...quasi, seed: plan.origin.state }, watchesSteps: mayStop };
}

/** An option that version 1 of checkpoints lacks has a key only when it is used. */
function describe({ quasi, inputs }: TrialDesign, { chances, binning }: Questions): Description {
  return {
    ...inputs && {
      inputs: digest("inputs", inputs.entries),
      correlation: digest("correlation", inputs.correlation),
    },
    quasi: quasi ? `${quasi.sequence}, ${quasi.dimension} by ${quasi.scrambles}` : null,
    ...chances && { quantiles: chances.join(", ") },
    ...binning && {
      histogram: `${binning.bins} bins from ${binning.min ?? "any"} to ${binning.max ?? "any"}`,
    },
  };
}

function withChunk(total: Tally | undefined, part: Tally, index: number): Tally {
  try {
    const tally = total ? mergeTallies(total, part) : part;
    if (pooled(tally.groups).squares.every(Number.isFinite)) return tally;
    throw new RangeError("the variance of the trials overflows: scale them down");
  } catch (error) {
    throw new ChunkError(index, error);
  }
}
