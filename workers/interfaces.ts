import type {
  Forkable,
  JumpableUniformRandomProvider,
  RestorableUniformRandomProvider,
} from "../core/interfaces.ts";
import type { Random } from "../random/mod.ts";
import type { ContinuousSampler, SharedStateSampler } from "../sampling/interfaces.ts";

/**
 * The least that a chunk or a trial is given. `SharedContext` has all of it.
 *
 * @example
 * ```ts
 * import { createRng, type TaskContext } from "@jumpstream/rng";
 *
 * const roll = ({ rng, args }: TaskContext<{ sides: number }, unknown>) =>
 *   1 + rng.nextInt(args.sides);
 * console.log(roll({ rng: createRng(42), args: { sides: 6 }, samplers: {} }));
 * ```
 */
export interface TaskContext<Args, Samplers> {
  /** The chunk's own generator. */
  readonly rng: RestorableUniformRandomProvider;
  /** Copies of the run's samplers, which draw from `rng`. */
  readonly samplers: Samplers;
  /** The chunk's own copy of the run's `args`. */
  readonly args: Args;
}

/**
 * What both the task of a run and the trial of an estimate are given.
 *
 * @example
 * ```ts
 * import type { SharedContext } from "@jumpstream/rng";
 *
 * // A helper that both a task and a trial can call with their argument.
 * const row = ({ random, data }: SharedContext<unknown, unknown, number[]>) => random.pick(data);
 * ```
 */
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

/**
 * How far a run has come.
 *
 * @example
 * ```ts
 * import type { Progress } from "@jumpstream/rng";
 *
 * const onProgress = ({ done, count }: Progress) => console.log(`${100 * done / count}%`);
 * ```
 */
export interface Progress {
  /** The items in the chunks that have been reduced. */
  readonly done: number;
  /** The items in the whole run. */
  readonly count: number;
}

/**
 * The options of every kind of run.
 *
 * @example
 * ```ts
 * import { createRng, type PlanOptions, WorkerPool } from "@jumpstream/rng";
 *
 * const plan: PlanOptions = { rng: createRng(42), count: 10, chunkSize: 4 };
 * const pool = new WorkerPool({ size: 0 });
 * console.log(await pool.run({ ...plan, task: ({ count }) => count })); // [4, 4, 2]
 * ```
 */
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
 *
 * @example
 * ```ts
 * import type { Checkpoint } from "@jumpstream/rng";
 *
 * let saved: string | undefined;
 * const onCheckpoint = (checkpoint: Checkpoint) => saved = JSON.stringify(checkpoint);
 * const resume: Checkpoint | undefined = saved === undefined ? undefined : JSON.parse(saved);
 * ```
 */
export interface Checkpoint {
  /** The version of the format. */
  readonly version: number;
  /** The items that are done. */
  readonly done: number;
}

/**
 * The options of a run whose task a module exports.
 *
 * @example
 * ```ts
 * import { createRng, type TaskOptions } from "@jumpstream/rng";
 *
 * const options: TaskOptions = {
 *   module: new URL("./dice.ts", import.meta.url),
 *   args: { sides: 6 },
 *   rng: createRng(42),
 *   count: 1e6,
 * };
 * ```
 */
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

/**
 * Samplers by name.
 *
 * @example
 * ```ts
 * import { createRng, distributions, type NamedSamplers } from "@jumpstream/rng";
 *
 * const samplers: NamedSamplers = { claim: distributions.gamma(createRng(42), { shape: 2 }) };
 * ```
 */
export type NamedSamplers = Readonly<Record<string, SharedStateSampler<unknown>>>;

/**
 * The options that go with a function in place of a module, and from which its types are inferred.
 *
 * @example
 * ```ts
 * import { createRng, type FunctionOptions, WorkerPool } from "@jumpstream/rng";
 *
 * const options: FunctionOptions<{ p: number }, unknown, undefined> = {
 *   args: { p: 0.1 },
 *   rng: createRng(42),
 *   count: 100,
 * };
 * const pool = new WorkerPool({ size: 0 });
 * await pool.estimate({ ...options, trial: ({ random, args }) => random.chance(args.p) });
 * ```
 */
export interface FunctionOptions<Args, Samplers, Data>
  extends Omit<TaskOptions, "module" | "export" | "samplers" | "args" | "data"> {
  /** Samplers by name. Each chunk gets copies that draw from its generator. */
  samplers?: Samplers & NamedSamplers;
  /** Any value that `structuredClone` can copy. Each chunk gets a copy of its own. */
  args?: Args;
  /** Like `args`, for large values: it is copied once to each worker, and is read-only there. */
  data?: Data;
}

/**
 * The options of a run whose task is a function.
 *
 * @example
 * ```ts
 * import { createRng, type FunctionTaskOptions, WorkerPool } from "@jumpstream/rng";
 *
 * const options: FunctionTaskOptions<number, { p: number }, unknown, undefined> = {
 *   task: ({ random, count, args }) => random.binomial(count, args.p),
 *   args: { p: 0.1 },
 *   rng: createRng(42),
 *   count: 1000,
 *   chunkSize: 250,
 * };
 * console.log(await new WorkerPool({ size: 0 }).run(options)); // four counts
 * ```
 */
export interface FunctionTaskOptions<Part, Args, Samplers, Data>
  extends FunctionOptions<Args, Samplers, Data> {
  /** Computes a chunk. Its text is sent, so it sees its argument and the globals, and no more. */
  task: (chunk: ChunkContext<Args, Samplers, Data>) => Part | PromiseLike<Part>;
}

/**
 * How a run folds its chunks' results, of type `Part`, into one `Total`.
 *
 * @example
 * ```ts
 * import type { Reduction } from "@jumpstream/rng";
 *
 * const sum: Reduction<number, number> = { reduce: (total, part) => total + part, initial: 0 };
 * ```
 */
export interface Reduction<Total, Part> {
  /** Called, and awaited, on the calling thread, in chunk order. */
  reduce: (total: Total, part: Part, index: number) => Total | PromiseLike<Total>;
  /** The total before the first chunk. */
  initial: Total;
}

/**
 * The options of a run whose task a module exports, and whose results are folded.
 *
 * @example
 * ```ts
 * import { createRng, type ReduceOptions } from "@jumpstream/rng";
 *
 * const options: ReduceOptions<number> = {
 *   module: new URL("./hits.ts", import.meta.url),
 *   rng: createRng(42),
 *   count: 1e9,
 *   reduce: (sum, part) => sum + part,
 *   initial: 0,
 * };
 * ```
 */
export interface ReduceOptions<Total, Part = Total> extends TaskOptions, Reduction<Total, Part> {}

/**
 * Task modules by name: what `import * as name` gives.
 *
 * @example
 * ```ts
 * import { type Chunk, createRng, type TaskModules, WorkerPool } from "@jumpstream/rng";
 *
 * const modules: TaskModules = { dice: { default: ({ rng }: Chunk) => rng.nextInt(1, 7) } };
 * const pool = new WorkerPool({ size: 0, modules });
 * console.log(await pool.run({ module: "dice", rng: createRng(42), count: 3 }));
 * ```
 */
export type TaskModules = Readonly<Record<string, object>>;
