// Generated from the embedded Wasm by `npm run build:wasm`. Do not edit.

export const fingerprint = 1928650047;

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
 var global$0 = 0;
 var global$1 = 0;
 var global$2 = 0;
 var global$3 = 0;
 var global$0$hi = 0;
 var global$1$hi = 0;
 var global$2$hi = 0;
 var global$3$hi = 0;
 var highBits = 0;
 function $0($0_1) {
  $0_1 = $0_1 | 0;
  var $1_1 = 0, $2_1 = 0, $3 = 0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0, $9 = 0, $10 = 0, $11 = 0, $12 = 0;
  $10 = 10240;
  $3 = global$0;
  $1_1 = global$0$hi;
  $4 = global$1;
  $7 = global$1$hi;
  $2_1 = global$2;
  $5 = global$2$hi;
  $6 = global$3;
  $8 = global$3$hi;
  label1 : while (1) {
   if ($0_1 >>> 0 > $10 >>> 0) {
    $11 = 3;
    label : while (1) {
     $5 = $5 + $8 | 0;
     $2_1 = $2_1 + $6 | 0;
     $5 = $2_1 >>> 0 < $6 >>> 0 ? $5 + 1 | 0 : $5;
     $6 = __wasm_rotl_i64($6, $8, 16) ^ $2_1 | 0;
     $8 = $5 ^ highBits | 0;
     $1_1 = $1_1 + $7 | 0;
     $12 = $1_1 + 1 | 0;
     $9 = $1_1;
     $1_1 = $3 + $4 | 0;
     $9 = $1_1 >>> 0 < $3 >>> 0 ? $12 : $9;
     $4 = __wasm_rotl_i64($4, $7, 13) ^ $1_1 | 0;
     $3 = $4 + $2_1 | 0;
     $7 = $9 ^ highBits | 0;
     $2_1 = $7 + $5 | 0;
     $2_1 = $3 >>> 0 < $4 >>> 0 ? $2_1 + 1 | 0 : $2_1;
     $4 = __wasm_rotl_i64($4, $7, 17) ^ $3 | 0;
     $7 = $2_1 ^ highBits | 0;
     $2_1 = __wasm_rotl_i64($3, $2_1, 32);
     $5 = highBits;
     $1_1 = __wasm_rotl_i64($1_1, $9, 32);
     $3 = $1_1 + $6 | 0;
     $9 = highBits + $8 | 0;
     $1_1 = $1_1 >>> 0 > $3 >>> 0 ? $9 + 1 | 0 : $9;
     $6 = __wasm_rotl_i64($6, $8, 21) ^ $3 | 0;
     $8 = highBits ^ $1_1 | 0;
     $11 = $11 - 1 | 0;
     if (($11 | 0) > (0 | 0)) {
      continue label
     }
     break label;
    };
    HEAP32[$10 >> 2] = (($3 ^ $4 | 0) ^ $2_1 | 0) ^ $6 | 0;
    HEAP32[($10 + 4 | 0) >> 2] = (($1_1 ^ $7 | 0) ^ $5 | 0) ^ $8 | 0;
    $4 = $4 ^ 221 | 0;
    $10 = $10 + 8 | 0;
    continue label1;
   }
   break label1;
  };
  global$0 = $3;
  global$0$hi = $1_1;
  global$1 = $4;
  global$1$hi = $7;
  global$2 = $2_1;
  global$2$hi = $5;
  global$3 = $6;
  global$3$hi = $8;
 }
 
 function $1($0_1, $1_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  var $2_1 = 0, $3 = 0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0, $9 = 0, $10 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0;
  if ($0_1 >>> 0 <= 8192 >>> 0) {
   global$0 = 1886610805;
   global$0$hi = 1936682341;
   global$1 = 1852075907;
   global$1$hi = 1685025377;
   global$2 = 1852142177;
   global$2$hi = 1819895653;
   global$3 = 2037671283;
   global$3$hi = 1952801890;
  }
  $3 = (($0_1 - 8 | 0) & 8191 | 0) + 8 | 0;
  HEAP32[$3 >> 2] = 0;
  HEAP32[($3 + 4 | 0) >> 2] = $0_1 << 24 | 0;
  $0_1 = 0;
  $13 = $3 + 8 | 0;
  $5 = global$0;
  $4 = global$0$hi;
  $3 = global$1;
  $6 = global$1$hi;
  $2_1 = global$2;
  $8 = global$2$hi;
  $7 = global$3;
  $9 = global$3$hi;
  label : while (1) {
   if ($0_1 >>> 0 < $13 >>> 0) {
    $11 = HEAP32[$0_1 >> 2];
    $7 = $11 ^ $7 | 0;
    $2_1 = $7 + $2_1 | 0;
    $12 = HEAP32[($0_1 + 4 | 0) >> 2];
    $9 = $12 ^ $9 | 0;
    $8 = $9 + $8 | 0;
    $9 = __wasm_rotl_i64($7, $9, 16) ^ $2_1 | 0;
    $8 = $2_1 >>> 0 < $7 >>> 0 ? $8 + 1 | 0 : $8;
    $7 = $8 ^ highBits | 0;
    $14 = $2_1;
    $10 = $5 + $3 | 0;
    $2_1 = __wasm_rotl_i64($3, $6, 13) ^ $10 | 0;
    $5 = $14 + $2_1 | 0;
    $6 = $4 + $6 | 0;
    $4 = $3 >>> 0 > $10 >>> 0 ? $6 + 1 | 0 : $6;
    $3 = $4 ^ highBits | 0;
    $6 = $3 + $8 | 0;
    $3 = __wasm_rotl_i64($2_1, $3, 17) ^ $5 | 0;
    $2_1 = $2_1 >>> 0 > $5 >>> 0 ? $6 + 1 | 0 : $6;
    $6 = $2_1 ^ highBits | 0;
    $2_1 = __wasm_rotl_i64($5, $2_1, 32);
    $8 = highBits;
    $10 = __wasm_rotl_i64($10, $4, 32);
    $5 = $10 + $9 | 0;
    $4 = highBits + $7 | 0;
    $7 = __wasm_rotl_i64($9, $7, 21) ^ $5 | 0;
    $4 = $5 >>> 0 < $10 >>> 0 ? $4 + 1 | 0 : $4;
    $9 = $4 ^ highBits | 0;
    $5 = $5 ^ $11 | 0;
    $4 = $4 ^ $12 | 0;
    $0_1 = $0_1 + 8 | 0;
    continue label;
   }
   break label;
  };
  global$0 = $5;
  global$0$hi = $4;
  global$1 = $3;
  global$1$hi = $6;
  global$2 = $2_1;
  global$2$hi = $8;
  global$3 = $7;
  global$3$hi = $9;
  global$2 = global$2 ^ 238 | 0;
  $0($1_1);
 }
 
 function $2($0_1) {
  $0_1 = $0_1 | 0;
  var $1_1 = 0, $2_1 = 0, $3 = 0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0, $9 = 0, $10 = 0, $11 = 0, $12 = 0;
  if ($0_1 >>> 0 <= 8192 >>> 0) {
   global$0 = 1886610805;
   global$0$hi = 1936682341;
   global$1 = 1852075907;
   global$1$hi = 1685025377;
   global$2 = 1852142177;
   global$2$hi = 1819895653;
   global$3 = 2037671283;
   global$3$hi = 1952801890;
  }
  $12 = (($0_1 - 8 | 0) & 8191 | 0) + 8 | 0;
  $3 = global$0;
  $2_1 = global$0$hi;
  $7 = global$1;
  $4 = global$1$hi;
  $1_1 = global$2;
  $6 = global$2$hi;
  $5 = global$3;
  $0_1 = global$3$hi;
  label : while (1) {
   if ($8 >>> 0 < $12 >>> 0) {
    $10 = HEAP32[$8 >> 2];
    $5 = $10 ^ $5 | 0;
    $1_1 = $5 + $1_1 | 0;
    $9 = $6;
    $11 = HEAP32[($8 + 4 | 0) >> 2];
    $6 = $11 ^ $0_1 | 0;
    $0_1 = $9 + $6 | 0;
    $9 = __wasm_rotl_i64($5, $6, 16) ^ $1_1 | 0;
    $6 = $1_1 >>> 0 < $5 >>> 0 ? $0_1 + 1 | 0 : $0_1;
    $5 = $6 ^ highBits | 0;
    $0_1 = $1_1;
    $3 = $3 + $7 | 0;
    $1_1 = __wasm_rotl_i64($7, $4, 13) ^ $3 | 0;
    $0_1 = $0_1 + $1_1 | 0;
    $4 = $2_1 + $4 | 0;
    $2_1 = $3 >>> 0 < $7 >>> 0 ? $4 + 1 | 0 : $4;
    $7 = $2_1 ^ highBits | 0;
    $4 = $7 + $6 | 0;
    $7 = __wasm_rotl_i64($1_1, $7, 17) ^ $0_1 | 0;
    $1_1 = $0_1 >>> 0 < $1_1 >>> 0 ? $4 + 1 | 0 : $4;
    $4 = $1_1 ^ highBits | 0;
    $1_1 = __wasm_rotl_i64($0_1, $1_1, 32);
    $6 = highBits;
    $2_1 = __wasm_rotl_i64($3, $2_1, 32);
    $3 = $2_1 + $9 | 0;
    $0_1 = highBits + $5 | 0;
    $5 = __wasm_rotl_i64($9, $5, 21) ^ $3 | 0;
    $2_1 = $3 >>> 0 < $2_1 >>> 0 ? $0_1 + 1 | 0 : $0_1;
    $0_1 = $2_1 ^ highBits | 0;
    $3 = $3 ^ $10 | 0;
    $2_1 = $2_1 ^ $11 | 0;
    $8 = $8 + 8 | 0;
    continue label;
   }
   break label;
  };
  global$0 = $3;
  global$0$hi = $2_1;
  global$1 = $7;
  global$1$hi = $4;
  global$2 = $1_1;
  global$2$hi = $6;
  global$3 = $5;
  global$3$hi = $0_1;
 }
 
 function __wasm_rotl_i64($0_1, $1_1, $2_1) {
  var $3 = 0, $4 = 0, $5 = 0, $6 = 0, $7 = 0;
  $5 = $2_1 & 63 | 0;
  $4 = $5 & 31 | 0;
  if ($5 >>> 0 >= 32 >>> 0) {
   $6 = -1 >>> $4 | 0
  } else {
   $3 = -1 >>> $4 | 0;
   $6 = $3 | (((1 << $4 | 0) - 1 | 0) << (32 - $4 | 0) | 0) | 0;
  }
  $4 = $6 & $0_1 | 0;
  $6 = $1_1 & $3 | 0;
  $7 = $5 & 31 | 0;
  if ($5 >>> 0 >= 32 >>> 0) {
   $3 = $4 << $7 | 0;
   $5 = 0;
  } else {
   $3 = ((1 << $7 | 0) - 1 | 0) & ($4 >>> (32 - $7 | 0) | 0) | 0 | ($6 << $7 | 0) | 0;
   $5 = $4 << $7 | 0;
  }
  $6 = $3;
  $4 = (0 - $2_1 | 0) & 63 | 0;
  $2_1 = $4 & 31 | 0;
  if ($4 >>> 0 >= 32 >>> 0) {
   $3 = -1 << $2_1 | 0;
   $2_1 = 0;
  } else {
   $3 = ((1 << $2_1 | 0) - 1 | 0) & (-1 >>> (32 - $2_1 | 0) | 0) | 0;
   $2_1 = -1 << $2_1 | 0;
   $3 = $3 | $2_1 | 0;
  }
  $0_1 = $0_1 & $2_1 | 0;
  $1_1 = $1_1 & $3 | 0;
  $3 = $4 & 31 | 0;
  if ($4 >>> 0 >= 32 >>> 0) {
   $2_1 = 0;
   $0_1 = $1_1 >>> $3 | 0;
  } else {
   $2_1 = $1_1 >>> $3 | 0;
   $0_1 = ($1_1 & ((1 << $3 | 0) - 1 | 0) | 0) << (32 - $3 | 0) | 0 | ($0_1 >>> $3 | 0) | 0;
  }
  highBits = $2_1 | $6 | 0;
  return $0_1 | $5 | 0;
 }
 
 function __wasm_memory_size() {
  return buffer.byteLength >> 16;
 }
 
 return {
  "absorb": $2, 
  "digest": $1, 
  "squeeze": $0
 };
}
return asmFunc(imports);
}
