import { hasMethod, typeError } from "../../core/checks.ts";
import { messageOf } from "../errors.ts";
import type { Reply, Request } from "./messages.ts";
import type { Outcome } from "../outcome.ts";
import { relaysOutput } from "./output.ts";
import { listen, type WorkerLike } from "./runtime.ts";

export type WorkerFactory = () => WorkerLike | Promise<WorkerLike>;

export interface ThreadEvents {
  ready(): void;
  outcome(outcome: Outcome, ms: number): void;
  /** The worker failed to start, or ended without being told to. */
  died(error: Error): void;
}

/** A worker that cannot be unreferenced keeps its process alive, so it ends when left idle. */
const IDLE_MS = 1000;

/** The life of one worker, from its start to its end. It says nothing once it has been stopped. */
export class Thread {
  #hasStarted = false;
  #isStopped = false;
  #worker: WorkerLike | undefined;
  #deadline: ReturnType<typeof setTimeout> | undefined;
  readonly #events: ThreadEvents;

  constructor(createWorker: WorkerFactory, events: ThreadEvents) {
    this.#events = events;
    Promise.resolve().then(createWorker).then((worker) => this.#adopt(worker))
      .catch((error) => this.#die(error));
  }

  get hasStarted(): boolean {
    return this.#hasStarted;
  }

  get relaysOutput(): boolean {
    return relaysOutput(this.#worker!);
  }

  post(request: Request): void {
    try {
      this.#worker!.postMessage(request);
    } catch (error) {
      queueMicrotask(() => this.#die(error));
    }
  }

  /** Keeps the worker, and the process, alive. */
  hold(): void {
    clearTimeout(this.#deadline);
    this.#worker!.ref?.();
  }

  /** Lets the process end. */
  release(): void {
    clearTimeout(this.#deadline);
    if (this.#worker!.unref) this.#worker!.unref();
    else this.endIn(IDLE_MS);
  }

  /** Ends the worker, unless it is held or released before then. */
  endIn(ms: number): void {
    clearTimeout(this.#deadline);
    this.#deadline = setTimeout(() => this.#die("It was not needed"), ms);
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#deadline);
    this.#worker?.terminate();
    this.#worker?.unref?.(); // Or Node would wait for the thread to wind down.
  }

  #adopt(worker: WorkerLike): void {
    if (!hasMethod(worker, "postMessage") || !hasMethod(worker, "terminate")) {
      throw typeError("the result of createWorker", "a Worker", worker);
    }
    this.#worker = worker;
    listen(worker, "message", (reply) => this.#receive(reply as Reply | undefined));
    listen(worker, "error", (error) => this.#die(error ?? "Its script failed"));
    listen(worker, "messageerror", () => this.#die("A message from it could not be read"));
    listen(worker, "exit", (code) => this.#die(`It exited with code ${code}`));
    listen(worker, "close", () => this.#die("It closed"));
    if (this.#isStopped) this.stop();
  }

  #receive(reply: Reply | undefined): void {
    if (this.#isStopped) return;
    switch (reply?.type) {
      case "jumpstream:ready":
        this.#hasStarted = true;
        return this.#events.ready();
      case "jumpstream:outcome":
        return this.#events.outcome(reply.outcome, reply.ms);
      case "jumpstream:exit":
        return this.#die("It closed");
    }
  }

  #die(cause: unknown): void {
    if (this.#isStopped) return;
    const what = this.#hasStarted ? "A worker died" : "A worker could not start";
    this.stop();
    this.#events.died(new Error(`${what}: ${messageOf(cause)}`, { cause }));
  }
}
