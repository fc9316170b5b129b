// Generated from the embedded Wasm by `npm run build:wasm`. Do not edit.

export const fingerprint = 993574177;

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
  var $2_1 = 0, $3_1 = 0, $4_1 = 0, $5_1 = 0, $6 = 0, $7 = 0, $8 = 0, $9 = 0;
  $2_1 = HEAP32[8 >> 2];
  $8 = HEAP32[12 >> 2] << 1 | 0 | ($2_1 >>> 31 | 0) | 0;
  $5_1 = $2_1 << 1 | 0 | 1 | 0;
  $4_1 = HEAP32[0 >> 2];
  $2_1 = HEAP32[4 >> 2];
  label : while (1) {
   if ($0_1 >>> 0 < $1_1 >>> 0) {
    $9 = (($2_1 & 4194303 | 0) << 10 | 0 | ($4_1 >>> 22 | 0) | 0) ^ $4_1 | 0;
    $6 = ($2_1 >>> 22 | 0) ^ $2_1 | 0;
    $7 = ($2_1 >>> 29 | 0) + 22 | 0;
    $3_1 = $7 & 31 | 0;
    if ($7 >>> 0 >= 32 >>> 0) {
     $3_1 = $6 >>> $3_1 | 0
    } else {
     $3_1 = (((1 << $3_1 | 0) - 1 | 0) & $6 | 0) << (32 - $3_1 | 0) | 0 | ($9 >>> $3_1 | 0) | 0
    }
    HEAP32[$0_1 >> 2] = $3_1;
    $2_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($4_1, $2_1, 1284865837, 1481765933);
    $4_1 = $2_1 + $5_1 | 0;
    $2_1 = (highBits + $8 | 0) + (($2_1 & $5_1 | 0 | (($2_1 | $5_1 | 0) & (($2_1 + $5_1 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
    $0_1 = $0_1 + 4 | 0;
    continue label;
   }
   break label;
  };
  HEAP32[0 >> 2] = $4_1;
  HEAP32[4 >> 2] = $2_1;
 }
 
 function $1($0_1, $1_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  var $2_1 = 0, $3_1 = 0, $4_1 = 0, $5_1 = 0, $6 = 0, $7 = 0;
  $2_1 = HEAP32[8 >> 2];
  $7 = HEAP32[12 >> 2] << 1 | 0 | ($2_1 >>> 31 | 0) | 0;
  $4_1 = $2_1 << 1 | 0 | 1 | 0;
  $3_1 = HEAP32[0 >> 2];
  $2_1 = HEAP32[4 >> 2];
  label : while (1) {
   if ($0_1 >>> 0 < $1_1 >>> 0) {
    $5_1 = ((($2_1 >>> 18 | 0) ^ $2_1 | 0) & 134217727 | 0) << 5 | 0 | (((($2_1 & 262143 | 0) << 14 | 0 | ($3_1 >>> 18 | 0) | 0) ^ $3_1 | 0) >>> 27 | 0) | 0;
    $6 = $2_1 >>> 27 | 0;
    HEAP32[$0_1 >> 2] = $5_1 << (0 - $6 | 0) | 0 | ($5_1 >>> $6 | 0) | 0;
    $2_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($3_1, $2_1, 1284865837, 1481765933);
    $3_1 = $2_1 + $4_1 | 0;
    $2_1 = (highBits + $7 | 0) + (($2_1 & $4_1 | 0 | (($2_1 | $4_1 | 0) & (($2_1 + $4_1 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
    $0_1 = $0_1 + 4 | 0;
    continue label;
   }
   break label;
  };
  HEAP32[0 >> 2] = $3_1;
  HEAP32[4 >> 2] = $2_1;
 }
 
 function $2() {
  var $0_1 = 0, $1_1 = 0, $2_1 = 0;
  $0_1 = HEAP32[8 >> 2];
  $2_1 = HEAP32[12 >> 2] << 1 | 0 | ($0_1 >>> 31 | 0) | 0;
  $0_1 = $0_1 << 1 | 0 | 1 | 0;
  $1_1 = HEAP32[0 >> 2];
  $1_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($0_1 + $1_1 | 0, (HEAP32[4 >> 2] + $2_1 | 0) + (($0_1 & $1_1 | 0 | (($0_1 | $1_1 | 0) & (($0_1 + $1_1 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0, 1284865837, 1481765933);
  HEAP32[0 >> 2] = $0_1 + $1_1 | 0;
  HEAP32[4 >> 2] = (highBits + $2_1 | 0) + (($0_1 & $1_1 | 0 | (($0_1 | $1_1 | 0) & (($0_1 + $1_1 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
 }
 
 function $3($0_1, $1_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  var $2_1 = 0, $3_1 = 0, $4_1 = 0, $5_1 = 0, $6 = 0, $7 = 0;
  $2_1 = HEAP32[8 >> 2];
  $6 = $2_1 << 1 | 0 | 1 | 0;
  $7 = HEAP32[12 >> 2] << 1 | 0 | ($2_1 >>> 31 | 0) | 0;
  $5_1 = HEAP32[0 >> 2];
  $2_1 = HEAP32[4 >> 2];
  label : while (1) {
   if ($0_1 >>> 0 < $1_1 >>> 0) {
    $4_1 = ($2_1 >>> 27 | 0) + 5 | 0;
    $3_1 = $4_1 & 31 | 0;
    if (($4_1 & 63 | 0) >>> 0 >= 32 >>> 0) {
     $4_1 = 0;
     $3_1 = $2_1 >>> $3_1 | 0;
    } else {
     $4_1 = $2_1 >>> $3_1 | 0;
     $3_1 = (((1 << $3_1 | 0) - 1 | 0) & $2_1 | 0) << (32 - $3_1 | 0) | 0 | ($5_1 >>> $3_1 | 0) | 0;
    }
    $3_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($3_1 ^ $5_1 | 0, $2_1 ^ $4_1 | 0, 277803737, -1359907582);
    $4_1 = highBits;
    HEAP32[$0_1 >> 2] = $3_1 ^ ($4_1 >>> 11 | 0) | 0;
    HEAP32[($0_1 + 4 | 0) >> 2] = $4_1;
    $2_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($5_1, $2_1, 1284865837, 1481765933);
    $5_1 = $2_1 + $6 | 0;
    $2_1 = (highBits + $7 | 0) + (($2_1 & $6 | 0 | (($2_1 | $6 | 0) & (($2_1 + $6 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
    $0_1 = $0_1 + 8 | 0;
    continue label;
   }
   break label;
  };
  HEAP32[0 >> 2] = $5_1;
  HEAP32[4 >> 2] = $2_1;
 }
 
 function $4($0_1, $1_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  var $2_1 = 0, $3_1 = 0, $4_1 = 0, $5_1 = 0, $6 = 0, $7 = 0;
  $4_1 = HEAP32[0 >> 2];
  $2_1 = HEAP32[4 >> 2];
  label : while (1) {
   if ($0_1 >>> 0 < $1_1 >>> 0) {
    $7 = (($2_1 & 4194303 | 0) << 10 | 0 | ($4_1 >>> 22 | 0) | 0) ^ $4_1 | 0;
    $5_1 = ($2_1 >>> 22 | 0) ^ $2_1 | 0;
    $6 = ($2_1 >>> 29 | 0) + 22 | 0;
    $3_1 = $6 & 31 | 0;
    if ($6 >>> 0 >= 32 >>> 0) {
     $3_1 = $5_1 >>> $3_1 | 0
    } else {
     $3_1 = (((1 << $3_1 | 0) - 1 | 0) & $5_1 | 0) << (32 - $3_1 | 0) | 0 | ($7 >>> $3_1 | 0) | 0
    }
    HEAP32[$0_1 >> 2] = $3_1;
    $4_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($4_1, $2_1, 1284865837, 1481765933);
    $2_1 = highBits;
    $0_1 = $0_1 + 4 | 0;
    continue label;
   }
   break label;
  };
  HEAP32[0 >> 2] = $4_1;
  HEAP32[4 >> 2] = $2_1;
 }
 
 function $5($0_1, $1_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  var $2_1 = 0, $3_1 = 0, $4_1 = 0, $5_1 = 0;
  $3_1 = HEAP32[0 >> 2];
  $2_1 = HEAP32[4 >> 2];
  label : while (1) {
   if ($0_1 >>> 0 < $1_1 >>> 0) {
    $4_1 = ((($2_1 >>> 18 | 0) ^ $2_1 | 0) & 134217727 | 0) << 5 | 0 | (((($2_1 & 262143 | 0) << 14 | 0 | ($3_1 >>> 18 | 0) | 0) ^ $3_1 | 0) >>> 27 | 0) | 0;
    $5_1 = $2_1 >>> 27 | 0;
    HEAP32[$0_1 >> 2] = $4_1 << (0 - $5_1 | 0) | 0 | ($4_1 >>> $5_1 | 0) | 0;
    $3_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($3_1, $2_1, 1284865837, 1481765933);
    $2_1 = highBits;
    $0_1 = $0_1 + 4 | 0;
    continue label;
   }
   break label;
  };
  HEAP32[0 >> 2] = $3_1;
  HEAP32[4 >> 2] = $2_1;
 }
 
 function _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($0_1, $1_1, $2_1, $3_1) {
  var $4_1 = 0, $5_1 = 0, $6 = 0, $7 = 0, $8 = 0;
  $4_1 = $2_1 & 65535 | 0;
  $5_1 = $0_1 & 65535 | 0;
  $6 = Math_imul($4_1, $5_1);
  $7 = $0_1 >>> 16 | 0;
  $8 = ($6 >>> 16 | 0) + Math_imul($4_1, $7) | 0;
  $4_1 = $2_1 >>> 16 | 0;
  $5_1 = ($8 & 65535 | 0) + Math_imul($5_1, $4_1) | 0;
  highBits = (((Math_imul($4_1, $7) + Math_imul($1_1, $2_1) | 0) + Math_imul($0_1, $3_1) | 0) + ($8 >>> 16 | 0) | 0) + ($5_1 >>> 16 | 0) | 0;
  return $6 & 65535 | 0 | ($5_1 << 16 | 0) | 0;
 }
 
 function __wasm_memory_size() {
  return buffer.byteLength >> 16;
 }
 
 return {
  "seed": $2, 
  "xshRr": $1, 
  "xshRs": $0, 
  "rxsMXs": $3, 
  "mcgXshRr": $5, 
  "mcgXshRs": $4
 };
}
return asmFunc(imports);
}
