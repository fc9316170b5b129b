// What needs no Redis. The rest is in tests/cluster.
import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { EventEmitter } from "node:events";
import { createRng, WorkerPool, ZigguratSampler } from "../../mod.ts";
import { toBlueprint } from "../../sampling/blueprint.ts";
import { BullMQDriver, createProcessor } from "../../workers/bullmq/mod.ts";
import { decode, encode } from "../../workers/codec.ts";
import { AREAS } from "../sampling/cases/index.ts";
import STORED from "./stored/jobs.json" with { type: "json" };
import { everyKind } from "./stored_plans.ts";
import { onPools, SUM, task, taskFile } from "./support.mjs";

const TASKS = { tasks: { module: taskFile("tasks"), exports: ["echo", "draws", "firstLong"] } };

/** A queue in memory, which passes each job's data through `tamper` and reports it twice. */
function connect(pool, tamper = (_data) => {}) {
  const jobs = new Map(), qualifiedName = "bull:test";
  const queueEvents = Object.assign(new EventEmitter(), { qualifiedName });
  const queue = {
    qualifiedName,
    add(_name, data, { jobId, delay }) {
      const job = { data: JSON.parse(JSON.stringify(data)), changeDelay: () => Promise.resolve() };
      tamper(job.data);
      jobs.set(jobId, job);
      if (!delay) finish(jobId, job);
      return Promise.resolve(job);
    },
    getJob: (id) => Promise.resolve(jobs.get(id)),
    getJobState: (id) => Promise.resolve(jobs.has(id) ? "active" : "unknown"),
    remove: (id) => Promise.resolve(jobs.delete(id)),
  };
  const processor = createProcessor({ queue, pool, tasks: TASKS });
  async function finish(jobId, job) {
    try {
      const returnvalue = JSON.parse(JSON.stringify(await processor(job)));
      for (let i = 0; i < 2; i++) queueEvents.emit("completed", { jobId, returnvalue });
    } catch ({ message }) {
      queueEvents.emit("failed", { jobId, failedReason: message });
    }
  }
  return { queue, queueEvents, processor, driver: new BullMQDriver({ queue, queueEvents }) };
}

const named = (name, options?) => task(name, { module: "tasks", ...options });

