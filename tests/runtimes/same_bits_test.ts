import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { pathToFileURL } from "node:url";
import { temporaryFolder } from "../package/project.ts";
import { ROOT } from "../package/published.ts";
import { PINNED_HASHES } from "./hashes.ts";
import { bundle, runOn, RUNTIMES } from "./runtimes.ts";

const SCRIPT = new URL("same_bits.ts", import.meta.url);

describe("Java's generator cases and the samplers' pinned hashes", () => {
  for (const runtime in RUNTIMES) {
    it(`hold on ${runtime}`, async () => {
      const file = `${temporaryFolder()}/same_bits.mjs`;
      const library = new URL(runtime === "Deno" ? "mod.ts" : "dist/mod.mjs", ROOT);
      await bundle(SCRIPT, file, library.href);
      const printed = await runOn(runtime, pathToFileURL(file));
      assertEquals(JSON.parse(printed), { replayed: 745, hashes: PINNED_HASHES });
    });
  }
});
