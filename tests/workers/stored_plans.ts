/** The runs whose checkpoints are in stored/. Those files are never written again. */

import {
  createRng,
  distributions,
  GaussianSampler,
  RandomSource,
  ZigguratSampler,
} from "../../mod.ts";
import { task } from "./support.mjs";

/** One of each kind of value that a checkpoint keeps. */
export function everyKind() {
  return {
    numbers: [0.1, -0, NaN, Infinity, -Infinity, 5e-324],
    others: [-(2n ** 70n), undefined, null, true, "π"],
    typed: [Float64Array.of(-0, NaN), BigInt64Array.of(-1n), Int16Array.of(1, 2, 3).subarray(1)],
    containers: [new Map([[1n, { $: "mine" }]]), new Set([-0.5]), Uint8Array.of(7).buffer],
    sparse: Object.assign(new Array(4), { 2: "two" }),
    dictionary: Object.assign(Object.create(null), { constructor: 1 }),
    awkward: JSON.parse('{ "__proto__": 1 }'),
    date: new Date(0),
  };
}

const normal = (mean) =>
  GaussianSampler.of(ZigguratSampler.NormalizedGaussian.of(createRng()), mean, 2);

export const PLANS = {
  run: (mean = 1) => [
    "run",
    task("draws", {
      rng: RandomSource.XOR_SHIFT_1024_S.create(42),
      samplers: { x: normal(mean) },
      args: everyKind(),
      reduce: (total, [x]) => ({ ...total, sum: total.sum + x }),
      initial: { sum: 0, kept: everyKind() },
    }),
  ],
  parts: () => ["run", task("firstLong")],
  estimate: () => ["estimate", task("powers", { count: 1e6, chunkSize: 500, relativeError: 0.02 })],
  quasi: () => [
    "estimate",
    task("product", {
      count: 1000,
      chunkSize: 5,
      confidence: 0.99,
      quasi: { sequence: "sobol", dimension: 3 },
    }),
  ],
};

/** Runs on a generator from `jump()`, whose checkpoints began on the streams of its parent. */
export const JUMPED_PLANS = {
  jumped_run: (rng) => ["run", task("firstLong", { rng })],
  jumped_quasi: (rng) => [
    "estimate",
    task("product", {
      rng,
      count: 64,
      chunkSize: 8,
      quasi: { sequence: "sobol", dimension: 2, scrambles: 2 },
    }),
  ],
};

/** A run with samplers whose values at the limits of a double were corrected after its checkpoint. */
export const correctedPlan = (shape = 0.005, alpha = [0.001, 0.001]) =>
  task("draws", {
    samplers: {
      x: distributions.gamma(createRng(), { shape, scale: 1e100 }),
      y: distributions.dirichlet(createRng(), { alpha }),
    },
  });
