/** The estimates whose figures and checkpoints are in stored/. Those files are never written again. */

import { createRng } from "../../mod.ts";
import { PROJECT, SOBOL, TRIALS } from "./support.ts";

const plan = (name, options) => () => ({
  module: TRIALS,
  export: name,
  rng: createRng(42),
  count: 1000,
  chunkSize: 100,
  ...options,
});

/** Their figures were recorded with the first release. */
export const RELEASED = {
  scalar: plan("dice", { count: 1e5, chunkSize: 999, absoluteError: 0.05 }),
  vector: plan("pair", { count: 5000, chunkSize: 700, confidence: 0.99 }),
  faint: plan("faint", {}),
  halton: plan("pair", { quasi: { sequence: "halton", dimension: 1, scrambles: 7 } }),
  smooth: plan("smooth", {
    count: 2 ** 20,
    chunkSize: 256,
    relativeError: 1e-6,
    quasi: { ...SOBOL, dimension: 2 },
  }),
};

/** One for each part of a total of version 2. */
export const VERSION_2 = {
  inputs: plan("wide", PROJECT),
  boolean: plan("coin", {}),
  tiny: plan("tiny", {}),
  latest: plan("project", {
    ...PROJECT,
    quasi: SOBOL,
    quantiles: [0.1, 0.9],
    histogram: { bins: 4 },
  }),
  knots: plan("dice", {
    count: 3e4,
    chunkSize: 1e4,
    quantiles: [0.5],
    histogram: { bins: 3, min: 1, max: 9 },
  }),
  watch: plan("stepped", {
    count: 2 ** 16,
    chunkSize: 2 ** 14,
    relativeError: 1e-4,
    quasi: { ...SOBOL, dimension: 1 },
  }),
};
