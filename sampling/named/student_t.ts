import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { exp } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { STUDENT_T_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { nonZero, saturate } from "../methods/reals.ts";
import { nextNormal } from "../methods/ziggurat.ts";
import { onLine, symmetric } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { IncompleteBeta } from "../special/incomplete_beta.ts";
import { Chi } from "./chi.ts";
import { shapeOf } from "./chi_squared.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { degreesOfFreedom } from "./shared/options.ts";

/** `chi` is set to the degrees of freedom. */
export function drawStudentT(rng: Bits, chi: Chi, rootOfDf: number): number {
  return saturate(nonZero(nextNormal(rng)) * rootOfDf / chi.draw(rng));
}

const STUDENT_T: Law<{ df: number }> = {
  name: "studentT",
  read: (options) => degreesOfFreedom("studentT", options),
  kernel: STUDENT_T_KERNEL,
  prepare(rng, { df }) {
    const chi = new Chi().set(df), rootOfDf = Math.sqrt(df);
    return () => drawStudentT(rng, chi, rootOfDf);
  },
};

/**
 * Student's t distribution, with `df` degrees of freedom.
 *
 * Support: all reals. NumPy: `standard_t(df)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const t = distributions.studentT(createRng(42), { df: 5 });
 * console.log(t.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A `df` above 0, which need not be whole.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function studentT(rng: UniformRandomProvider, options: { df: number }): ContinuousSampler {
  return realSampler(STUDENT_T, rng, options);
}

/**
 * The quantile function of Student's t distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.studentT({ df: 10 })(0.9));
 * ```
 *
 * @param options Those of `distributions.studentT`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function studentTQuantile(options: { df: number }): Quantile {
  const checked = degreesOfFreedom("studentT", options), { df } = checked;
  // The square of t is F with 1 and df degrees of freedom.
  const square = new IncompleteBeta(0.5, shapeOf(df));
  return quantileOf(
    "studentT",
    checked,
    onLine(0, 1, symmetric((p, q) => exp(square.invert(p, q) / 2))),
  );
}
