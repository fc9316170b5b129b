import { MIRROR_PLACE } from "../core/kernels/layout.ts";
import { usesWasm } from "../core/kernels/load.ts";
import { scratch } from "../core/kernels/scratch.ts";
import type { Provider } from "../core/provider.ts";
import { Described } from "../sampling/describe.ts";
import { samplerKernel } from "../sampling/kernels/stream.ts";
import { WORKBENCH_KERNEL } from "./embedded.ts";
import { mirror } from "./mirror.ts";
import { ScriptWorkbench, type Workbench } from "./workbench.ts";

const kernel = /* @__PURE__ */ samplerKernel<Workbench>(WORKBENCH_KERNEL);

/** Before a draw, the index of the first int that the kernel takes. After it, how many it left. */
const place = /* @__PURE__ */ new Int32Array(scratch, MIRROR_PLACE, 1);

let sharedScript: ScriptWorkbench | undefined;

// What the generator is owed after a draw. A bench that runs as a script borrows nothing.
const WORDS = 0;
const WORDS_AND_SPARE = 1;
const NOTHING = 2;

/**
 * The base of `Random`, which lends its generator's words to the workbench for one draw:
 * `this.reclaim(this.lend().gamma(shape, scale))`.
 *
 * The bench is a kernel wherever it can be. V8 allocates a box for each double that passes through
 * a call which it has not inlined, and it inlines only so much, whereas a kernel boxes nothing.
 *
 * @internal
 */
export abstract class Draws extends Described {
  protected readonly bits: Provider;
  #owed = WORDS;
  #spare = 0;
  #ownScript: ScriptWorkbench | undefined;

  constructor(bits: Provider) {
    super("Random");
    this.bits = bits;
  }

  /**
   * The generator counts all that is mirrored as used, so that a draw can go on to ask it for more.
   */
  protected lend(): Workbench {
    const rng = this.bits, from = rng["position"], to = rng["mirrored"];
    if (!holdsLongs(from, to)) return this.#lendAnew();
    place[0] = from;
    rng["position"] = to;
    return kernel();
  }

  /** Gives back what the draw left, and passes its `value` on. */
  protected reclaim(value: number): number {
    if (this.#owed === WORDS) this.bits["position"] -= place[0];
    else if (this.#owed === WORDS_AND_SPARE) this.#reclaimWithSpare();
    return value;
  }

  #lendAnew(): Workbench {
    const rng = this.bits;
    if (!rng.stage || !usesWasm()) {
      // There may be a mirror from before the no-wasm entry was loaded.
      rng["mirrored"] = 0;
      this.#owed = NOTHING;
      return this.script();
    }
    const bench = kernel();
    // The kernel takes whole words, so a spare half word is set aside, and put back after them.
    if (rng["hasSpare"]()) {
      this.#owed = WORDS_AND_SPARE;
      this.#spare = rng["block"][rng["position"]++];
    }
    const from = place[0] = rng["position"];
    if (!holdsLongs(from, rng["mirrored"])) mirror(rng, from);
    rng["position"] = rng["mirrored"];
    return bench;
  }

  #reclaimWithSpare(): void {
    const rng = this.bits;
    rng["position"] -= place[0] + 1;
    rng["block"][rng["position"]] = this.#spare;
    this.#owed = WORDS;
  }

  /** The bench for work that takes no words. */
  protected bench(): Workbench {
    return usesWasm() ? kernel() : this.script();
  }

  /** The bench for a caller's own source of bits, for the no-wasm entry, and for draws of ints. */
  protected script(): ScriptWorkbench {
    // A caller's own source might itself draw in the middle of a draw, and so cannot share one.
    if (!this.bits.stage) return this.#ownScript ??= new ScriptWorkbench(this.bits);
    sharedScript ??= new ScriptWorkbench(this.bits);
    sharedScript.rng = this.bits;
    return sharedScript;
  }
}

/** Whether the ints [from, to) are one whole long or more. */
function holdsLongs(from: number, to: number): boolean {
  return from < to && ((from ^ to) & 1) === 0;
}
