import { type Algorithm, capability, checkState, seedState } from "./algorithm.ts";
import { bytesOf, bytesToInts } from "./arrays.ts";
import { conversions, convertToDoubles, INTS } from "./batches.ts";
import type { Staging } from "./block_reader.ts";
import { rangeError } from "./checks.ts";
import { asProvider } from "./custom_provider.ts";
import { forkSeed } from "./fork.ts";
import type {
  ArbitrarilyJumpableUniformRandomProvider,
  Forkable,
  ForkKey,
  SplittableUniformRandomProvider,
  UniformRandomProvider,
} from "./interfaces.ts";
import { iterate, requireCount } from "./iterate.ts";
import { type Jump, jumpOf, longJumpOf, powerOfTwoJumpOf } from "./jumps.ts";
import { BATCH_INTS, STATE, WORDS } from "./kernels/layout.ts";
import { read, write } from "./kernels/scratch.ts";
import { Provider } from "./provider.ts";
import { allocateInts } from "./slab.ts";
import {
  bytesOfState,
  encodeGenerator,
  type GeneratorJSON,
  RandomProviderDefaultState,
  type RandomProviderState,
} from "./state.ts";
import { refuseToLeaveChunk, type Stretch, stretchAfterJump, stretchOfCopy } from "./stretch.ts";

// Blocks, in ints, grow from a size that makes a short-lived generator cheap to one
// that hides the cost of a refill and still fits the first-level cache.
const FIRST_BLOCK = 16;
const BLOCK_GROWTH = 8;
const LARGEST_BLOCK = BATCH_INTS;

/** A caller who wasted a block of doubles by another kind of draw gets words for this long. */
const WORD_BLOCKS_AFTER_WASTE = 64;

/**
 * Any of the built-in generators: an algorithm's kernel fills a block, which the provider reads.
 *
 * The kernel runs ahead of the caller, so the state from which the block began is kept too. To
 * save, copy or jump, the words that the caller has used are generated again from there. Both
 * states lie behind the words in the block's array, since each typed array costs Deno some 500
 * bytes.
 */
