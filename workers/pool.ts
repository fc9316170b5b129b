import { requireFunction, requireInteger, typeError } from "../core/checks.ts";
import { requireOptions } from "../core/options.ts";
import { makeClosable } from "./closable.ts";
import { drive } from "./drive.ts";
import { type AnyEstimateOptions, estimate, planEstimate } from "./estimate/estimate.ts";
import type {
  Estimate,
  EstimateOptions,
  Figures,
  FunctionModelOptions,
  ModelEstimate,
  ModuleModelOptions,
} from "./estimate/interfaces.ts";
import { meanOfTrials, type Packed } from "./estimate/tally.ts";
import { prepare } from "./execute.ts";
import { isUrl } from "./import.ts";
import type { FunctionTaskOptions, Reduction, TaskModules, TaskOptions } from "./interfaces.ts";
import { CallingThread } from "./local/calling_thread.ts";
import { startOwnWorker } from "./local/own_worker.ts";
import { coreCount, type WorkerLike } from "./local/runtime.ts";
import { requireModules } from "./local/serve.ts";
import { Threads } from "./local/threads.ts";
import type { StreamPlan } from "./plan.ts";
import { planRun } from "./run.ts";
import { type ArrayFor, type FillingSampler, planSample, type SampleOptions } from "./sample.ts";
import type { AnyTaskOptions } from "./task.ts";
import { POOL_TRANSPORTS, type Task, type Transport } from "./transport.ts";

const LARGEST_POOL = 1024;

/**
 * The options of a `WorkerPool`.
 *
 * @example
 * ```ts
 * import { WorkerPool, type WorkerPoolOptions } from "@jumpstream/rng";
 *
 * const options: WorkerPoolOptions = { size: 2 };
 * console.log(new WorkerPool(options).size); // 2
 * ```
 */
export interface WorkerPoolOptions {
  /** The most workers, up to 1024; by default, one a core. 0 runs on the calling thread. */
  size?: number;
  /** For bundlers: starts a worker whose file calls `serveTasks`. */
  createWorker?: () => WorkerLike;
  /** For bundlers: what that file serves, if the calling thread is to run chunks too. */
  modules?: TaskModules;
}

/**
 * Runs a simulation on worker threads. The result depends on the generator, the count and the chunk
 * size, and never on the number of workers. They start on demand, and never keep a process alive.
 *
 * @example
 * ```ts
 * import { createRng, WorkerPool } from "@jumpstream/rng";
 *
 * const pool = new WorkerPool();
 * const heads = await pool.run({
 *   task: ({ rng, count }) => [...rng.ints(count, 0, 2)].filter(Boolean).length,
 *   rng: createRng(42),
 *   count: 1e5,
 *   reduce: (sum, part) => sum + part,
 *   initial: 0,
 * });
 * await pool.close();
 * ```
 */
export class WorkerPool {
  /** The most workers that the pool starts. */
  readonly size: number;
  readonly #workers: Threads | CallingThread;
  readonly #modules: TaskModules;
  readonly #transport: Transport;
  readonly #closing = new AbortController();

  /**
   * Creates a pool, which starts no worker until a run needs one.
   *
   * @param options The number of workers, and what a bundled program needs.
   * @throws {TypeError} If an option is unknown, or of the wrong type.
   * @throws {RangeError} If `size` is not an integer from 0 to 1024.
   */
  constructor(options: WorkerPoolOptions = {}) {
    makeClosable(WorkerPool.prototype, "WorkerPool");
    requireOptions("WorkerPool", options, ["size", "createWorker", "modules"]);
    const { size = coreCount(), createWorker = startOwnWorker, modules = {} } = options;
    this.size = requireInteger("size", size, 0, LARGEST_POOL);
    requireFunction("createWorker", createWorker);
    this.#modules = requireModules(modules);
    const workers = size === 0 ? new CallingThread(modules) : new Threads(size, createWorker);
    const hasNames = options.createWorker !== undefined || options.modules !== undefined;
    this.#workers = workers;
    this.#transport = {
      window: workers.window,
      closed: this.#closing.signal,
      open(task) {
        const needsUrl = task.kind !== "sample" && task.source === undefined && !hasNames;
        if (!needsUrl || isUrl(task.module)) return workers.open(task);
        const rule = 'an absolute URL, such as new URL("./task.ts", import.meta.url)';
        throw typeError("module", rule, task.module);
      },
    };
    POOL_TRANSPORTS.set(this, this.#transport);
  }

