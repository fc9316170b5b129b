/** Which part of the period a generator owns. One without a stretch owns all of its future. */

/**
 * The part of the period that a jump handed to a generator. Its siblings lie beyond.
 *
 * @example
 * ```ts
 * import { createRng } from "@jumpstream/rng";
 *
 * console.log(createRng(42).jump().toJSON().stretch); // { jumps: 1 }
 * ```
 */
export interface Stretch {
  /** How far it reaches from the generator's position, counted in jumps. */
  readonly jumps: number;
  /** True for the generator of a pool's chunk, which refuses to jump out of it. */
  readonly chunk?: true;
}

export const CHUNK_STRETCH: Stretch = { jumps: 1, chunk: true };

/** What the copy that a jump of this length returns owns. */
export function stretchOfCopy(stretch: Stretch | undefined, jumps: number): Stretch {
  return { ...stretch, jumps: Math.min(jumps, stretch?.jumps ?? Infinity) };
}

/** What the generator that made the jump still owns: nothing, if it has left its stretch. */
export function stretchAfterJump(stretch: Stretch | undefined, jumps: number): Stretch | undefined {
  return stretch && { ...stretch, jumps: Math.max(stretch.jumps - jumps, 0) };
}

/** Other generators may jump onto their siblings, as in Java. */
export function refuseToLeaveChunk(stretch: Stretch | undefined, jumps: number): void {
  if (stretch?.chunk && jumps >= stretch.jumps) {
    throw new TypeError(
      "A chunk's rng cannot jump, since it would land on another chunk's stream: " +
        'use rng.fork(...keys), such as rng.fork("arrivals", index)',
    );
  }
}
