/** What the pool and its workers say to each other. A worker answers chunks in order. */

import type { ChunkSpec } from "../plan.ts";
import type { Task } from "../transport.ts";
import type { Outcome } from "../outcome.ts";

export type Request =
  | { readonly type: "open"; readonly id: number; readonly task: Task; readonly flush: boolean }
  | { readonly type: "run"; readonly id: number; readonly chunk: ChunkSpec }
  | { readonly type: "close"; readonly id: number };

/** The prefix tells these from anything that a task posts. */
export type Reply = { readonly type: "jumpstream:ready" | "jumpstream:exit" } | {
  readonly type: "jumpstream:outcome";
  readonly outcome: Outcome;
  readonly ms: number;
};