  /**
   * Calls the task on each chunk, and reduces the results in chunk order.
   *
   * @param options The task or its module, the generator, the count, and how to reduce.
   * @returns The total.
   * @throws {ChunkError} If the task throws. Bad options give a `TypeError` or a `RangeError`.
   */
  run<Total, Part = Total, Args = undefined, Samplers = unknown, Data = undefined>(
    options:
      & (FunctionTaskOptions<Part, Args, Samplers, Data> | TaskOptions)
      & Reduction<Total, Part>,
  ): Promise<Total>;
  /**
   * Calls `task` on each chunk.
   *
   * @param options The task, the generator and the count.
   * @returns The results, in chunk order.
   * @throws {ChunkError} If the task throws. Bad options give a `TypeError` or a `RangeError`.
   */
  run<Part, Args = undefined, Samplers = unknown, Data = undefined>(
    options: FunctionTaskOptions<Part, Args, Samplers, Data>,
  ): Promise<Part[]>;
  /**
   * Calls a module's function on each chunk. `Part` is what it returns.
   *
   * @param options The module, the generator and the count.
   * @returns The results, in chunk order.
   * @throws {ChunkError} If the module cannot be loaded, or its function throws.
   */
  run<Part = unknown>(options: TaskOptions): Promise<Part[]>;
  async run(options: AnyTaskOptions): Promise<unknown> {
    return await drive(this.#transport, planRun(options), options);
  }

  /**
   * The mean of a module's trial, with its error. `Value` is what the trial gives: a number, or
   * `number[]`.
   *
   * @param options The module, the generator, the count, and the error to stop at, if any.
   * @returns The mean, its standard error and its confidence interval.
   * @throws {ChunkError} If the module cannot be loaded, or a trial throws or is not finite.
   */
  estimate<Value extends number | number[] = number>(
    options: ModuleModelOptions<Value> & { quantiles?: undefined; histogram?: undefined },
  ): Promise<Estimate<Value>>;
  /**
   * Makes many trials, and gives their mean with its error, and on request their quantiles and a
   * histogram. Each figure has the shape of a trial's result.
   *
   * @example
   * ```ts
   * import { createRng, WorkerPool } from "@jumpstream/rng";
   *
   * await using pool = new WorkerPool();
   * const { mean, quantiles } = await pool.estimate({
   *   inputs: { days: { distribution: "pert", min: 8, mode: 10, max: 15 } },
   *   trial: ({ inputs: { days } }) => ({ cost: 900 * days, late: days > 12 }),
   *   quantiles: [0.5, 0.9],
   *   rng: createRng(42),
   *   count: 1e5,
   * });
   * console.log(mean.late, quantiles.cost);
   * ```
   *
   * @param options The trial, its inputs, the generator, the count, and the figures that are wanted.
   * @returns The figures, which are the same to the bit on any number of workers.
   * @throws {ChunkError} If a trial throws, is not finite, or has another shape than the first. Bad
   * options give a `TypeError` or a `RangeError`.
   */
  estimate<
    Result = number,
    Name extends string = never,
    Args = undefined,
    Samplers = unknown,
    Data = undefined,
  >(
    options: FunctionModelOptions<Result, Name, Args, Samplers, Data> | ModuleModelOptions<Result>,
  ): Promise<ModelEstimate<Result>>;
  // Of more than three forms, TypeScript would tell only why a call does not fit the last.
  /**
   * The mean of a module's trial. This is the plainest form, which `Parameters` and `ReturnType`
   * see.
   *
   * @param options The module, the generator and the count.
   * @returns The mean, its standard error and its confidence interval.
   * @throws {ChunkError} If the module cannot be loaded, or a trial throws or is not finite.
   */
  estimate<Value extends number | number[] = number>(
    options: EstimateOptions,
  ): Promise<Estimate<Value>>;
  async estimate(options: AnyEstimateOptions): Promise<Estimate<unknown>> {
    return await estimate(this.#transport, options);
  }

  /**
   * A typed array of `count` samples, in shared memory if there is any. Vectors are its rows.
   *
   * @param options The sampler, the generator and the count.
   * @returns The values, which are the same on any number of workers.
   * @throws {TypeError} If the sampler has no `fill`, or holds a function of your own.
   */
  async sample<S extends FillingSampler>(options: SampleOptions<S>): Promise<ArrayFor<S>> {
    return await drive(this.#transport, planSample(options), options) as ArrayFor<S>;
  }

  /**
   * Computes one chunk of a run on the calling thread, for a debugger.
   *
   * @param options Those of the run. `rng` must be where it was before the run, and stays there.
   * @param index The number of the chunk, as a `ChunkError` gives it.
   * @returns The chunk's result.
   * @throws What the task throws, as it is.
   */
  replay<Part, Args = undefined, Samplers = unknown, Data = undefined, Total = unknown>(
    options: FunctionTaskOptions<Part, Args, Samplers, Data> & Partial<Reduction<Total, Part>>,
    index: number,
  ): Promise<Part>;
  /**
   * Computes one chunk of a module's task on the calling thread, for a debugger.
   *
   * @param options Those of the run. `rng` must be where it was before the run, and stays there.
   * @param index The number of the chunk, as a `ChunkError` gives it.
   * @returns The chunk's result.
   * @throws What the task throws, as it is.
   */
  replay<Part = unknown>(options: TaskOptions, index: number): Promise<Part>;
  async replay(options: AnyTaskOptions, index: number): Promise<unknown> {
    return await this.#replay(planRun(options), index);
  }

  /**
   * Computes one chunk of a module's trials on the calling thread. `Value` is what a trial gives: a
   * number, or `number[]`.
   *
   * @param options Those of the estimate. `rng` must be where it was before it, and stays there.
   * @param index The number of the chunk, as a `ChunkError` gives it.
   * @returns The mean of the chunk's trials.
   * @throws What the trial throws, as it is.
   */
  replayEstimate<Value extends number | number[] = number>(
    options: ModuleModelOptions<Value>,
    index: number,
  ): Promise<Value>;
  /**
   * Computes one chunk of an estimate on the calling thread, for a debugger.
   *
   * @param options Those of the estimate. `rng` must be where it was before it, and stays there.
   * @param index The number of the chunk, as a `ChunkError` gives it.
   * @returns The mean of the chunk's trials.
   * @throws What a trial throws, as it is.
   */
  replayEstimate<
    Result = number,
    Name extends string = never,
    Args = undefined,
    Samplers = unknown,
    Data = undefined,
  >(
    options: FunctionModelOptions<Result, Name, Args, Samplers, Data> | ModuleModelOptions<Result>,
    index: number,
  ): Promise<Figures<Result>>;
  /**
   * Computes one chunk of a module's trials. This is the plainest form, which `Parameters` and
   * `ReturnType` see.
   *
   * @param options Those of the estimate. `rng` must be where it was before it, and stays there.
   * @param index The number of the chunk, as a `ChunkError` gives it.
   * @returns The mean of the chunk's trials.
   * @throws What the trial throws, as it is.
   */
  replayEstimate<Value extends number | number[] = number>(
    options: EstimateOptions,
    index: number,
  ): Promise<Value>;
  async replayEstimate(options: AnyEstimateOptions, index: number): Promise<unknown> {
    return meanOfTrials(await this.#replay(planEstimate(options), index) as Packed);
  }

  async #replay({ task, plan }: { task: Task; plan: StreamPlan }, index: number): Promise<unknown> {
    const chunk = plan.after(plan.first, requireInteger("index", index, 0, plan.chunks - 1));
    return (await prepare(task, this.#modules))(chunk);
  }

  /**
   * Ends the workers. Unfinished runs reject, and so do later ones.
   *
   * @returns A promise that is already resolved.
   */
  close(): Promise<void> {
    this.#closing.abort(new Error("The pool is closed"));
    this.#workers.close();
    return Promise.resolve();
  }
}

/**
 * What `await using` calls.
 *
 * @example
 * ```ts
 * import { WorkerPool } from "@jumpstream/rng";
 *
 * await using pool = new WorkerPool(); // It closes when this block or module ends.
 * ```
 */
export interface WorkerPool {
  /**
   * Closes the pool at the end of an `await using` block.
   *
   * @returns What `close` returns.
   */
  [Symbol.asyncDispose](): Promise<void>;
}
