import { createRng, WorkerPool, ZigguratSampler } from "@jumpstream/rng";

const SUM = { reduce: (sum, part) => sum + part, initial: 0 };

/** What every installation runs. `module` is how the pool finds tasks.mjs. */
export async function simulate(options, module, count = 1e7) {
  const pool = new WorkerPool(options), rng = createRng(42);
  const normal = ZigguratSampler.NormalizedGaussian.of(createRng(1));
  try {
    const hits = await pool.run({ module, rng, count, chunkSize: 65_536, ...SUM });
    const samplers = { normal };
    const sum = await pool.run({
      module,
      export: "heights",
      rng,
      count: count / 100,
      samplers,
      ...SUM,
    });
    const values = await pool.sample({ sampler: normal, rng, count: count / 10 });
    const digest = await crypto.subtle.digest("SHA-256", Float64Array.from(values));
    return { hits, sum, sampleDigest: new Uint32Array(digest).join() };
  } finally {
    await pool.close();
  }
}
