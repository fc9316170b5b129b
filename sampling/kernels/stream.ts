/** How Wasm draws from a provider, and the ziggurat module, which every such draw may need. */

import { ZIGGURAT_WASM } from "../../core/kernels/embedded.ts";
import { WORDS } from "../../core/kernels/layout.ts";
import { lazyKernel, writeLong } from "../../core/kernels/scratch.ts";
import type { Provider } from "../../core/provider.ts";

interface Ziggurat {
  finish(isNormal: boolean, low: number, high: number, staged: number): void;
}

let current: Provider | undefined;

/**
 * Makes `rng` the provider that kernels draw from, and returns the one to put back afterwards.
 * Calls can nest, through a caller's own source of bits.
 */
export function drawFrom(rng: Provider | undefined): Provider | undefined {
  const outer = current;
  current = rng;
  return outer;
}

/** Gives a kernel one more long, when none is staged. */
export function pull(): void {
  const rng = current!, low = rng.nextLow();
  writeLong(WORDS, low, rng.high);
}

export const ziggurat: () => Ziggurat = /* @__PURE__ */ lazyKernel(ZIGGURAT_WASM, {
  stream: { pull },
});
