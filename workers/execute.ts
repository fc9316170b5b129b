/** The worker's side of a run: loads a task once, then computes its chunks. */

import { requireFunction, show } from "../core/checks.ts";
import { createRandom } from "../random/mod.ts";
import { fromBlueprint } from "../sampling/blueprint.ts";
import { layoutOf, type NumericSampler } from "../sampling/numeric.ts";
import { createRng } from "../simple/create_rng.ts";
import { clone } from "./clone.ts";
import { digestSamplers } from "./digest.ts";
import { messageOf } from "./errors.ts";
import { trialRunner } from "./estimate/trials.ts";
import { compile, explainOutsideVariable, type TaskFunction } from "./function_task.ts";
import { importModule, isUrl } from "./import.ts";
import type { SharedContext, TaskModules } from "./interfaces.ts";
import { type ChunkSpec, generatorOf } from "./plan.ts";
import { makeReadOnly } from "./read_only.ts";
import { requireSendableResult } from "./sendable.ts";
import type { SampleArray, SampleTask, Task, UserTask } from "./transport.ts";

export type Executor = (chunk: ChunkSpec) => unknown;

type Context = SharedContext<unknown, unknown, unknown>;

export async function prepare(task: Task, modules: TaskModules): Promise<Executor> {
  if (task.kind === "sample") return filler(task);
  const { source } = task;
  const call = source === undefined ? await loadFunction(task, modules) : compile(source);
  const contextOf = contexts(task), requireDataUnchanged = makeReadOnly(task.data);
  const compute = task.kind === "run" ? chunkRunner(call) : trialRunner(call, task);
  return async (chunk) => {
    try {
      const result = await compute(contextOf(chunk), chunk);
      requireDataUnchanged();
      return result;
    } catch (error) {
      throw source === undefined ? error : explainOutsideVariable(error, source);
    }
  };
}

function chunkRunner(call: TaskFunction): (context: Context, chunk: ChunkSpec) => unknown {
  // Written out, since Node 20 gives each spread a shape of its own, which slows a task's loop.
  return async ({ rng, random, samplers, args, data }, { index, offset, count }) =>
    requireSendableResult(await call({ index, offset, count, rng, random, samplers, args, data }));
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
function contexts(task: UserTask): (chunk: ChunkSpec) => Context {
  const { samplers, samplersDigest, args, data } = task;
  if (samplersDigest !== undefined && samplersDigest !== digestSamplers(samplers)) {
    throw new Error("The samplers give other values here: use one release on all machines");
  }
  const originals = Object.entries(samplers)
    .map(([name, blueprint]) => [name, fromBlueprint(blueprint, createRng(0))] as const);
  return (chunk) => {
    const rng = generatorOf(chunk);
    return {
      rng,
      random: createRandom(rng),
      samplers: Object.fromEntries(
        originals.map(([name, sampler]) => [name, sampler.withUniformRandomProvider(rng)]),
      ),
      args: typeof args === "object" ? clone(args) : args,
      data,
    };
  };
}

async function loadFunction(task: UserTask, modules: TaskModules): Promise<TaskFunction> {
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
