/** What a run asks of whatever carries its chunks: threads, the calling thread, or a queue. */

import type { Blueprint } from "../sampling/blueprint.ts";
import type { TrialDesign } from "./estimate/design.ts";
import type { ChunkSpec } from "./plan.ts";

/** A function of the user's, and what it is given in every chunk. */
export interface UserTask {
  /** A URL, or a registered name. */
  readonly module: string;
  readonly export: string;
  /** The text of a function that takes the place of a module. The two above are then empty. */
  readonly source?: string;
  readonly samplers: Readonly<Record<string, Blueprint>>;
  readonly args: unknown;
  readonly data?: unknown;
  /** The digest of the samplers' values, for a worker that may have another release. */
  readonly samplersDigest?: string;
}

export interface RunTask extends UserTask {
  readonly kind: "run";
}

export interface EstimateTask extends UserTask, TrialDesign {
  readonly kind: "estimate";
}

export interface SampleTask {
  readonly kind: "sample";
  readonly sampler: Blueprint;
  /** The whole array, if it is in shared memory. Otherwise each chunk returns its part. */
  readonly out?: SampleArray;
}

export type SampleArray = Float64Array | Int32Array | BigInt64Array;

/** What all the chunks of a run share. It is plain data, and is sent once to each worker. */
export type Task = RunTask | EstimateTask | SampleTask;

/** Runs the chunks of one task. */
export interface Channel {
  /** The chunk's result. After `close`, it may never settle. */
  run(chunk: ChunkSpec): Promise<unknown>;
  /** Drops the unfinished chunks, and whatever is kept for the task. It does not fail. */
  close(): void | Promise<void>;
}

export interface Transport<T extends Task = Task> {
  /** The most chunks of a run that are started and not yet reduced. This bounds its memory. */
  readonly window: number;
  /** Aborted once the transport is closed, which ends its runs. */
  readonly closed?: AbortSignal;
  /** Throws if the task cannot be carried. */
  open(task: T): Channel;
}

/** The workers of each pool, for a queue's processor. Kept here, they are out of users' reach. */
export const POOL_TRANSPORTS: WeakMap<object, Transport> = /* @__PURE__ */ new WeakMap();
