/** The forms in which the work tree reaches a package manager, each as its `add` takes it. */

import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import config from "../../deno.json" with { type: "json" };
import manifest from "../../package.json" with { type: "json" };
import { transpile } from "../../tools/transpile.mjs";
import { type Command, output } from "../package/command.ts";
import { createProject, temporaryFolder } from "../package/project.ts";
import { publishedFiles, ROOT } from "../package/published.ts";
import { build, NODE } from "../runtimes/runtimes.ts";

const root = fileURLToPath(ROOT);

export const NPM_INSTALL: Command = ["npm", "install", "--no-audit", "--no-fund"];

/** A new project that holds the program, with `specifier` installed by `add`. */
export async function projectWith(add: Command, specifier: string): Promise<string> {
  const project = createProject();
  writeFileSync(`${project}/package.json`, '{ "type": "module" }');
  await output([...add, specifier], { cwd: project });
  return project;
}

async function pack(source: string): Promise<string> {
  const folder = temporaryFolder();
  const flags = ["--silent", "--pack-destination", folder];
  const name = await output(["npm", "pack", ...flags], { cwd: source });
  return `${folder}/${name.trim()}`;
}

/** From a copy with no scripts, since some npm would build dist/ again under the other tests. */
export async function tarball(): Promise<string> {
  await build();
  const tree = temporaryFolder();
  for (const path of [...manifest.files, "README.md", "LICENSE"]) {
    cpSync(root + path, `${tree}/${path}`, { recursive: true });
  }
  writeFileSync(`${tree}/package.json`, JSON.stringify({ ...manifest, scripts: {} }));
  return pack(tree);
}

export async function gitUrl(): Promise<string> {
  const folder = temporaryFolder();
  const listed = await output(["git", "ls-files", "-z", "-co", "--exclude-standard"], {
    cwd: root,
  });
  for (const path of listed.split("\0")) {
    if (path && existsSync(root + path)) {
      cpSync(root + path, `${folder}/${path}`);
    }
  }
  const git = (...args: string[]) =>
    output(["git", "-c", "user.name=test", "-c", "user.email=", ...args], { cwd: folder });
  await git("init");
  await git("add", "--all");
  await git("commit", "--no-gpg-sign", "--no-verify", "--message=Work tree");
  return `git+${pathToFileURL(folder)}`;
}

/** As JSR builds for npm: another name, JavaScript beside the sources, declarations in _dist. */
export async function jsrTarball(): Promise<string> {
  const tree = temporaryFolder(), modules = temporaryFolder();
  transpile(modules, NODE);
  for (const path of publishedFiles()) cpSync(root + path, `${tree}/${path}`);
  for (const path of readdirSync(modules, { recursive: true, encoding: "utf8" })) {
    if (path.endsWith(".js")) cpSync(`${modules}/${path}`, `${tree}/${path}`);
    if (path.endsWith(".d.ts")) {
      cpSync(`${modules}/${path}`, `${tree}/_dist/${path}`);
    }
  }
  const exports = Object.fromEntries(
    Object.entries(config.exports).map(([name, source]) => [name, {
      types: source.replace(/^\.(.*)\.ts$/, "./_dist$1.d.ts"),
      default: source.replace(/\.ts$/, ".js"),
    }]),
  );
  const jsrManifest = {
    name: "@jsr/jumpstream__rng",
    version: manifest.version,
    type: "module",
    exports,
  };
  writeFileSync(`${tree}/package.json`, JSON.stringify(jsrManifest));
  return `${manifest.name}@file:${await pack(tree)}`;
}
