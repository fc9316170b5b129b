/** How a chunk's result comes back, which is the same from a worker and from the calling thread. */

import { clone } from "./clone.ts";
import { ChunkError, messageOf, packThrown, type Thrown, unpackThrown } from "./errors.ts";
import type { Executor } from "./execute.ts";
import type { ChunkSpec } from "./plan.ts";

export type Outcome =
  | { readonly value: unknown }
  | { readonly thrown: Thrown; readonly isOnLoad?: boolean };

/** The failures of chunks whose task could not be loaded. Another machine may do better. */
export const LOAD_FAILURES: WeakSet<ChunkError> = /* @__PURE__ */ new WeakSet();

/** Computes a chunk, and hands its outcome to `send`, which clones it. */
export async function computeAndSend<T>(
  executor: Promise<Executor>,
  chunk: ChunkSpec,
  send: (outcome: Outcome) => T,
): Promise<T> {
  let execute: Executor | undefined, value: unknown;
  const fail = (error: unknown): T =>
    send({ thrown: packThrown(error, clone), isOnLoad: !execute });
  try {
    execute = await executor;
    value = await execute(chunk);
  } catch (error) {
    return fail(error);
  }
  try {
    return send({ value });
  } catch (error) {
    return fail(new TypeError(`Its result cannot be sent from a worker: ${messageOf(error)}`));
  }
}

export function resultOf(outcome: Outcome, chunk: ChunkSpec): unknown {
  if ("value" in outcome) return outcome.value;
  const error = new ChunkError(chunk.index, unpackThrown(outcome.thrown));
  if (outcome.isOnLoad) LOAD_FAILURES.add(error);
  throw error;
}
