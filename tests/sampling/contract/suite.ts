/**
 * The contract that every sampler keeps. To put a sampler under it:
 *
 * 1. Add a `Case` (see case.ts) to tests/sampling/cases/AREA.ts. Those files import only mod.ts and
 *    types, since Node, Bun and browsers load them too.
 * 2. Run `npm run deno -- run -A tests/sampling/contract/record.ts AREA`, which needs SciPy. It
 *    adds the tables and hashes that AREA.json lacks, and never changes a hash.
 * 3. In the area's test file, which calls `describeContract("AREA")` once, call
 *    `itSurvivesExtremes` (see extremes.ts) for the sampler's factory. If it has a scale, call `itScales`
 *    (see scales.ts) too.
 *
 * No support includes an infinity: a value too large for a double saturates at `Number.MAX_VALUE`.
 */

import { assert, assertEquals, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { BATCH_BYTES } from "../../../core/kernels/layout.ts";
import { createProvider, createRng, RandomSource, WorkerPool } from "../../../mod.ts";
import { AREAS } from "../cases/index.ts";
import { type Area, arrayFor, type Case, draw } from "./case.ts";
import { assertFits, assertInSupport } from "./fit.ts";
import { hashOf } from "./hash.ts";
import { startingWith, STUCK_STARTS } from "./sources.ts";

const WIDE = RandomSource.XO_SHI_RO_256_PP, NARROW = RandomSource.XO_SHI_RO_128_PP;

/** In elements. Short fills take single draws, and the last length takes more than one batch. */
const FILL_LENGTHS = [0, 1, 47, 100, BATCH_BYTES / 4 + 101];

export function describeContract(name: string): void {
  const area = AREAS[name];
  describe(`the contract of ${name} samplers`, () => {
    for (const testCase of area.cases) describe(testCase.name, () => itKeeps(area, testCase));

    it("has one case for each pinned hash", () => {
      assertEquals(area.cases.map(({ name }) => name).sort(), Object.keys(area.hashes).sort());
    });

    it("gives the same values in a worker", () => assertSameInWorker(area.cases));
  });
}

function itKeeps(area: Area, testCase: Case): void {
  const { create } = testCase;

  it("gives the same values by every route", () => {
    assertFillsAsSingleDraws(testCase);
    assertIterates(testCase);
    assertCopiesAreIndependent(testCase);
    assertWorksOnOwnProvider(testCase);
  });

  it("ends inside its support on a source that starts stuck", () => {
    for (const start of STUCK_STARTS) {
      assertInSupport(area, testCase, draw(create(startingWith(start)), 12));
    }
  });

  it("gives its pinned output", () => assertEquals(hashOf(testCase), area.hashes[testCase.name]));

  it("fits its distribution", () => assertFits(area, testCase));
}

function assertFillsAsSingleDraws({ create }: Case): void {
  const example = create(createRng(1)).sample();
  for (const source of [WIDE, NARROW]) {
    const rng = source.create(2), twinRng = source.create(2);
    const sampler = create(rng), twin = create(twinRng);
    // The cases that pick items pick letters.
    if (typeof example === "string") return;
    assert(sampler.fill, "A sampler of numbers must have fill");
    for (const length of FILL_LENGTHS) {
      const count = Math.ceil(length / (example.length ?? 1)), out = arrayFor(example, count);
      assertEquals([...sampler.fill(out)], draw(twin, count).flat(), `fill of ${count} samples`);
      // This also leaves half a word spare for every other fill.
      assertEquals(rng.nextInt(), twinRng.nextInt(), `state after ${count} samples`);
    }
    assertEquals(rng.saveState().getState(), twinRng.saveState().getState());
  }
}

function assertIterates({ create }: Case): void {
  const sampler = create(createRng(3));
  const values = [...sampler.samples(0), ...sampler.samples(5), sampler.samples().next().value];
  assertEquals(values, draw(create(createRng(3)), 6), "samples()");
}

function assertCopiesAreIndependent({ create }: Case): void {
  const original = create(createRng(4));
  // One draw leaves behind whatever state the sampler has, such as a spare normal.
  const fromOriginal = [original.sample()], fromCopy = [];
  const copy = original.withUniformRandomProvider(createRng(5));
  for (let i = 0; i < 20; i++) {
    fromCopy.push(copy.sample());
    fromOriginal.push(original.sample());
  }
  assertEquals(fromCopy, draw(create(createRng(5)), 20), "the copy");
  assertEquals(fromOriginal, draw(create(createRng(4)), 21), "the original of a copy");
}

function assertWorksOnOwnProvider({ create }: Case): void {
  const wide = WIDE.create(6), narrow = NARROW.create(6);
  const pairs = [
    [createProvider({ nextLong: () => wide.nextLong() }), wide.copy()],
    [createProvider({ nextInt: () => narrow.nextInt() }), narrow.copy()],
  ];
  for (const pair of pairs) {
    const [own, builtIn] = pair.map((rng) => {
      const sampler = create(rng), values = draw(sampler, 100);
      return [values, sampler.fill?.(arrayFor(values[0], 100))];
    });
    assertEquals(own, builtIn, "on createProvider");
  }
}

async function assertSameInWorker(cases: readonly Case[]): Promise<void> {
  await using pool = new WorkerPool({ size: 1 });
  const oneChunk = { module: new URL("./task.ts", import.meta.url), count: 50, chunkSize: 50 };
  for (const { name, create, holdsFunction } of cases) {
    const samplers = { sampler: create(createRng(0)) };
    // The first chunk's stream starts where the run's generator stood.
    const run = () => pool.run({ ...oneChunk, rng: createRng(8), samplers });
    if (holdsFunction) await assertRejects(run, TypeError, "inside the task");
    else assertEquals(await run(), [draw(create(createRng(8)), oneChunk.count)], name);
  }
}
