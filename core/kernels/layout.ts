// Byte addresses in the scratch memory that the kernels share. This file is both
// TypeScript and AssemblyScript.
//
// WORDS, OUTPUT and MIRROR lie away from a 4 KiB boundary. Large arrays begin just past one, and on
// AMD Zen 3 a copy between such nearly equal offsets is ten times slower.

export const SCRATCH_PAGES = 3;

/** The state of the generator being run, in Java's layout. */
export const STATE = 0;

/** Raw words from a generator. A kernel may write up to 32 bytes past the last one asked for. */
export const WORDS = 0x2800;

/** Finished samples, and a jump's polynomial. */
export const OUTPUT = 0x5c00;

/** The addresses of the next staged long that a sampler kernel takes, and of their end. */
export const CURSOR = 0x7fe0;
export const STAGED_END = 0x7fe4;

/** One double, for a single draw. */
export const RESULT = 0x7fe8;

/** One vector, for `pinned`. */
export const PINNED = 0x7ff0;

/** The static data of the two modules that may have any, 16 KiB each. */
export const ZIGGURAT_DATA = 0x8000;
export const MATH_DATA = 0xc000;

/** The widths of the ziggurats' layers: 256 doubles each, of which the last few are 0. */
export const NORMAL_WIDTHS = 0x10000;
export const EXPONENTIAL_WIDTHS = 0x10800;

/** The logarithms of the first 1024 factorials, or 0 for one that has not been needed. */
export const LOG_FACTORIALS = 0x11000;

/** The objects that a fill kernel sets up for one batch. */
export const HEAP = 0x13000;

/** The objects of `createRandom`'s kernel. */
export const WORKBENCH = 0x16000;

/** A copy of part of one generator's block, for that kernel to draw from. */
export const MIRROR = 0x17800;

/** Three ints: the indices at which a draw starts and the copy ends, and the generator's `wide`. */
export const MIRROR_PLACE = 0x177f0;
export const MIRROR_END = 0x177f4;
export const MIRROR_WIDE = 0x177f8;

/** What `createRandom` has learnt of small Poisson counts: 20 KiB. */
export const POISSON_GRID = 0x1a000;

/** Copies of the tables that one fill reads, up to the end of the memory. */
export const TABLES = 0x1f000;

/** The most bytes of words, or of output, that a kernel handles in one call. */
export const BATCH_BYTES = 8192;
export const BATCH_INTS = 2048;
export const BATCH_LONGS = 1024;
