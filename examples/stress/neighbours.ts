/** Endless families of streams that are made alike, and so are the likeliest to be correlated. */

import type { RandomSource, UniformRandomProvider } from "../../mod.ts";

export type Source = ReturnType<typeof RandomSource.named>;
export type Seed = number | bigint;

type Family = (source: Source, seed: Seed) => Generator<UniformRandomProvider, void>;

/** The side of a tile of the map, and the number of children of a fork that is forked again. */
const SIDE = 64;

/** The streams that are read together: one tile. */
export const GROUP_SIZE = SIDE * SIDE;

const MAP_WIDTH = 2 ** 15;

export const NEIGHBOURS = {
  *forks(source, seed) {
    const parent = create(source, seed);
    for (let i = 0;; i++) yield parent.fork(i);
  },

  /** A map is read tile by tile, so that a cell is close to its neighbours in both directions. */
  *cells(source, seed) {
    const world = create(source, seed);
    for (let top = 0;; top += SIDE) {
      for (let left = 0; left < MAP_WIDTH; left += SIDE) {
        for (let y = top; y < top + SIDE; y++) {
          for (let x = left; x < left + SIDE; x++) yield world.fork(x, y);
        }
      }
    }
  },

  *names(source, seed) {
    const parent = create(source, seed);
    for (let i = 0;; i++) yield parent.fork("name" + i);
  },

  *nested(source, seed) {
    const grandparent = create(source, seed);
    for (let i = 0;; i++) {
      const parent = grandparent.fork(i);
      for (let j = 0; j < SIDE; j++) yield parent.fork(j);
    }
  },

  *splits(source, seed) {
    if (!source.isSplittable()) throw new TypeError(`${source} cannot split`);
    const parent = source.create(seed);
    while (true) yield parent.split();
  },

  *seeds(source, seed) {
    // A bigint is slower, so it is kept for the seeds that a number cannot hold.
    let next = seed;
    for (; typeof next === "number" && next < Number.MAX_SAFE_INTEGER; next++) {
      yield create(source, next);
    }
    for (next = BigInt(next);; next++) yield create(source, BigInt.asIntN(64, next));
  },
} satisfies Record<string, Family>;

export type Neighbours = keyof typeof NEIGHBOURS;

export function create(source: Source, seed: Seed): ReturnType<Source["create"]> {
  // One source needs a choice of subcycles, and plain TWO_CMRES has the first two.
  return source.name === "TWO_CMRES_SELECT" ? source.create(seed, 2, 3) : source.create(seed);
}
