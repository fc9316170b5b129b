import { hasMethod, rangeError, requireInteger, typeError } from "../../core/checks.ts";
import { requireOptions } from "../../core/options.ts";
import { drive } from "../drive.ts";
import { type AnyEstimateOptions, estimate } from "../estimate/estimate.ts";
import type {
  Estimate,
  EstimateOptions,
  ModelEstimate,
  ModuleModelOptions,
} from "../estimate/interfaces.ts";
import { isUrl } from "../import.ts";
import type { ReduceOptions, TaskOptions } from "../interfaces.ts";
import { planRun } from "../run.ts";
import type { Channel, Transport } from "../transport.ts";
import { QueueChannel } from "./channel.ts";
import { type FullQueue, requireQueue } from "./full_queue.ts";
import type { JobEvent, QueueEventsLike, QueueLike } from "./interfaces.ts";
import type { QueueTask } from "./jobs.ts";

const JOB_EVENTS = ["completed", "failed", "stalled"] as const;

/**
 * The options of a `BullMQDriver`.
 *
 * @example
 * ```ts
 * import { BullMQDriver, type BullMQDriverOptions } from "@jumpstream/rng/bullmq";
 *
 * const patientDriver = ({ queue, queueEvents }: BullMQDriverOptions) =>
 *   new BullMQDriver({ queue, queueEvents, maxJobs: 1024, timeout: 120_000 });
 * ```
 */
export interface BullMQDriverOptions {
  /** The queue that the worker nodes serve. */
  queue: QueueLike;
  /** The events of that queue. */
  queueEvents: QueueEventsLike;
  /** The most jobs that a run has in flight, up to 65,536; by default, 256. */
  maxJobs?: number;
  /** How many milliseconds Redis may be away or full: at least 2000, and by default 30,000. */
  timeout?: number;
}

/**
 * A pool's `run` and `estimate` on other machines, with the same results. `module` is the name
 * under which the nodes have registered the task. The queue and its events stay the caller's to
 * close.
 *
 * @example
 * ```ts ignore
 * import { createRng } from "@jumpstream/rng";
 * import { BullMQDriver } from "@jumpstream/rng/bullmq";
 * import { Queue, QueueEvents } from "bullmq";
 *
 * const connection = { host: "127.0.0.1", port: 6379, retryStrategy: () => 500 };
 * const driver = new BullMQDriver({
 *   queue: new Queue("simulations", { connection }),
 *   queueEvents: new QueueEvents("simulations", { connection }),
 * });
 * const parts = await driver.run({ module: "hits", rng: createRng(42), count: 1e9 });
 * ```
 */
export class BullMQDriver {
  readonly #queue: FullQueue;
  readonly #events: QueueEventsLike;
  readonly #timeout: number;
  readonly #transport: Transport<QueueTask>;
  readonly #channels = new Map<string, QueueChannel>();
  #completions = 0;
  #stopListening: (() => void) | undefined;

