import { assertEquals, assertMatch, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { cpSync } from "node:fs";
import { type Command, output } from "../package/command.ts";
import { createProject, importAs } from "../package/project.ts";
import { withRegistry } from "../package/registry.ts";
import { NODE, NODE_20, tool } from "../runtimes/runtimes.ts";
import handler from "./edge/handler.mjs";
import { jsrTarball, NPM_INSTALL, projectWith, tarball } from "./packages.ts";

const NO_WASM = "@jumpstream/rng/no-wasm";

const packed = await tarball(), onWasm = await projectWith(NPM_INSTALL, packed);

async function withoutWasm(specifier) {
  const project = await projectWith(NPM_INSTALL, specifier);
  importAs(project, NO_WASM);
  return project;
}

const EXPECTED = await output([NODE, "small.mjs"], { cwd: onWasm });

async function assertRuns(cwd, command: Command) {
  assertEquals(await output([...command, "small.mjs"], { cwd }), EXPECTED);
}

describe("Under node --jitless", () => {
  it("the main entry's error names the no-wasm entry", () =>
    assertRejects(() => assertRuns(onWasm, [NODE, "--jitless"]), Error, `Import "${NO_WASM}"`));

  it("a pool of the no-wasm entry runs, from the tarball and from JSR's layout", async () => {
    for (const specifier of [packed, await jsrTarball()]) {
      await assertRuns(await withoutWasm(specifier), [NODE_20, "--jitless"]);
    }
  });
});

describe("On Deno without Wasm", () => {
  it("a pool of the no-wasm entry runs, from JSR", async () => {
    const project = createProject(), flags = ["--allow-read", "--v8-flags=--jitless"];
    importAs(project, `jsr:${NO_WASM}`);
    const printed = await withRegistry(project, (deno) => deno("run", ...flags, "small.mjs"));
    assertEquals(printed, EXPECTED);
  });
});

// Only Linux enforces the limit.
if (Deno.build.os === "linux") {
  describe("Node with 8 GB of address space", () => {
    const limited: Command = ["sh", "-c", 'ulimit -v 8000000 && exec "$@"', "sh", NODE_20];

    it("imports the library, and names the remedies at the first draw", async () => {
      await output([...limited, "--eval", 'require("@jumpstream/rng")'], { cwd: onWasm });
      const { message } = await assertRejects(() => assertRuns(onWasm, limited));
      assertMatch(message, /no-wasm.*ulimit -v.*--disable-wasm-trap-handler/);
    });

    it("runs a pool with either remedy", async () => {
      await assertRuns(onWasm, [...limited, "--disable-wasm-trap-handler"]);
      await assertRuns(await withoutWasm(packed), limited);
    });
  });
}

describe("A request handler on workerd", () => {
  cpSync(new URL("edge", import.meta.url), onWasm, { recursive: true });

  /** Bundles as Wrangler does, but for the conditions. */
  async function answerWith(conditions) {
    const run = (name, ...args) =>
      output([NODE, tool(`${name}/bin/${name}`), ...args], { cwd: onWasm });
    const flags = ["--bundle", "--format=esm", "--keep-names", `--conditions=${conditions}`];
    await run("esbuild", "handler.mjs", ...flags, "--outfile=handler.js");
    return (await run("workerd", "test", "workerd.capnp")).match(/answer: (.*)/)[1];
  }

  for (const conditions of ["workerd,worker,browser", "edge-light,browser"]) {
    it(`draws from the main entry, bundled with the conditions ${conditions}`, async () => {
      assertEquals(await answerWith(conditions), await handler.fetch().text());
    });
  }

  it("is told of the no-wasm entry, if no condition picks it", async () => {
    assertMatch(await answerWith("browser"), /disallowed by embedder.*no-wasm/);
  });
});
