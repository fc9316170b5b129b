/** Translates a Wasm module to JavaScript, with Binaryen's wasm2js. */

import binaryen from "assemblyscript/binaryen";
import type { Translation } from "../../no_wasm/run_translation.ts";
import { lowerForSpeed } from "./lower_for_speed.ts";
import { lowerSaturation } from "./lower_saturation.ts";
import { lowerSimd } from "./lower_simd.ts";
import { parse, print } from "./wat.ts";

const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt, SIMD128 } =
  binaryen.Features;
const FEATURES = BulkMemory | BulkMemoryOpt | MutableGlobals | SignExt;

/** The source of a module that exports the `instantiate` and `longs` of a `Translation`. */
export function translate(wasm: Uint8Array): string {
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  const original = binaryen.readBinary(wasm);
  original.setFeatures(FEATURES | NontrappingFPToInt | SIMD128);
  const longs = signaturesWithLongs(original);
  original.runPasses(["flatten"]);
  // A memory with no maximum would get code to grow it.
  const text = original.emitText().replace(/(\(memory \S+) (\d+)\)/, "$1 $2 $2)");
  original.dispose();

  const module = read(splitLongs(print(lowerForSpeed(lowerSaturation(lowerSimd(parse(text)))))));
  const script = module.emitAsmjs();
  module.dispose();

  // What follows the function makes one instance, on a memory of its own.
  const body = script.split(/^var (?:mem|ret)asmFunc/m)[0].replace(/^import .*\n/gm, "");
  return `export const longs = ${JSON.stringify(longs)};\n\n` +
    `export function instantiate(imports) {\n${body.trim()}\nreturn asmFunc(imports);\n}\n`;
}

function read(text: string): binaryen.Module {
  const module = binaryen.parseText(text);
  module.setFeatures(FEATURES);
  if (!module.validate()) throw new Error("The module is not valid once it has been lowered");
  return module;
}

/** wasm2js would split longs into ints by itself, but would not then fold shifts by constants. */
function splitLongs(text: string): string {
  const module = read(text);
  module.runPasses(["legalize-js-interface"]);
  module.optimize();
  module.runPasses(["remove-non-js-ops", "inlining-optimizing", "flatten", "i64-to-i32-lowering"]);
  module.optimize();
  // It runs that last pass again, which then needs its own name for this global.
  const split = module.emitText().replaceAll("i64toi32_i32$HIGH_BITS", "highBits");
  module.dispose();
  return split;
}

/** For each export that takes or gives a long, which of its result and parameters are longs. */
function signaturesWithLongs(module: binaryen.Module): Translation["longs"] {
  const signatures: Translation["longs"] = [];
  for (let i = 0; i < module.getNumExports(); i++) {
    const { kind, name, value } = binaryen.getExportInfo(module.getExportByIndex(i));
    if (kind !== binaryen.ExternalFunction) continue;
    const { params, results } = binaryen.getFunctionInfo(module.getFunction(value));
    const areLongs = [results, ...binaryen.expandType(params)].map((type) => type === binaryen.i64);
    if (areLongs.includes(true)) signatures.push({ name, areLongs });
  }
  return signatures;
}
