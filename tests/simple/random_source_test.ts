import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fileURLToPath } from "node:url";
import { createRng, RandomSource } from "../../mod.ts";
import reference from "../reference/generators.json" with { type: "json" };

const JAVA_NAMES = [...new Set(reference.cases.map(({ source }) => source))];

describe("RandomSource", () => {
  it("lists Java's sources first, in Java's order", () => {
    assertEquals(RandomSource.values().slice(0, JAVA_NAMES.length).map(String), JAVA_NAMES);
  });

  it("has each source as a field, and by its name in any letter case", () => {
    for (const source of RandomSource.values()) {
      assertStrictEquals(RandomSource[source.name], source);
      assertStrictEquals(RandomSource.named(source.name.toLowerCase()), source);
    }
    assertThrows(() => RandomSource.named("values"), RangeError, '"values"');
  });

  it("has the capabilities that Java's have", () => {
    const scripts = {
      isJumpable: "jump",
      isLongJumpable: "longJump",
      isArbitrarilyJumpable: "jumpBy",
      isSplittable: "split",
    };
    for (const source of JAVA_NAMES.map((name) => RandomSource.named(name))) {
      for (const [method, script] of Object.entries(scripts)) {
        const inJava = reference.cases.some((c) => c.source === source.name && c.script === script);
        assertEquals(source[method](), inJava, `${source}.${method}`);
      }
    }
  });

  it("creates the default generator in three ways", () => {
    const source = RandomSource.XO_SHI_RO_256_PP;
    assertEquals(source.create(7).toJSON(), createRng(7).toJSON());
    assertEquals(RandomSource.create(source, 7).toJSON(), createRng(7).toJSON());
    assertThrows(() => RandomSource.create("MT", 7), TypeError, "source");
  });

  it("checks the arguments after the seed", () => {
    const select = RandomSource.TWO_CMRES_SELECT;
    assertThrows(() => RandomSource.MT.create(1, 2), TypeError, "no arguments");
    assertThrows(() => select.create(1), TypeError, "2 arguments");
    assertThrows(() => select.create(1, 4, 4), RangeError, "must differ");
    assertThrows(() => select.create(1, 0, 14), RangeError, "got 14");
  });

  it("knows a native seed", () => {
    const seeds = [1, 2 ** 40, 1n, [1], [1n], Uint8Array.of(1), "1", null, 1.5];
    const natives = (source) => seeds.filter((seed) => source.isNativeSeed(seed));
    assertEquals(natives(RandomSource.TWO_CMRES), [1]);
    assertEquals(natives(RandomSource.JDK), [2 ** 40, 1n]);
    assertEquals(natives(RandomSource.MT), [[1]]);
    assertEquals(natives(RandomSource.PCG_XSH_RR_32), [[1n]]);
  });

  it("carries capabilities in its types", async () => {
    const fixture = fileURLToPath(new URL("capability_types.ts", import.meta.url));
    const { success, stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["check", "--no-config", fixture],
      env: { DENO_NO_PACKAGE_JSON: "1" },
    }).output();
    assert(success, new TextDecoder().decode(stderr));
  });
});
