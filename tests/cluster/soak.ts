// Overlapping runs on a cluster that is disturbed all the while. docs/cluster.md has what it
// checks.
import { assert, assertEquals } from "@std/assert";
import { existsSync } from "node:fs";
import process from "node:process";
import { parseFlags } from "../../examples/cli.ts";
import { createRng } from "../../mod.ts";
import { sleep, until } from "../workers/support.mjs";
import { Cluster, local, named } from "./cluster.ts";
import { liveHeap } from "./heap.mjs";

const HELP = `
Runs a cluster on a Redis of its own, disturbs it, and compares each result with a local one.

  --seconds N  how long, at least 20 (default: 600)
  --seed TEXT  chooses the runs and the faults (default: 1)
`;

const flags = parseFlags(HELP, ["seed", "seconds"]);
const { seed = "1" } = flags, seconds = Number(flags.seconds ?? 600);
assert(seconds >= 20, "--seconds must be at least 20");

const LANES = 3;
const HANG_MS = 120_000;
const MB = 2 ** 20;

await using cluster = await Cluster.start();
const poison = `${cluster.dir}/poison`, memoryFile = `${cluster.dir}/memory`;
const driver = await cluster.driver({ maxJobs: 16 }), tally = {};
const note = (event) => tally[event] = (tally[event] ?? 0) + 1;

// The first node is never restarted, so that a leak in it would add up.
const startNode = (options?) => cluster.startNode({ size: 1, concurrency: 4, ...options });
startNode({ memoryFile });
let restless = startNode();
await until(() => existsSync(memoryFile));
const end = Date.now() + 1000 * seconds, isOver = () => Date.now() > end;

/** The method and the options of a run. Only the cluster's has a poison to take. */
function planOf(choice, poison?) {
  const rng = choice.fork("rng"), dice = choice.copy(), count = 10 + dice.nextInt(40);
  if (dice.nextInt(4) === 0) {
    return ["estimate", named("powers", { rng, count: 1e6, chunkSize: 500, relativeError: 0.01 })];
  }
  const data = Float64Array.from({ length: 10_000 }, () => dice.nextDouble());
  const size = [8, 8, 2000, 50_000][dice.nextInt(4)];
  return ["run", named("mortal", { rng, count, data, args: { size, poison } })];
}

async function runLane(lane: number): Promise<void> {
  for (let turn = 0; !isOver(); turn++) {
    const choice = createRng(seed).fork(lane, turn), [method, options] = planOf(choice, poison);
    const aborting = new AbortController(), abortAt = choice.fork("abort").nextInt(25);
    const hang = setTimeout(() => aborting.abort(new Error(`Run ${lane}.${turn} hangs`)), HANG_MS);
    let chunks = 0;
    const onProgress = () => abortAt < 5 && chunks++ === abortAt && aborting.abort("on purpose");
    try {
      const result = await driver[method]({ ...options, signal: aborting.signal, onProgress });
      assertEquals(result, await local[method](planOf(choice)[1]), `Run ${lane}.${turn} differs`);
      note("equal results");
    } catch (error) {
      if (error !== "on purpose") throw error;
      note("aborts");
    } finally {
      clearTimeout(hang);
    }
  }
}

async function restartNode(signal): Promise<void> {
  restless.kill(signal);
  await restless.status;
  restless = startNode();
}

async function restartRedis(dice, keepsData: boolean): Promise<void> {
  await cluster.stopRedis();
  if (!keepsData) Deno.removeSync(`${cluster.dir}/appendonlydir`, { recursive: true });
  await sleep(dice.nextInt(3000));
  await cluster.startRedis();
}

const FAULTS = {
  "ended threads": async () => {
    Deno.writeTextFileSync(poison, "");
    await until(() => !existsSync(poison) || isOver());
  },
  "stopped nodes": () => restartNode("SIGTERM"),
  "killed nodes": () => restartNode("SIGKILL"),
  "Redis restarts": (dice) => restartRedis(dice, true),
  "Redis restarts without data": (dice) => restartRedis(dice, false),
};

/** Each round has every fault once, in an order of its own. */
async function disturb(): Promise<void> {
  const dice = createRng(seed).fork("faults");
  while (!isOver()) {
    for (const round = Object.keys(FAULTS); round.length > 0 && !isOver();) {
      const [fault] = round.splice(dice.nextInt(round.length), 1);
      await sleep(1000 + dice.nextInt(6000));
      await FAULTS[fault](dice);
      note(fault);
    }
  }
}

/** Memory that levels off may still swing by its allowance. */
const GAUGES = {
  "driver's heap": { allowance: 2 * MB, read: liveHeap },
  "driver's resident set": { allowance: 64 * MB, read: () => process.memoryUsage().rss },
  "node's heap": { allowance: 2 * MB, read: () => nodeMemory().heap },
  "node's resident set": { allowance: 64 * MB, read: () => nodeMemory().rss },
  "Redis": { allowance: 3 * MB, read: () => cluster.info("used_memory").catch(() => NaN) },
};
const nodeMemory = () => JSON.parse(Deno.readTextFileSync(memoryFile));

async function watch({ read }): Promise<number[]> {
  const readings = [];
  for (; !isOver(); await sleep(2000)) readings.push(await read());
  return readings.filter(Number.isFinite);
}

function medianOfQuarter(readings: number[], quarter: number): number {
  const length = readings.length / 4;
  const part = readings.slice(Math.floor(quarter * length), Math.ceil((quarter + 1) * length));
  return part.sort((a, b) => a - b)[part.length >> 1];
}

const [readings] = await Promise.all([
  Promise.all(Object.values(GAUGES).map(watch)),
  disturb(),
  ...Array.from({ length: LANES }, (_, lane) => runLane(lane)),
]);
console.log(tally);
assert(tally["equal results"] > 0, "No run finished");
for (const [i, [name, { allowance }]] of Object.entries(GAUGES).entries()) {
  const medians = [0, 1, 2, 3].map((quarter) => medianOfQuarter(readings[i], quarter));
  console.log(`${name}, by quarter: ${medians.map((x) => (x / MB).toFixed(1)).join(", ")} MiB`);
  assert(medians[3] <= 1.1 * medians[1] + allowance, `The memory keeps growing: ${name}`);
}
await until(async () => await cluster.jobKeys() === "");
console.log("Every result was the undisturbed one, and no job is left.");
