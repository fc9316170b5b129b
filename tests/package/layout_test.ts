import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fileURLToPath } from "node:url";
import config from "../../deno.json" with { type: "json" };
import manifest from "../../package.json" with { type: "json" };
import { output } from "./command.ts";
import { publishedFiles, ROOT } from "./published.ts";

/** The folders that each may import, besides itself. */
const LOWER_LAYERS = {
  "core": [],
  "simple": ["core"],
  "sampling": ["core"],
  "random": ["core", "simple", "sampling"],
  "workers": ["core", "simple", "sampling", "random"],
  "mod.ts": ["core", "simple", "sampling", "random", "workers"],
  "no_wasm": ["core", "workers", "mod.ts"],
};

const relative = (url) => url.replace(ROOT.href, "");
const layerOf = (path) => path.split("/")[0];

/** What each module that the exports reach imports, types and dynamic imports included. */
const imports = new Map();
for (const entry of Object.values(config.exports)) {
  const path = fileURLToPath(new URL(entry, ROOT));
  const graph = await output([Deno.execPath(), "info", "--json", "--no-config", path]);
  for (const { specifier, dependencies = [] } of JSON.parse(graph).modules) {
    const targets = dependencies.map((to) => (to.code ?? to.type).specifier ?? to.specifier);
    if (specifier.startsWith(ROOT.href)) imports.set(relative(specifier), targets.map(relative));
  }
}

const importsWhere = (isWrong) =>
  [...imports].flatMap(([from, targets]) =>
    targets.filter((to) => isWrong(from, to)).map((to) => `${from} imports ${to}`)
  );

describe("the published code", () => {
  const published = publishedFiles();

  it("imports one way", () => {
    const isUpward = (from, to) => from !== to && !LOWER_LAYERS[from].includes(to);
    assertEquals(importsWhere((from, to) => isUpward(layerOf(from), layerOf(to))), []);
  });

  it("imports nothing but itself", () => {
    assertEquals(importsWhere((_, to) => !published.includes(to)), []);
    assertEquals(manifest.dependencies, undefined);
  });

  it("is all reached by imports, since JSR's build for npm leaves out the rest", () => {
    assertEquals(published.filter((path) => /\.[jt]s$/.test(path) && !imports.has(path)), []);
  });

  it("has one name, version and set of exports for JSR and npm", () => {
    assertEquals(Object.keys(manifest.exports), Object.keys(config.exports));
    assertEquals([manifest.name, manifest.version], [config.name, config.version]);
  });
});
