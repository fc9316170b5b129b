// Generated from the embedded Wasm by `npm run build:wasm`. Do not edit.

export const fingerprint = 3792286626;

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
 function $0($0_1, $1_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  var $2_1 = 0, $3 = 0, $4 = 0, $5 = 0, $6 = 0;
  $3 = HEAP32[1024 >> 2];
  $2_1 = HEAP32[1028 >> 2];
  label : while (1) {
   if ($0_1 >>> 0 < $1_1 >>> 0) {
    $4 = $2_1 & 255 | 0;
    $5 = $4 << 2 | 0;
    $2_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE(HEAP32[$5 >> 2], 0, 809430660, 0);
    $6 = $2_1 + $3 | 0;
    $3 = (highBits + ($3 >> 31 | 0) | 0) + (($3 & $2_1 | 0 | (($3 | $2_1 | 0) & (($3 + $2_1 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
    HEAP32[$5 >> 2] = $6;
    HEAP32[$0_1 >> 2] = $6;
    $0_1 = $0_1 + 4 | 0;
    $2_1 = $4 + 1 | 0;
    continue label;
   }
   break label;
  };
  HEAP32[1024 >> 2] = $3;
  HEAP32[1028 >> 2] = $2_1;
 }
 
 function $1($0_1, $1_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  var $2_1 = 0, $3 = 0, $4 = 0, $5 = 0;
  $3 = HEAP32[0 >> 2];
  $4 = HEAP32[4 >> 2];
  $2_1 = HEAP32[8 >> 2];
  $5 = HEAP32[12 >> 2];
  label : while (1) {
   if ($0_1 >>> 0 < $1_1 >>> 0) {
    $2_1 = ($2_1 << 13 | 0) ^ $2_1 | 0;
    $2_1 = ($2_1 >>> 17 | 0) ^ $2_1 | 0;
    $2_1 = ($2_1 << 5 | 0) ^ $2_1 | 0;
    $5 = Math_imul($5, 69069) + 1234567 | 0;
    $4 = Math_imul($4 & 65535 | 0, 18e3) + ($4 >>> 16 | 0) | 0;
    $3 = Math_imul($3 & 65535 | 0, 36969) + ($3 >>> 16 | 0) | 0;
    HEAP32[$0_1 >> 2] = $2_1 + ($5 ^ ($4 + ($3 << 16 | 0) | 0) | 0) | 0;
    $0_1 = $0_1 + 4 | 0;
    continue label;
   }
   break label;
  };
  HEAP32[0 >> 2] = $3;
  HEAP32[4 >> 2] = $4;
  HEAP32[8 >> 2] = $2_1;
  HEAP32[12 >> 2] = $5;
 }
 
 function $2($0_1, $1_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  var $2_1 = 0, $3 = 0, $4 = 0;
  $2_1 = HEAP32[0 >> 2];
  $3 = HEAP32[4 >> 2];
  label : while (1) {
   if ($0_1 >>> 0 < $1_1 >>> 0) {
    $2_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($2_1, $3, -554899859, 5);
    $3 = $2_1 & 11 | 0;
    $4 = $2_1 | 11 | 0;
    $2_1 = $2_1 + 11 | 0;
    $3 = highBits + (($3 | ($4 & ($2_1 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
    HEAP32[$0_1 >> 2] = ($3 & 65535 | 0) << 16 | 0 | ($2_1 >>> 16 | 0) | 0;
    $0_1 = $0_1 + 4 | 0;
    continue label;
   }
   break label;
  };
  HEAP32[0 >> 2] = $2_1;
  HEAP32[4 >> 2] = $3 & 65535 | 0;
 }
 
 function _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($0_1, $1_1, $2_1, $3) {
  var $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0;
  $4 = $2_1 & 65535 | 0;
  $5 = $0_1 & 65535 | 0;
  $6 = Math_imul($4, $5);
  $7 = $0_1 >>> 16 | 0;
  $8 = ($6 >>> 16 | 0) + Math_imul($4, $7) | 0;
  $4 = $2_1 >>> 16 | 0;
  $5 = ($8 & 65535 | 0) + Math_imul($5, $4) | 0;
  highBits = (((Math_imul($4, $7) + Math_imul($1_1, $2_1) | 0) + Math_imul($0_1, $3) | 0) + ($8 >>> 16 | 0) | 0) + ($5 >>> 16 | 0) | 0;
  return $6 & 65535 | 0 | ($5 << 16 | 0) | 0;
 }
 
 function __wasm_memory_size() {
  return buffer.byteLength >> 16;
 }
 
 return {
  "jdk": $2, 
  "mwc256": $0, 
  "kiss": $1
 };
}
return asmFunc(imports);
}
