// Generated from the embedded Wasm by `npm run build:wasm`. Do not edit.

export const fingerprint = 1735607805;

export const longs = [{"name":"zigguratEdge","areLongs":[false,false,true]}];

export function instantiate(imports) {
var bufferView;
  var base64ReverseLookup = new Uint8Array(123/*'z'+1*/);
  for (var i = 25; i >= 0; --i) {
    base64ReverseLookup[48+i] = 52+i; // '0-9'
    base64ReverseLookup[65+i] = i; // 'A-Z'
    base64ReverseLookup[97+i] = 26+i; // 'a-z'
  }
  base64ReverseLookup[43] = 62; // '+'
  base64ReverseLookup[47] = 63; // '/'
  /** @noinline Inlining this function would mean expanding the base64 string 4x times in the source code, which Closure seems to be happy to do. */
  function base64DecodeToExistingUint8Array(uint8Array, offset, b64) {
    var b1, b2, i = 0, j = offset, bLength = b64.length, end = offset + (bLength*3>>2) - (b64[bLength-2] == '=') - (b64[bLength-1] == '=');
    for (; i < bLength; i += 4) {
      b1 = base64ReverseLookup[b64.charCodeAt(i+1)];
      b2 = base64ReverseLookup[b64.charCodeAt(i+2)];
      uint8Array[j++] = base64ReverseLookup[b64.charCodeAt(i)] << 2 | b1 >> 4;
      if (j < end) uint8Array[j++] = b1 << 4 | b2 >> 2;
      if (j < end) uint8Array[j++] = b2 << 6 | base64ReverseLookup[b64.charCodeAt(i+3)];
    }
    return uint8Array;
  }
function initActiveSegments(imports) {
  base64DecodeToExistingUint8Array(bufferView, 32768, "rzkH8u9GLjz1y6oZn0orPMsZZfN0gSk89/3JvTc4KDzZbvLg6zUnPAgXHLDpYCY8d1cJ1mOrJTx1ClNaDg0lPFmLdgWHgCQ8+ja86RsCJDxw0pA+J48jPArnk4SyJSM86pXruD7EIjx4sNgioWkiPEDTuTjsFCI8fhYG8V/FITxlz0zOXnohPJijXQhmMyE8uTj80AfwIDyTFcAO568gPKkTECG0ciA8WgqPYyo4IDz0ASc+DgAgPIuE7DtXlB88sukbe6ksHzyght9TwsgePH3KNe1ZaB48saHiLDALHjxO+XqjC7EdPPbn56a4WR08GZpJkggFHTx7NCUk0bIcPFqfTfXrYhw8zmwfBDYVHDxm3ItQj8kbPB2oH4bafxs8Pl68sfw3GzxfyicB3fEaPBUs64pkrRo83NBAHX5qGjzy8QUTFikaPKtk0y0a6Rk8vfiDdHmqGTwhB40VJG0ZPPcLpkwLMRk8UjpQSyH2GDzKnN8jWbwYPNgutbamgxg89u1kof5LGDySl4wvVhUYPKn2J02j3xc84402etyqFzxSSIy/+HYXPNXYq6TvQxc8F7ONJrkRFzyXLzqvTeAWPNCOIA6mrxY8/kIXcbt/FjxmPfRdh1AWPFIBrqwDIhY8FAD4gSr0FTyYSE5K9sYVPBXqZbVhmhU84pP4sWduFTwLAuNpA0MVPNirjj4wGBU85vOfxentFDyKy+LFK8QUPBJZcDTymhQ80bsIMjlyFDzKhJwI/UkUPL7oASk6IhQ8RRLSKO36EzzvUWvAEtQTPFs4FcmnrRM86+tDO6mHEzw2SvgsFGITPGudOtDlPBM8LOCtcRsYEzzFtzl3svMSPGd1yV6ozxI8+pMevfqrEjxQSbU8p4gSPKXfuZyrZRI8p6cNsAVDEjzia1pcsyASPPxkM5my/hE8fMJCbwHdETx+7oL3nbsRPITDglqGmhE8LPuzz7h5ETxqKsOcM1kRPAqt+BT1OBE8wO2hmPsYETwMg4KURfkQPOOiTIHR2RA8UXgg4526EDx07hFJqZsQPNqLtEzyfBA8cQCtkXdeEDyEDkjFN0AQPFl9Fp4xIhA8eMmN22MEEDxfl1qLms0PPEMpT1nZkg887H0f0YFYDzyh/BSykR4PPLJpBcoG5Q48L7nC9N6rDjwYKpEbGHMOPNJQozSwOg48+7ybQqUCDjwB7BNU9coNPGA+KIOekw0856kI9Z5cDTyC543Z9CUNPKLe0mqe7ww8GRTS7Jm5DDxV5Qat5YMMPBJcEgKATgw8WWljS2cZDDxpWeLwmeQLPGhUn2IWsAs8PcKDGNt7CzzvaQaS5kcLPOom4lU3FAs8fRDP8cvgCjxv8T36oq0KPE/vFQq7ego8g0J0whJICjyL4W3KqBUKPCgD08574wk8Wlz0gYqxCTwhAGqb038JPB3I29dVTgk86S3L+A8dCTwHfl7EAOwIPPFNLQUnuwg8mR8OioGKCDxFHeUlD1oIPEvZc6/OKQg8u/0pAb/5Bzxk2Pb43skHPCCwG3gtmgc8nND+YqlqBzwEOv+gUTsHPGniSBwlDAc8knapwSLdBjxPiGWASa4GPDcYDkqYfwY812hWEg5RBjwuCerOqSIGPDwEQ3dq9AU8LiOABE/GBTxqLztxVpgFPGkhX7l/agU83yj+2ck8BTw4eifRMw8FPNDMvJ284QQ8vHRHP2O0BDwQAs21JocEPOpOowEGWgQ8XORDIwAtBDxtnR4bFAAEPBNua+lA0wM80TL7jYWmAzwWbAcI4XkDPOXGAFZSTQM8h1JcddggAzz7QF9icvQCPL8N6RcfyAI8EeQ7j92bAjwoG8O/rG8CPP6b156LQwI8+wCCH3kXAjxTPDoydOsBPPCNpMR7vwE8fY1LwY6TATxOCFcPrGcBPKhtP5LSOwE8EH59KQEQATzX6zWwNuQAPOeT4PxxuAA86+3q4LGMADwgSlUo9WAAPDxpSpk6NQA8EfCw84AJADxgWGzhjbv/O+4io4QWZP87N5KAJZkM/zucM/AHE7X+O/O6IV6BXf47hkdHR+EF/jtmED3OL679O6dPGOhpVv07nAabcoz+/Dt874kylKb8Oyei4dF9Tvw73Zfn3UX2+zutUxPF6J37O8SAy9RiRfs7PlLyNrDs+jv61jvvzJP6O/FDSNi0Ovo7UWx7oGPh+Tv6s4nG1If5O3+4sZUDLvk7HrCYIevT+DuUDL5Bhnn4Ow4/eYzPHvg7WX5yUcHD9zuqGYWTVWj3O60d9wGGDPc7Pcju8Euw9julWwpRoFP2O8gw+qV79vU7D0L3+9WY9TtClunbpjr1O6uoCT7l2/Q70M29eod89DsUKGg5gxz0O0xpylzNu/M7LpCR7Fla8zth/IP7G/jyOy4yrokFlfI7UpbEYQcx8juOvr/wEMzxO6gxehYQZvE7osnE7fD+8DtqovuJnZbwO6oQl6f9LPA7+bfpmOyD7zvN/yOn0qruO3IuDr1pzu07pABKSmXu7Dt2lpAxbgrsO39t7JkgIus7/t3VIQk16jsuc6w5oULpOyTxf09KSug7mz9rSkdL5zvQWjWMs0TmO6gmZzZ2NeU74Oa7mC8c5Du2deIdHffiO6Kpm/Lsw+E7+bIBC3R/4DvD2Ch/U0reO6iCOgFHXNs7YhZL/pYd2DtMY0DKDGHUO5YtX9BoXM87AAAAAAAAAAA=");
  base64DecodeToExistingUint8Array(bufferView, 34792, "APn//////38AtDGXr+KIFgDNtpR/dvkkAOO1r81Yh2YA37zZoShqWgBWdE+Ey696AP+nOitNplQAxAxtYm98agBt/0zJD1NWAPUAk7/rBkYATM8qEWWOOAABhpT4NTgtAIyu1yVPiSMAOqv8snUpGwCpFxNgrNcTAMVp9lP4Yg0Ad8pph7OlBwBw5UXFbYICAJKkIyjJ4f0AUxf7Dfqw+QAmgpsXtOD1ACk91ZhhZPIAp0RP544x7wCPksF5ej/sAJUPBJi/hukAgqArgRQB5wDEir0FF6nkAK4PlQAkeuIAk2XPFDdw4ADIUITH0IfeALMLfInhvdwAZl1fn7gP2wD/xqkY9nrZAMuBHjZ//dcAqAaWxHSV1gAuQhgMK0HVAOLoyAcj/9MAqoXmqgTO0gCB2T0DmqzRAPf13hLLmdAAwGRAQpqUzwCHmMpRIZzOALTEX7aOr80AKjQfUCPOzACqX5RtMPfLAMgf4Q8WKssAoW5eZkFmygDx9795K6vJAHyUDgBY+MgAomzbU1RNyADZ7euJtqnHACQ1V6EcDccAGf+myit3xgBDag7Dj+fFAE0/NEH6XcUAtORocSLaxACTZWx/xFvEAPmXKSyh4sMAIUUCbn1uwwDw/nYaIv/CAMM1HZhblMIAEWP4l/ktwgDMdWjVzsvBABQN+duwbcEAb+By0ncTwQAxmqNK/rzAAOznYBUhasAAWa5ZGr8awAA71FQzuc6/AI7nhwryhb8A6GS5+01AvwAOwOr3sv2+APKZTWsIvr4ABAhOJTeBvgAReoFCKUe+AE7TThjKD74AMMEoIgbbvQDxPTfwyqi9AEq+UBcHeb0Aa5ImIqpLvQCi2IqDpCC9AOPOuInn97wAmIWKUmXRvABX+YjAEK28AB9SxXDdirwAUKVrsb9qvAD0BwF5rEy8AJ39P16ZMLwASIOHkHwWvABW+9HQTP67AGI1KmsB6LsAJKOVMJLTuwCXl2tx98C7AH4bEvgpsLsAgY0ZBCOhuwA+z7BF3JO7ALlQbNlPiLsAO8haRHh+uwCNx2JwUHa7ALDb5KjTb7sAkTOel/1quwB5J8hByme7AKZKcQU2ZrsALfkMlz1muwB6nDb/3We7AKAUppgUa7sAgQVTDt9vuwDw2sRZO3a7AAq2jcEnfrsAPHTu16KHuwA3WqJ5q5K7AC300MxAn7sAPPokQGKtuwDmIAeKD727AG/n+6dIzrsAxJAj3g3huwABoNu2X/W7ABFBgQI/C7wAbjBU16wivABsz3mRqju8AFwlINM5VrwApL7AhFxyvAB5X4PVFJC8AKCmwDtlr7wAIOOkdVDQvADWW/OJ2fK8AOWL6sgDF70AiM9JzdI8vQAJMXl9SmS9AHAY1Axvjb0AWMAX/US4vQCZdPYf0eS9AJa+0JgYE74AXsCV3iBDvgAXLsy973S+AO5vxVqLqL4AQKL8M/rdvgAxV6MkQxW/AMMiXmdtTr8AlCkzmYCJvwCMKK28hMa/AMyKNT2CBcAA0HSo8oFGwACs1SUljYnAADvdIpGtzsAAiXW/a+0VwQAdr2NnV1/BACxgqbj2qsEAhYuWG9f4wQC6iy3ZBEnCAG5jWM2Mm8IAUQE1bXzwwgAJx8jN4UfDAE4lIqvLocMAT67vb0n+wwBnn5Q9a13EAJySw/RBv8QAEcCoPt8jxQBTBq6WVYvFAInV41S49cUAvAobuRtjxgDP3rz2lNPGAN0ob0E6R8cAeJCU2iK+xwBOk7kfZzjIAE/yAJogtsgAXLOjDmo3yQB9zZqQX7zJAHCzipMeRcoABTMLAMbRygAIr2hJdmLLAA6P/oRR98sAQ+dNg3uQzADAzvbqGS7NALHLvlVU0M0ATAjTb1R3zgDy3HkZRiPPABGqbItX1M8AqAMZfrmK0AAZBQ9Un0bRAIk06kc/CNIAZgULntLP0gBSoYDalZ3TALaPjfvIcdQAaBo+ua9M1QBEUZXKkS7WAPNE5TC7F9cAjBz5iXwI2AACDcxpKwHZAGSMn7wiAtoAEbldMsML2wAgaVO0cx7cAIJQcOahOt0AOtpjtcJg3gBvpxvzUpHfAB8lXgPYzOAAtJd5muAT4gCDx0eQBWfjAN8zGsrqxuQA8gSEPkA05gAvKGkWw6/nAH6mP+8+OukACqANQ4/U6gCI8Gf7oH/sABsokTV0PO4An07dPh4M8AAwqbXRy+/xAGsiC53D6PMA4MTDIWn49QBjjMjzPyD4ALsn4m7vYfoA1KGn8ka//ADQkIO8Qjr/AKlhbnsR1QEA6pumvhqSBAAD97FnBnQHAD8fqVDFfQoAQuC1YpuyDQAy/F9mKxYRAGqMnOiErBQAHImppTR6GACz2g8HWIQcAJdCt2a00CAAGdCL+NJlJQALTZ56IksqAGqpPB4giS8AtFPBiokpNQDH8oJvmjc7ANXB3eRYwEEALfRt8/TSSAA2RtwdQYFQAPAAs+9L4FgAEOIPqCUJYgDCt2iS4RlsALV1uUHpNncA0dX6rxoUagCh8OnnjWZ7AIPF0BaGvEsAcDq+D80PfgCX5kw9MrFuAG+oiuFVgHEAqZNlVDonJwB3qMedxb9XAJXhutRuzjsAVlvZ9REFQQBWz27gAqR0ALqT/s0/u2UAVMeR0K02GwAVnishNNJBAD2wawsSkfUAN2m5kVR4YQC+XGlxflU1AF3TgzBUgDYAAAAAAAAAgAAAAAAAAACAAAAAAAAAAIA=");
  base64DecodeToExistingUint8Array(bufferView, 36840, "AAAB6wMEBQAAAAAAAAAAAAAAAQEBAQIC/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8/Pz8+/v7+/v7+/v7+/v7+/r6+vr6+vr5+fn5+fn4+Pj49/f39/b29vX19PTz8/Lx8fDv7QMDBAQGAAAAAOzt7u/w8fLz9PX29/j5+vv8AgAAAA==");
  base64DecodeToExistingUint8Array(bufferView, 37096, "7YZEpIoWHTwH08y+0HMbPKom7piIbxo8QDP/RPKuGTwpgKIckBQZPPvh6ubnkhg8HrS/Z6MiGDxRv2VLTr8XPCUkwDD+ZRc8K6DN2a4UFzxQuiPH68kWPEEDIAifhBY8zKOAgPNDFjzIiFUOQgcWPCvdNxoFzhU8D/kxHNCXFTyjkuyoSWQVPOcwUisnMxU8UqVPwSkEFTzd1TPjG9cUPPPeHpvPqxQ88j3RJB2CFDx24mPa4VkUPD4yilr/MhQ8NHZ42loNFDzC106Z3OgTPEPtjW1vxRM8nKD7ZgCjEzzSFruAfoETPPKyWGDaYBM8DK9HHwZBEzyfy9sc9SETPF5ANNebAxM8MI/eye/lEjy1nzZR58gSPI5QupF5rBI8hd+sYp6QEjzTrYQ7TnUSPJTYtSOCWhI8JkR/pDNAEjyVIm+8XCYSPI92YNT3DBI8dzu9tf/zETzvKdmBb9sRPNvkP6pCwxE81f/W6XSrETw2/7g+ApQRPIZZsuTmfBE828ZMUB9mETzC6VcqqE8RPFuu4Et+ORE8cLKKup4jETyts0ClBg4RPLVsMmGz+BA8foAXZ6LjEDz9HbBQ0c4QPGLrfNY9uhA8442ozeWlEDw1zh0mx5EQPA7uxejffRA8H0TrNS5qEDxKpLxDsFYQPBt87lxkQxA8a+F230gwEDy9HGI7XB0QPPd6vfGcChA8ztksJxPwDzynXBiCQcsPPJe45FDCpg88bBUGC5OCDzxlGj5BsV4PPJKONpwaOw884ugz28wXDzy2493SxfQOPHVVHGwD0g48HrgGo4OvDjyQ7uSFRI0OPOr2PzREaw489FYB3oBJDjwKKqDC+CcOPADQWjCqBg48H1J8g5PlDTzHpqwls8QNPD0OS40HpA087dLRPI+DDTw2xkLCSGMNPPHfm7YyQw08C3NTvUsjDTxXdNuDkgMNPPZaK8EF5Aw8nCpQNaTEDDxsQAKpbKUMPMOCQO1dhgw8MZvw2nZnDDxX6INStkgMPCfboDsbKgw8fXjQhKQLDDzVvC8jUe0LPIWkJBIgzws8Dp8WUxCxCzzQNyrtIJMLPCLC/+xQdQs85Nl0ZJ9XCzzHjGhqCzoLPDkDghqUHAs8coL5lDj/Cjx/o2P+9+EKPGWdfn/RxAo8WoIBRcSnCjwSUm1/z4oKPL/E32LybQo8CLTnJixRCjyzCFsGfDQKPBEVLj/hFwo8jkVMElv7CTziEXLD6N4JPH8aCJmJwgk8y17/2zymCTypea7XAYoJPKrSr9nXbQk8/7LAMb5RCTz5LaExtDUJPKrN9Cy5GQk8lvQjecz9CDwz5j1t7eEIPDto22Ebxgg8aO8BsVWqCDyMSge2m44IPEu/dc3scgg8FozwVEhXCDxMwxirrTsIPJRzci8cIAg8vxFKQpMECDynGJpEEukHPJzT8JeYzQc8/UdWniWyBzyzMjK6uJYHPDgOMk5Rewc82BUvve5fBzy5OhRqkEQHPDL/w7c1KQc8rSz+CN4NBzxcWEXAiPIGPIQqxD811wY8JFwy6eK7Bjw7XrkdkaAGPKid2D0/hQY8OVZJqexpBjz/5uG+mE4GPIGZeNxCMwY8x8zFXuoXBjy3dEWhjvwFPFbdF/4u4QU886DhzcrFBTxEv6pnYaoFPJXCvCDyjgU8St9/THxzBTyi+FY8/1cFPKt0ej96PAU85MfRouwgBTytn8uwVQUFPBORNLG06QQ8yy8M6QjOBDxkb1iaUbIEPJ4u9wOOlgQ8vMptYb16BDwhlrbq3l4EPP8KDNTxQgQ89I+xTfUmBDxcobmD6AoEPKQuyZ3K7gM8M/fXvprSAzxoru0EWLYDPJyp24gBmgM8N9byXZZ9AzyBsLWRFWEDPMPthSt+RAM85YVNLM8nAzxpwSKOBwsDPK/o5kMm7gI8pSjfOCrRAjxTN0dQErQCPO433WTdlgI8M1JmSIp5AjyfYyvDF1wCPEYibZOEPgI86vjObM8gAjyF0bf39gICPEDvp9D55AE8HOKCh9bGATwThcyei6gBPOna14oXigE89n3msHhrATzpMjdmrUwBPA4GAu+zLQE8hSxgfYoOATzYrh0wL+8APHinchGgzwA8dJyhFduvADx6L3gZ3o8APPEHr+CmbwA8KHclFDNPADxB5PQ/gC4APLCJV9GLDQA8Ou26KKbY/zuhLdRippX/O05x51QSUv87vjf7r+MN/zvzAIjLE8n+OzvUIJ6bg/47r6NVtXM9/jvgg7UslPb9O6yQ0qP0rv07B3UkM4xm/TsguaBfUR39O50D2Qw60/w7Sx1nbTuI/DudbmTxSTz8O0dxnjJZ7/s7oKYq3luh+zvmXuqaQ1L7O9gceOwAAvs7J3/cEYOw+jvD1UXft136O0vn0ZGLCfo7mUVCnOiz+TsOWC1rt1z5O6Ig5B7eA/k7ahTQOECp+DuM9XM5vkz4O+WLcSs17vc75wvqFn6N9zt4iCVXbSr3O9ddgMrRxPY7vc/y0XNc9jv8lMgRFPH1O22Sxt9pgvU701E7QyEQ9TsVY/pf2Jn0OycO4RMcH/Q7I4aOc2Of8ztYSAOoCRrzO7fEMmhFjvI70n4b0Rz78TsKcNOIU1/xOyxzCYlPufA7Wa8y1e0G8DsXPeWSc4ruO60pVqLU3+w76TOW/L8A6ztd5gnUxNboO+yr2dvgNeY75ZinzZOr4jsAAAAAAAAAAA==");
  base64DecodeToExistingUint8Array(bufferView, 39128, "AP7//////38A3L1S59lEDwDetKrdxyttAPIM5XCANl4AOBApGKg3fQB1V5syV4RaAJSLzsWxi0EAcTXv/eCiLgDR6iSUhMYfAL2f0iz0whMAnAJ6DJ7UCQDBommm83gBANiwmOBOVfoA4YAn/q4o9AAd7Vn8MMPuAB0h3Km8AOoAQuohz5LF5QBibLO+APzhABdP8w7Nkt4Arm9Hshx82wCCxU5eqKzYABqJPccoG9YAfCekEOm/0wDq+LRcdJTRAA6oPO5Wk88AnL/coO23zQBJOf0HQP7LAFsZ44/iYsoAi+zxtt7iyAAaVHz2n3vHAHB0F0/kKsYApK7drq/uxAAq3quYQcXDAN0z5pYMrcIAImYJH6+kwQAl0i2f7arAAMVdGn6tvr8Aczp84fDevgCpSX8X0wq+AIFDf4eFQb0AWDEBE02CvAC6OMfUf8y7ANeSiS6DH7sAzHR3Gcp6ugBt3dyu0925AI0U2OApSLkA68TSW2C5uACkrymLEzG4AM4E0rvnrrcAAfX/WIgytwDnmWA/p7u2AJhRpiP8SbYABsM3CkTdtQCv05XNQHW1AKdEwrG4EbUAlDITA3aytAASf9K+Rle0AN+EEkX8/7MA/CDXEWusswDGkIN9alyzAANMQIPUD7MA77XUjIXGsgDtlGNDXICyADBBg2Q5PbIA/E8km//8sQCcZgdck7+xAHPkR8XahLEAGuSzgL1MsQD6QLCoJBexAA0aX6/647AAytXwRyuzsACDiJZRo4SwAHZBe8RQWLAA+mrunyIusADX2TvaCAawAJU7nFH0368AceBnvta7rwBoLE6mopmvAP/CeFBLea8AjnG3usRarwAblEyPAz6vAAUumxv9Iq8AyX97R6cJrwCOayiN+PGuAC5px/Hn264Azb57/mzHrgAO2/65f7SuADx4laIYo64AzCGUqDCTrgDi0SIpwYSuACmXfunDd64AbCqCEjNsrgA24YQsCWKuAItHcxtBWa4AbtVKG9ZRrgC3DdC8w0uuAJSkXuIFR64ANQg2vZhDrgCrJa/KeEGuAL7U99GiQK4AFm6q4RNBrgAGMddNyUKuALCzDq7ARa4An16r2/dJrgAe0jvwbE+uAPLvAEQeVq4AkyOzbApergDl9ko8MGeuAOvl67+Oca4AvEcLPyV9rgCrwow684muAMkREGz4l64AwChzxTSnrgB9aTVwqLeuAOFZL81Tya4ANgg2dDfcrgAYAhI0VPCuAEDrRBKrBa8ALgUmSz0crwDtbwBSDDSvAG64P9EZTa8ARIbTqmdnrwDS337494KvAA0IeAzNn68Ab1Prcem9rwBrVsXtT92vAEtscn8D/q8AOVLSYQcgsADTGTwMX0OwABVokzMOaLAAJO2jyxiOsABu+VoIg7WwANaSRl9R3rAAStpPiYgIsQB+5EOELTSxADxVypRFYbEAdedjSNaPsQC6+IF35b+xANIb4Ed58bEALnvkLpgksgAnQEP0SFmyAKVlzrSSj7IAAQBn5XzHsgBLkyhWDwGzAHDhvTVSPLMANZkCFU55swD7bMbqC7izAAqD6ReV+LMAe6SMa/M6tACGKsknMX+0AFpSZwZZxbQAl5MyPnYNtQACkU+IlFe1AJD2NSbAo7UApEHR5wXytQA3hSgyc0K2AFhsYAYWlbYAAcxICf3ptgCJWDeLN0G3AH9xqpDVmrcAUkc72+f2twAVd1fzf1W4AGe2ezKwtrgACoVEzosauQDcdSDkJoG5AI/l3IWW6rkAPCcIx/BWugCM01vLTMa6AJHb+dXCOLsAosgMWmyuuwAv4jsMZCe8AJVWtvXFo7wAh09uiK8jvQACWQy1P6e9AL6JOgKXLr4AjtcPpte5vgAUtC2hJUm/ADdFGNym3L8A+p3zRoN0wAAR6o/75BDBAJVveGL4scEArZr5WuxXwgCFYGJm8gLDAFp3Fdc+s8MAjluWAwlpxADNjep9iyTFAHddD1AE5sUA6nioPbWtxgCeAc8L5HvHAPa4XM/aUMgAPF+dQugsyQCMwjYjYBDKAEWe/5ib+8oA3xMSp/nuywA0UhSo3+rMALAgMNe5780Ay6gs5/v9zgBu02WpIRbQAHkQpMavONEAKPAijDRm0gBpTEjPSJ/TAPOBMeuQ5NQA1fBh27021gBaaMt3jpbXABOemNbQBNkA73Vj2WOC2gAEIPPrOBDcADAhD/xVr90ASxXlstdg3wBMIoP68yXhAGF9M9v8/+IAGA8iv2Pw5AAm7K4tvfjmABB+NRLFGukAWwVrp2NY6wAcpbAks7PtAJQwuVAGL/AA+KmxJfDM8gCLNdO7TJD1AOnas7tLfPgAXiCcqXyU+wDPe1Vu3dz+AKItJ5vrWQIAtDvaB7kQBgAklq+TBAcKAEWg2QlYQw4Aa2h2dCzNEgAVnsqKFq0XAKclhm397BwAB2W/l16YIgAJpM/morwoAA84nPaJaS8AnM1J/bKxNgBDIMwTTas+ACy/Sd38cEcACzT4cQsjUQA6/Wlp++hbAFXQM6yu82cAGMRuZ12AdQD44eFWiQhyANs/agFQJz8AgPTzUivcaQAae2m49albAKWeU/Nt02IAVA4DuAl8IgBsccDGTaFjACvzkwnID2IA6Cc707ALFQBWr4AceQADAFUOKF/BX1cANiaTU+oYKAB0Jaj381raAPkMDPCtElsAIxuiwJKvbgAAAAAAAACAAAAAAAAAAIA=");
  base64DecodeToExistingUint8Array(bufferView, 41176, "AADvAgAAAAAAAAAAAQEB/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f39/f38/Pz8/Pz8/Pz8+/v7+/v7+/r6+vr6+fn5+Pj49/f39vb19PTz8vACAgMDAADw8fLz9PX29/j5+vv8/QEAAA==");
  base64DecodeToExistingUint8Array(bufferView, 41440, "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=");
  base64DecodeToExistingUint8Array(bufferView, 43472, "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==");
  base64DecodeToExistingUint8Array(bufferView, 45504, "AAAAAAAAAAAAAAAAAADwP26/iBpPO5s8NTP7qT327z9d3NicE2BxvGGAdz6a7O8/0WaHEHpekLyFf27oFePvPxP2ZzVS0ow8dIUV07DZ7z/6jvkjgM6LvN723Slr0O8/YcjmYU73YDzIm3UYRcfvP5nTM1vko5A8g/PGyj6+7z9te4NdppqXPA+J+WxYte8//O/9khq1jjz3R3IrkqzvP9GcL3A9vj48otHTMuyj7z8LbpCJNANqvBvT/q9mm+8/Dr0vKlJWlbxRWxLQAZPvP1XqTozvgFC8zDFswL2K7z8W9NW5I8mRvOAtqa6agu8/r1Vc6ePTgDxRjqXImHrvP0iTpeoVG4C8e1F9PLhy7z89Mt5V8B+PvOqNjDj5au8/v1MTP4yJizx1y2/rW2PvPybrEXac2Za81FwEhOBb7z9gLzo+9+yaPKq5aDGHVO8/nTiGy4Lnj7wd2fwiUE3vP43DpkRBb4o81oxiiDtG7z99BOSwBXqAPJbcfZFJP+8/lKio4/2Oljw4YnVuejjvP31IdPIYXoc8P6ayT84x7z/y5x+YK0eAPN184mVFK+8/XghxP3u4lryBY/Xh3yTvPzGrCW3h94I84d4f9Z0e7z/6v28amyE9vJDZ2tB/GO8/tAoMcoI3izwLA+SmhRLvP4/LzomSFG48Vi8+qa8M7z+2q7BNdU2DPBW3MQr+Bu8/THSs4gFChjwx2Ez8cAHvP0r401053Y88/xZksgj87j8EW447gKOGvPGfkl/F9u4/aFBLzO1KkrzLqTo3p/HuP44tURv4B5m8ZtgFba7s7j/SNpQ+6NFxvPef5TTb5+4/FRvOsxkZmbzlqBPDLePuP21MKqdIn4U8IjQSTKbe7j+KaSh6YBKTvByArARF2u4/W4kXSI+nWLwqLvchCtbuPxuaSWebLHy8l6hQ2fXR7j8RrMJg7WNDPC2JYWAIzu4/72QGOwlmljxXAB3tQcruP3kDodrhzG480DzBtaLG7j8wEg8/jv+TPN7T1/Aqw+4/sK96u86QdjwnKjbV2r/uP3fgVOu9HZM8Dd39mbK87j+Oo3EANJSPvKcsnXayue4/SaOT3Mzeh7xCZs+i2rbuP184D73G3ni8gk+dViu07j/2XHvsRhKGvA+SXcqkse4/jtf9GAU1kzzaJ7U2R6/uPwWbii+3mHs8/ceX1BKt7j8JVBzi4WOQPClUSN0Hq+4/6sYZUIXHNDy3RlmKJqnuPzXAZCvmMpQ8SCGtFW+n7j+fdplhSuSMvAncdrnhpe4/qE3vO8UzjLyFVTqwfqTuP67pK4l4U4S8IMPMNEaj7j9YWFZ43c6TvCUiVYI4ou4/ZBl+gKoQVzxzqUzUVaHuPygiXr/vs5O8zTt/Zp6g7j+CuTSHrRJqvL/aC3USoO4/7qltuO9nY7wvGmU8sp/uP1GI4FQ93IC8hJRR+X2f7j/PPlp+ZB94vHRf7Oh1n+4/sH2LwEruhrx0gaVImp/uP4rmVR4yGYa8yWdCVuuf7j/T1Aley5yQPD9d3k9poO4/HaVNudwye7yHAetzFKHuP2vAZ1T97JQ8MsEwAe2h7j9VbNar4etlPGJOzzbzou4/Qs+zL8WhiLwSGj5UJ6TuPzQ3O/G2aZO8E85MmYml7j8e/xk6hF6AvK3HI0Yap+4/bldy2FDUlLztkkSb2ajuPwCKDltnrZA8mWaK2ceq7j+06vDBL7eNPNugKkLlrO4//+fFnGC2ZbyMRLUWMq/uP0Rf81mD9ns8NncVma6x7j+DPR6nHwmTvMb/kQtbtO4/KR5si7ipXbzlxc2wN7fuP1m5kHz5I2y8D1LIy0S67j+q+fQiQ0OSvFBO3p+Cve4/S45m12zKhby6B8pw8cDuPyfOkSv8r3E8kPCjgpHE7j+7cwrhNdJtPCMj4xljyO4/YyJiIgTFh7xl5V17ZszuP9Ux4uOGHIs8My1K7JvQ7j8Vu7zT0buRvF0lPrID1e4/0jHunDHMkDxYszATntnuP7Nac26EaYQ8v/15VWve7j+0nY6Xzd+CvHrz079r4+4/hzPLkncajDyt01qZn+juP/rZ0UqPe5C8ZraNKQfu7j+6rtxW2cNVvPsVT7ii8+4/QPamPQ6kkLw6WeWNcvnuPzSTrTj01mi8R1778nb/7j81ilhr4u6RvEoGoTCwBe8/zd1fCtf/dDzSwUuQHgzvP6yYkvr7vZG8CR7XW8IS7z+zDK8wrm5zPJxShd2bGe8/lP2fXDLjjjx60P9fqyDvP6xZCdGP4IQ8S9FXLvEn7z9nGk44r81jPLXnBpRtL+8/aBmSbCxrZzxpkO/cIDfvP9K1zIMYioC8+sNdVQs/7z9v+v8/Xa2PvHyJB0otR+8/Sal1OK4NkLzyiQ0Ih0/vP6cHPaaFo3Q8h6T73BhY7z8PIkAgnpGCvJiDyRbjYO8/rJLB1VBajjyFMtsD5mnvP0trAaxZOoQ8YLQB8yFz7z8fPrQHIdWCvF+bezOXfO8/yQ1HO7kqibwpofUURobvP9OIOmAEtnQ89j+L5y6Q7z9xcp1R7MWDPINMx/tRmu8/8JHTjxL3j7zakKSir6TvP310I+KYro288WeOLUiv7z8IIKpBvMOOPCdaYe4buu8/Muupw5QrhDyXums3K8XvP+6F0TGpZIo8QEVuW3bQ7z/t4zvkujeOvBS+nK392+8/nc2RTTuJdzzYkJ6BwefvP4nMYEHBBVM88XGPK8Lz7z8=");
}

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
 var stream = imports.stream;
 var fimport$0 = stream.pull;
 var global$0 = 0;
 var global$1 = 0;
 function $0($0_1) {
  var $1_1 = 0.0, $2_1 = 0, $3_1 = 0.0, $4_1 = 0, $5 = 0, $6_1 = 0, $7 = 0, $8 = 0.0, $9 = 0.0, $10 = 0.0;
  wasm2js_scratch_store_f64(+$0_1);
  $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
  $4_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
  $5 = ($2_1 >>> 20 | 0) & 2047 | 0;
  $6_1 = $5 - 969 | 0;
  block : {
   if ($6_1 >>> 0 >= 63 >>> 0) {
    $1_1 = 1.0;
    if ($6_1 >>> 0 >= -2147483648 >>> 0) {
     break block
    }
    if ($5 >>> 0 >= 1033 >>> 0) {
     $1_1 = 0.0;
     if (!$4_1 & ($2_1 | 0) == (-1048576 | 0) | 0) {
      break block
     }
     $1_1 = $0_1 + 1.0;
     if ($5 >>> 0 >= 2047 >>> 0) {
      break block
     }
     $1_1 = ($2_1 | 0) < (0 | 0) ? 0.0 : Infinity;
     break block;
    }
    $5 = 0;
   }
   $3_1 = $0_1 * 184.6649652337873 + 6755399441055744.0;
   wasm2js_scratch_store_f64(+$3_1);
   wasm2js_scratch_load_i32(1 | 0) | 0;
   $6_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
   $7 = (($6_1 & 127 | 0) << 4 | 0) + 45504 | 0;
   $4_1 = $7;
   $2_1 = HEAP32[($4_1 + 8 | 0) >> 2];
   $4_1 = (HEAP32[($4_1 + 12 | 0) >> 2] + ($6_1 << 13 | 0) | 0) + (($2_1 & ($2_1 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
   $1_1 = $0_1;
   $0_1 = $3_1 + -6755399441055744.0;
   $0_1 = $1_1 + $0_1 * -.005415212348111709 + $0_1 * -1.2864023111638346e-14;
   $3_1 = $0_1 * $0_1;
   $0_1 = HEAPF64[$7 >> 3] + $0_1 + $3_1 * ($0_1 * .16666666666665886 + .49999999999996786) + $3_1 * $3_1 * ($0_1 * .008333335853059549 + .0416666808410674);
   if (!$5) {
    block1 : {
     if (!($6_1 & -2147483648 | 0)) {
      wasm2js_scratch_store_i32(0 | 0, $2_1 | 0);
      wasm2js_scratch_store_i32(1 | 0, $4_1 - 1058013184 | 0 | 0);
      $3_1 = +wasm2js_scratch_load_f64();
      $1_1 = ($3_1 + $3_1 * $0_1) * 5486124068793688683255936.0e279;
      break block1;
     }
     wasm2js_scratch_store_i32(0 | 0, $2_1 | 0);
     $2_1 = ($4_1 + 1071644672 | 0) + (($2_1 & ($2_1 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
     wasm2js_scratch_store_i32(1 | 0, $2_1 | 0);
     $3_1 = +wasm2js_scratch_load_f64();
     $8 = $3_1 * $0_1;
     $0_1 = $3_1 + $8;
     if (Math_abs($0_1) < 1.0) {
      wasm2js_scratch_store_i32(0 | 0, 0 | 0);
      wasm2js_scratch_store_i32(1 | 0, $2_1 & -2147483648 | 0 | 0);
      $1_1 = +wasm2js_scratch_load_f64();
      wasm2js_scratch_store_f64(+(1.0));
      $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
      $5 = wasm2js_scratch_load_i32(0 | 0) | 0;
      wasm2js_scratch_store_f64(+$0_1);
      $4_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
      wasm2js_scratch_load_i32(0 | 0) | 0;
      wasm2js_scratch_store_i32(0 | 0, $5 | 0);
      wasm2js_scratch_store_i32(1 | 0, $2_1 & 2147483647 | 0 | ($4_1 & -2147483648 | 0) | 0 | 0);
      $10 = $1_1;
      $1_1 = +wasm2js_scratch_load_f64();
      $9 = $1_1 + $0_1;
      $0_1 = $9 + ($1_1 - $9 + $0_1 + ($3_1 - $0_1 + $8)) - $1_1;
      $0_1 = $0_1 == 0.0 ? $10 : $0_1;
     }
     $1_1 = $0_1 * 2.2250738585072014e-308;
    }
    break block;
   }
   wasm2js_scratch_store_i32(0 | 0, $2_1 | 0);
   wasm2js_scratch_store_i32(1 | 0, $4_1 | 0);
   $3_1 = +wasm2js_scratch_load_f64();
   $1_1 = $3_1 + $3_1 * $0_1;
  }
  return $1_1;
 }
 
 function $1($0_1, $1_1) {
  var $2_1 = 0, $3_1 = 0, $4_1 = 0, $5 = 0.0, $6_1 = 0, $7 = 0, $8 = 0, $9 = 0.0, $10 = 0.0, $11 = 0, $12 = 0.0;
  label1 : while (1) {
   $6_1 = $2(34792, 36840);
   if ($6_1) {
    $0_1 = ($1_1 & 1 | 0) << 31 | 0 | ($0_1 >>> 1 | 0) | 0;
    $1_1 = $1_1 >>> 1 | 0;
    $11 = $6_1 << 3 | 0;
    label : while (1) {
     if (global$0 >>> 0 < global$1 >>> 0) {
      global$0 = global$0 + 8 | 0;
      $2_1 = global$0 - 8 | 0;
      $3_1 = HEAP32[$2_1 >> 2];
      $2_1 = HEAP32[($2_1 + 4 | 0) >> 2];
     } else {
      $2_1 = global$0;
      $3_1 = global$1;
      fimport$0();
      global$0 = $2_1;
      global$1 = $3_1;
      $3_1 = HEAP32[10240 >> 2];
      $2_1 = HEAP32[10244 >> 2];
     }
     $3_1 = ($2_1 & 1 | 0) << 31 | 0 | ($3_1 >>> 1 | 0) | 0;
     $2_1 = $2_1 >>> 1 | 0;
     $4_1 = $3_1 >>> 0 > $0_1 >>> 0 & ($2_1 | 0) >= ($1_1 | 0) | 0 | ($1_1 | 0) < ($2_1 | 0) | 0;
     $5 = HEAPF64[($11 + 32768 | 0) >> 3];
     $7 = $4_1 ? $0_1 : $3_1;
     $4_1 = $4_1 ? $1_1 : $2_1;
     $5 = $5 * 9223372036854775808.0 + (+($7 >>> 0) + +($4_1 | 0) * 4294967296.0) * (HEAPF64[(($6_1 << 3 | 0) + 32760 | 0) >> 3] - $5);
     $8 = $3_1;
     $3_1 = $0_1 >>> 0 > $3_1 >>> 0 & ($1_1 | 0) >= ($2_1 | 0) | 0 | ($1_1 | 0) > ($2_1 | 0) | 0;
     $0_1 = $3_1 ? $0_1 : $8;
     $8 = $0_1 - $7 | 0;
     $2_1 = $3_1 ? $1_1 : $2_1;
     $1_1 = $2_1 - ($4_1 + ($0_1 >>> 0 < $7 >>> 0) | 0) | 0;
     if (($1_1 | 0) > (198829404 | 0)) {
      $1_1 = 1
     } else {
      $1_1 = ($1_1 | 0) >= (198829404 | 0) & $8 >>> 0 >= 813142063 >>> 0 | 0
     }
     if ($1_1) {
      $0_1 = 1
     } else {
      $12 = $0(-$5);
      $1_1 = $6_1 << 3 | 0;
      $10 = HEAPF64[($1_1 + 41440 | 0) >> 3];
      $0_1 = $12 >= $10 * 9223372036854775808.0 + (+($0_1 >>> 0) + +($2_1 | 0) * 4294967296.0) * (HEAPF64[($1_1 + 41432 | 0) >> 3] - $10);
     }
     if (!$0_1) {
      if (global$0 >>> 0 < global$1 >>> 0) {
       global$0 = global$0 + 8 | 0;
       $0_1 = global$0 - 8 | 0;
       $1_1 = HEAP32[$0_1 >> 2];
       $2_1 = HEAP32[($0_1 + 4 | 0) >> 2];
      } else {
       $0_1 = global$0;
       $1_1 = global$1;
       fimport$0();
       global$0 = $0_1;
       global$1 = $1_1;
       $1_1 = HEAP32[10240 >> 2];
       $2_1 = HEAP32[10244 >> 2];
      }
      $0_1 = $1_1;
      $1_1 = $2_1 >>> 1 | 0;
      $0_1 = ($2_1 & 1 | 0) << 31 | 0 | ($0_1 >>> 1 | 0) | 0;
      continue label;
     }
     break label;
    };
    return $9 + $5;
   }
   $9 = $9 + 7.569274694148063;
   if (global$0 >>> 0 < global$1 >>> 0) {
    global$0 = global$0 + 8 | 0;
    $1_1 = global$0 - 8 | 0;
    $0_1 = HEAP32[$1_1 >> 2];
    $1_1 = HEAP32[($1_1 + 4 | 0) >> 2];
   } else {
    $0_1 = global$0;
    $1_1 = global$1;
    fimport$0();
    global$0 = $0_1;
    global$1 = $1_1;
    $0_1 = HEAP32[10240 >> 2];
    $1_1 = HEAP32[10244 >> 2];
   }
   $2_1 = $0_1 & 255 | 0;
   if ($2_1 >>> 0 >= 252 >>> 0) {
    continue label1
   }
   break label1;
  };
  return $9 + HEAPF64[(($2_1 << 3 | 0) + 67584 | 0) >> 3] * (+((($1_1 & 1 | 0) << 31 | 0 | ($0_1 >>> 1 | 0) | 0) >>> 0) + +($1_1 >>> 1 | 0 | 0) * 4294967296.0);
 }
 
 function $2($0_1, $1_1) {
  var $2_1 = 0, $3_1 = 0, $4_1 = 0, $5 = 0;
  if (global$0 >>> 0 < global$1 >>> 0) {
   global$0 = global$0 + 8 | 0;
   $2_1 = global$0 - 8 | 0;
   $4_1 = HEAP32[$2_1 >> 2];
   $2_1 = HEAP32[($2_1 + 4 | 0) >> 2];
  } else {
   $2_1 = global$0;
   $4_1 = global$1;
   fimport$0();
   global$0 = $2_1;
   global$1 = $4_1;
   $4_1 = HEAP32[10240 >> 2];
   $2_1 = HEAP32[10244 >> 2];
  }
  $3_1 = $0_1;
  $0_1 = $4_1 & 255 | 0;
  $3_1 = $3_1 + ($0_1 << 3 | 0) | 0;
  $5 = HEAP32[$3_1 >> 2];
  $3_1 = HEAP32[($3_1 + 4 | 0) >> 2];
  if (($3_1 | 0) < ($2_1 | 0)) {
   $2_1 = 1
  } else {
   $2_1 = ($2_1 | 0) >= ($3_1 | 0) & $4_1 >>> 0 >= $5 >>> 0 | 0
  }
  if ($2_1) {
   $0_1 = HEAPU8[($0_1 + $1_1 | 0) >> 0]
  }
  return $0_1;
 }
 
 function $3($0_1, $1_1) {
  var $2_1 = 0, $3_1 = 0, $4_1 = 0, $5 = 0.0, $6_1 = 0.0, $7 = 0, $8 = 0, $9 = 0, $10 = 0, $11 = 0.0, $12 = 0, $13 = 0;
  $7 = $2(39128, 41176);
  if ($7) {
   $3_1 = $1_1 & 2147483647 | 0;
   $8 = ($7 | 0) < (204 | 0);
   $13 = $7 << 3 | 0;
   label : while (1) {
    block : {
     if (global$0 >>> 0 < global$1 >>> 0) {
      global$0 = global$0 + 8 | 0;
      $2_1 = global$0 - 8 | 0;
      $4_1 = HEAP32[$2_1 >> 2];
      $2_1 = HEAP32[($2_1 + 4 | 0) >> 2];
     } else {
      $2_1 = global$0;
      $4_1 = global$1;
      fimport$0();
      global$0 = $2_1;
      global$1 = $4_1;
      $4_1 = HEAP32[10240 >> 2];
      $2_1 = HEAP32[10244 >> 2];
     }
     $4_1 = ($2_1 & 1 | 0) << 31 | 0 | ($4_1 >>> 1 | 0) | 0;
     $2_1 = $2_1 >>> 1 | 0;
     $9 = $4_1 >>> 0 > $0_1 >>> 0 & ($2_1 | 0) >= ($3_1 | 0) | 0 | ($3_1 | 0) < ($2_1 | 0) | 0;
     $5 = HEAPF64[($13 + 37096 | 0) >> 3];
     $12 = $8 ? ($9 ? $0_1 : $4_1) : $0_1;
     $9 = $8 ? ($9 ? $3_1 : $2_1) : $3_1;
     $5 = $5 * 9223372036854775808.0 + (+($12 >>> 0) + +($9 | 0) * 4294967296.0) * (HEAPF64[($13 + 37088 | 0) >> 3] - $5);
     $10 = $0_1 >>> 0 > $4_1 >>> 0 & ($3_1 | 0) >= ($2_1 | 0) | 0 | ($3_1 | 0) > ($2_1 | 0) | 0;
     $4_1 = $8 ? ($10 ? $0_1 : $4_1) : $4_1;
     $0_1 = $4_1 - $12 | 0;
     $10 = $8 ? ($10 ? $3_1 : $2_1) : $2_1;
     $3_1 = $10 - ($9 + ($4_1 >>> 0 < $12 >>> 0) | 0) | 0;
     if (($3_1 | 0) > (177059253 | 0)) {
      $2_1 = 1
     } else {
      $2_1 = $0_1 >>> 0 > -1100122e3 >>> 0 & ($3_1 | 0) >= (177059253 | 0) | 0
     }
     if ($2_1 & $8 | 0) {
      break block
     }
     $2_1 = ($7 | 0) > (204 | 0);
     if ($2_1 & (($3_1 | 0) > (0 | 0) | ($3_1 | 0) >= (0 | 0) | 0) | 0) {
      break block
     }
     if (($3_1 | 0) < (-528335328 | 0)) {
      $0_1 = 1
     } else {
      $0_1 = $0_1 >>> 0 < -841510212 >>> 0 & ($3_1 | 0) <= (-528335328 | 0) | 0
     }
     if ($2_1 ? $0_1 : $2_1) {
      $0_1 = 0
     } else {
      $11 = $0($5 * -.5 * $5);
      $0_1 = $7 << 3 | 0;
      $6_1 = HEAPF64[($0_1 + 43472 | 0) >> 3];
      $0_1 = $11 > $6_1 * 9223372036854775808.0 + (+($4_1 >>> 0) + +($10 | 0) * 4294967296.0) * (HEAPF64[($0_1 + 43464 | 0) >> 3] - $6_1);
     }
     if (!$0_1) {
      if (global$0 >>> 0 < global$1 >>> 0) {
       global$0 = global$0 + 8 | 0;
       $0_1 = global$0 - 8 | 0;
       $2_1 = HEAP32[$0_1 >> 2];
       $0_1 = HEAP32[($0_1 + 4 | 0) >> 2];
      } else {
       $0_1 = global$0;
       $3_1 = global$1;
       fimport$0();
       global$0 = $0_1;
       global$1 = $3_1;
       $2_1 = HEAP32[10240 >> 2];
       $0_1 = HEAP32[10244 >> 2];
      }
      $3_1 = $0_1 >>> 1 | 0;
      $0_1 = ($0_1 & 1 | 0) << 31 | 0 | ($2_1 >>> 1 | 0) | 0;
      continue label;
     }
    }
    break label;
   };
  } else {
   label1 : while (1) {
    if (global$0 >>> 0 < global$1 >>> 0) {
     global$0 = global$0 + 8 | 0;
     $0_1 = global$0 - 8 | 0;
     $3_1 = HEAP32[$0_1 >> 2];
     $0_1 = HEAP32[($0_1 + 4 | 0) >> 2];
    } else {
     $0_1 = global$0;
     $3_1 = global$1;
     fimport$0();
     global$0 = $0_1;
     global$1 = $3_1;
     $3_1 = HEAP32[10240 >> 2];
     $0_1 = HEAP32[10244 >> 2];
    }
    $2_1 = $3_1 & 255 | 0;
    if ($2_1 >>> 0 < 252 >>> 0) {
     $5 = HEAPF64[(($2_1 << 3 | 0) + 67584 | 0) >> 3] * (+((($0_1 & 1 | 0) << 31 | 0 | ($3_1 >>> 1 | 0) | 0) >>> 0) + +($0_1 >>> 1 | 0 | 0) * 4294967296.0)
    } else {
     $5 = $1($3_1, $0_1)
    }
    $6_1 = $5 * .27502700159745347;
    $5 = $6_1 + 3.6360066255009458;
    if (global$0 >>> 0 < global$1 >>> 0) {
     global$0 = global$0 + 8 | 0;
     $0_1 = global$0 - 8 | 0;
     $3_1 = HEAP32[$0_1 >> 2];
     $0_1 = HEAP32[($0_1 + 4 | 0) >> 2];
    } else {
     $0_1 = global$0;
     $3_1 = global$1;
     fimport$0();
     global$0 = $0_1;
     global$1 = $3_1;
     $3_1 = HEAP32[10240 >> 2];
     $0_1 = HEAP32[10244 >> 2];
    }
    $2_1 = $3_1 & 255 | 0;
    if ($2_1 >>> 0 < 252 >>> 0) {
     $11 = HEAPF64[(($2_1 << 3 | 0) + 67584 | 0) >> 3] * (+((($0_1 & 1 | 0) << 31 | 0 | ($3_1 >>> 1 | 0) | 0) >>> 0) + +($0_1 >>> 1 | 0 | 0) * 4294967296.0)
    } else {
     $11 = $1($3_1, $0_1)
    }
    if (!($11 >= $6_1 * .5 * $6_1)) {
     continue label1
    }
    break label1;
   }
  }
  return ($1_1 | 0) < (0 | 0) ? $5 : -$5;
 }
 
 function $4() {
  var $0_1 = 0, $1_1 = 0, $2_1 = 0.0;
  label : while (1) {
   if (($0_1 | 0) <= (252 | 0)) {
    $1_1 = $0_1 << 3 | 0;
    HEAPF64[($1_1 + 41440 | 0) >> 3] = $0(HEAPF64[($1_1 + 32768 | 0) >> 3] * -9223372036854775808.0) * 1.0842021724855044e-19;
    $0_1 = $0_1 + 1 | 0;
    continue label;
   }
   break label;
  };
  $0_1 = 0;
  label1 : while (1) {
   if (($0_1 | 0) <= (253 | 0)) {
    $1_1 = $0_1 << 3 | 0;
    $2_1 = HEAPF64[($1_1 + 37096 | 0) >> 3] * 9223372036854775808.0;
    HEAPF64[($1_1 + 43472 | 0) >> 3] = $0($2_1 * -.5 * $2_1) * 1.0842021724855044e-19;
    $0_1 = $0_1 + 1 | 0;
    continue label1;
   }
   break label1;
  };
  $0_1 = 0;
  label2 : while (1) {
   if (($0_1 | 0) < (253 | 0)) {
    $1_1 = $0_1 << 3 | 0;
    HEAPF64[($1_1 + 65536 | 0) >> 3] = HEAPF64[($1_1 + 37096 | 0) >> 3];
    $0_1 = $0_1 + 1 | 0;
    continue label2;
   }
   break label2;
  };
  $0_1 = 0;
  label3 : while (1) {
   if (($0_1 | 0) < (252 | 0)) {
    $1_1 = $0_1 << 3 | 0;
    HEAPF64[($1_1 + 67584 | 0) >> 3] = HEAPF64[($1_1 + 32768 | 0) >> 3];
    $0_1 = $0_1 + 1 | 0;
    continue label3;
   }
   break label3;
  };
 }
 
 function $6($0_1, $1_1, $2_1, $3_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  var $4_1 = 0.0;
  global$0 = 10240;
  global$1 = ($3_1 << 3 | 0) + 10240 | 0;
  if ($0_1) {
   $0_1 = $1_1 & 255 | 0;
   if ($0_1 >>> 0 < 253 >>> 0) {
    $4_1 = HEAPF64[(($0_1 << 3 | 0) + 65536 | 0) >> 3] * (+($1_1 >>> 0) + +($2_1 | 0) * 4294967296.0)
   } else {
    $4_1 = $3($1_1, $2_1)
   }
  } else {
   $0_1 = $1_1 & 255 | 0;
   if ($0_1 >>> 0 < 252 >>> 0) {
    $4_1 = HEAPF64[(($0_1 << 3 | 0) + 67584 | 0) >> 3] * (+((($2_1 & 1 | 0) << 31 | 0 | ($1_1 >>> 1 | 0) | 0) >>> 0) + +($2_1 >>> 1 | 0 | 0) * 4294967296.0)
   } else {
    $4_1 = $1($1_1, $2_1)
   }
  }
  HEAPF64[32744 >> 3] = $4_1;
 }
 
 function legalstub$5($0_1, $1_1, $2_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  var $3_1 = 0.0;
  global$0 = HEAP32[32736 >> 2];
  global$1 = HEAP32[32740 >> 2];
  if ($0_1) {
   $0_1 = $1_1 & 255 | 0;
   if ($0_1 >>> 0 < 253 >>> 0) {
    $3_1 = HEAPF64[(($0_1 << 3 | 0) + 65536 | 0) >> 3] * (+($1_1 >>> 0) + +($2_1 | 0) * 4294967296.0)
   } else {
    $3_1 = $3($1_1, $2_1)
   }
  } else {
   $0_1 = $1_1 & 255 | 0;
   if ($0_1 >>> 0 < 252 >>> 0) {
    $3_1 = HEAPF64[(($0_1 << 3 | 0) + 67584 | 0) >> 3] * (+((($2_1 & 1 | 0) << 31 | 0 | ($1_1 >>> 1 | 0) | 0) >>> 0) + +($2_1 >>> 1 | 0 | 0) * 4294967296.0)
   } else {
    $3_1 = $1($1_1, $2_1)
   }
  }
  HEAP32[32736 >> 2] = global$0;
  return +$3_1;
 }
 
 bufferView = HEAPU8;
 initActiveSegments(imports);
 $4();
 function __wasm_memory_size() {
  return buffer.byteLength >> 16;
 }
 
 return {
  "zigguratEdge": legalstub$5, 
  "finish": $6
 };
}
return asmFunc(imports);
}
