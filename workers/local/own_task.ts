/** A program may name itself as its task. Loading that task then runs the program again. */

import { awaitsItselfError } from "../import.ts";
import type { Task } from "../transport.ts";

/** The program is loaded already, so this is only the time for its other top-level awaits. */
const PATIENCE_MS = 5000;

/** What this thread does as a pool's worker: the module that it last loaded, and any chunk. */
export const serving: { module?: string; isInChunk: boolean } = { isInChunk: false };

export function moduleOf(task: Task): string | undefined {
  return task.kind === "sample" || task.source !== undefined ? undefined : task.module;
}

/** A chunk may run a pool of its own. If the module's top level does, so will every new worker. */
export function refuseEndlessStart(task: Task): void {
  if (serving.isInChunk || serving.module === undefined || serving.module !== moduleOf(task)) {
    return;
  }
  throw new Error(
    "The task's module starts its own run when it is loaded, so workers would start without end. " +
      "Put the task in a file that does not start the run, or pass it as a function",
  );
}

/**
 * On Node and Bun, a program that awaits its own import waits for ever. `importModule` sees that
 * when the process falls idle, which a server or a timer prevents.
 */
export function unlessAwaitingItself<T>(task: Task, loading: Promise<T>): Promise<T> {
  const module = moduleOf(task);
  if (module === undefined || !isProgram(module)) return loading;
  return new Promise((resolve, reject) => {
    const message = `Cannot load the module ${module}: ${awaitsItselfError().message}`;
    const timer = setTimeout(() => reject(new Error(message)), PATIENCE_MS);
    (timer as { unref?(): void }).unref?.();
    loading.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function isProgram(module: string): boolean {
  if ("Deno" in globalThis) return false; // It gives the exports without waiting.
  const path = (globalThis as { process?: { argv?: string[] } }).process?.argv?.[1];
  return !!path && module.startsWith("file:") &&
    module.endsWith(encodeURI(path.replaceAll("\\", "/")));
}
