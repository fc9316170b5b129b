import { assert, assertAlmostEquals, assertEquals, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { ChunkError, createRng } from "../../mod.ts";
import { estimate, here, SOBOL } from "./support.ts";

const uniform = ({ rng }) => rng.nextDouble();

describe("A trial's result", () => {
  it("may be a boolean, which gets SciPy's exact binomial interval", async () => {
    const cases = [
      [0, 1e4, 0, 0.000368819914622022],
      [3, 20, 0.03207093718554477, 0.37892682654529564],
      [20, 20, 0.8315665290169145, 1],
    ];
    for (const [hits, count, low, high] of cases) {
      const result = await estimate(({ index, args }) => index < args, { count, args: hits });
      assertEquals(result.mean, hits / count);
      assertAlmostEquals(result.variance, hits * (count - hits) / count / (count - 1), 1e-15);
      assertAlmostEquals(result.confidenceInterval[0], low, 1e-12);
      assertAlmostEquals(result.confidenceInterval[1], high, 1e-12);
    }
  });

  it("gives its shape to each figure, and each part gets the figures that it would alone", async () => {
    const options = { quantiles: [0.3], histogram: { bins: 3 } };
    const cost = await estimate(uniform, options);
    const late = await estimate(({ rng }) => rng.nextDouble() > 0.8, options);
    const whole = await estimate(({ rng }) => {
      const x = rng.nextDouble();
      return { z: x, a: [x > 0.8, { x }], ["__proto__"]: Float64Array.of(x) };
    }, options);
    const shaped = (x, b) => ({ z: x, a: [b, { x }], ["__proto__"]: [x] });
    const keys = [
      "mean",
      "variance",
      "standardError",
      "quantiles",
      "quantileIntervals",
      "histogram",
    ];
    for (const key of keys) assertEquals(whole[key], shaped(cost[key], late[key]), key);
    assertEquals(
      whole.confidenceInterval,
      [0, 1].map((end) => shaped(cost.confidenceInterval[end], late.confidenceInterval[end])),
    );
    assertEquals(Object.keys(whole.mean), ["z", "a", "__proto__"]);
  });

  it("may have its names in any order", async () => {
    const trial = ({ index }) => index % 3 ? { a: 1, b: index } : { b: index, a: 1 };
    for (const chunkSize of [1, 4]) {
      assertEquals((await estimate(trial, { count: 9, chunkSize })).mean, { a: 1, b: 4 });
    }
  });

  it("is refused where it differs from the first, wherever the chunks end", async () => {
    const first = { cost: 1, late: [true] }, circular = { self: {} };
    circular.self = circular;
    const refusals = [
      [{ cost: NaN, late: [true] }, "result.cost of trial 2 must be finite: got NaN"],
      [{ cost: "1", late: [true] }, "result.cost of trial 2 must be a number, a boolean, or"],
      [{ cost: 1, late: [1] }, "must be a boolean, like the first: got a number"],
      [{ cost: 1, late: [true, true] }, "must be an array of length 1, like the first"],
      [{ cost: 1 }, 'like the first: got an object with ["cost"]'],
      [{ ...first, more: 1 }, 'got an object with ["cost","late","more"]'],
      [{ price: 1, late: [true] }, 'got an object with ["late","price"]'],
      [null, "trial 2 must be a number, a boolean, or"],
      [new Map(), "got a Map"],
      [circular, "nested at most 8 deep"],
    ];
    for (const [third, text] of refusals) {
      for (const chunkSize of [1, 3]) {
        const options = { args: [first, first, third], count: 3, chunkSize };
        await assertRejects(
          () => estimate(({ args, index }) => args[index], options),
          ChunkError,
          text,
        );
      }
    }
    await assertRejects(() => estimate(() => Promise.resolve(1)), ChunkError, "got a Promise");
  });

  it("keeps its standard error when its variance is too small for a double", async () => {
    const trial = ({ rng, point, args }) => args * (point[0] ?? rng.nextDouble()) ** 2;
    for (const quasi of [undefined, { ...SOBOL, dimension: 1 }]) {
      const options = { quasi, count: 1e4, chunkSize: 100, relativeError: 0.03 };
      const plain = await estimate(trial, { ...options, args: 1 });
      for (const scale of [1e-130, 1e-136, 1e-160, 1e-200, 1e-300]) {
        const tiny = await estimate(trial, { ...options, args: scale });
        assertAlmostEquals(tiny.standardError / scale / plain.standardError, 1, 1e-9);
        assertEquals([tiny.count, tiny.converged], [plain.count, true]);
      }
    }
  });

  it("is replayed in its shape", async () => {
    const trial = ({ index }) => ({ index, isOdd: index % 2 === 1 });
    const options = { trial, rng: createRng(1), count: 8, chunkSize: 4 };
    assertEquals(await here.replayEstimate(options, 1), { index: 5.5, isOdd: 0.5 });
  });
});

describe("An estimate of a chance", () => {
  it("stops once the further end of its interval is near enough, even with no hit", async () => {
    const options = { count: 1e6, chunkSize: 100, absoluteError: 1e-3 };
    const { count, converged, confidenceInterval } = await estimate(() => false, options);
    assertEquals([count, converged, confidenceInterval[0]], [3700, true, 0]);
    const relative = await estimate(() => false, { count: 1e4, relativeError: 0.5 });
    assertEquals([relative.count, relative.converged], [1e4, false]);
  });
});

describe("An estimate's progress", () => {
  it("has the figures that the estimate would have if it ended there", async () => {
    const trial = ({ rng }) => ({ x: rng.nextDouble(), hit: rng.nextBoolean() });
    const options = { chunkSize: 100, quantiles: [0.5], histogram: { bins: 2 } }, reports = [];
    await estimate(trial, { ...options, count: 300, onProgress: (report) => reports.push(report) });
    assertEquals(reports.length, 3);
    for (const { done, ...figures } of reports) {
      assertEquals(figures, { ...await estimate(trial, { ...options, count: done }), count: 300 });
    }
  });

  it("has no error while there is one trial, or one scramble with any", async () => {
    for (const quasi of [undefined, { ...SOBOL, dimension: 1 }]) {
      const errors = [], onProgress = ({ standardError }) => errors.push(standardError);
      await estimate(uniform, { count: 16, chunkSize: 1, quasi, onProgress });
      assert(Number.isNaN(errors[0]) && errors.slice(1).every((error) => error > 0));
    }
  });
});
