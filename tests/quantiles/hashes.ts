/** The hashes that pin each distribution's quantiles. Loads on any runtime. */

import { quantiles } from "../../mod.ts";
import { fnv1a } from "../sampling/contract/hash.ts";
import { CHANCES, FAMILIES } from "./cases.ts";
import pinned from "./hashes.json" with { type: "json" };

export const { quantiles: QUANTILE_HASHES, inputs: INPUT_HASHES } = pinned;

/** For each distribution, the hash of what `valuesOf` gives for its cases. */
export const hashEach = (valuesOf) =>
  Object.fromEntries(
    Object.entries(FAMILIES)
      .map(([name, cases]) => [name, fnv1a(cases.map(([input]) => valuesOf(input)).join())]),
  );

export const computeQuantileHashes = () =>
  hashEach(({ distribution, ...options }) => CHANCES.map(quantiles[distribution](options)));
