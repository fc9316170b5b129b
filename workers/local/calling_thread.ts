import { clone } from "../clone.ts";
import { type Executor, prepare } from "../execute.ts";
import type { TaskModules } from "../interfaces.ts";
import type { ChunkSpec } from "../plan.ts";
import type { Channel, Task } from "../transport.ts";
import { computeAndSend, type Outcome, resultOf } from "../outcome.ts";
import { refuseEndlessStart, unlessAwaitingItself } from "./own_task.ts";

/** How long chunks may keep the event loop from its timers, and so from aborting them. */
const TIME_SLICE_MS = 50;

/** The workers of a pool of size 0. Values and errors are copied, just as between threads. */
export class CallingThread {
  readonly window = 1;
  readonly #modules: TaskModules;
  #sliceEnd = 0;

  constructor(modules: TaskModules) {
    this.#modules = modules;
  }

  open(task: Task): Channel {
    refuseEndlessStart(task);
    let executor: Promise<Executor> | undefined, isOpen = true;
    const run = async (chunk: ChunkSpec): Promise<unknown> => {
      await this.#yieldIfDue();
      if (!isOpen) return;
      executor ??= unlessAwaitingItself(task, prepare(task, this.#modules));
      return resultOf(await computeAndSend(executor, chunk, clone<Outcome>), chunk);
    };
    return { run, close: () => void (isOpen = false) };
  }

  close(): void {}

  async #yieldIfDue(): Promise<void> {
    if (performance.now() < this.#sliceEnd) return;
    await new Promise((resolve) => setTimeout(resolve));
    this.#sliceEnd = performance.now() + TIME_SLICE_MS;
  }
}
