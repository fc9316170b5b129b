import { COPY, THIS_COPY } from "./copies.ts";

/**
 * An object with a tag of its own, which keeps Vue and its like from wrapping it in a proxy, where
 * its private fields would be missing.
 *
 * This is a base class because Deno's compiler turns a computed key into an assignment, which no
 * bundler drops. A class with such a key of its own is in every bundle, with all that it uses.
 *
 * @internal
 */
export abstract class Tagged {
  readonly #tag: string;

  constructor(tag: string) {
    this.#tag = tag;
  }

  /** What kind of object this is. */
  get [Symbol.toStringTag](): string {
    return this.#tag;
  }

  /** @internal */
  get [COPY](): symbol {
    return THIS_COPY;
  }
}
