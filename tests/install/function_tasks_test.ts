import { assert, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { type Command, output } from "../package/command.ts";
import { BUN, NODE, NODE_20, tool } from "../runtimes/runtimes.ts";
import { NPM_INSTALL, projectWith, tarball } from "./packages.ts";
import { assertFormsWork } from "./tasks/judge.ts";

const project = await projectWith(NPM_INSTALL, await tarball());
cpSync(new URL("tasks", import.meta.url), project, { recursive: true });

const run = (command: Command, env?) => output(command, { cwd: project, env });
const reportOf = async (command: Command, env?) => JSON.parse(await run(command, env));

async function reportOfRunner(command: Command) {
  rmSync(`${project}/report.json`, { force: true });
  await run(command);
  return JSON.parse(readFileSync(`${project}/report.json`, "utf8"));
}

const esbuild = (...flags) =>
  run([NODE, tool("esbuild/bin/esbuild"), "main.ts", "--bundle", "--packages=external", ...flags]);

describe("Functions as tasks work", () => {
  it("on Node, with its own TypeScript", async () => {
    assertFormsWork(await reportOf([NODE, "main.ts"]));
  });

  it("on Bun", async () => assertFormsWork(await reportOf([BUN, "--no-install", "main.ts"])));

  it("on Node 20 under tsx", async () => {
    assertFormsWork(await reportOf([NODE_20, tool("tsx/dist/cli.mjs"), "main.ts"]));
  });

  it("on Node 20 after minification", async () => {
    await esbuild("--minify", "--format=esm", "--outfile=minified.mjs");
    assertFormsWork(await reportOf([NODE_20, "minified.mjs"]), { isMinified: true });
  });

  it("or else say what to change, if a minifier also keeps names", async () => {
    await esbuild("--minify", "--keep-names", "--format=esm", "--outfile=kept.mjs");
    await assertRejects(() => run([NODE_20, "kept.mjs"]), Error, "turn off keepNames");
  });

  it("on Node 20 as CommonJS, under V8's coverage", async () => {
    await esbuild("--format=cjs", "--outfile=main.cjs");
    assertFormsWork(await reportOf([NODE_20, "main.cjs"], { NODE_V8_COVERAGE: "v8" }));
    assert(existsSync(`${project}/v8`));
  });

  for (const provider of [undefined, "v8", "istanbul"]) {
    it(`under Vitest, with ${provider ?? "no"} coverage`, async () => {
      const folder = `coverage-${provider}`;
      const coverage = { enabled: true, provider, reportsDirectory: folder, reporter: "json" };
      const flags = Object.entries(provider ? coverage : {}).map(([k, v]) =>
        `--coverage.${k}=${v}`
      );
      const vitest: Command = [NODE_20, tool("vitest/vitest.mjs"), "run", "--globals", ...flags];
      assertFormsWork(await reportOfRunner(vitest));
      if (provider) assertCovered(folder);
    });
  }

  for (const environment of ["node", "jsdom"]) {
    it(`under Jest in ${environment}, with Istanbul's coverage`, async () => {
      const folder = `jest-${environment}`;
      await run([...[
        NODE,
        tool("esbuild/bin/esbuild"),
        "forms.ts",
        "forms.spec.ts",
        "--format=cjs",
      ], ...[`--outdir=${folder}`, "--out-extension:.js=.ts"]]);
      const config = {
        roots: [folder],
        testEnvironment: tool(`jest-environment-${environment}`),
        coverageDirectory: folder,
      };
      const jest = [tool("jest/bin/jest.js"), `--config=${JSON.stringify(config)}`, "--coverage"];
      assertFormsWork(await reportOfRunner([NODE_20, ...jest]));
      assertCovered(folder);
    });
  }
});

function assertCovered(folder) {
  assert(readFileSync(`${project}/${folder}/coverage-final.json`, "utf8").includes("forms.ts"));
}
