import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { createRandom, createRng, distributions } from "../../mod.ts";
import { invertCount, settleCount } from "../../random/counts.ts";
import { extreme } from "../sampling/contract/extremes.ts";
import { startingWith, STUCK_STARTS } from "../sampling/contract/sources.ts";
import { argumentsOf, computeRandomHashes, ROWS } from "./cases.ts";
import record from "./record.json" with { type: "json" };

const VECTORS = ["dirichlet", "multinomial", "multivariateHypergeometric", "multivariateNormal"];
const NAMES = Object.keys(distributions).filter((name) => !VECTORS.includes(name));

/** The options of a distribution, in the order in which its sampler lists them. */
function optionsOf(name: string): string[] {
  const { message } = assertThrows(() => distributions[name](createRng(1), { unknown: 1 }));
  return message.split("options are ")[1].split(", ");
}

function outcomeOf(action: () => unknown): string {
  try {
    action();
    return "accepted";
  } catch (error) {
    return `${error}`;
  }
}

describe("createRandom", () => {
  it("has a method and a case for every distribution of one number", () => {
    assertEquals(new Set(Object.values(ROWS).map(([method]) => method)), new Set(NAMES));
  });

  it("gives its pinned output", () => assertEquals(computeRandomHashes(), record.hashes));
});

describe("with parameters that change at every call", () => {
  const ROUNDS = 3000;

  for (const [name, row] of Object.entries(ROWS)) {
    it(`${name} fits SciPy's distribution`, () => {
      const random = createRandom(name), sets = argumentsOf(row), bins = record.bins[name];
      const counts = bins.map((pairs) => Array(pairs.length / 2 + 1).fill(0));
      for (let i = 0; i < ROUNDS * sets.length; i++) {
        const set = i % sets.length, x = random[row[0]](...sets[set]);
        let bin = 0;
        while (x > bins[set][2 * bin]) bin++;
        counts[set][bin]++;
      }
      let statistic = 0, df = 0;
      counts.forEach((observed, set) => {
        df += observed.length - 1;
        observed.forEach((count, bin) => {
          const expected = ROUNDS * ((bins[set][2 * bin + 1] ?? 1) - (bins[set][2 * bin - 1] ?? 0));
          statistic += (count - expected) ** 2 / expected;
        });
      });
      // Wilson and Hilferty's value that a sound method exceeds once in 100,000 seeds.
      const critical = df * (1 - 2 / (9 * df) + 4.265 * Math.sqrt(2 / (9 * df))) ** 3;
      assert(df >= 10 && statistic < critical, `chi-squared ${statistic}, with ${df} degrees`);
    });
  }
});

for (const name of NAMES) {
  describe(`random.${name}`, () => {
    const keys = optionsOf(name), row = ROWS[name], [valid] = argumentsOf(row);
    const samplerOf = (args: unknown[]) =>
      distributions[name](createRng(1), Object.fromEntries(keys.map((key, i) => [key, args[i]])));

    it("refuses what the sampler refuses, in the same words and before it draws", () => {
      for (const i of keys.keys()) {
        for (const value of [undefined, null, "1", 1n, {}, NaN, -1, 0, 0.5, 1e16, Infinity]) {
          // Only the sampler has a default for the least integer.
          if (name === "integer" && value === undefined) continue;
          const args = Object.assign([...valid], { [i]: value }), random = createRandom(1);
          const outcome = outcomeOf(() => random[name](...args));
          assertEquals(outcome, outcomeOf(() => samplerOf(args)), `${keys[i]} ${value}`);
          if (outcome !== "accepted") assertEquals(random.rng.nextLong(), createRng(1).nextLong());
        }
      }
    });

    it("has the sampler's defaults", () => {
      for (const i of keys.keys()) {
        const args = Object.assign([...valid], { [i]: undefined });
        if (name === "integer" || outcomeOf(() => samplerOf(args)) !== "accepted") continue;
        const settled = Deno.inspect(samplerOf(args)).match(/(?<=: )[^,)]+/g)!.map(Number);
        assertEquals(createRandom(1)[name](...args), createRandom(1)[name](...settled));
      }
    });

    it("gives a finite value for any parameters that it takes, even from stuck bits", () => {
      const parameter = name === "categorical" ? fc.array(extreme, { maxLength: 3 }) : extreme;
      const property = fc.property(fc.tuple(...keys.map(() => parameter)), (args) => {
        if (outcomeOf(() => samplerOf(args)) !== "accepted") return;
        const isCount = !outcomeOf(() => samplerOf(args).fill(new Int32Array(0))).startsWith(
          "Type",
        );
        for (const start of STUCK_STARTS) {
          const x = createRandom(startingWith(start, 5000))[name](...args);
          assert(
            isCount ? Number.isSafeInteger(x) && !Object.is(x, -0) : Number.isFinite(x),
            `${x}`,
          );
        }
      });
      fc.assert(property, { seed: 2026, numRuns: 80 * keys.length });
    });

    it("gives values that no earlier draw affects", () => {
      const veteran = createRandom(1);
      for (const args of argumentsOf(row)) {
        // A source of the caller's own gets methods that have never been set.
        const twin = veteran.rng.copy(), words = Array.from({ length: 200 }, () => twin.nextLong());
        const novice = createRandom(startingWith({ bits: 64, words }));
        assertEquals(veteran[name](...args), novice[name](...args));
        // This drops half a word that may be spare.
        veteran.rng.jump();
      }
    });
  });
}

describe("the series for a count", () => {
  it("gives the count that exact sums give, far into both tails", () => {
    for (const mean of [10, 10.5, 13.7, 21, 50, 300]) {
      for (const p of [0, 0.02, 0.2, 0.35, 0.5]) {
        const n = Math.ceil(mean / p);
        const law = [n, mean / n, p ? n * (mean / n) : mean];
        for (let z = -12; z < 12; z += 0.0213) {
          const count = invertCount(z, ...law);
          assertEquals(count, settleCount(z, ...law, count + 2), `${[z, n, mean]}`);
        }
      }
    }
  });

  it("has exact sums that agree with SciPy", () => {
    // ppf(norm.cdf(z)) of poisson(10) and binom(40, 0.3), and isf(norm.sf(z)) above the median.
    const scores = [-4.5, -3, -0.4, 0.4, 3, 7];
    const settled = (...law) => scores.map((z) => settleCount(z, ...law, 10));
    assertEquals(settled(Infinity, 0, 10), [0, 2, 9, 11, 21, 39]);
    assertEquals(settled(40, 0.3, 12), [1, 4, 11, 13, 21, 33]);
  });

  it("keeps the low bits and the variance of counts near 2^53", () => {
    const random = createRandom(1), n = 2 ** 53 - 1;
    for (
      const [draw, mean, variance] of [
        [() => random.poisson(1e15), 1e15, 1e15],
        [() => random.binomial(n, 0.75), 0.75 * n, 0.1875 * n],
      ]
    ) {
      const counts = Array.from({ length: 20_000 }, draw);
      const average = (of) => counts.reduce((sum, k) => sum + of(k), 0) / counts.length;
      assert(Math.abs(average((k) => k % 2) - 0.5) < 0.015);
      assert(Math.abs(average((k) => (k - mean) ** 2) / variance - 1) < 0.04);
    }
  });
});
