/**
 * What goes through the queue. A run has one job that holds its task, and is delayed for as long as
 * its driver lives. Each chunk is a small job that points to it.
 */

import { rangeError, requireInteger, requireObject, requireString } from "../../core/checks.ts";
import type { GeneratorJSON } from "../../core/state.ts";
import { RandomSource } from "../../simple/random_source.ts";
import { decode, encode, type Json } from "../codec.ts";
import { digestSamplers } from "../digest.ts";
import { readDesign } from "../estimate/design.ts";
import type { ChunkSpec } from "../plan.ts";
import type { EstimateTask, RunTask } from "../transport.ts";

/**
 * A node ignores fields that it does not know, but refuses a later version. So raise this whenever
 * an older node could give another result. Version 1 had no `data`, and parked no results.
 */
export const VERSION = 2;

/** How long a task or a result outlives its driver. Then it comes due, and a node discards it. */
export const LEASE_MS = 10 * 60_000;

export type QueueTask = RunTask | EstimateTask;

export type JobData =
  | { readonly version: number; readonly task: Json }
  | { readonly version: number; readonly run: string; readonly chunk: ChunkSpec };

/** A job that ends leaves nothing behind, even if its driver has been killed. */
export function chunkOptions(jobId: string): object {
  return { jobId, attempts: 1, delay: 0, removeOnComplete: true, removeOnFail: true };
}

/** For a job that only holds data. */
export function leaseOptions(jobId: string): object {
  return { ...chunkOptions(jobId), delay: LEASE_MS };
}

export function taskJob({ args, data, ...task }: QueueTask): JobData {
  // Encoded on their own, so that a refusal names what the caller knows.
  const given = { args: encode("args", args), data: encode("data", data) };
  const rest = encode("task", { ...task, samplersDigest: digestSamplers(task.samplers) });
  return { version: VERSION, task: { ...rest as Record<string, Json>, ...given } };
}

export function chunkJob(run: string, chunk: ChunkSpec): JobData {
  return { version: VERSION, run, chunk };
}

/** The run and chunk that a job asks for. Nothing for a job that only holds data. */
export function readChunkJob(
  data: unknown,
): { run: string; chunk: ChunkSpec; isFirstFormat: boolean } | undefined {
  const job = requireVersion(data);
  if ("task" in job || "parked" in job) return undefined;
  const { index, offset, count, rng } = requireObject("job.chunk", job.chunk);
  const chunk = {
    index: requireInteger("job.chunk.index", index, 0),
    offset: requireInteger("job.chunk.offset", offset, 0),
    count: requireInteger("job.chunk.count", count, 1),
    rng: RandomSource.fromJSON(rng as GeneratorJSON).toJSON(),
  };
  return { run: requireString("job.run", job.run), chunk, isFirstFormat: job.version === 1 };
}

/**
 * Takes only the fields that it names, and so never a function's `source`. The samplers are checked
 * by the thread that builds them, against their digest.
 */
export function readTaskJob(data: unknown): QueueTask {
  const task = requireObject("job.task", decode(requireVersion(data).task as Json));
  const common = {
    module: requireString("job.task.module", task.module),
    export: requireString("job.task.export", task.export),
    samplers: requireObject("job.task.samplers", task.samplers) as QueueTask["samplers"],
    samplersDigest: requireString("job.task.samplersDigest", task.samplersDigest),
    args: task.args,
    data: task.data,
  };
  if (task.kind === "run") return { kind: "run", ...common };
  if (task.kind !== "estimate") throw rangeError("job.task.kind", "run or estimate", task.kind);
  return { kind: "estimate", ...common, ...readDesign("job.task", task) };
}

function requireVersion(data: unknown): Record<string, unknown> {
  const job = requireObject("job", data);
  if (job.version === 1 || job.version === VERSION) return job;
  throw rangeError(
    "job.version",
    `1 or ${VERSION}, the formats of this node's release`,
    job.version,
  );
}
