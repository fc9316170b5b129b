/** How Wasm draws from a provider, and the ziggurat module, which every such draw may need. */

import { ZIGGURAT_WASM } from "../../core/kernels/embedded.ts";
import { WORDS } from "../../core/kernels/layout.ts";
import { lazy } from "../../core/kernels/load.ts";
import { lazyKernel, writeLong } from "../../core/kernels/scratch.ts";
import type { Provider } from "../../core/provider.ts";
import type { Kernel } from "./method.ts";

interface Ziggurat {
  finish(isNormal: boolean, low: number, high: number, staged: number): void;
}

let current: Provider | undefined;
let standing: Provider | undefined;

/** Makes `rng` the provider that kernels draw from, until this is called with none. */
export function drawFrom(rng?: Provider): void {
  current = rng;
}

/** Makes `rng` the provider that kernels draw from while `drawFrom` names none. */
export function drawByDefaultFrom(rng: Provider): void {
  standing = rng;
}

/** Gives a kernel one more long, when none is staged. */
export function pull(): void {
  const named = current, rng = named ?? standing!;
  // A caller's own source of bits may run other kernels, or throw.
  current = undefined;
  const low = rng.nextLow();
  current = named;
  writeLong(WORDS, low, rng.high);
}

export const ziggurat: () => Ziggurat = /* @__PURE__ */ lazyKernel(ZIGGURAT_WASM, {
  stream: { pull },
});

/** Like `lazyKernel`, for a module that was compiled from sampling methods. */
export function samplerKernel<Exports>({ wasm, math }: Kernel): () => Exports {
  return lazy(() =>
    lazyKernel<Exports>(wasm, { stream: { pull }, prelude: { ...math?.(), ...ziggurat() } })()
  );
}
