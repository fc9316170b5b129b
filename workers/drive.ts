/** The loop behind every run, whatever carries its chunks. */

import { hasMethod, requireFunction, typeError } from "../core/checks.ts";
import { unlessAborted } from "./abort.ts";
import type { Checkpoints } from "./checkpoint.ts";
import type { PlanOptions, Progress } from "./interfaces.ts";
import type { ChunkSpec, StreamPlan } from "./plan.ts";
import type { Task, Transport } from "./transport.ts";

export const PLAN_OPTIONS = ["rng", "count", "chunkSize", "signal", "onProgress"] as const;

/** A run whose options have been checked: its chunks, and what becomes of their results. */
export interface Computation<T extends Task, Total, Part> {
  readonly task: T;
  readonly plan: StreamPlan;
  readonly checkpoints?: Checkpoints;
  readonly initial: Total;
  reduce(total: Total, part: Part, index: number): Total | PromiseLike<Total>;
  /** What `onProgress` gets, if there is more to tell than the counts. */
  describeProgress?(total: Total, progress: Progress): Progress;
  /** Whether the total of this many chunks is enough. */
  isEnough?(total: Total, chunks: number): boolean;
}

/**
 * Results are taken strictly in chunk order, and so are failures. Timing therefore has no say in
 * the total, in where a run stops, or in which error it reports.
 */
export async function drive<T extends Task, Total, Part>(
  transport: Transport<NoInfer<T>>,
  computation: Computation<T, Total, Part>,
  options: PlanOptions,
): Promise<Total> {
  const { task, plan, checkpoints, reduce, isEnough, describeProgress } = computation;
  const { signal, onProgress } = options;
  if (onProgress !== undefined) requireFunction("onProgress", onProgress);
  if (signal !== undefined && !hasMethod(signal, "throwIfAborted")) {
    throw typeError("signal", "an AbortSignal", signal);
  }
  const signals = [signal, transport.closed].filter((each) => each !== undefined);
  const throwIfAborted = (): void => signals.forEach((each) => each.throwIfAborted());
  const resumed = checkpoints?.resumed;
  let total = resumed ? resumed.total as Total : computation.initial;
  let due = resumed?.due ?? plan.first;
  throwIfAborted();
  const channel = transport.open(task);
  plan.claimStreams();

  const started: { result: Promise<unknown>; following: ChunkSpec }[] = [];
  let unstarted = due;
  async function nextPart(): Promise<[Part, following: ChunkSpec]> {
    try {
      throwIfAborted();
      while (unstarted.count > 0 && started.length < transport.window) {
        const result = channel.run(unstarted);
        result.catch(() => {}); // A failure waits for its turn, which may never come.
        unstarted = plan.after(unstarted);
        started.push({ result, following: unstarted });
      }
      const { result, following } = started.shift()!;
      return [await unlessAborted(result, signals) as Part, following];
    } catch (error) {
      // The total is still sound here, which it may not be when `reduce` throws.
      await checkpoints?.save(total, due);
      throw error;
    }
  }

  // A total that starts as a promise is meant to stay one.
  const awaitsTotal = !hasMethod(total, "then");
  try {
    while (due.count > 0 && !isEnough?.(total, due.index)) {
      const [part, following] = await nextPart();
      const reduced = reduce(total, part, due.index);
      total = awaitsTotal ? await reduced : reduced as Total;
      due = following;
      if (checkpoints?.isDue) await checkpoints.save(total, due);
      const progress = { done: due.offset, count: plan.count };
      await onProgress?.(describeProgress?.(total, progress) ?? progress);
    }
    await checkpoints?.save(total, due);
    return total;
  } finally {
    await channel.close();
  }
}
