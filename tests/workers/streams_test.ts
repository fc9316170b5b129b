import { assert, assertEquals, assertNotEquals, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createRng, distributions, RandomSource, WorkerPool } from "../../mod.ts";
import storedJson from "../core/stored/version_2.json" with { type: "json" };
import { JUMPED_PLANS } from "./stored_plans.ts";
import { onPools, task } from "./support.mjs";

const here = new WorkerPool({ size: 0 });

/** The first long of each chunk of a run on `rng`. */
const streamsOf = (rng, count = 8, pool = here) => pool.run(task("firstLong", { rng, count }));

/** The same for chunks that are plain jumps from where `rng` is. */
const jumpsOf = (rng, count = 8) => [...rng.copy().jumps(count)].map((each) => each.nextLong());

function assertAllDiffer(...lists) {
  assertEquals(new Set(lists.flat()).size, lists.flat().length);
}

describe("A run", () => {
  it("shares no chunk with a sibling's, and is the same on any number of workers", async () => {
    const [local, threaded] = await onPools([0, 2], (pool) => {
      const siblings = [...createRng(42).jumps(2)];
      return Promise.all(siblings.map((rng) => streamsOf(rng, 256, pool)));
    });
    assertAllDiffer(...local);
    assertEquals(threaded, local);
  });

  it("gives estimates on siblings their true spread, and samples their own values", async () => {
    const means = [], values = [], sampler = distributions.uniform(createRng(0));
    for (const rng of createRng(42).jumps(30)) {
      means.push((await here.estimate(task("uniform", { rng, count: 100 }))).mean);
      values.push(...await here.sample({ sampler, rng, count: 8 }));
    }
    const centre = means.reduce((a, b) => a + b) / 30, trueVariance = 1 / 12 / 100;
    const chiSquared = means.reduce((sum, x) => sum + (x - centre) ** 2, 0) / trueVariance;
    // The central 99.8% of its distribution, with 29 degrees of freedom.
    assert(chiSquared > 10.99 && chiSquared < 58.3, `${chiSquared}`);
    assertAllDiffer(values);
  });

  it("takes plain jumps wherever its generator owns them", async () => {
    const parent = createRng(42), machine = parent.longJump(), used = parent.longJump();
    parent.jump(), used.jump();
    const far = RandomSource.PHILOX_4X64.create(1).jumpPowerOfTwo(200);
    const owners = [parent, machine, used, far, far, parent.jump().fork(1)];
    for (const rng of [...owners, RandomSource.L64_X128_MIX.create(1).jump().split()]) {
      const expected = jumpsOf(rng);
      assertEquals(await streamsOf(rng), expected);
    }
  });

  it("leaves a long jump's generator off its sibling's stretch", async () => {
    const [a, b] = createRng(42).longJumps(2);
    assertAllDiffer(await streamsOf(a), [a.nextLong()], await streamsOf(a), await streamsOf(b));
  });

  it("forks when too little of a stretch is left", async () => {
    const [a, b] = RandomSource.L32_X64_MIX.create(1).longJumps(2);
    for (let i = 0; i < 2 ** 16 - 4; i++) a.jump();
    assertEquals(await streamsOf(a.copy(), 4), jumpsOf(a, 4));
    assertAllDiffer(await streamsOf(a, 5), await streamsOf(b));

    const [c, d] = RandomSource.PHILOX_4X32.create(1).jumps(2, 2 ** 68);
    assertAllDiffer(await streamsOf(c), await streamsOf(d));
  });

  it("repeats after restoreState, and still keeps off the siblings", async () => {
    for (const method of ["jumps", "longJumps"]) {
      const [a, b] = createRng(42)[method](2), saved = a.saveState(), first = await streamsOf(a);
      a.restoreState(saved);
      assertEquals(await streamsOf(a), first);
      assertAllDiffer(first, await streamsOf(a), await streamsOf(b));
    }
  });

  it("inside a task has streams of its own", async () => {
    const inner = ({ rng }) => streamsOf(rng, 3);
    const pool = new WorkerPool({ size: 0, modules: { inner: { default: inner } } });
    const nested = await pool.run({ module: "inner", rng: createRng(42), count: 3 });
    assertEquals(new Set(nested.flat()).size, 9);
  });

  it("on a jump's generator is replayed and resumed, and not moved when refused", async () => {
    const options = () => task("firstLong", { rng: createRng(42).jump() }), checkpoints = [];
    const parts = await here.run({ ...options(), onCheckpoint: (each) => checkpoints.push(each) });
    assertEquals(await here.replay(options(), 5), parts[5]);
    assertEquals(await here.run({ ...options(), resume: checkpoints[0] }), parts);
    const refused = { ...options(), args: () => {} };
    await assertRejects(() => here.run(refused), TypeError, "args");
    assertEquals(refused.rng.toJSON(), options().rng.toJSON());
  });

  it("resumes a checkpoint of version 1 on the streams with which it began", async () => {
    for (const [name, plan] of Object.entries(JUMPED_PLANS)) {
      const file = new URL(`stored/${name}_v1.json`, import.meta.url);
      const resume = JSON.parse(Deno.readTextFileSync(file));
      const [method, options] = plan(createRng(42).jump());
      assertEquals(
        await here[method]({ ...options, resume }),
        await here[method](plan(createRng(42))[1]),
      );
    }
  });
});

