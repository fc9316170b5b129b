import type { FullQueue } from "./full_queue.ts";
import { LEASE_MS } from "./jobs.ts";
import { isParkedId } from "./results.ts";

const RETRY_MS = 1000;

/**
 * Removes what an ended run has in Redis, and tries again while Redis is away. The task goes first:
 * a node that parks a result later then finds it gone, and removes that result itself.
 */
export async function sweep(queue: FullQueue, task: string, others: string[]): Promise<void> {
  for (let ms = 0; ms < LEASE_MS && !queue.closing; ms += RETRY_MS) {
    try {
      await queue.remove(task);
      await Promise.all(others.map((id) => queue.remove(id)));
      if (await hasNoRuns(queue)) await queue.trimEvents?.(0);
      return;
    } catch {
      await idleFor(RETRY_MS);
    }
  }
}

/**
 * Every run has a delayed task, so with none, no driver is waiting for an event. Parked results are
 * delayed too, and nodes go on parking them for a moment after their run has ended.
 */
async function hasNoRuns(queue: FullQueue): Promise<boolean> {
  const delayed = await queue.getRanges?.(["delayed"], 0, -1);
  return delayed?.every(isParkedId) ?? false;
}

/** A pause that does not keep the process alive. */
export function idleFor(ms: number): Promise<void> {
  return new Promise((resolve) => (setTimeout(resolve, ms) as { unref?(): void }).unref?.());
}
