// The default generator and its two siblings, apart so that its bundles hold no other engine.

import { STATE } from "../layout.ts";
import { Engine, jump } from "./shared/jumps.ts";
import { Scrambler, xoshiro } from "./shared/linear_engines.ts";

export function xoshiro256Plus(at: usize, end: usize): void {
  xoshiro<u64>(STATE, at, end, Scrambler.Plus);
}

export function xoshiro256PlusPlus(at: usize, end: usize): void {
  xoshiro<u64>(STATE, at, end, Scrambler.PlusPlus);
}

export function xoshiro256PlusPlusDoubles(at: usize, end: usize): void {
  xoshiro<u64>(STATE, at, end, Scrambler.PlusPlus, true);
}

export function xoshiro256StarStar(at: usize, end: usize): void {
  xoshiro<u64>(STATE, at, end, Scrambler.StarStar);
}

export function jumpXoshiro256(): void {
  jump(Engine.Xoshiro256, 32);
}
