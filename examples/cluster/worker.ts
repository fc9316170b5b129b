/** A worker node for the π example. */

import { WorkerPool } from "../../mod.ts";
import { createProcessor } from "../../workers/bullmq/mod.ts";
import { main, parseFlags, parseRedisUrl, parseWorkers } from "../cli.ts";
import { TASKS } from "../tasks/mod.ts";
import { stopNode, workerOptions } from "./setup.mjs";

const HELP = `
Computes chunks for "npm start -- --redis URL", until it is stopped with Ctrl-C.

Usage: npm run worker -- [options]

  --redis URL  the Redis server (default: redis://127.0.0.1:6379)
  --workers N  the number of threads (default: one a core)
  --help       print this
`;

await main(async () => {
  const flags = parseFlags(HELP, ["redis", "workers"]);
  const url = parseRedisUrl(flags.redis ?? "redis://127.0.0.1:6379");
  const pool = new WorkerPool({ size: parseWorkers(flags.workers, 1) });
  const { connectionTo, openQueue, Worker } = await import("./connect.ts");
  const queue = await openQueue(url);

  const worker = new Worker(queue.name, createProcessor({ queue, pool, tasks: TASKS }), {
    ...connectionTo(url),
    ...workerOptions,
    // Spare jobs keep the threads busy while results travel.
    concurrency: 2 * pool.size,
  });
  let lastMessage = "";
  worker.on("error", ({ message }: Error) => {
    if (message !== lastMessage) console.error(lastMessage = message);
  });
  console.log(`Serving ${Object.keys(TASKS).join(", ")} from ${url.host} on ${pool.size} threads`);

  // A second signal ends the wait for the chunks in hand.
  let isStopping = false;
  const stop = (): void => {
    if (isStopping) return void pool.close();
    isStopping = true;
    stopNode({ worker, pool, queue }).then(() => Deno.exit());
  };
  for (const signal of ["SIGINT", "SIGTERM"] as const) Deno.addSignalListener(signal, stop);
});
