/**
 * Runs one script on every supported runtime. The script is JavaScript that imports
 * "@jumpstream/rng": the sources on Deno, and a fresh build in dist/ on Node and Bun.
 */

import { statSync } from "node:fs";
import { arch, platform } from "node:process";
import { fileURLToPath } from "node:url";
import { install } from "../../tools/install.mjs";
import { type Command, output, type RunOptions } from "../package/command.ts";
import { publishedFiles, ROOT } from "../package/published.ts";
import { findNode } from "./node.ts";

export const TOOLCHAIN = new URL("toolchain/", import.meta.url);
install(TOOLCHAIN);

/** The path of a file in one of the toolchain's packages. */
export function tool(path: string): string {
  return fileURLToPath(new URL(`node_modules/${path}`, TOOLCHAIN));
}

export const BUN = tool(`@oven/bun-${platform}-${arch.replace("arm64", "aarch64")}/bin/bun`);

// Inside node_modules, git and Deno's own commands pass over what is installed.
const PROGRAMS = new URL("node_modules/.programs/", TOOLCHAIN);
export const NODE_20 = findNode("20.20.2", PROGRAMS);
export const NODE = findNode("26.10.0", PROGRAMS);

/** The command that runs a script, by the runtime's name. */
export const RUNTIMES: Record<string, Command> = {
  "Deno": [Deno.execPath(), "run", "--allow-read"],
  "Node 20": [NODE_20],
  "current Node": [NODE],
  "Bun": [BUN, "--no-install"],
};

let built: Promise<unknown> | undefined;

/** Builds dist/, unless it is newer than all that goes into it. */
export function build(): Promise<unknown> {
  return built ??= isBuilt() ? Promise.resolve() : output([NODE, "tools/build.mjs"], { cwd: ROOT });
}

function isBuilt(): boolean {
  const changedAt = (path: string): number =>
    statSync(new URL(path, ROOT), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const tools = ["deno.json", "tools/build.mjs", "tools/transpile.mjs", "tools/bundler/join.mjs"];
  const builtAt = changedAt("dist/mod.d.ts");
  return [...publishedFiles(), ...tools].every((path) => changedAt(path) < builtAt);
}

/** The standard output of `script` on one of the `RUNTIMES`. Rejects if it fails or hangs. */
export async function runOn(
  runtime: string,
  script: URL,
  args: string[] = [],
  options?: RunOptions,
): Promise<string> {
  await build();
  return await output([...RUNTIMES[runtime], fileURLToPath(script), ...args], options);
}

/** Makes one JavaScript file of a test's module. It imports the library as `library`. */
export async function bundle(module: URL, file: string, library: string): Promise<void> {
  const script = fileURLToPath(new URL("bundle.mjs", TOOLCHAIN));
  Deno.writeTextFileSync(file, await output([NODE, script, fileURLToPath(module), library]));
}

/** Bundles each of a project's `modules` into `folder`, minified, as a file of the same name. */
export async function buildWith(
  bundler: "esbuild" | "Rollup" | "webpack",
  project: string,
  folder: string,
  ...modules: string[]
): Promise<void> {
  const script = fileURLToPath(new URL("build_with.mjs", TOOLCHAIN));
  await output([NODE, script, bundler, folder, ...modules], { cwd: project });
}
