import { requireFunction } from "../core/checks.ts";
import { requireOptions } from "../core/options.ts";
import { checkpointsFor } from "./checkpoint.ts";
import { digest } from "./digest.ts";
import type { Computation } from "./drive.ts";
import type { Reduction } from "./interfaces.ts";
import { StreamPlan } from "./plan.ts";
import { type AnyTaskOptions, TASK_OPTIONS, userTask } from "./task.ts";
import type { RunTask } from "./transport.ts";

export function planRun(
  options: AnyTaskOptions & Partial<Reduction<unknown, unknown>>,
): Computation<RunTask, unknown, unknown> {
  requireOptions("run", options, ["task", ...TASK_OPTIONS, "reduce", "initial"]);
  const { reduce, initial } = options;
  if (reduce !== undefined || initial !== undefined) requireFunction("reduce", reduce);
  if (reduce && !("initial" in options)) {
    throw new TypeError("initial must be given with reduce: it is the total of no chunks");
  }
  const plan = new StreamPlan(options),
    task = { kind: "run", ...userTask(options, "task") } as const;
  const describeTotal = () => ({ initial: reduce ? digest("initial", initial) : null });
  return {
    plan,
    task,
    checkpoints: checkpointsFor(plan, task, options, describeTotal),
    initial: reduce ? initial : [],
    reduce: reduce ?? append,
  };
}

function append(parts: unknown, part: unknown): unknown {
  (parts as unknown[]).push(part);
  return parts;
}
