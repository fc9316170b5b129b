// Builds dist/, the npm package. docs/publishing.md says what each file is for.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { install } from "./install.mjs";
import { transpile } from "./transpile.mjs";

install(new URL("bundler/", import.meta.url));
const { writeDeclarations, writeScripts } = await import("./bundler/join.mjs");

const dist = fileURLToPath(new URL("../dist", import.meta.url));
// Rollup knows a module by its real path.
const modules = mkdtempSync(join(realpathSync(tmpdir()), "jumpstream-"));
try {
  transpile(modules);
  rmSync(dist, { recursive: true, force: true });
  await writeScripts(modules, dist);
  await writeDeclarations(modules, dist);
} finally {
  rmSync(modules, { recursive: true });
}
