/** The caller's side of an estimate: its options, when it stops, and its result. */

import { requireInteger, requireNumber, requirePositive } from "../../core/checks.ts";
import { requireOptions } from "../../core/options.ts";
import { checkpointsFor } from "../checkpoint.ts";
import { type Computation, drive } from "../drive.ts";
import { ChunkError } from "../errors.ts";
import { StreamPlan } from "../plan.ts";
import { TASK_OPTIONS, userTask } from "../task.ts";
import type { EstimateTask, Transport } from "../transport.ts";
import type { Estimate, EstimateOptions } from "./interfaces.ts";
import { planScrambles } from "./scrambles.ts";
import { type Groups, mergeGroups, statisticsOf } from "./statistics.ts";
import { criticalValues } from "./student.ts";

const OPTIONS = ["absoluteError", "relativeError", "minCount", "confidence", "quasi"] as const;
const DEFAULT_MIN_COUNT = 1000;

/** Scrambles whose means differ by less than this share of a trial's spread differ by rounding. */
const ROUNDING = 2 ** -40;

type Result = Estimate<number | number[]>;

interface Estimation extends Computation<EstimateTask, Groups, Groups> {
  summarize(groups: Groups): Result;
}

export async function estimate(
  transport: Transport<EstimateTask>,
  options: EstimateOptions,
): Promise<Result> {
  const estimation = planEstimate(options);
  return estimation.summarize(await drive(transport, estimation, options));
}

export function planEstimate(options: EstimateOptions): Estimation {
  requireOptions("estimate", options as EstimateOptions & { trial?: unknown }, [
    "trial",
    ...TASK_OPTIONS,
    ...OPTIONS,
  ]);
  requireInteger("count", options.count, 2);
  const plan = new StreamPlan(options), goal = requireGoal(options), summarize = summarizer(goal);
  const quasi = options.quasi === undefined
    ? undefined
    : planScrambles(options.quasi, plan.count, plan.origin.state);
  const task = { kind: "estimate", ...userTask(options, "trial"), quasi } as const;
  const describeTotal = () => ({
    ...goal,
    quasi: quasi ? `${quasi.sequence}, ${quasi.dimension} by ${quasi.scrambles}` : null,
  });
  const mayStop = goal.absoluteError !== null || goal.relativeError !== null;
  const fewest = Math.max(goal.minCount, quasi?.scrambles ?? 0);
  return {
    plan,
    task,
    checkpoints: checkpointsFor(plan, task, options, describeTotal),
    initial: [],
    reduce(total, part, index) {
      try {
        return mergeGroups(total, part);
      } catch (error) {
        throw new ChunkError(index, error);
      }
    },
    // The error from a few scrambles is noisy, and frequent looks would catch it when it is low.
    isEnough: (groups, chunks) =>
      mayStop && chunks * plan.chunkSize >= fewest && (!quasi || isPowerOfTwo(chunks)) &&
      summarize(groups).converged,
    summarize,
  };
}

function isPowerOfTwo(n: number): boolean {
  return /^10*$/.test(n.toString(2));
}

interface Goal {
  readonly absoluteError: number | null;
  readonly relativeError: number | null;
  readonly minCount: number;
  readonly confidence: number;
}

function requireGoal(options: EstimateOptions): Goal {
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

function summarizer({ absoluteError, relativeError, confidence }: Goal): Estimation["summarize"] {
  const criticalValue = criticalValues(confidence);
  return (groups) => {
    const { isVector, count, mean, variance, standardError, observations } = statisticsOf(groups);
    const t = criticalValue(observations - 1);
    const shaped = (values: number[]): number | number[] => isVector ? values : values[0];
    const bound = (sign: number) => shaped(mean.map((x, i) => x + sign * t * standardError[i]));
    // What has not varied yet may be a rare event, so an error of zero is never believed.
    const isReached = (error: number, i: number): boolean =>
      error > ROUNDING * Math.sqrt(variance[i]) &&
      t * error <= Math.max(absoluteError ?? 0, (relativeError ?? 0) * Math.abs(mean[i]));
    return {
      mean: shaped(mean),
      variance: shaped(variance),
      standardError: shaped(standardError),
      confidenceInterval: [bound(-1), bound(1)],
      count,
      converged: standardError.every(isReached),
    };
  };
}
