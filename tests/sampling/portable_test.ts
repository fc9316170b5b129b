// Each engine rounds Math.log, `**` and their kin in its own way, so the library must not use them.

import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

const ROOT = new URL("../../", import.meta.url);
const FOLDERS = ["core/", "simple/", "sampling/", "workers/"];
/** AssemblyScript, whose `Math` is compiled into the Wasm. */
const EXEMPT = "core/kernels/assembly/";

const EXACT = new Set([
  ..."abs ceil clz32 floor fround imul max min round sign sqrt trunc".split(" "),
  ..."E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2".split(" "),
]);

function isExactUseOfMath({ parent }): boolean {
  if (parent.type === "TSTypeReference") return true;
  return parent.type === "MemberExpression" && !parent.computed && EXACT.has(parent.property.name);
}

function isLiteral(node): boolean {
  return node.type === "Literal" || (node.type === "UnaryExpression" && isLiteral(node.argument));
}

const plugin: Deno.lint.Plugin = {
  name: "portable",
  rules: {
    "exact-math": {
      create(context) {
        const report = (node) =>
          context.report({ node, message: context.sourceCode.getText(node) });
        return {
          // Any other mention counts, since an alias of Math would hide what is taken from it.
          Identifier(node) {
            if (node.name === "Math" && !isExactUseOfMath(node)) report(node.parent);
          },
          BinaryExpression(node) {
            if (node.operator === "**" && !(isLiteral(node.left) && isLiteral(node.right))) {
              report(node);
            }
          },
          AssignmentExpression(node) {
            if (node.operator === "**=") report(node);
          },
        };
      },
    },
  },
};

function offendersIn(source: string): string[] {
  return Deno.lint.runPlugin(plugin, "source.ts", source).map(({ message }) => message);
}

function filesUnder(folder: string): string[] {
  if (folder === EXEMPT) return [];
  return [...Deno.readDirSync(new URL(folder, ROOT))].flatMap(({ name, isDirectory }) =>
    isDirectory ? filesUnder(`${folder}${name}/`) : /\.m?[jt]s$/.test(name) ? [folder + name] : []
  );
}

describe("the check for engine-dependent math", () => {
  it("finds none in the library", () => {
    const files = FOLDERS.flatMap(filesUnder);
    assert(files.includes("sampling/commons/continuous/gamma.ts"));
    const offenders = files.flatMap((file) =>
      offendersIn(Deno.readTextFileSync(new URL(file, ROOT))).map((text) => `${file}: ${text}`)
    );
    assertEquals(offenders, []);
  });

  it("catches every way to reach it", () => {
    for (
      const source of [
        "Math.log(x)",
        "xs.map(Math.exp)",
        "Math?.hypot(x, y)",
        "Math.random()",
        'Math["pow"](x, y)',
        "Math[sqrt](x)",
        "const { cos } = Math",
        "const M = Math",
        "globalThis.Math.sin(x)",
        "`${Math.tan(x)}`",
        "x ** 2",
        "2 ** -n",
        "x **= 2",
      ]
    ) assertEquals(offendersIn(source).length, 1, source);
  });

  it("lets exact operations, types, comments and strings pass", () => {
    const source = `/** Math.log(x) ** y */
      let wasm: Pick<Math, "log">, text = "Math.exp(x ** y)";
      Math.sqrt(Math.PI * 2 ** -53) + Math.imul(x, 2 ** 31);`;
    assertEquals(offendersIn(source), []);
  });
});
