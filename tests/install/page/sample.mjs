import { createRng, distributions, WorkerPool } from "@jumpstream/rng";

/** A run on the pool's own workers that needs neither a module nor a function. */
export async function sample() {
  const pool = new WorkerPool({ size: 2 }), rng = createRng(42);
  const sampler = distributions.gamma(rng, { shape: 2 });
  return [
    ...await pool.sample({ sampler, rng, count: 400, chunkSize: 200 }).finally(() => pool.close()),
  ];
}
