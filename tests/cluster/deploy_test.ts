import { assert, assertEquals, assertRejects } from "@std/assert";
import { ChunkError } from "../../mod.ts";
import { taskFile, until } from "../workers/support.mjs";
import { BULLMQS, Cluster, gatedRun, local } from "./cluster.ts";
import { together } from "./together.ts";

const TOTAL = await local.run(gatedRun());

/** What the first release's processor does before anything else. */
const firstRelease = () => ({ data: { version } }) => {
  if (version === 1) return Promise.resolve({ value: NaN });
  return Promise.reject(new RangeError(`job.version must be 1: got ${version}`));
};

/** Nodes that cannot do a gated run, by the reason that they give. */
const UNABLE = {
  'Unknown task "gated": this node has other': (cluster) =>
    cluster.serve({ tasks: { other: taskFile("tasks") } }),
  "broken on load": (cluster) => cluster.serve({ size: 1, tasks: { gated: taskFile("broken") } }),
  "A worker could not start": (cluster) =>
    cluster.serve({ size: 1, createWorker: () => Promise.reject(new Error("EAGAIN")) }),
  "job.version must be 1": (cluster) => cluster.serve({ wrap: firstRelease }),
  "The pool is closed": async (cluster) => {
    const node = await cluster.serve();
    await node.pool.close();
    return node;
  },
};

function countRefusals({ worker }) {
  const refusals = { count: 0 };
  worker.on("failed", () => refusals.count++);
  return refusals;
}

together("A node that cannot do a job", (it) => {
  for (const bullmq of BULLMQS) {
    it(`leaves it to a good one, on ${bullmq}`, async () => {
      await using cluster = await Cluster.start({ bullmq });
      await cluster.serve({ size: 1 });
      const nodes = await Promise.all(Object.values(UNABLE).map((start) => start(cluster)));
      const refusals = nodes.map(countRefusals), driver = await cluster.driver();
      do assertEquals(await driver.run(gatedRun()), TOTAL); while (
        refusals.some(({ count }) => count === 0)
      );
    });
  }

  it("waits for a good one that is busy with another run", async () => {
    await using cluster = await Cluster.start();
    await cluster.serve({ size: 1, concurrency: 1 });
    const driver = await cluster.driver(), first = driver.run(gatedRun(cluster.dir));
    await until(() => cluster.atGate().length > 0);
    const refusals = countRefusals(await UNABLE["job.version must be 1"](cluster));
    // Each check of a run that is refused lists Redis's clients, and five may end it.
    const checks = async () =>
      Number(/client\|list:calls=(\d+)/.exec(await cluster.redis("info", "commandstats"))?.[1]);
    const second = driver.run(gatedRun());
    await until(async () => refusals.count > 200 && await checks() > 16);
    cluster.openGate();
    assertEquals(await Promise.all([first, second]), [TOTAL, TOTAL]);
  });

  for (const [reason, start] of Object.entries(UNABLE)) {
    it(`ends the run if it is alone: ${reason}`, async () => {
      await using cluster = await Cluster.start();
      await start(cluster);
      const driver = await cluster.driver({ maxJobs: 2, timeout: 3_600_000 });
      await assertRejects(() => driver.run(gatedRun()), ChunkError, reason);
      await until(async () => await cluster.jobKeys() === "");
    });
  }

  it("ends the run even while it is busy with another", async () => {
    await using cluster = await Cluster.start();
    await cluster.serve();
    const driver = await cluster.driver({ maxJobs: 2 }), first = driver.run(gatedRun(cluster.dir));
    await until(() => cluster.atGate().length > 0);
    const mistyped = () => driver.run({ ...gatedRun(), module: "gatde" });
    await assertRejects(mistyped, ChunkError, 'No node can do it: Unknown task "gatde"');
    cluster.openGate();
    assertEquals(await first, TOTAL);
  });
});

together("A rolling restart", (it) => {
  it("hands an unfinished chunk on from node to node, with no lock left to expire", async () => {
    await using cluster = await Cluster.start();
    const driver = await cluster.driver(), stalled = [], pids = [];
    driver.queueEvents.on("stalled", ({ jobId }) => stalled.push(jobId));
    const run = driver.run(gatedRun(cluster.dir));
    for (let restarts = 0; restarts < 4; restarts++) {
      const node = cluster.startNode({ size: 1, graceMs: 100 });
      await until(() => cluster.atGate().includes(node.pid));
      node.kill("SIGTERM");
      assert((await node.status).success);
      pids.push(node.pid);
    }
    assertEquals(cluster.atGate(), pids);
    cluster.openGate();
    await cluster.serve();
    assertEquals([await run, stalled], [TOTAL, []]);
  });

  it("lets a node finish the chunk in hand", async () => {
    await using cluster = await Cluster.start();
    const node = await cluster.serve(), run = (await cluster.driver()).run(gatedRun(cluster.dir));
    await until(() => cluster.atGate().length > 0);
    const stopped = node.stop(60_000);
    await cluster.serve();
    cluster.openGate();
    await stopped;
    assertEquals([await run, cluster.atGate().length], [TOTAL, 1]);
  });
});
