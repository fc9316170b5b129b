// How many times as long the no-wasm entry takes as the main one, on Node.
// Usage: npm run build && node bench/no_wasm.mjs
import { execFileSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";

const LENGTH = 2 ** 16, PROCESSES = 3, ROUNDS = 30;

/** The least nanoseconds a value that each job takes in this process. */
async function measure(entry) {
  const { createRng, distributions, RandomSource } = await import(entry);
  const rng = createRng(1), mt = RandomSource.MT.create(1), out = new Float64Array(LENGTH);
  const normal = distributions.normal(rng), logNormal = distributions.logNormal(rng);
  const jobs = {
    "nextDouble()": () => {
      for (let i = 0; i < LENGTH; i++) out[i] = rng.nextDouble();
    },
    "fillDoubles": () => rng.fillDoubles(out),
    "fillDoubles on MT": () => mt.fillDoubles(out),
    "normal sample()": () => {
      for (let i = 0; i < LENGTH; i++) out[i] = normal.sample();
    },
    "normal fill": () => normal.fill(out),
    "logNormal fill": () => logNormal.fill(out),
  };
  const time = (job) => {
    const start = performance.now();
    job();
    return (performance.now() - start) * 1e6 / LENGTH;
  };
  return Object.entries(jobs)
    .map(([name, job]) => [name, Math.min(...Array.from({ length: ROUNDS }, () => time(job)))]);
}

function compare() {
  const best = {};
  for (let i = 0; i < PROCESSES; i++) {
    for (const entry of ["../dist/mod.mjs", "../dist/no_wasm.mjs"]) {
      const printed = execFileSync(process.execPath, [fileURLToPath(import.meta.url), entry]);
      for (const [job, ns] of JSON.parse(printed)) {
        (best[job] ??= {})[entry] = Math.min(best[job][entry] ?? Infinity, ns);
      }
    }
  }
  for (const [job, times] of Object.entries(best)) {
    const [wasm, script] = Object.values(times), ratio = (script / wasm).toFixed(1);
    console.log(`${job}: ${wasm.toFixed(1)} ns and ${script.toFixed(1)} ns, ${ratio} times`);
  }
}

if (process.argv[2]) {
  console.log(JSON.stringify(await measure(process.argv[2])));
} else compare();
