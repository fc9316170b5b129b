import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { cpSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createRng, distributions } from "../../mod.ts";
import { type Command, output } from "../package/command.ts";
import { ROOT } from "../package/published.ts";
import { buildWith, NODE, NODE_20, RUNTIMES, tool } from "../runtimes/runtimes.ts";
import { NPM_INSTALL, projectWith, tarball } from "./packages.ts";

const packed = await tarball(), project = await projectWith(NPM_INSTALL, packed);
cpSync(new URL("commonjs", import.meta.url), project, { recursive: true });
writeFileSync(`${project}/package.json`, "{}");

const run = (command: Command, env?) => output(command, { cwd: project, env });

describe("The npm package", () => {
  it("passes publint", async () => {
    await run([NODE, tool("publint/src/cli.js"), "run", packed, "--strict"]);
  });

  it("passes Are the types wrong?", async () => {
    await run([NODE, tool("@arethetypeswrong/cli/dist/index.js"), packed]);
  });

  for (const environment of ["node", "jsdom"]) {
    it(`works under Jest's defaults, in ${environment}`, async () => {
      const flag = `--env=${tool(`jest-environment-${environment}`)}`;
      const env = { FROM_STRING: `${createRng("würfel 🎲").nextInt()}` };
      await run([NODE_20, tool("jest/bin/jest.js"), flag], env);
    });
  }

  it("has types under TypeScript's module commonjs and node16", async () => {
    // Only TypeScript 5 and earlier take `commonjs` to mean the resolution that ignores exports.
    const version5 = fileURLToPath(new URL("tools/bundler/node_modules/typescript/bin/tsc", ROOT));
    for (const tsc of [version5, tool("typescript/bin/tsc")]) {
      const check = [NODE, tsc, "--noEmit", "--strict", "--target", "es2022", "--module"] as const;
      await run([...check, "commonjs", "typed.cts"]);
      await run([...check, "node16", "mixed.mts"]);
    }
  });
});

describe("A program that mixes require, import and every entry has one copy", () => {
  const values = [...distributions.gamma(createRng(42), { shape: 2 }).samples(1000)];
  const assertOneCopy = async (command: Command) =>
    assertEquals(JSON.parse(await run(command)), { copies: [], values });

  for (const [name, command] of Object.entries(RUNTIMES)) {
    it(`on ${name}`, () => assertOneCopy([...command, "mixed.cjs"]));
  }

  it("on a Node that cannot require a module", () =>
    assertOneCopy([NODE_20, "--no-experimental-require-module", "mixed.cjs"]));

  for (const bundler of ["esbuild", "webpack"] as const) {
    it(`in a bundle by ${bundler}`, async () => {
      await buildWith(bundler, project, bundler, "mixed.cjs");
      await assertOneCopy([NODE, "--require=./page_globals.cjs", `${bundler}/mixed.js`]);
    });
  }
});
