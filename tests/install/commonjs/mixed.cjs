// Prints the exports that differ between any two ways of loading the library.

async function main() {
  const required = [
    require("@jumpstream/rng"),
    require("@jumpstream/rng/bullmq"),
    require("@jumpstream/rng/distributions"),
  ];
  const [{ createRng, distributions }] = required;
  // These start on Wasm, and go on after the no-wasm entry has been loaded.
  const early = createRng(42), gamma = distributions.gamma(early, { shape: 2 });
  const before = gamma.fill(new Float64Array(500));
  required.push(require("@jumpstream/rng/no-wasm"));
  const imported = [
    await import(/* webpackMode: "eager" */ "@jumpstream/rng"),
    await import(/* webpackMode: "eager" */ "@jumpstream/rng/bullmq"),
    await import(/* webpackMode: "eager" */ "@jumpstream/rng/distributions"),
    await import(/* webpackMode: "eager" */ "@jumpstream/rng/no-wasm"),
  ];
  const differences = (a, b) => Object.keys(a).filter((name) => a[name] !== b[name]);
  const copies = [
    ...required.flatMap((exports, i) => differences(exports, imported[i])),
    ...differences(required[0], imported[3]),
    ...differences(distributions, imported[2]),
  ];
  const values = [...before, ...gamma.fill(new Float64Array(500))];
  console.log(JSON.stringify({ copies, values }));
}

main();