export class BlockGenerator extends Provider
  implements ArbitrarilyJumpableUniformRandomProvider, SplittableUniformRandomProvider, Forkable {
  readonly #algorithm: Algorithm;
  readonly #stateLength: number;
  #stretch: Stretch | undefined;
  /** The index in the block of the word that the earlier of the two states gives next. */
  #start = 0;
  // Where the block's array holds the two states.
  #stateAtStart = 0;
  #stateAtLimit = 0;
  #wordBlocksDue = 0;

  /** `state` must have passed the algorithm's check. */
  constructor(algorithm: Algorithm, state: Int32Array, stretch?: Stretch) {
    super(algorithm.wordSize, FIRST_BLOCK + 2 * state.length);
    this.#algorithm = algorithm;
    this.#stateLength = state.length;
    this.#stretch = stretch;
    this.#placeStates(FIRST_BLOCK);
    this.#setState(state);
  }

  #placeStates(size: number): void {
    this.#stateAtStart = this.origin + size;
    this.#stateAtLimit = this.origin + size + this.#stateLength;
  }

  /** By a loop, since `set` takes as long as dozens of steps to begin. */
  #setState(state: Int32Array): void {
    const block = this.block, at = this.#stateAtLimit;
    for (let i = 0; i < state.length; i++) block[at + i] = state[i];
  }

  #loadState(at: number): void {
    write(STATE, this.block, at, at + this.#stateLength);
  }

  #storeState(at: number): void {
    read(STATE, this.block, at, at + this.#stateLength);
  }

  /**
   * Long on purpose. V8 inlines up to 460 bytes of bytecode, and a refill inside a caller's loop
   * deoptimizes that loop when one of its rare branches is first taken.
   */
  protected refill(_count: number, isForDouble = false): void {
    if (this.#returnToWords()) return;
    const lastSize = this.limit - this.origin, carried = this.limit - this.position;
    const size = lastSize < FIRST_BLOCK
      ? FIRST_BLOCK
      : Math.min(lastSize * BLOCK_GROWTH, LARGEST_BLOCK);
    const isLargest = size === LARGEST_BLOCK;
    const asDoubles = isForDouble && isLargest && carried === 0 && this.#wordBlocksDue === 0;
    if (this.#wordBlocksDue > 0) this.#wordBlocksDue--;

    if (carried > 0) write(WORDS + 4, this.block, this.position, this.limit);
    const reached = this.#stateAtLimit;
    this.#loadState(reached);
    // If the array has room, the state that was reached stays where it is, as the earlier one.
    if (this.origin + size <= Math.min(reached, this.#stateAtStart)) {
      this.#stateAtLimit = this.#stateAtStart;
      this.#stateAtStart = reached;
    } else {
      this.block = new Int32Array(size + 2 * this.#stateLength);
      this.origin = 0;
      if (isLargest) this.readyDoubles = new Float64Array(this.block.buffer, 0, size / 2);
      this.#placeStates(size);
      this.#storeState(this.#stateAtStart);
    }
    const { block, origin } = this;
    this.#generate(WORDS + 8 * carried, WORDS + 4 * size, asDoubles ? "doubles" : "words");
    this.#storeState(this.#stateAtLimit);
    // A whole batch has a view already, which would take half as long to make as to copy.
    if (isLargest) block.set(INTS.values as Int32Array);
    else read(WORDS, block, origin, origin + size);

    this.#start = origin + 2 * carried;
    this.position = origin + carried;
    this.limit = asDoubles ? 0 : origin + size;
    this.doublesLimit = asDoubles ? size : 0;
    this.mirrored = 0;
  }

  /** Makes a block of doubles one of words again, and tells whether any of them were unread. */
  #returnToWords(): boolean {
    if (this.doublesLimit === 0) return false;
    this.limit = this.doublesLimit;
    this.doublesLimit = 0;
    if (this.position === this.limit) return false;
    // A double has lost some bits of its word, so the words are generated again.
    this.#loadState(this.#stateAtStart);
    this.#algorithm.generate(WORDS, WORDS + 4 * (this.limit - this.#start));
    read(WORDS, this.block, this.#start, this.limit);
    this.#wordBlocksDue = WORD_BLOCKS_AFTER_WASTE;
    return true;
  }

  override stage(count: number, staging: Staging): void {
    this.#returnToWords();
    const at = this.#stageUnread(count);
    this.#loadState(this.#stateAtLimit);
    this.#generate(at, WORDS + 4 * count, staging);
    this.#storeState(this.#stateAtLimit);
  }

  /** Moves up to `count` unread ints of the block to WORDS, and returns the address after them. */
  #stageUnread(count: number): number {
    const spares = this.position & this.wide;
    const from = this.position + spares, to = Math.min(from + count, this.limit);
    write(WORDS, this.block, from, to);
    if (spares) this.block[to - 1] = this.block[from - 1];
    this.position = to - spares;
    return WORDS + 4 * (to - from);
  }

  /** Continues the words below `at` up to `end`, from the loaded state, and lays them all out. */
  #generate(at: number, end: number, staging: Staging): void {
    const { generate, generateDoubles } = this.#algorithm;
    if (staging === "doubles" && generateDoubles) {
      if (at > WORDS) convertToDoubles(at, this.wide);
      generateDoubles(at, end);
      return;
    }
    if (at < end) generate(at, end);
    if (staging === "doubles") convertToDoubles(end, this.wide);
    if (staging === "longs" && !this.wide) conversions().longsFrom32(end);
  }

  /** Loads the state at the position that the caller has reached. */
  #loadCurrentState(): void {
    const reached = this.position + (this.position & this.wide);
    const end = this.limit || this.doublesLimit;
    this.#loadState(reached === end ? this.#stateAtLimit : this.#stateAtStart);
    if (this.#start < reached && reached < end) {
      this.#algorithm.generate(WORDS, WORDS + 4 * (reached - this.#start));
      // Kept, so that a parent of many forks generates its used words again only once.
      this.#storeState(this.#stateAtStart);
      this.#start = reached;
    }
  }

  #currentState(): Int32Array {
    this.#loadCurrentState();
    return read(STATE, allocateInts(this.#stateLength));
  }

  #moveTo(state: Int32Array, spares: readonly number[] = []): void {
    this.reset(spares);
    this.#setState(state);
  }

  #spawn(seed: Int32Array): this {
    return new BlockGenerator(this.#algorithm, seedState(this.#algorithm, seed)) as this;
  }

  fork(...keys: ForkKey[]): this {
    this.#loadCurrentState();
    return this.#spawn(forkSeed(this.#algorithm.seed, this.#stateLength, this.saveSpares(), keys));
  }

  copy(): this {
    return this.#copyAt(this.#currentState(), this.#stretch);
  }

  #copyAt(state: Int32Array, stretch: Stretch | undefined): this {
    const copy = new BlockGenerator(this.#algorithm, state, stretch) as this;
    copy.reset(this.saveSpares());
    return copy;
  }

  saveState(): RandomProviderState {
    const state = this.#currentState(), spares = this.saveSpares();
    const ints = new Int32Array(state.length + spares.length);
    ints.set(state);
    ints.set(spares, state.length);
    return new RandomProviderDefaultState(bytesOf(ints));
  }

  restoreState(state: RandomProviderState): void {
    const bytes = bytesOfState(state), own = this.#stateLength;
    const length = 4 * (own + this.saveSpares().length);
    if (bytes.length !== length) {
      throw rangeError("state", `${length} bytes long for ${this.#algorithm.name}`, bytes.length);
    }
    const ints = bytesToInts(bytes);
    this.#moveTo(checkState(this.#algorithm, ints.slice(0, own), "state"), [...ints.subarray(own)]);
  }

  toJSON(): GeneratorJSON {
    const { name, args = [] } = this.#algorithm;
    return encodeGenerator({ source: name, args, state: this.saveState(), stretch: this.#stretch });
  }

  override get [Symbol.toStringTag](): string {
    const { name, args } = this.#algorithm;
    return args ? `${name}(${args.join(", ")})` : name;
  }

  jump(distance?: number): this {
    return this.#copyAndJump(jumpOf(this.#algorithm, distance));
  }

  jumps(count?: number, distance?: number): Generator<this, void> {
    const jump = jumpOf(this.#algorithm, distance);
    return iterate(count, () => this.#copyAndJump(jump));
  }

  longJump(): this {
    return this.#copyAndJump(longJumpOf(this.#algorithm));
  }

  longJumps(count?: number): Generator<this, void> {
    const jump = longJumpOf(this.#algorithm);
    return iterate(count, () => this.#copyAndJump(jump));
  }

  jumpPowerOfTwo(logDistance: number): this {
    return this.#copyAndJump(powerOfTwoJumpOf(this.#algorithm, logDistance));
  }

  #copyAndJump({ move, jumps }: Jump): this {
    refuseToLeaveChunk(this.#stretch, jumps);
    const state = this.#currentState();
    const copy = this.#copyAt(state, stretchOfCopy(this.#stretch, jumps));
    move(state);
    this.#moveTo(state);
    this.#stretch = stretchAfterJump(this.#stretch, jumps);
    return copy;
  }

  split(source: UniformRandomProvider = this): this {
    return this.#spawn(capability(this.#algorithm, "split")(asProvider(source, "source")));
  }

  splits(count?: number, source: UniformRandomProvider = this): Generator<this, void> {
    const length = requireCount(count);
    const nextSeed = capability(this.#algorithm, "splitter")(asProvider(source, "source"));
    return iterate(length, () => this.#spawn(nextSeed()));
  }
}
