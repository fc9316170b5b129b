import type { Algorithm, Kernel } from "../algorithm.ts";
import { XOSHIRO256_WASM, XOSHIRO_WASM } from "../kernels/embedded.ts";
import { OUTPUT } from "../kernels/layout.ts";
import { usesWasm } from "../kernels/load.ts";
import { lazyKernel, transform, write } from "../kernels/scratch.ts";
import { longsToInts } from "../numbers.ts";
import { ALL_ZERO, checkIndex, extend, isZero, resize } from "./seeding.ts";

type Kernels = Record<string, Kernel & (() => void)>;

const wasm256 = /* @__PURE__ */ lazyKernel<Kernels>(XOSHIRO256_WASM);
const wasm = /* @__PURE__ */ lazyKernel<Kernels>(XOSHIRO_WASM);

/** A linear engine, which several generators share with different scramblers. */
interface Engine {
  /** The module that has its kernels. */
  readonly wasm: () => Kernels;
  readonly wordSize: 32 | 64;
  readonly words: number;
  /** The kernel that jumps, and the authors' polynomials: for a jump, then any long jump. */
  readonly jumps?: readonly [kernel: string, jump: bigint[], longJump?: bigint[]];
}

/** An engine of this many words is a ring, and its state ends with an index. */
const RING = 16;

function jumpBy(
  { wasm }: Engine,
  kernel: string,
  polynomial: bigint[],
): (state: Int32Array) => void {
  const coefficients = longsToInts(polynomial);
  return (state) => {
    write(OUTPUT, coefficients);
    transform(state, wasm()[kernel]);
  };
}

function generator(name: string, kernel: string, engine: Engine): Algorithm {
  const { wasm, wordSize, words, jumps } = engine, ints = words * wordSize / 32;
  return {
    name,
    wordSize,
    seed: { type: wordSize === 64 ? "long[]" : "int[]", length: words, nonZero: [0, words] },
    generate: (at, end) => wasm()[kernel](at, end),
    initialize(seed) {
      const state = extend(seed, words, wordSize);
      return words === RING ? resize(state, ints + 2) : state;
    },
    check(state) {
      if (isZero(state, 0, ints)) return ALL_ZERO;
      if (words === RING) return checkIndex(state, ints, 64, RING - 1);
    },
    jump: jumps && jumpBy(engine, jumps[0], jumps[1]),
    longJump: jumps?.[2] && jumpBy(engine, jumps[0], jumps[2]),
    // Of n bits of state, a jump is 2^(n/2) words and a long jump 2^(3n/4).
    jumpCapacity: jumps && Number(1n << BigInt(32 * ints / (jumps[2] ? 4 : 2))),
  };
}

const XOROSHIRO_64: Engine = { wasm, wordSize: 32, words: 2 };

const XOSHIRO_128: Engine = {
  wasm,
  wordSize: 32,
  words: 4,
  jumps: [
    "jumpXoshiro128",
    [0xf542d2d38764000bn, 0x77f2db5b6fa035c3n],
    [0x0b6f099fb523952en, 0x1c580662ccf5a0efn],
  ],
};

const XOROSHIRO_128: Engine = {
  wasm,
  wordSize: 64,
  words: 2,
  jumps: [
    "jumpXoroshiro128",
    [0xdf900294d8f554a5n, 0x170865df4b3201fcn],
    [0xd2a98b26625eee7bn, 0xdddf9b1090aa7ac1n],
  ],
};

const XOROSHIRO_128_PP: Engine = {
  wasm,
  wordSize: 64,
  words: 2,
  jumps: [
    "jumpXoroshiro128PlusPlus",
    [0x2bd7a6a6e99c2ddcn, 0x0992ccaf6a6fca05n],
    [0x360fd5f2cf8d5d99n, 0x9c6e6877736c46e3n],
  ],
};

const XOSHIRO_256: Engine = {
  wasm: wasm256,
  wordSize: 64,
  words: 4,
  jumps: [
    "jumpXoshiro256",
    [0x180ec6d33cfd0aban, 0xd5a61266f0c9392cn, 0xa9582618e03fc9aan, 0x39abdc4529b1661cn],
    [0x76e15d3efefdcbbfn, 0xc5004e441c522fb3n, 0x77710069854ee241n, 0x39109bb02acbe635n],
  ],
};

// deno-fmt-ignore
const XOSHIRO_512: Engine = {
  wasm,
  wordSize: 64,
  words: 8,
  jumps: [
    "jumpXoshiro512",
    [
      0x33ed89b6e7a353f9n, 0x760083d7955323ben, 0x2837f2fbb5f22faen, 0x4b8c5674d309511cn,
      0xb11ac47a7ba28c25n, 0xf1be7667092bcc1cn, 0x53851efdb6df0aafn, 0x1ebbc8b23eaf25dbn,
    ],
    [
      0x11467fef8f921d28n, 0xa2a819f2e79c8ea8n, 0xa8299fc284b3959an, 0xb4d347340ca63ee1n,
      0x1cb0940bedbff6cen, 0xd956c5c4fa1f8e17n, 0x915e38fd4eda93bcn, 0x5b3ccdfa5d7daca5n,
    ],
  ],
};

