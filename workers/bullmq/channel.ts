import { ChunkError } from "../errors.ts";
import { resultOf } from "../outcome.ts";
import type { ChunkSpec } from "../plan.ts";
import type { Channel } from "../transport.ts";
import type { FullQueue } from "./full_queue.ts";
import type { JobEvent, JobLike } from "./interfaces.ts";
import {
  chunkJob,
  chunkOptions,
  type JobData,
  LEASE_MS,
  leaseOptions,
  type QueueTask,
  taskJob,
} from "./jobs.ts";
import { Outage } from "./outage.ts";
import { Refusals } from "./refusals.ts";
import { decodeOutcome, isParked, park, parkedId, readParked } from "./results.ts";
import { sweep } from "./sweep.ts";

const CHECK_MS = 1000;

/** How long the end of a run waits for a Redis that has been answering to drop its jobs. */
const SWEEP_MS = 5000;

/** BullMQ's reason for a job whose nodes keep dying. Any other is a node's refusal. */
const STALLED = /^job stalled/;
const MOST_STALLS = 3;

/** The time between one refused job's next offer and another's. */
const OFFER_GAP_MS = 4;

/** A Redis client may wait 20 s between attempts to reconnect, and hears no event meanwhile. */
const MOST_LOSSES = 15;

interface Pending {
  readonly chunk: ChunkSpec;
  /** "aside" is out of the queue on purpose: after a refusal, or while its result is fetched. */
  place: "queued" | "unsent" | "aside";
  added?: Promise<unknown>;
  pause?: ReturnType<typeof setTimeout>;
  stalls: number;
  /** The checks that found neither its job nor its result. */
  misses: number;
  resolve(returned: unknown): void;
  reject(error: unknown): void;
}

/**
 * One run's jobs. BullMQ hands them out, and takes them back from dead workers. What is left for
 * here is that its events can be missed, and that its calls wait for ever for a Redis that is gone.
 */
export class QueueChannel implements Channel {
  /** The id of the task's job, and the start of each chunk's. */
  readonly id: string = `run-${crypto.randomUUID()}`;
  readonly #queue: FullQueue;
  readonly #timeout: number;
  /** Counts the finished jobs of the whole queue. */
  readonly #completions: () => number;
  readonly #name: string;
  readonly #task: JobData;
  /** By job id, oldest first. A result for any other id is a repeat, and is ignored. */
  readonly #pending = new Map<string, Pending>();
  /** The jobs that may be in Redis, or have a result there, when they are pending no more. */
  readonly #strays = new Set<string>();
  readonly #timer: ReturnType<typeof setInterval>;
  #taskJob: Promise<JobLike> | undefined;
  #isChecking = false;
  #hasAdvanced = false;
  #lastOffer = 0;
  #outage = new Outage();
  #refusals: Refusals | undefined;
  #failure: ((chunk: ChunkSpec) => Error) | undefined;

  constructor(queue: FullQueue, task: QueueTask, timeout: number, completions: () => number) {
    this.#queue = queue;
    this.#timeout = timeout;
    this.#completions = completions;
    this.#name = task.module;
    this.#task = taskJob(task);
    this.#timer = setInterval(() => this.#tick(), CHECK_MS);
  }

