import type { ContinuousSampler } from "../../sampling/interfaces.ts";
import type { Input } from "../../sampling/quantiles/input.ts";
import type {
  FunctionOptions,
  Progress,
  SharedContext,
  TaskContext,
  TaskOptions,
} from "../interfaces.ts";

/**
 * One trial of an estimate. A function that takes only this is easy to call in a test, and
 * `TrialContext` is all that a pool passes. The object and its `point` are reused for the next trial.
 *
 * @example
 * ```ts
 * import type { Trial } from "@jumpstream/rng";
 *
 * export default ({ rng }: Trial) => Math.max(rng.nextDouble(), rng.nextDouble());
 * ```
 */
export interface Trial<Args = unknown, Samplers = Record<string, ContinuousSampler>>
  extends TaskContext<Args, Samplers> {
  /** The number of this trial in the whole estimate, from 0. */
  readonly index: number;
  /** With the `quasi` option, a point inside the unit cube. Otherwise it is empty. */
  readonly point: Float64Array;
}

/**
 * What the function of an estimate is called with. A `trial` function has it inferred; a module
 * names it. The function returns a finite number, a boolean, or an array or object of them, in the
 * same shape each time.
 *
 * @example
 * ```ts
 * import type { TrialContext } from "@jumpstream/rng";
 *
 * export default ({ inputs: { labour, steel } }: TrialContext<"labour" | "steel">) => ({
 *   cost: labour + steel,
 *   late: labour > 12,
 * });
 * ```
 */
export type TrialContext<
  Name extends string = string,
  Args = unknown,
  Samplers = Record<string, ContinuousSampler>,
  Data = unknown,
> = Omit<Trial<Args, Samplers>, "rng"> & SharedContext<Args, Samplers, Data> & {
  /** This trial's value of each of the estimate's `inputs`. The object is reused for the next. */
  readonly inputs: Readonly<Record<Name, number>>;
};

/**
 * The points of a quasi-Monte Carlo estimate.
 *
 * @example
 * ```ts
 * import type { QuasiOptions } from "@jumpstream/rng";
 *
 * const quasi: QuasiOptions = { sequence: "sobol", dimension: 2 };
 * ```
 */
export interface QuasiOptions {
  /** The low-discrepancy sequence. */
  sequence: "sobol" | "halton";
  /** The length of each `point`. An estimate's `inputs` take further coordinates of their own. */
  dimension: number;
  /** How many independent scrambles share the trials and give the error: 2 to 256, by default 16. */
  scrambles?: number;
}

/**
 * The options of an estimate of a mean, whose trial a module exports. An error is the distance from
 * the mean to the further end of its confidence interval.
 *
 * @example
 * ```ts
 * import { createRng, type EstimateOptions } from "@jumpstream/rng";
 *
 * const options: EstimateOptions = {
 *   module: new URL("./trial.ts", import.meta.url),
 *   rng: createRng(42),
 *   count: 1e9,
 *   relativeError: 1e-3,
 * };
 * ```
 */
export interface EstimateOptions extends TaskOptions {
  /** The most trials, at least 2. All are made unless a requested error is reached. */
  count: number;
  /** Stop once the error is at most this. */
  absoluteError?: number;
  /** Stop once the error is at most this fraction of the mean. Either error is enough. */
  relativeError?: number;
  /** The fewest trials after which to stop for an error; by default, 1000. */
  minCount?: number;
  /** The chance that an interval holds the true value; by default, 0.95. */
  confidence?: number;
  /** Gives each trial a `point` of a scrambled sequence. */
  quasi?: QuasiOptions;
}

/**
 * Two inputs, and the correlation of their ranks (Spearman's), from -1 to 1.
 *
 * @example
 * ```ts
 * import type { Correlation } from "@jumpstream/rng";
 *
 * const correlation: Correlation[] = [["labour", "steel", 0.6]];
 * ```
 */
export type Correlation<Name extends string = string> = readonly [Name, Name, number];

/**
 * The bins of a histogram, which are of equal width. With both ends given, the counts are exact.
 *
 * @example
 * ```ts
 * import type { HistogramOptions } from "@jumpstream/rng";
 *
 * const histogram: HistogramOptions = { bins: 20, min: 0 };
 * ```
 */
export interface HistogramOptions {
  /** The number of bins, up to 10,000; by default, 50. */
  bins?: number;
  /** Where the first bin starts; by default at the least value, unless the tail is long. */
  min?: number;
  /** Where the last bin ends; by default at the greatest value, unless the tail is long. */
  max?: number;
}

/**
 * All the options of an estimate, except those that give its code. `Result` is what a trial
 * returns, and `Name` names the inputs.
 *
 * @example
 * ```ts
 * import { createRng, type ModelOptions, WorkerPool } from "@jumpstream/rng";
 *
 * const model: ModelOptions<number, "wait"> = {
 *   inputs: { wait: { distribution: "exponential", mean: 5 } },
 *   quantiles: [0.5, 0.9],
 *   rng: createRng(42),
 *   count: 1e4,
 * };
 * await using pool = new WorkerPool();
 * await pool.estimate({ ...model, trial: ({ inputs }) => Math.min(inputs.wait, 10) });
 * ```
 */
