import { assert } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fileURLToPath } from "node:url";
import { output } from "../package/command.ts";

describe("A run with reduce", () => {
  it("has the same heap after 1e5 chunks as after 1e4", async () => {
    const script = fileURLToPath(new URL("../workers/heap_growth.mjs", import.meta.url));
    const flags = ["--allow-read", "--v8-flags=--expose-gc"];
    const growth = parseInt(await output([Deno.execPath(), "run", ...flags, script]));
    // One pointer kept for each chunk would be 720,000 bytes.
    assert(growth < 500_000, `The heap grew by ${growth} bytes`);
  });
});
