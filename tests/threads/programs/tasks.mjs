import { createRng, WorkerPool } from "@jumpstream/rng";

export function logs({ args: how }) {
  for (let i = 0; i < 20; i++) console.log(i);
  if (how === "throws") throw new Error("after the lines");
}

export const index = (chunk) => chunk.index;

export function nested() {
  const options = { module: import.meta.url, export: "index", rng: createRng(1), count: 2 };
  return new WorkerPool({ size: 1 }).run(options);
}