describe("The BullMQ adapter", () => {
  it("counts a result that comes twice once, keeps values exact, and leaves no listener", async () => {
    await onPools([1], async (pool) => {
      const { driver, queueEvents } = connect(pool), args = everyKind();
      assertEquals(await driver.run(named("echo", { args: 1, ...SUM })), 8);
      assertEquals(
        await driver.run(named("echo", { args })),
        await pool.run(task("echo", { args })),
      );
      assertEquals(queueEvents.eventNames(), []);
    });
  });

  it("can carry every sampler that a pool can", () => {
    for (
      const { name, create, holdsFunction } of Object.values(AREAS).flatMap((area) => area.cases)
    ) {
      if (holdsFunction) continue;
      const blueprint = toBlueprint(create(createRng(1)), name);
      assertEquals(decode(JSON.parse(JSON.stringify(encode(name, blueprint)))), blueprint, name);
    }
  });

  it("refuses a job that is malformed, of another version, or not registered", async () => {
    const inChunk = (change) => (data) => data.chunk && Object.assign(data.chunk, change);
    const inTask = (change) => (data) => data.task && Object.assign(data.task, change);
    const refusals = [
      [(data) => data.version = 3, "job.version must be 1 or 2"],
      [(data) => data.run &&= 7, "job.run"],
      [(data) => data.run &&= "other", "is not in the queue"],
      [inChunk({ count: -1 }), "job.chunk.count"],
      [inChunk({ rng: { version: 1, source: "NONE", state: "" } }), "source"],
      [inTask({ kind: "sample" }), "job.task.kind"],
      [inTask({ args: { $: "Function", value: "" } }), "a value's type"],
      [inTask({ module: String(taskFile("tasks")) }), "Unknown task"],
      [inTask({ module: "constructor" }), "Unknown task"],
      [inTask({ export: "endless" }), "export must be one that this node has registered"],
      [inTask({ samplers: {} }), "The samplers give other values here"],
    ];
    const samplers = { x: ZigguratSampler.Exponential.of(createRng(1)) };
    await onPools([1], async (pool) => {
      for (const [tamper, text] of refusals) {
        const { driver, queueEvents } = connect(pool, tamper), aborting = new AbortController();
        queueEvents.once("failed", ({ failedReason }) => aborting.abort(new Error(failedReason)));
        const options = named("draws", { count: 1, samplers, signal: aborting.signal });
        await assertRejects(() => driver.run(options), Error, text);
      }
    });
  });

  it("runs no function that a job holds", async () => {
    await onPools([1], async (pool) => {
      const { driver } = connect(pool, (data) => data.task && (data.task.source = "() => 0"));
      assertEquals(await driver.run(named("echo", { args: 1, ...SUM })), 8);
    });
  });

  it("serves the stored jobs of each format", async () => {
    await onPools([1], async (pool) => {
      for (const [version, { jobs, returned }] of Object.entries(STORED)) {
        const { queue, processor } = connect(pool), [[jobId, data], [, chunk]] = jobs;
        await queue.add("tasks", data, { jobId, delay: 1 });
        assertEquals(await processor({ data: chunk }), returned, version);
      }
    });
  });

  it("gives a driver of the first format nothing that it would misread", async () => {
    await onPools([1], async (pool) => {
      const { driver, queueEvents } = connect(pool, (data) => data.version = 1), events = [];
      queueEvents.on("completed", ({ returnvalue }) => events.push(returnvalue));
      const long = "x".repeat(5000);
      await driver.run(named("echo", { args: long, count: 1 }));
      assertEquals(events[0], { value: long });
      assertEquals((await driver.estimate(named("echo", { args: 3 }))).mean, 3);
      const aborting = new AbortController(), { signal } = aborting;
      queueEvents.once("failed", ({ failedReason }) => aborting.abort(new Error(failedReason)));
      const estimate = () => driver.estimate(named("echo", { args: { cost: 3 }, signal }));
      await assertRejects(estimate, Error, "The driver's release is too old");
    });
  });

  it("refuses a function, says why, and leaves rng where it was", async () => {
    const { driver } = connect(new WorkerPool({ size: 1 })), rng = createRng(42);
    const why = "nodes run only code that they have registered";
    await assertRejects(() => driver.run({ task: () => 1, rng, count: 8 }), TypeError, why);
    await assertRejects(() => driver.estimate({ trial: () => 1, rng, count: 8 }), TypeError, why);
    assertEquals(rng.toJSON(), createRng(42).toJSON());
  });

  it("refuses bad options, and leaves rng where it was", async () => {
    const pool = new WorkerPool({ size: 1 }), { driver, queue, queueEvents } = connect(pool);
    for (
      const [options, text] of [[task("echo"), "module"], [named("echo", { args: /a/ }), "args"]]
    ) {
      await assertRejects(() => driver.run(options), TypeError, text);
      assertEquals(options.rng.toJSON(), createRng(42).toJSON());
    }
    const other = Object.assign(new EventEmitter(), { qualifiedName: "bull:other" });
    assertThrows(() => new BullMQDriver({ queue, queueEvents: other }), RangeError, "bull:other");
    assertThrows(() => new BullMQDriver({ queueEvents }), TypeError, "queue");
    assertThrows(() => new BullMQDriver({ queue, queueEvents, maxJobs: 0 }), RangeError, "maxJobs");
    const processorWith = (change) => () =>
      createProcessor({ queue, pool, tasks: TASKS, ...change });
    assertThrows(processorWith({ pool: new WorkerPool({ size: 0 }) }), RangeError, "pool.size");
    assertThrows(processorWith({ tasks: { hits: "./hits.ts" } }), TypeError, "tasks.hits");
  });
});
