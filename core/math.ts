/**
 * Elementary functions with the same bits on every runtime. Each engine rounds `Math.log` and its
 * kin in its own way, so library code takes only exact operations (`sqrt`, `floor`, ...) from `Math`.
 */

import { mathKernel } from "./kernels/math.ts";

export const exp = (x: number): number => mathKernel().exp(x);
export const expm1 = (x: number): number => mathKernel().expm1(x);
export const log = (x: number): number => mathKernel().log(x);
export const log1p = (x: number): number => mathKernel().log1p(x);
export const sin = (x: number): number => mathKernel().sin(x);
export const cos = (x: number): number => mathKernel().cos(x);
export const tan = (x: number): number => mathKernel().tan(x);
export const atan = (x: number): number => mathKernel().atan(x);
export const pow = (x: number, y: number): number => mathKernel().pow(x, y);
