// The xoshiro, xoroshiro and xorshift generators, and their jumps, but for xoshiro256.

import { STATE } from "../layout.ts";
import { Engine, jump } from "./shared/jumps.ts";
import {
  Scrambler,
  xoroshiro1024,
  xoroshiro128,
  xoroshiro64,
  xorshift1024,
  xoshiro,
  xoshiro512,
} from "./shared/linear_engines.ts";

export function xoroshiro64Star(at: usize, end: usize): void {
  xoroshiro64(STATE, at, end, Scrambler.Star);
}

export function xoroshiro64StarStar(at: usize, end: usize): void {
  xoroshiro64(STATE, at, end, Scrambler.StarStar);
}

export function xoshiro128Plus(at: usize, end: usize): void {
  xoshiro<u32>(STATE, at, end, Scrambler.Plus);
}

export function xoshiro128PlusPlus(at: usize, end: usize): void {
  xoshiro<u32>(STATE, at, end, Scrambler.PlusPlus);
}

export function xoshiro128StarStar(at: usize, end: usize): void {
  xoshiro<u32>(STATE, at, end, Scrambler.StarStar);
}

export function xoroshiro128Plus(at: usize, end: usize): void {
  xoroshiro128(STATE, at, end, Scrambler.Plus);
}

export function xoroshiro128PlusPlus(at: usize, end: usize): void {
  xoroshiro128(STATE, at, end, Scrambler.PlusPlus);
}

export function xoroshiro128StarStar(at: usize, end: usize): void {
  xoroshiro128(STATE, at, end, Scrambler.StarStar);
}

export function xoshiro512Plus(at: usize, end: usize): void {
  xoshiro512(STATE, at, end, Scrambler.Plus);
}

export function xoshiro512PlusPlus(at: usize, end: usize): void {
  xoshiro512(STATE, at, end, Scrambler.PlusPlus);
}

export function xoshiro512StarStar(at: usize, end: usize): void {
  xoshiro512(STATE, at, end, Scrambler.StarStar);
}

export function xoroshiro1024PlusPlus(at: usize, end: usize): void {
  xoroshiro1024(STATE, at, end, Scrambler.PlusPlus);
}

export function xoroshiro1024Star(at: usize, end: usize): void {
  xoroshiro1024(STATE, at, end, Scrambler.Star);
}

export function xoroshiro1024StarStar(at: usize, end: usize): void {
  xoroshiro1024(STATE, at, end, Scrambler.StarStar);
}

export function xorshift1024Star(at: usize, end: usize): void {
  xorshift1024(STATE, at, end, 1181783497276652981);
}

export function xorshift1024StarPhi(at: usize, end: usize): void {
  xorshift1024(STATE, at, end, 0x9e3779b97f4a7c13);
}

export function jumpXoshiro128(): void {
  jump(Engine.Xoshiro128, 16);
}

export function jumpXoroshiro128(): void {
  jump(Engine.Xoroshiro128, 16);
}

export function jumpXoroshiro128PlusPlus(): void {
  jump(Engine.Xoroshiro128PlusPlus, 16);
}

export function jumpXoshiro512(): void {
  jump(Engine.Xoshiro512, 64);
}

export function jumpXoroshiro1024(): void {
  jump(Engine.Xoroshiro1024, 128);
}

export function jumpXorshift1024(): void {
  jump(Engine.Xorshift1024, 128);
}
