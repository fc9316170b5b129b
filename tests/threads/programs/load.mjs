// Prints, for each module among the arguments, its result or error on 0 workers and on 1.
import process from "node:process";
import { createRng, WorkerPool } from "@jumpstream/rng";

const pools = [0, 1].map((size) => new WorkerPool({ size }));
for (const module of process.argv.slice(2)) {
  for (const pool of pools) {
    const run = pool.run({ module, rng: createRng(42), count: 1 });
    console.log(await run.then(String, ({ message }) => message));
  }
}