export interface ModelOptions<Result = number, Name extends string = string> extends
  Omit<
    EstimateOptions,
    "module" | "export" | "samplers" | "args" | "data" | "quasi" | "onProgress"
  > {
  /** The uncertain inputs, by name. Each trial gets a value of each. */
  inputs?: Readonly<Record<Name, Input>>;
  /** The pairs of inputs that move together. All other pairs have a correlation of 0. */
  correlation?: readonly Correlation<NoInfer<Name>>[];
  /** The chances, from 0 to 1, at which to give the quantiles of the results. */
  quantiles?: readonly number[];
  /** Asks for a histogram of each result. */
  histogram?: HistogramOptions;
  /** Takes the inputs, and each trial's `point`, from a scrambled sequence. */
  quasi?: Omit<QuasiOptions, "dimension"> & Partial<QuasiOptions>;
  /** Called, and awaited, after each chunk, with the figures so far. */
  onProgress?: (progress: EstimateProgress<Result>) => unknown;
}

/**
 * The options of an estimate whose trial a module exports.
 *
 * @example
 * ```ts
 * import { createRng, type ModuleModelOptions } from "@jumpstream/rng";
 *
 * const options: ModuleModelOptions<{ cost: number; late: boolean }> = {
 *   module: new URL("./project.ts", import.meta.url),
 *   quantiles: [0.1, 0.5, 0.9],
 *   rng: createRng(42),
 *   count: 1e6,
 * };
 * ```
 */
export interface ModuleModelOptions<Result = number>
  extends ModelOptions<Result>, Omit<TaskOptions, "count" | "onProgress"> {}

/**
 * The options of an estimate whose trial is a function. A call infers all of its types.
 *
 * @example
 * ```ts
 * import { createRng, type FunctionModelOptions } from "@jumpstream/rng";
 *
 * const options: FunctionModelOptions<boolean> = {
 *   trial: ({ rng }) => rng.nextInt(6) + rng.nextInt(6) === 10,
 *   rng: createRng(42),
 *   count: 1e6,
 * };
 * ```
 */
export interface FunctionModelOptions<
  Result,
  Name extends string = never,
  Args = undefined,
  Samplers = unknown,
  Data = undefined,
> extends
  ModelOptions<Result, Name>,
  Omit<FunctionOptions<Args, Samplers, Data>, "count" | "onProgress"> {
  /** Makes one trial. Its text is sent, so it sees its argument and the globals, and no more. */
  trial: (trial: TrialContext<NoInfer<Name>, Args, Samplers, Data>) => Result;
}

/**
 * The shape of a trial's `Result`, with a `Figure` in the place of each number and boolean.
 *
 * @example
 * ```ts
 * import type { Figures } from "@jumpstream/rng";
 *
 * const mean: Figures<{ cost: number; late: boolean }> = { cost: 13.3, late: 0.14 };
 * ```
 */
export type Figures<Result, Figure = number> = Result extends number | boolean ? Figure
  : Result extends ArrayBufferView ? Figure[]
  : { -readonly [Key in keyof Result]: Figures<Result[Key], Figure> };

/**
 * The mean of an estimate, with its error. Each `Value` has the shape of a trial's result.
 *
 * @example
 * ```ts
 * import type { Estimate } from "@jumpstream/rng";
 *
 * const format = ({ mean, confidenceInterval: [low, high] }: Estimate) =>
 *   `${mean} (${low} to ${high})`;
 * ```
 */
export interface Estimate<Value = number> {
  /** The mean of the trials. For a boolean, it is the share that were true. */
  readonly mean: Value;
  /** The sample variance of one trial. */
  readonly variance: Value;
  /** The standard deviation of the mean. */
  readonly standardError: Value;
  /** The interval round the mean: from Student's t for a number, and binomial for a boolean. */
  readonly confidenceInterval: readonly [low: Value, high: Value];
  /** The number of trials. */
  readonly count: number;
  /** Whether an error was requested, and reached. */
  readonly converged: boolean;
}

/**
 * How many trials fell into each bin. A bin includes its lower edge, and the last its upper edge too.
 *
 * @example
 * ```ts
 * import type { Histogram } from "@jumpstream/rng";
 *
 * const rows = ({ edges, counts }: Histogram) =>
 *   counts.map((count, i) => `${edges[i]} to ${edges[i + 1]}: ${count}`);
 * ```
 */
export interface Histogram {
  /** The ends of the bins, in order: one more than there are bins. */
  readonly edges: number[];
  /** The number of trials in each bin. */
  readonly counts: number[];
  /** The number of trials below the first edge. */
  readonly below: number;
  /** The number of trials above the last edge. */
  readonly above: number;
}

/**
 * All the figures of an estimate whose trial returns a `Result`.
 *
 * @example
 * ```ts
 * import type { ModelEstimate } from "@jumpstream/rng";
 *
 * const contingency = ({ mean, quantiles }: ModelEstimate<{ cost: number }>) =>
 *   quantiles.cost[0] - mean.cost;
 * ```
 */
export interface ModelEstimate<Result = number> extends Estimate<Figures<Result>> {
  /** The value at each chance of the `quantiles` option. It is absent without that option. */
  readonly quantiles: Figures<Result, number[]>;
  /** The confidence interval of each quantile. An end is infinite if the trials are too few. */
  readonly quantileIntervals: Figures<Result, [low: number, high: number][]>;
  /** The bins that the `histogram` option asks for. It is absent without that option. */
  readonly histogram: Figures<Result, Histogram>;
}

/**
 * How far an estimate has come, and the figures of the trials that are `done`.
 *
 * @example
 * ```ts
 * import type { EstimateProgress } from "@jumpstream/rng";
 *
 * const onProgress = ({ done, mean, standardError }: EstimateProgress) =>
 *   console.log(`${mean} ± ${standardError} after ${done} trials`);
 * ```
 */
export interface EstimateProgress<Result = number>
  extends Progress, Omit<ModelEstimate<Result>, "count"> {}
