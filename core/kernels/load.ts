/** Starts the embedded kernels: as WebAssembly, unless the no-wasm entry has put its own first. */

import { fromBase64 } from "../base64.ts";

/** What a kernel imports, by module and name. */
export type Imports = Record<string, Record<string, unknown>>;

/** Gives the exports of an embedded module. */
export type Instantiate = (base64: string, imports?: Imports) => unknown;

/** Of a Wasm memory, all that the library uses. */
export interface Memory {
  readonly buffer: ArrayBufferLike;
}

const PAGE_BYTES = 65536;

let substitute: Instantiate | undefined;

/** Why the host gave no Wasm memory. A program learns of it when it first needs a kernel. */
let memoryFault: unknown;

/** Makes `instantiate` start every kernel from here on. */
export function replaceWasm(instantiate: Instantiate): void {
  substitute = instantiate;
}

/** False under the no-wasm entry, where a kernel that only adds speed has no translation. */
export function usesWasm(): boolean {
  return !substitute;
}

/** A memory that never grows. This does not throw, so that the library loads on any host. */
export function createMemory(pages: number): Memory {
  try {
    if (!substitute) return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch (fault) {
    memoryFault = fault;
  }
  return { buffer: new ArrayBuffer(pages * PAGE_BYTES) };
}

/** Returns a function that compiles an embedded module on its first call, and gives its exports. */
export function lazyWasm<Exports>(base64: string, imports?: Imports): () => Exports {
  return lazy(() => (substitute ?? instantiateWasm)(base64, imports) as Exports);
}

/** Returns a function that gives what `create` made on its first call. */
export function lazy<T>(create: () => T): () => T {
  let value: T | undefined;
  const start = (): T => value = create();
  // So short a function is inlined even into a caller that has no budget left for that.
  return () => value ?? start();
}

function instantiateWasm(base64: string, imports?: Imports): unknown {
  if (memoryFault) throw cannotRunWasm(memoryFault);
  const bytes = fromBase64(base64);
  try {
    const module = new WebAssembly.Module(bytes);
    return new WebAssembly.Instance(module, imports as WebAssembly.Imports).exports;
  } catch (fault) {
    throw cannotRunWasm(fault);
  }
}

function cannotRunWasm(cause: unknown): Error {
  // V8 reserves some 10 GB of addresses for each memory, however small, to spare bounds checks.
  const otherRemedies = /allocate|out of memory/i.test(`${cause}`)
    ? " Or lift the limit on address space (ulimit -v), or give Node --disable-wasm-trap-handler."
    : "";
  return new Error(
    `WebAssembly cannot run here (${cause}). Import "@jumpstream/rng/no-wasm" instead, which ` +
      `gives the same numbers.${otherRemedies}`,
    { cause },
  );
}
