/** The hashes of every sampler, quantile function and method of `createRandom`. Loads on any runtime. */

import { computeQuantileHashes, QUANTILE_HASHES } from "../quantiles/hashes.ts";
import { computeRandomHashes } from "../random/cases.ts";
import randomRecord from "../random/record.json" with { type: "json" };
import { AREAS } from "../sampling/cases/index.ts";
import { hashOf } from "../sampling/contract/hash.ts";

const mapAreas = (select) =>
  Object.fromEntries(Object.entries(AREAS).map(([name, area]) => [name, select(area)]));

export const PINNED_HASHES = {
  ...mapAreas(({ hashes }) => hashes),
  quantiles: QUANTILE_HASHES,
  random: randomRecord.hashes,
};

export const computeHashes = () => ({
  ...mapAreas(({ cases }) => Object.fromEntries(cases.map((each) => [each.name, hashOf(each)]))),
  quantiles: computeQuantileHashes(),
  random: computeRandomHashes(),
});