  /**
   * Sends nothing yet.
   *
   * @param options The queue, its events, and the limits of a run.
   * @throws {TypeError} If `queue` or `queueEvents` is not BullMQ's.
   * @throws {RangeError} If they are of different queues, or a limit is out of range.
   */
  constructor(options: BullMQDriverOptions) {
    requireOptions("BullMQDriver", options, ["queue", "queueEvents", "maxJobs", "timeout"]);
    const { queue, queueEvents, maxJobs = 256, timeout = 30_000 } = options;
    this.#queue = requireQueue(queue);
    if (!hasMethod(queueEvents, "on") || hasMethod(queueEvents, "add")) {
      throw typeError("queueEvents", "a BullMQ QueueEvents", queueEvents);
    }
    if (queueEvents.qualifiedName !== queue.qualifiedName) {
      throw rangeError("queueEvents", `those of ${queue.qualifiedName}`, queueEvents.qualifiedName);
    }
    this.#events = queueEvents;
    this.#timeout = requireInteger("timeout", timeout, 2000);
    this.#transport = {
      window: requireInteger("maxJobs", maxJobs, 1, 2 ** 16),
      open: (task) => this.#open(task),
    };
  }

  /**
   * No call can take this form. It lets a driver stand where a pool's methods are expected.
   *
   * @param options No value has this type.
   */
  run<None extends never>(options: None): never;
  /**
   * Calls the task on each chunk, and reduces the results in chunk order.
   *
   * @param options A pool's options, with a registered name as `module`.
   * @returns The total.
   * @throws {TypeError} If the task is a function or a URL, or its values cannot be sent.
   * @throws {ChunkError} If the task throws, or no node can do it.
   * @throws {Error} If Redis is away or full for longer than `timeout`.
   */
  run<Total, Part = Total>(options: ReduceOptions<Total, Part>): Promise<Total>;
  /**
   * Calls the task on each chunk, and gives the results in chunk order.
   *
   * @param options A pool's options, with a registered name as `module`.
   * @returns A result for each chunk.
   * @throws {TypeError} If the task is a function or a URL, or its values cannot be sent.
   * @throws {ChunkError} If the task throws, or no node can do it.
   * @throws {Error} If Redis is away or full for longer than `timeout`.
   */
  run<Part = unknown>(options: TaskOptions): Promise<Part[]>;
  async run(options: TaskOptions): Promise<unknown> {
    return await drive(this.#transport, planRun(options), options);
  }

  /**
   * No call can take this form. It lets a driver stand where a pool's methods are expected.
   *
   * @param options No value has this type.
   */
  estimate<None extends never>(options: None): never;
  /**
   * The mean of a task's trial. `Value` is what it gives: a number, or `number[]`.
   *
   * @param options A pool's options, with a registered name as `module`.
   * @returns The mean and its error.
   * @throws {TypeError} If the task is a function or a URL, or its values cannot be sent.
   * @throws {ChunkError} If the task throws, or no node can do it.
   * @throws {Error} If Redis is away or full for longer than `timeout`.
   */
  estimate<Value extends number | number[] = number>(
    options: ModuleModelOptions<Value> & { quantiles?: undefined; histogram?: undefined },
  ): Promise<Estimate<Value>>;
  /**
   * Any figures of a task's trial, as a pool gives them. `Result` is what it returns.
   *
   * @param options A pool's options, with a registered name as `module`.
   * @returns The figures, each in the shape of the trial's result.
   * @throws {TypeError} If the task is a function or a URL, or its values cannot be sent.
   * @throws {ChunkError} If the task throws, or no node can do it.
   * @throws {Error} If Redis is away or full for longer than `timeout`.
   */
  estimate<Result = number>(options: ModuleModelOptions<Result>): Promise<ModelEstimate<Result>>;
  /**
   * The mean of a task's trial. This is the plainest form, which `Parameters` and `ReturnType` see.
   *
   * @param options A pool's options, with a registered name as `module`.
   * @returns The mean and its error.
   * @throws {ChunkError} If the task throws, or no node can do it.
   */
  estimate<Value extends number | number[] = number>(
    options: EstimateOptions,
  ): Promise<Estimate<Value>>;
  async estimate(options: AnyEstimateOptions): Promise<Estimate<unknown>> {
    return await estimate(this.#transport, options);
  }

  #open(task: QueueTask): Channel {
    if (task.source !== undefined) {
      throw new TypeError(
        "A cluster takes no function as task or trial, since its nodes run only code that they " +
          "have registered. Export it from a module, register that, and give its name as module",
      );
    }
    if (isUrl(task.module)) {
      throw typeError("module", "a name that the worker nodes have registered", task.module);
    }
    const channel = new QueueChannel(this.#queue, task, this.#timeout, () => this.#completions);
    const channels = this.#channels;
    if (channels.size === 0) this.#stopListening = this.#listen();
    channels.set(channel.id, channel);
    return {
      run: (chunk) => channel.run(chunk),
      close: () => {
        channels.delete(channel.id);
        if (channels.size === 0) this.#stopListening!();
        return channel.close();
      },
    };
  }

  /** All runs share one set of listeners, which is there only while any is going on. */
  #listen(): () => void {
    const onError = (error: unknown): void =>
      this.#channels.forEach((channel) => channel.failedToConnect(error));
    const routes = JOB_EVENTS.map((type) => {
      const route = (event: JobEvent): void => {
        if (type === "completed") this.#completions++;
        this.#channels.get(event.jobId.split(".")[0])?.[type](event);
      };
      // BullMQ has "stalled" too, though `QueueEventsLike` does not promise it.
      return [type as "failed", route] as const;
    });
    this.#queue.on?.("error", onError);
    for (const [type, route] of routes) this.#events.on(type, route);
    return () => {
      this.#queue.off?.("error", onError);
      for (const [type, route] of routes) this.#events.off(type, route);
    };
  }
}
