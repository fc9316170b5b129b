/** How a chunk's result comes back, which is the same from a worker and from the calling thread. */

import { clone } from "./clone.ts";
import { ChunkError, messageOf, packThrown, type Thrown, unpackThrown } from "./errors.ts";
import type { Executor } from "./execute.ts";
import type { ChunkSpec } from "./transport.ts";

export type Outcome = { readonly value: unknown } | { readonly thrown: Thrown };

/** Computes a chunk, and hands its outcome to `send`, which clones it. */
export async function computeAndSend<T>(
  executor: Promise<Executor>,
  chunk: ChunkSpec,
  send: (outcome: Outcome) => T,
): Promise<T> {
  const fail = (error: unknown): T => send({ thrown: packThrown(error, clone) });
  let value: unknown;
  try {
    value = await (await executor)(chunk);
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
  if ("thrown" in outcome) throw new ChunkError(chunk.index, unpackThrown(outcome.thrown));
  return outcome.value;
}
