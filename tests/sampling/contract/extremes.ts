/** The property that a factory, whatever its parameters, refuses clearly or samples soundly. */

import { assert, assertEquals, assertMatch } from "@std/assert";
import { it } from "@std/testing/bdd";
import fc from "fast-check";
import { createRng, type UniformRandomProvider } from "../../../mod.ts";
import { type AnySampler, draw, type Value } from "./case.ts";
import { startingWith, STUCK_STARTS } from "./sources.ts";

const MAGNITUDES = [
  ...[0, Number.MIN_VALUE, 1e-310, 1e-300, 1e-49, 1e-17, 1e-4],
  ...[0.5, 1 - 2 ** -53, 1, 1 + 2 ** -52, 2, 3, 40],
  ...[1e4, 2 ** 31 - 1, 2 ** 31, 2 ** 53, 1e155, 1e308, Number.MAX_VALUE],
];

/** Any number: mostly one that is positive and extreme, since most others are refused. */
export const extreme: fc.Arbitrary<number> = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(...MAGNITUDES) },
  { weight: 2, arbitrary: fc.constantFrom(...MAGNITUDES.map((x) => -x)) },
  { weight: 1, arbitrary: fc.constantFrom(NaN, Infinity, -Infinity) },
  { weight: 1, arbitrary: fc.double() },
);

export interface Factory {
  /** One arbitrary for each parameter, or how many `extreme` numbers there are. */
  readonly parameters: number | readonly fc.Arbitrary<unknown>[];
  create(rng: UniformRandomProvider, ...parameters: Value[]): AnySampler;
  /** The support, for these parameters. That numbers are finite is checked anyway. */
  holds?(value: Value, ...parameters: Value[]): boolean;
  /** How many sets of parameters to try. */
  readonly runs?: number;
  /** The most words that a sample may take, on average. */
  readonly wordsPerSample?: number;
}

const SAMPLES = 12;
const STARTS = [{ bits: 64, words: [] } as const, ...STUCK_STARTS];

export function itSurvivesExtremes(name: string, factory: Factory): void {
  const { parameters, runs = 300 } = factory;
  const arbitraries = typeof parameters === "number" ? Array(parameters).fill(extreme) : parameters;
  it(`${name} refuses extreme parameters, or samples promptly inside its support`, () => {
    let accepted = 0;
    const property = fc.property(fc.tuple(...arbitraries), (values) => {
      const sampler = createOrRefuse(factory, values);
      if (!sampler) return;
      accepted++;
      assertSamplesSoundly(factory, values, sampler);
      assertFillsFloats(factory, values, sampler);
    });
    fc.assert(property, { seed: 2026, numRuns: runs });
    assert(accepted > 0, "Every set of parameters was refused");
  });
}

function createOrRefuse({ create }: Factory, parameters: unknown[]): AnySampler | undefined {
  const rng = createRng(1);
  try {
    return create(rng, ...parameters);
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
    // The engine's own errors, such as a stack overflow, are of these types too.
    assertMatch(error.message, / must .*: /);
    assertEquals(rng.nextLong(), createRng(1).nextLong());
  }
}

function assertSamplesSoundly(factory: Factory, parameters: unknown[], sampler: AnySampler): void {
  const { holds = () => true, wordsPerSample = 500 } = factory;
  for (const start of STARTS) {
    const copy = sampler.withUniformRandomProvider(startingWith(start, SAMPLES * wordsPerSample));
    for (const value of draw(copy, SAMPLES)) {
      const isFinite = [value].flat().every((x) => typeof x !== "number" || Number.isFinite(x));
      if (isFinite && holds(value, ...parameters)) continue;
      throw new Error(`Drew ${value} from ${start.bits}-bit words that start [${start.words}]`);
    }
  }
}

/** A Float32Array is refused, or gets finite values inside the support, if that is not one point. */
function assertFillsFloats(factory: Factory, parameters: unknown[], sampler: AnySampler): void {
  const { holds = () => true } = factory,
    copy = () => sampler.withUniformRandomProvider(createRng(2));
  const doubles = draw(copy(), SAMPLES), width = sampler.dimension;
  if (!sampler.fill || typeof doubles[0] === "bigint") return;
  const floats = new Float32Array(SAMPLES * (width ?? 1));
  try {
    copy().fill!(floats);
  } catch (error) {
    return assertMatch((error as Error).message, /Float32Array is too narrow/);
  }
  const isPoint = new Set(doubles).size === 1 && Math.fround(doubles[0]) !== doubles[0];
  for (const x of floats) {
    // A vector's constraints, such as a sum of 1, hold only to within the rounding.
    const isInside = width !== undefined || isPoint || holds(x, ...parameters);
    assert(Number.isFinite(x) && isInside, `Filled a Float32Array with ${x}`);
  }
}
