import { describe, it } from "@std/testing/bdd";
import { fileURLToPath } from "node:url";
import { output } from "../package/command.ts";
import { assertRightResult, createProject } from "../package/project.ts";
import { ROOT } from "../package/published.ts";
import { withRegistry } from "../package/registry.ts";
import { BUN, NODE, RUNTIMES, tool } from "../runtimes/runtimes.ts";
import { gitUrl, jsrTarball, NPM_INSTALL, projectWith, tarball } from "./packages.ts";

const TYPE_ROOTS = fileURLToPath(new URL("node_modules/@types", ROOT));

const RESOLUTIONS = [
  ["--module", "nodenext"],
  ["--module", "esnext", "--moduleResolution", "bundler"],
];

async function assertRuns(project, runtimes) {
  for (const runtime of runtimes) {
    const printed = await output([...RUNTIMES[runtime], "main.mjs"], { cwd: project });
    await assertRightResult(JSON.parse(printed));
  }
}

/** For a page, whose `lib` is given, and for Node. Neither has `skipLibCheck`. */
async function assertTypesResolve(project, lib) {
  const tsc = [NODE, tool("typescript/bin/tsc"), "--noEmit", "--strict", "--target", "es2022"];
  const node = ["--lib", "es2022", "--types", "node", "--typeRoots", TYPE_ROOTS];
  for (const resolution of RESOLUTIONS) {
    for (const host of [["--lib", lib], node]) {
      await output([...tsc, ...resolution, ...host, "typed.mts"], { cwd: project });
    }
  }
}

describe("installing", () => {
  it("from JSR with deno add runs the pool, and has types", () =>
    withRegistry(createProject(), async (deno) => {
      await deno("add", "jsr:@jumpstream/rng");
      await assertRightResult(JSON.parse(await deno("run", "--allow-read", "main.mjs")));
      await deno("check", "typed.mts");
    }));

  for (
    const [name, makePackage, lib] of [
      ["the tarball", tarball, "es2022,dom"],
      ["a git URL", gitUrl, "es2022,dom"],
      ["JSR's layout", jsrTarball, "es2022,dom,esnext.disposable"],
    ]
  ) {
    it(`${name} with npm runs the pool on every runtime, and has types`, async () => {
      const project = await projectWith(NPM_INSTALL, await makePackage());
      await assertRuns(project, Object.keys(RUNTIMES));
      await assertTypesResolve(project, lib);
    });
  }

  it("the tarball with Bun runs the pool", async () => {
    await assertRuns(await projectWith([BUN, "add"], await tarball()), ["Bun"]);
  });

  it("a git URL with Bun runs the pool, if its build is trusted", async () => {
    await assertRuns(await projectWith([BUN, "add", "--trust"], await gitUrl()), ["Bun"]);
  });
});
