// Prints each top-level statement that esbuild, the strictest bundler, keeps when nothing uses it.
// Usage: node side_effects.mjs FOLDER MODULE...
import { readFileSync } from "node:fs";
import process from "node:process";
import { transform } from "esbuild";
import { parseAst } from "rollup/parseAst";

function namesIn(statement) {
  const parts = statement.specifiers ?? statement.declarations ?? [statement];
  return parts.flatMap((part) => (part.local ?? part.id)?.name ?? []);
}

/** Such a constant is kept too, but it does nothing, holds nothing else, and takes a few bytes. */
function isArithmetic(code) {
  return /^const[^{[]*$/.test(code) && !/\bnew\b|\w\(/.test(code.replace(/Math\.\w+/g, ""));
}

const [folder, ...modules] = process.argv.slice(2);
for (const module of modules) {
  const source = readFileSync(`${folder}/${module}`, "utf8");
  const statements = parseAst(source).body
    .map((node) => node.declaration ?? node)
    .filter(({ type }) => !type.startsWith("Export"));
  for (const statement of statements) {
    if (/^(Import|Function)Declaration$/.test(statement.type)) continue;
    const others = statements.filter((other) => other !== statement).flatMap(namesIn);
    const text = source.slice(statement.start, statement.end);
    const { code } = await transform(`import { ${others} } from "";\n${text}`, {
      treeShaking: true,
      minifyWhitespace: true,
      minifySyntax: true,
      format: "esm",
    });
    const kept = code.replace(/^import.*?"";/, "").trim();
    if (kept && !isArithmetic(kept)) {
      console.log(`${module}: ${text.split("\n")[0]}`);
    }
  }
}
