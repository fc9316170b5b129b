// The longs that a sampler kernel draws: first those staged in the scratch memory, then, one at a
// time, those of the provider itself. A kernel therefore never takes a word that it does not use.

import { CURSOR, STAGED_END, WORDS } from "../../layout.ts";

/** Has the host write the provider's next long to WORDS. */
declare function pull(): void;

// @inline
export function hasStaged(): bool {
  return load<usize>(CURSOR) < load<usize>(STAGED_END);
}

// @inline
export function nextLong(): i64 {
  const at = load<usize>(CURSOR);
  if (at < load<usize>(STAGED_END)) {
    store<usize>(CURSOR, at + 8);
    return load<i64>(at);
  }
  pull();
  return load<i64>(WORDS);
}
