import { assert, assertEquals, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createRng } from "../../mod.ts";
import { sorted } from "../../workers/estimate/sort.ts";
import { estimate, spied } from "./support.ts";

const listed = (args, options) =>
  estimate(({ args, index }) => args[index], { args, count: args.length, ...options });

const sum = (values) => values.reduce((a, b) => a + b, 0);

/** How many of the sorted `deviates` make `holds` true, which it is for the first of them. */
function countWhile(deviates, holds) {
  let low = 0, high = deviates.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(deviates[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Awkward outcomes. Each rises with the deviate, so that one sort gives the true ranks of all. */
const outcomes = (u) => ({
  heavy: u / (1 - u) / (1 - u),
  offset: 1e9 + u * u,
  few: Math.floor(u * u * 7),
  // Half are 0, then comes a void, and then atoms that are just light enough to be dropped.
  lumpy: u < 0.5 ? 0 : u < 0.75 ? 10 + Math.floor(u * 6000) / 6000 : 10 + u,
});

const CHANCES = [1e-6, 1e-4, ...Array.from({ length: 997 }, (_, i) => (i + 1) / 998), 1 - 1e-5];

/** Holds the quantiles and histograms of the outcomes of `deviate` to their true ranks. */
async function assertRanks(deviate, options) {
  const trial = new Function(`return ({ rng, index, args }) =>
    (${outcomes})(args[0][index] = (${deviate})(rng.nextDouble(), index / args[0].length))`)();
  const [result, deviates] = await spied(1, trial, {
    quantiles: CHANCES,
    histogram: {},
    ...options,
  });
  const { length } = deviates.sort();
  for (const name of Object.keys(result.mean)) {
    const below = (x) => countWhile(deviates, (u) => outcomes(u)[name] < x) / length;
    const through = (x) => countWhile(deviates, (u) => outcomes(u)[name] <= x) / length;
    result.quantiles[name].forEach((x, i) => {
      const p = CHANCES[i], error = Math.max(below(x) - p, p - through(x), 0);
      const bound = name === "lumpy" ? 2e-4 : 1e-4 * Math.sqrt(p * (1 - p)) + 4 / length;
      assert(error < bound, `${name} at ${p} is off by ${error}`);
    });
    const histogram = result.histogram[name], { edges, counts } = histogram;
    assertEquals(histogram.below + sum(counts) + histogram.above, length);
    counts.slice(0, -1).forEach((count, i) => {
      const share = below(edges[i + 1]) - below(edges[i]);
      const isClose = share === 0 ? count === 0 : Math.abs(count / length - share) < 2e-4;
      assert(isClose, `${name} has ${count} in bin ${i}, not ${share * length}`);
    });
  }
}

describe("An estimate's quantiles", () => {
  it("are order statistics, as NumPy's inverted_cdf, however the trials are cut", async () => {
    const values = Array.from({ length: 100 }, (_, i) => (i * 37) % 100 + 1);
    for (const chunkSize of [1, 7, 100]) {
      const quantiles = [0.5, 0, 0.07, 0.071, 0.99, 1];
      const result = await listed(values, { chunkSize, quantiles });
      assertEquals(result.quantiles, [50, 1, 7, 8, 99, 100]);
      // The median's ranks are those of the textbooks' tables.
      assertEquals(result.quantileIntervals[0], [40, 61]);
      assertEquals(result.quantileIntervals[1], [-Infinity, 1]);
      assertEquals(result.quantileIntervals[4], [97, Infinity]);
    }
  });

  it("have a rank error below 2e-4 at 1e7 trials", async () => {
    await assertRanks((u) => u, { count: 1e7, chunkSize: undefined });
  });

  it("have it too from one chunk, from many, and from trials that drift", async () => {
    await assertRanks((u) => u, { count: 4e5, chunkSize: 4e5 });
    await assertRanks((u) => u, { count: 4e5, chunkSize: 1000 });
    await assertRanks((u, time) => 0.9 * (1 - time) + 0.1 * u, { count: 4e5, chunkSize: 1e4 });
  });

  it("take memory that does not grow with the count", async () => {
    const sizes = [], onCheckpoint = (checkpoint) => sizes.push(JSON.stringify(checkpoint).length);
    const options = { count: 2e6, chunkSize: 1e5, quantiles: [0.5], checkpointInterval: 0 };
    await estimate(({ rng }) => 1 / rng.nextDouble(), { ...options, onCheckpoint });
    assertEquals(sizes.length, 20);
    assert(Math.max(...sizes) < 5e5, `A checkpoint has ${Math.max(...sizes)} bytes`);
  });

  it("rest on a sort that agrees with the engine's", () => {
    const rng = createRng(1), extreme = [5e-324, 1e-323, 0, 1.7e308, -1.7e308];
    const kinds = [
      (u) => u,
      (u) => Math.floor(3 * u),
      (u) => Math.exp(1400 * (u - 0.5)),
      (u) => extreme[Math.floor(3 * u)],
      (u) => extreme[Math.floor(5 * u)],
    ];
    for (const kind of kinds) {
      for (const length of [0, 1, 2, 33, 5000]) {
        const values = rng.fillDoubles(new Float64Array(length)).map(kind);
        assertEquals(sorted(values), values.toSorted());
      }
    }
  });
});

describe("An estimate's histogram", () => {
  const histogramOf = async (values, histogram) => (await listed(values, { histogram })).histogram;

  it("counts as NumPy's does, whichever ends are given", async () => {
    const values = [-1, 0, 0.1, 0.3, 0.3, 0.7, 1, 1, 2];
    assertEquals(await histogramOf(values, { bins: 10, min: 0, max: 1 }), {
      edges: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
      counts: [1, 1, 0, 2, 0, 0, 0, 1, 0, 2],
      below: 1,
      above: 1,
    });
    const cases = [
      [{ bins: 3 }, [-1, 0, 1, 2], [1, 5, 3], 0, 0],
      [{ bins: 2, min: 0 }, [0, 1, 2], [5, 3], 1, 0],
      [{ bins: 2, max: 1 }, [-1, 0, 1], [1, 7], 0, 1],
      [{ bins: 1, min: 5 }, [5, 6], [0], 9, 0],
      [{ bins: 1, max: -5 }, [-6, -5], [0], 0, 9],
    ];
    for (const [options, edges, counts, below, above] of cases) {
      assertEquals(await histogramOf(values, options), { edges, counts, below, above });
    }
  });

  it("is exact for any number of trials when both ends are given", async () => {
    const trial = ({ rng, index, args }) => args[0][index] = rng.nextDouble();
    const options = { count: 1e5, quantiles: [0.5], histogram: { bins: 7, min: 0.1, max: 0.8 } };
    const [{ histogram: { edges, counts } }, values] = await spied(1, trial, options);
    const countIn = (i) => values.filter((x) => x >= edges[i] && x < edges[i + 1]).length;
    assertEquals(counts, [...counts.keys()].map(countIn));
  });

  it("gives a constant a width, and leaves a long tail out", async () => {
    assertEquals((await histogramOf([3, 3], { bins: 1 })).edges, [2.5, 3.5]);
    const largest = await histogramOf([Number.MAX_VALUE, Number.MAX_VALUE], { bins: 2 });
    assert(largest.edges.every(Number.isFinite) && sum(largest.counts) === 2);
    const values = [...Array(199).keys(), 1e9];
    const { edges, above } = await histogramOf(values, {});
    assertEquals([edges.length, edges[0], edges[50], above], [51, 0, 393, 1]);
  });

  it("and its quantiles refuse bad options", async () => {
    const refusals = [
      [{ quantiles: 0.5 }, "quantiles must be an array"],
      [{ quantiles: [0.5, 90] }, "quantiles[1] must be from 0 to 1"],
      [{ histogram: 50 }, "options of histogram must be an object with bins, min, max"],
      [{ histogram: { bins: 0 } }, "histogram.bins"],
      [{ histogram: { min: NaN } }, "histogram.min"],
      [{ histogram: { min: 1, max: 1 } }, "histogram.max must be above histogram.min"],
    ];
    for (const [options, text] of refusals) {
      await assertRejects(() => estimate(() => 1, options), Error, text);
    }
  });
});
