import { type ByteArray, requireBytes } from "./arrays.ts";
import { fromBase64, toBase64 } from "./base64.ts";
import {
  hasMethod,
  rangeError,
  requireInteger,
  requireNonNegative,
  requireObject,
  requireString,
  typeError,
} from "./checks.ts";
import type { Stretch } from "./stretch.ts";

/**
 * A generator's saved position.
 *
 * @example
 * ```ts
 * import { createRng, type RandomProviderState } from "@jumpstream/rng";
 *
 * const rng = createRng(42);
 * const state: RandomProviderState = rng.saveState(), first = rng.nextDouble();
 * rng.restoreState(state);
 * console.log(rng.nextDouble() === first); // true
 * ```
 */
export interface RandomProviderState {
  /**
   * A copy of the bytes, in Commons RNG's layout.
   *
   * @returns The bytes, which the caller may change.
   */
  getState(): Uint8Array;
}

/**
 * A saved position made from bytes, such as those that Java's `getState()` gave.
 *
 * @example
 * ```ts
 * import { createRng, RandomProviderDefaultState } from "@jumpstream/rng";
 *
 * const bytes = createRng(42).saveState().getState();
 * const rng = createRng();
 * rng.restoreState(new RandomProviderDefaultState(bytes));
 * ```
 */
export class RandomProviderDefaultState implements RandomProviderState {
  // Not #private, so that a deep comparison of two states compares their bytes.
  private readonly bytes: Uint8Array;

  /**
   * Keeps a copy of `state`. The generator checks it on restoring.
   *
   * @param state The bytes.
   * @throws {TypeError} If it is not an array of bytes.
   */
  constructor(state: ByteArray) {
    this.bytes = new Uint8Array(requireBytes("state", state));
  }

  /**
   * A copy of the bytes.
   *
   * @returns The bytes, which the caller may change.
   */
  getState(): Uint8Array {
    return this.bytes.slice();
  }
}

/** The bytes of a saved state, also after `structuredClone` or JSON has stripped its class. */
export function bytesOfState(state: RandomProviderState): Uint8Array {
  if (hasMethod(state, "getState")) return requireBytes("state", state.getState());
  const { bytes, source } = Object(state) as { bytes?: object; source?: unknown };
  if (typeof bytes === "object" && bytes !== null) {
    const toByte = (x: unknown, i: number): number =>
      requireInteger(`state.bytes[${i}]`, x, 0, 255);
    return Uint8Array.from(Object.values(bytes), toByte);
  }
  if (typeof source === "string") {
    throw new TypeError("state is the JSON of a generator: open it with RandomSource.fromJSON");
  }
  throw typeError("state", "a saved state, or a RandomProviderDefaultState of bytes", state);
}

/**
 * A generator as JSON. Every later release opens it.
 *
 * @example
 * ```ts
 * import { createRng, type GeneratorJSON, RandomSource } from "@jumpstream/rng";
 *
 * const saved: GeneratorJSON = createRng(42).toJSON();
 * console.log(saved.source, RandomSource.fromJSON(saved).nextDouble());
 * ```
 */
export interface GeneratorJSON {
  /** The version of this format. */
  version: number;
  /** The name of the `RandomSource`. */
  source: string;
  /** The arguments that follow the seed, for a source that takes any. */
  args?: number[];
  /** The saved state, in base64. */
  state: string;
  /** What the generator owns, if a jump or a pool handed it out. */
  stretch?: Stretch;
}

/** Version 2 adds `stretch`, which a release that knows only version 1 would silently drop. */
const JSON_VERSION = 2;

/** What the JSON form holds. */
export interface SavedGenerator {
  source: string;
  args: readonly number[];
  state: RandomProviderState;
  stretch?: Stretch;
}

export function encodeGenerator({ source, args, state, stretch }: SavedGenerator): GeneratorJSON {
  const json = {
    version: 1,
    source,
    ...(args.length > 0 && { args: [...args] }),
    state: toBase64(state.getState()),
  };
  return withStretch(json, stretch);
}

/** The same position with another stretch, or none, in the oldest version that holds it. */
export function withStretch(json: GeneratorJSON, stretch: Stretch | undefined): GeneratorJSON {
  const { stretch: _, ...position } = json;
  return stretch
    ? { ...position, version: JSON_VERSION, stretch: { ...stretch } }
    : { ...position, version: 1 };
}

export function decodeGenerator(json: GeneratorJSON): SavedGenerator {
  requireObject("json", json, "the parsed JSON of a generator");
  const { version, source, args = [], state } = json;
  if (requireInteger("json.version", version, 1) > JSON_VERSION) {
    throw rangeError("json.version", `at most ${JSON_VERSION} in this release`, version);
  }
  requireString("json.source", source);
  if (!Array.isArray(args)) throw typeError("json.args", "an array", args);
  requireString("json.state", state);
  const stretch = version > 1 ? decodeStretch(json.stretch) : undefined;
  try {
    return { source, args, state: new RandomProviderDefaultState(fromBase64(state)), stretch };
  } catch {
    throw rangeError("json.state", "base64", state);
  }
}

function decodeStretch(json: unknown): Stretch {
  const { jumps, chunk } = requireObject("json.stretch", json);
  if (chunk !== undefined && chunk !== true) throw typeError("json.stretch.chunk", "true", chunk);
  return { jumps: requireNonNegative("json.stretch.jumps", jumps), ...(chunk && { chunk }) };
}
