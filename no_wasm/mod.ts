/**
 * The whole library for hosts that refuse WebAssembly, such as Cloudflare Workers, Node with
 * `--jitless`, and a page under a strict content security policy. It has the exports of the main
 * entry and gives the same numbers, more slowly, from kernels that are translated to JavaScript.
 *
 * A program has one copy of the library. Importing this entry anywhere, before the first draw,
 * therefore switches the other entries and a pool's own workers too.
 *
 * @example
 * ```ts
 * import { createRng } from "@jumpstream/rng/no-wasm";
 *
 * console.log(createRng(42).nextDouble()); // 0.8143051451229099
 * ```
 *
 * @module
 */

// First, so that the library asks for no Wasm memory as it loads.
import "./use_translations.ts";
import { replaceWorkerCode } from "../workers/local/own_worker.ts";
import type {} from "./jumpstream_no_wasm_worker.js";

export * from "../mod.ts";

replaceWorkerCode({
  url: () => new URL(/* webpackIgnore: true */ /* @vite-ignore */ "", import.meta.url),
  startBundled: () =>
    new Worker(new URL("./jumpstream_no_wasm_worker.js", import.meta.url), { type: "module" }),
});
