/** The factor of a covariance matrix, singular or not. */

import { requireArray } from "../../core/arrays.ts";
import { rangeError, requireFinite, requireNonNegative } from "../../core/checks.ts";

/** A matrix, as its rows. */
type Matrix = readonly ArrayLike<number>[];

/** How far a correlation may be from that of a symmetric positive semi-definite matrix. */
const TOLERANCE = 1e-8;

/**
 * A matrix that was computed as a difference, as conditioning does, has errors on the scale of its
 * largest variances, not of each entry's own. These are the sizes of error to try, on that scale.
 */
const NOISE_LEVELS = [1e-15, 1e-13, 1e-11, 1e-9];

/**
 * The rows of a matrix L whose product with its transpose is `covariance`, but for rounding. Each
 * row lacks the zeros at its end, and the longest is as long as the rank.
 */
export function factorCovariance(covariance: Matrix): number[][] {
  const variances = requireSquare(covariance);
  try {
    requireSymmetric(
      covariance,
      variances.map((x, i) => Math.sqrt(requireVariance(x, i))),
      TOLERANCE,
    );
    return factor(covariance, variances);
  } catch (fault) {
    const rows = factorWithNoise(covariance, variances);
    if (rows) return rows;
    throw fault;
  }
}

/** The factor of the matrix with the least noise added to its diagonal that makes it sound. */
function factorWithNoise(covariance: Matrix, variances: number[]): number[][] | undefined {
  const scales = noiseScales(covariance, variances), sds = scales.map(Math.sqrt);
  for (const level of NOISE_LEVELS) {
    try {
      requireSymmetric(covariance, sds, level);
      const raised = variances.map((x, i) => requireVariance(x + level * scales[i], i));
      // A variable that had no variance stays constant.
      return factor(covariance, raised).map((row, i) => variances[i] > 0 ? row : []);
    } catch {
      // The next level may be enough.
    }
  }
}

/**
 * For each variable, the largest variance among those that it covaries with, so that an unrelated
 * one in other units hides no fault. Rounding can also leave a variable related to none.
 */
function noiseScales(covariance: Matrix, variances: number[]): number[] {
  const largest = Math.max(0, ...variances);
  return variances.map((own, i) => {
    const related = variances.filter((_, j) => j !== i && (covariance[i][j] || covariance[j][i]));
    if (related.length > 0 || own >= 0) return Math.max(0, own, ...related);
    // A variance far below the last place of the largest did not come from rounding that.
    return own < -1e-19 * largest ? Math.min(largest, 1) : 0;
  });
}

/**
 * Cholesky's method with complete pivoting, with `variances` for the diagonal: Higham, "Analysis of
 * the Cholesky Decomposition of a Semi-definite Matrix", 1990. It works on the correlations, so
 * that the units of one variable neither hide a fault in another, nor pass it off as rounding.
 */
function factor(covariance: Matrix, variances: number[]): number[][] {
  const sds = variances.map(Math.sqrt);
  const correlation = (i: number, j: number) =>
    covariance[i][j] && covariance[i][j] / sds[i] / sds[j];
  const rows = sds.map((): number[] => []);
  const unexplained = sds.map(Math.sign);
  const remaining = new Set(sds.keys());
  // A variance this small is what rounding leaves of zero.
  const noise = 8 * sds.length * Number.EPSILON;
  while (remaining.size > 0) {
    const pivot = [...remaining].reduce((a, b) => unexplained[b] > unexplained[a] ? b : a);
    remaining.delete(pivot);
    if (unexplained[pivot] < -TOLERANCE) throw notSemiDefinite(pivot);
    const root = unexplained[pivot] > noise ? Math.sqrt(unexplained[pivot]) : 0;
    for (const i of remaining) {
      const residual = correlation(i, pivot) - dot(rows[pivot], rows[i]);
      // No entry can exceed the pivot's. One that seems to is a fault, or rounding to be dropped.
      const entry = root && Math.max(-root, Math.min(residual / root, root));
      if (!(Math.abs(residual - entry * root) <= TOLERANCE)) throw notSemiDefinite(i);
      if (root > 0) rows[i].push(entry);
      unexplained[i] -= entry * entry;
    }
    if (root > 0) rows[pivot].push(root);
  }
  return rows.map((row, i) => row.map((entry) => entry * sds[i]));
}

/** The sum of products over the length of `a`. */
export function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Requires an array with one element for each variable. */
export function requireLength(name: string, array: ArrayLike<unknown>, dimension: number): void {
  if (requireArray(name, array).length !== dimension) {
    throw rangeError(
      `${name}.length`,
      `the number of rows of covariance, ${dimension}`,
      array.length,
    );
  }
}

/** Requires a square of finite numbers, and returns the variances. */
function requireSquare(covariance: Matrix): number[] {
  return Array.from(covariance, (row, i) => {
    requireLength(`covariance[${i}]`, row, covariance.length);
    for (let j = 0; j < row.length; j++) {
      if (!Number.isFinite(row[j])) requireFinite(`covariance[${i}][${j}]`, row[j]);
    }
    return row[i];
  });
}

function requireVariance(variance: number, i: number): number {
  return requireNonNegative(`covariance[${i}][${i}]`, variance);
}

function requireSymmetric(covariance: Matrix, sds: readonly number[], tolerance: number): void {
  for (let i = 0; i < sds.length; i++) {
    for (let j = 0; j < i; j++) {
      const below = covariance[i][j], above = covariance[j][i];
      if (Math.abs(below - above) <= tolerance * sds[i] * sds[j]) continue;
      throw new RangeError(
        `covariance must be symmetric: got ${above} at [${j}][${i}] and ${below} at [${i}][${j}]`,
      );
    }
  }
}

function notSemiDefinite(row: number): RangeError {
  return new RangeError(
    `covariance must be positive semi-definite: row ${row} is at odds with the others`,
  );
}
