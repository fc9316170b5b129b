// Generated from the embedded Wasm by `npm run build:wasm`. Do not edit.

import type { Translation } from "../run_translation.ts";
import * as chaotic_js from "./chaotic.js";
import * as congruential_js from "./congruential.js";
import * as conversions_js from "./conversions.js";
import * as isaac_js from "./isaac.js";
import * as lxm_js from "./lxm.js";
import * as math_js from "./math.js";
import * as mersenne_twister_js from "./mersenne_twister.js";
import * as pcg_js from "./pcg.js";
import * as philox_js from "./philox.js";
import * as sip_hash_js from "./sip_hash.js";
import * as split_mix_js from "./split_mix.js";
import * as well_js from "./well.js";
import * as xoshiro256_js from "./xoshiro256.js";
import * as xoshiro_js from "./xoshiro.js";
import * as ziggurat_js from "./ziggurat.js";

export const TRANSLATIONS: readonly Translation[] = [
  chaotic_js,
  congruential_js,
  conversions_js,
  isaac_js,
  lxm_js,
  math_js,
  mersenne_twister_js,
  pcg_js,
  philox_js,
  sip_hash_js,
  split_mix_js,
  well_js,
  xoshiro256_js,
  xoshiro_js,
  ziggurat_js,
];
