/** Sorts doubles several times as fast as `Float64Array.prototype.sort`, which compares them. */

/** Up to this many values are sorted by insertion. */
const FEW = 32;

/** A sorted copy of finite `values`. */
export function sorted(values: Float64Array): Float64Array {
  const out = values.slice();
  if (out.length > 0) sortByBuckets(values, out, 3);
  return out;
}

/**
 * Deals the values into as many buckets of equal width, and then sorts each. A crowded bucket is
 * dealt again. Tails so long that it is still crowded after `deals` times go to the engine's sort.
 */
function sortByBuckets(values: Float64Array, out: Float64Array, deals: number): void {
  const { length } = values;
  let min = values[0], max = min;
  for (let i = 1; i < length; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  if (min === max) return;
  const scale = (length - 1) / (max - min);
  if (deals === 0 || scale === 0 || scale === Infinity) return void out.sort();

  const ends = new Int32Array(length + 1);
  for (let i = 0; i < length; i++) ends[((values[i] - min) * scale | 0) + 1]++;
  for (let i = 1; i <= length; i++) ends[i] += ends[i - 1];
  for (let i = 0; i < length; i++) out[ends[(values[i] - min) * scale | 0]++] = values[i];
  for (let i = 0, start = 0; i < length; start = ends[i++]) {
    if (ends[i] - start <= FEW) continue;
    sortByBuckets(out.slice(start, ends[i]), out.subarray(start, ends[i]), deals - 1);
  }
  sortByInsertion(out);
}

/** Quick when each value is near its place. */
function sortByInsertion(values: Float64Array): void {
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}
