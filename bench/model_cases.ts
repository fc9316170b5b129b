/** What an estimate costs on one thread, in nanoseconds a trial, or in the last rows an input. */

import type { FunctionModelOptions, Input } from "../mod.ts";
import { SEED } from "./peers.ts";
import { type Case, type Library, OURS, type Table } from "./timing.ts";

type Model = Omit<FunctionModelOptions<unknown, string>, "rng" | "count">;

/** Chunks as long as those of a run of 3e7 trials. */
const CHUNK_SIZE = 2 ** 17;
const CHUNKS = 40;

/** The fastest chunk is the one least disturbed, and comes after the tables are filled. */
async function timeTrials({ createRng, WorkerPool }: Library, model: Model): Promise<number> {
  const times: number[] = [];
  await new WorkerPool({ size: 0 }).estimate({
    ...model,
    rng: createRng(SEED),
    count: CHUNKS * CHUNK_SIZE,
    chunkSize: CHUNK_SIZE,
    onProgress: () => times.push(performance.now()),
  });
  const spans = times.slice(1).map((time, i) => time - times[i]);
  return Math.min(...spans) * 1e6 / CHUNK_SIZE;
}

function row(model: Model, share = 1): Record<string, Case> {
  return { [OURS]: async (library) => share * await timeTrials(library, model) };
}

/** Four inputs of one kind. Each is charged a quarter of the whole trial. */
function inputRow(input: Input, options: Partial<Model> = {}): Record<string, Case> {
  const inputs = { a: input, b: input, c: input, d: input };
  return row({ inputs, trial: ({ inputs: { a, b, c, d } }) => a + b + c + d, ...options }, 1 / 4);
}

const PERT: Input = { distribution: "pert", min: 8, mode: 10, max: 15 };
const CHAIN = [["a", "b", 0.6], ["b", "c", 0.4], ["c", "d", -0.3]] as const;

export const MODEL_CASES: Table = {
  "π by estimate": row({
    trial: ({ rng }) => {
      const x = rng.nextDouble(), y = rng.nextDouble();
      return 4 * +(x * x + y * y < 1);
    },
  }),
  // The processor mispredicts this branch one time in five. The loop in C has none.
  "π by a trial with a branch": row({
    trial: ({ rng }) => {
      const x = rng.nextDouble(), y = rng.nextDouble();
      return x * x + y * y < 1 ? 4 : 0;
    },
  }),
  "π by a boolean trial": row({
    trial: ({ rng }) => {
      const x = rng.nextDouble(), y = rng.nextDouble();
      return x * x + y * y < 1;
    },
  }),
  "scalar trial": row({ trial: ({ rng }) => rng.nextDouble() }),
  "vector of three": row({
    trial: ({ rng }) => {
      const x = rng.nextDouble();
      return [x, x * x, 1 - x];
    },
  }),
  "vector of three draws": row({
    trial: ({ rng }) => [rng.nextDouble(), rng.nextDouble(), rng.nextDouble()],
  }),
  "three named results": row({
    trial: ({ rng }) => {
      const x = rng.nextDouble();
      return { x, square: x * x, isSmall: x < 0.1 };
    },
  }),
  "scalar trial with quantiles": row({ trial: ({ rng }) => rng.nextDouble(), quantiles: [0.5] }),
  "normal input": inputRow({ distribution: "normal" }),
  "log-normal input": inputRow({ distribution: "logNormal" }),
  "triangular input": inputRow({ distribution: "triangular", mode: 0.3 }),
  "PERT input": inputRow(PERT),
  "beta input": inputRow({ distribution: "beta", alpha: 0.5, beta: 3 }),
  "gamma input": inputRow({ distribution: "gamma", shape: 2.5 }),
  "Poisson input": inputRow({ distribution: "poisson", mean: 100 }),
  "PERT input, correlated": inputRow(PERT, { correlation: CHAIN }),
  "PERT input, correlated, by Sobol": inputRow(PERT, {
    correlation: CHAIN,
    quasi: { sequence: "sobol" },
  }),
};
