// Installs the peers and the other runtimes, builds the library for them, and starts the benchmark.
import process from "node:process";
import { fileURLToPath } from "node:url";
import { install } from "../tools/install.mjs";

const root = new URL("..", import.meta.url);
install(new URL("bench/", root));
const { buildSync } = await import("esbuild");

// Node 20 cannot run TypeScript. The library is not in these files: each process imports it.
const path = (file) => fileURLToPath(new URL(file, root));
const options = { outdir: path("bench"), format: "esm", platform: "node" };
buildSync({ ...options, entryPoints: { "measure.built": path("bench/measure.ts") }, bundle: true });
// To bundle the task would turn its constant array into a variable, which is slower to read.
buildSync({ ...options, entryPoints: { "hits.built": path("examples/tasks/hits.ts") } });

process.argv.splice(2, 0, "run", "-A", path("bench/main.ts"));
await import("../tools/deno.mjs");
