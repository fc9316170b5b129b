import { rangeError, typeError } from "../../core/checks.ts";
import { requireOptions } from "../../core/options.ts";
import { unlessAborted } from "../abort.ts";
import type { WorkerPool } from "../pool.ts";
import { type Channel, POOL_TRANSPORTS, type Task } from "../transport.ts";
import { requireQueue } from "./full_queue.ts";
import type { JobLike, QueueLike } from "./interfaces.ts";
import { readChunkJob, readTaskJob } from "./jobs.ts";
import { refuse } from "./refusals.ts";
import { type RegisteredTask, registry } from "./registry.ts";
import { deliver, encodeOutcome, requireFirstForm } from "./results.ts";
import { idleFor } from "./sweep.ts";

/** How often a node asks whether a run is still going on. */
const CHECK_MS = 2000;

/**
 * The options of `createProcessor`.
 *
 * @example
 * ```ts
 * import type { ProcessorOptions } from "@jumpstream/rng/bullmq";
 *
 * const tasks: ProcessorOptions["tasks"] = { hits: new URL("./hits.ts", import.meta.url) };
 * ```
 */
export interface ProcessorOptions {
  /** The queue that the BullMQ `Worker` serves. Each run's task is read from it, once. */
  queue: QueueLike;
  /** This machine's threads. Its size must be at least 1. */
  pool: WorkerPool;
  /** All that a job may run, by name. */
  tasks: Readonly<Record<string, RegisteredTask>>;
}

/** A run that this node has had chunks of. A refused one is kept too, so as not to be read again. */
interface Run {
  readonly opened: Promise<{ kind: Task["kind"]; channel: Channel }>;
  readonly ended: AbortSignal;
}

/**
 * Creates the processor for a BullMQ `Worker`. Chunks run on the pool's threads, so the main thread
 * stays free to renew their locks. A job that this node cannot do fails, and the driver offers it
 * to the others.
 *
 * @param options The queue, this machine's pool, and the tasks that it may run.
 * @returns The function to pass to the `Worker`.
 * @throws {TypeError} If `queue` or `pool` is of another kind, or a task's URL is not absolute.
 * @throws {RangeError} If the pool's size is 0.
 *
 * @example
 * ```ts ignore
 * import { WorkerPool } from "@jumpstream/rng";
 * import { createProcessor } from "@jumpstream/rng/bullmq";
 * import { Queue, Worker } from "bullmq";
 *
 * const connection = { host: "127.0.0.1", port: 6379, retryStrategy: () => 500 };
 * const queue = new Queue("simulations", { connection }), pool = new WorkerPool();
 * const tasks = { hits: new URL("./hits.ts", import.meta.url) };
 * const processor = createProcessor({ queue, pool, tasks });
 * new Worker(queue.name, processor, { connection, concurrency: 2 * pool.size });
 * ```
 */
export function createProcessor(
  options: ProcessorOptions,
): (job: Pick<JobLike, "data">) => Promise<unknown> {
  requireOptions("createProcessor", options, ["queue", "pool", "tasks"]);
  const { queue, pool, tasks } = options;
  requireQueue(queue);
  const transport = POOL_TRANSPORTS.get(pool);
  if (!transport) throw typeError("pool", "a WorkerPool", pool);
  if (pool.size === 0) throw rangeError("pool.size", "at least 1, or locks would expire", 0);
  const closed = transport.closed!, resolve = registry(tasks);
  const node = crypto.randomUUID().slice(0, 8), runs = new Map<string, Promise<Run>>();

  const open = async (id: string): Promise<Run> => {
    const job = await queue.getJob(id);
    if (!job) throw new Error(`The task of ${id} is not in the queue ${queue.qualifiedName}`);
    const opened = Promise.resolve(job.data).then(readTaskJob).then(resolve)
      .then((task) => ({ kind: task.kind, channel: transport.open(task) }));
    const ending = new AbortController();
    opened.catch(() => {}); // Each of its chunks reports the failure.
    // Once the driver removes the task, its tables are freed and its chunks stopped.
    endOf(id).then(() => {
      runs.delete(id);
      ending.abort(new Error("The run has ended"));
      opened.then(({ channel }) => channel.close(), () => {});
    });
    return { opened, ended: ending.signal };
  };

  async function endOf(id: string): Promise<void> {
    do await idleFor(CHECK_MS); while (
      !closed.aborted && await queue.getJobState(id).catch(() => {}) !== "unknown"
    );
  }

  async function serve(data: unknown): Promise<unknown> {
    const request = readChunkJob(data);
    if (!request) return null;
    const { run: id, chunk, isFirstFormat } = request;
    closed.throwIfAborted();
    if (!runs.has(id)) {
      runs.set(id, open(id));
      runs.get(id)!.catch(() => runs.delete(id));
    }
    const run = await runs.get(id)!, { kind, channel } = await run.opened;
    closed.throwIfAborted();
    let result = channel.run(chunk);
    if (isFirstFormat && kind === "estimate") result = result.then(requireFirstForm);
    const outcome = await unlessAborted(encodeOutcome(result), [run.ended, closed]);
    return isFirstFormat ? outcome : await deliver(queue, id, chunk.index, outcome);
  }

  return ({ data }) => serve(data).catch((cause) => refuse(node, cause));
}
