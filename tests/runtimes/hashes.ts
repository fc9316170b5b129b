/** The hash of every sampler's output, and of every quantile function's. Loads on any runtime. */

import { computeQuantileHashes, QUANTILE_HASHES } from "../quantiles/hashes.ts";
import { AREAS } from "../sampling/cases/index.ts";
import { hashOf } from "../sampling/contract/hash.ts";

const mapAreas = (select) =>
  Object.fromEntries(Object.entries(AREAS).map(([name, area]) => [name, select(area)]));

export const PINNED_HASHES = { ...mapAreas(({ hashes }) => hashes), quantiles: QUANTILE_HASHES };

export const computeHashes = () => ({
  ...mapAreas(({ cases }) => Object.fromEntries(cases.map((each) => [each.name, hashOf(each)]))),
  quantiles: computeQuantileHashes(),
});
