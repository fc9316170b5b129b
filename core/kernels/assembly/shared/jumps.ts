// The jumps of the linear engines.

import { OUTPUT, STATE, WORDS } from "../../layout.ts";
import {
  RING_INDEX,
  Scrambler,
  xoroshiro1024,
  xoroshiro128,
  xorshift1024,
  xoshiro,
  xoshiro512,
} from "./linear_engines.ts";

export const enum Engine {
  Xoshiro128,
  Xoroshiro128,
  Xoroshiro128PlusPlus,
  Xoshiro256,
  Xoshiro512,
  Xoroshiro1024,
  Xorshift1024,
}

// @inline
function step(engine: Engine): void {
  const at: usize = WORDS;
  if (engine == Engine.Xoshiro128) {
    xoshiro<u32>(STATE, at, at + 4, Scrambler.None);
  }
  if (engine == Engine.Xoroshiro128) {
    xoroshiro128(STATE, at, at + 8, Scrambler.None);
  }
  if (engine == Engine.Xoroshiro128PlusPlus) {
    xoroshiro128(STATE, at, at + 8, Scrambler.PlusPlus);
  }
  if (engine == Engine.Xoshiro256) {
    xoshiro<u64>(STATE, at, at + 8, Scrambler.None);
  }
  if (engine == Engine.Xoshiro512) {
    xoshiro512(STATE, at, at + 8, Scrambler.None);
  }
  if (engine == Engine.Xoroshiro1024) {
    xoroshiro1024(STATE, at, at + 8, Scrambler.None);
  }
  if (engine == Engine.Xorshift1024) xorshift1024(STATE, at, at + 8, 1);
}

/** The address of byte `i` of a state of `size` bytes, which may be a ring. */
// @inline
function stateAt(i: usize, size: usize): usize {
  return STATE + (size == RING_INDEX ? (i + load<u32>(STATE, RING_INDEX) * 8) % size : i);
}

/**
 * A jump is a polynomial in the engine's step, here read from OUTPUT: the new state is the sum of
 * the states whose coefficient is set. Haramoto et al., "Efficient Jump Ahead for F2-Linear Random
 * Number Generators", INFORMS Journal on Computing 20(3), 2008.
 */
// @inline
export function jump(engine: Engine, size: usize): void {
  const sum: usize = OUTPUT + size;
  memory.fill(sum, 0, size);
  for (let word: usize = 0; word < size; word += 8) {
    const coefficients = load<u64>(OUTPUT + word);
    for (let bit: u64 = 1; bit != 0; bit <<= 1) {
      if (coefficients & bit) {
        for (let i: usize = 0; i < size; i += 16) {
          store<u64>(sum + i, load<u64>(sum + i) ^ load<u64>(stateAt(i, size)));
          store<u64>(sum + i, load<u64>(sum + i, 8) ^ load<u64>(stateAt(i + 8, size)), 8);
        }
      }
      step(engine);
    }
  }
  for (let i: usize = 0; i < size; i += 8) {
    store<u64>(stateAt(i, size), load<u64>(sum + i));
  }
}
