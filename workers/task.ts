/** Turns the caller's options into a task, which later changes to them do not reach. */

import { requireString, typeError } from "../core/checks.ts";
import { type Blueprint, toBlueprint } from "../sampling/blueprint.ts";
import { isSampler } from "../sampling/sampler.ts";
import { PLAN_OPTIONS } from "./drive.ts";
import { sourceOf } from "./function_task.ts";
import type { TaskOptions } from "./interfaces.ts";
import { snapshot } from "./sendable.ts";
import type { UserTask } from "./transport.ts";

export const TASK_OPTIONS = /* @__PURE__ */ (() =>
  [
    "module",
    "export",
    "samplers",
    "args",
    "data",
    ...PLAN_OPTIONS,
    "onCheckpoint",
    "checkpointInterval",
    "resume",
  ] as const)();

/** The option that holds a function in place of a module: `task` in a run, `trial` in an estimate. */
type FunctionOption = "task" | "trial";

/** The options of a run or an estimate, whichever way they give its code. */
export type AnyTaskOptions =
  & Omit<TaskOptions, "module">
  & Partial<Pick<TaskOptions, "module"> & Record<FunctionOption, unknown>>;

export function userTask(options: AnyTaskOptions, functionOption: FunctionOption): UserTask {
  const { samplers = {}, args, data } = options;
  const code = codeOf(options, functionOption);
  if (Object.prototype.toString.call(samplers) !== "[object Object]" || isSampler(samplers)) {
    throw typeError("samplers", "an object of samplers by name", samplers);
  }
  // Sorted, because a copy of some samplers draws from the generator.
  const blueprints = Object.keys(samplers).sort()
    .map((key) => [key, snapshotSampler(`samplers.${key}`, samplers[key])]);
  return {
    ...code,
    samplers: Object.fromEntries(blueprints),
    args: snapshot("args", args),
    ...(data !== undefined && { data: snapshot("data", data) }),
  };
}

function codeOf(
  options: AnyTaskOptions,
  functionOption: FunctionOption,
): Pick<UserTask, "module" | "export" | "source"> {
  const { module, export: name = "default", [functionOption]: task } = options;
  if (task !== undefined) {
    if (module === undefined && options.export === undefined) {
      return { module: "", export: "", source: sourceOf(functionOption, task) };
    }
    throw new TypeError(`${functionOption} takes the place of module and export: give only one`);
  }
  if (typeof module !== "string" && !(module instanceof URL)) {
    throw typeError("module", `a URL or a string, unless ${functionOption} is a function`, module);
  }
  return { module: String(module), export: requireString("export", name) };
}

export function snapshotSampler(name: string, sampler: unknown): Blueprint {
  return snapshot(name, toBlueprint(sampler, name));
}
