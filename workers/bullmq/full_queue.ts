import { hasMethod, typeError } from "../../core/checks.ts";
import type { QueueLike } from "./interfaces.ts";

/** What else a BullMQ `Queue` has. A run does without it, since `QueueLike` does not promise it. */
export interface FullQueue extends QueueLike {
  readonly closing?: unknown;
  on?(event: "error", listener: (error: unknown) => void): unknown;
  off?(event: "error", listener: (error: unknown) => void): unknown;
  getWorkers?(): Promise<{ addr?: string }[]>;
  getActive?(): Promise<({ id: string; processedOn?: number } | undefined)[]>;
  getRanges?(states: string[], first: number, last: number): Promise<string[]>;
  trimEvents?(length: number): Promise<unknown>;
}

export function requireQueue(queue: QueueLike): FullQueue {
  if (!hasMethod(queue, "getJobState")) throw typeError("queue", "a BullMQ Queue", queue);
  return queue;
}
