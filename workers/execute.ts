/** The worker's side of a run: loads a task once, then computes its chunks. */

import { requireFunction, show } from "../core/checks.ts";
import { fromBlueprint } from "../sampling/blueprint.ts";
import { layoutOf, type NumericSampler } from "../sampling/numeric.ts";
import { createRng } from "../simple/create_rng.ts";
import { digestSamplers } from "./digest.ts";
import { messageOf } from "./errors.ts";
import { trialRunner } from "./estimate/trials.ts";
import { importModule, isUrl } from "./import.ts";
import type { TaskContext, TaskModules } from "./interfaces.ts";
import { generatorOf } from "./plan.ts";
import type { ChunkSpec, SampleArray, SampleTask, Task, UserTask } from "./transport.ts";

export type Executor = (chunk: ChunkSpec) => unknown;

export async function prepare(task: Task, modules: TaskModules): Promise<Executor> {
  if (task.kind === "sample") return filler(task);
  const call = await loadFunction(task, modules), contextOf = contexts(task);
  if (task.kind === "run") return (chunk) => call({ ...chunk, ...contextOf(chunk) });
  const runTrials = trialRunner(call, task.quasi);
  return (chunk) => runTrials(contextOf(chunk), chunk);
}

function filler({ sampler, out }: SampleTask): Executor {
  const original = fromBlueprint(sampler, createRng(0)) as NumericSampler<unknown, SampleArray>;
  const { type, width } = layoutOf(original);
  return (chunk) => {
    const { offset, count } = chunk;
    const part = out?.subarray(offset * width, (offset + count) * width) ?? new type(count * width);
    original.withUniformRandomProvider(generatorOf(chunk)).fill(part);
    return out ? undefined : part;
  };
}

/** Each chunk gets fresh samplers and args, so that it cannot tell which ran before it. */
function contexts(
  { samplers, samplersDigest, args }: UserTask,
): (chunk: ChunkSpec) => TaskContext<unknown, unknown> {
  if (samplersDigest !== undefined && samplersDigest !== digestSamplers(samplers)) {
    throw new Error("The samplers give other values here: use one release on all machines");
  }
  const originals = Object.entries(samplers)
    .map(([name, blueprint]) => [name, fromBlueprint(blueprint, createRng(0))] as const);
  return (chunk) => {
    const rng = generatorOf(chunk);
    return {
      rng,
      samplers: Object.fromEntries(
        originals.map(([name, sampler]) => [name, sampler.withUniformRandomProvider(rng)]),
      ),
      args: typeof args === "object" ? structuredClone(args) : args,
    };
  };
}

async function loadFunction(
  task: UserTask,
  modules: TaskModules,
): Promise<(input: object) => unknown> {
  try {
    const exports = await loadModule(task.module, modules);
    return requireFunction(`its export ${show(task.export)}`, Reflect.get(exports, task.export));
  } catch (cause) {
    throw new Error(`Cannot load the module ${task.module}: ${messageOf(cause)}`, { cause });
  }
}

function loadModule(module: string, modules: TaskModules): object | Promise<object> {
  if (Object.hasOwn(modules, module)) return modules[module];
  if (isUrl(module)) return importModule(module);
  throw new RangeError(`it is not among the named modules [${Object.keys(modules).join(", ")}]`);
}
