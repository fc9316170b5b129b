import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { existsSync } from "node:fs";
import { AliasMethodDiscreteSampler, createRng } from "../../mod.ts";
import { finish } from "../examples/launch.ts";
import { everyKind } from "../workers/stored_plans.ts";
import { failureOf, sleep, until } from "../workers/support.mjs";
import { BULLMQS, Cluster, freePort, gatedRun, local, named } from "./cluster.ts";
import { LOCK_MS } from "./serve.mjs";
import { together } from "./together.ts";

const TOTAL = await local.run(gatedRun());

/** Starts a run on one node, and returns once a chunk is blocked there. */
async function blockedRun(cluster, { driverOptions = {}, size = 2, signal = undefined } = {}) {
  const driver = await cluster.driver(driverOptions), node = cluster.startNode({ size });
  const run = driver.run({ ...gatedRun(cluster.dir), signal });
  run.catch(() => {}); // The test awaits it later.
  await until(() => cluster.atGate().length > 0);
  return { driver, node, run };
}

together("A cluster gives the local pool's result", (it) => {
  it("with no fault, and leaves no job", async () => {
    await using cluster = await Cluster.start();
    await cluster.serve({ concurrency: 8 });
    const driver = await cluster.driver({ maxJobs: 32 });
    const plans = [
      ["run", () => gatedRun()],
      ["run", () => named("echo", { args: everyKind() })],
      ["estimate", () => named("powers", { count: 1e9, chunkSize: 500, relativeError: 0.01 })],
      [
        "estimate",
        () =>
          named("circle", {
            count: 4096,
            chunkSize: 256,
            quasi: { sequence: "sobol", dimension: 2 },
          }),
      ],
    ];
    await Promise.all(plans.map(async ([method, options]) => {
      assertEquals(await driver[method](options()), await local[method](options()));
    }));
    await until(async () => await cluster.jobKeys() === "");
  });

  it("for a model's inputs, percentiles and histograms", async () => {
    await using cluster = await Cluster.start();
    await cluster.serve();
    const driver = await cluster.driver();
    for (const quasi of [undefined, { sequence: "sobol" }]) {
      const model = () =>
        named("project", {
          inputs: {
            labour: { distribution: "pert", min: 8, mode: 10, max: 15 },
            steel: { distribution: "logNormal", mu: 1, sigma: 0.3 },
          },
          correlation: [["labour", "steel", 0.6]],
          quantiles: [0.1, 0.5, 0.9],
          histogram: { bins: 20 },
          quasi,
          count: 8192,
          chunkSize: 1024,
        });
      const figures = await driver.estimate(model());
      assertEquals([figures.quantiles.cost.length, figures.histogram.cost.counts.length], [3, 20]);
      assertEquals(figures, await local.estimate(model()));
    }
  });

  it("on generators from jumps, whose runs share no chunk", async () => {
    await using cluster = await Cluster.start();
    await cluster.serve();
    const longs = (runner) =>
      Promise.all(
        [...createRng(42).jumps(2)].map((rng) =>
          runner.run(named("firstLong", { rng, count: 64 }))
        ),
      );
    const runs = await longs(await cluster.driver());
    assertEquals(new Set(runs.flat()).size, 128);
    assertEquals(runs, await longs(local));
  });

  it("when the first node joins late, with few and small jobs waiting", async () => {
    await using cluster = await Cluster.start();
    const weights = Array.from({ length: 20_000 }, (_, i) => i);
    const samplers = { x: AliasMethodDiscreteSampler.of(createRng(1), weights) };
    const options = () => named("draws", { count: 100, samplers });
    const run = (await cluster.driver({ maxJobs: 10, timeout: 5000 })).run(options());
    await until(async () => await cluster.queue.getWaitingCount() >= 10);
    await sleep(6000); // Longer than the timeout, which is not for nodes.
    const sizes = (await cluster.queue.getWaiting()).map(({ data }) => JSON.stringify(data).length);
    assertEquals(sizes.map((size) => size < 300), new Array(10).fill(true));
    await cluster.serve();
    assertEquals(await run, await local.run(options()));
  });

  it("when nodes are killed in mid-chunk, more often than BullMQ allows", async () => {
    await using cluster = await Cluster.start();
    const { node, run } = await blockedRun(cluster);
    await cluster.kill(node);
    const second = cluster.startNode();
    await until(() => cluster.atGate().includes(second.pid));
    await cluster.kill(second);
    cluster.openGate();
    const third = cluster.startNode();
    assertEquals(await run, TOTAL);
    assertEquals(cluster.atGate(), [node.pid, second.pid, third.pid]);
  });

  it("when a chunk outlasts its lock, and when a frozen node's chunk runs twice", async () => {
    await using cluster = await Cluster.start();
    const { node, run } = await blockedRun(cluster);
    await cluster.serve();
    await sleep(LOCK_MS + 2000);
    assertEquals(cluster.atGate(), [node.pid]);
    node.kill("SIGSTOP");
    await until(() => cluster.atGate().length === 2);
    node.kill("SIGCONT");
    cluster.openGate();
    assertEquals(await run, TOTAL);
  });

  it("when the driver is killed, and resumed from its checkpoint", async () => {
    await using cluster = await Cluster.start();
    await cluster.serve();
    const start = () => cluster.launch("tests/cluster/driver.ts", cluster.url.href, cluster.dir);
    const first = start(), file = `${cluster.dir}/checkpoint`;
    await until(() => existsSync(file) && JSON.parse(Deno.readTextFileSync(file)).done === 20);
    first.kill("SIGKILL");
    await finish(first);
    cluster.openGate();
    assertEquals(JSON.parse((await finish(start())).stdout), { total: TOTAL, reduced: 40 });
  });

  it("when Redis is restarted with persistence on", async () => {
    await using cluster = await Cluster.start();
    const { run } = await blockedRun(cluster, { size: 1 });
    await cluster.stopRedis();
    cluster.openGate();
    await sleep(1500);
    await cluster.startRedis();
    assertEquals(await run, TOTAL);
  });

  it("when Redis is back in time, but the client tries again only after the timeout", async () => {
    await using cluster = await Cluster.start();
    const retryStrategy = (attempt) => attempt === 1 ? 500 : 15_000;
    const queue = await cluster.connect("Queue", {
      connection: { ...cluster.connection, retryStrategy },
    });
    const { run } = await blockedRun(cluster, { driverOptions: { queue, timeout: 8000 }, size: 1 });
    const attempt = new Promise((resolve) =>
      queue.on("error", ({ code }) => code === "ECONNREFUSED" && resolve())
    );
    await Promise.all([cluster.stopRedis(), attempt]);
    await cluster.startRedis();
    await queue.getWaitingCount();
    cluster.openGate();
    assertEquals(await run, TOTAL);
  });

  it("when Redis loses all its data", async () => {
    await using cluster = await Cluster.start();
    const { run } = await blockedRun(cluster, { size: 1 });
    await cluster.redis("flushall");
    cluster.openGate();
    assertEquals(await run, TOTAL);
  });

  it("when events are missed", async () => {
    await using cluster = await Cluster.start();
    await cluster.serve();
    cluster.openGate();
    const driver = await cluster.driver({}, { autorun: false });
    const run = driver.run(gatedRun(cluster.dir));
    await until(() => cluster.atGate().length > 0);
    driver.queueEvents.run();
    assertEquals(await run, TOTAL);
  });

  it("in the π example", async () => {
    await using cluster = await Cluster.start();
    const redis = `--redis=${cluster.url}`;
    const node = cluster.launch("examples/cluster/worker.ts", redis);
    for (const method of ["random", "sobol"]) {
      const flags = ["--seed=42", "--samples=1e6", `--method=${method}`];
      const figures = async (where) =>
        (await finish(cluster.launch("examples/pi.ts", ...flags, where))).stdout.split(
          "workers",
        )[0];
      const expected = await figures("--workers=0");
      assertMatch(expected, /^π ≈ 3\.1/);
      assertEquals(await figures(redis), expected);
    }
    node.kill("SIGTERM");
    assertEquals((await finish(node)).code, 0);
  });
});

