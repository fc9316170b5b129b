// The longs that a sampler kernel draws: first those staged in the scratch memory, then, one at a
// time, those of the provider itself. A kernel therefore never takes a word that it does not use.

import { CURSOR, STAGED_END, WORDS } from "../../layout.ts";

/** Has the host write the provider's next long to WORDS. */
declare function pull(): void;

// The modules share these through the memory. In a fill kernel, the build makes them locals.
let cursor: usize = 0;
let stagedEnd: usize = 0;

// @inline
export function seek(at: usize, end: usize): void {
  cursor = at;
  stagedEnd = end;
}

/** Takes up the stream where the host or another module left it. */
// @inline
export function resume(): void {
  seek(load<usize>(CURSOR), load<usize>(STAGED_END));
}

// @inline
export function suspend(): void {
  store<usize>(CURSOR, cursor);
}

// @inline
export function stagedBytes(): usize {
  return stagedEnd - cursor;
}

// @inline
export function hasStaged(): bool {
  return cursor < stagedEnd;
}

// @inline
export function takeStaged(): i64 {
  cursor += 8;
  return load<i64>(cursor - 8);
}

// @inline
export function takeFromHost(): i64 {
  // A caller's own source of bits may run this module again, and so move its place.
  const at = cursor, end = stagedEnd;
  pull();
  seek(at, end);
  return load<i64>(WORDS);
}
