import { assert, assertEquals, assertRejects } from "@std/assert";
import { ChunkError } from "../../mod.ts";
import { park } from "../../workers/bullmq/results.ts";
import { failureOf, until } from "../workers/support.mjs";
import { BULLMQS, Cluster, local, named } from "./cluster.ts";
import { together } from "./together.ts";

const MB = 1e6;

const LAST_BYTES = { reduce: (sum, part) => sum + part.at(-1), initial: 0 };
const large = (options?) => named("bytes", { args: 1e5, count: 200, ...LAST_BYTES, ...options });

/** The bytes of all keys, which leaves out the buffers of connections. */
async function storedBytes(cluster): Promise<number> {
  const script = `local sum = 0
    for _, key in ipairs(redis.call("keys", "*")) do
      sum = sum + redis.call("memory", "usage", key, "samples", 0)
    end
    return sum`;
  const bytes = Number(await cluster.redis("eval", script, "0"));
  assert(bytes > 0, "The queue's own keys were not found");
  return bytes;
}

together("Redis", (it) => {
  for (const bullmq of BULLMQS) {
    it(`holds only the results in flight, and none after the run, on ${bullmq}`, async () => {
      await using cluster = await Cluster.start({ bullmq, flags: [] });
      await cluster.serve({ size: 1 });
      const driver = await cluster.driver({ maxJobs: 8 }), sizes = [];
      const onProgress = async ({ done }) => done % 40 || sizes.push(await storedBytes(cluster));
      assertEquals(await driver.run(large({ onProgress })), await local.run(large()));
      assert(Math.max(...sizes) < 2 * MB, `It held ${sizes} bytes, of 27 MB in all`);
      await until(async () => await cluster.jobKeys() === "" && await storedBytes(cluster) < 1e4);
    });

    it(`drops the events with the last run, though a late result waits, on ${bullmq}`, async () => {
      await using cluster = await Cluster.start({ bullmq, flags: [] });
      const driver = await cluster.driver(), { queue } = cluster;
      const events = async () => Number(await cluster.redis("xlen", queue.keys.events));
      const start = () => {
        const aborting = new AbortController();
        const run = failureOf(driver.run(large({ signal: aborting.signal })));
        return () => (aborting.abort(), run);
      };
      const [endFirst, endLast] = [start(), start()];
      await until(async () => await queue.getWaitingCount() === 400);
      await park(queue, "late", null);
      await endFirst();
      await until(async () => await queue.getWaitingCount() === 200);
      assert(await events() >= 400, "The events went while a run could need them");
      await endLast();
      await until(async () => await events() === 0);
    });
  }

  it("keeps nothing of a run that is aborted, or fails", async () => {
    await using cluster = await Cluster.start({ flags: [] });
    await cluster.serve({ size: 1, concurrency: 8 });
    const driver = await cluster.driver(), controller = new AbortController();
    const onProgress = ({ done }) => done === 10 && controller.abort();
    await failureOf(driver.run(large({ onProgress, signal: controller.signal })));
    await until(async () => await cluster.jobKeys() === "");
    await assertRejects(
      () => driver.run(named("throwsInChunk", { args: 3, count: 99 })),
      ChunkError,
    );
    await until(async () => await cluster.jobKeys() === "");
    assert(await storedBytes(cluster) < 0.1 * MB);
  });

  it("keeps nothing of a run that is aborted while it is away", async () => {
    await using cluster = await Cluster.start();
    const connection = { ...cluster.connection, maxRetriesPerRequest: 1 };
    const queue = await cluster.connect("Queue", { connection }), aborting = new AbortController();
    const run = (await cluster.driver({ queue })).run(large({ signal: aborting.signal }));
    await until(async () => await queue.getWaitingCount() === 200);
    await cluster.stopRedis();
    aborting.abort();
    await failureOf(run);
    await cluster.startRedis();
    await until(async () => await cluster.jobKeys() === "");
  });

  it("passes data once to each node, able or not, and it reaches each thread once", async () => {
    await using cluster = await Cluster.start({ flags: [] });
    await Promise.all([cluster.serve({ size: 2 }), cluster.serve({ tasks: {} })]);
    const data = Float64Array.from({ length: 375_000 }, (_, i) => i); // 4 MB in Redis.
    const options = () => named("row", { data, count: 100 });
    const parts = await (await cluster.driver()).run(options());
    assertEquals(parts.map(([row]) => row), (await local.run(options())).map(([row]) => row));
    assert(parts.filter(([, isNew]) => isNew).length <= 2);
    const traffic = (way) => cluster.info(`total_net_${way}_bytes`);
    assert(await traffic("input") < 2 * 4 * MB, "The driver sent it twice");
    assert(await traffic("output") < 3 * 4 * MB, "A node read it twice");
  });
});
