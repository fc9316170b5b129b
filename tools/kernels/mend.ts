/** Two things that AssemblyScript cannot say, put into the text of a fill kernel afterwards. */

import binaryen from "assemblyscript/binaryen";

const HOT_VARIABLE = /global(\.[gs]et) \$\S+\/(cursor|stagedEnd|handedValue)\b/g;
const HOT_LOCALS = "(local $cursor i32) (local $stagedEnd i32) (local $handedValue f64)";
const MARKED_CONDITION = /call \$\S+\/isUsual\s+(i32\.eqz\s+)?(if\b|br_if\b)?/g;

export function mendKernel(wat: string): Uint8Array {
  const module = binaryen.parseText(hintBranches(localizeGlobals(wat)));
  const { BulkMemory, NontrappingFPToInt, SignExt, SIMD128 } = binaryen.Features;
  module.setFeatures(BulkMemory | NontrappingFPToInt | SignExt | SIMD128);
  module.runPasses(["remove-unused-module-elements"]);
  return module.emitBinary();
}

/** Engines keep a global in memory, where a local gets a register. */
function localizeGlobals(wat: string): string {
  return wat.split(/^(?= \(func )/m).map((text) => {
    if (!text.match(HOT_VARIABLE)) return text;
    const [, name] = text.match(/^ \(func (\S+)/)!;
    if (!wat.includes(`" (func ${name}))`)) {
      throw new Error(`A function that draws must take \`rng\` first, to be inlined: ${name}`);
    }
    return text.replace(HOT_VARIABLE, "local$1 $$$2").replace("\n", () => ` ${HOT_LOCALS}\n`);
  }).join("");
}

/**
 * Turns each call of `isUsual` into a branch hint, so that an engine which reads those saves its
 * registers only on the way to a rare call.
 */
function hintBranches(wat: string): string {
  return wat.replace(MARKED_CONDITION, (_, negation = "", branch) => {
    const hint = `(@metadata.code.branch_hint "\\0${negation ? 0 : 1}")`;
    return branch ? `${negation}${hint} ${branch}` : negation;
  });
}
