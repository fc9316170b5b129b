// McFarland, "A Modified Ziggurat Algorithm for Generating Exponentially and Normally Distributed
// Pseudorandom Numbers", Journal of Statistical Computation and Simulation 86(7), 2016.
//
// The layers lie wholly under the density, so a draw that picks one is accepted at once. The rest
// go to an edge: the tail, or the overhang to the right of a layer.

import {
  EXPONENTIAL_LAYERS,
  exponentialInLayer,
  layerOf,
  NORMAL_LAYERS,
  normalInLayer,
} from "./layers.ts";
import { hasStaged, takeFromHost, takeStaged } from "./stream.ts";
import {
  EXPONENTIAL_ALIAS,
  EXPONENTIAL_THRESHOLD,
  EXPONENTIAL_X,
  NORMAL_ALIAS,
  NORMAL_THRESHOLD,
  NORMAL_X,
} from "./ziggurat_tables.ts";

const TWO_63: f64 = 9223372036854775808.0;

const EXPONENTIAL_TAIL: f64 = 7.569274694148063;
const NORMAL_TAIL: f64 = 3.6360066255009455861;

/** The overhang that holds the normal density's point of inflection. */
const INFLECTION = 204;

// How far the density strays from an overhang's diagonal, at most, in units of 2^-63.
const EXPONENTIAL_GAP: i64 = 853965788476313647;
const NORMAL_GAP_BELOW: i64 = 760463704284035184;
const NORMAL_GAP_ABOVE: i64 = 2269182951627976004;

// The density at each X, times 2^-63.
const EXPONENTIAL_Y = memory.data(8 * (EXPONENTIAL_LAYERS + 1));
const NORMAL_Y = memory.data(8 * (NORMAL_LAYERS + 1));

function normalDensity(x: f64): f64 {
  return Math.exp(-0.5 * x * x);
}

for (let i = 0; i <= EXPONENTIAL_LAYERS; i++) {
  store<f64>(EXPONENTIAL_Y + 8 * i, Math.exp(-entry(EXPONENTIAL_X, i) * TWO_63) / TWO_63);
}
for (let i = 0; i <= NORMAL_LAYERS; i++) {
  store<f64>(NORMAL_Y + 8 * i, normalDensity(entry(NORMAL_X, i) * TWO_63) / TWO_63);
}

// @inline
function entry(table: usize, i: i32): f64 {
  return load<f64>(table + 8 * i);
}

// @inline
function nextLong(): i64 {
  return hasStaged() ? takeStaged() : takeFromHost();
}

// @inline
function next63(): i64 {
  return nextLong() >>> 1;
}

/** The point a fraction u / 2^63 of the way from entry `j` to entry `j - 1`. */
// @inline
function interpolate(table: usize, j: i32, u: i64): f64 {
  return entry(table, j) * TWO_63 + f64(u) * (entry(table, j - 1) - entry(table, j));
}

function pickEdge(thresholds: usize, aliases: usize): i32 {
  const word = nextLong(), j = layerOf(word);
  return word < load<i64>(thresholds + 8 * j) ? j : i32(load<u8>(aliases + j));
}

// @inline
export function normalFrom(word: i64): f64 {
  return layerOf(word) < NORMAL_LAYERS ? normalInLayer(word) : normalAtEdge(word);
}

// @inline
export function exponentialFrom(word: i64): f64 {
  return layerOf(word) < EXPONENTIAL_LAYERS ? exponentialInLayer(word) : exponentialAtEdge(word);
}

function exponentialOverhang(j: i32, u: i64): f64 {
  while (true) {
    // The density is under the diagonal, so a point above that is reflected.
    const v = next63(), u1 = min(u, v), u2 = max(u, v);
    const x = interpolate(EXPONENTIAL_X, j, u1);
    if (u2 - u1 >= EXPONENTIAL_GAP || interpolate(EXPONENTIAL_Y, j, u2) <= Math.exp(-x)) return x;
    u = next63();
  }
}

function exponentialAtEdge(word: i64): f64 {
  // The tail is the whole distribution again, shifted.
  let shift: f64 = 0;
  while (true) {
    const j = pickEdge(EXPONENTIAL_THRESHOLD, EXPONENTIAL_ALIAS);
    if (j != 0) return shift + exponentialOverhang(j, word >>> 1);
    shift += EXPONENTIAL_TAIL;
    word = nextLong();
    if (layerOf(word) < EXPONENTIAL_LAYERS) {
      return shift + exponentialInLayer(word);
    }
  }
}

/** Marsaglia, "Generating a Variable from the Tail of the Normal Distribution", 1964. */
function normalTail(): f64 {
  while (true) {
    const x = (1 / NORMAL_TAIL) * exponentialFrom(nextLong());
    if (exponentialFrom(nextLong()) >= 0.5 * x * x) return x + NORMAL_TAIL;
  }
}

function normalOverhang(j: i32, u: i64): f64 {
  while (true) {
    const v = next63();
    // Right of the inflection the density is under the diagonal, and left of it above.
    const u1 = j < INFLECTION ? min(u, v) : u, u2 = j < INFLECTION ? max(u, v) : v;
    const x = interpolate(NORMAL_X, j, u1), depth = u2 - u1;
    if (j < INFLECTION && depth > NORMAL_GAP_BELOW) return x;
    if (j > INFLECTION && depth >= 0) return x;
    const isFarAbove = j > INFLECTION && depth < -NORMAL_GAP_ABOVE;
    if (!isFarAbove && interpolate(NORMAL_Y, j, u2) < normalDensity(x)) {
      return x;
    }
    u = next63();
  }
}

function normalAtEdge(word: i64): f64 {
  const j = pickEdge(NORMAL_THRESHOLD, NORMAL_ALIAS);
  const x = j == 0 ? normalTail() : normalOverhang(j, word & i64.MAX_VALUE);
  return word < 0 ? x : -x;
}
