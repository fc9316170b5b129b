// Prints 20 lines on a worker, and exits as soon as the run settles. The argument says how it ends.
import process from "node:process";
import { Worker } from "node:worker_threads";
import { createRng, WorkerPool } from "@jumpstream/rng";

const how = process.argv[2];
const own = new URL("../../workers/tasks/own_worker.mjs", import.meta.url);
const createWorker = how === "unread" ? () => new Worker(own, { stdout: true }) : undefined;
const module = new URL(how === "fails to load" ? "noisy_start.mjs" : "tasks.mjs", import.meta.url);
const run = new WorkerPool({ size: 1, createWorker })
  .run({ module, export: "logs", rng: createRng(42), count: 1, args: how });
console.log(await run.then(() => "resolved", () => "rejected"));
process.exit();
