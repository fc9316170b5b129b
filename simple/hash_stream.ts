/**
 * The bits that seed a generator from a string: SHA-256 (FIPS 180-4) of its UTF-8, then SHA-256 of
 * that digest, and so on. Web Crypto has the hash too, but only behind a promise.
 */

import { bytesOf } from "../core/arrays.ts";
import type { UniformRandomProvider } from "../core/interfaces.ts";
import { utf8 } from "../core/utf8.ts";
import { providerOfBlocks } from "./create_seed.ts";

export function hashStream(text: string): UniformRandomProvider {
  let bytes: Uint8Array = utf8(text);
  return providerOfBlocks(() => {
    const digest = sha256(bytes);
    bytes = bytesOf(digest);
    return digest;
  });
}

/** The first 32 bits of the fraction of the square (or cube) root of each of the first primes. */
function rootsOfPrimes(count: number, degree: bigint): Int32Array {
  const primes: bigint[] = [];
  for (let n = 2n; primes.length < count; n++) if (primes.every((p) => n % p)) primes.push(n);
  return Int32Array.from(primes, (prime) => {
    let root = 0n;
    for (let bit = 1n << 35n; bit > 0n; bit >>= 1n) {
      const x = root | bit;
      if ((degree === 2n ? x * x : x * x * x) <= prime << (32n * degree)) root = x;
    }
    return Number(root);
  });
}

let constants: { initial: Int32Array; K: Int32Array } | undefined;

const rotr = (x: number, n: number): number => (x >>> n) | (x << -n);

/** The digest, as ints whose bytes in memory are in the standard's order. */
function sha256(message: Uint8Array): Int32Array {
  const { initial, K } = constants ??= { initial: rootsOfPrimes(8, 2n), K: rootsOfPrimes(64, 3n) };
  const padded = new Uint8Array(64 * Math.ceil((message.length + 9) / 64));
  const view = new DataView(padded.buffer);
  padded.set(message);
  padded[message.length] = 0x80;
  view.setBigUint64(padded.length - 8, BigInt(8 * message.length));

  const H = initial.slice(), W = new Int32Array(64);
  for (let block = 0; block < padded.length; block += 64) {
    for (let t = 0; t < 16; t++) W[t] = view.getInt32(block + 4 * t);
    for (let t = 16; t < 64; t++) {
      const sigma0 = rotr(W[t - 15], 7) ^ rotr(W[t - 15], 18) ^ (W[t - 15] >>> 3);
      const sigma1 = rotr(W[t - 2], 17) ^ rotr(W[t - 2], 19) ^ (W[t - 2] >>> 10);
      W[t] = sigma1 + W[t - 7] + sigma0 + W[t - 16];
    }
    let [a, b, c, d, e, f, g, h] = H;
    for (let t = 0; t < 64; t++) {
      const T1 = h + (rotr(e, 6) ^ rotr(e, 11) ^ rotr(e, 25)) + ((e & f) ^ (~e & g)) + K[t] + W[t];
      const T2 = (rotr(a, 2) ^ rotr(a, 13) ^ rotr(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      [a, b, c, d, e, f, g, h] = [(T1 + T2) | 0, a, b, c, (d + T1) | 0, e, f, g];
    }
    [a, b, c, d, e, f, g, h].forEach((word, i) => H[i] += word);
  }
  const digest = new DataView(new ArrayBuffer(32));
  H.forEach((word, i) => digest.setInt32(4 * i, word));
  return new Int32Array(digest.buffer);
}
