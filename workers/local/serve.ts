/** The entry point of a worker. */

import { requireObject } from "../../core/checks.ts";
import { messageOf } from "../errors.ts";
import { type Executor, prepare } from "../execute.ts";
import type { TaskModules } from "../interfaces.ts";
import type { SampleArray, Task } from "../transport.ts";
import type { Reply, Request } from "./messages.ts";
import { computeAndSend } from "../outcome.ts";
import { flushOutput } from "./output.ts";
import { moduleOf, serving } from "./own_task.ts";
import { listen, parentPort, type Port } from "./runtime.ts";

type Prepare = (task: Task) => Promise<Executor>;

/** This module's URL. For a bare `import.meta.url`, webpack writes the build machine's path. */
export function serveUrl(): URL {
  return new URL(/* webpackIgnore: true */ /* @vite-ignore */ "", import.meta.url);
}

/**
 * Makes the current worker serve a pool. Call it in a worker file of your own, when a bundler must
 * see the task modules; a run then gives one of their names as its `module`.
 *
 * @param modules The task modules by name, each as `import * as` gives it. Functions need none.
 * @throws {TypeError} If one of them is not a module.
 *
 * @example
 * ```ts ignore
 * // worker.ts, which the pool's `createWorker` starts
 * import { serveTasks } from "@jumpstream/rng";
 * import * as hits from "./hits.ts";
 *
 * serveTasks({ hits });
 * ```
 */
export function serveTasks(modules: TaskModules): void {
  requireModules(modules);
  parentPort().then((port) => serve(port, (task) => prepare(task, modules)));
}

/** Serves a bundled pool that has no `createWorker`. No bundler has seen the task modules. */
export function serveFromBundle(): void {
  const prepareOrAdvise: Prepare = (task) =>
    prepare(task, {}).catch((cause) => {
      if (task.kind === "sample" || task.source !== undefined) throw cause;
      throw new Error(
        `${messageOf(cause)}. A bundler does not build a module that is loaded by URL: pass a ` +
          "function as task or trial, or give the pool createWorker and serve the module by name",
        { cause },
      );
    });
  parentPort().then((port) => serve(port, prepareOrAdvise));
}

export function requireModules(modules: TaskModules): TaskModules {
  requireObject("modules", modules, "an object of modules by name");
  for (const [name, module] of Object.entries(modules)) {
    requireObject(`modules.${name}`, module, "a module, as `import * as` gives");
  }
  return modules;
}

function serve(port: Port, prepare: Prepare): void {
  const reply = (message: Reply, transfer: unknown[] = []): void =>
    port.postMessage(message, transfer);
  const runs = new Map<number, { executor: Promise<Executor>; kind: Task["kind"] }>();

  async function handle(request: Request): Promise<void> {
    if (request.type === "open") {
      const executor = load(request.task, prepare, request.flush);
      runs.set(request.id, { executor, kind: request.task.kind });
      await executor.catch(() => {}); // Each of its chunks reports the failure.
    } else if (request.type === "run") {
      const start = performance.now();
      const { executor, kind } = runs.get(request.id)!;
      await computeAndSend(executor, request.chunk, (outcome) => {
        // Only samples are moved rather than copied: a task may still need the array it returns.
        const samples = kind === "sample" && "value" in outcome && outcome.value as SampleArray;
        const ms = performance.now() - start;
        reply({ type: "jumpstream:outcome", outcome, ms }, samples ? [samples.buffer] : []);
      });
    } else {
      runs.delete(request.id);
    }
  }

  let previous = Promise.resolve();
  listen(port, "message", (request) => previous = previous.then(() => handle(request as Request)));
  if (Object.is(port, globalThis)) {
    announceExit(() => reply({ type: "jumpstream:exit" }));
  }
  reply({ type: "jumpstream:ready" });
}

/** With `flush`, a chunk does not end before its owner has all that it printed. */
async function load(task: Task, prepare: Prepare, flush: boolean): Promise<Executor> {
  const settle = (): unknown => flush && flushOutput();
  serving.module = moduleOf(task);
  const execute = await prepare(task).finally(settle);
  return async (chunk) => {
    serving.isInChunk = true;
    try {
      return await execute(chunk);
    } finally {
      serving.isInChunk = false;
      await settle();
    }
  };
}

/** No event tells the owner of a Web Worker that it has ended itself. */
function announceExit(announce: () => void): void {
  const scope = globalThis as unknown as EventTarget & { close?: () => void }, { close } = scope;
  scope.addEventListener("unload", announce);
  if (!close) return;
  scope.close = () => {
    announce();
    close.call(scope);
  };
}
