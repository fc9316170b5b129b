import { requireInteger, typeError } from "../core/checks.ts";
import { requireOptions } from "../core/options.ts";
import type {
  ContinuousSampler,
  DiscreteSampler,
  LongSampler,
  VectorSampler,
} from "../sampling/interfaces.ts";
import { layoutOf, NumericSampler } from "../sampling/numeric.ts";
import { type Computation, PLAN_OPTIONS } from "./drive.ts";
import type { PlanOptions } from "./interfaces.ts";
import { StreamPlan } from "./plan.ts";
import { snapshotSampler } from "./task.ts";
import type { SampleArray, SampleTask } from "./transport.ts";

/**
 * A sampler that can fill a typed array.
 *
 * @example
 * ```ts
 * import { createRng, type FillingSampler, WorkerPool } from "@jumpstream/rng";
 *
 * const pool = new WorkerPool();
 * const million = <S extends FillingSampler>(sampler: S) =>
 *   pool.sample({ sampler, rng: createRng(42), count: 1e6 });
 * ```
 */
export type FillingSampler = ContinuousSampler | DiscreteSampler | LongSampler | VectorSampler;

/**
 * The array that holds a sampler's values. Integers get an `Int32Array` if they all fit one.
 *
 * @example
 * ```ts
 * import type { ArrayFor, ContinuousSampler, LongSampler } from "@jumpstream/rng";
 *
 * const reals: ArrayFor<ContinuousSampler> = new Float64Array(8);
 * const longs: ArrayFor<LongSampler> = new BigInt64Array(8);
 * ```
 */
export type ArrayFor<S extends FillingSampler> = S extends LongSampler ? BigInt64Array
  : Int32Array extends Parameters<S["fill"]>[0] ? Int32Array | Float64Array
  : Float64Array;

/**
 * The options of `WorkerPool.sample`.
 *
 * @example
 * ```ts
 * import { createRng, distributions, type SampleOptions, WorkerPool } from "@jumpstream/rng";
 *
 * const rng = createRng(42);
 * const options: SampleOptions = { sampler: distributions.normal(rng), rng, count: 100 };
 * console.log(await new WorkerPool({ size: 0 }).sample(options));
 * ```
 */
export interface SampleOptions<S extends FillingSampler = FillingSampler> extends PlanOptions {
  /** What to draw. Its own generator is not used. */
  sampler: S;
}

const LONGEST_ARRAY = 2 ** 31;

export function planSample(
  options: SampleOptions,
): Computation<SampleTask, SampleArray, SampleArray | undefined> {
  const { sampler } = requireOptions("sample", options, ["sampler", ...PLAN_OPTIONS]);
  const blueprint = snapshotSampler("sampler", sampler);
  if (!(sampler instanceof NumericSampler)) {
    throw typeError("sampler", "a sampler of numbers, which has fill", sampler);
  }
  const plan = new StreamPlan(options), { type, width } = layoutOf(sampler);
  const length = width * requireInteger("count", plan.count, 0, Math.floor(LONGEST_ARRAY / width));
  const isShared = canShareMemory();
  const buffer = new (isShared ? SharedArrayBuffer : ArrayBuffer)(length * type.BYTES_PER_ELEMENT);
  const out = new type(buffer as ArrayBuffer);
  return {
    plan,
    task: { kind: "sample", sampler: blueprint, out: isShared ? out : undefined },
    initial: out,
    reduce(out, part, index) {
      if (part) out.set(part as never, index * plan.chunkSize * width);
      return out;
    },
  };
}

/** A page may only with cross-origin isolation. Other runtimes have no such notion. */
function canShareMemory(): boolean {
  return typeof SharedArrayBuffer === "function" &&
    Reflect.get(globalThis, "crossOriginIsolated") !== false;
}
