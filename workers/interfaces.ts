import type {
  Forkable,
  JumpableUniformRandomProvider,
  RestorableUniformRandomProvider,
} from "../core/interfaces.ts";
import type { Random } from "../random/mod.ts";
import type { ContinuousSampler, SharedStateSampler } from "../sampling/interfaces.ts";

/** The least that a chunk or a trial is given. `SharedContext` has all of it. */
export interface TaskContext<Args, Samplers> {
  /** The chunk's own generator. */
  readonly rng: RestorableUniformRandomProvider;
  /** Copies of the run's samplers, which draw from `rng`. */
  readonly samplers: Samplers;
  /** The chunk's own copy of the run's `args`. */
  readonly args: Args;
}

/** What both the task of a run and the trial of an estimate are given. */
export interface SharedContext<Args, Samplers, Data> extends TaskContext<Args, Samplers> {
  /** The chunk's own generator. Fork it, or hand it to a pool of the task's own; it refuses to jump. */
  readonly rng: JumpableUniformRandomProvider & Forkable;
  /** Everyday draws from `rng`. */
  readonly random: Random<JumpableUniformRandomProvider & Forkable>;
  /** The run's `data`, which the chunks of a worker share, and so must not change. */
  readonly data: Data;
}

/**
 * One slice of the work of a run. A task that takes only this is easy to call in a test, and
 * `ChunkContext` is all that a pool passes.
 *
 * @example
 * ```ts
 * import type { Chunk } from "@jumpstream/rng";
 *
 * export default ({ rng, count, args }: Chunk<{ sides: number }>) => {
 *   let ones = 0;
 *   for (let i = 0; i < count; i++) if (rng.nextInt(args.sides) === 0) ones++;
 *   return ones;
 * };
 * ```
 */
export interface Chunk<Args = unknown, Samplers = Record<string, ContinuousSampler>>
  extends TaskContext<Args, Samplers> {
  /** The number of this chunk, from 0. */
  readonly index: number;
  /** How many items of the run come before this chunk. */
  readonly offset: number;
  /** How many items this chunk has. */
  readonly count: number;
}

/**
 * What the task of a run is called with. A `task` function has it inferred; a module names it.
 *
 * @example
 * ```ts
 * import type { ChunkContext } from "@jumpstream/rng";
 *
 * export default ({ rng, index }: ChunkContext) => rng.fork("weather", index).nextDouble();
 * ```
 */
export type ChunkContext<
  Args = unknown,
  Samplers = Record<string, ContinuousSampler>,
  Data = unknown,
> = Omit<Chunk<Args, Samplers>, "rng"> & SharedContext<Args, Samplers, Data>;

/** How far a run has come. */
export interface Progress {
  /** The items in the chunks that have been reduced. */
  readonly done: number;
  /** The items in the whole run. */
  readonly count: number;
}

/** The options of every kind of run. */
export interface PlanOptions {
  /** The source of the chunks' streams. The call moves it past them. */
  rng: JumpableUniformRandomProvider;
  /** The number of items. */
  count: number;
  /** The items in a chunk; by default, `min(ceil(count / 256), 2^20)`. It affects the result. */
  chunkSize?: number;
  /** Stops the run, which rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called, and awaited, after each chunk. */
  onProgress?: (progress: Progress) => unknown;
}

/**
 * A run's position and its total so far, as plain JSON. Every later release resumes from it. Store
 * it whole: it has more fields than these.
 */
export interface Checkpoint {
  /** The version of the format. */
  readonly version: number;
  /** The items that are done. */
  readonly done: number;
}

/** The options of a run whose task a module exports. */
export interface TaskOptions extends PlanOptions {
  /** The module's absolute URL, or the name under which the workers have it. */
  module: URL | string;
  /** The name of the function, if it is not the default export. */
  export?: string;
  /** Samplers by name. Each chunk gets copies that draw from its generator. */
  samplers?: NamedSamplers;
  /** Any value that `structuredClone` can copy. Each chunk gets a copy of its own. */
  args?: unknown;
  /** Like `args`, for large values: it is copied once to each worker, and is read-only there. */
  data?: unknown;
  /** Called, and awaited, after the first chunk, then at intervals, and when the run ends. */
  onCheckpoint?: (checkpoint: Checkpoint) => unknown;
  /** The least time between checkpoints, in milliseconds; by default, 1000. */
  checkpointInterval?: number;
  /** A checkpoint to go on from. The other options, `rng`'s position too, must be as they were. */
  resume?: Checkpoint;
}

/** Samplers by name. */
export type NamedSamplers = Readonly<Record<string, SharedStateSampler<unknown>>>;

/** The options that go with a function in place of a module, and from which its types are inferred. */
export interface FunctionOptions<Args, Samplers, Data>
  extends Omit<TaskOptions, "module" | "export" | "samplers" | "args" | "data"> {
  /** Samplers by name. Each chunk gets copies that draw from its generator. */
  samplers?: Samplers & NamedSamplers;
  /** Any value that `structuredClone` can copy. Each chunk gets a copy of its own. */
  args?: Args;
  /** Like `args`, for large values: it is copied once to each worker, and is read-only there. */
  data?: Data;
}

/** The options of a run whose task is a function. */
export interface FunctionTaskOptions<Part, Args, Samplers, Data>
  extends FunctionOptions<Args, Samplers, Data> {
  /** Computes a chunk. Its text is sent, so it sees its argument and the globals, and no more. */
  task: (chunk: ChunkContext<Args, Samplers, Data>) => Part | PromiseLike<Part>;
}

/** How a run folds its chunks' results, of type `Part`, into one `Total`. */
export interface Reduction<Total, Part> {
  /** Called, and awaited, on the calling thread, in chunk order. */
  reduce: (total: Total, part: Part, index: number) => Total | PromiseLike<Total>;
  /** The total before the first chunk. */
  initial: Total;
}

/** The options of a run whose task a module exports, and whose results are folded. */
export interface ReduceOptions<Total, Part = Total> extends TaskOptions, Reduction<Total, Part> {}

/** Task modules by name: what `import * as name` gives. */
export type TaskModules = Readonly<Record<string, object>>;
