import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { createRng, distributions } from "../../mod.ts";
import { dot, factorCovariance } from "../../sampling/methods/covariance.ts";
import type { Value } from "./contract/case.ts";
import { extreme, itSurvivesExtremes } from "./contract/extremes.ts";
import { describeContract } from "./contract/suite.ts";

const factories: Value = distributions;
const create = (name: string, options?: unknown) => factories[name](createRng(1), options);
const sum = (values: number[]) => values.reduce((a, b) => a + b);

describeContract("multivariate");

describe("multivariate distributions at extreme parameters", () => {
  const count = fc.oneof(extreme, fc.constantFrom(0, 1, 17, 3000, 3e15), fc.nat());
  const few = (element: fc.Arbitrary<number>) => fc.array(element, { maxLength: 4 });
  const isCount = (x: number, most: number) => Number.isInteger(x) && x >= 0 && x <= most;

  itSurvivesExtremes("multinomial", {
    parameters: [count, few(extreme)],
    create: (rng, n, weights) => distributions.multinomial(rng, { n, weights }),
    holds: (vector: number[], n, weights) =>
      sum(vector) === n && vector.every((x, i) => isCount(x, weights[i] && n)),
  });
  itSurvivesExtremes("multivariateHypergeometric", {
    parameters: [few(count), count],
    create: (rng, counts, draws) =>
      distributions.multivariateHypergeometric(rng, { counts, draws }),
    holds: (vector: number[], counts, draws) =>
      sum(vector) === draws && vector.every((x, i) => isCount(x, counts[i])),
  });
  itSurvivesExtremes("dirichlet", {
    parameters: [few(extreme)],
    create: (rng, alpha) => distributions.dirichlet(rng, { alpha }),
    holds: (vector: number[]) => Math.abs(sum(vector) - 1) < 1e-14 && vector.every((x) => x >= 0),
    wordsPerSample: 20_000,
    runs: 100,
  });
  itSurvivesExtremes("multivariateNormal", {
    parameters: 4,
    create: (rng, mean, a, b, c) =>
      distributions.multivariateNormal(rng, { mean: [mean, 0], covariance: [[a, b], [b, c]] }),
  });
});

describe("the options of multivariate distributions", () => {
  const VALID: Record<string, Value> = {
    multinomial: { n: 255, weights: [1, 2] },
    multivariateHypergeometric: { counts: [200, 200], draws: 300 },
    dirichlet: { alpha: [1, 2] },
    multivariateNormal: { mean: [1, 2], covariance: [[1, 0], [0, 1]] },
  };

  for (const [name, valid] of Object.entries(VALID)) {
    const keys = Object.keys(valid);

    it(`${name} names the option at fault, and lists its options for an unknown one`, () => {
      assertThrows(() => create(name, { ...valid, size: 2 }), TypeError, keys.join(", "));
      for (const key of keys) {
        for (const value of ["12", null, [1, "2"], new Array(2)]) {
          const { message } = assertThrows(
            () => create(name, { ...valid, [key]: value }),
            TypeError,
          );
          assert(message.startsWith(key), message);
        }
      }
    });

    it(`${name} keeps none of the caller's arrays`, () => {
      const options = structuredClone(valid), sampler = create(name, options);
      for (const array of Object.values(options).filter(Array.isArray)) {
        [array, ...array].filter(Array.isArray).forEach((values) => values.fill(NaN));
      }
      const expected = create(name, valid).sample();
      assertEquals(sampler.withUniformRandomProvider(createRng(1)).sample(), expected);
    });
  }

  it("fills a narrow array only with counts that fit", () => {
    for (const name of ["multinomial", "multivariateHypergeometric"]) {
      const sampler = create(name, VALID[name]);
      assertThrows(() => sampler.sample(new Int8Array(2)), RangeError, "too narrow");
      assertEquals([...sampler.fill(new Uint8Array(2))], create(name, VALID[name]).sample());
    }
  });

  it("refuses sizes that do not agree, or pass a limit", () => {
    const rows: [string, object, string][] = [
      ["multivariateHypergeometric", { counts: [1, 2], draws: 4 }, "draws"],
      ["multivariateHypergeometric", { counts: [5e15, 5e15], draws: 4 }, "the sum of counts"],
      ["multivariateNormal", { mean: [0, 0], covariance: [[1]] }, "mean.length"],
      ["multivariateNormal", { covariance: [[1, 0], [0]] }, "covariance[1].length"],
      ["multivariateNormal", { covariance: [] }, "covariance.length"],
      ["multivariateNormal", { covariance: new Array(1e6) }, "covariance.length"],
    ];
    for (const [name, options, culprit] of rows) {
      assertThrows(() => create(name, options), RangeError, `${culprit} must`);
    }
  });
});

