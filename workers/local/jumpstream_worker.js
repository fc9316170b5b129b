// The worker that a bundler builds for a pool. It is JavaScript so that its name is the same in
// every package: JSR does not rewrite the URL that refers to it.
import { serveFromBundle } from "./serve.ts";

serveFromBundle();
