import process from "node:process";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

let collect;

/** The bytes of this thread's heap that are not garbage. */
export function liveHeap() {
  setFlagsFromString("--expose-gc");
  (collect ??= runInNewContext("gc"))();
  return process.memoryUsage().heapUsed;
}
