import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Silent unless it fails: `deno pack` warns of every module that has no public types. */
function run(command, ...args) {
  const { status, stderr, error } = spawnSync(command, args, { cwd: root, encoding: "utf8" });
  if (status !== 0) throw error ?? new Error(stderr);
}

/** Writes each published module to `folder` as JavaScript and declarations, much as JSR does. */
export function transpile(folder, node = process.execPath) {
  const tarball = `${folder}/package.tgz`;
  // Deno finds no configuration by itself under node_modules, where Bun builds a git dependency.
  const options = ["--config=deno.json", "--allow-dirty", "--no-source-maps"];
  run(node, "tools/deno.mjs", "pack", ...options, `--output=${tarball}`);
  run("tar", "-xzf", tarball, "-C", folder, "--strip-components=1");
  rmSync(tarball);
}
