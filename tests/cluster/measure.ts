// Measures the figures in docs/cluster.md. The argument is "rate" or "memory"; by default, both.
import process from "node:process";
import { SUM } from "../workers/support.mjs";
import { Cluster, named } from "./cluster.ts";

/** How many chunks a second one driver handles, with chunks that take no time. */
async function rate(): Promise<void> {
  const chunks = 20_000;
  await using cluster = await Cluster.start();
  cluster.startNode({ size: 1, concurrency: 32 });
  const driver = await cluster.driver();
  const run = (count) => driver.run(named("echo", { args: 1, count, chunkSize: 1, ...SUM }));

  await run(chunks / 10);
  const start = performance.now(), cpuAtStart = process.cpuUsage();
  await run(chunks);
  const ms = performance.now() - start, { user, system } = process.cpuUsage(cpuAtStart);
  const perSecond = (seconds) => `${Math.round(chunks / seconds)} chunks a second`;
  console.log(`${perSecond(ms / 1000)}, with Redis and a node on this machine`);
  console.log(`${perSecond((user + system) / 1e6)} of the driver's processor time`);
}

/** By how much Redis's `used_memory` grows, at its peak and in the end, with results of 100 KB. */
async function memory(): Promise<void> {
  for (const count of [1000, 10_000]) {
    await using cluster = await Cluster.start({ flags: [] });
    cluster.startNode({ size: 1, concurrency: 4 });
    const driver = await cluster.driver(), discard = { reduce: () => 0, initial: 0 };
    const run = (count) =>
      driver.run(named("bytes", { args: 1e5, count, chunkSize: 1, ...discard }));
    await driver.run(named("echo")); // Loads BullMQ's scripts.
    const idle = await cluster.info("used_memory");
    await run(count);
    const growth = async (name) => `${((await cluster.info(name) - idle) / 1e6).toFixed(1)} MB`;
    console.log(
      `${count} chunks: ${await growth("used_memory_peak")} at the peak, ` +
        `${await growth("used_memory")} afterwards`,
    );
  }
}

for (const measure of [rate, memory]) {
  if ([undefined, measure.name].includes(Deno.args[0])) await measure();
}
