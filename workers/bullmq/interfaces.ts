/** The parts of BullMQ that are used here, so that the package does not depend on it. */

/**
 * What is needed of a BullMQ `Job`.
 *
 * @example
 * ```ts
 * import type { JobLike } from "@jumpstream/rng/bullmq";
 *
 * const postpone = (job: JobLike) => job.changeDelay(60_000);
 * ```
 */
export interface JobLike {
  /** The job's data. */
  readonly data: unknown;
  /**
   * Makes a delayed job due later.
   *
   * @param delay The milliseconds from now.
   * @returns A promise that resolves once the job has been moved.
   */
  changeDelay(delay: number): Promise<void>;
}

/**
 * What is needed of a BullMQ `Queue`.
 *
 * @example
 * ```ts
 * import type { QueueLike } from "@jumpstream/rng/bullmq";
 *
 * const isGone = async (queue: QueueLike, id: string) => await queue.getJobState(id) === "unknown";
 * ```
 */
export interface QueueLike {
  /** The name of the queue, with its prefix. */
  readonly qualifiedName: string;
  /**
   * Adds a job, unless its id is taken.
   *
   * @param name A label, for dashboards.
   * @param data What the job holds, as JSON.
   * @param options BullMQ's options of a job, with its `jobId`.
   * @returns The job.
   */
  add(name: string, data: unknown, options: object): Promise<JobLike>;
  /**
   * Reads a job.
   *
   * @param id The job's id.
   * @returns The job, if it exists.
   */
  getJob(id: string): Promise<JobLike | undefined>;
  /**
   * Finds where a job is.
   *
   * @param id The job's id.
   * @returns Its state, which is "unknown" if it does not exist.
   */
  getJobState(id: string): Promise<string>;
  /**
   * Removes a job, unless a worker has it.
   *
   * @param id The job's id.
   * @returns A promise that resolves once Redis has answered.
   */
  remove(id: string): Promise<unknown>;
}

/**
 * What BullMQ tells of a job that has finished.
 *
 * @example
 * ```ts
 * import type { JobEvent } from "@jumpstream/rng/bullmq";
 *
 * const logFailure = ({ jobId, failedReason }: JobEvent) => console.error(jobId, failedReason);
 * ```
 */
export interface JobEvent {
  /** The job's id. */
  readonly jobId: string;
  /** What the processor returned, if the job completed. */
  readonly returnvalue?: unknown;
  /** The message of what it threw, if the job failed. */
  readonly failedReason?: string;
}

/**
 * What is needed of a BullMQ `QueueEvents`.
 *
 * @example
 * ```ts
 * import type { QueueEventsLike } from "@jumpstream/rng/bullmq";
 *
 * const watch = (events: QueueEventsLike) => events.on("failed", (event) => console.log(event));
 * ```
 */
export interface QueueEventsLike {
  /** The name of the queue, with its prefix. */
  readonly qualifiedName: string;
  /**
   * Adds a listener.
   *
   * @param event How a job has finished.
   * @param listener Called for each such job.
   * @returns Anything: the driver does not use it.
   */
  on(event: "completed" | "failed", listener: (event: JobEvent) => void): unknown;
  /**
   * Removes a listener.
   *
   * @param event The event that was given to `on`.
   * @param listener The listener that was given to `on`.
   * @returns Anything: the driver does not use it.
   */
  off(event: "completed" | "failed", listener: (event: JobEvent) => void): unknown;
}
