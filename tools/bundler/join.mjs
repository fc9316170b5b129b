// Joins the library's modules into a few files. All entries of one format share one copy of it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";

const { exports } = JSON.parse(readFileSync(new URL("../../deno.json", import.meta.url), "utf8"));

/** Each entry's source without its extension, by the name of its files in dist/. */
const ENTRIES = Object.fromEntries(
  Object.entries(exports).map(([subpath, source]) => [
    subpath === "." ? "mod" : subpath.slice(2).replace("-", "_"),
    source.replace(/\.ts$/, ""),
  ]),
);

/** `new URL` refers to these by name, from a file beside them. */
const WORKERS = {
  jumpstream_worker: "workers/local/jumpstream_worker",
  jumpstream_no_wasm_worker: "no_wasm/jumpstream_no_wasm_worker",
};

/** The file that a module goes to is the first that matches. With none, it is its entry's. */
const CHUNKS = [
  [/\/workers\/bullmq\//, undefined],
  // These two run before the library does.
  [/\/no_wasm\//, "translations"],
  [/\/core\/(kernels\/load|base64)\.js$/, "loader"],
  // Apart, since a bundler builds the worker for any program that keeps this file.
  [/\/workers\/(mod|pool|local\/(own|bundled)_worker)\.js$/, "pool"],
  [/./, "jumpstream_library"],
];

function inputs(entries, folder, extension) {
  return Object.fromEntries(
    Object.entries(entries).map(([name, stem]) => [name, join(folder, stem + extension)]),
  );
}

function failOn(warning) {
  if (warning.code !== "CIRCULAR_DEPENDENCY") throw new Error(warning.message);
}

async function writeFormat(modules, dist, format, extension, entries) {
  const input = inputs(entries, modules, ".js");
  const bundle = await rollup({
    input,
    onwarn: failOn,
    makeAbsoluteExternalsRelative: false,
    plugins: [{
      name: "jumpstream",
      // The declarations have the JSDoc. Here comments would be a fifth of what an import reads,
      // and a single Greek letter in one makes V8 keep the whole text in two bytes a character.
      transform: (code) => code.replace(/^ *(\/\*\*[^]*?\*\/ ?)+|^ *\/\/.*\n/gm, ""),
      // While `distributions` is a true namespace, a bundler can drop its unused members.
      resolveId: (source, importer) =>
        importer === input.mod && join(modules, source) === input.distributions
          ? { id: `./distributions.${extension}`, external: true }
          : null,
      // Rollup's own form asks `document`, which Jest's jsdom has. No bundler follows this one.
      resolveImportMeta: () =>
        format === "cjs" ? 'module.require("node:url").pathToFileURL(__filename).href' : null,
    }],
  });
  const { output } = await bundle.write({
    dir: dist,
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `[name].${extension}`,
    generatedCode: { preset: "es2015", symbols: false },
    interop: "esModule",
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    onlyExplicitManualChunks: true,
    // The library itself imports the distributions' entry.
    manualChunks: (id) =>
      id !== input.distributions && Object.values(input).includes(id)
        ? undefined
        : CHUNKS.find(([pattern]) => pattern.test(id.replaceAll("\\", "/")))[1],
  });
  return output.filter((chunk) => chunk.isEntry);
}

export async function writeScripts(modules, dist) {
  await writeFormat(modules, dist, "es", "js", { ...ENTRIES, ...WORKERS });
  for (const { name, exports } of await writeFormat(modules, dist, "cjs", "cjs", ENTRIES)) {
    const names = exports.map((name) => `  ${name},\n`).join("");
    writeFileSync(join(dist, `${name}.mjs`), `export {\n${names}} from "./${name}.cjs";\n`);
  }
}

/** They describe the CommonJS files, which a module can import too, so each class has one type. */
export async function writeDeclarations(modules, dist) {
  const input = inputs(ENTRIES, modules, ".d.ts");
  const bundle = await rollup({ input, onwarn: failOn, plugins: [dts()] });
  await bundle.write({
    dir: dist,
    entryFileNames: "[name].d.cts",
    chunkFileNames: "library.d.cts",
    minifyInternalExports: false,
    manualChunks: (id) => Object.values(input).includes(id) ? undefined : "library",
    // A pool has `Symbol.asyncDispose`, whatever a project's `lib`. JSR refuses this in sources.
    banner: '/// <reference lib="esnext.disposable" />',
  });
  for (const name of Object.keys(ENTRIES)) {
    writeFileSync(join(dist, `${name}.d.ts`), `export * from "./${name}.cjs";\n`);
  }
}
