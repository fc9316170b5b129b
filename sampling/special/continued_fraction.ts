/**
 * first + a(1) / (b(1) + a(2) / (b(2) + ...)), as a sum of the differences between its convergents,
 * by Steed's method. No convergent may have a denominator of 0.
 */
export function continuedFraction(
  first: number,
  a: (n: number) => number,
  b: (n: number) => number,
): number {
  let ratio = 1 / b(1), change = a(1) * ratio, sum = first + change;
  for (let n = 2; Math.abs(change) > 2 ** -56 * Math.abs(sum); n++) {
    const carried = a(n) * ratio;
    ratio = 1 / (b(n) + carried);
    change *= -carried * ratio;
    sum += change;
  }
  return sum;
}
