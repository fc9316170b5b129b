// Generated from the embedded Wasm by `npm run build:wasm`. Do not edit.

export const fingerprint = 1886980520;

export const longs = [];

export function instantiate(imports) {
var bufferView;

  var scratchBuffer = new ArrayBuffer(16);
  var i32ScratchView = new Int32Array(scratchBuffer);
  var f32ScratchView = new Float32Array(scratchBuffer);
  var f64ScratchView = new Float64Array(scratchBuffer);
  
  function wasm2js_scratch_load_i32(index) {
    return i32ScratchView[index];
  }
      
  function wasm2js_scratch_store_i32(index, value) {
    i32ScratchView[index] = value;
  }
      
  function wasm2js_scratch_load_f64() {
    return f64ScratchView[0];
  }
      
  function wasm2js_scratch_store_f64(value) {
    f64ScratchView[0] = value;
  }
      
  function wasm2js_scratch_store_f32(value) {
    f32ScratchView[2] = value;
  }
      
  function wasm2js_scratch_load_f32() {
    return f32ScratchView[2];
  }
      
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
 function $0($0_1, $1_1, $2_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  var $3_1 = 0, $4_1 = 0, $5_1 = 0, $6_1 = 0;
  $4_1 = 10240;
  $5_1 = 10240;
  label : while (1) {
   if ($0_1 >>> 0 > $5_1 >>> 0) {
    $3_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE(HEAP32[$5_1 >> 2], $2_1);
    $6_1 = highBits;
    if ($2_1 >>> 0 > $3_1 >>> 0) {
     $3_1 = (((0 - $2_1 | 0) >>> 0) % ($2_1 >>> 0) | 0) >>> 0 > $3_1 >>> 0
    } else {
     $3_1 = 0
    }
    if (!$3_1) {
     HEAP32[$4_1 >> 2] = $1_1 + $6_1 | 0;
     $4_1 = $4_1 + 4 | 0;
     $2_1 = $2_1 - 1 | 0;
    }
    $5_1 = $5_1 + 4 | 0;
    continue label;
   }
   break label;
  };
  return ($4_1 - 10240 | 0) >> 2 | 0 | 0;
 }
 
 function $1($0_1) {
  $0_1 = $0_1 | 0;
  var $1_1 = 0, $2_1 = 0, $3_1 = 0, $4_1 = 0;
  $1_1 = 10240;
  label : while (1) {
   if ($0_1 >>> 0 > $1_1 >>> 0) {
    $2_1 = HEAP32[($1_1 + 8 | 0) >> 2];
    $3_1 = HEAP32[($1_1 + 12 | 0) >> 2];
    $4_1 = HEAP32[$1_1 >> 2];
    HEAP32[$1_1 >> 2] = HEAP32[($1_1 + 4 | 0) >> 2];
    HEAP32[($1_1 + 4 | 0) >> 2] = $4_1;
    HEAP32[($1_1 + 8 | 0) >> 2] = $3_1;
    HEAP32[($1_1 + 12 | 0) >> 2] = $2_1;
    $1_1 = $1_1 + 16 | 0;
    continue label;
   }
   break label;
  };
 }
 
 function $2($0_1) {
  $0_1 = $0_1 | 0;
  var $1_1 = 0, $2_1 = Math_fround(0), $3_1 = Math_fround(0), $4_1 = Math_fround(0), $5_1 = Math_fround(0), $6_1 = Math_fround(0), $7 = Math_fround(0), $8 = 0;
  HEAP32[32752 >> 2] = 864026624;
  HEAP32[32756 >> 2] = 864026624;
  HEAP32[32760 >> 2] = 864026624;
  HEAP32[32764 >> 2] = 864026624;
  $2_1 = HEAPF32[32752 >> 2];
  $3_1 = HEAPF32[32756 >> 2];
  $4_1 = HEAPF32[32760 >> 2];
  $5_1 = HEAPF32[32764 >> 2];
  $1_1 = 10240;
  label : while (1) {
   if ($0_1 >>> 0 > $1_1 >>> 0) {
    $6_1 = Math_fround(HEAP32[($1_1 + 8 | 0) >> 2] >>> 8 | 0 | 0);
    $7 = Math_fround(HEAP32[($1_1 + 12 | 0) >> 2] >>> 8 | 0 | 0);
    $8 = (wasm2js_scratch_store_f32(Math_fround(HEAP32[($1_1 + 4 | 0) >> 2] >>> 8 | 0 | 0)), wasm2js_scratch_load_i32(2));
    HEAPF32[$1_1 >> 2] = Math_fround(Math_fround(HEAP32[$1_1 >> 2] >>> 8 | 0 | 0) * $2_1);
    HEAPF32[($1_1 + 4 | 0) >> 2] = Math_fround((wasm2js_scratch_store_i32(2, $8), wasm2js_scratch_load_f32()) * $3_1);
    HEAPF32[($1_1 + 8 | 0) >> 2] = Math_fround($6_1 * $4_1);
    HEAPF32[($1_1 + 12 | 0) >> 2] = Math_fround($7 * $5_1);
    $1_1 = $1_1 + 16 | 0;
    continue label;
   }
   break label;
  };
 }
 
 function $3($0_1, $1_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  var $2_1 = 0, $3_1 = 0, $4_1 = 0, $5_1 = 0.0;
  $2_1 = 10240;
  label : while (1) {
   if ($0_1 >>> 0 > $2_1 >>> 0) {
    $4_1 = HEAP32[($2_1 + 4 | 0) >> 2];
    $3_1 = HEAP32[$2_1 >> 2];
    $5_1 = +(($1_1 ? $4_1 >>> 6 | 0 : $3_1 >>> 6 | 0) | 0) * 134217728.0;
    if ($1_1) {
     $3_1 = ($4_1 & 63 | 0) << 21 | 0 | ($3_1 >>> 11 | 0) | 0
    } else {
     $3_1 = $4_1 >>> 5 | 0
    }
    HEAPF64[$2_1 >> 3] = ($5_1 + +($3_1 | 0)) * 1.1102230246251565e-16;
    $2_1 = $2_1 + 8 | 0;
    continue label;
   }
   break label;
  };
 }
 
 function $4($0_1) {
  $0_1 = $0_1 | 0;
  var $1_1 = 0, $2_1 = 0, $3_1 = 0.0, $4_1 = 0, $5_1 = 0, $6_1 = 0, $7 = 0, $8 = 0, $9 = 0, $10 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0, $15 = 0, $16 = 0, $17 = 0, $18 = 0, $19 = 0, $20 = 0, $21 = 0, $22 = 0;
  HEAP32[32752 >> 2] = 0;
  HEAP32[32756 >> 2] = 1093664768;
  HEAP32[32760 >> 2] = 0;
  HEAP32[32764 >> 2] = 1093664768;
  $6_1 = HEAP32[32752 >> 2];
  $7 = HEAP32[32756 >> 2];
  $8 = HEAP32[32760 >> 2];
  $9 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 0;
  HEAP32[32756 >> 2] = 1071644672;
  HEAP32[32760 >> 2] = 0;
  HEAP32[32764 >> 2] = 1071644672;
  $10 = HEAP32[32752 >> 2];
  $11 = HEAP32[32756 >> 2];
  $12 = HEAP32[32760 >> 2];
  $13 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = -2147483648;
  HEAP32[32756 >> 2] = 1093664768;
  HEAP32[32760 >> 2] = -2147483648;
  HEAP32[32764 >> 2] = 1093664768;
  $14 = HEAP32[32752 >> 2];
  $15 = HEAP32[32756 >> 2];
  $16 = HEAP32[32760 >> 2];
  $17 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = -1;
  HEAP32[32756 >> 2] = 0;
  HEAP32[32760 >> 2] = -1;
  HEAP32[32764 >> 2] = 0;
  $18 = HEAP32[32752 >> 2];
  $19 = HEAP32[32756 >> 2];
  $20 = HEAP32[32760 >> 2];
  $21 = HEAP32[32764 >> 2];
  $1_1 = 10240;
  label : while (1) {
   if ($0_1 >>> 0 > $1_1 >>> 0) {
    $22 = HEAP32[($1_1 + 8 | 0) >> 2];
    $2_1 = HEAP32[($1_1 + 12 | 0) >> 2];
    $5_1 = HEAP32[$1_1 >> 2];
    $4_1 = HEAP32[($1_1 + 4 | 0) >> 2];
    wasm2js_scratch_store_i32(0 | 0, $4_1 | $6_1 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $7 | 0);
    $3_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $14 | 0);
    wasm2js_scratch_store_i32(1 | 0, $15 | 0);
    $3_1 = $3_1 - +wasm2js_scratch_load_f64();
    $4_1 = $4_1 & $19 | 0;
    wasm2js_scratch_store_i32(0 | 0, ($4_1 & 2047 | 0) << 21 | 0 | (($5_1 & $18 | 0) >>> 11 | 0) | 0 | $10 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $4_1 >>> 11 | 0 | $11 | 0 | 0);
    wasm2js_scratch_store_f64(+($3_1 + +wasm2js_scratch_load_f64()));
    $5_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    HEAP32[$1_1 >> 2] = wasm2js_scratch_load_i32(0 | 0) | 0;
    HEAP32[($1_1 + 4 | 0) >> 2] = $5_1;
    wasm2js_scratch_store_i32(0 | 0, $2_1 | $8 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $9 | 0);
    $3_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $16 | 0);
    wasm2js_scratch_store_i32(1 | 0, $17 | 0);
    $3_1 = $3_1 - +wasm2js_scratch_load_f64();
    $2_1 = $2_1 & $21 | 0;
    wasm2js_scratch_store_i32(0 | 0, ($2_1 & 2047 | 0) << 21 | 0 | (($20 & $22 | 0) >>> 11 | 0) | 0 | $12 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $2_1 >>> 11 | 0 | $13 | 0 | 0);
    wasm2js_scratch_store_f64(+($3_1 + +wasm2js_scratch_load_f64()));
    $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    HEAP32[($1_1 + 8 | 0) >> 2] = wasm2js_scratch_load_i32(0 | 0) | 0;
    HEAP32[($1_1 + 12 | 0) >> 2] = $2_1;
    $1_1 = $1_1 + 16 | 0;
    continue label;
   }
   break label;
  };
 }
 
 function $5($0_1) {
  $0_1 = $0_1 | 0;
  var $1_1 = 0, $2_1 = 0, $3_1 = 0.0, $4_1 = 0, $5_1 = 0, $6_1 = 0, $7 = 0, $8 = 0, $9 = 0, $10 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0, $15 = 0, $16 = 0, $17 = 0, $18 = 0, $19 = 0, $20 = 0, $21 = 0, $22 = 0;
  HEAP32[32752 >> 2] = 0;
  HEAP32[32756 >> 2] = 1099956224;
  HEAP32[32760 >> 2] = 0;
  HEAP32[32764 >> 2] = 1099956224;
  $6_1 = HEAP32[32752 >> 2];
  $7 = HEAP32[32756 >> 2];
  $8 = HEAP32[32760 >> 2];
  $9 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 0;
  HEAP32[32756 >> 2] = 1071644672;
  HEAP32[32760 >> 2] = 0;
  HEAP32[32764 >> 2] = 1071644672;
  $10 = HEAP32[32752 >> 2];
  $11 = HEAP32[32756 >> 2];
  $12 = HEAP32[32760 >> 2];
  $13 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 33554432;
  HEAP32[32756 >> 2] = 1099956224;
  HEAP32[32760 >> 2] = 33554432;
  HEAP32[32764 >> 2] = 1099956224;
  $14 = HEAP32[32752 >> 2];
  $15 = HEAP32[32756 >> 2];
  $16 = HEAP32[32760 >> 2];
  $17 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = -1;
  HEAP32[32756 >> 2] = 0;
  HEAP32[32760 >> 2] = -1;
  HEAP32[32764 >> 2] = 0;
  $18 = HEAP32[32752 >> 2];
  $19 = HEAP32[32756 >> 2];
  $20 = HEAP32[32760 >> 2];
  $21 = HEAP32[32764 >> 2];
  $1_1 = 10240;
  label : while (1) {
   if ($0_1 >>> 0 > $1_1 >>> 0) {
    $22 = HEAP32[($1_1 + 8 | 0) >> 2];
    $4_1 = HEAP32[($1_1 + 12 | 0) >> 2];
    $2_1 = HEAP32[($1_1 + 4 | 0) >> 2];
    $5_1 = $2_1 & $19 | 0;
    wasm2js_scratch_store_i32(0 | 0, ($5_1 & 63 | 0) << 26 | 0 | ((HEAP32[$1_1 >> 2] & $18 | 0) >>> 6 | 0) | 0 | $6_1 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $5_1 >>> 6 | 0 | $7 | 0 | 0);
    $3_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $14 | 0);
    wasm2js_scratch_store_i32(1 | 0, $15 | 0);
    $3_1 = $3_1 - +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $2_1 >>> 5 | 0 | $10 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $11 | 0);
    wasm2js_scratch_store_f64(+($3_1 + +wasm2js_scratch_load_f64()));
    $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    HEAP32[$1_1 >> 2] = wasm2js_scratch_load_i32(0 | 0) | 0;
    HEAP32[($1_1 + 4 | 0) >> 2] = $2_1;
    $2_1 = $4_1 & $21 | 0;
    wasm2js_scratch_store_i32(0 | 0, ($2_1 & 63 | 0) << 26 | 0 | (($20 & $22 | 0) >>> 6 | 0) | 0 | $8 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $2_1 >>> 6 | 0 | $9 | 0 | 0);
    $3_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $16 | 0);
    wasm2js_scratch_store_i32(1 | 0, $17 | 0);
    $3_1 = $3_1 - +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $4_1 >>> 5 | 0 | $12 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $13 | 0);
    wasm2js_scratch_store_f64(+($3_1 + +wasm2js_scratch_load_f64()));
    $4_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    HEAP32[($1_1 + 8 | 0) >> 2] = wasm2js_scratch_load_i32(0 | 0) | 0;
    HEAP32[($1_1 + 12 | 0) >> 2] = $4_1;
    $1_1 = $1_1 + 16 | 0;
    continue label;
   }
   break label;
  };
 }
 
 function $6($0_1, $1_1, $2_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  var $3_1 = 0, $4_1 = 0, $5_1 = 0, $6_1 = 0;
  $5_1 = ((0 - $2_1 | 0) >>> 0) % ($2_1 >>> 0) | 0;
  $3_1 = 10240;
  $4_1 = 10240;
  label : while (1) {
   if ($0_1 >>> 0 > $4_1 >>> 0) {
    $6_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE(HEAP32[$4_1 >> 2], $2_1);
    HEAP32[$3_1 >> 2] = highBits + $1_1 | 0;
    $3_1 = (($5_1 >>> 0 <= $6_1 >>> 0) << 2 | 0) + $3_1 | 0;
    $4_1 = $4_1 + 4 | 0;
    continue label;
   }
   break label;
  };
  return ($3_1 - 10240 | 0) >> 2 | 0 | 0;
 }
 
 function _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($0_1, $1_1) {
  var $2_1 = 0, $3_1 = 0, $4_1 = 0, $5_1 = 0;
  $2_1 = $1_1 & 65535 | 0;
  $3_1 = $0_1 & 65535 | 0;
  $4_1 = Math_imul($2_1, $3_1);
  $5_1 = $0_1 >>> 16 | 0;
  $2_1 = ($4_1 >>> 16 | 0) + Math_imul($2_1, $5_1) | 0;
  $1_1 = $1_1 >>> 16 | 0;
  $0_1 = ($2_1 & 65535 | 0) + Math_imul($3_1, $1_1) | 0;
  highBits = (Math_imul($1_1, $5_1) + ($2_1 >>> 16 | 0) | 0) + ($0_1 >>> 16 | 0) | 0;
  return $4_1 & 65535 | 0 | ($0_1 << 16 | 0) | 0;
 }
 
 bufferView = HEAPU8;
 function __wasm_memory_size() {
  return buffer.byteLength >> 16;
 }
 
 return {
  "doublesFrom64": $4, 
  "doublesFrom32": $5, 
  "doublesOneByOne": $3, 
  "longsFrom32": $1, 
  "floats": $2, 
  "boundedInts": $6, 
  "shrinkingInts": $0
 };
}
return asmFunc(imports);
}
