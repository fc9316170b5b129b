// Bundles and minifies modules of the current folder for a page, as each tool does by default.
// Usage: node build_with.mjs esbuild|Rollup|webpack FOLDER MODULE...
import { mkdirSync, writeFileSync } from "node:fs";
import { parse, resolve } from "node:path";
import process from "node:process";

const BUNDLERS = {
  async esbuild(module, folder, name) {
    const { build } = await import("esbuild");
    const outfile = `${folder}/${name}`;
    await build({ entryPoints: [module], outfile, bundle: true, minify: true, format: "esm" });
  },

  async Rollup(module, folder, name) {
    const { rollup } = await import("rollup");
    const { nodeResolve } = await import("@rollup/plugin-node-resolve");
    const { minify } = await import("terser");
    const bundle = await rollup({ input: module, plugins: [nodeResolve()] });
    const [{ code }] = (await bundle.generate({})).output;
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/${name}`, (await minify(code, { module: true })).code);
  },

  async webpack(module, path, filename) {
    const { default: webpack } = await import("webpack");
    const output = { path, filename, chunkFilename: `[id].${filename}`, publicPath: "/" };
    const options = { mode: "production", entry: module, output, performance: false };
    const stats = await new Promise((resolve, reject) =>
      webpack(options, (error, stats) => error ? reject(error) : resolve(stats))
    );
    if (stats.hasErrors() || stats.hasWarnings()) {
      throw new Error(stats.toString("errors-warnings"));
    }
  },
};

const [bundler, folder, ...modules] = process.argv.slice(2);
for (const module of modules) {
  await BUNDLERS[bundler](resolve(module), resolve(folder), `${parse(module).name}.js`);
}
