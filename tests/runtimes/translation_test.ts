import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import binaryen from "assemblyscript/binaryen";
import { pathToFileURL } from "node:url";
import { fromBase64 } from "../../core/base64.ts";
import { MATH_WASM } from "../../core/kernels/embedded.ts";
import { SCRATCH_PAGES } from "../../core/kernels/layout.ts";
import { createRng } from "../../mod.ts";
import { runTranslation } from "../../no_wasm/run_translation.ts";
import * as math from "../../no_wasm/translated/math.js";
import { translate } from "../../tools/translate/translate.ts";
import { temporaryFolder } from "../package/project.ts";

const instantiate = (wasm, imports?) =>
  new WebAssembly.Instance(new WebAssembly.Module(wasm), imports).exports;

const EDGES = [
  0,
  5e-324,
  0.5,
  1,
  1.5,
  2.5,
  709.78,
  745.13,
  2 ** 31,
  2 ** 32,
  2 ** 63,
  2 ** 64,
  1e308,
].concat(Infinity).flatMap((x) => [x, -x]);

describe("The translated math", () => {
  it("has the bits of the Wasm, at the edges and over every size of argument", () => {
    const size = { initial: SCRATCH_PAGES, maximum: SCRATCH_PAGES };
    const imports = () => ({ env: { memory: new WebAssembly.Memory(size) } });
    const wasm = instantiate(fromBase64(MATH_WASM), imports());
    const script = runTranslation(math, imports());
    const rng = createRng(1),
      anyDoubles = new Float64Array(rng.fillInts(new Int32Array(4e4)).buffer);
    const xs = [...anyDoubles, ...rng.doubles(2e4, -800, 800), ...rng.doubles(2e4, -2, 2)];
    const pairs = [
      ...xs.map((x) => [x, rng.nextDouble(-4, 4)]),
      ...[NaN, ...EDGES].flatMap((x, _, all) => all.map((y) => [x, y])),
    ];
    for (const name of Object.keys(wasm).filter((name) => !name.endsWith("OfBatch"))) {
      const differs = ([x, y]) => !Object.is(script[name](x, y), wasm[name](x, y));
      assertEquals(pairs.find(differs), undefined, name);
    }
  });
});

const A = "(v128.load (i32.const 0))", B = "(v128.load offset=16 (i32.const 0))";
const AT = "(i32.const 24)";
const each = (shapes, names, operands) =>
  shapes.split(" ").flatMap((shape) =>
    names.split(" ").map((name) => `(${shape}.${name} ${operands})`)
  );
const widen = (scalars) => scalars.map((scalar) => `(i32x4.splat ${scalar})`);

const VECTORS = [
  ...each("f64x2 f32x4", "add sub mul div min max pmin pmax eq ne lt le gt ge", `${A} ${B}`),
  ...each("f64x2 f32x4", "abs neg sqrt ceil floor trunc nearest", A),
  ...each("i64x2 i32x4", "add sub mul eq ne lt_s le_s gt_s ge_s", `${A} ${B}`),
  ...each("i64x2 i32x4", "abs neg", A),
  ...each("i64x2 i32x4", "shl shr_s shr_u", `${A} (i32.load ${AT})`),
  ...each("v128", "and or xor andnot", `${A} ${B}`),
  ...each("v128", "load32_splat load64_splat load32_zero load64_zero", AT),
  ...each("v128", "load32_lane load64_lane", `1 ${AT} ${A}`),
  ...each("f32x4", "convert_i32x4_s convert_i32x4_u", A),
  ...each("f64x2", "convert_low_i32x4_s convert_low_i32x4_u", A),
  ...each("i64x2", "extend_low_i32x4_s extend_high_i32x4_u", A),
  ...each("i32x4", "trunc_sat_f32x4_s trunc_sat_f64x2_s_zero trunc_sat_f64x2_u_zero", A),
  ...widen([...each("i64x2 i32x4", "all_true bitmask", A), `(v128.any_true ${A})`]),
  ...["s", "u"].map((sign) => `(i64x2.splat (i64.trunc_sat_f64_${sign} (f64.load ${AT})))`),
  `(v128.bitselect ${A} (v128.not ${B}) (v128.const i32x4 1 -2 0x80000000 0xffff))`,
  `(f64x2.replace_lane 0 ${A} (f64x2.extract_lane 1 ${B}))`,
  `(i8x16.shuffle 4 5 6 7 16 17 18 19 28 29 30 31 0 1 2 3 ${A} ${B})`,
  `(select ${A} ${B} (i32.load ${AT}))`,
  `(block (result v128) (v128.store64_lane 1 ${AT} ${A}) ${B})`,
  `(call $less ${A} ${B})`,
];

/** A module whose export `i` stores the vector `expressions[i]` at address 32. */
function moduleOf(expressions) {
  const module = binaryen.parseText(`(module (import "env" "memory" (memory 1))
    (global $one (mut v128) (v128.const i32x4 1 2 3 0xffffffff))
    (func $less (param v128 v128) (result v128)
      (i32x4.sub (v128.xor (local.get 0) (global.get $one)) (local.get 1)))
    ${
    expressions.map((x, i) => `(func (export "f${i}") (v128.store (i32.const 32) ${x}))`).join("")
  })`);
  return module.emitBinary();
}

describe("SIMD, translated", () => {
  it("gives what each instruction gives in Wasm", async () => {
    const bytes = moduleOf(VECTORS), file = `${temporaryFolder()}/simd.js`;
    Deno.writeTextFileSync(file, translate(bytes));
    const env = { memory: new WebAssembly.Memory({ initial: 1 }) }, { buffer } = env.memory;
    const kernels = [runTranslation(await import(`${pathToFileURL(file)}`), { env })];
    kernels.push(instantiate(bytes, { env }));
    const rng = createRng(2), edge = () => EDGES[rng.nextInt(EDGES.length)];
    VECTORS.forEach((expression, i) => {
      // Reals are compared as such, since the bits of a NaN are not fixed.
      const Lanes = { "(f64": Float64Array, "(f32": Float32Array }[expression.slice(0, 4)];
      for (let round = 0; round < 200; round++) {
        const Input = /f32/.test(expression) ? Float32Array : Float64Array;
        const input = round % 2 ? rng.fillInts(new Int32Array(8)) : new Int32Array(
          Input.from({ length: 32 / Input.BYTES_PER_ELEMENT }, edge).buffer,
        );
        const [actual, expected] = kernels.map((kernel) => {
          new Int32Array(buffer).set(input);
          kernel[`f${i}`]();
          return [...new (Lanes ?? Int32Array)(buffer.slice(32, 48))];
        });
        assertEquals(actual, expected, `${expression} of ${input}`);
      }
    });
  });

  it("names an instruction that it cannot lower", () => {
    assertThrows(() => translate(moduleOf([`(i8x16.popcnt ${A})`])), Error, "i8x16.popcnt");
  });
});
