// For Jest with its defaults.
const { createRng, distributions, RandomSource, WorkerPool } = require("@jumpstream/rng");
const { normal } = require("@jumpstream/rng/distributions");

test("draws from any kind of seed", () => {
  expect(createRng(42).nextDouble()).toBe(0.8143051451229099);
  expect(createRng("würfel 🎲").nextInt()).toBe(Number(process.env.FROM_STRING));
  expect(createRng().nextLong()).not.toBe(createRng().nextLong());
});

test("fills this realm's arrays, and saves a generator", () => {
  const rng = createRng(1), saved = RandomSource.fromJSON(JSON.parse(JSON.stringify(rng)));
  const filled = normal(rng).fill(new Float64Array(500));
  expect([...filled]).toEqual([...distributions.normal(saved).samples(500)]);
});

test.each([0, 2])("samples and runs on a pool of %i", async (size) => {
  const pool = new WorkerPool({ size }), plan = () => ({ rng: createRng(7), count: 100 });
  const sampler = normal(createRng(0));
  const values = await pool.sample({ sampler, ...plan(), chunkSize: 100 });
  expect([...values]).toEqual([...normal(createRng(7)).samples(100)]);
  const task = ({ args, data }) => args.sides.get("die") + data[1];
  const inputs = { args: { sides: new Map([["die", 6]]) }, data: Float64Array.of(0, 1) };
  expect(await pool.run({ task, ...inputs, ...plan(), chunkSize: 50 })).toEqual([7, 7]);
  await pool.close();
}, 240_000);
