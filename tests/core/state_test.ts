import { assert, assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { createRng, RandomProviderDefaultState, RandomSource } from "../../mod.ts";
import { create, fromHex } from "./sources.ts";
import stored from "./stored/version_1.json" with { type: "json" };

const restore = (rng, bytes) => rng.restoreState(new RandomProviderDefaultState(bytes));

/** The state of `source`, with its ints changed by `edit`. */
function edited(source, edit) {
  const bytes = create(source, 1).saveState().getState();
  edit(new Int32Array(bytes.buffer));
  return bytes;
}

/** Either `open` refuses clearly, or the generator that it returns is alive. */
function assertAliveOrRefused(open) {
  let rng;
  try {
    rng = open();
  } catch (error) {
    assert(error instanceof RangeError || error instanceof TypeError, `${error}`);
    assert(/seed|state|json|source|subcycle/.test(error.message), `${error}`);
    return false;
  }
  // A state that is mostly zeros takes a while to show its other bits, as MSWS's does.
  rng.fillInts(new Int32Array(70_000));
  assert(new Set(rng.fillInts(new Int32Array(1500))).size > 1, "the generator is dead");
  return true;
}

describe("saved state", () => {
  it("continues MT around its twist", () => {
    for (const draws of [0, 1, 623, 624, 625]) {
      const rng = RandomSource.MT.create(1), other = RandomSource.MT.create(2);
      for (let i = 0; i < draws; i++) rng.nextInt();
      other.restoreState(rng.saveState());
      assertEquals([...other.ints(700)], [...rng.ints(700)]);
    }
  });

  it("shares no bytes with the caller", () => {
    const bytes = createRng(1).saveState().getState(),
      state = new RandomProviderDefaultState(bytes);
    const rng = createRng(2);
    bytes.fill(7);
    state.getState().fill(7);
    rng.restoreState(state);
    assertEquals(rng.nextLong(), createRng(1).nextLong());
  });

  it("takes Java's signed bytes, and compares by its bytes", () => {
    const state = createRng(1).saveState();
    assertEquals(new RandomProviderDefaultState(new Int8Array(state.getState())), state);
    assertNotEquals(createRng(2).saveState(), state);
  });

  const { XO_SHI_RO_256_SS, MT, MT_64, WELL_19937_A, MWC_256, ISAAC, JDK } = RandomSource;
  const refusals = [
    [XO_SHI_RO_256_SS, new Uint8Array(47), "48 bytes long"],
    [XO_SHI_RO_256_SS, new Uint8Array(49), "48 bytes long"],
    [XO_SHI_RO_256_SS, edited(XO_SHI_RO_256_SS, (s) => s.fill(0, 0, 8)), "all zeros"],
    [XO_SHI_RO_256_SS, edited(XO_SHI_RO_256_SS, (s) => s.fill(0, 8, 10)), "spare bits"],
    [XO_SHI_RO_256_SS, edited(XO_SHI_RO_256_SS, (s) => s[11] = 1), "spare bits"],
    [MT, edited(MT, (s) => s[624] = 625), "index must be from 0 to 624: got 625"],
    [MT, edited(MT, (s) => s.fill(0, 0, 624)[0] = 5), "all zeros"],
    [MT_64, edited(MT_64, (s) => s[625] = 1), "index"],
    [MT_64, edited(MT_64, (s) => s.fill(0, 0, 624)[0] = 5), "all zeros"],
    [WELL_19937_A, edited(WELL_19937_A, (s) => s[624] = -1), "index"],
    [WELL_19937_A, edited(WELL_19937_A, (s) => s.fill(0, 0, 624)[623] = 5), "all zeros"],
    [MWC_256, edited(MWC_256, (s) => s.fill(-1, 0, 256)[256] = 809430659), "fixed point"],
    [ISAAC, edited(ISAAC, (s) => s[512] = 256), "index"],
    [JDK, edited(JDK, (s) => s[1] = 1 << 16), "48 bits"],
  ];
  for (const [i, [source, bytes, text]] of refusals.entries()) {
    it(`refuses bad state ${i} of ${source}, and stays as it was`, () => {
      const rng = create(source, 9), model = create(source, 9);
      assertEquals([rng.nextInt(), rng.nextBoolean()], [model.nextInt(), model.nextBoolean()]);
      assertThrows(() => restore(rng, bytes), RangeError, text);
      assertEquals(rng.saveState(), model.saveState());
    });
  }

  it("refuses what is not a state", () => {
    assertThrows(() => createRng(1).restoreState(new Uint8Array(48)), TypeError, "state");
    assertThrows(() => new RandomProviderDefaultState("00"), TypeError, "state");
  });

  it("accepts or clearly refuses any bytes", () => {
    const int = fc.oneof(fc.constantFrom(0, 1, -1), fc.nat(2000), fc.integer());
    // Indexes and spare bits lie at the end of a state.
    const edits = fc.array(fc.tuple(fc.nat(16), int), { maxLength: 4 });
    const outcomes = new Set();
    for (const [seed, source] of RandomSource.values().entries()) {
      fc.assert(
        fc.property(fc.option(int, { freq: 2 }), fc.nat(6), edits, (filler, kept, edits) => {
          const bytes = edited(source, (ints) => {
            if (filler !== null) ints.fill(filler, 0, ints.length - kept);
            for (const [fromEnd, value] of edits) ints[ints.length - 1 - fromEnd] = value;
          });
          const rng = create(source, 9), before = rng.saveState();
          const isAccepted = assertAliveOrRefused(() => (restore(rng, bytes), rng));
          if (!isAccepted) assertEquals(rng.saveState(), before);
          outcomes.add(isAccepted);
        }),
        { seed, numRuns: 40 },
      );
    }
    assertEquals(outcomes.size, 2);
  });
});

describe("generator JSON", () => {
  const json = createRng(1).toJSON();

  it("refuses another source's state, a newer format and damage", () => {
    const refuses = (change, type, text) =>
      assertThrows(() => RandomSource.fromJSON({ ...json, ...change }), type, text);
    refuses({ source: "MT" }, RangeError, "bytes long for MT");
    refuses({ source: "ARC4" }, RangeError, '"ARC4"');
    refuses({ version: 3 }, RangeError, "json.version must be at most 2");
    refuses({ version: undefined }, TypeError, "json.version");
    refuses({ state: "?" }, RangeError, "base64");
    refuses({ args: [1] }, TypeError, "no arguments");
    assertThrows(() => RandomSource.fromJSON(JSON.stringify(json)), TypeError, "parsed JSON");
  });

  it("accepts or clearly refuses anything", () => {
    const valid = create(RandomSource.TWO_CMRES_SELECT, 1).toJSON();
    const field = fc.constantFrom(...Object.keys(valid));
    const damaged = fc.tuple(field, fc.jsonValue()).map(([key, value]) => ({
      ...valid,
      [key]: value,
    }));
    fc.assert(
      fc.property(fc.oneof(fc.jsonValue(), damaged), (json) => {
        assertAliveOrRefused(() => RandomSource.fromJSON(json));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

// Users hold files like these, so the samples are never regenerated: a new format adds its own.
describe("what format 1 stored", () => {
  it("covers every source", () => {
    assertEquals(stored.map(({ json }) => json.source), RandomSource.values().map(String));
  });

  for (const { json, bytes, next } of stored) {
    it(`opens for ${json.source}`, () => {
      const draw = (rng) => [rng.nextInt(), rng.nextBoolean(), `${rng.nextLong()}`];
      assertEquals(draw(RandomSource.fromJSON(json)), next);
      // The reference cases hold Java's bytes for the others.
      if (bytes) {
        const rng = RandomSource.named(json.source).create();
        restore(rng, fromHex(bytes));
        assertEquals(draw(rng), next);
      }
    });
  }
});
