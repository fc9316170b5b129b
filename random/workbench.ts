import type { Provider } from "../core/provider.ts";
import {
  HypergeometricMethod,
  SINGLE_USE_MEAN,
} from "../sampling/methods/hypergeometric_method.ts";
import { MarsagliaTsang } from "../sampling/methods/marsaglia_tsang.ts";
import { RejectionInversion } from "../sampling/methods/rejection_inversion.ts";
import { GammaRatio } from "../sampling/named/beta_prime.ts";
import { Chi } from "../sampling/named/chi.ts";
import { FRatio } from "../sampling/named/f.ts";
import { UniformSum } from "../sampling/named/irwin_hall.ts";
import { Stable } from "../sampling/named/stable.ts";
import { TruncatedNormal } from "../sampling/named/truncated_normal.ts";
import { VonMises } from "../sampling/named/von_mises.ts";
import { WideZipf } from "../sampling/named/zipf.ts";
import { Counts } from "./counts.ts";

/**
 * One of each method that has a set-up. A draw sets the one that it needs, and so allocates nothing.
 * No value depends on what an earlier draw left here.
 */
export class Workbench {
  // The checked arguments of a job, and its result.
  a = 0;
  b = 0;
  c = 0;
  d = 0;
  value = 0;

  readonly chi: Chi = new Chi();
  readonly counts: Counts = new Counts();
  readonly f: FRatio = new FRatio();
  readonly gamma: MarsagliaTsang = new MarsagliaTsang();
  readonly gammaRatio: GammaRatio = new GammaRatio();
  readonly hypergeometric: HypergeometricMethod = new HypergeometricMethod(SINGLE_USE_MEAN);
  readonly stable: Stable = new Stable();
  readonly truncatedNormal: TruncatedNormal = new TruncatedNormal();
  readonly uniformSum: UniformSum = new UniformSum();
  readonly vonMises: VonMises = new VonMises();
  readonly wideZipf: WideZipf = new WideZipf();
  readonly zipf: RejectionInversion = new RejectionInversion();
}

let shared: Workbench | undefined;

/** Generators share one. A caller's own source of bits might draw in the middle of a draw. */
export function workbenchFor(rng: Provider): Workbench {
  return rng.stage ? shared ??= new Workbench() : new Workbench();
}