together("A cluster's run ends in a clear error", (it) => {
  it("when a task throws", async () => {
    await using cluster = await Cluster.start();
    await cluster.serve();
    const driver = await cluster.driver();
    const { index, cause } = await failureOf(driver.run(named("throwsInChunk", { args: 3 })));
    assertEquals([index, cause.code, cause.cause.message], [3, "E_BAD", "the root"]);
    assert(cause instanceof RangeError);
  });

  it("when Redis is out of reach, in mid-run or from the start", async () => {
    await using cluster = await Cluster.start();
    const { driver, run } = await blockedRun(cluster, { driverOptions: { timeout: 3000 } });
    await cluster.stopRedis();
    const example = finish(cluster.launch("examples/pi.ts", `--redis=${cluster.url}`));
    await assertRejects(() => run, Error, "Redis has been out of reach for 3000 ms");
    await assertRejects(() => driver.run(gatedRun()), Error, "out of reach");
    const { code, stderr } = await example;
    assertEquals(code, 1);
    assertMatch(stderr, /^error: cannot use Redis at 127\.0\.0\.1:\d+: .*ECONNREFUSED.*\n$/);
  });

  for (const bullmq of BULLMQS) {
    it(`when Redis is full, before the run or while its jobs wait, on ${bullmq}`, async () => {
      await using cluster = await Cluster.start({ bullmq });
      const driver = await cluster.driver({ timeout: 5000 });
      const waiting = failureOf(driver.run(gatedRun()));
      await until(async () => await cluster.queue.getWaitingCount() >= 60);
      await cluster.redis("config", "set", "maxmemory", "1");
      for (const error of await Promise.all([waiting, failureOf(driver.run(gatedRun()))])) {
        assertMatch(error.message, /^Redis has refused the run's jobs for 5000 ms: .*OOM/);
        assertMatch(error.cause.message, /OOM command not allowed/);
      }
      await until(async () => await cluster.jobKeys() === "");
    });
  }

  it("on Redis Cluster, until the queue has a prefix in braces", async () => {
    const flags = ["--cluster-enabled", "yes", "--cluster-port", String(freePort())];
    await using cluster = await Cluster.start({ flags });
    await cluster.redis("cluster", "addslotsrange", "0", "16383");
    await until(async () => (await cluster.redis("cluster", "info")).includes("state:ok"));
    const { message } = await failureOf((await cluster.driver()).run(gatedRun()));
    assertMatch(message, /a prefix in braces.*CROSSSLOT/);
    const prefix = "{jumpstream}", queue = await cluster.connect("Queue", { prefix });
    await cluster.serve({ prefix });
    assertEquals(await (await cluster.driver({ queue }, { prefix })).run(gatedRun()), TOTAL);
  });

  it("when it is aborted, which frees the queue and the node", async () => {
    await using cluster = await Cluster.start();
    const controller = new AbortController(), { signal } = controller;
    const { driver, run } = await blockedRun(cluster, { size: 1, signal });
    controller.abort();
    assertEquals(await failureOf(run), signal.reason);
    await until(async () => await cluster.jobKeys() === "");
    assertEquals(await driver.run(gatedRun()), TOTAL);
  });
});
