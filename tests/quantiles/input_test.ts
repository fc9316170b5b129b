import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createRng, quantiles } from "../../mod.ts";
import { copyOf, fromRecipe, inverseOf, inverseOfScores } from "../../sampling/quantiles/input.ts";
import { toScores, toUniforms } from "../../sampling/quantiles/scores.ts";
import { COUNTS, FAMILIES } from "./cases.ts";
import { INPUT_HASHES } from "./hashes.ts";
import { computeInputHashes } from "./input_hashes.ts";

const ERROR_IN_P = 1e-10;

const USUAL = [
  { distribution: "normal" },
  { distribution: "logNormal", mu: 1, sigma: 0.3 },
  { distribution: "pert", min: 8, mode: 10, max: 15 },
  { distribution: "beta", alpha: 0.5, beta: 5 },
  { distribution: "gamma", shape: 2, scale: 3 },
  { distribution: "triangular", min: 2, mode: 3, max: 9 },
];

/** `count` chances spread evenly, and a quarter as many spread over the octaves of both tails. */
function chancesFor(seed, count) {
  const rng = createRng(seed);
  const tails = [...rng.doubles(count / 8)].map((u) => 2 ** (-36 * u));
  return [...rng.doubles(count), ...tails, ...tails.map((tail) => 1 - tail), 0.5];
}

function through(transform, numbers) {
  const block = Float64Array.from(numbers);
  transform(block);
  return [...block];
}

/** Each value lies between the quantiles on either side of its chance, but for its own rounding. */
function assertWithinError(input, chances) {
  const quantile = fromRecipe(input);
  const byChance = through(inverseOf("input", input), chances);
  const byScore = through(inverseOfScores("input", input), chances.map(quantiles.normal()));
  chances.forEach((p, i) => {
    const low = quantile(Math.max(p - ERROR_IN_P, 0)), high = quantile(Math.min(p + ERROR_IN_P, 1));
    for (const x of [byChance[i], byScore[i]]) {
      const rounding = COUNTS.includes(input.distribution) ? 0 : 2 ** -49 * Math.abs(x) + 1e-322;
      const isWithin = Number.isFinite(x) && x >= low - rounding && x <= high + rounding;
      assert(isWithin, `${JSON.stringify(input)} at ${p}: ${x} is not from ${low} to ${high}`);
    }
  });
}

describe("an input", () => {
  for (const [name, cases] of Object.entries(FAMILIES)) {
    it(`of ${name} has an error in p below 1e-10`, () => {
      cases.forEach(([input], i) => assertWithinError(input, chancesFor(`${name} ${i}`, 16)));
    });
  }

  it("of a usual family has that error in every cell", () => {
    for (const input of USUAL) assertWithinError(input, chancesFor(1, 4000));
  });

  it("has that error at a kink, wherever that falls in its cell", () => {
    for (const mode of [0.25 + 1e-9, 0.25 + 1e-5, 0.25 - 3e-4, 0.3, 1e-3]) {
      const chances = Array.from({ length: 200 }, (_, i) => mode + (-0.9) ** i * 9e-4);
      assertWithinError({ distribution: "triangular", mode }, chances);
    }
  });

  it("has that error at an end where its quantile is a power of p, which a polynomial fits", () => {
    const chances = Array.from({ length: 60 }, (_, i) => 0.7 ** (i + 10));
    for (const power of [2, 3, 4, 8]) {
      assertWithinError({ distribution: "beta", alpha: 1 / power, beta: 1 }, chances);
    }
  });

  it("of counts has the very values of its quantile function", () => {
    const chances = [...chancesFor(2, 400), 0.25, 0.75];
    for (const [input] of COUNTS.map((name) => FAMILIES[name][1])) {
      assertEquals(through(inverseOf("input", input), chances), chances.map(fromRecipe(input)));
    }
  });

  it("keeps its values", () => assertEquals(computeInputHashes(), INPUT_HASHES));

  it("has the same values in any order of use", () => {
    const chances = chancesFor(3, 400);
    for (const input of [...USUAL, { distribution: "poisson", mean: 1e4 }]) {
      const backward = through(inverseOf("input", input), chances.toReversed());
      assertEquals(backward.reverse(), through(inverseOf("input", input), chances));
    }
  });

  it("is finite and inside its support at 0 and 1", () => {
    for (const [[input]] of Object.values(FAMILIES)) {
      const quantile = fromRecipe(input), [low, high] = through(inverseOf("input", input), [0, 1]);
      assert(Number.isFinite(low) && low >= quantile(0) && low <= quantile(1e-15));
      assert(Number.isFinite(high) && high <= quantile(1) && high >= quantile(1 - 1e-15));
    }
  });

  it("with no spread is its constant", () => {
    const constant = inverseOf("input", { distribution: "pert", min: 0.1, max: 0.1 });
    assertEquals(new Set(through(constant, [0, 1, ...chancesFor(4, 80)])), new Set([0.1]));
  });

  it("is copied as data that JSON keeps", () => {
    const window = { distribution: "truncatedNormal", sd: undefined, min: 0, max: Infinity };
    assertEquals(copyOf("input", window), {
      distribution: "truncatedNormal",
      mean: 0,
      sd: 1,
      min: 0,
    });
    const pick = { distribution: "categorical", weights: Float32Array.of(1, 2) };
    assertEquals(copyOf("input", pick), { distribution: "categorical", weights: [1, 2] });
  });

  it("is named when it is refused", () => {
    for (
      const [input, type, text] of [
        [5, TypeError, "inputs.a must be an object"],
        [{}, TypeError, "inputs.a: distribution must be a string"],
        [{ distribution: "lognormal" }, RangeError, "inputs.a: distribution must name"],
        [{ distribution: "toString" }, RangeError, 'got "toString"'],
        [{ distribution: "dirichlet" }, RangeError, "a distribution of one number"],
        [{ distribution: "stable", alpha: 1 }, RangeError, "inputs.a: stable has no quantile"],
        [{ distribution: "normal", sd: -1 }, RangeError, "inputs.a: sd must be"],
        [{ distribution: "normal", sigma: 1 }, TypeError, 'inputs.a: normal has no option "sigma"'],
      ]
    ) assertThrows(() => inverseOf("inputs.a", input), type, text);
  });
});

describe("normal scores", () => {
  it("are the normal's quantiles, and turn back into their chances", () => {
    const chances = chancesFor(5, 2000), scores = through(toScores, chances);
    const exact = chances.map(quantiles.normal());
    scores.forEach((z, i) => assertAlmostEquals(z, exact[i], 1e-8));
    through(toUniforms, scores).forEach((p, i) => assertAlmostEquals(p, chances[i], 1e-12));
  });

  it("give a chance however far out they are", () => {
    const [low, high] = through(toUniforms, [-50, 50]);
    assert(low >= 0 && low < 1e-16 && high <= 1 && high > 1 - 2e-16);
  });
});
