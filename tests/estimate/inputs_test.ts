import { assert, assertAlmostEquals, assertEquals, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createRng, quantiles } from "../../mod.ts";
import { estimate, PROJECT, SOBOL, spied } from "./support.ts";

const UNIFORM = { distribution: "uniform" };
const uniforms = (names) => Object.fromEntries([...names].map((name) => [name, UNIFORM]));

/** The values of the inputs a, b and c in each trial. */
async function drawn(options) {
  const trial = ({ inputs: { a, b, c }, index, args }) => {
    [args[0][index], args[1][index], args[2][index]] = [a, b, c];
    return 0;
  };
  return (await spied(3, trial, { count: 600, ...options })).slice(1);
}

function spearman(xs, ys) {
  const [x, y] = [xs, ys].map((values) => {
    const ranks = new Float64Array(values.length);
    [...values.keys()].sort((i, j) => values[i] - values[j]).forEach((i, rank) => ranks[i] = rank);
    return ranks;
  });
  return 1 -
    6 * x.reduce((sum, rank, i) => sum + (rank - y[i]) ** 2, 0) / (x.length ** 3 - x.length);
}

describe("An estimate's inputs", () => {
  const { labour, steel } = PROJECT.inputs, faults = { distribution: "poisson", mean: 3 };
  const CORRELATION = [["a", "b", 0.6], ["c", "a", -0.4]];

  it("are the quantiles of the same uniform deviates, whatever their distributions", async () => {
    const exact = [labour, steel, faults]
      .map(({ distribution, ...options }) => quantiles[distribution](options));
    for (const quasi of [undefined, SOBOL]) {
      for (const correlation of [[], CORRELATION]) {
        const chances = await drawn({ inputs: uniforms("abc"), correlation, quasi });
        const values = await drawn({
          inputs: { a: labour, b: steel, c: faults },
          correlation,
          quasi,
        });
        values.forEach((column, i) =>
          column.forEach((x, trial) => assertAlmostEquals(x, exact[i](chances[i][trial]), 1e-7))
        );
      }
    }
  });

  it("stay uniform, and get the rank correlations that are asked for", async () => {
    for (const [quasi, tolerance] of [[undefined, 0.02], [SOBOL, 0.003]]) {
      const options = { inputs: uniforms("abc"), correlation: CORRELATION, count: 2 ** 15, quasi };
      const [a, b, c] = await drawn(options);
      assertAlmostEquals(spearman(a, b), 0.6, tolerance / 2);
      assertAlmostEquals(spearman(a, c), -0.4, tolerance);
      assertAlmostEquals(spearman(b, c), 0, tolerance);
      for (const column of [a, b, c]) {
        // Kolmogorov's bound at 1%.
        const bound = 1.63 / Math.sqrt(a.length);
        column.toSorted().forEach((x, i) => assertAlmostEquals(x, i / a.length, bound));
      }
    }
  });

  it("may be correlated perfectly", async () => {
    const correlation = [["a", "b", 1], ["b", "c", -1], ["a", "c", -1]];
    const [a, b, c] = await drawn({ inputs: uniforms("abc"), correlation });
    assertEquals(b, a);
    c.forEach((x, i) => assertAlmostEquals(x, 1 - a[i], 1e-9));
  });

  it("keep their luck when the trial draws, and when other inputs come, go or move", async () => {
    const [a, b] = await drawn({ inputs: uniforms("ab") });
    assertEquals((await drawn({ inputs: uniforms("cbxa") })).slice(0, 2), [a, b]);
    const [, disturbed] = await spied(1, ({ inputs, rng, index, args }) => {
      args[0][index] = inputs.a;
      return rng.nextDouble();
    }, { inputs: uniforms("a"), count: a.length });
    assertEquals(disturbed, a);
    assertEquals(new Set([...a, ...b]).size, 2 * a.length);
  });

  it("leave the trial's own draws as they are", async () => {
    const trial = ({ rng }) => rng.nextDouble();
    assertEquals(await estimate(trial, PROJECT), await estimate(trial));
  });

  it("take the first coordinates of a sequence, and leave the rest to `point`", async () => {
    const all = await estimate(({ point }) => point, { quasi: { ...SOBOL, dimension: 3 } });
    const shared = await estimate(({ inputs: { b, a }, point }) => [b, a, ...point], {
      inputs: uniforms("ba"),
      quasi: { ...SOBOL, dimension: 1 },
    });
    assertEquals(shared.mean.length, 3);
    shared.mean.forEach((mean, i) => assertAlmostEquals(mean, all.mean[i], 1e-12));
  });

  it("are refused by name, and leave rng where it was", async () => {
    const inputs = uniforms("abcde"), pairs = (...correlation) => ({ inputs, correlation });
    const refusals = [
      [{ inputs: [UNIFORM] }, "inputs must be an object of distributions by name"],
      [{ inputs: { a: 3 } }, "inputs.a must be an object"],
      [{ inputs: { a: { distribution: "gauss" } } }, "inputs.a: distribution must name"],
      [{ inputs: { a: { ...labour, mode: 20 } } }, "inputs.a: mode"],
      [{ inputs: { a: { distribution: "zipf", n: 5 } } }, "zipf"],
      [{ correlation: [["a", "b", 0.5]] }, "correlation needs inputs"],
      [pairs("a", "b", 0.5), "correlation[0] must be [name, name, correlation]"],
      [pairs(["a", "z", 0.5]), 'correlation[0][1] must be one of the inputs, "a", "b"'],
      [pairs(["a", "a", 1]), 'got "a" twice'],
      [pairs(["a", "b", 60]), "correlation[0][2] must be from -1 to 1"],
      [pairs(["a", "b", 0.5], ["b", "a", 0.4]), 'correlation[1] gives "b" and "a" 0.4'],
      [
        pairs(["a", "b", 0.1], ["b", "c", 0.9], ["c", "e", 0.9], ["b", "e", -0.9], ["d", "e", 0.1]),
        'correlation is impossible among "b", "c" and "e". Weaken one',
      ],
      [pairs(["a", "b", 0.8], ["b", "c", 0.8]), 'or give one to "a" and "c"'],
      [pairs(["a", "b", 1], ["b", "c", 0.5], ["a", "c", 0.4]), 'among "a", "b" and "c"'],
      [{ quasi: SOBOL }, "quasi needs a dimension, or inputs"],
      [{ inputs, quasi: { ...SOBOL, dimension: 1110 } }, "which counts the 5 inputs"],
    ];
    for (const [options, text] of refusals) {
      const rng = createRng(42);
      await assertRejects(() => estimate(() => 1, { ...options, rng }), Error, text);
      assertEquals(rng.toJSON(), createRng(42).toJSON());
    }
  });
});

describe("Halton's sequence in 10,000 dimensions", () => {
  it("has room for 256 scrambles on a small heap", async () => {
    const program = `
      import { createRng, WorkerPool } from "${new URL("../../mod.ts", import.meta.url)}";
      const { mean } = await new WorkerPool({ size: 0 }).estimate({
        trial: ({ point }) => point[9999],
        quasi: { sequence: "halton", dimension: 10000, scrambles: 256 },
        rng: createRng(42),
        count: 256,
        chunkSize: 256,
      });
      console.log(String(mean));`;
    const args = ["eval", "--v8-flags=--max-old-space-size=64", program];
    const { stdout, success } = await new Deno.Command(Deno.execPath(), { args }).output();
    assert(success);
    assertAlmostEquals(Number(new TextDecoder().decode(stdout)), 0.5, 0.06);
  });
});
