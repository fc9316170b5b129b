import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createProvider, createRng, RandomSource } from "../../mod.ts";
import { create, fromHex, toHex } from "./sources.ts";

// The hash, written a second time from docs/stability.md alone.

const u64 = (x) => BigInt.asUintN(64, x);
const rotl = (x, n) => u64(x << n) | (x >> (64n - n));

function* sipHashWords(message) {
  let v0 = 0x736f6d6570736575n, v1 = 0x646f72616e646f6dn ^ 0xeen;
  let v2 = 0x6c7967656e657261n, v3 = 0x7465646279746573n;
  function round() {
    v0 = u64(v0 + v1), v1 = rotl(v1, 13n) ^ v0, v0 = rotl(v0, 32n);
    v2 = u64(v2 + v3), v3 = rotl(v3, 16n) ^ v2;
    v0 = u64(v0 + v3), v3 = rotl(v3, 21n) ^ v0;
    v2 = u64(v2 + v1), v1 = rotl(v1, 17n) ^ v2, v2 = rotl(v2, 32n);
  }
  for (const word of [...new BigUint64Array(message.buffer), u64(BigInt(message.length) << 56n)]) {
    v3 ^= word, round(), v0 ^= word;
  }
  for (v2 ^= 0xeen;; v1 ^= 0xddn) {
    round(), round(), round();
    yield v0 ^ v1 ^ v2 ^ v3;
  }
}

function fieldsOf(key) {
  if (typeof key === "number") return [Int32Array.of(1, 0), Float64Array.of(key)];
  const units = Uint16Array.from(String(key).split(""), (unit) => unit.charCodeAt(0));
  return [Int32Array.of(typeof key === "string" ? 2 : 3, units.length), units];
}

function messageOf(rng, keys) {
  const fields = [rng.saveState().getState(), ...keys.flatMap(fieldsOf)];
  const padded = ({ buffer }) => [...new Uint8Array(buffer), ...Array(-buffer.byteLength & 7)];
  return Uint8Array.from(fields.flatMap(padded));
}

function documentedFork(source, rng, keys) {
  const words = sipHashWords(messageOf(rng, keys));
  return create(source, source.createSeed(createProvider({ nextLong: () => words.next().value })));
}

const first = (...keys) => createRng(42).fork(...keys).nextLong();

describe("fork", () => {
  it("gives the documented example, whose first 16 bytes are OpenSSL's SipHash-1-3", () => {
    const rng = createRng(42), child = rng.fork("cell", 3, 4);
    const message = "956eeb2f2632d7bd03f166b233e3ef28529f0f135767524794e34a0effe11c58" +
      "0100000000000000ffffffffffffffff0200000004000000630065006c006c00" +
      "0100000000000000000000000000084001000000000000000000000000001040";
    assertEquals(messageOf(rng, ["cell", 3, 4]), fromHex(message));
    assertEquals(
      toHex(child.saveState().getState().subarray(0, 32)),
      "20c18216be0d1f505ed21f541b5a7167" + "4040ebb48c2d391266b3c6669e6a50cf",
    );
    assertEquals(child.nextLong(), 9105630251581602012n);
  });

  for (const source of RandomSource.values()) {
    it(`of ${source} follows the documented hash, and leaves the parent where it was`, () => {
      const rng = create(source, 7), twin = create(source, 7);
      for (
        const keys of [[0], ["né\ud800", -1.5, 2n ** 64n + 1n, ""], ["long".repeat(1500), 1], [
          "x".repeat(4068),
        ]]
      ) {
        const expected = documentedFork(source, twin, keys).toJSON();
        assertEquals([rng.fork(...keys).toJSON(), rng.fork(...keys).toJSON()], [
          expected,
          expected,
        ]);
        assertEquals([...rng.ints(21), rng.nextBoolean()], [...twin.ints(21), twin.nextBoolean()]);
      }
    });
  }

  it("tells keys apart by type and by where they end", () => {
    const keys = [[1], ["1"], [1, 0], [0, 1], [""], ["", ""], ["ab", "c"], ["a", "bc"], ["abc"]];
    keys.push(["a"], ["a\0"], ["\ud800"], ["\ud801"], [2 ** 53], [2n ** 53n + 1n], [10n ** 400n]);
    keys.push([`${2n ** 53n + 1n}`], [1.5], [-1]);
    assertEquals(new Set(keys.map((each) => first(...each))).size, keys.length);
    assertNotEquals(createRng(42).fork(1).fork(2).nextLong(), first(1, 2));
  });

  it("takes equal numbers as one key", () => {
    assertEquals([first(1n), first(-0), first(2n ** 80n)], [first(1), first(0), first(2 ** 80)]);
  });

  it("gives each cell of a map its own first value", () => {
    const world = createRng(42);
    const cells = Array.from({ length: 10_000 }, (_, i) => world.fork(i % 100, (i / 100) | 0));
    assertEquals(new Set(cells.map((cell) => cell.nextDouble())).size, 10_000);
  });

  it("differs after any draw", () => {
    const rng = createRng(42), seen = new Set([first("x")]);
    for (const draw of ["nextBoolean", "nextBoolean", "nextInt", "nextInt", "nextLong"]) {
      rng[draw]();
      seen.add(rng.fork("x").nextLong());
    }
    assertEquals(seen.size, 6);
  });

  it("refuses bad keys, and is none the worse", () => {
    const rng = createRng(42);
    assertThrows(() => rng.fork(), TypeError, "needs a key");
    assertThrows(() => rng.fork("a", NaN), RangeError, "keys[1] must be finite");
    assertThrows(() => rng.fork(Infinity), RangeError, "keys[0]");
    assertThrows(() => rng.fork([1, 2]), TypeError, "fork(...keys)");
    for (const key of [undefined, null, true, {}, Symbol()]) {
      assertThrows(() => rng.fork(key), TypeError, "a string, a number or a bigint");
    }
    assertEquals(rng.fork(1).nextLong(), first(1));
  });
});
