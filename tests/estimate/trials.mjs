// The trials that must be in a module: for stored checkpoints, clusters, and hosts without `eval`.

export const project = ({ inputs: { labour, steel } }) => ({
  cost: labour + steel,
  late: labour > 12,
});

export const nested = ({ rng, inputs: { labour }, point, index }) => ({
  'odd"\n': index % 2 === 1,
  years: [{ tiny: 1e-200 * rng.nextDouble() }, Float64Array.of(labour, point[0] ?? index)],
});

export const wide = ({ inputs }) => Object.values(inputs);
export const tiny = ({ rng }) => 1e-200 * rng.nextDouble();
export const coin = ({ rng }) => rng.nextBoolean();
export const dice = ({ rng }) => rng.nextInt(6) + rng.nextInt(6);
export const stepped = ({ point: [x] }) => 1 + x + 100 * (x < 0.001);
export const smooth = ({ point: [x, y] }) => 1 / (1 + x * y);
export const pair = ({ rng, point }) => [1e9 + rng.nextDouble(), point[0] ?? rng.nextInt(5)];
export const faint = ({ rng }) => 1e-140 * rng.nextDouble();
