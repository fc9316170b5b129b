/** Loads a task's module, alike on every runtime. */

import { unlessAborted } from "./abort.ts";

/** Whether a task's `module` is an absolute URL, rather than a name. */
export function isUrl(module: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(module);
}

/** A module's exports, or an error that says what to do about it. */
export async function importModule<Exports extends object>(specifier: string): Promise<Exports> {
  try {
    return await unlessAborted(load(specifier), [deadlock()]) as Exports;
  } catch (cause) {
    const isUnknownType = (cause as { code?: string })?.code === "ERR_UNKNOWN_FILE_EXTENSION";
    if (!isUnknownType || !/\.[cm]?ts\b/.test((cause as Error).message)) throw cause;
    throw new TypeError(
      `${(cause as Error).message}. This Node cannot load TypeScript here, even under tsx or ` +
        "Vitest. Pass a function as task or trial, or a .js file, or use Node 22.18 or later",
      { cause },
    );
  }
}

async function load(specifier: string): Promise<object> {
  if ("Deno" in globalThis && /^https?:/i.test(specifier)) {
    // A package from JSR may not import a remote module, but a data: module may.
    const source = `export * as remote from ${JSON.stringify(specifier)};`;
    return (await dynamicImport(`data:text/javascript,${encodeURIComponent(source)}`)).remote;
  }
  return await dynamicImport(escapeDataUrl(specifier));
}

/** The one dynamic import. Bundlers must leave it alone: its target is known only at run time. */
function dynamicImport(specifier: string): Promise<Record<string, object>> {
  return import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
}

/**
 * Runtimes disagree on `?`, `#`, a stray `%` and line breaks in a `data:` URL, and some silently
 * drop what follows. Escaped, the source is read as it was written.
 */
function escapeDataUrl(url: string): string {
  const [, header, body] = /^(data:[^,]*,)(.*)$/is.exec(url) ?? [];
  if (!header || /;base64,$/i.test(header)) return url;
  const source = body.replace(/#[\w.=&-]*$/, "\n// $&") // A true fragment, as for a fresh copy of the module.
    .replace(/(%[\da-f]{2})+/gi, decodeIfValid);
  return header + encodeURIComponent(source);
}

function decodeIfValid(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    return escapes;
  }
}

/** Why the import of a module that awaits the run itself would never end. */
export function awaitsItselfError(): Error {
  return new Error(
    "its top-level await never ends, as when it awaits this very run. Put the task in a file " +
      "that does not start the run, or pass it as a function",
  );
}

let idle: AbortController | undefined;

/** Aborted when the process runs out of work, and would exit in silence with imports pending. */
function deadlock(): AbortSignal {
  if (idle && !idle.signal.aborted) return idle.signal;
  const { process } = globalThis as { process?: { once?(event: string, on: () => void): void } };
  const controller = idle = new AbortController();
  process?.once?.("beforeExit", () => controller.abort(awaitsItselfError()));
  return controller.signal;
}
