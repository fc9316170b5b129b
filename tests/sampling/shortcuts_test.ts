// The quick forms that must never change a value, each against the slow form that it stands for.

import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { OUTPUT, WORDS } from "../../core/kernels/layout.ts";
import { mathKernel } from "../../core/kernels/math.ts";
import { scratch } from "../../core/kernels/scratch.ts";
import { exp, log } from "../../core/math.ts";
import { createRng, distributions } from "../../mod.ts";
import { Bell } from "../../sampling/methods/bell.ts";
import { HypergeometricMethod } from "../../sampling/methods/hypergeometric_method.ts";
import { poissonProbability } from "../../sampling/methods/probability.ts";
import { startingWith } from "./contract/sources.ts";

describe("exp and log of a batch", () => {
  const SPECIAL = [0, -0, 1, -1, 1e-17, -1e-17, 0.9375, 1.0647, 512, -512, 709.9, -745, 5e-324];

  for (const [scalar, name] of [[exp, "expOfBatch"], [log, "logOfBatch"]] as const) {
    it(`${name} has the bits of the scalar function`, () => {
      const rng = createRng(name);
      for (const exponents of [2, 10, 1023].flatMap((x) => Array(20).fill(x))) {
        const draw = () => rng.nextDouble(-0.2, 1) * 2 ** rng.nextInt(-exponents, exponents);
        const points = [...SPECIAL, Infinity, -Infinity, NaN].flatMap((x) => [x, draw()]);
        while (points.length < 1023) points.push(draw());
        new Float64Array(scratch, OUTPUT).set(points);
        mathKernel()[name](points.length);
        assertEquals([...new Float64Array(scratch, WORDS, points.length)], points.map(scalar));
      }
    });
  }
});

describe("the bell", () => {
  const cells = [
    [10, Infinity, Infinity, Infinity],
    [10.5, Infinity, 10.5, Infinity],
    [37.2, Infinity, 400.8, Infinity],
    [256, 256, 256, 256],
    [300.25, 9000.25, 700.75, 3000.75],
    [1e12 + 0.5, Infinity, 3e12 + 0.5, Infinity],
  ];
  for (const [mean, rising, ...falling] of cells) {
    it(`never contradicts the exact test, and settles most, at a mean of ${mean}`, () => {
      const cell = (mu: number, e: number) => mu < Infinity ? poissonProbability(mu + e, e) : 1;
      const weight = (e: number) =>
        cell(mean, e) * cell(rising, e) * cell(falling[0], -e) * cell(falling[1], -e);
      const bell = new Bell(), sd = Math.sqrt(mean), toMode = Math.floor(mean) - mean;
      bell.set(mean, rising, falling[0], falling[1], toMode);
      for (let z = -8; z <= 8; z += 0.125) {
        const excess = toMode + Math.round(z * sd), ratio = weight(excess) / weight(toMode);
        if (Math.abs(excess) > mean) continue;
        assert(bell.compare(ratio * (1 - 1e-12), excess) >= 0, `${z}`);
        assert(bell.compare(ratio * (1 + 1e-12), excess) <= 0, `${z}`);
        if (Math.abs(z) <= 1) assert(bell.compare(0.9 * ratio, excess) > 0, `${z}`);
      }
    });
  }
});

describe("the rough start of a hypergeometric search", () => {
  for (const [good, bad, draws] of [[1, 1, 1], [13, 39, 5], [400, 600, 200], [3000, 9e7, 4e6]]) {
    const method = () => new HypergeometricMethod(256).set(good, bad, draws);

    it(`is well within its slack, for ${[good, bad, draws]}`, () => {
      const inversion = method().inversion();
      inversion.search(0, null);
      assertAlmostEquals(method().roughStart() / inversion.lastSum, 1, (good + bad) * 1e-12);
    });

    it(`leaves a deviate on an edge to the exact search, for ${[good, bad, draws]}`, () => {
      const inversion = method().inversion();
      inversion.search(0.3, null);
      const edge = BigInt(Math.floor(inversion.lastSum * 2 ** 53));
      for (const step of [-1n, 0n, 1n]) {
        const source = () => startingWith({ bits: 64, words: [(edge + step) << 11n] });
        const exact = distributions.hypergeometric(source(), { good, bad, draws }).sample();
        assertEquals(method().draw(source() as never), exact);
      }
    });
  }
});
