import { appendFileSync, existsSync, unlinkSync } from "node:fs";
import process from "node:process";

/** Chunk 20 notes its process in `dir`/started, then blocks its thread until `dir`/open exists. */
export default function gated({ rng, index, args: dir }) {
  if (index === 20 && dir) {
    appendFileSync(`${dir}/started`, `${process.pid}\n`);
    const cell = new Int32Array(new SharedArrayBuffer(4));
    while (!existsSync(`${dir}/open`)) Atomics.wait(cell, 0, 0, 20);
  }
  return (rng.nextDouble() - 0.5) * (1 << rng.nextInt(30));
}

/** As many random bytes as `args` says. */
export function bytes({ rng, args }) {
  const result = new Uint8Array(args);
  rng.nextBytes(result);
  return result;
}

export const project = ({ inputs: { labour, steel } }) => ({
  cost: labour + steel,
  late: labour > 12,
});

const seen = new WeakSet();

/** A random row of `data`, and whether this thread meets that very array for the first time. */
export function row({ rng, data }) {
  return [data[rng.nextInt(data.length)], !seen.has(data) && !!seen.add(data)];
}

/** Takes a few milliseconds. Whoever removes the file `args.poison` ends its thread. */
export async function mortal({ rng, args, data }) {
  await new Promise((resolve) => setTimeout(resolve, rng.nextInt(40)));
  if (args.poison && tryUnlink(args.poison)) process.exit(3);
  return [data[rng.nextInt(data.length)], bytes({ rng, args: args.size })];
}

function tryUnlink(path) {
  try {
    unlinkSync(path);
    return true;
  } catch {
    return false;
  }
}
