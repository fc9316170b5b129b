// Where a support meets the limits of floats and doubles, and parameters that leave no spread.

import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as library from "../../mod.ts";
import type { Value } from "./contract/case.ts";
import { itScales } from "./contract/scales.ts";

const { createRng } = library, D: Value = library.distributions;
const MAX_FLOAT = 3.4028234663852886e38;

describe("extreme scales", () => {
  const located = (unit: number) => ({ location: -1.5 * unit, scale: 1.75 * unit });
  const window = (unit: number) => ({ min: -1.75 * unit, max: 1.5 * unit });
  const rows: [string, (unit: number) => object][] = [
    ...["cauchy", "gumbel", "laplace", "levy", "logistic", "raisedCosine"].map((
      name,
    ): Value => [name, located]),
    ...["arcsine", "pert", "triangular", "uniform"].map((name): Value => [name, window]),
    ...["frechet", "gamma", "inverseGamma", "pareto", "weibull"].flatMap((name) =>
      [0.002, 0.5, 1.5, 5].map((shape): Value => [name, (scale: number) => ({ shape, scale })])
    ),
    ...[0.002, 1.5, 2].map((
      alpha,
    ): Value => ["stable", (scale: number) => ({ alpha, beta: 0.5, scale })]),
    ["stable", (unit) => ({ alpha: 1, ...located(unit) })],
    ["exponential", (mean) => ({ mean })],
    ["rayleigh", (scale) => ({ scale })],
    ["inverseGaussian", (unit) => ({ mean: unit, shape: unit / 4 })],
    ["normal", (unit) => ({ mean: -1.5 * unit, sd: 1.75 * unit })],
    ["truncatedNormal", (unit) => ({ mean: -1.75 * unit, sd: unit, ...window(unit) })],
  ];
  for (const [name, options] of rows) {
    itScales(`${name} ${JSON.stringify(options(1))}`, (rng, unit) => D[name](rng, options(unit)));
  }

  const { AhrensDieterMarsagliaTsangGammaSampler: Gamma, StableSampler: Stable } = library;
  const normal = library.ZigguratSampler.NormalizedGaussian.of;
  for (const shape of [0.002, 1.5, 5]) {
    itScales(`Java's gamma ${shape}`, (rng, unit) => Gamma.of(rng, shape, unit), {
      leastExponent: -1074,
    });
  }
  for (const alpha of [0.002, 1.5, 2]) {
    itScales(
      `Java's stable ${alpha}`,
      (rng, unit) => Stable.of(rng, alpha, 0.5, 1.75 * unit, -unit),
    );
  }
  itScales("Java's normal", (rng, unit) => library.GaussianSampler.of(normal(rng), -unit, unit));
  itScales("Java's Lévy", (rng, unit) => library.LevySampler.of(rng, -1.5 * unit, unit));
  itScales(
    "Java's Pareto",
    (rng, unit) => library.InverseTransformParetoSampler.of(rng, unit, 0.002),
  );

  it("leave a noncentral F its values where only the numerator would overflow", () => {
    const draw = (noncentrality: number) =>
      D.f(createRng(1), { df1: 0.5, df2: 3, noncentrality }).fill(new Float64Array(100));
    const small = draw(1e308 / 2 ** 100);
    draw(1e308).forEach((x: number, i: number) =>
      assertAlmostEquals(x / Math.min(small[i] * 2 ** 100, Number.MAX_VALUE), 1, 1e-12)
    );
  });
});

