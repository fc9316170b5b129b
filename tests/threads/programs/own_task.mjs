// A program that is its own task, with no guard. It prints what its run gives.
import process from "node:process";
import { isMainThread } from "node:worker_threads";
import { createRng, WorkerPool } from "@jumpstream/rng";

export default function index(chunk) {
  return chunk.index;
}

// A worker has other arguments than its program.
const [size, how] = isMainThread ? process.argv.slice(2) : [1];
const timer = how === "busy" ? setInterval(() => {}, 1000) : undefined;
const module = how === "imported"
  ? new URL("imports_program.mjs", import.meta.url)
  : import.meta.url;
const run = new WorkerPool({ size: Number(size) }).run({ module, rng: createRng(42), count: 2 });
console.log(await (isMainThread ? run.then(String, ({ message }) => message) : run));
clearInterval(timer);
