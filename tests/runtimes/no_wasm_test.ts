import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as main from "../../mod.ts";
import { output } from "../package/command.ts";
import { temporaryFolder } from "../package/project.ts";
import { ROOT } from "../package/published.ts";
import { PINNED_HASHES } from "./hashes.ts";
import { build, bundle, NODE_20 } from "./runtimes.ts";

await build();

describe("The no-wasm entry", () => {
  it("gives Java's cases, fills and the pinned hashes under node --jitless", async () => {
    const file = `${temporaryFolder()}/no_wasm_bits.mjs`;
    const script = new URL("no_wasm_bits.ts", import.meta.url);
    await bundle(script, file, new URL("dist/no_wasm.mjs", ROOT).href);
    const printed = await output([NODE_20, "--jitless", file], { timeout: 900_000 });
    assertEquals(JSON.parse(printed), { replayed: [745, 272], hashes: PINNED_HASHES });
  });

  it("has the main entry's exports", async () => {
    const script = 'import("@jumpstream/rng/no-wasm").then((m) => console.log(...Object.keys(m)))';
    const printed = await output([NODE_20, "--eval", script], { cwd: ROOT });
    assertEquals(printed.trim().split(" "), Object.keys(main));
  });
});