// deno-fmt-ignore
const XOROSHIRO_1024: Engine = {
  wasm,
  wordSize: 64,
  words: 16,
  jumps: [
    "jumpXoroshiro1024",
    [
      0x931197d8e3177f17n, 0xb59422e0b9138c5fn, 0xf06a6afb49d668bbn, 0xacb8a6412c8a1401n,
      0x12304ec85f0b3468n, 0xb7dfe7079209891en, 0x405b7eec77d9eb14n, 0x34ead68280c44e4an,
      0xe0e4ba3e0ac9e366n, 0x8f46eda8348905b7n, 0x328bf4dbad90d6ffn, 0xc8fd6fb31c9effc3n,
      0xe899d452d4b67652n, 0x45f387286ade3205n, 0x03864f454a8920bdn, 0xa68fa28725b1b384n,
    ],
    [
      0x7374156360bbf00fn, 0x4630c2efa3b3c1f6n, 0x6654183a892786b1n, 0x94f7bfcbfb0f1661n,
      0x27d8243d3d13eb2dn, 0x9701730f3dfb300fn, 0x2f293baae6f604adn, 0xa661831cb60cd8b6n,
      0x68280c77d9fe008cn, 0x50554160f5ba9459n, 0x2fc20b17ec7b2a9an, 0x49189bbdc8ec9f8fn,
      0x92a65bca41852cc1n, 0xf46820dd0509c12an, 0x52b00c35fbf92185n, 0x1e5b3b7f589e03c1n,
    ],
  ],
};

// deno-fmt-ignore
const XORSHIFT_1024: Engine = {
  wasm,
  wordSize: 64,
  words: 16,
  jumps: [
    "jumpXorshift1024",
    [
      0x84242f96eca9c41dn, 0xa3c65b8776f96855n, 0x5b34a39f070b5837n, 0x4489affce4f31a1en,
      0x2ffeeb0a48316f40n, 0xdc2d9891fe68c022n, 0x3659132bb12fea70n, 0xaac17d8efa43cab8n,
      0xc4cb815590989b13n, 0x5ee975283d71c93bn, 0x691548c86c1bd540n, 0x7910c41d10a1e6a5n,
      0x0b5fc64563b3e2a8n, 0x047f7684e9fc949dn, 0xb99181f2d8f685can, 0x284600e3f30e38c3n,
    ],
  ],
};

/** The default generator. It stands alone, so that a bundler can drop the others. */
export const XO_SHI_RO_256_PP: Algorithm = /* @__PURE__ */ (() => ({
  ...generator("XO_SHI_RO_256_PP", "xoshiro256PlusPlus", XOSHIRO_256),
  generateDoubles(at, end) {
    // Translated to JavaScript, vectors are far slower than single words.
    if (usesWasm()) wasm256().xoshiro256PlusPlusDoublesInPairs(at, end);
    else wasm256().xoshiro256PlusPlusDoubles(at, end);
  },
}))();

export function xoshiroFamily(): Algorithm[] {
  return [
    generator("XO_RO_SHI_RO_64_S", "xoroshiro64Star", XOROSHIRO_64),
    generator("XO_RO_SHI_RO_64_SS", "xoroshiro64StarStar", XOROSHIRO_64),
    generator("XO_SHI_RO_128_PLUS", "xoshiro128Plus", XOSHIRO_128),
    generator("XO_SHI_RO_128_PP", "xoshiro128PlusPlus", XOSHIRO_128),
    generator("XO_SHI_RO_128_SS", "xoshiro128StarStar", XOSHIRO_128),
    generator("XO_RO_SHI_RO_128_PLUS", "xoroshiro128Plus", XOROSHIRO_128),
    generator("XO_RO_SHI_RO_128_PP", "xoroshiro128PlusPlus", XOROSHIRO_128_PP),
    generator("XO_RO_SHI_RO_128_SS", "xoroshiro128StarStar", XOROSHIRO_128),
    generator("XO_SHI_RO_256_PLUS", "xoshiro256Plus", XOSHIRO_256),
    XO_SHI_RO_256_PP,
    generator("XO_SHI_RO_256_SS", "xoshiro256StarStar", XOSHIRO_256),
    generator("XO_SHI_RO_512_PLUS", "xoshiro512Plus", XOSHIRO_512),
    generator("XO_SHI_RO_512_PP", "xoshiro512PlusPlus", XOSHIRO_512),
    generator("XO_SHI_RO_512_SS", "xoshiro512StarStar", XOSHIRO_512),
    generator("XO_RO_SHI_RO_1024_PP", "xoroshiro1024PlusPlus", XOROSHIRO_1024),
    generator("XO_RO_SHI_RO_1024_S", "xoroshiro1024Star", XOROSHIRO_1024),
    generator("XO_RO_SHI_RO_1024_SS", "xoroshiro1024StarStar", XOROSHIRO_1024),
    generator("XOR_SHIFT_1024_S", "xorshift1024Star", XORSHIFT_1024),
    generator("XOR_SHIFT_1024_S_PHI", "xorshift1024StarPhi", XORSHIFT_1024),
  ];
}
