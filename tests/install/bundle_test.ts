import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { output } from "../package/command.ts";
import { buildWith, NODE, TOOLCHAIN } from "../runtimes/runtimes.ts";
import { jsrTarball, NPM_INSTALL, projectWith, tarball } from "./packages.ts";

/** Each program, and the most bytes that its bundle may have, minified and gzipped. */
const PROGRAMS = {
  draw: {
    most: 13_000,
    source: `import { createRng } from "@jumpstream/rng";
      console.log(createRng(42).nextDouble());`,
  },
  gamma: {
    most: 47_000,
    source: `import { createRng } from "@jumpstream/rng";
      import { gamma } from "@jumpstream/rng/distributions";
      console.log(gamma(createRng(42), { shape: 2 }).sample());`,
  },
  random: {
    most: 70_000,
    source: `import { createRandom } from "@jumpstream/rng";
      console.log(createRandom(42).gamma(2));`,
  },
  no_wasm: {
    most: 62_000,
    source: `import { createRng } from "@jumpstream/rng/no-wasm";
      console.log(createRng(42).nextDouble());`,
    flags: ["--jitless"],
  },
};

/** What a bundler keeps of an unused import: the entries with a purpose, and small base classes. */
const KEPT = [
  "core/generator.js",
  "core/provider.js",
  "core/tagged.js",
  "no_wasm/mod.js",
  "no_wasm/use_translations.js",
  "sampling/describe.js",
  "workers/local/jumpstream_worker.js",
];

async function projectOf(specifier) {
  const project = await projectWith(NPM_INSTALL, specifier);
  for (const [name, { source }] of Object.entries(PROGRAMS)) {
    writeFileSync(`${project}/${name}.mjs`, source);
  }
  return project;
}

async function assertSmall(bundler, project, names) {
  const run = (...args) => output([NODE, ...args], { cwd: project });
  await buildWith(bundler, project, bundler, ...names.map((name) => `${name}.mjs`));
  for (const name of names) {
    const { most, flags = [] } = PROGRAMS[name], file = `${project}/${bundler}/${name}.js`;
    const { length } = gzipSync(readFileSync(file), { level: 9 });
    console.log(`${name}: ${length} bytes`);
    assert(length <= most, `${name} has ${length} bytes`);
    const holdsAll = readFileSync(file, "utf8").includes("vonMises");
    assertEquals(holdsAll, name === "random", `whether ${name} holds every distribution`);
    assertEquals(
      await run(...flags, "--require=./page_globals.cjs", file),
      await run(`${name}.mjs`),
    );
  }
}

const projects = {
  "the tarball": await projectOf(await tarball()),
  "JSR's layout": await projectOf(await jsrTarball()),
};

describe("With no sideEffects field to go by, a bundler", () => {
  it("can drop each top-level statement that a program does not use", async () => {
    const folder = `${projects["JSR's layout"]}/node_modules/@jumpstream/rng`;
    const modules = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".js"));
    const script = fileURLToPath(new URL("side_effects.mjs", TOOLCHAIN));
    const lines = (await output([NODE, script, folder, ...modules])).trim().split("\n");
    const isExpected = (line) => KEPT.includes(line.split(":")[0]) && !/: (const|let) /.test(line);
    assert(lines.some(isExpected));
    assertEquals(lines.filter((line) => !isExpected(line)), []);
  });
});

for (const [name, project] of Object.entries(projects)) {
  describe(`A bundle from ${name}`, () => {
    for (const bundler of ["esbuild", "Rollup", "webpack"]) {
      it(`by ${bundler} holds only what its program uses, and runs`, () =>
        assertSmall(bundler, project, ["draw", "gamma", "random"]));
    }

    it("of the no-wasm entry keeps its translations, and runs without Wasm", () =>
      assertSmall("Rollup", project, ["no_wasm"]));
  });
}
