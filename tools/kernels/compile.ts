import asc from "assemblyscript/asc";
import { SCRATCH_PAGES } from "../../core/kernels/layout.ts";

const FLAGS = ["-O3", "--converge", "--noAssert", "--runtime", "stub", "--enable", "simd"];

export interface Target {
  /** Where its own data starts, for a module that works in the scratch memory. */
  readonly memoryBase?: number;
  readonly mayHaveData?: boolean;
  /** Makes the module from the compiler's text of it. */
  mend?(wat: string): Uint8Array;
  /** The text of a source, or null if there is no such file. */
  readFile(path: string): string | null;
}

/** Compiles the AssemblyScript file at `entry` to Wasm. */
export async function compile(entry: string, target: Target): Promise<Uint8Array> {
  const { memoryBase, mayHaveData, mend, readFile } = target;
  const pages = `${memoryBase ? SCRATCH_PAGES : 1}`;
  const output = new Map<string, string | Uint8Array>();
  const { error, stderr } = await asc.main([
    entry,
    ...FLAGS,
    ...(memoryBase ? ["--importMemory", "--noExportMemory", "--memoryBase", `${memoryBase}`] : []),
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
  if (!mayHaveData && /^ \(data /m.test(`${output.get("wat")}`)) {
    throw new Error(`${entry} has static data, which would overwrite that of another module`);
  }
  return mend?.(`${output.get("wat")}`) ?? output.get("wasm") as Uint8Array;
}
