/**
 * Two copies of the library in one program, such as two versions, have different classes. A mark
 * that all copies know lets an error say so, where it would call a generator no generator.
 */

/** The key under which an object of the library names the copy that made it. */
export const COPY: unique symbol = /* @__PURE__ */ Symbol.for("@jumpstream/rng copy");

export const THIS_COPY: symbol = /* @__PURE__ */ Symbol();

export function isFromAnotherCopy(object: object): boolean {
  return (Reflect.get(object, COPY) ?? THIS_COPY) !== THIS_COPY;
}
