import { show } from "./checks.ts";
import { joinLong } from "./numbers.ts";
import { claim, slabFor } from "./slab.ts";

/** How staged words are laid out: as they came, or joined into longs or into doubles in [0, 1). */
export type Staging = "words" | "longs" | "doubles";

const NO_DOUBLES = /* @__PURE__ */ new Float64Array(0);

/**
 * Reads Java's primitive values from a block of raw words, which a subclass refills.
 *
 * One class serves both word sizes, so that a sampler's call sites see one shape whichever
 * generators a program mixes. The block holds ints; a 64-bit word is two, low half first, which is
 * the order in which `nextInt` gives them. A 64-bit generator at an odd position therefore has a
 * spare half word. Draws of whole words leave it for the next `nextInt`, by moving it along.
 *
 * For a caller who draws nothing but doubles, a refill may put finished doubles in the place of the
 * words. `doublesLimit` then marks their end, and `limit` is 0, so that any other draw refills.
 *
 * Neither this class nor `Provider` has field initializers or `#` members. With either, V8 does not
 * inline their constructors, and a new generator costs a quarter more.
 */
export abstract class BlockReader {
  /** 1 for 64-bit words and 0 for 32-bit ones: a number, since it serves as offset and mask. */
  declare readonly wide: number;
  /** The high half of the long that `nextLow` drew last. */
  declare high: number;

  declare protected block: Int32Array;
  /** Where this reader's words begin, since a short block shares its array with others. */
  declare protected origin: number;
  declare protected position: number;
  declare protected limit: number;

  /** The block, seen as doubles. */
  declare protected readyDoubles: Float64Array;
  declare protected doublesLimit: number;

  /** Up to this index, the unread words have a copy at MIRROR: see random/mirror.ts. */
  declare protected mirrored: number;

  /** The unused bits of the last word that `nextBoolean` drew, under a leading 1. */
  declare private bitsLow: number;
  declare private bitsHigh: number;

  constructor(wordSize: 32 | 64, blockLength: number) {
    this.wide = wordSize >> 6;
    this.high = 0;
    this.block = slabFor(blockLength);
    this.origin = this.position = this.limit = claim(blockLength);
    this.readyDoubles = NO_DOUBLES;
    this.doublesLimit = this.mirrored = 0;
    this.bitsLow = 1;
    this.bitsHigh = 0;
  }

  /**
   * Makes `count` ints readable. If one is still unread, it goes just past `origin` and stays
   * first. Otherwise, if they are for a double, the block may be one of doubles.
   */
  protected abstract refill(count: number, isForDouble?: boolean): void;

  /**
   * Moves the next `count` ints, an even number, to WORDS in the scratch memory. Only generators
   * have this: a caller's own source might itself use the scratch memory.
   */
  stage?(count: number, staging: Staging): void;

  protected hasSpare(): boolean {
    return (this.position & this.wide) !== 0;
  }

  protected readInt(): number {
    if (this.position >= this.limit) this.refill(1);
    const at = this.position;
    this.position = (at + 1) | 0;
    return this.block[at];
  }

  /** Consumes 64 bits, and returns their index. */
  private takePair(): number {
    if (((this.position + 2) | 0) > this.limit) this.refill(2);
    const at = this.position;
    this.position = (at + 2) | 0;
    if ((at & this.wide) !== 0) moveSpare(this.block, at);
    return at;
  }

  /** `nextLong()` without a BigInt: returns the low half, and leaves the high half in `high`. */
  nextLow(): number {
    const at = this.takePair(), block = this.block, wide = this.wide;
    this.high = block[(at + wide) | 0];
    return block[(at + 1 - wide) | 0];
  }

  /** One whole word, whatever its size: like `nextLow`, with `high` set only if there is one. */
  protected readWord(): number {
    return this.wide ? this.nextLow() : this.readInt();
  }

  protected readLong(): bigint {
    const low = this.nextLow();
    return joinLong(this.high, low);
  }

  /**
   * One function, since V8 would box the result of a part that it had seldom seen called. And no
   * longer, since JavaScriptCore would not inline it.
   */
  protected readDouble(): number {
    let at = this.position;
    if (at < this.doublesLimit) {
      this.position = (at + 2) | 0;
      return this.readyDoubles[at >> 1];
    }
    if (at + 2 > this.limit) {
      this.refill(2, true);
      at = this.position;
    }
    this.position = at + 2;
    if (this.limit === 0) return this.readyDoubles[0]; // The refill made doubles.
    const block = this.block, wide = this.wide;
    if (at & wide) moveSpare(block, at);
    const first = block[at], second = block[at + 1];
    return wide
      ? (second >>> 0) * 2 ** -32 + (first >>> 11) * 2 ** -53
      : (first >>> 6) * 2 ** -26 + (second >>> 5) * 2 ** -53;
  }

  /** `map` and its kin pass two arguments or more, which is no mistake. */
  nextBoolean(chance?: unknown, index?: unknown): boolean {
    if (chance !== undefined && index === undefined) throw chanceError(chance);
    let low = this.bitsLow, high = this.bitsHigh, top = 0;
    if (low === 1 && high === 0) {
      low = this.readWord();
      high = this.wide ? this.high : 1;
      top = this.wide << 31;
    }
    this.bitsLow = (low >>> 1) | (high << 31);
    this.bitsHigh = (high >>> 1) | top;
    return (low & 1) === 1;
  }

  /** The spare bits as Java saves them: its `booleanSource`, then any `intSource`. */
  protected saveSpares(): number[] {
    if (!this.wide) return [this.bitsLow];
    return this.hasSpare()
      ? [this.bitsLow, this.bitsHigh, this.block[this.position], 0]
      : [this.bitsLow, this.bitsHigh, -1, -1];
  }

  /** Empties the block, and keeps only the `spares` that were saved. Throws before any change. */
  protected reset(spares: readonly number[]): void {
    const [low = 1, high = 0, spare = -1, mark = -1] = spares;
    if ((low | high) === 0 || (mark !== 0 && (mark & spare) !== -1)) {
      throw new RangeError("state is damaged: its last bytes are not a generator's spare bits");
    }
    this.bitsLow = low;
    this.bitsHigh = high;
    this.position = this.limit = this.origin;
    this.doublesLimit = this.mirrored = 0;
    if (mark === 0) {
      this.block[++this.position] = spare;
      this.limit += 2;
    }
  }
}

function chanceError(chance: unknown): TypeError {
  return new TypeError(
    "nextBoolean takes no argument, and is true half the time: " +
      `write createRandom(rng).chance(${show(chance)})`,
  );
}

/** Swaps the spare half word at `at` with the word behind it. */
function moveSpare(block: Int32Array, at: number): void {
  const spare = block[at];
  block[at] = block[at + 1];
  block[at + 1] = block[at + 2];
  block[at + 2] = spare;
}