  async run(chunk: ChunkSpec): Promise<unknown> {
    if (this.#failure) throw this.#failure(chunk);
    const returned = await new Promise((resolve, reject) => {
      const id = `${this.id}.${chunk.index}`;
      this.#pending.set(id, { chunk, place: "unsent", stalls: 0, misses: 0, resolve, reject });
      this.#submit(id);
    });
    return resultOf(decodeOutcome(returned), chunk);
  }

  completed({ jobId, returnvalue }: JobEvent): void {
    this.#hasAdvanced = true;
    this.#outage.noteResult();
    this.#refusals = undefined;
    if (isParked(returnvalue)) this.#fetch(jobId);
    else this.#take(jobId)?.resolve(returnvalue);
  }

  failed({ jobId, failedReason = "" }: JobEvent): void {
    const pending = this.#pending.get(jobId);
    if (!pending || pending.place === "aside") return;
    if (!STALLED.test(failedReason)) {
      (this.#refusals ??= new Refusals(this.#queue, this.id)).add(failedReason);
    } else if (++pending.stalls === MOST_STALLS) {
      return this.#take(jobId)!.reject(
        new ChunkError(pending.chunk.index, new Error(failedReason)),
      );
    }
    // Offered in a burst, jobs would all go to a node that refuses at once, as it is always free.
    const now = performance.now(), gap = Math.min(OFFER_GAP_MS, CHECK_MS / this.#pending.size);
    this.#lastOffer = Math.max(this.#lastOffer, now) + gap;
    pending.place = "aside";
    pending.misses = 0;
    pending.pause = setTimeout(() => this.#submit(jobId), this.#lastOffer - now);
  }

  /** Its node may only be frozen, and park a result of which no event tells. */
  stalled({ jobId }: JobEvent): void {
    this.#strays.add(jobId);
  }

  failedToConnect(error: unknown): void {
    this.#outage.noteAttempt(error);
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    const ids = [...new Set([...this.#pending.keys(), ...this.#strays])];
    const adding = [this.#taskJob, ...ids.map((id) => this.#take(id)?.added)];
    const swept = Promise.allSettled(adding)
      .then(() => sweep(this.#queue, this.id, [...ids, ...ids.map(parkedId), parkedId(this.id)]));
    await new Promise((resolve) => {
      const timer = setTimeout(resolve, this.#outage.ms > CHECK_MS ? CHECK_MS : SWEEP_MS);
      swept.then(resolve).then(() => clearTimeout(timer));
    });
  }

  #take(id: string): Pending | undefined {
    const pending = this.#pending.get(id);
    clearTimeout(pending?.pause);
    this.#pending.delete(id);
    return pending;
  }

  /** A job that fails to be added is left to the next check. */
  #submit(id: string): Promise<unknown> {
    const pending = this.#pending.get(id)!, data = chunkJob(this.id, pending.chunk);
    pending.place = "queued";
    pending.added = (this.#taskJob ??= this.#renewTask()).then(async () => {
      if (this.#pending.has(id)) await this.#queue.add(this.#name, data, chunkOptions(id));
    });
    pending.added.catch((error) => {
      if (pending.place === "queued") pending.place = "unsent";
      this.#outage.noteFailure(error);
    });
    return pending.added;
  }

  /** Takes a large result out of Redis. One that cannot be had is computed again. */
  async #fetch(id: string): Promise<void> {
    const pending = this.#pending.get(id);
    if (pending) {
      clearTimeout(pending.pause);
      pending.place = "aside";
      const job = await this.#queue.getJob(parkedId(id)).catch(() => {});
      if (!job) return void (pending.place = "unsent");
      this.#take(id)?.resolve(readParked(job.data));
    }
    await this.#queue.remove(parkedId(id)).catch(() => this.#strays.add(id));
  }

  async #renewTask(): Promise<JobLike> {
    try {
      const job = await this.#taskJob;
      await job?.changeDelay(LEASE_MS);
      if (job) return job;
    } catch {
      // The job was never added, or Redis has lost it.
    }
    return await this.#queue.add(this.#name, this.#task, leaseOptions(this.id));
  }

  #tick(): void {
    const hasAdvanced = this.#hasAdvanced;
    this.#hasAdvanced = false;
    this.#outage.ms += CHECK_MS;
    const error = this.#outage.verdict(this.#timeout);
    if (error) return this.#fail(() => error);
    if (this.#isChecking) return;
    this.#isChecking = true;
    this.#check(hasAdvanced)
      .then(() => this.#outage = new Outage(), (error) => this.#outage.noteFailure(error))
      .then(() => this.#isChecking = false);
  }

  async #check(hasAdvanced: boolean): Promise<void> {
    await (this.#taskJob = this.#renewTask());
    // A full Redis still answers, and lets no node take a job. Only a write shows it.
    if (!hasAdvanced && this.#pending.size > 0) await park(this.#queue, this.id, null);
    await this.#submitAgain("unsent");
    await this.#checkRefusals();
    await this.#checkOldest();
  }

  async #checkRefusals(): Promise<void> {
    const refusals = this.#refusals, reason = await refusals?.check(this.#completions());
    if (reason === undefined || refusals !== this.#refusals) return;
    this.#fail(({ index }) => new ChunkError(index, new Error(`No node can do it: ${reason}`)));
  }

  /** Only the oldest chunk holds up the run. If it is lost, so may the others be. */
  async #checkOldest(): Promise<void> {
    const [id] = this.#pending.keys();
    if (id === undefined || await this.#queue.getJobState(id) !== "unknown") return;
    const oldest = this.#pending.get(id);
    // After one miss, its event may still be on the way.
    if (oldest?.place !== "queued" || ++oldest.misses % 2 === 1) return;
    if (oldest.misses <= 2 * MOST_LOSSES) return await this.#submitAgain("queued");
    const message = "Jobs leave the queue, but queueEvents reports no results: is it running?";
    this.#fail(() => new Error(message));
  }

  /** BullMQ ignores a job whose id is taken, so this adds only those that are gone. */
  async #submitAgain(place: Pending["place"]): Promise<void> {
    const ids = [...this.#pending].filter(([, job]) => job.place === place).map(([id]) => id);
    for (const id of ids) this.#strays.add(id);
    await Promise.all(ids.map((id) => this.#submit(id)));
  }

  #fail(failure: (chunk: ChunkSpec) => Error): void {
    clearInterval(this.#timer);
    this.#failure = failure;
    for (const { chunk, reject } of this.#pending.values()) reject(failure(chunk));
  }
}
