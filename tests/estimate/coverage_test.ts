// How often each kind of 95% interval holds the truth. docs/estimates.md has these figures.

import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createRng } from "../../mod.ts";
import { estimate, SOBOL } from "./support.ts";

const SEEDS = 400;

async function overSeeds(trial, options, seeds = SEEDS) {
  const results = [];
  for (let seed = 0; seed < seeds; seed++) {
    results.push(
      await estimate(trial, { chunkSize: options.count, ...options, rng: createRng(seed) }),
    );
  }
  return results;
}

const holds = ([low, high], truth) => low <= truth && truth <= high;
const ofMean = (result) => result.confidenceInterval;
const ofQuantile = (result) => result.quantileIntervals[0];

// Of 400 intervals at 95%, the share that cover has a standard deviation of 1.1%.
const NOMINAL = [0.92, 0.98], AT_LEAST = [0.93, 1];

function covers(name, [least, most], truth, trial, options, intervalOf = ofMean) {
  it(name, async () => {
    const results = await overSeeds(trial, options);
    const share = results.filter((result) => holds(intervalOf(result), truth)).length / SEEDS;
    console.log(`${name}: ${(100 * share).toFixed(1)}%`);
    assert(share >= least && share <= most, `${share} of the intervals cover the truth`);
  });
}

const event = ({ rng, point, args }) => (point[0] ?? rng.nextDouble()) < args;
const LINE = { ...SOBOL, dimension: 1 };
const exponential = ({ rng, point }) => -Math.log(1 - (point[0] ?? rng.nextDouble()));
const stepped = ({ point }) => Math.exp(point[0]) + 100 * (point[0] < 0.001);
const STEPPED_MEAN = Math.E - 1 + 0.1;

describe("The interval of a mean covers", () => {
  covers("an exponential", NOMINAL, 1, exponential, { count: 1000 });
  covers("an exponential, with a stop", NOMINAL, 1, exponential, {
    count: 1e6,
    chunkSize: 500,
    relativeError: 0.05,
  });
  covers(
    "a disc, by Sobol",
    NOMINAL,
    Math.PI / 4,
    ({ point }) => +(point[0] ** 2 + point[1] ** 2 < 1),
    { count: 4096, quasi: { ...SOBOL, dimension: 2 } },
  );
  covers(
    "too seldom for a skewed trial",
    [0.6, 0.9],
    Math.exp(2.5 ** 2 / 2),
    ({ rng }) =>
      Math.exp(
        2.5 * Math.sqrt(-2 * Math.log(1 - rng.nextDouble())) *
          Math.cos(2 * Math.PI * rng.nextDouble()),
      ),
    { count: 1000 },
  );
  covers("too seldom for a step, by Sobol", [0.2, 0.5], STEPPED_MEAN, stepped, {
    count: 2 ** 14,
    quasi: LINE,
  });
});

describe("The interval of a chance covers", () => {
  covers("0.3", AT_LEAST, 0.3, event, { count: 1000, args: 0.3 });
  covers("1e-4, from 1e4 trials", AT_LEAST, 1e-4, event, { count: 1e4, args: 1e-4 });
  covers("1e-3, with a stop at 5e-4", AT_LEAST, 1e-3, event, {
    count: 1e6,
    chunkSize: undefined,
    absoluteError: 5e-4,
    args: 1e-3,
  });
  covers("1e-3, by Sobol", AT_LEAST, 1e-3, event, { count: 2 ** 14, args: 1e-3, quasi: LINE });
  covers(
    "a disc, by Sobol",
    AT_LEAST,
    Math.PI / 4,
    ({ point }) => point[0] ** 2 + point[1] ** 2 < 1,
    { count: 4096, quasi: { ...SOBOL, dimension: 2 } },
  );
});

describe("The interval of a quantile covers", () => {
  const at = (p, count, quasi?) => ({ quantiles: [p], count, quasi });
  covers("a median", NOMINAL, Math.LN2, exponential, at(0.5, 1000), ofQuantile);
  covers("a P99", AT_LEAST, Math.log(100), exponential, at(0.99, 1000), ofQuantile);
  covers("a P90 from knots", NOMINAL, Math.LN10, exponential, at(0.9, 2e4), ofQuantile);
  covers("a P90 of dice", AT_LEAST, 5, ({ rng }) => rng.nextInt(6), at(0.9, 1000), ofQuantile);
  covers("a P90, by Sobol", AT_LEAST, Math.LN10, exponential, at(0.9, 1024, LINE), ofQuantile);
});

describe("Scrambles that agree on a step", () => {
  const options = { relativeError: 1e-4, minCount: 2 ** 14, quasi: LINE };

  it("are not believed", async () => {
    const results = await overSeeds(
      stepped,
      { ...options, count: 2 ** 16, chunkSize: 2 ** 12 },
      100,
    );
    assertEquals(results.filter(({ converged }) => converged).length, 0);
  });

  it("are not mistaken for a smooth trial's, whose error falls fast too", async () => {
    // The first release converged on each of these.
    const smooth = ({ point }) => Math.exp(point[0]);
    for (const chunkSize of [2 ** 12, 3000]) {
      const plan = { count: 2 ** 15, chunkSize, relativeError: 1e-5, quasi: LINE };
      assert((await overSeeds(smooth, plan, 10)).every(({ converged }) => converged));
    }
  });

  it("are not believed at the first look either", async () => {
    const results = await overSeeds(stepped, { ...options, count: 2 ** 14 }, 100);
    assert(results.filter((result) => !holds(ofMean(result), STEPPED_MEAN)).length > 50);
    assertEquals(results.filter(({ converged }) => converged).length, 0);
  });
});
