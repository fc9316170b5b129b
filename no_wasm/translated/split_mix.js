// Generated from the embedded Wasm by `npm run build:wasm`. Do not edit.

export const fingerprint = 3818994384;

export const longs = [];

export function instantiate(imports) {
function asmFunc(imports) {
 var env = imports.env;
 var memory = env.memory;
 var buffer = memory.buffer;
 var HEAP8 = new Int8Array(buffer);
 var HEAP16 = new Int16Array(buffer);
 var HEAP32 = new Int32Array(buffer);
 var HEAPU8 = new Uint8Array(buffer);
 var HEAPU16 = new Uint16Array(buffer);
 var HEAPU32 = new Uint32Array(buffer);
 var HEAPF32 = new Float32Array(buffer);
 var HEAPF64 = new Float64Array(buffer);
 var Math_imul = Math.imul;
 var Math_fround = Math.fround;
 var Math_abs = Math.abs;
 var Math_clz32 = Math.clz32;
 var Math_min = Math.min;
 var Math_max = Math.max;
 var Math_floor = Math.floor;
 var Math_ceil = Math.ceil;
 var Math_trunc = Math.trunc;
 var Math_sqrt = Math.sqrt;
 var highBits = 0;
 function $0($0_1, $1) {
  $0_1 = $0_1 | 0;
  $1 = $1 | 0;
  var $2 = 0, $3 = 0, $4 = 0, $5 = 0;
  $3 = HEAP32[0 >> 2];
  $5 = HEAP32[4 >> 2];
  label : while (1) {
   if ($0_1 >>> 0 < $1 >>> 0) {
    $2 = $3;
    $3 = $2 + 2135587861 | 0;
    $5 = $5 - (($2 >>> 0 < -2135587861 >>> 0) + 1640531526 | 0) | 0;
    $2 = $5;
    $4 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($3 ^ (($2 & 1073741823 | 0) << 2 | 0 | ($3 >>> 30 | 0) | 0) | 0, ($2 >>> 30 | 0) ^ $2 | 0, 484763065, -1084733587);
    $2 = highBits;
    $4 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($4 ^ (($2 & 134217727 | 0) << 5 | 0 | ($4 >>> 27 | 0) | 0) | 0, ($2 >>> 27 | 0) ^ $2 | 0, 321982955, -1798288965);
    $2 = highBits;
    HEAP32[$0_1 >> 2] = $4 ^ (($2 & 2147483647 | 0) << 1 | 0 | ($4 >>> 31 | 0) | 0) | 0;
    HEAP32[($0_1 + 4 | 0) >> 2] = ($2 >>> 31 | 0) ^ $2 | 0;
    $0_1 = $0_1 + 8 | 0;
    continue label;
   }
   break label;
  };
  HEAP32[0 >> 2] = $3;
  HEAP32[4 >> 2] = $5;
 }
 
 function _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($0_1, $1, $2, $3) {
  var $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0;
  $4 = $2 & 65535 | 0;
  $5 = $0_1 & 65535 | 0;
  $6 = Math_imul($4, $5);
  $7 = $0_1 >>> 16 | 0;
  $8 = ($6 >>> 16 | 0) + Math_imul($4, $7) | 0;
  $4 = $2 >>> 16 | 0;
  $5 = ($8 & 65535 | 0) + Math_imul($5, $4) | 0;
  highBits = (((Math_imul($4, $7) + Math_imul($1, $2) | 0) + Math_imul($0_1, $3) | 0) + ($8 >>> 16 | 0) | 0) + ($5 >>> 16 | 0) | 0;
  return $6 & 65535 | 0 | ($5 << 16 | 0) | 0;
 }
 
 function __wasm_memory_size() {
  return buffer.byteLength >> 16;
 }
 
 return {
  "splitMix64": $0
 };
}
return asmFunc(imports);
}
