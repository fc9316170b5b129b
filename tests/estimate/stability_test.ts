import { assertEquals, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createRng } from "../../mod.ts";
import { decode, encode } from "../../workers/codec.ts";
import { readDesign } from "../../workers/estimate/design.ts";
import { planEstimate } from "../../workers/estimate/estimate.ts";
import { onPools } from "../workers/support.mjs";
import { RELEASED, VERSION_2 } from "./stored_plans.ts";
import { here, PROJECT, SOBOL, TRIALS } from "./support.ts";

const stored = (name) =>
  JSON.parse(Deno.readTextFileSync(new URL(`stored/${name}.json`, import.meta.url)));
const throughJson = (value) => JSON.parse(JSON.stringify(value));

async function record(options) {
  const checkpoints = [], onCheckpoint = (checkpoint) => checkpoints.push(throughJson(checkpoint));
  const result = await here.estimate({ ...options, onCheckpoint, checkpointInterval: 0 });
  return { result, checkpoints };
}

/** Long enough for knots to be dropped, both in the chunks and in the total. */
const model = (options?) => ({
  ...PROJECT,
  module: TRIALS,
  export: "project",
  quantiles: [0.001, 0.5, 0.9],
  histogram: { bins: 20 },
  rng: createRng(42),
  count: 6e4,
  chunkSize: 1.1e4,
  ...options,
});

describe("An estimate", () => {
  it("has the figures of the first release, to the bit", async () => {
    const figures = stored("figures_v1");
    for (const [name, plan] of Object.entries(RELEASED)) {
      assertEquals(await here.estimate(plan()), figures[name], name);
    }
  });

  it("of a model is the same on any number of workers, and from any checkpoint", async () => {
    await onPools([2], async (pool) => {
      for (const options of [{}, { chunkSize: 7000, quasi: SOBOL }]) {
        const { result, checkpoints } = await record(model(options));
        assertEquals(await pool.estimate(model(options)), result);
        for (const resume of [checkpoints[0], checkpoints[4], checkpoints.at(-1)]) {
          assertEquals(await pool.estimate({ ...model(options), resume }), result);
        }
      }
    });
  });

  it("has the same bits where code cannot be made from text", async () => {
    const many = Array.from({ length: 70 }, (_, i) => [`x${i}`, { distribution: "uniform" }]);
    const plans = [
      () => model({ count: 2e4 }),
      () => model({ export: "nested", count: 999, chunkSize: 400 }),
      () => model({ export: "nested", count: 999, quasi: { ...SOBOL, dimension: 1 } }),
      () =>
        model({ export: "wide", count: 300, inputs: Object.fromEntries(many), correlation: [] }),
    ];
    for (const plan of plans) {
      const original = globalThis.Function, outcomes = [], results = [];
      for (const isAllowed of [true, false]) {
        globalThis.Function = new Proxy(original, {
          construct(_, args) {
            const loop = new original(...args);
            outcomes.push(isAllowed);
            if (isAllowed) return loop;
            throw new EvalError("Refused by the content security policy");
          },
        });
        results.push(await here.estimate(plan()).finally(() => globalThis.Function = original));
      }
      assertEquals([...new Set(outcomes)], [true, false]);
      assertEquals(results[0], results[1]);
    }
  });

  it("passes its design through a queue's JSON", () => {
    for (const [name, plan] of Object.entries({ ...RELEASED, ...VERSION_2 })) {
      const { task } = planEstimate(plan());
      const design = readDesign("job.task", decode(throughJson(encode("task", task))));
      for (const [key, value] of Object.entries(design)) {
        assertEquals(value, task[key], `${name}: ${key}`);
      }
    }
  });
});

describe("An estimate's checkpoint", () => {
  it("of version 1 resumes to the first release's figures, even where squares are faint", async () => {
    for (const name of ["vector", "faint"]) {
      const result = await here.estimate({ ...RELEASED[name](), resume: stored(`${name}_v1`) });
      assertEquals(result, stored("figures_v1")[name]);
    }
  });

  it("of version 2 still resumes to the figures that were stored with it", async () => {
    for (const [name, { checkpoint, result }] of Object.entries(stored("checkpoints_v2"))) {
      assertEquals(await here.estimate({ ...VERSION_2[name](), resume: checkpoint }), result, name);
      assertEquals(await here.estimate(VERSION_2[name]()), result, name);
    }
  });

  it("is of version 2 only if the first release would misread it", async () => {
    for (const [name, plan] of Object.entries(VERSION_2)) {
      assertEquals((await record(plan())).checkpoints[0].version, 2, name);
    }
    const [first] = (await record(RELEASED.vector())).checkpoints;
    assertEquals(first, stored("vector_v1"));
  });

  it("of another model is refused, by the option that differs", async () => {
    const { checkpoint: resume } = stored("checkpoints_v2").latest;
    const { labour, steel } = PROJECT.inputs;
    const changes = [
      ["inputs", { inputs: { labour: { ...labour, mode: 11 }, steel } }],
      ["inputs", { inputs: { steel, labour } }],
      ["correlation", { correlation: undefined }],
      ["quantiles", { quantiles: [0.1] }],
      ["quantiles", { quantiles: undefined }],
      ["histogram", { histogram: { bins: 4, min: 0 } }],
      ["histogram", { histogram: undefined }],
    ];
    for (const [name, change] of changes) {
      const run = () => here.estimate({ ...VERSION_2.latest(), ...change, resume });
      await assertRejects(run, RangeError, `another plan: its ${name}`);
    }
  });
});
