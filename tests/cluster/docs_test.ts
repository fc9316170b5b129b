// Runs the set-up in docs/cluster.md as it stands there, on Node, in a project of a user's.
import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { mkdirSync, symlinkSync } from "node:fs";
import { finish } from "../examples/launch.ts";
import { output } from "../package/command.ts";
import { ROOT } from "../package/published.ts";
import { sleep, until } from "../workers/support.mjs";
import { BULLMQS, Cluster, gatedRun, local } from "./cluster.ts";
import { together } from "./together.ts";

const read = (path) => Deno.readTextFileSync(new URL(path, ROOT));

const FILES = Object.fromEntries(
  [...read("docs/cluster.md").matchAll(/^```js ignore\n(\/\/ (\S+)\n.*?)^```/gms)]
    .map(([, text, name]) => [name, text]),
);

let built;

/** Starts the node and the driver, and returns once a chunk waits at the gate. */
async function startProject(cluster, bullmq) {
  await (built ??= output(["node", "tools/build.mjs"], { cwd: ROOT }));
  const { dir, connection } = cluster, modules = `${dir}/node_modules`;
  mkdirSync(`${modules}/@jumpstream`, { recursive: true });
  symlinkSync(ROOT, `${modules}/@jumpstream/rng`);
  symlinkSync(new URL(`examples/cluster/node_modules/${bullmq}`, ROOT), `${modules}/bullmq`);
  const hits = `import gated from "${new URL("tasks.mjs", import.meta.url)}";
    export default (chunk) => gated({ ...chunk, args: ${JSON.stringify(dir)} });`;
  for (const [name, text] of Object.entries({ ...FILES, "hits.mjs": hits })) {
    Deno.writeTextFileSync(`${dir}/${name}`, text);
  }
  const env = { REDIS_HOST: connection.host, REDIS_PORT: String(connection.port) };
  const [node, driver] = ["node.mjs", "driver.mjs"].map((file) => {
    const options = { args: [file], cwd: dir, env, stdout: "piped", stderr: "piped" };
    return cluster.own(new Deno.Command("node", options).spawn());
  });
  const ended = { node: finish(node), driver: finish(driver) };
  await until(() => cluster.atGate().length > 0);
  return { stopNode: () => (node.kill("SIGTERM"), ended.node), driverEnded: ended.driver };
}

describe("The documented set-up", () => {
  it("is the one of the examples, and of the other tests", () => {
    assertEquals(Object.keys(FILES), ["setup.mjs", "node.mjs", "driver.mjs"]);
    assertEquals(FILES["setup.mjs"], read("examples/cluster/setup.mjs"));
  });
});

together("The documented programs", (it) => {
  for (const bullmq of BULLMQS) {
    it(`go on after Redis has been away for 20 s, on ${bullmq}`, async () => {
      await using cluster = await Cluster.start({ bullmq });
      const { stopNode, driverEnded } = await startProject(cluster, bullmq);
      await cluster.stopRedis();
      cluster.openGate();
      await sleep(20_000);
      await cluster.startRedis();
      const hits = await local.run({ ...gatedRun(), count: 1e10, chunkSize: 2 ** 26 });
      assertEquals(await driverEnded, { code: 0, stdout: `${4 * hits / 1e10}\n`, stderr: "" });
      assertEquals((await stopNode()).code, 0);
    });

    it(`end when Redis stays away, on ${bullmq}`, async () => {
      await using cluster = await Cluster.start({ bullmq });
      const { stopNode, driverEnded } = await startProject(cluster, bullmq);
      await cluster.stopRedis();
      const [node, driver] = await Promise.all([stopNode(), driverEnded]);
      assertEquals([node.code, driver.code], [0, 1]);
      assertMatch(driver.stderr, /Redis has been out of reach for 30000 ms: .*ECONNREFUSED/);
    });
  }
});
