import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fileURLToPath } from "node:url";
import { output } from "../package/command.ts";
import { importAs, temporaryFolder } from "../package/project.ts";
import { withRegistry } from "../package/registry.ts";
import { withServer } from "../package/server.ts";
import { onPools, task } from "../workers/support.mjs";
import { program, testPrograms } from "./programs.ts";

// The other runtimes' turn is in tests/runtimes.
describe("A pool on Deno", () => {
  testPrograms(
    "Deno",
    (script, args) =>
      output([Deno.execPath(), "run", "--allow-read", fileURLToPath(script), ...args]),
  );

  it("lets a chunk run its own module on a pool of its own", () =>
    onPools([1], async (pool) => {
      const options = task("nested", { module: program("tasks.mjs"), count: 1 });
      assertEquals(await pool.run(options), [[0, 1]]);
    }).then(() => {}));

  it("loads a remote task when installed from JSR, given the permission", async () => {
    const project = temporaryFolder(), headers = { "content-type": "text/javascript" };
    Deno.copyFileSync(program("load.mjs"), `${project}/load.mjs`);
    importAs(project, "jsr:@jumpstream/rng");
    await withServer(
      () => new Response("export default () => 7", { headers }),
      (url) =>
        withRegistry(project, async (deno) => {
          const load = (...flags) =>
            deno("run", "--allow-read", ...flags, "load.mjs", `${url}a.js`);
          assertMatch(await load(), /^(.*Requires import access[^]*){2}$/);
          assertEquals(await load("--allow-import=127.0.0.1"), "7\n7\n");
        }),
    );
  });
});
