/**
 * All that differs between runtimes. Threads come from `node:worker_threads` wherever it exists,
 * Deno included: unlike a Web Worker, such a thread reports its exit and lets the process end.
 */

import { importModule } from "../import.ts";
import { cpuQuota } from "./cpu_quota.ts";

/**
 * One end of the connection between a pool and a worker.
 *
 * @example
 * ```ts
 * import type { Port } from "@jumpstream/rng";
 *
 * const { port1 } = new MessageChannel();
 * const port: Port = port1;
 * port1.close();
 * ```
 */
export interface Port {
  /**
   * Sends a message to the other end.
   *
   * @param message Any value that `structuredClone` can copy.
   * @param transfer The buffers to move rather than copy.
   */
  postMessage(message: unknown, transfer?: unknown): void;
}

/**
 * A Web `Worker`, or one from `node:worker_threads`.
 *
 * @example
 * ```ts
 * import { type WorkerLike, WorkerPool } from "@jumpstream/rng";
 *
 * const createWorker = (): WorkerLike =>
 *   new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
 * const pool = new WorkerPool({ createWorker });
 * ```
 */
export interface WorkerLike extends Port {
  /**
   * Ends the worker.
   *
   * @returns Anything: the pool does not use it.
   */
  terminate(): unknown;
  /** Makes the process wait for the worker, where the runtime has this. */
  ref?(): void;
  /** Lets the process end while the worker lives, where the runtime has this. */
  unref?(): void;
}

interface WorkerThreads {
  Worker: new (url: URL, options: { env: symbol }) => WorkerLike;
  SHARE_ENV: symbol;
  parentPort: Port | null;
}

interface Host {
  navigator?: { hardwareConcurrency?: number };
  process?: {
    versions?: { node?: string };
    getBuiltinModule?(name: "node:os"): { availableParallelism(): number };
    getBuiltinModule?(name: "node:worker_threads"): WorkerThreads;
  };
  Worker: new (url: string, options: { type: "module" }) => WorkerLike;
  postMessage?: unknown;
}

const host = globalThis as unknown as Host;

export function hasWorkerThreads(): boolean {
  return Boolean(host.process?.versions?.node);
}

async function workerThreads(): Promise<WorkerThreads | undefined> {
  if (!hasWorkerThreads()) return undefined;
  // Jest refuses a dynamic import, which only Node before 20.16 needs.
  const name = "node:worker_threads";
  return host.process!.getBuiltinModule?.(name) ?? await importModule<WorkerThreads>(name);
}

export function coreCount(): number {
  // Node before 20.16 tells neither without an import.
  const cores = host.navigator?.hardwareConcurrency ??
    host.process?.getBuiltinModule?.("node:os").availableParallelism() ?? 4;
  return Math.min(cores, cpuQuota());
}

/** Starts a worker on a module of one line, which may import what a worker's own URL may not be. */
export async function startWorker(source: string): Promise<WorkerLike> {
  const threads = await workerThreads();
  if (threads) {
    const url = new URL(`data:text/javascript,${encodeURIComponent(source)}`);
    // The default is a copy of the environment, for which Deno would ask the user's permission.
    return new threads.Worker(url, { env: threads.SHARE_ENV });
  }
  const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new host.Worker(url, { type: "module" });
  for (const type of ["message", "error"]) {
    listen(worker, type, () => URL.revokeObjectURL(url));
  }
  return worker;
}

export async function parentPort(): Promise<Port> {
  if ("WorkerGlobalScope" in host && host.postMessage) return host as Port;
  const port = (await workerThreads())?.parentPort;
  if (!port) throw new TypeError("serveTasks must be called in a worker");
  return port;
}

/** Listens to an emitter of Node's or an event target, for the message, error or exit code. */
export function listen(port: Port, type: string, listener: (detail: unknown) => void): void {
  if ("on" in port && typeof port.on === "function") {
    return void port.on(type, listener);
  }
  (port as unknown as EventTarget).addEventListener(type, (event) => {
    event.preventDefault(); // Or a worker's error would be thrown again in its owner.
    const { data, error, message } = event as Event & Record<string, unknown>;
    listener(data ?? error ?? message);
  });
}
