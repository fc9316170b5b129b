/**
 * Translates each embedded Wasm module to JavaScript, in no_wasm/translated, for the no-wasm
 * entry. With `--check`, fails if that folder is not what the modules give.
 */

import { rmSync } from "node:fs";
import { fromBase64 } from "../core/base64.ts";
import * as embedded from "../core/kernels/embedded.ts";
import { fingerprint } from "../no_wasm/run_translation.ts";
import { translate } from "./translate/translate.ts";

const FOLDER = new URL("../no_wasm/translated/", import.meta.url);
const HEADER = "// Generated from the embedded Wasm by `npm run build:wasm`. Do not edit.\n";

const modules = Object.entries(embedded)
  .filter(([name]) => name.endsWith("_WASM"))
  .map(([name, base64]) => ({ name: name.replace(/_WASM$/, "").toLowerCase(), base64 }));

const files = new Map<string, string>();
for (const { name, base64 } of modules) {
  const key = `export const fingerprint = ${fingerprint(base64)};\n`;
  files.set(`${name}.js`, `${HEADER}\n${key}\n${translate(fromBase64(base64))}`);
}
files.set(
  "mod.ts",
  `${HEADER}\nimport type { Translation } from "../run_translation.ts";\n` +
    modules.map(({ name }) => `import * as ${name}_js from "./${name}.js";\n`).join("") +
    "\nexport const TRANSLATIONS: readonly Translation[] = [\n" +
    modules.map(({ name }) => `  ${name}_js,\n`).join("") + "];\n",
);

if (Deno.args.includes("--check")) {
  const present = [...Deno.readDirSync(FOLDER)];
  const isCurrent = ({ name }: Deno.DirEntry): boolean =>
    files.get(name) === Deno.readTextFileSync(new URL(name, FOLDER));
  if (present.length !== files.size || !present.every(isCurrent)) {
    console.error("no_wasm/translated differs from the Wasm: run `npm run build:wasm`");
    Deno.exit(1);
  }
} else {
  rmSync(FOLDER, { recursive: true, force: true });
  Deno.mkdirSync(FOLDER);
  for (const [name, text] of files) Deno.writeTextFileSync(new URL(name, FOLDER), text);
}
