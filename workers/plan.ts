import { ALGORITHMS } from "../core/algorithms/all.ts";
import type { Algorithm } from "../core/algorithm.ts";
import { requireInteger, typeError } from "../core/checks.ts";
import { isRandom } from "../core/custom_provider.ts";
import { reservedFork } from "../core/fork.ts";
import { BlockGenerator } from "../core/generator.ts";
import { type GeneratorJSON, withStretch } from "../core/state.ts";
import { CHUNK_STRETCH } from "../core/stretch.ts";
import { RandomSource } from "../simple/random_source.ts";
import type { PlanOptions } from "./interfaces.ts";

const DEFAULT_CHUNKS = 256;
const LARGEST_DEFAULT_CHUNK = 2 ** 20;

/** A generator without a long jump must take every chunk's jump during the call. */
const MOST_JUMPS_AT_ONCE = 2 ** 16;

/** One chunk's place in the plan, and the position at which its stream begins. */
export interface ChunkSpec {
  readonly index: number;
  readonly offset: number;
  readonly count: number;
  readonly rng: GeneratorJSON;
}

/** The generator that a chunk draws from. It owns that chunk's stream and no more. */
export function generatorOf(chunk: ChunkSpec): BlockGenerator {
  return RandomSource.fromJSON<BlockGenerator>(withStretch(chunk.rng, CHUNK_STRETCH));
}

/**
 * How a run is cut into chunks, each with a stream of its own. No worker has a say in it.
 *
 * The streams are successive jumps. They start at the caller's generator if it owns that many, and
 * otherwise at a fork of it.
 */
export class StreamPlan {
  readonly count: number;
  readonly chunkSize: number;
  readonly chunks: number;
  /** The caller's generator before the run, which identifies the run. */
  readonly origin: GeneratorJSON;
  readonly first: ChunkSpec;
  readonly #rng: BlockGenerator;
  readonly #algorithm: Algorithm;
  /** How many jumps of the period the caller's generator owns. */
  readonly #room: number;

  /** Leaves `rng` as it is, so that a run can still be refused. */
  constructor({ rng, count, chunkSize }: PlanOptions) {
    if (!(rng instanceof BlockGenerator)) throw cannotJump(rng);
    this.#rng = rng;
    this.origin = rng.toJSON();
    this.#room = this.origin.stretch?.jumps ?? Infinity;
    this.#algorithm = ALGORITHMS.find(({ name }) => name === this.origin.source)!;
    const { name, jump, longJump, jumpCapacity } = this.#algorithm;
    if (!jump) throw cannotJump(name);

    this.count = requireInteger("count", count, 0);
    this.chunkSize = chunkSize === undefined
      ? Math.min(Math.ceil(count / DEFAULT_CHUNKS) || 1, LARGEST_DEFAULT_CHUNK)
      : requireInteger("chunkSize", chunkSize, 1);
    this.chunks = Math.ceil(this.count / this.chunkSize);
    const streams = longJump ? jumpCapacity! : MOST_JUMPS_AT_ONCE;
    if (this.chunks > streams) {
      throw new RangeError(
        `count and chunkSize must give at most ${streams} chunks with ${name}: got ${this.chunks}`,
      );
    }
    const start = this.#fitsInPlace ? this.origin : reservedFork(rng, "chunks").toJSON();
    this.first = this.chunkAt(0, withStretch(start, undefined));
  }

  /** A stretch of one jump is a single stream, so it is forked whatever the number of chunks. */
  get #fitsInPlace(): boolean {
    return this.#room > 1 && this.#room >= this.chunks;
  }

  /** Moves the caller's generator away from the streams, so that nothing later meets them. */
  claimStreams(): void {
    const rng = this.#rng, { longJump, jumpCapacity } = this.#algorithm;
    const jumpsPast = longJump ? jumpCapacity! : this.chunks;
    if (!this.#fitsInPlace) this.#moveToFork("after forked chunks");
    else if (this.#room - jumpsPast < 1) this.#moveToFork("after chunks");
    else if (longJump) rng.longJump();
    else for (let i = 0; i < jumpsPast; i++) rng.jump();
  }

  /**
   * The generator keeps the size of its stretch, so restoring its old state repeats the run. The two
   * purposes differ because chunk 0 of a run in place begins at the same state, and may start a run.
   */
  #moveToFork(purpose: string): void {
    this.#rng.restoreState(reservedFork(this.#rng, purpose).saveState());
  }

  /** The chunk that follows the last has a count of 0. */
  chunkAt(index: number, rng: GeneratorJSON): ChunkSpec {
    const offset = Math.min(index * this.chunkSize, this.count);
    return { index, offset, count: Math.min(this.chunkSize, this.count - offset), rng };
  }

  after(chunk: ChunkSpec, steps = 1): ChunkSpec {
    const streams = RandomSource.fromJSON<BlockGenerator>(chunk.rng);
    for (let i = 0; i < steps; i++) streams.jump();
    return this.chunkAt(chunk.index + steps, streams.toJSON());
  }
}

function cannotJump(rng: unknown): TypeError {
  if (isRandom(rng)) return new TypeError("rng must be a generator: write rng: random.rng");
  return typeError(
    "rng",
    "a generator that can jump, such as XO_SHI_RO_256_PP from createRng",
    rng,
  );
}
