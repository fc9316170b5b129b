/** Failures, and how they cross from a worker: a clone of an error would lose its fields. */

import { show } from "../core/checks.ts";

/**
 * The failure of one chunk. Its `cause` is what the task threw, with its stack and fields.
 *
 * @example
 * ```ts
 * import { ChunkError, createRng, WorkerPool } from "@jumpstream/rng";
 *
 * const task = () => JSON.parse("oops");
 * await new WorkerPool().run({ task, rng: createRng(42), count: 10 }).catch((error) => {
 *   if (error instanceof ChunkError) console.log(error.index, error.cause);
 * });
 * ```
 */
export class ChunkError extends Error {
  /** The name of the class. */
  override readonly name = "ChunkError";
  /** The number of the chunk, which `WorkerPool.replay` takes. */
  readonly index: number;

  /**
   * Names the chunk in front of the message of `cause`.
   *
   * @param index The number of the chunk.
   * @param cause What was thrown.
   */
  constructor(index: number, cause: unknown) {
    super(`Chunk ${index} failed: ${messageOf(cause)}`, { cause });
    this.index = index;
  }
}

export function messageOf(thrown: unknown): string {
  const message = (thrown as Partial<Error> | null | undefined)?.message ?? thrown;
  return typeof message === "string" ? message : show(thrown);
}

/** Anything thrown, as data that can be cloned. */
export type Thrown =
  | { readonly value: unknown }
  | { readonly name: string; readonly fields: readonly [string, Thrown, enumerable: boolean][] };

/** Causes may form a cycle. */
const DEEPEST_CAUSE = 8;

/** `copy` throws for a value that cannot make the trip, which is then only described. */
export function packThrown(thrown: unknown, copy: (value: unknown) => unknown, depth = 0): Thrown {
  if (thrown instanceof Error && depth < DEEPEST_CAUSE) {
    const visible = Object.keys(thrown);
    const keys = new Set(["message", "stack", ...Object.getOwnPropertyNames(thrown)]);
    return {
      name: String(thrown.name),
      fields: [...keys].map((key) => [
        key,
        packThrown(thrown[key as keyof Error], copy, depth + 1),
        visible.includes(key),
      ]),
    };
  }
  try {
    return { value: copy(thrown) };
  } catch {
    return { value: messageOf(thrown) };
  }
}

const ERROR_TYPES = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

export function unpackThrown(thrown: Thrown): unknown {
  if ("value" in thrown) return thrown.value;
  const error = new (ERROR_TYPES.find(({ name }) => name === thrown.name) ?? Error)();
  const define = (key: string, value: unknown, enumerable: boolean): Error =>
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  define("name", thrown.name, false);
  for (const [key, value, enumerable] of thrown.fields) {
    define(key, unpackThrown(value), enumerable);
  }
  return error;
}
