/** Makes a kernel that was translated to JavaScript behave as its Wasm module does. */

import type { Imports } from "../core/kernels/load.ts";

type Call = (...args: unknown[]) => unknown;

/** A file of ./translated. */
export interface Translation {
  /** That of the module which it was translated from. */
  readonly fingerprint: number;
  /** For each export that takes or gives a long, which of its result and parameters are longs. */
  readonly longs: { name: string; areLongs: boolean[] }[];
  instantiate(imports: Imports): object;
}

/** FNV-1a. It finds a module's translation without a bundle's having to hold every module. */
export function fingerprint(base64: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < base64.length; i++) hash = Math.imul(hash ^ base64.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

/** The kernel's exports. A translation takes a long as two ints, and returns one in two ways. */
export function runTranslation({ instantiate, longs }: Translation, imports: Imports = {}): object {
  let high = 0;
  const env = { ...imports.env, setTempRet0: (bits: number) => high = bits };
  const exports = instantiate({ ...imports, env }) as Record<string, Call>;
  for (const { name, areLongs: [givesLong, ...takesLong] } of longs) {
    const call = exports[name];
    exports[name] = (...args) => {
      const result = call(...args.flatMap((x, i) => takesLong[i] ? halves(x as bigint) : x));
      return givesLong ? BigInt(high) << 32n | BigInt(result as number >>> 0) : result;
    };
  }
  return exports;
}

function halves(long: bigint): number[] {
  return [long, long >> 32n].map((half) => Number(BigInt.asIntN(32, half)));
}
