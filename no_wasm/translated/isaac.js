// Generated from the embedded Wasm by `npm run build:wasm`. Do not edit.

export const fingerprint = 2028535838;

export const longs = [];

export function instantiate(imports) {
var bufferView;

  function wasm2js_memory_copy(dest, source, size) {
    // TODO: traps on invalid things
    bufferView.copyWithin(dest, source, source + size);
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
 function $0() {
  var $0_1 = 0, $1_1 = 0, $2_1 = 0, $3_1 = 0, $4_1 = 0, $5 = 0, $6 = 0, $7 = 0;
  $1_1 = HEAP32[2052 >> 2];
  $7 = HEAP32[2060 >> 2] + 1 | 0;
  $2_1 = $7 + HEAP32[2056 >> 2] | 0;
  label : while (1) {
   if ($6 >>> 0 < 1024 >>> 0) {
    $5 = $2_1;
    $2_1 = ($6 ^ 512 | 0) + 1024 | 0;
    $1_1 = HEAP32[$2_1 >> 2] + (($1_1 << 13 | 0) ^ $1_1 | 0) | 0;
    $3_1 = $6 + 1024 | 0;
    $4_1 = HEAP32[$3_1 >> 2];
    $0_1 = $5 + ($1_1 + HEAP32[(($4_1 & 1020 | 0) + 1024 | 0) >> 2] | 0) | 0;
    HEAP32[$3_1 >> 2] = $0_1;
    $0_1 = $4_1 + HEAP32[((($0_1 >>> 8 | 0) & 1020 | 0) + 1024 | 0) >> 2] | 0;
    HEAP32[$6 >> 2] = $0_1;
    $1_1 = HEAP32[($2_1 + 4 | 0) >> 2] + ($1_1 ^ ($1_1 >>> 6 | 0) | 0) | 0;
    $3_1 = $6 + 4 | 0;
    $4_1 = $3_1 + 1024 | 0;
    $5 = HEAP32[$4_1 >> 2];
    $0_1 = $0_1 + ($1_1 + HEAP32[(($5 & 1020 | 0) + 1024 | 0) >> 2] | 0) | 0;
    HEAP32[$4_1 >> 2] = $0_1;
    $0_1 = $5 + HEAP32[((($0_1 >>> 8 | 0) & 1020 | 0) + 1024 | 0) >> 2] | 0;
    HEAP32[$3_1 >> 2] = $0_1;
    $1_1 = HEAP32[($2_1 + 8 | 0) >> 2] + ($1_1 ^ ($1_1 << 2 | 0) | 0) | 0;
    $3_1 = $6 + 8 | 0;
    $4_1 = $3_1 + 1024 | 0;
    $5 = HEAP32[$4_1 >> 2];
    $0_1 = $0_1 + ($1_1 + HEAP32[(($5 & 1020 | 0) + 1024 | 0) >> 2] | 0) | 0;
    HEAP32[$4_1 >> 2] = $0_1;
    $0_1 = $5 + HEAP32[((($0_1 >>> 8 | 0) & 1020 | 0) + 1024 | 0) >> 2] | 0;
    HEAP32[$3_1 >> 2] = $0_1;
    $5 = $0_1;
    $1_1 = HEAP32[($2_1 + 12 | 0) >> 2] + ($1_1 ^ ($1_1 >>> 16 | 0) | 0) | 0;
    $0_1 = $6 + 12 | 0;
    $3_1 = $0_1 + 1024 | 0;
    $4_1 = HEAP32[$3_1 >> 2];
    $2_1 = $5 + ($1_1 + HEAP32[(($4_1 & 1020 | 0) + 1024 | 0) >> 2] | 0) | 0;
    HEAP32[$3_1 >> 2] = $2_1;
    $2_1 = $4_1 + HEAP32[((($2_1 >>> 8 | 0) & 1020 | 0) + 1024 | 0) >> 2] | 0;
    HEAP32[$0_1 >> 2] = $2_1;
    $6 = $6 + 16 | 0;
    continue label;
   }
   break label;
  };
  HEAP32[2052 >> 2] = $1_1;
  HEAP32[2056 >> 2] = $2_1;
  HEAP32[2060 >> 2] = $7;
 }
 
 function $1() {
  var $0_1 = 0, $1_1 = 0, $2_1 = 0, $3_1 = 0, $4_1 = 0, $5 = 0, $6 = 0, $7 = 0;
  label : while (1) {
   if ($1_1 >>> 0 < 8 >>> 0) {
    $0_1 = $1_1 << 3 | 0;
    $2_1 = $0_1 & 31 | 0;
    $4_1 = (($1_1 & 7 | 0) << 2 | 0) + 2064 | 0;
    $3_1 = HEAP32[$4_1 >> 2];
    $7 = $3_1;
    $3_1 = $1_1 + 1 | 0;
    $5 = (($3_1 & 7 | 0) << 2 | 0) + 2064 | 0;
    $6 = HEAP32[$5 >> 2];
    if (($0_1 & 63 | 0) >>> 0 >= 32 >>> 0) {
     $2_1 = 151520266 >>> $2_1 | 0
    } else {
     $2_1 = (((1 << $2_1 | 0) - 1 | 0) & 151520266 | 0) << (32 - $2_1 | 0) | 0 | (268960267 >>> $2_1 | 0) | 0
    }
    $0_1 = $2_1 & 255 | 0;
    HEAP32[$4_1 >> 2] = $7 ^ ($1_1 & 1 | 0 ? $6 >>> $0_1 | 0 : $6 << $0_1 | 0) | 0;
    $0_1 = ((($1_1 + 3 | 0) & 7 | 0) << 2 | 0) + 2064 | 0;
    HEAP32[$0_1 >> 2] = HEAP32[$0_1 >> 2] + HEAP32[$4_1 >> 2] | 0;
    HEAP32[$5 >> 2] = HEAP32[$5 >> 2] + HEAP32[(((($1_1 + 2 | 0) & 7 | 0) << 2 | 0) + 2064 | 0) >> 2] | 0;
    $1_1 = $3_1;
    continue label;
   }
   break label;
  };
 }
 
 function $2($0_1) {
  var $1_1 = 0, $2_1 = 0, $3_1 = 0;
  label1 : while (1) {
   if ($2_1 >>> 0 < 1024 >>> 0) {
    $1_1 = 0;
    label : while (1) {
     if ($1_1 >>> 0 < 8 >>> 0) {
      $3_1 = (($1_1 & 7 | 0) << 2 | 0) + 2064 | 0;
      HEAP32[$3_1 >> 2] = HEAP32[$3_1 >> 2] + HEAP32[(($0_1 + $2_1 | 0) + ($1_1 << 2 | 0) | 0) >> 2] | 0;
      $1_1 = $1_1 + 1 | 0;
      continue label;
     }
     break label;
    };
    $1();
    wasm2js_memory_copy($2_1 + 1024 | 0, 2064, 32);
    $2_1 = $2_1 + 32 | 0;
    continue label1;
   }
   break label1;
  };
 }
 
 function $3() {
  var $0_1 = 0;
  label : while (1) {
   if ($0_1 >>> 0 < 8 >>> 0) {
    HEAP32[((($0_1 & 7 | 0) << 2 | 0) + 2064 | 0) >> 2] = -1640531527;
    $0_1 = $0_1 + 1 | 0;
    continue label;
   }
   break label;
  };
  $0_1 = 0;
  label1 : while (1) {
   if (($0_1 | 0) < (4 | 0)) {
    $1();
    $0_1 = $0_1 + 1 | 0;
    continue label1;
   }
   break label1;
  };
  $2(0);
  $2(1024);
  $0();
  HEAP32[2048 >> 2] = 255;
 }
 
 function $4($0_1, $1_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  var $2_1 = 0;
  $2_1 = HEAP32[2048 >> 2];
  label : while (1) {
   if ($0_1 >>> 0 < $1_1 >>> 0) {
    if (($2_1 | 0) < (0 | 0)) {
     $0();
     $2_1 = 255;
    }
    HEAP32[$0_1 >> 2] = HEAP32[($2_1 << 2 | 0) >> 2];
    $0_1 = $0_1 + 4 | 0;
    $2_1 = $2_1 - 1 | 0;
    continue label;
   }
   break label;
  };
  HEAP32[2048 >> 2] = $2_1;
 }
 
 bufferView = HEAPU8;
 function __wasm_memory_size() {
  return buffer.byteLength >> 16;
 }
 
 return {
  "isaac": $4, 
  "seed": $3
 };
}
return asmFunc(imports);
}
