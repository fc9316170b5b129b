/** The method by which `console.log` on Deno, Node and Bun asks an object to describe itself. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
