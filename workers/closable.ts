import { Tagged } from "../core/tagged.ts";

/**
 * What `await using` can close. It is a base class for the reason that `Tagged` is.
 *
 * @internal
 */
export abstract class Closable extends Tagged {
  /** Ends the object's work. */
  abstract close(): Promise<void>;

  /**
   * Closes the object at the end of an `await using` block.
   *
   * @returns What `close` returns.
   */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
