// Only type-checked, never run.
import { type Chunk, createRng, distributions, WorkerPool } from "../../mod.ts";

const pool = new WorkerPool(), rng = createRng(42), count = 10;

const words: string[] = await pool.run({
  task: ({ args, samplers, data }) => args.prefix + samplers.wait.sample().toFixed(data[0]),
  args: { prefix: "a" },
  data: Float64Array.of(1),
  samplers: { wait: distributions.normal(rng) },
  rng,
  count,
});

const length: number = await pool.run({
  task: async ({ rng }) => await Promise.resolve([rng.fork(1).nextInt()]),
  reduce: async (total, part) => await Promise.resolve(total + part.length),
  initial: 0,
  rng,
  count,
});

const replayed: boolean = await pool.replay({ task: ({ index }) => index > 1, rng, count }, 0);

// A module's results are named, or follow from the total.
const parts: number[] = await pool.run<number>({ module: "a:", rng, count });
const sum: number = await pool.run({
  module: "a:",
  rng,
  count,
  reduce: (a, b) => a + b,
  initial: 0,
});
const typed = { module: "a:", rng, count, initial: "" };
const text: string = await pool.run<string, number>({
  ...typed,
  reduce: (a, b) => a + b.toFixed(),
});

// A test of a task can still build its argument by hand.
const chunk: Chunk = { rng, samplers: {}, args: null, index: 0, offset: 0, count };

// @ts-expect-error: args has no such member.
await pool.run({ task: ({ args }) => args.limit, args: { limt: 1 }, rng, count });
// @ts-expect-error: there is no such sampler.
await pool.run({ task: ({ samplers }) => samplers.z.sample(), rng, count });

console.log(words, length, replayed, parts, sum, text, chunk);
