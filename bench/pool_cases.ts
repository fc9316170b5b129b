/** π by `run`, in nanoseconds a point, and what the pool itself costs. */

import process from "node:process";
import { SEED } from "./peers.ts";
import { type Case, type Library, OURS, type Table } from "./timing.ts";

const BY_DRAWS = new URL("./hits.js", import.meta.url);
/** The task of `npm start`. */
const BY_FILLS = new URL("./hits.built.js", import.meta.url);

/** The chunk of a long run. */
const CHUNK_SIZE = 2 ** 20;

/** The shortest time from one chunk's result to the next, on the calling thread. */
function fastestChunk(module: URL): Case {
  return async ({ createRng, WorkerPool }) => {
    const times: number[] = [];
    await new WorkerPool({ size: 0 }).run({
      module,
      rng: createRng(SEED),
      count: 48 * CHUNK_SIZE,
      chunkSize: CHUNK_SIZE,
      onProgress: () => times.push(performance.now()),
    });
    return Math.min(...times.slice(1).map((time, i) => time - times[i])) * 1e6 / CHUNK_SIZE;
  };
}

export const PI_CASES: Table = {
  "π by run, with nextDouble()": { [OURS]: fastestChunk(BY_DRAWS) },
  "π by run, with fills": { [OURS]: fastestChunk(BY_FILLS) },
};

/** Seconds for 2e8 points, from the pool's creation to its closing. */
function wholeRun(size: number): Case {
  return async ({ createRng, WorkerPool }) => {
    const start = performance.now(), pool = new WorkerPool({ size });
    await pool.run({ module: BY_DRAWS, rng: createRng(SEED), count: 2e8 });
    await pool.close();
    return (performance.now() - start) / 1000;
  };
}

/** Microseconds a chunk, in the second of two runs whose task does nothing. */
function emptyChunks(size: number): Case {
  return async ({ createRng, WorkerPool }) => {
    const pool = new WorkerPool({ size }), count = 2000;
    const run = () => pool.run({ task: () => 0, rng: createRng(SEED), count, chunkSize: 1 });
    await run();
    const start = performance.now();
    await run();
    const time = performance.now() - start;
    await pool.close();
    return time * 1000 / count;
  };
}

/** Megabytes of resident memory that 200,000 streams add, each after one draw. */
function streamsMemory({ createRng }: Library): number {
  const before = process.memoryUsage.rss(), streams = [...createRng(SEED).jumps(200_000)];
  for (const rng of streams) rng.nextDouble();
  return (process.memoryUsage.rss() - before) / 1e6;
}

/** Each row has a unit of its own. */
export const POOL_CASES: Table = {
  "π from 2e8 points, calling thread, s": { [OURS]: wholeRun(0) },
  "π from 2e8 points, two workers, s": { [OURS]: wholeRun(2) },
  "An empty chunk, calling thread, µs": { [OURS]: emptyChunks(0) },
  "An empty chunk, one worker, µs": { [OURS]: emptyChunks(1) },
  "200,000 streams, MB": { [OURS]: streamsMemory },
};
