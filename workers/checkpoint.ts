/** Checkpoints are a stored format: every later release must resume from those of version 1. */

import {
  rangeError,
  requireBetween,
  requireFunction,
  requireInteger,
  show,
  typeError,
} from "../core/checks.ts";
import type { GeneratorJSON } from "../core/state.ts";
import { decode, encode, type Json } from "./codec.ts";
import { digest, digestSamplers, reachesLimits } from "./digest.ts";
import type { Checkpoint, TaskOptions } from "./interfaces.ts";
import type { ChunkSpec, StreamPlan } from "./plan.ts";
import type { AnyTaskOptions } from "./task.ts";
import type { EstimateTask, RunTask, UserTask } from "./transport.ts";

const FORMAT = "@jumpstream/rng checkpoint";
/** A checkpoint has the oldest version that can hold it. Version 2 has more kinds of estimate. */
const NEWEST_VERSION = 2;
/** Counts the corrections of samplers' values. */
const SAMPLERS_REVISION = 1;
const DEFAULT_INTERVAL_MS = 1000;

/** The parts of a description whose values mean nothing to a reader. */
const DIGESTS = ["function", "rng", "args", "data", "samplers", "initial", "inputs", "correlation"];

/** All that decides a run's result and can be compared, by the names of the options. */
export type Description = Record<string, string | number | null>;

interface Stored extends Checkpoint {
  readonly format: string;
  readonly plan: Description;
  /** The number of chunks in the total, and the stream of the next. */
  readonly chunks: number;
  readonly rng: GeneratorJSON;
  readonly total: Json;
  readonly checksum: string;
}

/** Nothing unless the options ask for checkpoints, since describing a plan takes time. */
export function checkpointsFor(
  plan: StreamPlan,
  task: RunTask | EstimateTask,
  options: AnyTaskOptions,
  describeTotal: () => Description,
  versionOf: (total: never) => number = () => 1,
): Checkpoints | undefined {
  const { onCheckpoint, checkpointInterval = DEFAULT_INTERVAL_MS, resume } = options;
  requireBetween("checkpointInterval", checkpointInterval, 0, Infinity);
  if (onCheckpoint !== undefined) requireFunction("onCheckpoint", onCheckpoint);
  else if (resume === undefined) return undefined;
  const description = {
    method: task.kind,
    ...describeCode(task),
    source: plan.origin.source,
    rng: digest("rng", plan.origin.state),
    count: plan.count,
    chunkSize: plan.chunkSize,
    args: digest("args", task.args),
    ...(task.data !== undefined && { data: digest("data", task.data) }),
    samplers: digestSamplers(task.samplers),
    ...(Object.keys(task.samplers).length > 0 && { samplersRevision: SAMPLERS_REVISION }),
    ...describeTotal(),
  };
  const stored = resume === undefined ? undefined : requireStored(resume);
  if (stored) requireSamePlan(migrated(stored.plan, description, task), description);
  return new Checkpoints(plan, description, versionOf, {
    onCheckpoint,
    checkpointInterval,
    stored,
  });
}

/**
 * A plan without a revision may hold the digest of values that have been corrected since. That
 * cannot be computed again, so for samplers which may be of that kind it is taken on trust.
 */
function migrated(then: Description, now: Description, task: UserTask): Description {
  if ("samplersRevision" in then || !("samplersRevision" in now)) return then;
  const isExcused = then.samplers !== now.samplers &&
    Object.values(task.samplers).some(reachesLimits);
  return {
    ...then,
    samplersRevision: now.samplersRevision,
    ...(isExcused && { samplers: now.samplers }),
  };
}

/** A function is known by its text, less the spaces and semicolons that a formatter moves. */
function describeCode({ module, export: name, source }: UserTask): Description {
  if (source === undefined) return { module: stemOf(module), export: name };
  return { module: null, export: null, function: digest("function", source.replace(/[\s;]/g, "")) };
}

/** "hits" for any hits.ts or hits.js, so that a run may move, be compiled or go on in a cluster. */
function stemOf(module: string): string {
  if (/^(data|blob):/.test(module)) return "";
  return module.replace(/[?#].*/, "").replace(/.*\//, "").replace(/\.[cm]?[jt]sx?$/, "");
}

interface Settings {
  readonly onCheckpoint: TaskOptions["onCheckpoint"];
  readonly checkpointInterval: number;
  readonly stored: Stored | undefined;
}

/** The checkpoint that one run starts from, and those that it hands out. */
export class Checkpoints {
  readonly resumed?: { readonly total: unknown; readonly due: ChunkSpec };
  readonly #description: Description;
  readonly #versionOf: (total: never) => number;
  readonly #interval: number;
  readonly #onCheckpoint: TaskOptions["onCheckpoint"];
  #savedChunks = 0;
  /** The first is due at once, so that a total that cannot be kept is refused early. */
  #dueAt = 0;

  constructor(
    plan: StreamPlan,
    description: Description,
    versionOf: (total: never) => number,
    options: Settings,
  ) {
    this.#description = description;
    this.#versionOf = versionOf;
    this.#interval = options.checkpointInterval;
    this.#onCheckpoint = options.onCheckpoint;
    if (!options.stored) return;
    const { total, chunks, rng } = options.stored;
    this.resumed = { total: decode(total), due: plan.chunkAt(chunks, rng) };
    this.#savedChunks = chunks;
  }

  get isDue(): boolean {
    return performance.now() >= this.#dueAt;
  }

  /** Hands out the total of the chunks before `due`, unless that is nothing new. */
  async save(total: unknown, due: ChunkSpec): Promise<void> {
    const onCheckpoint = this.#onCheckpoint;
    if (!onCheckpoint || due.index === this.#savedChunks) return;
    this.#savedChunks = due.index;
    const content: Omit<Stored, "checksum"> = {
      format: FORMAT,
      version: this.#versionOf(total as never),
      plan: { ...this.#description },
      done: due.offset,
      chunks: due.index,
      rng: { ...due.rng },
      total: encode("total", total),
    };
    await onCheckpoint({ ...content, checksum: digest("checkpoint", content) } as Stored);
    this.#dueAt = performance.now() + this.#interval;
  }
}

function requireStored(resume: Checkpoint): Stored {
  const stored = resume as Stored;
  if (stored?.format !== FORMAT) {
    throw typeError("resume", "a checkpoint, or the parsed JSON of one", resume);
  }
  const { checksum, ...content } = stored;
  if (requireInteger("resume.version", stored.version, 1) > NEWEST_VERSION) {
    throw rangeError("resume.version", `at most ${NEWEST_VERSION} in this release`, stored.version);
  }
  if (checksum !== digest("resume", content)) {
    throw new RangeError("resume is a damaged checkpoint: its checksum does not match its content");
  }
  return stored;
}

function requireSamePlan(stored: Description, description: Description): void {
  for (const key of Object.keys({ ...description, ...stored })) {
    const then = stored[key], now = description[key];
    if (then === now) continue;
    const isDigest = DIGESTS.includes(key);
    const change = isDigest ? "has changed" : `was ${show(then)}, and is now ${show(now)}`;
    throw new RangeError(`resume is a checkpoint of another plan: its ${key} ${change}`);
  }
}
