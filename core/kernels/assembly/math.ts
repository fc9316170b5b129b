// AssemblyScript's math library (musl and Arm Optimized Routines), which uses exact operations only.

export { expOfBatch, logOfBatch } from "./shared/lanes.ts";

export function exp(x: f64): f64 {
  return Math.exp(x);
}

export function expm1(x: f64): f64 {
  return Math.expm1(x);
}

export function log(x: f64): f64 {
  return Math.log(x);
}

export function log1p(x: f64): f64 {
  return Math.log1p(x);
}

export function sin(x: f64): f64 {
  return Math.sin(x);
}

export function cos(x: f64): f64 {
  return Math.cos(x);
}

export function tan(x: f64): f64 {
  return Math.tan(x);
}

export function atan(x: f64): f64 {
  return Math.atan(x);
}

export function pow(x: f64, y: f64): f64 {
  return Math.pow(x, y);
}
