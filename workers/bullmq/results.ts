/**
 * How a chunk's outcome comes back. A small one travels in its job's event. Redis keeps events long
 * after they are read, so a large one is parked in a job of its own, which the driver removes.
 */

import { requireObject, typeError } from "../../core/checks.ts";
import { decode, encode, type Json } from "../codec.ts";
import { ChunkError, packThrown } from "../errors.ts";
import { isFirstForm, type Packed } from "../estimate/tally.ts";
import { LOAD_FAILURES, type Outcome } from "../outcome.ts";
import type { QueueLike } from "./interfaces.ts";
import { leaseOptions, VERSION } from "./jobs.ts";

/** In characters of JSON. */
const LARGEST_IN_EVENT = 1024;

const PARKED = "parked";

/**
 * What a task throws is an outcome too, since it would throw again anywhere. A node that cannot load
 * the task, or start a thread, rejects instead: another may do better.
 */
export async function encodeOutcome(result: Promise<unknown>): Promise<Json> {
  const failure = (thrown: unknown): Json =>
    encode("error", { thrown: packThrown(thrown, (value) => decode(encode("field", value))) });
  let value: unknown;
  try {
    value = await result;
  } catch (error) {
    if (!(error instanceof ChunkError)) throw error;
    if (LOAD_FAILURES.has(error)) throw error.cause;
    return failure(error.cause);
  }
  try {
    return { value: encode("result", value) };
  } catch (error) {
    return failure(error);
  }
}

/** A driver that sends jobs of version 1 would misread any other form of an estimate's chunk. */
export function requireFirstForm(tally: unknown): unknown {
  if (isFirstForm(tally as Packed)) return tally;
  throw new Error("The driver's release is too old for what this trial returns: upgrade it");
}

export function decodeOutcome(json: unknown): Outcome {
  const outcome = requireObject("the job's result", decode(json as Json));
  if ("value" in outcome || "thrown" in outcome) return outcome as Outcome;
  throw typeError("the job's result", "one from createProcessor", json);
}

/** What a node returns for chunk `index` of `run`: its outcome, or word that this is parked. */
export async function deliver(
  queue: QueueLike,
  run: string,
  index: number,
  outcome: Json,
): Promise<Json> {
  if (JSON.stringify(outcome).length <= LARGEST_IN_EVENT) return outcome;
  const id = `${run}.${index}`;
  await park(queue, id, outcome);
  if (await queue.getJobState(run) === "unknown") await queue.remove(parkedId(id));
  return PARKED;
}

/** Keeps a value for the job `id`. If no driver comes for it, a node discards it in the end. */
export async function park(queue: QueueLike, id: string, parked: Json): Promise<void> {
  await queue.add(PARKED, { version: VERSION, parked }, leaseOptions(parkedId(id)));
}

export function parkedId(id: string): string {
  return `${id}.${PARKED}`;
}

export function isParkedId(id: string): boolean {
  return id.endsWith(parkedId(""));
}

export function isParked(returned: unknown): boolean {
  return returned === PARKED;
}

export function readParked(data: unknown): unknown {
  return (data as { parked?: unknown } | null)?.parked;
}