describe("A chunk's rng", () => {
  const jumps = {
    jump: ({ rng }) => rng.jump().nextInt(),
    jumps: ({ rng }) => [...rng.jumps(2)].length,
    longJump: ({ rng }) => rng.longJump().nextInt(),
    jumpPowerOfTwo: ({ rng }) => rng.jumpPowerOfTwo(130).nextInt(),
    "copy().jump": ({ rng }) => rng.copy().jump().nextInt(),
  };
  for (const [name, trial] of Object.entries(jumps)) {
    it(`refuses ${name}, and points to fork`, async () => {
      const rng = RandomSource.PHILOX_4X64.create(1);
      await assertRejects(() => here.estimate({ trial, rng, count: 10 }), Error, "rng.fork(");
    });
  }

  it("may skip within its stream, and its forks may jump", async () => {
    const rng = RandomSource.PHILOX_4X64.create(1), model = rng.copy();
    const task = ({ rng }) => (rng.jump(3), [rng.fork(1).jump().nextInt(), rng.nextInt()]);
    assertEquals(await here.run({ task, rng, count: 1 }), [task({ rng: model })]);
  });
});

describe("Generator JSON", () => {
  it("is of version 1 unless it has a stretch", () => {
    const rng = createRng(42);
    const versions = [rng.jump(), rng.longJump(), rng, rng.jump().fork(1)]
      .map((each) => each.toJSON().version);
    assertEquals(versions, [2, 2, 1, 1]);
  });

  it("of version 2 opens with what it owns, and gives the same runs for ever", async () => {
    const open = (name) => RandomSource.fromJSON(storedJson[name]);
    for (const [name, json] of Object.entries(storedJson)) assertEquals(open(name).toJSON(), json);
    assertThrows(() => open("chunk").jump(), TypeError, "fork");
    const runAndDraw = async (rng) => [...await streamsOf(rng, 1), rng.nextLong()];
    assertEquals(await runAndDraw(open("longJump")), [
      createRng(42).nextLong(),
      7676456126399562214n,
    ]);
    assertEquals(await runAndDraw(open("jump")), [-5379103574358795948n, -4813110949700643513n]);
    assertNotEquals(await streamsOf(open("jump")), jumpsOf(createRng(42)));
  });

  it("with a damaged stretch is refused", () => {
    for (const stretch of [undefined, 1, {}, { jumps: -1 }, { jumps: 1, chunk: "yes" }]) {
      assertThrows(
        () => RandomSource.fromJSON({ ...storedJson.jump, stretch }),
        Error,
        "json.stretch",
      );
    }
  });
});
