/**
 * The draws that are too long to be inlined into a caller's loop.
 *
 * V8 allocates a box for each double that passes to or from a call that it does not inline. So a
 * method of `Random` only checks its arguments, which is short enough to be inlined, and hands them
 * to a job through the workbench. The job must not be inlined into the method in turn, or that
 * would be too long again: V8 does not follow a `call` of an array's element.
 */

import { log1p } from "../core/math.ts";
import { INT_MAX } from "../core/numbers.ts";
import type { Bits } from "../sampling/methods/bits.ts";
import { drawBeta } from "../sampling/named/beta.ts";
import { drawChiSquared, shapeOf } from "../sampling/named/chi_squared.ts";
import { countFailures, meanWait } from "../sampling/named/geometric.ts";
import { drawInverseGamma } from "../sampling/named/inverse_gamma.ts";
import { drawInverseGaussian, spreadOf } from "../sampling/named/inverse_gaussian.ts";
import { drawLogSeries } from "../sampling/named/log_series.ts";
import { drawPert, setPert } from "../sampling/named/pert.ts";
import { drawRaisedCosine } from "../sampling/named/raised_cosine.ts";
import { drawStudentT } from "../sampling/named/student_t.ts";
import { drawTriangular, leanOf } from "../sampling/named/triangular.ts";
import type { Workbench } from "./workbench.ts";

export type Job = readonly [(rng: Bits, workbench: Workbench) => void];

export const BETA: Job = [(rng, w) => {
  w.value = drawBeta(rng, w.gammaRatio.set(w.a, w.b, false));
}];

export const BETA_PRIME: Job = [(rng, w) => {
  w.value = w.gammaRatio.set(w.a, w.b, false).draw(rng);
}];

export const BINOMIAL: Job = [(rng, w) => {
  const n = w.a, p = w.b, rare = w.counts.setBinomial(n, p > 0.5 ? 1 - p : p).draw(rng);
  w.value = p > 0.5 ? n - rare : rare;
}];

export const CHI: Job = [(rng, w) => {
  w.value = w.chi.set(w.a).draw(rng);
}];

export const CHI_SQUARED: Job = [(rng, w) => {
  w.value = drawChiSquared(rng, w.gamma.set(shapeOf(w.a), 2), w.b);
}];

export const F: Job = [(rng, w) => {
  w.value = w.f.set(w.a, w.b, w.c).draw(rng);
}];

export const GEOMETRIC: Job = [(rng, w) => {
  w.value = countFailures(rng, meanWait(w.a));
}];

export const HYPERGEOMETRIC: Job = [(rng, w) => {
  w.value = w.hypergeometric.set(w.a, w.b, w.c).draw(rng);
}];

export const INVERSE_GAMMA: Job = [(rng, w) => {
  w.value = drawInverseGamma(rng, w.gamma.set(w.a, 1), w.b);
}];

export const INVERSE_GAUSSIAN: Job = [(rng, w) => {
  w.value = drawInverseGaussian(rng, w.a, w.b, spreadOf(w.a, w.b));
}];

export const IRWIN_HALL: Job = [(rng, w) => {
  w.value = w.uniformSum.set(w.a).draw(rng);
}];

export const LOG_SERIES: Job = [(rng, w) => {
  w.value = drawLogSeries(rng, w.a, log1p(-w.a));
}];

export const NEGATIVE_BINOMIAL: Job = [(rng, w) => {
  w.value = w.counts.setPoisson(w.gamma.set(w.a, w.b).draw(rng)).draw(rng);
}];

export const PERT: Job = [(rng, w) => {
  w.value = drawPert(rng, setPert(w.gammaRatio, w.a, w.b, w.c), w.a, w.c);
}];

export const RAISED_COSINE: Job = [(rng, w) => {
  w.value = drawRaisedCosine(rng, w.a, w.b);
}];

export const STABLE: Job = [(rng, w) => {
  w.value = w.stable.set(w.a, w.b).draw(rng, w.c, w.d);
}];

export const STUDENT_T: Job = [(rng, w) => {
  w.value = drawStudentT(rng, w.chi.set(w.a), Math.sqrt(w.a));
}];

export const TRIANGULAR: Job = [(rng, w) => {
  w.value = drawTriangular(rng, w.a, leanOf(w.a, w.b, w.c), w.c);
}];

export const TRUNCATED_NORMAL: Job = [(rng, w) => {
  w.value = w.truncatedNormal.set(w.a, w.b, w.c, w.d).draw(rng);
}];

export const VON_MISES: Job = [(rng, w) => {
  w.value = w.vonMises.set(w.a, w.b).draw(rng);
}];

export const ZIPF: Job = [(rng, w) => {
  w.value = (w.a <= INT_MAX ? w.zipf : w.wideZipf).set(w.a, w.b).draw(rng);
}];
