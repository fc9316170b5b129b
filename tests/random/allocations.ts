// Prints the bytes that a draw allocates once the engine has compiled its loop, for each case that
// the arguments name. The young generation must be large enough that no collection interferes.

import { getHeapStatistics } from "node:v8";
import { createRandom } from "../../mod.ts";
import { argumentsOf, ROWS } from "./cases.ts";

const DRAWS = 20_000;

function bytesPerDraw(call: string, sets: number[][]): number {
  // Each method gets a loop of its own, as it would in a program.
  const loop = new Function(
    "random",
    "args",
    "items",
    "out",
    `for (let i = 0; i < out.length; i++) { const at = 4 * (i & 15); out[i] = random.${call}; }`,
  );
  const args = Float64Array.from(sets.flatMap((set) => [...set, 0, 0, 0].slice(0, 4)));
  const random = createRandom(1), items = [0.5, 2, 3], warmUp = new Float64Array(500);
  for (let i = 0; i < 600; i++) loop(random, args, items, warmUp);
  const out = new Float64Array(DRAWS);
  return Math.min(...[1, 2].map(() => {
    const before = getHeapStatistics().used_heap_size;
    loop(random, args, items, out);
    const growth = getHeapStatistics().used_heap_size - before;
    return growth < 0 ? Infinity : growth / DRAWS;
  }));
}

const CALLS = {
  dice: "integer(1, 2 + (i & 15))",
  "wide integer": "integer(i, 5e12)",
  chance: "chance(0.3)",
  pick: "pick(items)",
  categorical: "categorical(items)",
  "weighted pick": "pick(items, items)",
};

const bytes = Deno.args.map((name) => {
  if (name in CALLS) return [name, bytesPerDraw(CALLS[name], [])];
  const sets = argumentsOf(ROWS[name]) as number[][];
  return [
    name,
    bytesPerDraw(`${ROWS[name][0]}(${sets[0].map((_, i) => `args[at + ${i}]`)})`, sets),
  ];
});
console.log(JSON.stringify(Object.fromEntries(bytes)));
