import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { utf8 } from "../../core/utf8.ts";

describe("utf8", () => {
  it("equals TextEncoder at the edges of each length, and on lone surrogates", () => {
    const edges = [0, 0x7f, 0x80, 0x7ff, 0x800, 0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff, 0xe000];
    const codes = [...edges, 0xffff, 0x10000, 0x1f3b2, 0x10ffff];
    const pairs = codes.flatMap((a) => codes.map((b) => String.fromCodePoint(a, b)));
    for (const text of ["", ...pairs]) assertEquals(utf8(text), new TextEncoder().encode(text));
  });
});
