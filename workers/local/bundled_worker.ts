// This module imports no code, so that webpack can see that it has no effects. Otherwise webpack
// builds the worker for a program with no pool, and keeps all that the two share.

// JSR's build for npm leaves out a file that only `new URL` refers to.
import type {} from "./jumpstream_worker.js";
import type { WorkerLike } from "./runtime.ts";

/** Starts a worker in the one form that bundlers see, and so build a file for. */
export function startBundled(): WorkerLike {
  return new Worker(new URL("./jumpstream_worker.js", import.meta.url), { type: "module" });
}
