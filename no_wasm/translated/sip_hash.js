// Generated from the embedded Wasm by `npm run build:wasm`. Do not edit.

export const fingerprint = 1930165182;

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
  var $1_1 = 0, $2_1 = 0, $3 = 0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0, $9 = 0, $10 = 0;
  $10 = 10240;
  label : while (1) {
   if ($0_1 >>> 0 > $10 >>> 0) {
    $1_1 = global$2$hi + global$3$hi | 0;
    $6 = global$3;
    $2_1 = $6 + global$2 | 0;
    $7 = __wasm_rotl_i64(global$3, global$3$hi, 16) ^ $2_1 | 0;
    $3 = $2_1 >>> 0 < $6 >>> 0 ? $1_1 + 1 | 0 : $1_1;
    $6 = $3 ^ highBits | 0;
    $4 = global$1;
    $1_1 = $4 + global$0 | 0;
    $5 = global$0$hi + global$1$hi | 0;
    $4 = $1_1 >>> 0 < $4 >>> 0 ? $5 + 1 | 0 : $5;
    $5 = __wasm_rotl_i64(global$1, global$1$hi, 13) ^ $1_1 | 0;
    $2_1 = $5 + $2_1 | 0;
    $8 = $4 ^ highBits | 0;
    $3 = $8 + $3 | 0;
    $3 = $2_1 >>> 0 < $5 >>> 0 ? $3 + 1 | 0 : $3;
    $1_1 = __wasm_rotl_i64($1_1, $4, 32);
    $4 = $1_1 + $7 | 0;
    global$0 = $4;
    $9 = $6 + highBits | 0;
    global$0$hi = $1_1 >>> 0 > $4 >>> 0 ? $9 + 1 | 0 : $9;
    global$1 = __wasm_rotl_i64($5, $8, 17) ^ $2_1 | 0;
    global$1$hi = $3 ^ highBits | 0;
    global$2 = __wasm_rotl_i64($2_1, $3, 32);
    global$2$hi = highBits;
    $2_1 = global$0$hi;
    global$3 = global$0 ^ __wasm_rotl_i64($7, $6, 21) | 0;
    global$3$hi = $2_1 ^ highBits | 0;
    $1_1 = global$2$hi + global$3$hi | 0;
    $6 = global$3;
    $2_1 = $6 + global$2 | 0;
    $7 = __wasm_rotl_i64(global$3, global$3$hi, 16) ^ $2_1 | 0;
    $3 = $2_1 >>> 0 < $6 >>> 0 ? $1_1 + 1 | 0 : $1_1;
    $6 = $3 ^ highBits | 0;
    $4 = global$1;
    $1_1 = $4 + global$0 | 0;
    $5 = global$0$hi + global$1$hi | 0;
    $4 = $1_1 >>> 0 < $4 >>> 0 ? $5 + 1 | 0 : $5;
    $5 = __wasm_rotl_i64(global$1, global$1$hi, 13) ^ $1_1 | 0;
    $2_1 = $5 + $2_1 | 0;
    $8 = $4 ^ highBits | 0;
    $3 = $8 + $3 | 0;
    $3 = $2_1 >>> 0 < $5 >>> 0 ? $3 + 1 | 0 : $3;
    $1_1 = __wasm_rotl_i64($1_1, $4, 32);
    $4 = $1_1 + $7 | 0;
    global$0 = $4;
    $9 = $6 + highBits | 0;
    global$0$hi = $1_1 >>> 0 > $4 >>> 0 ? $9 + 1 | 0 : $9;
    global$1 = __wasm_rotl_i64($5, $8, 17) ^ $2_1 | 0;
    global$1$hi = $3 ^ highBits | 0;
    global$2 = __wasm_rotl_i64($2_1, $3, 32);
    global$2$hi = highBits;
    $2_1 = global$0$hi;
    global$3 = global$0 ^ __wasm_rotl_i64($7, $6, 21) | 0;
    global$3$hi = $2_1 ^ highBits | 0;
    $1_1 = global$2$hi + global$3$hi | 0;
    $6 = global$3;
    $2_1 = $6 + global$2 | 0;
    $7 = __wasm_rotl_i64(global$3, global$3$hi, 16) ^ $2_1 | 0;
    $3 = $2_1 >>> 0 < $6 >>> 0 ? $1_1 + 1 | 0 : $1_1;
    $6 = $3 ^ highBits | 0;
    $4 = global$1;
    $1_1 = $4 + global$0 | 0;
    $5 = global$0$hi + global$1$hi | 0;
    $4 = $1_1 >>> 0 < $4 >>> 0 ? $5 + 1 | 0 : $5;
    $5 = __wasm_rotl_i64(global$1, global$1$hi, 13) ^ $1_1 | 0;
    $2_1 = $5 + $2_1 | 0;
    $8 = $4 ^ highBits | 0;
    $3 = $8 + $3 | 0;
    $3 = $2_1 >>> 0 < $5 >>> 0 ? $3 + 1 | 0 : $3;
    $1_1 = __wasm_rotl_i64($1_1, $4, 32);
    $4 = $1_1 + $7 | 0;
    global$0 = $4;
    $9 = $6 + highBits | 0;
    global$0$hi = $1_1 >>> 0 > $4 >>> 0 ? $9 + 1 | 0 : $9;
    global$1 = __wasm_rotl_i64($5, $8, 17) ^ $2_1 | 0;
    global$1$hi = $3 ^ highBits | 0;
    global$2 = __wasm_rotl_i64($2_1, $3, 32);
    global$2$hi = highBits;
    $2_1 = global$0$hi;
    global$3 = global$0 ^ __wasm_rotl_i64($7, $6, 21) | 0;
    global$3$hi = $2_1 ^ highBits | 0;
    HEAP32[$10 >> 2] = global$3 ^ (global$2 ^ (global$0 ^ global$1 | 0) | 0) | 0;
    HEAP32[($10 + 4 | 0) >> 2] = global$3$hi ^ (global$2$hi ^ (global$0$hi ^ global$1$hi | 0) | 0) | 0;
    global$1 = global$1 ^ 221 | 0;
    $10 = $10 + 8 | 0;
    continue label;
   }
   break label;
  };
 }
 
 function $1($0_1) {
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
  $12 = ($0_1 - 8 | 0) & 8191 | 0;
  $0_1 = 0;
  label : while (1) {
   if ($0_1 >>> 0 <= $12 >>> 0) {
    $7 = HEAP32[$0_1 >> 2];
    global$3 = $7 ^ global$3 | 0;
    $8 = HEAP32[($0_1 + 4 | 0) >> 2];
    global$3$hi = $8 ^ global$3$hi | 0;
    $1_1 = global$2$hi + global$3$hi | 0;
    $6 = global$3;
    $2_1 = $6 + global$2 | 0;
    $9 = __wasm_rotl_i64(global$3, global$3$hi, 16) ^ $2_1 | 0;
    $3 = $2_1 >>> 0 < $6 >>> 0 ? $1_1 + 1 | 0 : $1_1;
    $6 = $3 ^ highBits | 0;
    $4 = global$1;
    $1_1 = $4 + global$0 | 0;
    $5 = global$0$hi + global$1$hi | 0;
    $4 = $1_1 >>> 0 < $4 >>> 0 ? $5 + 1 | 0 : $5;
    $5 = __wasm_rotl_i64(global$1, global$1$hi, 13) ^ $1_1 | 0;
    $2_1 = $5 + $2_1 | 0;
    $10 = $4 ^ highBits | 0;
    $3 = $10 + $3 | 0;
    $3 = $2_1 >>> 0 < $5 >>> 0 ? $3 + 1 | 0 : $3;
    $1_1 = __wasm_rotl_i64($1_1, $4, 32);
    $4 = $1_1 + $9 | 0;
    global$0 = $4;
    $11 = highBits + $6 | 0;
    global$0$hi = $1_1 >>> 0 > $4 >>> 0 ? $11 + 1 | 0 : $11;
    global$1 = __wasm_rotl_i64($5, $10, 17) ^ $2_1 | 0;
    global$1$hi = $3 ^ highBits | 0;
    global$2 = __wasm_rotl_i64($2_1, $3, 32);
    global$2$hi = highBits;
    $2_1 = global$0$hi;
    global$3 = global$0 ^ __wasm_rotl_i64($9, $6, 21) | 0;
    global$3$hi = $2_1 ^ highBits | 0;
    global$0 = global$0 ^ $7 | 0;
    global$0$hi = global$0$hi ^ $8 | 0;
    $0_1 = $0_1 + 8 | 0;
    continue label;
   }
   break label;
  };
 }
 
 function $2($0_1, $1_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  var $2_1 = 0, $3 = 0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0, $9 = 0, $10 = 0;
  $1($0_1);
  $9 = $0_1 << 24 | 0;
  global$3$hi = $9 ^ global$3$hi | 0;
  $2_1 = global$2$hi + global$3$hi | 0;
  $5 = global$3;
  $0_1 = $5 + global$2 | 0;
  $10 = __wasm_rotl_i64(global$3, global$3$hi, 16) ^ $0_1 | 0;
  $3 = $0_1 >>> 0 < $5 >>> 0 ? $2_1 + 1 | 0 : $2_1;
  $5 = $3 ^ highBits | 0;
  $6 = global$1;
  $2_1 = $6 + global$0 | 0;
  $4 = global$0$hi + global$1$hi | 0;
  $8 = __wasm_rotl_i64(global$1, global$1$hi, 13) ^ $2_1 | 0;
  $0_1 = $8 + $0_1 | 0;
  $7 = $3;
  $3 = $2_1 >>> 0 < $6 >>> 0 ? $4 + 1 | 0 : $4;
  $6 = $3 ^ highBits | 0;
  $4 = $7 + $6 | 0;
  $4 = $0_1 >>> 0 < $8 >>> 0 ? $4 + 1 | 0 : $4;
  $2_1 = __wasm_rotl_i64($2_1, $3, 32);
  $3 = $2_1 + $10 | 0;
  global$0 = $3;
  $7 = highBits + $5 | 0;
  global$0$hi = $2_1 >>> 0 > $3 >>> 0 ? $7 + 1 | 0 : $7;
  global$1 = __wasm_rotl_i64($8, $6, 17) ^ $0_1 | 0;
  global$1$hi = $4 ^ highBits | 0;
  global$2 = __wasm_rotl_i64($0_1, $4, 32);
  global$2$hi = highBits;
  $0_1 = global$0$hi;
  global$3 = global$0 ^ __wasm_rotl_i64($10, $5, 21) | 0;
  global$3$hi = $0_1 ^ highBits | 0;
  global$0$hi = global$0$hi ^ $9 | 0;
  global$2 = global$2 ^ 238 | 0;
  $0($1_1);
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
  "absorb": $1, 
  "digest": $2, 
  "squeeze": $0
 };
}
return asmFunc(imports);
}
