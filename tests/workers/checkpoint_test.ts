import { assert, assertEquals, assertNotEquals, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createRng, RandomSource, WorkerPool } from "../../mod.ts";
import { decode } from "../../workers/codec.ts";
import { correctedPlan, everyKind, PLANS } from "./stored_plans.ts";
import { failureOf, onPools, SUM, task, taskFile } from "./support.mjs";

const here = new WorkerPool({ size: 0 });

/** A run's result, and each of its checkpoints after a trip through JSON. */
async function record([method, options], checkpointInterval = 0) {
  const checkpoints = [];
  const onCheckpoint = (checkpoint) => checkpoints.push(JSON.parse(JSON.stringify(checkpoint)));
  const result = await here[method]({ ...options, onCheckpoint, checkpointInterval });
  return { result, checkpoints };
}

const stored = (name) =>
  JSON.parse(Deno.readTextFileSync(new URL(`stored/${name}_v1.json`, import.meta.url)));

describe("A checkpoint", () => {
  it("resumes to the same result and the same rng, from any chunk and on other workers", async () => {
    await onPools([2], async (pool) => {
      for (const plan of Object.values(PLANS)) {
        const whole = plan(), { result, checkpoints } = await record(whole);
        for (const resume of [checkpoints[0], checkpoints[3], checkpoints.at(-1)]) {
          const [method, options] = plan(), progress = [];
          const onProgress = ({ done }) => progress.push(done);
          assertEquals(await pool[method]({ ...options, resume, onProgress }), result);
          assertEquals(
            progress,
            checkpoints.map(({ done }) => done).filter((n) => n > resume.done),
          );
          assertEquals(options.rng.toJSON(), whole[1].rng.toJSON());
        }
      }
    });
  });

  it("of version 1 still resumes to the same result", async () => {
    for (const [name, plan] of Object.entries(PLANS)) {
      const [method, options] = plan(), { result } = await record(plan());
      assertEquals(await here[method]({ ...options, resume: stored(name) }), result, name);
    }
  });

  it("from before its samplers were corrected keeps its total, and goes on", async () => {
    const resume = stored("corrected"),
      { result, checkpoints } = await record(["run", correctedPlan()]);
    const parts = await here.run({ ...correctedPlan(), resume });
    assertEquals([parts.slice(0, 3), parts.slice(3)], [decode(resume.total), result.slice(3)]);
    assertNotEquals(resume.plan.samplers, checkpoints[0].plan.samplers);
    const refused = (options) =>
      assertRejects(() => here.run(options), RangeError, "samplers has changed");
    await refused({ ...correctedPlan(2, [1, 1]), resume });
    await refused({ ...correctedPlan(0.006), resume: checkpoints[0] });
  });

  it("keeps every kind of value exactly, and large arrays", async () => {
    const initial = () => [everyKind(), createRng(1).fillDoubles(new Float64Array(50_000))];
    const options = () => task("place", { count: 1, reduce: (total) => total, initial: initial() });
    const { checkpoints: [resume] } = await record(["run", options()]);
    assertEquals(await here.run({ ...options(), resume }), initial());
  });

  it("refuses a total that it cannot keep, at the first chunk", async () => {
    class Tally {}
    const circular = { self: {} };
    circular.self = circular;
    const refusals = [
      [{ tally: new Tally() }, "total.tally cannot be kept as JSON: it is an instance of Tally"],
      [[() => 1], "total[0] cannot be kept as JSON: it is a function"],
      [circular, "total.self cannot be kept as JSON: it is a circular reference"],
    ];
    for (const [total, text] of refusals) {
      const options = task("place", { count: 1e15, reduce: () => total, initial: 0 });
      await assertRejects(() => record(["run", options], Infinity), TypeError, text);
    }
  });

  it("comes first, last and on a failure, however long the interval", async () => {
    const { checkpoints } = await record(["run", task("firstLong")], Infinity);
    assertEquals(checkpoints.map(({ done }) => done), [1, 8]);

    const controller = new AbortController();
    const onProgress = ({ done }) => done === 5 && controller.abort();
    for (const ending of [{ args: 5 }, { args: 8, signal: controller.signal, onProgress }]) {
      const saved = [], onCheckpoint = ({ done }) => saved.push(done);
      const options = { ...ending, onCheckpoint, checkpointInterval: Infinity };
      await failureOf(here.run(task("throwsInChunk", options)));
      assertEquals(saved, [1, 5]);
    }
  });

  it("stays small", async () => {
    const options = task("default", { count: 1e4, args: new Float64Array(1e4), ...SUM });
    const { checkpoints } = await record(["run", options], Infinity);
    assert(JSON.stringify(checkpoints[1]).length < 600);
  });

  it("of another plan is refused, by the option that differs", async () => {
    const changes = [
      ["run", "rng", { rng: RandomSource.XOR_SHIFT_1024_S.create(43) }],
      ["run", "source", { rng: RandomSource.XOR_SHIFT_1024_S_PHI.create(42) }],
      ["run", "count was 8, and is now 9", { count: 9 }],
      ["run", "chunkSize", { chunkSize: 2 }],
      ["run", "module", { module: taskFile("slow_start") }],
      ["run", "export", { export: "echo" }],
      ["run", "args", { args: { ...everyKind(), date: new Date(1) } }],
      ["run", "samplers", { samplers: PLANS.run(1.000001)[1].samplers }],
      ["run", "initial", { initial: { sum: 1 } }],
      ["parts", "initial", SUM],
      ["estimate", "relativeError", { relativeError: 0.01 }],
      ["estimate", "absoluteError", { absoluteError: 0.01 }],
      ["estimate", "minCount", { minCount: 10 }],
      ["quasi", "confidence", { confidence: 0.95 }],
      ["quasi", "quasi", { quasi: { sequence: "halton", dimension: 3 } }],
    ];
    for (const [name, text, change] of changes) {
      const [method, options] = PLANS[name](), resume = stored(name);
      const run = () => here[method]({ ...options, ...change, resume });
      await assertRejects(run, RangeError, `another plan: its ${text}`);
    }
    const estimate = () => here.estimate(task("firstLong", { resume: stored("parts") }));
    await assertRejects(estimate, RangeError, 'its method was "run"');
  });

  it("does not mind where the module is, or the order of keys", async () => {
    const reversed = (object) => Object.fromEntries(Object.entries(object).reverse());
    const [, options] = PLANS.run(), { result } = await record(PLANS.run());
    const pool = new WorkerPool({ size: 0, modules: { tasks: await import(options.module) } });
    const moved = {
      module: "tasks",
      args: reversed(options.args),
      resume: reversed(stored("run")),
    };
    assertEquals(await pool.run({ ...options, ...moved }), result);
  });

  it("that is damaged, newer or no checkpoint is refused", async () => {
    const good = stored("parts");
    const refusals = [
      [{ ...good, chunks: 3 }, RangeError, "damaged"],
      [{ ...good, total: undefined }, RangeError, "damaged"],
      [{ ...good, version: 3 }, RangeError, "resume.version"],
      [JSON.stringify(good), TypeError, "parsed JSON"],
      [null, TypeError, "resume"],
    ];
    for (const [resume, type, text] of refusals) {
      await assertRejects(() => here.run(task("firstLong", { resume })), type, text);
    }
  });
});
