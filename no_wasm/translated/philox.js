// Generated from the embedded Wasm by `npm run build:wasm`. Do not edit.

export const fingerprint = 1435098307;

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
 function $2($0, $1) {
  $0 = $0 | 0;
  $1 = $1 | 0;
  var $2_1 = 0, $3_1 = 0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0, $9 = 0, $10 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0, $15 = 0, $16 = 0, $17 = 0, $18 = 0, $19 = 0, $20 = 0, $21 = 0, $22 = 0, $23 = 0, $24 = 0;
  $10 = HEAP32[48 >> 2] << 3 | 0;
  if ($10 >>> 0 < 32 >>> 0) {
   $17 = HEAP32[0 >> 2];
   $18 = HEAP32[4 >> 2];
   $19 = HEAP32[8 >> 2];
   $20 = HEAP32[12 >> 2];
   $4 = HEAP32[16 >> 2];
   $9 = HEAP32[20 >> 2];
   $3_1 = HEAP32[24 >> 2];
   $21 = HEAP32[28 >> 2];
   $14 = HEAP32[32 >> 2];
   $15 = HEAP32[36 >> 2];
   $5 = HEAP32[40 >> 2];
   $11 = HEAP32[44 >> 2];
   label : while (1) {
    if (($23 | 0) < (10 | 0)) {
     $16 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($15, 0, -900038045, 0);
     $12 = highBits;
     $2_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($14, 0, -900038045, 0);
     $13 = highBits;
     _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($14, 0, -1793978025, 0);
     $6 = highBits;
     $7 = $6 & $2_1 | 0;
     $8 = $2_1 | $6 | 0;
     $2_1 = $2_1 + $6 | 0;
     $13 = $13 + (($7 | ($8 & ($2_1 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
     $8 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($15, 0, -1793978025, 0);
     $7 = $3_1;
     $3_1 = $13 + $16 | 0;
     $6 = highBits + (($2_1 & $8 | 0 | (($2_1 | $8 | 0) & (($2_1 + $8 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
     $2_1 = ($7 ^ ($3_1 + $6 | 0) | 0) ^ $17 | 0;
     $16 = ((($12 + (($13 & $16 | 0 | (($13 | $16 | 0) & ($3_1 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) + (($3_1 & $6 | 0 | (($3_1 | $6 | 0) & (($3_1 + $6 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) ^ $21 | 0) ^ $18 | 0;
     $13 = $5;
     $6 = $11;
     $8 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($9, 0, -756594930, 0);
     $24 = highBits;
     $5 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($4, 0, -756594930, 0);
     $3_1 = highBits;
     _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($4, 0, -515085165, 0);
     $11 = highBits;
     $7 = $11 & $5 | 0;
     $12 = $5 | $11 | 0;
     $5 = $5 + $11 | 0;
     $7 = $3_1 + (($7 | ($12 & ($5 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
     $12 = $7 + $8 | 0;
     $3_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($9, 0, -515085165, 0);
     $22 = highBits + (($3_1 & $5 | 0 | (($3_1 | $5 | 0) & (($3_1 + $5 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
     $3_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($14, $15, -1793978025, -900038045);
     $21 = highBits;
     $5 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($4, $9, -515085165, -756594930);
     $11 = highBits;
     $4 = $2_1;
     $9 = $16;
     $2_1 = $12 + $22 | 0;
     $14 = ($13 ^ $2_1 | 0) ^ $19 | 0;
     $15 = ($6 ^ (($24 + (($8 & $7 | 0 | (($8 | $7 | 0) & (($8 + $7 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) + (($12 & $22 | 0 | (($12 | $22 | 0) & ($2_1 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) | 0) ^ $20 | 0;
     $2_1 = $17;
     $17 = $2_1 + 2135587861 | 0;
     $18 = $18 - (($2_1 >>> 0 < -2135587861 >>> 0) + 1640531526 | 0) | 0;
     $2_1 = $19;
     $19 = $2_1 - 2067093701 | 0;
     $20 = $20 - (($2_1 >>> 0 < 2067093701 >>> 0) + 1150833018 | 0) | 0;
     $23 = $23 + 1 | 0;
     continue label;
    }
    break label;
   };
   HEAP32[64 >> 2] = $4;
   HEAP32[68 >> 2] = $9;
   HEAP32[72 >> 2] = $3_1;
   HEAP32[76 >> 2] = $21;
   HEAP32[80 >> 2] = $14;
   HEAP32[84 >> 2] = $15;
   HEAP32[88 >> 2] = $5;
   HEAP32[92 >> 2] = $11;
   label1 : while (1) {
    if ($0 >>> 0 < $1 >>> 0 & $10 >>> 0 < 32 >>> 0 | 0) {
     $4 = $10 - -64 | 0;
     $9 = HEAP32[($4 + 4 | 0) >> 2];
     HEAP32[$0 >> 2] = HEAP32[$4 >> 2];
     HEAP32[($0 + 4 | 0) >> 2] = $9;
     $10 = $10 + 8 | 0;
     $0 = $0 + 8 | 0;
     continue label1;
    }
    break label1;
   };
  }
  label4 : while (1) {
   if ($0 >>> 0 < $1 >>> 0) {
    $10 = 2;
    label2 : while (1) {
     if ($10 >>> 0 < 6 >>> 0) {
      block : {
       $9 = $10 << 3 | 0;
       $4 = HEAP32[$9 >> 2];
       $2_1 = $4 & 1 | 0;
       $3_1 = $4 | 1 | 0;
       $4 = $4 + 1 | 0;
       $17 = HEAP32[($9 + 4 | 0) >> 2] + (($2_1 | ($3_1 & ($4 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
       HEAP32[$9 >> 2] = $4;
       HEAP32[($9 + 4 | 0) >> 2] = $17;
       if ($4 | $17 | 0) {
        break block
       }
       $10 = $10 + 1 | 0;
       continue label2;
      }
     }
     break label2;
    };
    $17 = HEAP32[0 >> 2];
    $18 = HEAP32[4 >> 2];
    $19 = HEAP32[8 >> 2];
    $20 = HEAP32[12 >> 2];
    $4 = HEAP32[16 >> 2];
    $9 = HEAP32[20 >> 2];
    $3_1 = HEAP32[24 >> 2];
    $21 = HEAP32[28 >> 2];
    $14 = HEAP32[32 >> 2];
    $15 = HEAP32[36 >> 2];
    $5 = HEAP32[40 >> 2];
    $11 = HEAP32[44 >> 2];
    $10 = 0;
    label3 : while (1) {
     if (($10 | 0) < (10 | 0)) {
      $16 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($15, 0, -900038045, 0);
      $12 = highBits;
      $2_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($14, 0, -900038045, 0);
      $13 = highBits;
      _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($14, 0, -1793978025, 0);
      $6 = highBits;
      $7 = $6 & $2_1 | 0;
      $8 = $2_1 | $6 | 0;
      $2_1 = $2_1 + $6 | 0;
      $13 = $13 + (($7 | ($8 & ($2_1 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
      $8 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($15, 0, -1793978025, 0);
      $7 = $3_1;
      $3_1 = $13 + $16 | 0;
      $6 = highBits + (($2_1 & $8 | 0 | (($2_1 | $8 | 0) & (($2_1 + $8 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
      $2_1 = ($7 ^ ($3_1 + $6 | 0) | 0) ^ $17 | 0;
      $16 = ((($12 + (($13 & $16 | 0 | (($13 | $16 | 0) & ($3_1 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) + (($3_1 & $6 | 0 | (($3_1 | $6 | 0) & (($3_1 + $6 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) ^ $21 | 0) ^ $18 | 0;
      $13 = $5;
      $6 = $11;
      $8 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($9, 0, -756594930, 0);
      $23 = highBits;
      $5 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($4, 0, -756594930, 0);
      $3_1 = highBits;
      _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($4, 0, -515085165, 0);
      $11 = highBits;
      $7 = $11 & $5 | 0;
      $12 = $5 | $11 | 0;
      $5 = $5 + $11 | 0;
      $7 = $3_1 + (($7 | ($12 & ($5 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
      $12 = $7 + $8 | 0;
      $3_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($9, 0, -515085165, 0);
      $22 = highBits + (($3_1 & $5 | 0 | (($3_1 | $5 | 0) & (($3_1 + $5 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
      $3_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($14, $15, -1793978025, -900038045);
      $21 = highBits;
      $5 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($4, $9, -515085165, -756594930);
      $11 = highBits;
      $4 = $2_1;
      $9 = $16;
      $2_1 = $12 + $22 | 0;
      $14 = ($13 ^ $2_1 | 0) ^ $19 | 0;
      $15 = ($6 ^ (($23 + (($8 & $7 | 0 | (($8 | $7 | 0) & (($8 + $7 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) + (($12 & $22 | 0 | (($12 | $22 | 0) & ($2_1 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) | 0) ^ $20 | 0;
      $2_1 = $17;
      $17 = $2_1 + 2135587861 | 0;
      $18 = $18 - (($2_1 >>> 0 < -2135587861 >>> 0) + 1640531526 | 0) | 0;
      $2_1 = $19;
      $19 = $2_1 - 2067093701 | 0;
      $20 = $20 - (($2_1 >>> 0 < 2067093701 >>> 0) + 1150833018 | 0) | 0;
      $10 = $10 + 1 | 0;
      continue label3;
     }
     break label3;
    };
    HEAP32[$0 >> 2] = $4;
    HEAP32[($0 + 4 | 0) >> 2] = $9;
    HEAP32[($0 + 8 | 0) >> 2] = $3_1;
    HEAP32[($0 + 12 | 0) >> 2] = $21;
    HEAP32[($0 + 16 | 0) >> 2] = $14;
    HEAP32[($0 + 20 | 0) >> 2] = $15;
    HEAP32[($0 + 24 | 0) >> 2] = $5;
    HEAP32[($0 + 28 | 0) >> 2] = $11;
    $4 = $1 - $0 | 0;
    $10 = $4 >>> 0 >= 32 >>> 0 ? 32 : $4;
    $0 = $0 + 32 | 0;
    continue label4;
   }
   break label4;
  };
  HEAP32[48 >> 2] = $10 >>> 3 | 0;
 }
 
 function $3($0, $1) {
  $0 = $0 | 0;
  $1 = $1 | 0;
  var $2_1 = 0, $3_1 = 0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0, $9 = 0, $10 = 0, $11 = 0;
  $2_1 = $0;
  $9 = $1;
  $3_1 = HEAP32[24 >> 2] << 2 | 0;
  if ($3_1 >>> 0 < 16 >>> 0) {
   $10 = HEAP32[0 >> 2];
   $4 = HEAP32[4 >> 2];
   $0 = HEAP32[8 >> 2];
   $5 = HEAP32[12 >> 2];
   $1 = HEAP32[16 >> 2];
   $6 = HEAP32[20 >> 2];
   label : while (1) {
    if (($7 | 0) < (10 | 0)) {
     _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($1, 0, -845247145, 0);
     $8 = (highBits ^ $5 | 0) ^ $10 | 0;
     _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($0, 0, -766435501, 0);
     $11 = (highBits ^ $6 | 0) ^ $4 | 0;
     $5 = Math_imul($1, -845247145);
     $6 = Math_imul($0, -766435501);
     $0 = $8;
     $1 = $11;
     $10 = $10 - 1640531527 | 0;
     $4 = $4 - 1150833019 | 0;
     $7 = $7 + 1 | 0;
     continue label;
    }
    break label;
   };
   HEAP32[32 >> 2] = $0;
   HEAP32[36 >> 2] = $5;
   HEAP32[40 >> 2] = $1;
   HEAP32[44 >> 2] = $6;
   label1 : while (1) {
    if ($2_1 >>> 0 < $9 >>> 0 & $3_1 >>> 0 < 16 >>> 0 | 0) {
     HEAP32[$2_1 >> 2] = HEAP32[($3_1 + 32 | 0) >> 2];
     $3_1 = $3_1 + 4 | 0;
     $2_1 = $2_1 + 4 | 0;
     continue label1;
    }
    break label1;
   };
  }
  label4 : while (1) {
   if ($2_1 >>> 0 < $9 >>> 0) {
    $1 = 2;
    label2 : while (1) {
     if ($1 >>> 0 < 6 >>> 0) {
      block : {
       $8 = $1 << 2 | 0;
       $0 = HEAP32[$8 >> 2] + 1 | 0;
       HEAP32[$8 >> 2] = $0;
       if ($0) {
        break block
       }
       $1 = $1 + 1 | 0;
       continue label2;
      }
     }
     break label2;
    };
    $4 = HEAP32[0 >> 2];
    $5 = HEAP32[4 >> 2];
    $0 = HEAP32[8 >> 2];
    $6 = HEAP32[12 >> 2];
    $1 = HEAP32[16 >> 2];
    $7 = HEAP32[20 >> 2];
    $3_1 = 0;
    label3 : while (1) {
     if (($3_1 | 0) < (10 | 0)) {
      _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($1, 0, -845247145, 0);
      $8 = (highBits ^ $6 | 0) ^ $4 | 0;
      _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($0, 0, -766435501, 0);
      $11 = (highBits ^ $7 | 0) ^ $5 | 0;
      $6 = Math_imul($1, -845247145);
      $7 = Math_imul($0, -766435501);
      $0 = $8;
      $1 = $11;
      $4 = $4 - 1640531527 | 0;
      $5 = $5 - 1150833019 | 0;
      $3_1 = $3_1 + 1 | 0;
      continue label3;
     }
     break label3;
    };
    HEAP32[$2_1 >> 2] = $0;
    HEAP32[($2_1 + 4 | 0) >> 2] = $6;
    HEAP32[($2_1 + 8 | 0) >> 2] = $1;
    HEAP32[($2_1 + 12 | 0) >> 2] = $7;
    $0 = $9 - $2_1 | 0;
    $3_1 = $0 >>> 0 >= 16 >>> 0 ? 16 : $0;
    $2_1 = $2_1 + 16 | 0;
    continue label4;
   }
   break label4;
  };
  HEAP32[24 >> 2] = $3_1 >>> 2 | 0;
 }
 
 function _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($0, $1, $2_1, $3_1) {
  var $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0;
  $4 = $2_1 & 65535 | 0;
  $5 = $0 & 65535 | 0;
  $6 = Math_imul($4, $5);
  $7 = $0 >>> 16 | 0;
  $8 = ($6 >>> 16 | 0) + Math_imul($4, $7) | 0;
  $4 = $2_1 >>> 16 | 0;
  $5 = ($8 & 65535 | 0) + Math_imul($5, $4) | 0;
  highBits = (((Math_imul($4, $7) + Math_imul($1, $2_1) | 0) + Math_imul($0, $3_1) | 0) + ($8 >>> 16 | 0) | 0) + ($5 >>> 16 | 0) | 0;
  return $6 & 65535 | 0 | ($5 << 16 | 0) | 0;
 }
 
 function __wasm_memory_size() {
  return buffer.byteLength >> 16;
 }
 
 return {
  "philox4x32": $3, 
  "philox4x64": $2
 };
}
return asmFunc(imports);
}
