import { log1p } from "../core/math.ts";
import type { Bits } from "../sampling/methods/bits.ts";
import {
  HypergeometricMethod,
  SINGLE_USE_MEAN,
} from "../sampling/methods/hypergeometric_method.ts";
import { MarsagliaTsang } from "../sampling/methods/marsaglia_tsang.ts";
import { RejectionInversion } from "../sampling/methods/rejection_inversion.ts";
import { drawBeta } from "../sampling/named/beta.ts";
import { GammaRatio } from "../sampling/named/beta_prime.ts";
import { Chi } from "../sampling/named/chi.ts";
import { drawChiSquared, shapeOf } from "../sampling/named/chi_squared.ts";
import { FRatio } from "../sampling/named/f.ts";
import { countFailures, meanWait } from "../sampling/named/geometric.ts";
import { drawInverseGamma } from "../sampling/named/inverse_gamma.ts";
import { drawInverseGaussian, spreadOf } from "../sampling/named/inverse_gaussian.ts";
import { UniformSum } from "../sampling/named/irwin_hall.ts";
import { drawLogSeries } from "../sampling/named/log_series.ts";
import { drawPert, setPert } from "../sampling/named/pert.ts";
import { drawRaisedCosine } from "../sampling/named/raised_cosine.ts";
import { Stable } from "../sampling/named/stable.ts";
import { drawStudentT } from "../sampling/named/student_t.ts";
import { drawTriangular, leanOf } from "../sampling/named/triangular.ts";
import { TruncatedNormal } from "../sampling/named/truncated_normal.ts";
import { VonMises } from "../sampling/named/von_mises.ts";
import { WideZipf } from "../sampling/named/zipf.ts";
import { drawBinomial, drawPoisson, searchPoisson } from "./counts.ts";

/**
 * The draws that have a set-up or a loop, for checked parameters. The bench keeps one of each
 * method, which a draw sets anew, and no value depends on what an earlier draw left here.
 *
 * `npm run build:wasm` compiles this class to a kernel with the same methods, so it keeps to what
 * docs/architecture.md allows there.
 */
export class Workbench {
  rng: Bits;

  readonly #chi = new Chi();
  readonly #f = new FRatio();
  readonly #gamma = new MarsagliaTsang();
  readonly #gammaRatio = new GammaRatio();
  readonly #hypergeometric = new HypergeometricMethod(SINGLE_USE_MEAN);
  readonly #stable = new Stable();
  readonly #truncatedNormal = new TruncatedNormal();
  readonly #uniformSum = new UniformSum();
  readonly #vonMises = new VonMises();
  readonly #zipf = new RejectionInversion();

  constructor(rng: Bits) {
    this.rng = rng;
  }

  beta(alpha: number, beta: number): number {
    return drawBeta(this.rng, this.#gammaRatio.set(alpha, beta, false));
  }

  betaPrime(alpha: number, beta: number): number {
    return this.#gammaRatio.set(alpha, beta, false).draw(this.rng);
  }

  binomial(n: number, p: number): number {
    return drawBinomial(this.rng, n, p);
  }

  chi(df: number): number {
    return this.#chi.set(df).draw(this.rng);
  }

  chiSquared(df: number, noncentrality: number): number {
    return drawChiSquared(this.rng, this.#gamma.set(shapeOf(df), 2), noncentrality);
  }

  f(df1: number, df2: number, noncentrality: number): number {
    return this.#f.set(df1, df2, noncentrality).draw(this.rng);
  }

  gamma(shape: number, scale: number): number {
    return this.#gamma.set(shape, scale).draw(this.rng);
  }

  geometric(p: number): number {
    return countFailures(this.rng, meanWait(p));
  }

  hypergeometric(good: number, bad: number, draws: number): number {
    return this.#hypergeometric.set(good, bad, draws).draw(this.rng);
  }

  inverseGamma(shape: number, scale: number): number {
    return drawInverseGamma(this.rng, this.#gamma.set(shape, 1), scale);
  }

  inverseGaussian(mean: number, shape: number): number {
    return drawInverseGaussian(this.rng, mean, shape, spreadOf(mean, shape));
  }

  irwinHall(n: number): number {
    return this.#uniformSum.set(n).draw(this.rng);
  }

  logSeries(p: number): number {
    return drawLogSeries(this.rng, p, log1p(-p));
  }

  negativeBinomial(n: number, p: number): number {
    return drawPoisson(this.rng, this.#gamma.set(n, (1 - p) / p).draw(this.rng));
  }

  pert(min: number, mode: number, max: number): number {
    return drawPert(this.rng, setPert(this.#gammaRatio, min, mode, max), min, max);
  }

  poisson(mean: number): number {
    return drawPoisson(this.rng, mean);
  }

  /** For a small mean, and a uniform value that the caller has drawn. */
  poissonAt(u: number, mean: number): number {
    return searchPoisson(u, mean);
  }

  raisedCosine(location: number, scale: number): number {
    return drawRaisedCosine(this.rng, location, scale);
  }

  stable(alpha: number, beta: number, scale: number, location: number): number {
    return this.#stable.set(alpha, beta).draw(this.rng, location, scale);
  }

  studentT(df: number): number {
    return drawStudentT(this.rng, this.#chi.set(df), Math.sqrt(df));
  }

  triangular(min: number, mode: number, max: number): number {
    return drawTriangular(this.rng, min, leanOf(min, mode, max), max);
  }

  truncatedNormal(mean: number, sd: number, min: number, max: number): number {
    return this.#truncatedNormal.set(mean, sd, min, max).draw(this.rng);
  }

  vonMises(mu: number, kappa: number): number {
    return this.#vonMises.set(mu, kappa).draw(this.rng);
  }

  zipf(n: number, exponent: number): number {
    return this.#zipf.set(n, exponent).draw(this.rng);
  }
}

/** The bench that runs as it is written, and has one method more than a kernel could hold. */
export class ScriptWorkbench extends Workbench {
  readonly #wideZipf = new WideZipf();

  wideZipf(n: number, exponent: number): number {
    return this.#wideZipf.set(n, exponent).draw(this.rng);
  }
}
