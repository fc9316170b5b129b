import type { Algorithm } from "../algorithm.ts";
import { chaoticFamily } from "./chaotic.ts";
import { congruentialFamily } from "./congruential.ts";
import { ISAAC } from "./isaac.ts";
import { lxmFamily } from "./lxm.ts";
import { mersenneTwisterFamily } from "./mersenne_twister.ts";
import { pcgFamily } from "./pcg.ts";
import { philoxFamily } from "./philox.ts";
import { SPLIT_MIX_64 } from "./split_mix.ts";
import { wellFamily } from "./well.ts";
import { xoshiroFamily } from "./xoshiro.ts";

export const ALGORITHMS: readonly Algorithm[] = /* @__PURE__ */ (() => [
  ...chaoticFamily(),
  ...congruentialFamily(),
  ISAAC,
  ...lxmFamily(),
  ...mersenneTwisterFamily(),
  ...pcgFamily(),
  ...philoxFamily(),
  SPLIT_MIX_64,
  ...wellFamily(),
  ...xoshiroFamily(),
])();
