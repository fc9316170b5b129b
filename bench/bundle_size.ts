import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { load } from "./peers.ts";

const PROGRAMS = [
  ["createRng", "createRng(1).nextDouble()"],
  [
    "createRng, ZigguratSampler",
    "ZigguratSampler.NormalizedGaussian.of(createRng(1)).sample()",
  ],
  ["createRng", "gamma(createRng(1), { shape: 2 }).sample()"],
  ["createRng, distributions", "distributions.normal(createRng(1)).sample()"],
];

/** The size of each of a few small programs, by its code. */
export async function bundleSizes(): Promise<Record<string, number>> {
  const sizes: Record<string, number> = {};
  for (const [names, code] of PROGRAMS) {
    sizes[code] = await bundleSize(names, code);
  }
  return sizes;
}

/** The minified, gzipped bytes of a program that imports `names` and runs `expression`. */
async function bundleSize(
  names: string,
  expression: string,
): Promise<number> {
  const { build, stop } = await load("esbuild");
  const { outputFiles } = await build({
    stdin: {
      contents: `import { ${names} } from "./mod.js";
        import { gamma } from "./distributions.js";
        console.log(${expression});`,
      resolveDir: fileURLToPath(new URL("../dist", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  await stop();
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
