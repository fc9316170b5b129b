import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fileURLToPath } from "node:url";
import { ChunkError, createRandom, createRng, distributions, WorkerPool } from "../../mod.ts";
import { failureOf, onPools, SUM, task } from "./support.mjs";

const here = new WorkerPool({ size: 0 });
const run = (task, options = {}, pool = here) =>
  pool.run({ task, rng: createRng(42), count: 4, ...options });

/** A function with exactly this text, which no compiler or formatter has touched. */
const written = (expression) => (0, eval)(`(${expression})`);

const BODY = "({ rng }) { return rng.nextLong(); }";
const FORMS = [
  "({ rng }) => rng.nextLong()",
  "async ({ rng }) => await rng.nextLong()",
  "c=>c.rng.nextLong()",
  `function ${BODY}`,
  `async function named${BODY}`,
  "function again({ rng }, n = 2) { return n ? again({ rng }, n - 1) : rng.nextLong(); }",
  `{ task${BODY} }.task`,
  `{ async task${BODY} }.task`,
  `{ async${BODY} }.async`,
  `{ asyncTask${BODY} }.asyncTask`,
  `{ class${BODY} }.class`,
  `{ "a (b)"${BODY} }["a (b)"]`,
  `((key) => ({ async[key]${BODY} })[key])("k")`,
  `class { static #own${BODY} static task = this.#own; }.task`,
  "({ rng }) => { // 100%?\n return rng.nextLong(); /* [native code] */ }",
  '({ rng }) => { const name = rng.nextLong(), length = "π"; return length && name; }',
];

describe("A function as a task", () => {
  it("gives what a module gives, in every form and on any pool", async () => {
    const expected = await here.run(task("firstLong", { count: 4 }));
    await onPools([0, 2], async (pool) => {
      for (const form of FORMS) assertEquals(await run(written(form), {}, pool), expected, form);
    });
  });

  it("as a trial gives what a module gives", async () => {
    const samplers = { x: distributions.normal(createRng(1)) }, options = { samplers, count: 1000 };
    const expected = await here.estimate(task("sampled", options));
    const trial = ({ samplers }) => samplers.x.sample();
    const estimate = (pool) => pool.estimate({ trial, rng: createRng(42), ...options });
    assertEquals(await onPools([0, 2], estimate), [expected, expected]);
  });

  it("has a random that draws from its rng", async () => {
    const task = ({ random, rng }) => [random.rng === rng, random.normal(), rng.nextInt()];
    const model = createRandom(42), expected = [true, model.normal(), model.rng.nextInt()];
    assertEquals(await onPools([0, 1], (pool) => run(task, { count: 1 }, pool)), [[expected], [
      expected,
    ]]);
  });

  it("names a variable from outside and points to args, at size 0 too", async () => {
    const outsiders = [
      ["() => limit", "limit"],
      ["async () => (await 0, helper())", "helper"],
      ["() => { total = 1; }", "total"],
      ["() => name", "name"],
      ["() => __vite_ssr_import_0__.payoff(1)", "payoff"],
    ];
    await onPools([0, 1], async (pool) => {
      for (const [source, name] of outsiders) {
        const advice = `uses "${name}", which is outside it`;
        const error = await assertRejects(() => run(written(source), {}, pool), ChunkError, advice);
        assertMatch(error.message, /Pass a value in args/);
      }
    });
  });

  it("is told to take random from its argument", async () => {
    await assertRejects(() => run(written("() => random.normal()")), ChunkError, "({ random }) =>");
  });

  it("keeps an error of its own as it is", async () => {
    const { cause } = await failureOf(run(written("() => { x; let x; }")));
    assertMatch(cause.message, /^Cannot access 'x' before/);
  });

  it("that cannot be sent is refused before the generator moves", async () => {
    const refusals = [
      [Math.random, {}, "bound or built-in"],
      [run.bind(null), {}, "bound or built-in"],
      [class {}, {}, "a class"],
      ["() => 1", {}, "task must be a function"],
      [() => 1, { module: "a:" }, "give only one"],
      [() => 1, { export: "a" }, "give only one"],
      [undefined, {}, "unless task is a function"],
      [undefined, { trial: () => 1 }, "its options are task"],
    ];
    const rng = createRng(42);
    for (const [task, options, text] of refusals) {
      await assertRejects(() => run(task, { ...options, rng }), TypeError, text);
    }
    assertEquals(rng.toJSON(), createRng(42).toJSON());
  });

  it("is replayed and resumed, though reformatted; another function is not", async () => {
    const task = written("({ rng }) => { return rng.nextInt(6); }"), checkpoints = [];
    const parts = await run(task, { onCheckpoint: (each) => checkpoints.push(each) });
    assertEquals(await here.replay({ task, rng: createRng(42), count: 4 }, 2), parts[2]);
    const resume = checkpoints[0];
    assertEquals(await run(written("({rng})=>{return rng.nextInt(6)}"), { resume }), parts);
    const other = written("({ rng }) => { return rng.nextInt(7); }");
    await assertRejects(() => run(other, { resume }), RangeError, "its function has changed");
  });

  it("resumes from its stored checkpoint", async () => {
    const file = new URL("stored/function_v1.json", import.meta.url);
    const resume = JSON.parse(Deno.readTextFileSync(file)), options = { data: [5, 6, 7] };
    const task = written("({ rng, data }) => data[rng.nextInt(3)]");
    assertEquals(await run(task, { ...options, resume }), await run(task, options));
  });

  it("has its types inferred", async () => {
    const fixture = fileURLToPath(new URL("function_types.ts", import.meta.url));
    const { success, stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["check", "--no-config", fixture],
      env: { DENO_NO_PACKAGE_JSON: "1" },
    }).output();
    assert(success, new TextDecoder().decode(stderr));
  });
});

