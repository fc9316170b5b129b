/**
 * Seeded random numbers: the generators and samplers of Apache Commons RNG, with the same numbers
 * as Java on every runtime, and a worker pool whose results do not depend on its size.
 *
 * | For | Start at |
 * | --- | --- |
 * | Dice, picks, shuffles and single draws | {@linkcode createRandom} and {@linkcode Random} |
 * | Samplers by name | {@link [distributions] The distributions} |
 * | Percentiles of a distribution | {@link [sampling/quantiles/mod.ts] The quantile functions} |
 * | A generator | {@linkcode createRng}, or {@linkcode RandomSource} for the others |
 * | `nextInt`, `fillDoubles` and the like | {@linkcode UniformRandomProvider} |
 * | Separate streams | {@linkcode Forkable} |
 * | A sampler's `fill` | {@linkcode ContinuousSampler}, {@linkcode DiscreteSampler} |
 * | Runs and estimates on every core | {@linkcode WorkerPool} |
 * | The same on many machines | {@link [bullmq] The BullMQ entry} |
 *
 * `@jumpstream/rng/no-wasm` has the same exports, for hosts that forbid WebAssembly.
 *
 * @example
 * ```ts
 * import { createRandom, WorkerPool } from "@jumpstream/rng";
 *
 * const random = createRandom(42);
 * console.log(random.integer(1, 6), random.normal(170, 10));
 *
 * const { mean } = await new WorkerPool().estimate({
 *   trial: ({ random }) => random.integer(1, 6) + random.integer(1, 6) === 7,
 *   rng: random.rng,
 *   count: 1e6,
 * });
 * console.log(mean); // about 1 / 6
 * ```
 *
 * @module
 */

export type { ByteArray, LongArray, NumberArray, RealArray } from "./core/arrays.ts";
export { type BitSource, createProvider } from "./core/custom_provider.ts";
export type * from "./core/interfaces.ts";
export {
  type GeneratorJSON,
  RandomProviderDefaultState,
  type RandomProviderState,
} from "./core/state.ts";
export type { Stretch } from "./core/stretch.ts";

export { createRng } from "./simple/create_rng.ts";
export { RandomSource } from "./simple/random_source.ts";
export type { Seed } from "./simple/seed.ts";

export type * from "./sampling/interfaces.ts";
export type { InverseCumulativeProbabilityFunction } from "./sampling/quantile.ts";
export * from "./sampling/commons/collection/mod.ts";
export * from "./sampling/commons/continuous/mod.ts";
export * from "./sampling/commons/discrete/mod.ts";
export * from "./sampling/quasi/mod.ts";
export * from "./sampling/commons/shape/mod.ts";
export * from "./sampling/subsets/mod.ts";
export * as distributions from "./sampling/named/mod.ts";
export * as quantiles from "./sampling/quantiles/mod.ts";
export type { Input } from "./sampling/quantiles/input.ts";
export type { Quantile } from "./sampling/quantiles/quantile.ts";

export * from "./random/mod.ts";

export * from "./workers/mod.ts";
