// The worker that a bundler builds for a pool of the no-wasm entry.
import "./use_translations.ts";
import "../workers/local/jumpstream_worker.js";