describe("data", () => {
  it("is one copy for all the chunks of a worker, as it was at the call", async () => {
    const task = ({ data }) => {
      const isSame = globalThis.lastData === data;
      globalThis.lastData = data;
      return [isSame, data.rows[1].x];
    };
    await onPools([1], async (pool) => {
      const data = { rows: [{ x: 1 }, { x: 2 }] }, parts = run(task, { data, count: 3 }, pool);
      data.rows[1].x = 3; // The caller's own is not frozen.
      assertEquals(await parts, [[false, 2], [true, 2], [true, 2]]);
    });
  });

  it("cannot be changed by a task", async () => {
    const changes = [
      [[2, 1], ({ data }) => data.sort()],
      [{ rows: [{ x: 1 }] }, ({ data }) => data.rows[0].x++],
      [{ values: Float64Array.of(2, 1) }, ({ data }) => void data.values.sort()],
      [Uint8Array.of(1, 2, 3).buffer, ({ data }) => new Uint8Array(data)[2]++],
      [new Map([[1, 2]]), ({ data }) => void data.set(1, 3)],
      [new Map([[1, { x: 1 }]]), ({ data }) => data.get(1).x++],
      [new Set([1]), ({ data }) => data.clear()],
    ];
    await onPools([0, 2], async (pool) => {
      for (const [data, task] of changes) {
        const error = await assertRejects(() => run(task, { data }, pool), ChunkError, "Chunk 0");
        assertMatch(error.message, /read.only/);
      }
    });
  });

  it("is compared by a checkpoint", async () => {
    let resume;
    await run(() => 1, { data: [1], onCheckpoint: (each) => resume ??= each });
    for (const data of [[2], undefined]) {
      await assertRejects(() => run(() => 1, { data, resume }), RangeError, "its data has changed");
    }
  });
});

describe("An everyday mistake in a run", () => {
  const rng = createRng(1), sampler = distributions.normal(rng);

  it("of passing a generator or a sampler as a value is told what to pass", async () => {
    const refusals = [
      [{ args: rng }, /^args is a generator.*own rng/],
      [{ args: { list: [1, { rng }] } }, /^args.list\[1\].rng is a generator/],
      [{ args: { random: createRandom(1) } }, /^args.random is a generator/],
      [{ rng: createRandom(1) }, /write rng: random.rng/],
      [{ args: { sampler } }, /^args.sampler is a sampler.*samplers option/],
      [{ data: new Set([sampler]) }, /^data\[0\] is a sampler/],
    ];
    for (const [options, message] of refusals) {
      assertMatch((await assertRejects(() => run(() => 1, options), TypeError)).message, message);
    }
  });

  it("of giving a sampler as an input is shown an input", async () => {
    const options = { trial: () => 1, inputs: { x: sampler }, rng, count: 2 };
    await assertRejects(
      () => here.estimate(options),
      TypeError,
      "inputs.x must be an object such as",
    );
  });

  it("of returning a generator is told what to return", async () => {
    await assertRejects(() => run(({ rng }) => ({ rng })), ChunkError, "toJSON()");
  });

  it("of an async reduce is no mistake", async () => {
    const reduce = async (sum, part) => await sum + part;
    assertEquals(
      await run(({ index }) => index, { ...SUM, reduce: async (a, b) => a + await b }),
      6,
    );
    assertEquals(await run(({ index }) => index, { reduce, initial: Promise.resolve(0) }), 6);
    const chain = (total, part) => total.then((sum) => sum + part);
    assertEquals(
      await run(({ index }) => index, { reduce: chain, initial: Promise.resolve(0) }),
      6,
    );
    const fails = () => Promise.reject(new RangeError("full"));
    await assertRejects(() => run(() => 1, { ...SUM, reduce: fails }), RangeError, "full");
  });
});
