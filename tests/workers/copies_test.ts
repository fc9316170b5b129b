import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { cpSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createRandom, createRng, distributions, RandomSource, WorkerPool } from "../../mod.ts";
import { createProcessor } from "../../workers/bullmq/mod.ts";

async function importAnotherCopy() {
  const dir = Deno.makeTempDirSync();
  for (const name of ["mod.ts", "core", "simple", "sampling", "random", "workers"]) {
    cpSync(new URL(`../../${name}`, import.meta.url), `${dir}/${name}`, { recursive: true });
  }
  try {
    return await import(pathToFileURL(`${dir}/mod.ts`).href);
  } finally {
    Deno.removeSync(dir, { recursive: true });
  }
}

const other = await importAnotherCopy(), ANOTHER_COPY = "from another copy of @jumpstream/rng";

describe("Another copy of the library", () => {
  const pool = new WorkerPool({ size: 0 }), normal = other.distributions.normal(other.createRng(1));
  const run = (options) =>
    pool.run({ task: ({ rng }) => rng.nextInt(), rng: createRng(1), count: 2, ...options });

  it("has generators that give this one's samplers the same numbers", () => {
    for (
      const draw of [
        (rng) => createRandom(rng).gamma(2),
        (rng) => distributions.normal(rng).sample(),
      ]
    ) {
      assertEquals(draw(other.createRng(1)), draw(createRng(1)));
    }
  });

  it("has generators that JSON carries to a pool", async () => {
    assertEquals(
      await run({ rng: RandomSource.fromJSON(other.createRng(1).toJSON()) }),
      await run({}),
    );
  });

  it("is named wherever its objects are refused", async () => {
    await assertRejects(() => run({ rng: other.createRng(1) }), TypeError, ANOTHER_COPY);
    await assertRejects(() => run({ samplers: { normal } }), TypeError, ANOTHER_COPY);
    const sample = () => pool.sample({ sampler: normal, rng: createRng(1), count: 2 });
    await assertRejects(sample, TypeError, ANOTHER_COPY);
    assertThrows(() => RandomSource.create(other.RandomSource.MT), TypeError, ANOTHER_COPY);
    const node = {
      queue: { getJobState() {} },
      pool: new other.WorkerPool({ size: 0 }),
      tasks: {},
    };
    assertThrows(() => createProcessor(node), TypeError, ANOTHER_COPY);
  });

  it("is not blamed for a mistake with this one's objects", async () => {
    for (const rng of [pool, RandomSource.MT, distributions.normal(createRng(1))]) {
      const { message } = await assertRejects(() => run({ rng }), TypeError);
      assertEquals(message.includes(ANOTHER_COPY), false);
    }
  });

  it("has objects that get the same advice as this one's", async () => {
    const random = other.createRandom(1);
    await assertRejects(() => run({ rng: random }), TypeError, "write rng: random.rng");
    assertThrows(() => createRandom(random), TypeError, "write random.rng");
    await assertRejects(() => run({ args: { normal } }), TypeError, "args.normal is a sampler");
    for (const args of [random, random.rng]) {
      await assertRejects(() => run({ args }), TypeError, "args is a generator");
    }
  });
});
