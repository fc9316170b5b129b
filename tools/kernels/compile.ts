import asc from "assemblyscript/asc";
import { SCRATCH_PAGES } from "../../core/kernels/layout.ts";

const FLAGS = ["-O3", "--converge", "--noAssert", "--runtime", "stub", "--enable", "simd"];

// The two-lane functions read the tables of the standard library's, which it keeps to itself.
const library = asc.libraryFiles;
library["util/math"] = library["util/math"].replace(
  /const (?=(EXP|LOG)_DATA_TAB)/g,
  "export const ",
);

export interface Target {
  /** Where in the scratch memory its own data starts. */
  readonly memoryBase: number;
  /** The room that it has for static data. */
  readonly dataBytes?: number;
  /** Makes the module from the compiler's text of it. */
  mend?(wat: string): Uint8Array;
  /** The text of a source, or null if there is no such file. */
  readFile(path: string): string | null;
}

/** Compiles the AssemblyScript file at `entry` to Wasm. */
export async function compile(entry: string, target: Target): Promise<Uint8Array> {
  const { memoryBase, dataBytes = 0, mend, readFile } = target;
  const pages = `${SCRATCH_PAGES}`;
  const output = new Map<string, string | Uint8Array>();
  const { error, stderr } = await asc.main([
    entry,
    ...FLAGS,
    ...["--importMemory", "--noExportMemory", "--memoryBase", `${memoryBase}`],
    // Deno checks the bounds of each access in code, which is shorter if the size is known.
    ...["--initialMemory", pages, "--maximumMemory", pages],
    ...["--use", "abort=", "--disableWarning", "201", "--outFile", "wasm", "--textFile", "wat"],
  ], {
    // Most decorators are not TypeScript, so the sources hide them from Deno's tools.
    readFile: (path: string) =>
      readFile(path)?.replace(/^ *\/\/ (@inline|@unmanaged)/gm, "$1")
        .replace(/\.ts";/g, '";') ?? null,
    writeFile: (path: string, contents: string | Uint8Array) => void output.set(path, contents),
    listFiles: () => [],
  });
  if (error) throw new Error(`Cannot compile ${entry}:\n${stderr}`, { cause: error });
  if (dataEnd(`${output.get("wat")}`) > memoryBase + dataBytes) {
    throw new Error(`${entry} has static data that would overwrite another module's`);
  }
  return mend?.(`${output.get("wat")}`) ?? output.get("wasm") as Uint8Array;
}

/** The address after the last byte of a module's static data. */
function dataEnd(wat: string): number {
  const segments = wat.matchAll(/^ \(data .*?\(i32\.const (\d+)\) "(.*)"\)$/gm);
  const lengthOf = (text: string): number => text.replace(/\\([0-9a-f]{2}|.)/g, "-").length;
  return Math.max(0, ...[...segments].map(([, at, text]) => Number(at) + lengthOf(text)));
}
