// A node with the documented set-up, but shorter locks.
import { createRequire } from "node:module";
import { WorkerPool } from "@jumpstream/rng";
import { createProcessor } from "@jumpstream/rng/bullmq";
import * as setup from "../../examples/cluster/setup.mjs";
import { taskFile } from "../workers/support.mjs";
import * as gated from "./tasks.mjs";

export const load = createRequire(new URL("../../examples/cluster/", import.meta.url));

export const LOCK_MS = 6000;

const TASKS = {
  gated: { module: new URL("tasks.mjs", import.meta.url), exports: Object.keys(gated) },
  tasks: {
    module: taskFile("tasks"),
    exports: ["echo", "draws", "firstLong", "powers", "circle", "throwsInChunk"],
  },
};

/** `wrap` may put another processor in place of the real one. */
export function serve(options) {
  const { port, prefix = "bull", bullmq = "bullmq", size = 2, concurrency = 2 } = options;
  const { tasks = TASKS, createWorker, wrap = (processor) => processor } = options;
  const { Queue, Worker } = load(bullmq);
  const connection = { ...setup.connection, host: "127.0.0.1", port };
  const queue = new Queue("jumpstream", { connection, prefix }).on("error", () => {});
  const pool = new WorkerPool({ size, createWorker });
  const worker = new Worker(queue.name, wrap(createProcessor({ queue, pool, tasks })), {
    ...setup.workerOptions,
    connection,
    prefix,
    concurrency,
    lockDuration: LOCK_MS,
    lockRenewTime: 1000,
    stalledInterval: 1000,
  }).on("error", () => {});
  const node = { queue, pool, worker, stop: (graceMs) => setup.stopNode(node, graceMs) };
  return node;
}