describe("the factor of a covariance", () => {
  const product = (rows: number[][]) =>
    rows.map((a) => rows.map((b) => a.length < b.length ? dot(a, b) : dot(b, a)));

  /** A covariance of the given rank, whose variables are on scales from 1e-100 to 1e100. */
  function randomCovariance(seed: number, dimension: number, rank: number): number[][] {
    const rng = createRng(seed);
    return product(Array.from({ length: dimension }, () => {
      const scale = 10 ** rng.nextInt(-100, 101);
      return rng.fillDoubles(new Array<number>(rank), -scale, scale);
    }));
  }

  function assertReproduces(covariance: number[][], tolerance: number): void {
    const sds = covariance.map((row, i) => Math.sqrt(row[i]));
    product(factorCovariance(covariance)).forEach((row, i) =>
      row.forEach((x, j) => assertAlmostEquals(x, covariance[i][j], tolerance * sds[i] * sds[j]))
    );
  }

  const shapes = [fc.integer(), fc.integer({ min: 1, max: 24 }), fc.nat(30)] as const;

  it("reproduces it, and finds its rank, whatever the scales", () => {
    const property = fc.property(...shapes, (seed, dimension, rank) => {
      const covariance = randomCovariance(seed, dimension, rank);
      assertReproduces(covariance, 1e-12);
      const lengths = factorCovariance(covariance).map(({ length }) => length);
      assertEquals(Math.max(...lengths), Math.min(rank, dimension));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it("takes a singular one that was rounded to 12 digits", () => {
    const property = fc.property(...shapes, (...shape) => {
      const rounded = randomCovariance(...shape).map((row) => row.map((x) => +x.toPrecision(12)));
      assertReproduces(rounded, 1e-8);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it("keeps a correlation of all but 1 apart from 1", () => {
    const r = 1 - 2 ** -42;
    assertAlmostEquals(factorCovariance([[1, r], [r, 1]])[1][1] ** 2 / (1 - r * r), 1, 1e-3);
  });

  /** Requires every entry to within `tolerance`, on the scale of a variance of 1. */
  function assertNearly(covariance: number[][], tolerance: number): void {
    product(factorCovariance(covariance)).forEach((row, i) =>
      row.forEach((x, j) => assertAlmostEquals(x, covariance[i][j], tolerance))
    );
  }

  it("takes the rounding that conditioning leaves, and keeps a known variable constant", () => {
    for (const [variance, cross] of [[0, 1.1e-16], [0, 1e-9], [-2e-16, 0], [-2e-16, 1e-16]]) {
      const covariance = [[variance, cross], [cross, 0.84]];
      assertNearly(covariance, 1e-14 + cross);
      assertEquals(factorCovariance(covariance)[0], []);
    }
  });

  it("takes the posterior of a Gaussian process", () => {
    for (const [points, every, reach] of [[21, 5, 1], [61, 6, 1], [61, 4, 1.5]]) {
      const grid = Array.from({ length: points }, (_, i) => 10 * i / (points - 1));
      let covariance = grid.map((x) => grid.map((y) => Math.exp(-(((x - y) / reach) ** 2) / 2)));
      for (let seen = 0; seen < 0.7 * points; seen += every) {
        const column = covariance.map((row) => row[seen] / covariance[seen][seen]),
          row = covariance[seen];
        covariance = covariance.map((entries, i) => entries.map((x, j) => x - column[i] * row[j]));
      }
      assertNearly(covariance, 1e-10);
    }
  });

  it("keeps variances far apart right beside such rounding", () => {
    const diagonal = [1e20, 1e-20, 0, 0.84];
    const covariance = diagonal.map((x, i) =>
      diagonal.map((_, j) => i === j ? x : i + j === 5 ? 1e-16 : 0)
    );
    const result = product(factorCovariance(covariance));
    diagonal.forEach((x, i) => assertAlmostEquals(result[i][i], x, 1e-14 * x));
  });

  it("refuses a fault, even among variables that are tiny beside the others", () => {
    const rows: [number[][], string][] = [
      [[[1, 0.5], [0.4, 1]], "symmetric"],
      [[[1, 1.000001], [1.000001, 1]], "semi-definite"],
      [[[0, 1e-4], [1e-4, 1]], "semi-definite"],
      [[[0, 1], [1, 0]], "semi-definite"],
      [[[1, 0.9, -0.9], [0.9, 1, 0.9], [-0.9, 0.9, 1]], "semi-definite"],
      [[[1, 1, 1], [1, 1, 0.999], [1, 0.999, 1]], "semi-definite"],
      [[[-1]], "at least 0"],
    ];
    for (const [matrix, fault] of rows) {
      const dwarfed = [[1e20, ...matrix.map(() => 0)]];
      for (const row of matrix) dwarfed.push([0, ...row.map((x) => x * 1e-20)]);
      assertThrows(() => factorCovariance(matrix), RangeError, fault);
      assertThrows(() => factorCovariance(dwarfed), RangeError, fault);
    }
    assertThrows(() => factorCovariance([[1e20, 0], [0, -1e-6]]), RangeError, "at least 0");
  });
});
