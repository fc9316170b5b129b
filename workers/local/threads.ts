import { ChunkError } from "../errors.ts";
import type { ChunkSpec } from "../plan.ts";
import type { Channel, Task } from "../transport.ts";
import { type Outcome, resultOf } from "../outcome.ts";
import { refuseEndlessStart } from "./own_task.ts";
import { Thread, type WorkerFactory } from "./thread.ts";

/** How far the other workers may run ahead of a slow chunk. */
const WINDOW_PER_THREAD = 16;

/** How often a chunk may kill its worker before its run fails. */
const MOST_ATTEMPTS = 3;

/**
 * After a chunk this short, a worker is sent more than one, so that it never waits for a message.
 * A long chunk is not worth it: the next would be stuck behind it while other workers are idle.
 */
const SHORT_CHUNK_MS = 20;
const LONGEST_BACKLOG = 4;

/** How long a worker may go on with a chunk that is no longer wanted. A new one costs as much. */
const GRACE_MS = 100;

interface Run {
  readonly id: number;
  readonly task: Task;
}

interface Job {
  readonly run: Run;
  readonly chunk: ChunkSpec;
  attempts: number;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

/** A thread, and what it has been sent. */
interface Slot {
  readonly thread: Thread;
  readonly runs: Set<Run>;
  /** The chunks that it has yet to answer, which are all of one run. */
  readonly jobs: Job[];
  isQuick: boolean;
}

/** Shares up to `size` workers among runs, first come first served. They start on demand. */
export class Threads {
  readonly window: number;
  readonly #size: number;
  readonly #createWorker: WorkerFactory;
  readonly #slots = new Set<Slot>();
  #queue: Job[] = [];
  #nextId = 0;

  constructor(size: number, createWorker: WorkerFactory) {
    this.window = WINDOW_PER_THREAD * size;
    this.#size = size;
    this.#createWorker = createWorker;
  }

  open(task: Task): Channel {
    refuseEndlessStart(task);
    const run = { id: this.#nextId++, task };
    return {
      run: (chunk) =>
        new Promise<Outcome>((resolve, reject) => {
          this.#queue.push({ run, chunk, attempts: 0, resolve, reject });
          this.#dispatch();
        }).then((outcome) => resultOf(outcome, chunk)),
      close: () => this.#closeRun(run),
    };
  }

  close(): void {
    for (const { thread } of this.#slots) thread.stop();
    this.#slots.clear();
    this.#queue = [];
  }

  #closeRun(run: Run): void {
    this.#queue = this.#queue.filter((job) => job.run !== run);
    for (const slot of this.#slots) {
      if (slot.runs.delete(run)) {
        slot.thread.post({ type: "close", id: run.id });
      }
      if (slot.jobs[0]?.run === run) slot.thread.endIn(GRACE_MS);
    }
  }

  #dispatch(): void {
    let starting = 0;
    for (const slot of this.#slots) {
      if (!slot.thread.hasStarted) starting++;
      else if (slot.jobs.length === 0 && this.#queue.length > 0) {
        this.#sendNext(slot);
      }
    }
    while (starting++ < this.#queue.length && this.#slots.size < this.#size) {
      this.#start();
    }
    for (const slot of this.#slots) {
      while (this.#canQueueNext(slot)) this.#sendNext(slot);
    }
  }

  #canQueueNext({ jobs, isQuick }: Slot): boolean {
    return isQuick && jobs.length > 0 && jobs.length < LONGEST_BACKLOG &&
      jobs[0].run === this.#queue[0]?.run;
  }

  #sendNext(slot: Slot): void {
    const job = this.#queue.shift()!, { run, chunk } = job, { thread } = slot;
    if (slot.jobs.push(job) === 1) thread.hold();
    if (!slot.runs.has(run)) {
      slot.runs.add(run);
      slot.isQuick = false;
      thread.post({ type: "open", ...run, flush: thread.relaysOutput });
    }
    thread.post({ type: "run", id: run.id, chunk });
  }

  #start(): void {
    const dispatchOrRelease = (): void => {
      this.#dispatch();
      if (slot.jobs.length === 0) slot.thread.release();
    };
    const thread = new Thread(this.#createWorker, {
      ready: dispatchOrRelease,
      outcome: (outcome, ms) => {
        slot.jobs.shift()!.resolve(outcome);
        slot.isQuick = ms < SHORT_CHUNK_MS;
        dispatchOrRelease();
      },
      died: (error) => this.#replace(slot, error),
    });
    const slot: Slot = { thread, runs: new Set(), jobs: [], isQuick: false };
    this.#slots.add(slot);
  }

  #replace(slot: Slot, error: Error): void {
    this.#slots.delete(slot);
    this.#queue.unshift(...slot.jobs.filter(({ run }) => slot.runs.has(run)));
    const [first] = this.#queue;
    if (!slot.thread.hasStarted) {
      // Another would fail in the same way, so the runs that are waiting for one fail instead.
      for (const job of this.#queue.splice(0)) job.reject(error);
    } else if (first && first === slot.jobs[0] && ++first.attempts === MOST_ATTEMPTS) {
      this.#queue.shift()!.reject(new ChunkError(first.chunk.index, error));
    }
    this.#dispatch();
  }
}
