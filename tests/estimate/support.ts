import { createRng, WorkerPool } from "../../mod.ts";

export const here = new WorkerPool({ size: 0 });

export const TRIALS = new URL("trials.mjs", import.meta.url);

/** An estimate of `trial` on the calling thread, by default of 1,000 trials in four chunks. */
export function estimate(trial, options = {}) {
  const count = options.count ?? 1000, chunkSize = Math.ceil(count / 4);
  return here.estimate({ trial, rng: createRng(42), count, chunkSize, ...options });
}

/** The estimate, and what each trial of it added to `args`, which is a list of shared arrays. */
export async function spied(columns, trial, options) {
  const shared = () => new Float64Array(new SharedArrayBuffer(8 * options.count));
  const args = Array.from({ length: columns }, shared);
  return [await estimate(trial, { ...options, args }), ...args];
}

export const SOBOL = { sequence: "sobol" };

export const PROJECT = {
  inputs: {
    labour: { distribution: "pert", min: 8, mode: 10, max: 15 },
    steel: { distribution: "logNormal", mu: 1, sigma: 0.3 },
  },
  correlation: [["labour", "steel", 0.6]],
};
