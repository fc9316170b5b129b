import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { pathToFileURL } from "node:url";
import { temporaryFolder } from "../package/project.ts";
import { ROOT } from "../package/published.ts";
import { INPUT_HASHES } from "../quantiles/hashes.ts";
import { bundle, runOn, RUNTIMES } from "./runtimes.ts";

async function bundled(module: string, library: string): Promise<URL> {
  const file = `${temporaryFolder()}/bundle.mjs`;
  await bundle(new URL(module, ROOT), file, new URL(library, ROOT).href);
  return pathToFileURL(file);
}

describe("the pinned hashes of the inputs' tables", () => {
  for (const runtime in RUNTIMES) {
    it(`hold on ${runtime}`, async () => {
      const library = runtime === "Deno" ? "mod.ts" : "dist/mod.mjs";
      const script = await bundled("tests/runtimes/input_bits.ts", library);
      assertEquals(JSON.parse(await runOn(runtime, script)), INPUT_HASHES);
    });
  }
});

describe("a bundle of every distribution's sampler", () => {
  it("holds none of the quantile code that shares their files", async () => {
    const marks = ["quantileOf", "IncompleteGamma", "IncompleteBeta", "FAR_TAIL", "firstReaching"];
    const marksIn = async (module) => {
      const code = Deno.readTextFileSync(await bundled(module, "mod.ts"));
      return marks.filter((mark) => code.includes(mark));
    };
    assertEquals(await marksIn("sampling/quantiles/mod.ts"), marks);
    assertEquals(await marksIn("sampling/named/mod.ts"), []);
  });
});