describe("a Float32Array", () => {
  const { BoxSampler, CompositeSampler, ContinuousUniformSampler: Uniform } = library;
  const isInside = (x: number) => x > 1000 && x < 1000.001;
  const narrow = { min: 1000.00001, max: 1000.001 };
  const rows: [string, (rng: Value) => Value, (x: number) => boolean][] = [
    ["uniform", (rng) => D.uniform(rng, { min: 1e6, max: 1e6 + 1 }), (x) => x < 1e6 + 1],
    ...["arcsine", "pert", "triangular", "truncatedNormal"].map((
      name,
    ): Value => [name, (rng: Value) => D[name](rng, narrow), isInside]),
    ["pareto", (rng) => D.pareto(rng, { shape: 1e7, scale: 0.7 }), (x) => x >= 0.7],
    ["levy", (rng) => D.levy(rng, { location: 0.7, scale: 1e-9 }), (x) => x >= 0.7],
    [
      "vonMises",
      (rng) => D.vonMises(rng, { mu: Math.PI, kappa: 1e15 }),
      (x) => Math.abs(x) <= Math.PI,
    ],
    ["an open uniform", (rng) => Uniform.of(rng, 1e6, 1e6 + 1, true), (x) => x % 1 !== 0],
    ["Java's Lévy", (rng) => library.LevySampler.of(rng, 0.7, 1e-9), (x) => x >= 0.7],
    [
      "Java's stable",
      (rng) => library.StableSampler.of(rng, 0.5, 1, 1e-9, 0.7),
      (x) => x > 0.699999998,
    ],
    ["a box", (rng) => BoxSampler.of(rng, [narrow.min], [narrow.max]), isInside],
    ["a line", (rng) => library.LineSampler.of(rng, [narrow.min], [narrow.max]), isInside],
    [
      "a mixture, between its components",
      (rng) =>
        CompositeSampler.of(
          rng,
          [0, 2].map((at) => D.uniform(rng, { min: 1e6 + at, max: 1e6 + at + 1 })),
          [1, 1],
        ),
      (x) => Math.floor(x) % 2 === 0,
    ],
    [
      "a mixture of vectors",
      (rng) => CompositeSampler.of(rng, [BoxSampler.of(rng, [narrow.min], [narrow.max])], [1]),
      isInside,
    ],
  ];
  for (const [name, create, holds] of rows) {
    it(`stays inside the support of ${name}, where plain rounding would not`, () => {
      const doubles = create(createRng(1)).fill(new Float64Array(20_000));
      assert(doubles.every(holds) && !Float32Array.from(doubles).every(holds));
      assert(create(createRng(1)).fill(new Float32Array(doubles.length)).every(holds));
    });
  }

  it("gets the largest float for a value beyond it", () => {
    for (
      const sampler of [
        D.pareto(createRng(1), { shape: 0.01 }),
        D.multivariateNormal(createRng(1), { covariance: [[1e80]] }),
      ]
    ) {
      assertEquals(Math.max(...sampler.fill(new Float32Array(100))), MAX_FLOAT);
    }
  });

  it("keeps a point that rounds outward inside the unit ball", () => {
    const x = 0.6 - 1e-9, y = 0.8, words = [x, y].map((u) => BigInt(Math.floor(u * 2 ** 63)));
    const rng = library.createProvider({ nextLong: () => words.shift()! });
    assert(Math.hypot(Math.fround(x), Math.fround(y)) > 1);
    assert(Math.hypot(...library.UnitBallSampler.of(rng, 2).sample(new Float32Array(2))) <= 1);
  });

  it("is refused, before any draw, if no float is in the support", () => {
    const rng = createRng(1), sampler = D.uniform(rng, { min: 1e9 + 1, max: 1e9 + 2 });
    assertThrows(() => sampler.fill(new Float32Array(1)), RangeError, "Float32Array is too narrow");
    assertEquals(rng.nextLong(), createRng(1).nextLong());
  });
});

describe("parameters that leave no spread", () => {
  const rows: [string[], object, number][] = [
    [["normal", "truncatedNormal"], { mean: 0.1, sd: 0 }, 0.1],
    [["truncatedNormal"], { mean: 5, sd: 0, max: 2 }, 2],
    [["logNormal"], { sigma: 0 }, 1],
    [["exponential"], { mean: 0 }, 0],
    [["rayleigh"], { scale: 0 }, 0],
    [["arcsine", "pert", "triangular", "truncatedNormal", "uniform"], { min: 0.1, max: 0.1 }, 0.1],
    [["cauchy", "gumbel", "laplace", "levy", "logistic", "raisedCosine"], {
      location: 0.1,
      scale: 0,
    }, 0.1],
    ...[1e-3, 1, 1.5].flatMap((x): Value => [
      [["frechet", "gamma", "inverseGamma", "pareto", "weibull"], { shape: x, scale: 0 }, 0],
      [["stable"], { alpha: x, beta: 1, location: 0.1, scale: 0 }, 0.1],
    ]),
  ];
  for (const [names, options, constant] of rows) {
    it(`give ${names.join(", ")} the constant, at ${JSON.stringify(options)}`, () => {
      for (const name of names) {
        const sampler = D[name](createRng(1), options);
        const values = [...sampler.samples(20), ...sampler.fill(new Float64Array(200))];
        assertEquals([...new Set(values)], [constant], name);
        assertEquals(sampler.fill(new Float32Array(1))[0], Math.fround(constant), name);
      }
    });
  }

  it("give a share of 0 for a concentration of 0, and leave the others as they were", () => {
    const draw = (
      alpha: number[],
    ) => [...D.dirichlet(createRng(1), { alpha }).fill(new Float64Array(100 * alpha.length))];
    for (const [a, b] of [[0.5, 2], [1e-9, 1e-8]]) {
      const shares = draw([a, 0, b]);
      assertEquals(shares.filter((_, i) => i % 3 !== 1), draw([a, b]));
      assertEquals(shares.filter((x, i) => i % 3 === 1 && x !== 0), []);
    }
    assertEquals(draw([0, 3]), Array(100).fill([0, 1]).flat());
    assertThrows(() => draw([0, 0]), RangeError, "the sum of alpha must be above 0");
  });
});
