import { COPY, THIS_COPY } from "../core/copies.ts";

/**
 * Gives a class `Symbol.asyncDispose`, and a tag that keeps Vue and its like from wrapping it in a
 * proxy. Its constructor calls this, since either way of declaring them would put the class in
 * every bundle: computed keys for the reason that core/tagged.ts gives, and a base class because
 * webpack keeps a derived class that has a constructor, and with it the pool's worker.
 */
export function makeClosable(prototype: { close(): Promise<void> }, tag: string): void {
  if (Object.hasOwn(prototype, Symbol.toStringTag)) return;
  function dispose(this: typeof prototype): Promise<void> {
    return this.close();
  }
  Object.defineProperties(prototype, {
    [Symbol.asyncDispose]: { value: dispose, writable: true, configurable: true },
    [Symbol.toStringTag]: { value: tag, configurable: true },
    [COPY]: { value: THIS_COPY },
  });
}
