import { MATH_WASM } from "./embedded.ts";
import { lazyKernel } from "./scratch.ts";

type Name = "exp" | "expm1" | "log" | "log1p" | "sin" | "cos" | "tan" | "atan" | "pow";

interface MathKernel extends Pick<Math, Name> {
  // Each takes `count` doubles from OUTPUT, and writes the results to WORDS.
  expOfBatch(count: number): void;
  logOfBatch(count: number): void;
}

/** The functions behind core/math.ts, which the fill kernels import too. */
export const mathKernel: () => MathKernel = /* @__PURE__ */ lazyKernel(MATH_WASM);
