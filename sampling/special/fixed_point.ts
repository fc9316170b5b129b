/** Chances in fixed point, for counts that are too great for the digits of a double to settle. */

/** The number of binary places. */
export const PLACES = 192n;

/** The chance `p`, whose complement is `q`. Only the lesser of the two need be exact. */
export function toFixed(p: number, q: number): bigint {
  return p <= q ? BigInt(Math.ceil(p * 2 ** 192)) : (1n << PLACES) - toFixed(q, p);
}

/** `base` to a whole power, by repeated squaring. */
export function fixedPower(base: bigint, exponent: number): bigint {
  let power = 1n << PLACES;
  for (let left = exponent; left > 0; left = Math.floor(left / 2)) {
    if (left % 2 === 1) power = power * base >> PLACES;
    base = base * base >> PLACES;
  }
  return power;
}
