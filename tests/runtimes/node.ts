/** Finds or installs the versions of Node that the package is tested on. */

import { execFileSync, spawnSync } from "node:child_process";
import { env } from "node:process";
import { fileURLToPath } from "node:url";

const majorOf = (version: string): number => parseInt(version);

/** The full path of `program`, if it starts and is a Node of this major version. */
function pathIfNode(program: string, major: number): string | undefined {
  const script = "JSON.stringify([process.versions.node, process.execPath])";
  const { status, stdout } = spawnSync(program, ["--print", script], { encoding: "utf8" });
  if (status !== 0) return undefined;
  const [version, path] = JSON.parse(stdout);
  return majorOf(version) === major ? path : undefined;
}

function requireNode(program: string, major: number): string {
  const path = pathIfNode(program, major);
  if (!path) throw new Error(`${program} does not start, or is not Node ${major}.`);
  return path;
}

function installFromCondaForge(version: string, prefix: string): void {
  const create = ["create", "--quiet", "--yes", "--prefix", prefix];
  const from = ["--override-channels", "--channel", "conda-forge"];
  execFileSync("micromamba", [...create, ...from, `nodejs=${version}`]);
}

/**
 * The path of a Node with the major version of `version`: the one that a variable such as `NODE_20`
 * names, or else the one on `PATH`, or else conda-forge's build, which is installed in `folder`.
 */
export function findNode(version: string, folder: URL): string {
  const major = majorOf(version), variable = `NODE_${major}`;
  const named = env[variable];
  if (named) return requireNode(named, major);

  const prefix = fileURLToPath(new URL(`node-${version}`, folder)), ours = `${prefix}/bin/node`;
  const found = pathIfNode("node", major) ?? pathIfNode(ours, major);
  if (found) return found;
  if (spawnSync("micromamba", ["--version"]).status !== 0) {
    throw new Error(
      `Node ${major} is needed. Set ${variable} to the path of its program, or install ` +
        "micromamba, which will fetch it from conda-forge.",
    );
  }
  installFromCondaForge(version, prefix);
  return requireNode(ours, major);
}
