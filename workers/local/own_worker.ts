/** How a pool with no `createWorker` starts a worker. */

import { startBundled } from "./bundled_worker.ts";
import { hasWorkerThreads, listen, startWorker, type WorkerLike } from "./runtime.ts";
import { serveUrl } from "./serve.ts";

/** The two ways to the code that a worker runs. */
export interface WorkerCode {
  /** The URL of a module that exports `serveTasks`, unless the library has been bundled. */
  url(): URL;
  /** Starts a worker on the file that a bundler has built. */
  startBundled(): WorkerLike;
}

let replacement: WorkerCode | undefined;

export function replaceWorkerCode(code: WorkerCode): void {
  replacement = code;
}

/** The names of those modules, in the sources and in dist/. */
const OWN_FILE = /\/(local\/serve|no_wasm\/mod|jumpstream_library|no_wasm)\.c?[jt]s$/;

const REMEDY = "Give the pool the createWorker option, to start a file of yours that calls " +
  "serveTasks({}), and bundle that file too";

export function startOwnWorker(): WorkerLike | Promise<WorkerLike> {
  const code = replacement ?? { url: serveUrl, startBundled };
  const url = attempt(code.url);
  if (url && isOwnFile(url)) {
    // Given a literal, `deno test` would type-check the whole library again for each worker.
    return startWorker(`const url = ${JSON.stringify(url)}; (await import(url)).serveTasks({});`);
  }
  const worker = hasWorkerThreads() ? undefined : attempt(code.startBundled);
  if (worker) return explainingFailure(worker);
  const onServer = hasWorkerThreads() ? ". Or leave @jumpstream/rng out of the bundle" : "";
  throw new TypeError(`The library has been bundled without its worker. ${REMEDY}${onServer}`);
}

/**
 * In a bundle the URL is the whole program's, which each worker would run again. Turbopack instead
 * makes up a `file:` URL with the right name, which a page cannot load.
 */
function isOwnFile({ pathname, protocol }: URL): boolean {
  const isInReach = protocol !== "file:" || hasWorkerThreads() ||
    globalThis.location?.protocol === "file:";
  return isInReach && OWN_FILE.test(pathname);
}

/** A bundle that is no module has no `import.meta`, and a host may have no `Worker`. */
function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** A browser does not say why a worker's script failed to load. */
function explainingFailure(worker: WorkerLike): WorkerLike {
  const notLoaded = "Its file did not load. A content security policy must allow it by " +
    `worker-src. Otherwise the bundler left it out, as esbuild and Rollup do. ${REMEDY}`;
  const explained = {
    postMessage: (message: unknown) => worker.postMessage(message),
    terminate: () => worker.terminate(),
    on: (type: string, listener: (detail: unknown) => void) =>
      listen(worker, type, (detail) => listener(type === "error" ? detail ?? notLoaded : detail)),
  };
  return explained;
}
