// Generated from the embedded Wasm by `npm run build:wasm`. Do not edit.

export const fingerprint = 3280717759;

export const longs = [];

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
  base64DecodeToExistingUint8Array(bufferView, 1038, "8D9uv4gaTzubPDUz+6k99u8/XdzYnBNgcbxhgHc+muzvP9FmhxB6XpC8hX9u6BXj7z8T9mc1UtKMPHSFFdOw2e8/+o75I4DOi7ze9t0pa9DvP2HI5mFO92A8yJt1GEXH7z+Z0zNb5KOQPIPzxso+vu8/bXuDXaaalzwPiflsWLXvP/zv/ZIatY4890dyK5Ks7z/RnC9wPb4+PKLR0zLso+8/C26QiTQDarwb0/6vZpvvPw69LypSVpW8UVsS0AGT7z9V6k6M74BQvMwxbMC9iu8/FvTVuSPJkbzgLamumoLvP69VXOnj04A8UY6lyJh67z9Ik6XqFRuAvHtRfTy4cu8/PTLeVfAfj7zqjYw4+WrvP79TEz+MiYs8dctv61tj7z8m6xF2nNmWvNRcBITgW+8/YC86PvfsmjyquWgxh1TvP504hsuC54+8Hdn8IlBN7z+Nw6ZEQW+KPNaMYog7Ru8/fQTksAV6gDyW3H2RST/vP5SoqOP9jpY8OGJ1bno47z99SHTyGF6HPD+msk/OMe8/8ucfmCtHgDzdfOJlRSvvP14IcT97uJa8gWP14d8k7z8xqwlt4feCPOHeH/WdHu8/+r9vGpshPbyQ2drQfxjvP7QKDHKCN4s8CwPkpoUS7z+Py86JkhRuPFYvPqmvDO8/tquwTXVNgzwVtzEK/gbvP0x0rOIBQoY8MdhM/HAB7z9K+NNdOd2PPP8WZLII/O4/BFuOO4Cjhrzxn5JfxfbuP2hQS8ztSpK8y6k6N6fx7j+OLVEb+AeZvGbYBW2u7O4/0jaUPujRcbz3n+U02+fuPxUbzrMZGZm85agTwy3j7j9tTCqnSJ+FPCI0Ekym3u4/imkoemASk7wcgKwERdruP1uJF0iPp1i8Ki73IQrW7j8bmklnmyx8vJeoUNn10e4/EazCYO1jQzwtiWFgCM7uP+9kBjsJZpY8VwAd7UHK7j95A6Ha4cxuPNA8wbWixu4/MBIPP47/kzze09fwKsPuP7CvervOkHY8Jyo21dq/7j934FTrvR2TPA3d/ZmyvO4/jqNxADSUj7ynLJ12srnuP0mjk9zM3oe8QmbPotq27j9fOA+9xt54vIJPnVYrtO4/9lx77EYShrwPkl3KpLHuP47X/RgFNZM82ie1Nkev7j8Fm4ovt5h7PP3Hl9QSre4/CVQc4uFjkDwpVEjdB6vuP+rGGVCFxzQ8t0ZZiiap7j81wGQr5jKUPEghrRVvp+4/n3aZYUrkjLwJ3Ha54aXuP6hN7zvFM4y8hVU6sH6k7j+u6SuJeFOEvCDDzDRGo+4/WFhWeN3Ok7wlIlWCOKLuP2QZfoCqEFc8c6lM1FWh7j8oIl6/77OTvM07f2aeoO4/grk0h60Sary/2gt1EqDuP+6pbbjvZ2O8LxplPLKf7j9RiOBUPdyAvISUUfl9n+4/zz5afmQfeLx0X+zodZ/uP7B9i8BK7oa8dIGlSJqf7j+K5lUeMhmGvMlnQlbrn+4/09QJXsuckDw/Xd5PaaDuPx2lTbncMnu8hwHrcxSh7j9rwGdU/eyUPDLBMAHtoe4/VWzWq+HrZTxiTs8286LuP0LPsy/FoYi8Eho+VCek7j80NzvxtmmTvBPOTJmJpe4/Hv8ZOoRegLytxyNGGqfuP25XcthQ1JS87ZJEm9mo7j8Aig5bZ62QPJlmitnHqu4/tOrwwS+3jTzboCpC5azuP//nxZxgtmW8jES1FjKv7j9EX/NZg/Z7PDZ3FZmuse4/gz0epx8Jk7zG/5ELW7TuPykebIu4qV285cXNsDe37j9ZuZB8+SNsvA9SyMtEuu4/qvn0IkNDkrxQTt6fgr3uP0uOZtdsyoW8ugfKcPHA7j8nzpEr/K9xPJDwo4KRxO4/u3MK4TXSbTwjI+MZY8juP2MiYiIExYe8ZeVde2bM7j/VMeLjhhyLPDMtSuyb0O4/Fbu809G7kbxdJT6yA9XuP9Ix7pwxzJA8WLMwE57Z7j+zWnNuhGmEPL/9eVVr3u4/tJ2Ol83fgrx689O/a+PuP4czy5J3Gow8rdNamZ/o7j/62dFKj3uQvGa2jSkH7u4/uq7cVtnDVbz7FU+4ovPuP0D2pj0OpJC8OlnljXL57j80k6049NZovEde+/J2/+4/NYpYa+LukbxKBqEwsAXvP83dXwrX/3Q80sFLkB4M7z+smJL6+72RvAke11vCEu8/swyvMK5uczycUoXdmxnvP5T9n1wy4448etD/X6sg7z+sWQnRj+CEPEvRVy7xJ+8/ZxpOOK/NYzy15waUbS/vP2gZkmwsa2c8aZDv3CA37z/StcyDGIqAvPrDXVULP+8/b/r/P12tj7x8iQdKLUfvP0mpdTiuDZC88okNCIdP7z+nBz2mhaN0PIek+9wYWO8/DyJAIJ6RgryYg8kW42DvP6ySwdVQWo48hTLbA+Zp7z9LawGsWTqEPGC0AfMhc+8/Hz60ByHVgrxfm3szl3zvP8kNRzu5Kom8KaH1FEaG7z/TiDpgBLZ0PPY/i+cukO8/cXKdUezFgzyDTMf7UZrvP/CR048S94+82pCkoq+k7z99dCPimK6NvPFnji1Ir+8/CCCqQbzDjjwnWmHuG7rvPzLrqcOUK4Q8l7prNyvF7z/uhdExqWSKPEBFblt20O8/7eM75Lo3jrwUvpyt/dvvP53NkU07iXc82JCegcHn7z+JzGBBwQVTPPFxjyvC8+8/");
  base64DecodeToExistingUint8Array(bufferView, 3072, "n97gw/A09z8AkOZ5f8zXvx/pLGp4E/c/AAANwu5v17+gtfoIYPL2PwDgURPjE9e/fYwTH6bR9j8AeCg4W7jWv9G0xQtJsfY/AHiAkFVd1r+6DC8zR5H2PwAAGHbQAta/I0IiGJ9x9j8AkJCGyqjVv9kepZlPUvY/AFADVkNP1b/EJI+qVjP2PwBAa8M39tS/FNyda7MU9j8AUKj9p53Uv0xcxlJk9vU/AKiJOZJF1L9PLJG1Z9j1PwC4sDn07dO/3pBby7y69T8AcI9EzpbTv3ga2fJhnfU/AKC9Fx5A07+HVkYSVoD1PwCARu/i6dK/02vnzpdj9T8A4DA4G5TSv5N/p+IlR/U/AIjajMU+0r+DRQZC/yr1PwCQJynh6dG/372y2yIP9T8A+EgrbZXRv9feNEeP8/Q/APi5mmdB0b9AKN7PQ9j0PwCY75TQ7dC/yKN4wD699D8AENsYpZrQv4ol4MN/ovQ/ALhjUuZH0L80hNQkBYj0PwDwhkUi68+/Cy0ZG85t9D8AsBd1SkfPv1QYOdPZU/Q/ADAQPUSkzr9ahLREJzr0PwCw6UQNAs6/+/gVQbUg9D8A8HcpomDNv7H0PtqCB/Q/AJCVBAHAzL+P/lddj+7zPwAQiVYpIMy/6UwLoNnV8z8AEIGNF4HLvyvBEMBgvfM/ANDTzMniyr+42nUrJKXzPwCQEi5ARcq/AtCfzSKN8z8A8B1od6jJvxx6hMVbdfM/ADBIaW0Myb/iNq1Jzl3zPwDARaYgcci/QNRNmHlG8z8AMBS0j9bHvyTL/85cL/M/AHBiPLg8x79JDaF1dxjzPwBgN5uao8a/kDk+N8gB8z8AoLdUMQvGv0H4lbtO6/I/ADAkdn1zxb/RqRkCCtXyPwAwwo973MS/Kv23qPm+8j8AANJRLEbEv6sbDHocqfI/AACDvIqww78wtRRgcpPyPwAASWuZG8O/9aFXV/p98j8AQKSQVIfCv787HZuzaPI/AKB5+Lnzwb+99Y+DnVPyPwCgLCXIYMG/OwjJqrc+8j8AIPdXf87Av7ZAqSsBKvI/AKD+Sdw8wL8yQcyWeRXyPwCAS7y9V7+/m/zSHSAB8j8AQECWCDe+vwtITUn07PE/AED5PpgXvb9pZY9S9djxPwCg2E5n+bu/fH5XESPF8T8AYC8gedy6v+kmy3R8sfE/AIAo58PAub+2GiwMAZ7xPwDAcrNGpri/vXC2e7CK8T8AAKyzAY23v7a87yWKd/E/AAA4RfF0tr/aMUw1jWTxPwCAh20OXrW/3V8nkLlR8T8A4KHeXEi0v0zSMqQOP/E/AKBqTdkzs7/a+RByiyzxPwBgxfh5ILK/MbXsKDAa8T8AIGKYRg6xv680hNr7B/E/AADSamz6r7+za04P7vXwPwBAd0qN2q2/zp8qXQbk8D8AAIXk7LyrvyGlLGNE0vA/AMASQImhqb8amOJ8p8DwPwDAAjNYiKe/0TbGgy+v8D8AgNZnXnGlvzkToJjbnfA/AIBlSYpco7/f51Kvq4zwPwBAFWTjSaG/+yhOL5978D8AgOuCwHKevxmPNYy1avA/AIBSUvFVmr8s+eyl7lnwPwCAgc9iPZa/kCzRzUlJ8D8AAKqM+yiSv6mt8MbGOPA/AAD5IHsxjL+pMnkTZSjwPwAAql01GYS/SHPqJyQY8D8AAOzCAxJ4v5WxFAYECPA/AAAkeQkEYL8a+ib3H+DvPwAAkITz728/dOphwhyh7z8AAD01QdyHPy6ZgbAQY+8/AIDCxKPOkz/Nre489iXvPwAAiRTBn5s/5xORA8jp7j8AABHO2LChP6uxy3iAru4/AMAB0FuKpT+bDJ2iGnTuPwCA2ECDXKk/tZkKg5E67j8AgFfvaietP1aaYAngAe4/AMCY5Zh1sD+Yu3flAcrtPwAgDeP1U7I/A5F8C/KS7T8AADiL3S60P85c+2asXO0/AMBXh1kGtj+d3l6qLCftPwAAajV22rc/zSxrPm7y7D8AYBxOQ6u5PwJ5p6Jtvuw/AGANu8d4uz9tCDdtJovsPwAg5zITQ70/BFhdvZRY7D8AYN5xMQq/P4yfuzO1Juw/AECRKxVnwD8/5+zug/XrPwCwkoKFR8E/wZbbdf3E6z8AMMrNbibCPyhKhgweles/AFDFptcDwz8sPu/F4mXrPwAQMzzD38M/i4jJZ0g36z8AgHprNrrEP0owHSFLCes/APDRKDmTxT9+7/KF6NvqPwDwGCTNasY/oj1gMR2v6j8AkGbs+EDHP6dY0z/mguo/APAa9cAVyD+LcwnvQFfqPwCA9lQp6cg/J0urkCos6j8AQPgCNrvJP9HykxOgAeo/AAAsHO2Lyj8bPNskn9fpPwDQAVxRW8s/kLHHBSWu6T8AwLzMZynMPy/Ol/Iuhek/AGBI1TX2zD91S6TuulzpPwDARjS9wc0/OEjnncY06T8A4M+4AYzOP+ZSZy9PDek/AJAXwAlVzz+d1/+OUuboPwC4HxJsDtA/fADMn86/6D8A0JMOuHHQPw7DvtrAmeg/AHCGnmvU0D/7FyOqJ3ToPwDQSzOHNtE/CJqzrABP6D8ASCNnDZjRP1U+ZehJKug/AIDM4P/40T9gAvSVAQboPwBoY9dfWdI/KaPgYyXi5z8AqBQJMLnSP6213Hezvuc/AGBDEHIY0z/CJZdnqpvnPwAY7G0md9M/VwYX8gd55z8AMK/7T9XTPwwT1tvKVuc/AOAv4+4y1D8=");
  base64DecodeToExistingUint8Array(bufferView, 5120, "a7ZPAQAQ5j88W0KRbAJ+PJW0TQMAMOY/QV0ASOq/jTx41JQNAFDmP7el1oanf448rW9OBwBw5j9MJVRr6vxhPK4P3/7/j+Y//Q5ZTCd+fLy8xWMHALDmPwHa3EhowYq89sFcHgDQ5j8Rk0mdHD+DPD72Bev/7+Y/Uy3iGgSAfryAl4YOABDnP1J5CXFm/3s8Euln/P8v5z8kh70m4gCMPGoRgd//T+c/0gHxbpECbryQnGcPAHDnP3ScVM1x/Ge8Nch++v+P5z+DBPWewb6BPObCIP7/r+c/ZWTMKRd+cLwAyT/t/8/nPxyLewhygIC8dhom6f/v5z+u+Z1tKMCNPOijnAQAEOg/M0zlUdJ/iTyPLJMXADDoP4HzMLbp/oq8nHMzBgBQ6D+8NWVrv7+JPMaJQiAAcOg/dXsR82W/i7wEefXr/4/oP1fLPaJuAIm83wS8IgCw6D8KS+A43wB9vIobDOX/z+g/BZ//RnEAiLxDjpH8/+/oPzhwetB7gYM8x1/6HgAQ6T8DtN92kT6JPLl7RhMAMOk/dgKYS06AfzxvB+7m/0/pPy5i/9nwfo+80RI83v9v6T+6OCaWqoJwvA2KRfT/j+k/76hkkRuAh7w+Lpjd/6/pPzeTWorgQIe8ZvtJ7f/P6T8A4JvBCM4/PFGc8SAA8Ok/CluIJ6o/irwGsEURABDqP1baWJlI/3Q8+va7BwAw6j8YbSuKq76MPHkdlxAAUOo/MHl43cr+iDxILvUdAHDqP9ur2D12QY+8UjNZHACQ6j8SdsKEAr+OvEs+TyoAsOo/Xz//PAT9abzRHq7X/8/qP7RwkBLnPoK8eARR7v/v6j+j3g7gPgZqPFsNZdv/D+s/uQofOMgGWjxXyqr+/y/rPx08I3QeAXm83LqV2f9P6z+fKoZoEP95vJxlniQAcOs/Pk+G0EX/ijxAFof5/4/rP/nDwpZ3/nw8T8sE0v+v6z/EK/LuJ/9jvEVcQdL/z+s/Ieo77rf/bLzfCWP4/+/rP1wLLpcDQYG8U3a14f8P7D8ZareUZMGLPONX+vH/L+w/7cYwje/+ZLwk5L/c/0/sP3VH7LxoP4S897lU7f9v7D/s4FPwo36EPNWPmev/j+w/8ZL5jQaDczyaISUhALDsPwQOGGSO/Wi8nEaU3f/P7D9y6sccvn6OPHbE/er/7+w//oifrTm+jjwr+JoWABDtP3FauaiRfXU8HfcPDQAw7T/ax3BpkMGJPMQPeer/T+0/DP5YxTcOWLzlh9wuAHDtP0QPwU3WgH+8qoLcIQCQ7T9cXP2Uj3x0vIMCa9j/r+0/fmEhxR1/jDw5R2wpANDtP1Ox/7KeAYg89ZBE5f/v7T+JzFLG0gBuPJT2q83/D+4/0mktIECDf7zdyFLb/y/uP2QIG8rBAHs87xZC8v9P7j9Rq5SwqP9yPBFeiuj/b+4/Wb7vsXP2V7wN/54RAJDuPwHIC16NgIS8RBel3/+v7j+1IEPVBgB4PKF/EhoA0O4/klxWYPgCULzEvLoHAPDuPxHmNV1EQIW8Ao169f8P7z8Fke85MftPvMeK5R4AMO8/VRFz8qyBijyUNIL1/0/vP0PH19RBP4o8a0yp/P9v7z91eJgc9AJivEHE+eH/j+8/S+d39NF9dzx+4+DS/6/vPzGjfJoZAW+8nuR3HADQ7z+xrM5L7oFxPDHD4Pf/7+8/WodwATcFbrxuYGX0/w/wP9oKHEmtfoq8WHqG8/8v8D/gsvzDaX+XvBcN/P3/T/A/W5TLNP6/lzyCTc0DAHDwP8tW5MCDAII86Mvy+f+P8D8adTe+3/9tvGXaDAEAsPA/6ybmrn8/kbw406QBANDwP/efSHn6fYA8/f3a+v/v8D/Aa9ZwBQR3vJb9ugsAEPE/YgtthNSAjjxd9OX6/y/xP+82/WT6v5082ZrVDQBQ8T+uUBJwdwCaPJpVIQ8AcPE/7t7j4vn9jTwmVCf8/4/xP3NyO9wwAJE8WTw9EgCw8T+IAQOAeX+ZPLeeKfj/z/E/Z4yfqzL5ZbwA1Ir0/+/xP+tbp52/f5M8pIaLDAAQ8j8iW/2Ra4CfPANDhQMAMPI/M7+f68L/kzyE9rz//0/yP3IuLn7nAXY82SEp9f9v8j9hDH92u/x/PDw6kxQAkPI/K0ECPMoCcrwTY1UUALDyPwIf8jOCgJK8O1L+6//P8j/y3E84fv+IvJatuAsA8PI/xUEwUFH/hbyv4nr7/w/zP50oXohxAIG8f1+s/v8v8z8Vt7c/Xf+RvFZnpgwAUPM/vYKLIoJ/lTwh9/sRAHDzP8zVDcS6AIA8uS9Z+f+P8z9Rp7ItnT+UvELS3QQAsPM/4Th2cGt/hTxXybL1/8/zPzESvxA6Ano8GLSw6v/v8z+wUrFmbX+YPPSvMhUAEPQ/JIUZXzf4Zzwpi0cXADD0P0NR3HLmAYM8Y7SV5/9P9D9aibK4af+JPOB1BOj/b/Q/VPLCm7HAlbznwW/v/4/0P3IqOvIJQJs8BKe+5f+v9D9FfQ2/t/+UvN4nEBcA0PQ/PWrccWTAmbziPvAPAPD0PxxThQuJf5c80UvcEgAQ9T82pGZxZQRgPHonBRYAMPU/CTIjzs6/lrxMcNvs/0/1P9ehBQVyAom8qVRf7/9v9T8SZMkO5r+bPBIQ5hcAkPU/kO+vgcV+iDySPskDALD1P8AMvwoIQZ+8vBlJHQDQ9T8pRyX7KoGYvIl6uOf/7/U/BGntgLd+lLw=");
  base64DecodeToExistingUint8Array(bufferView, 7168, "boP5ogAAAADRVyf8KRVETpmVYtvA3TT1q2NR/kGQQzw6biS3YcW73uouSQbg0k1CHOsd/hyS0Qn1NYLoPqcpsSZwnOmERLsuOdaROUF+X7SLX4Sc9DlTg/+X+B87KPm9ixEv7w+YBd7PfjZtH20KWmY/Rk+3Ccsnx7ondS3qX573OQc9e/Hl67Ff+2vqklKKRjADVghdjR8gvM/wq2t7/GGR46kdNvSaX4WZZQgb5l6A2P+NQGigFFcVBgYxJ3NN");
  base64DecodeToExistingUint8Array(bufferView, 7365, "oPY/");
  base64DecodeToExistingUint8Array(bufferView, 7377, "yLnygizWv4BWNygktPo8AAAAAACA9j8=");
  base64DecodeToExistingUint8Array(bufferView, 7409, "CFi/vdHVvyD34NgIpRy9AAAAAABg9j8=");
  base64DecodeToExistingUint8Array(bufferView, 7441, "WEUXd3bVv21QttWkYiO9AAAAAABA9j8=");
  base64DecodeToExistingUint8Array(bufferView, 7473, "+C2HrRrVv9VnsJ7khOa8AAAAAAAg9j8=");
  base64DecodeToExistingUint8Array(bufferView, 7505, "eHeVX77Uv+A+KZNpGwS9AAAAAAAA9j8=");
  base64DecodeToExistingUint8Array(bufferView, 7537, "YBzCi2HUv8yETEgv2BM9AAAAAADg9T8=");
  base64DecodeToExistingUint8Array(bufferView, 7569, "qIaGMATUvzoLgu3zQtw8AAAAAADA9T8=");
  base64DecodeToExistingUint8Array(bufferView, 7601, "SGlVTKbTv2CUUYbGsSA9AAAAAACg9T8=");
  base64DecodeToExistingUint8Array(bufferView, 7633, "gJia3UfTv5KAxdRNWSU9AAAAAACA9T8=");
  base64DecodeToExistingUint8Array(bufferView, 7665, "IOG64ujSv9grt5keeyY9AAAAAABg9T8=");
  base64DecodeToExistingUint8Array(bufferView, 7697, "iN4TWonSvz+wz7YUyhU9AAAAAABg9T8=");
  base64DecodeToExistingUint8Array(bufferView, 7729, "iN4TWonSvz+wz7YUyhU9AAAAAABA9T8=");
  base64DecodeToExistingUint8Array(bufferView, 7761, "eM/7QSnSv3baUygkWha9AAAAAAAg9T8=");
  base64DecodeToExistingUint8Array(bufferView, 7793, "mGnBmMjRvwRU52i8rx+9AAAAAAAA9T8=");
  base64DecodeToExistingUint8Array(bufferView, 7825, "qKurXGfRv/CogjPGHx89AAAAAADg9D8=");
  base64DecodeToExistingUint8Array(bufferView, 7857, "SK75iwXRv2ZaBf3EqCa9AAAAAADA9D8=");
  base64DecodeToExistingUint8Array(bufferView, 7889, "kHPiJKPQvw4D9H7uawy9AAAAAACg9D8=");
  base64DecodeToExistingUint8Array(bufferView, 7921, "0LSUJUDQv38t9J64NvC8AAAAAACg9D8=");
  base64DecodeToExistingUint8Array(bufferView, 7953, "0LSUJUDQv38t9J64NvC8AAAAAACA9D8=");
  base64DecodeToExistingUint8Array(bufferView, 7985, "QF5tGLnPv4c8masqVw09AAAAAABg9D8=");
  base64DecodeToExistingUint8Array(bufferView, 8017, "YNzLrfDOvySvhpy3Jis9AAAAAABA9D8=");
  base64DecodeToExistingUint8Array(bufferView, 8049, "8CpuByfOvxD/P1RPLxe9AAAAAAAg9D8=");
  base64DecodeToExistingUint8Array(bufferView, 8081, "wE9rIVzNvxtoyruRuiE9AAAAAAAA9D8=");
  base64DecodeToExistingUint8Array(bufferView, 8113, "oJrH94/MvzSEn2hPeSc9AAAAAAAA9D8=");
  base64DecodeToExistingUint8Array(bufferView, 8145, "oJrH94/MvzSEn2hPeSc9AAAAAADg8z8=");
  base64DecodeToExistingUint8Array(bufferView, 8177, "kC10hsLLv4+3izGwThk9AAAAAADA8z8=");
  base64DecodeToExistingUint8Array(bufferView, 8209, "wIBOyfPKv2aQzT9jTro8AAAAAACg8z8=");
  base64DecodeToExistingUint8Array(bufferView, 8241, "sOIfvCPKv+rBRtxkjCW9AAAAAACg8z8=");
  base64DecodeToExistingUint8Array(bufferView, 8273, "sOIfvCPKv+rBRtxkjCW9AAAAAACA8z8=");
  base64DecodeToExistingUint8Array(bufferView, 8305, "UPScWlLJv+PUwQTZ0Sq9AAAAAABg8z8=");
  base64DecodeToExistingUint8Array(bufferView, 8337, "0CBloH/Ivwn623+/vSs9AAAAAABA8z8=");
  base64DecodeToExistingUint8Array(bufferView, 8369, "4BACiavHv1hKU3KQ2ys9AAAAAABA8z8=");
  base64DecodeToExistingUint8Array(bufferView, 8401, "4BACiavHv1hKU3KQ2ys9AAAAAAAg8z8=");
  base64DecodeToExistingUint8Array(bufferView, 8433, "0BnnD9bGv2bisqNq5BC9AAAAAAAA8z8=");
  base64DecodeToExistingUint8Array(bufferView, 8465, "kKdwMP/FvzlQEJ9Dnh69AAAAAAAA8z8=");
  base64DecodeToExistingUint8Array(bufferView, 8497, "kKdwMP/FvzlQEJ9Dnh69AAAAAADg8j8=");
  base64DecodeToExistingUint8Array(bufferView, 8529, "sKHj5SbFv49bB5CL3iC9AAAAAADA8j8=");
  base64DecodeToExistingUint8Array(bufferView, 8561, "gMtsK03Evzx4NWHBDBc9AAAAAADA8j8=");
  base64DecodeToExistingUint8Array(bufferView, 8593, "gMtsK03Evzx4NWHBDBc9AAAAAACg8j8=");
  base64DecodeToExistingUint8Array(bufferView, 8625, "kB4g/HHDvzpUJ02GePE8AAAAAACA8j8=");
  base64DecodeToExistingUint8Array(bufferView, 8657, "8B/4UpXCvwjEcRcwjSS9AAAAAABg8j8=");
  base64DecodeToExistingUint8Array(bufferView, 8689, "YC/VKrfBv5ajERikgC69AAAAAABg8j8=");
  base64DecodeToExistingUint8Array(bufferView, 8721, "YC/VKrfBv5ajERikgC69AAAAAABA8j8=");
  base64DecodeToExistingUint8Array(bufferView, 8753, "kNB8ftfAv/Rb6IiWaQo9AAAAAABA8j8=");
  base64DecodeToExistingUint8Array(bufferView, 8785, "kNB8ftfAv/Rb6IiWaQo9AAAAAAAg8j8=");
  base64DecodeToExistingUint8Array(bufferView, 8817, "4Nsxkey/v/Izo1xUdSW9AAAAAAAA8j8=");
  base64DecodeToExistingUint8Array(bufferView, 8850, "K24HJ76/PADwKiw0Kj0AAAAAAADyPw==");
  base64DecodeToExistingUint8Array(bufferView, 8882, "K24HJ76/PADwKiw0Kj0AAAAAAODxPw==");
  base64DecodeToExistingUint8Array(bufferView, 8913, "wFuPVF68vwa+X1hXDB29AAAAAADA8T8=");
  base64DecodeToExistingUint8Array(bufferView, 8945, "4Eo6bZK6v8iqW+g1OSU9AAAAAADA8T8=");
  base64DecodeToExistingUint8Array(bufferView, 8977, "4Eo6bZK6v8iqW+g1OSU9AAAAAACg8T8=");
  base64DecodeToExistingUint8Array(bufferView, 9009, "oDHWRcO4v2hWL00pfBM9AAAAAACg8T8=");
  base64DecodeToExistingUint8Array(bufferView, 9041, "oDHWRcO4v2hWL00pfBM9AAAAAACA8T8=");
  base64DecodeToExistingUint8Array(bufferView, 9073, "YOWK0vC2v9pzM8k3lya9AAAAAABg8T8=");
  base64DecodeToExistingUint8Array(bufferView, 9105, "IAY/Bxu1v1dexmFbAh89AAAAAABg8T8=");
  base64DecodeToExistingUint8Array(bufferView, 9137, "IAY/Bxu1v1dexmFbAh89AAAAAABA8T8=");
  base64DecodeToExistingUint8Array(bufferView, 9169, "4BuW10Gzv98T+czaXiw9AAAAAABA8T8=");
  base64DecodeToExistingUint8Array(bufferView, 9201, "4BuW10Gzv98T+czaXiw9AAAAAAAg8T8=");
  base64DecodeToExistingUint8Array(bufferView, 9233, "gKPuNmWxvwmjj3ZefBQ9AAAAAAAA8T8=");
  base64DecodeToExistingUint8Array(bufferView, 9265, "gBHAMAqvv5GONoOeWS09AAAAAAAA8T8=");
  base64DecodeToExistingUint8Array(bufferView, 9297, "gBHAMAqvv5GONoOeWS09AAAAAADg8D8=");
  base64DecodeToExistingUint8Array(bufferView, 9329, "gBlx3UKrv0xw1uV6ghw9AAAAAADg8D8=");
  base64DecodeToExistingUint8Array(bufferView, 9361, "gBlx3UKrv0xw1uV6ghw9AAAAAADA8D8=");
  base64DecodeToExistingUint8Array(bufferView, 9393, "wDL2WHSnv+6h8jRG/Cy9AAAAAADA8D8=");
  base64DecodeToExistingUint8Array(bufferView, 9425, "wDL2WHSnv+6h8jRG/Cy9AAAAAACg8D8=");
  base64DecodeToExistingUint8Array(bufferView, 9457, "wP65h56jv6r+JvW3AvU8AAAAAACg8D8=");
  base64DecodeToExistingUint8Array(bufferView, 9489, "wP65h56jv6r+JvW3AvU8AAAAAACA8D8=");
  base64DecodeToExistingUint8Array(bufferView, 9522, "eA6bgp+/5Al+fCaAKb0AAAAAAIDwPw==");
  base64DecodeToExistingUint8Array(bufferView, 9554, "eA6bgp+/5Al+fCaAKb0AAAAAAGDwPw==");
  base64DecodeToExistingUint8Array(bufferView, 9585, "gNUHG7mXvzmm+pNUjSi9AAAAAABA8D8=");
  base64DecodeToExistingUint8Array(bufferView, 9618, "/LCowI+/nKbT9nwe37wAAAAAAEDwPw==");
  base64DecodeToExistingUint8Array(bufferView, 9650, "/LCowI+/nKbT9nwe37wAAAAAACDwPw==");
  base64DecodeToExistingUint8Array(bufferView, 9682, "EGsq4H+/5EDaDT/iGb0AAAAAACDwPw==");
  base64DecodeToExistingUint8Array(bufferView, 9714, "EGsq4H+/5EDaDT/iGb0AAAAAAADwPw==");
  base64DecodeToExistingUint8Array(bufferView, 9766, "8D8=");
  base64DecodeToExistingUint8Array(bufferView, 9797, "wO8/");
  base64DecodeToExistingUint8Array(bufferView, 9810, "iXUVEIA/6CudmWvHEL0AAAAAAIDvPw==");
  base64DecodeToExistingUint8Array(bufferView, 9841, "gJNYViCQP9L34gZb3CO9AAAAAABA7z8=");
  base64DecodeToExistingUint8Array(bufferView, 9874, "ySglSZg/NAxaMrqgKr0AAAAAAADvPw==");
  base64DecodeToExistingUint8Array(bufferView, 9905, "QOeJXUGgP1PX8VzAEQE9AAAAAADA7j8=");
  base64DecodeToExistingUint8Array(bufferView, 9938, "LtSuZqQ/KP29dXMWLL0AAAAAAIDuPw==");
  base64DecodeToExistingUint8Array(bufferView, 9969, "wJ8UqpSoP30mWtCVeRm9AAAAAABA7j8=");
  base64DecodeToExistingUint8Array(bufferView, 10001, "wN3Nc8usPwco2EfyaBq9AAAAAAAg7j8=");
  base64DecodeToExistingUint8Array(bufferView, 10033, "wAbAMequP3s7yU8+EQ69AAAAAADg7T8=");
  base64DecodeToExistingUint8Array(bufferView, 10065, "YEbRO5exP5ueDVZdMiW9AAAAAACg7T8=");
  base64DecodeToExistingUint8Array(bufferView, 10097, "4NGn9b2zP9dO26VeyCw9AAAAAABg7T8=");
  base64DecodeToExistingUint8Array(bufferView, 10129, "oJdNWum1Px4dXTwGaSy9AAAAAABA7T8=");
  base64DecodeToExistingUint8Array(bufferView, 10161, "wOoK0wC3PzLtnamNHuw8AAAAAAAA7T8=");
  base64DecodeToExistingUint8Array(bufferView, 10193, "QFldXjO5P9pHvTpcESM9AAAAAADA7D8=");
  base64DecodeToExistingUint8Array(bufferView, 10225, "YK2NyGq7P+Vo9yuAkBO9AAAAAACg7D8=");
  base64DecodeToExistingUint8Array(bufferView, 10257, "QLwBWIi8P9OsWsbRRiY9AAAAAABg7D8=");
  base64DecodeToExistingUint8Array(bufferView, 10289, "IAqDOce+P+BF5q9owC29AAAAAABA7D8=");
  base64DecodeToExistingUint8Array(bufferView, 10321, "4Ns5kei/P/0KoU/WNCW9AAAAAAAA7D8=");
  base64DecodeToExistingUint8Array(bufferView, 10353, "4CeCjhfBP/IHLc547yE9AAAAAADg6z8=");
  base64DecodeToExistingUint8Array(bufferView, 10385, "8CN+K6rBPzSZOESOpyw9AAAAAACg6z8=");
  base64DecodeToExistingUint8Array(bufferView, 10417, "gIYMYdHCP6G0gctsnQM9AAAAAACA6z8=");
  base64DecodeToExistingUint8Array(bufferView, 10449, "kBWw/GXDP4lySyOoL8Y8AAAAAABA6z8=");
  base64DecodeToExistingUint8Array(bufferView, 10481, "sDODPZHEP3i2/VR5gyU9AAAAAAAg6z8=");
  base64DecodeToExistingUint8Array(bufferView, 10513, "sKHk5SfFP8d9aeXoMyY9AAAAAADg6j8=");
  base64DecodeToExistingUint8Array(bufferView, 10545, "EIy+TlfGP3guPCyLzxk9AAAAAADA6j8=");
  base64DecodeToExistingUint8Array(bufferView, 10577, "cHWLEvDGP+EhnOWNESW9AAAAAACg6j8=");
  base64DecodeToExistingUint8Array(bufferView, 10609, "UESFjYnHPwVDkXAQZhy9AAAAAABg6j8=");
  base64DecodeToExistingUint8Array(bufferView, 10642, "Oeuvvsg/0SzpqlQ9B70AAAAAAEDqPw==");
  base64DecodeToExistingUint8Array(bufferView, 10674, "99xaWsk/b/+gWCjyBz0AAAAAAADqPw==");
  base64DecodeToExistingUint8Array(bufferView, 10705, "4Io87ZPKP2khVlBDcii9AAAAAADg6T8=");
  base64DecodeToExistingUint8Array(bufferView, 10737, "0FtX2DHLP6rhrE6NNQy9AAAAAADA6T8=");
  base64DecodeToExistingUint8Array(bufferView, 10769, "4Ds4h9DLP7YSVFnESy29AAAAAACg6T8=");
  base64DecodeToExistingUint8Array(bufferView, 10801, "EPDG+2/MP9IrlsVy7PG8AAAAAABg6T8=");
  base64DecodeToExistingUint8Array(bufferView, 10833, "kNSwPbHNPzWwFfcq/yq9AAAAAABA6T8=");
  base64DecodeToExistingUint8Array(bufferView, 10865, "EOf/DlPOPzD0QWAnEsI8AAAAAAAg6T8=");
  base64DecodeToExistingUint8Array(bufferView, 10898, "3eSt9c4/EY67ZRUhyrwAAAAAAADpPw==");
  base64DecodeToExistingUint8Array(bufferView, 10929, "sLNsHJnPPzDfDMrsyxs9AAAAAADA6D8=");
  base64DecodeToExistingUint8Array(bufferView, 10961, "WE1gOHHQP5FO7RbbnPg8AAAAAACg6D8=");
  base64DecodeToExistingUint8Array(bufferView, 10993, "YGFnLcTQP+nqPBaLGCc9AAAAAACA6D8=");
  base64DecodeToExistingUint8Array(bufferView, 11025, "6CeCjhfRPxzwpWMOISy9AAAAAABg6D8=");
  base64DecodeToExistingUint8Array(bufferView, 11057, "+KzLXGvRP4EWpffNmis9AAAAAABA6D8=");
  base64DecodeToExistingUint8Array(bufferView, 11089, "aFpjmb/RP7e9R1Htpiw9AAAAAAAg6D8=");
  base64DecodeToExistingUint8Array(bufferView, 11121, "uA5tRRTSP+q6Rrrehwo9AAAAAADg5z8=");
  base64DecodeToExistingUint8Array(bufferView, 11153, "kNx88L7SP/QEUEr6nCo9AAAAAADA5z8=");
  base64DecodeToExistingUint8Array(bufferView, 11185, "YNPh8RTTP7g8IdN64ii9AAAAAACg5z8=");
  base64DecodeToExistingUint8Array(bufferView, 11217, "EL52Z2vTP8h38bDNbhE9AAAAAACA5z8=");
  base64DecodeToExistingUint8Array(bufferView, 11249, "MDN3UsLTP1y9BrZUOxg9AAAAAABg5z8=");
  base64DecodeToExistingUint8Array(bufferView, 11281, "6NUjtBnUP53gkOw25Ag9AAAAAABA5z8=");
  base64DecodeToExistingUint8Array(bufferView, 11313, "yHHCjXHUP3XWZwnOJy+9AAAAAAAg5z8=");
  base64DecodeToExistingUint8Array(bufferView, 11345, "MBee4MnUP6TYChuJIC69AAAAAAAA5z8=");
  base64DecodeToExistingUint8Array(bufferView, 11377, "oDgHriLVP1nHZIFwvi49AAAAAADg5j8=");
  base64DecodeToExistingUint8Array(bufferView, 11409, "0MhT93vVP+9AXe7trR89AAAAAADA5j8=");
  base64DecodeToExistingUint8Array(bufferView, 11441, "YFnfvdXVP9xlpAgqCwq9");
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
      function wasm2js_trap() { throw new Error('abort'); }

function asmFunc(imports) {
 var buffer = new ArrayBuffer(65536);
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
 var global$0 = 0.0;
 var global$1 = 0.0;
 var global$2 = 0;
 var global$3 = 0.0;
 var global$2$hi = 0;
 var highBits = 0;
 function $0($0_1, $1_1) {
  var $2 = 0, $3 = 0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8_1 = 0, $9_1 = 0, $10_1 = 0.0, $11_1 = 0, $12_1 = 0, $13_1 = 0, $14_1 = 0, $15_1 = 0, $16_1 = 0, $17 = 0, $18 = 0.0;
  $3 = ($1_1 & 2147483647 | 0) >>> 20 | 0;
  $2 = $3 - 1045 | 0;
  $8_1 = $2 & 63 | 0;
  $13_1 = ((((0 - ($3 >>> 0 < 1045 >>> 0) | 0) & 63 | 0) << 26 | 0 | ($2 >>> 6 | 0) | 0) << 3 | 0) + 7168 | 0;
  $12_1 = HEAP32[$13_1 >> 2];
  $15_1 = HEAP32[($13_1 + 4 | 0) >> 2];
  $11_1 = HEAP32[($13_1 + 8 | 0) >> 2];
  $14_1 = HEAP32[($13_1 + 12 | 0) >> 2];
  $6 = HEAP32[($13_1 + 16 | 0) >> 2];
  $7 = HEAP32[($13_1 + 20 | 0) >> 2];
  if ($8_1) {
   $3 = $12_1;
   $4 = $8_1 & 31 | 0;
   if ($8_1 >>> 0 >= 32 >>> 0) {
    $2 = $3 << $4 | 0;
    $4 = 0;
   } else {
    $2 = ((1 << $4 | 0) - 1 | 0) & ($3 >>> (32 - $4 | 0) | 0) | 0 | ($15_1 << $4 | 0) | 0;
    $4 = $3 << $4 | 0;
   }
   $5 = $2;
   $3 = $11_1;
   $9_1 = 64 - $8_1 | 0;
   $12_1 = $9_1 & 31 | 0;
   if (($9_1 & 63 | 0) >>> 0 >= 32 >>> 0) {
    $2 = 0;
    $12_1 = $14_1 >>> $12_1 | 0;
   } else {
    $2 = $14_1 >>> $12_1 | 0;
    $12_1 = (((1 << $12_1 | 0) - 1 | 0) & $14_1 | 0) << (32 - $12_1 | 0) | 0 | ($3 >>> $12_1 | 0) | 0;
   }
   $12_1 = $12_1 | $4 | 0;
   $15_1 = $2 | $5 | 0;
   $4 = $8_1 & 31 | 0;
   if ($8_1 >>> 0 >= 32 >>> 0) {
    $2 = $3 << $4 | 0;
    $4 = 0;
   } else {
    $2 = ((1 << $4 | 0) - 1 | 0) & ($3 >>> (32 - $4 | 0) | 0) | 0 | ($14_1 << $4 | 0) | 0;
    $4 = $3 << $4 | 0;
   }
   $5 = $2;
   $3 = $6;
   $6 = $9_1 & 31 | 0;
   if (($9_1 & 63 | 0) >>> 0 >= 32 >>> 0) {
    $2 = 0;
    $6 = $7 >>> $6 | 0;
   } else {
    $2 = $7 >>> $6 | 0;
    $6 = (((1 << $6 | 0) - 1 | 0) & $7 | 0) << (32 - $6 | 0) | 0 | ($3 >>> $6 | 0) | 0;
   }
   $11_1 = $6 | $4 | 0;
   $14_1 = $2 | $5 | 0;
   $2 = $8_1 & 31 | 0;
   if ($8_1 >>> 0 >= 32 >>> 0) {
    $3 = $3 << $2 | 0
   } else {
    $3 = ((1 << $2 | 0) - 1 | 0) & ($3 >>> (32 - $2 | 0) | 0) | 0 | ($7 << $2 | 0) | 0
   }
   $4 = HEAP32[($13_1 + 28 | 0) >> 2];
   $2 = $9_1 & 31 | 0;
   $7 = $3 | (($9_1 & 63 | 0) >>> 0 < 32 >>> 0 ? $4 >>> $2 | 0 : 0) | 0;
  }
  $13_1 = $1_1 & 1048575 | 0 | 1048576 | 0;
  $16_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($13_1, 0, $11_1, 0);
  $4 = highBits;
  $2 = $0_1;
  $8_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($2, 0, $14_1, 0);
  $3 = highBits;
  $0_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($11_1, 0, $2, 0);
  $5 = highBits;
  $6 = $5 & $8_1 | 0;
  $11_1 = $5 | $8_1 | 0;
  $5 = $5 + $8_1 | 0;
  $9_1 = $3 + (($6 | ($11_1 & ($5 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $11_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($14_1, 0, $13_1, 0);
  $6 = $9_1 + $11_1 | 0;
  $3 = $5 & $16_1 | 0;
  $8_1 = $5 | $16_1 | 0;
  $5 = $5 + $16_1 | 0;
  $3 = $4 + (($3 | ($8_1 & ($5 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  global$2 = $6 + $3 | 0;
  global$2$hi = (highBits + (($9_1 & $11_1 | 0 | (($9_1 | $11_1 | 0) & (($9_1 + $11_1 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) + (($3 & $6 | 0 | (($3 | $6 | 0) & (($3 + $6 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $11_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($7, 0, $13_1, 0);
  $3 = global$2$hi;
  $4 = $5 + (($0_1 & ($0_1 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
  $5 = highBits;
  $7 = $0_1 & $11_1 | 0;
  $6 = $0_1 | $11_1 | 0;
  $0_1 = $0_1 + $11_1 | 0;
  $4 = ($4 + $5 | 0) + (($7 | ($6 & ($0_1 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $6 = global$2;
  $2 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($12_1, $15_1, $2, $13_1);
  $12_1 = $6 + $2 | 0;
  $7 = ($3 + highBits | 0) + (($2 & $6 | 0 | (($2 | $6 | 0) & (($2 + $6 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $2 = $0_1;
  $0_1 = ($4 | 0) == ($5 | 0) & $2 >>> 0 < $11_1 >>> 0 | 0 | $4 >>> 0 < $5 >>> 0 | 0;
  $3 = $0_1 + $12_1 | 0;
  $11_1 = $7 + (($12_1 & $0_1 | 0 | (($0_1 | $12_1 | 0) & ($3 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $0_1 = $11_1 << 2 | 0 | ($3 >>> 30 | 0) | 0;
  $13_1 = $0_1;
  $0_1 = $0_1 >> 31 | 0;
  $12_1 = $0_1;
  $5 = $0_1 ^ ($2 << 2 | 0) | 0;
  $7 = $4 << 2 | 0 | ($2 >>> 30 | 0) | 0;
  $2 = $0_1;
  $14_1 = $7 ^ $2 | 0;
  $0_1 = (($2 & 1 | 0) << 31 | 0 | ($2 >>> 1 | 0) | 0) ^ ($3 << 2 | 0 | ($4 >>> 30 | 0) | 0) | 0;
  $3 = ($2 >> 1 | 0) ^ $13_1 | 0;
  $2 = Math_clz32($3);
  $17 = ($2 | 0) == (32 | 0) ? Math_clz32($0_1) + 32 | 0 : $2;
  $4 = $17 & 31 | 0;
  if (($17 & 63 | 0) >>> 0 >= 32 >>> 0) {
   $2 = $0_1 << $4 | 0;
   $3 = 0;
  } else {
   $2 = ((1 << $4 | 0) - 1 | 0) & ($0_1 >>> (32 - $4 | 0) | 0) | 0 | ($3 << $4 | 0) | 0;
   $3 = $0_1 << $4 | 0;
  }
  $4 = $2;
  $0_1 = $5;
  $2 = 64 - $17 | 0;
  $5 = $2 & 31 | 0;
  if (($2 & 63 | 0) >>> 0 >= 32 >>> 0) {
   $2 = 0;
   $5 = $14_1 >>> $5 | 0;
  } else {
   $2 = $14_1 >>> $5 | 0;
   $5 = ($14_1 & ((1 << $5 | 0) - 1 | 0) | 0) << (32 - $5 | 0) | 0 | ($0_1 >>> $5 | 0) | 0;
  }
  $9_1 = $2 | $4 | 0;
  $16_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($9_1, 0, 560513588, 0);
  $6 = highBits;
  $5 = $3 | $5 | 0;
  $3 = $5;
  $7 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($3, 0, -921707870, 0);
  $2 = highBits;
  $3 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($3, 0, 560513588, 0);
  $4 = highBits;
  $8_1 = $4 & $7 | 0;
  $15_1 = $4 | $7 | 0;
  $7 = $4 + $7 | 0;
  $8_1 = $2 + (($8_1 | ($15_1 & ($7 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $2 = $7;
  $4 = $2 + $16_1 | 0;
  $15_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($9_1, 0, -921707870, 0);
  $7 = $15_1 + $8_1 | 0;
  $2 = $6 + (($2 & $16_1 | 0 | (($2 | $16_1 | 0) & (($2 + $16_1 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  global$2 = $7 + $2 | 0;
  global$2$hi = (highBits + (($8_1 & $15_1 | 0 | (($8_1 | $15_1 | 0) & (($8_1 + $15_1 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) + (($2 & $7 | 0 | (($2 | $7 | 0) & (($2 + $7 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $2 = 0;
  $7 = 0;
  $6 = $17 & 31 | 0;
  $10_1 = (+($5 >>> 0) + +($9_1 >>> 0) * 4294967296.0) * 3.753184150245214e-04;
  if (($17 & 63 | 0) >>> 0 >= 32 >>> 0) {
   $5 = $0_1 << $6 | 0;
   $0_1 = 0;
  } else {
   $5 = ((1 << $6 | 0) - 1 | 0) & ($0_1 >>> (32 - $6 | 0) | 0) | 0 | ($14_1 << $6 | 0) | 0;
   $0_1 = $0_1 << $6 | 0;
  }
  $10_1 = $10_1 + (+($0_1 >>> 0) + +($5 >>> 0) * 4294967296.0) * 3.834951969714103e-04;
  __inlined_func$i64_trunc_sat_f64_u : {
   if ($10_1 != $10_1) {
    break __inlined_func$i64_trunc_sat_f64_u
   }
   if ($10_1 <= 0.0) {
    break __inlined_func$i64_trunc_sat_f64_u
   }
   $2 = -1;
   $7 = -1;
   if ($10_1 >= 18446744073709551615.0) {
    break __inlined_func$i64_trunc_sat_f64_u
   }
   $2 = ~~$10_1 >>> 0;
   if (Math_abs($10_1) >= 1.0) {
    if ($10_1 > 0.0) {
     $10_1 = Math_min(Math_floor($10_1 * 2.3283064365386963e-10), 4294967295.0)
    } else {
     $10_1 = Math_ceil(($10_1 - +(~~$10_1 >>> 0 >>> 0)) * 2.3283064365386963e-10)
    }
    $7 = ~~$10_1 >>> 0;
   } else {
    $7 = 0
   }
  }
  $9_1 = $4 + (($3 & ($3 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
  $6 = ($9_1 | 0) == ($7 | 0) & $2 >>> 0 > $3 >>> 0 | 0 | $7 >>> 0 > $9_1 >>> 0 | 0;
  $4 = global$2$hi;
  $0_1 = global$2;
  $5 = ($4 & 2047 | 0) << 21 | 0 | ($0_1 >>> 11 | 0) | 0;
  global$0 = +(($6 + $5 | 0) >>> 0) + +(((($5 & $6 | 0 | (($5 | $6 | 0) & (($5 + $6 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) + ($4 >>> 11 | 0) | 0) >>> 0) * 4294967296.0;
  $3 = ($9_1 & 2047 | 0) << 21 | 0 | ($3 >>> 11 | 0) | 0;
  global$1 = (+(($3 + $2 | 0) >>> 0) + +(((($0_1 << 21 | 0 | ($9_1 >>> 11 | 0) | 0) + $7 | 0) + (($2 & $3 | 0 | (($2 | $3 | 0) & (($2 + $3 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) >>> 0) * 4294967296.0) * 5.421010862427522e-20;
  $10_1 = global$0;
  wasm2js_scratch_store_i32(0 | 0, 0 | 0);
  wasm2js_scratch_store_i32(1 | 0, 1018167296 - ($17 << 20 | 0) | 0 | (($1_1 ^ $13_1 | 0) & -2147483648 | 0) | 0 | 0);
  $18 = $10_1;
  $10_1 = +wasm2js_scratch_load_f64();
  global$0 = $18 * $10_1;
  global$1 = global$1 * $10_1;
  return ($11_1 >> 30 | 0) - $12_1 | 0;
 }
 
 function $1($0_1, $1_1, $2) {
  var $3 = 0.0, $4 = 0.0, $5 = 0.0, $6 = 0, $7 = 0;
  wasm2js_scratch_store_f64(+$0_1);
  $6 = wasm2js_scratch_load_i32(1 | 0) | 0;
  wasm2js_scratch_load_i32(0 | 0) | 0;
  $7 = ($6 & 2147483647 | 0) >>> 0 >= 1072010280 >>> 0;
  if ($7) {
   if (($6 | 0) < (0 | 0)) {
    $1_1 = -$1_1;
    $0_1 = -$0_1;
   }
   $0_1 = .7853981633974483 - $0_1 + (3.061616997868383e-17 - $1_1);
   $1_1 = 0.0;
  }
  $4 = $0_1 * $0_1;
  $3 = $4 * $4;
  $5 = $4 * $0_1;
  $4 = $1_1 + $4 * ($5 * ($3 * ($3 * ($3 * ($3 * ($3 * -1.8558637485527546e-05 + 7.817944429395571e-05) + 5.880412408202641e-04) + 3.5920791075913124e-03) + .021869488294859542) + .13333333333320124 + $4 * ($3 * ($3 * ($3 * ($3 * ($3 * 2.590730518636337e-05 + 7.140724913826082e-05) + 2.464631348184699e-04) + 1.4562094543252903e-03) + .0088632398235993) + .05396825397622605)) + $1_1) + $5 * .3333333333333341;
  $1_1 = $0_1 + $4;
  if ($7) {
   $5 = $1_1 * $1_1;
   $3 = $1_1;
   $1_1 = +($2 | 0);
   $0_1 = $0_1 - ($5 / ($3 + $1_1) - $4);
   return (1.0 - +(($6 >> 30 | 0) & 2 | 0 | 0)) * ($1_1 - ($0_1 + $0_1));
  }
  if (($2 | 0) == (1 | 0)) {
   return $1_1
  }
  $5 = -1.0 / $1_1;
  wasm2js_scratch_store_f64(+$5);
  $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
  wasm2js_scratch_load_i32(0 | 0) | 0;
  wasm2js_scratch_store_i32(0 | 0, 0 | 0);
  wasm2js_scratch_store_i32(1 | 0, $2 | 0);
  $3 = +wasm2js_scratch_load_f64();
  wasm2js_scratch_store_f64(+$1_1);
  $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
  wasm2js_scratch_load_i32(0 | 0) | 0;
  wasm2js_scratch_store_i32(0 | 0, 0 | 0);
  wasm2js_scratch_store_i32(1 | 0, $2 | 0);
  $1_1 = +wasm2js_scratch_load_f64();
  return $3 + $5 * ($3 * $1_1 + 1.0 + $3 * ($4 - ($1_1 - $0_1)));
 }
 
 function $8($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2 = 0, $3 = 0, $4 = 0.0, $5 = 0.0, $6 = 0, $7 = 0;
  wasm2js_scratch_store_f64(+$0_1);
  $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
  $7 = wasm2js_scratch_load_i32(0 | 0) | 0;
  $6 = $2 >>> 31 | 0;
  $3 = $2 & 2147483647 | 0;
  __inlined_func$2$1 : {
   if ($3 >>> 0 <= 1072243195 >>> 0) {
    $1_1 = $0_1;
    if ($3 >>> 0 < 1044381696 >>> 0) {
     break __inlined_func$2$1
    }
    $1_1 = $1($0_1, 0.0, 1);
    break __inlined_func$2$1;
   }
   $1_1 = $0_1 - $0_1;
   if ($3 >>> 0 >= 2146435072 >>> 0) {
    break __inlined_func$2$1
   }
   $3 = $2 & 2147483647 | 0;
   block : {
    if ($3 >>> 0 < 1073928572 >>> 0) {
     $2 = 1;
     if ($6) {
      $0_1 = $0_1 + 1.5707963267341256;
      $2 = -1;
      if (($3 | 0) != (1073291771 | 0)) {
       $1_1 = $0_1 + 6.077100506506192e-11;
       $0_1 = $0_1 - $1_1 + 6.077100506506192e-11;
      } else {
       $0_1 = $0_1 + 6.077100506303966e-11;
       $1_1 = $0_1 + 2.0222662487959506e-21;
       $0_1 = $0_1 - $1_1 + 2.0222662487959506e-21;
      }
     } else {
      $0_1 = $0_1 + -1.5707963267341256;
      if (($3 | 0) != (1073291771 | 0)) {
       $1_1 = $0_1 + -6.077100506506192e-11;
       $0_1 = $0_1 - $1_1 + -6.077100506506192e-11;
      } else {
       $0_1 = $0_1 + -6.077100506303966e-11;
       $1_1 = $0_1 + -2.0222662487959506e-21;
       $0_1 = $0_1 - $1_1 + -2.0222662487959506e-21;
      }
     }
     global$0 = $1_1;
     global$1 = $0_1;
     break block;
    }
    if ($3 >>> 0 < 1094263291 >>> 0) {
     $5 = __wasm_nearest_f64($0_1 * .6366197723675814);
     $1_1 = $0_1 - $5 * 1.5707963267341256;
     $4 = $5 * 6.077100506506192e-11;
     $0_1 = $1_1 - $4;
     wasm2js_scratch_store_f64(+$0_1);
     $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
     wasm2js_scratch_load_i32(0 | 0) | 0;
     $3 = $3 >>> 20 | 0;
     if (($3 - (($2 >>> 20 | 0) & 2047 | 0) | 0) >>> 0 > 16 >>> 0) {
      $4 = $1_1;
      $0_1 = $5 * 6.077100506303966e-11;
      $1_1 = $1_1 - $0_1;
      $4 = $5 * 2.0222662487959506e-21 - ($4 - $1_1 - $0_1);
      $0_1 = $1_1 - $4;
      wasm2js_scratch_store_f64(+$0_1);
      $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
      wasm2js_scratch_load_i32(0 | 0) | 0;
      if (($3 - (($2 >>> 20 | 0) & 2047 | 0) | 0) >>> 0 > 49 >>> 0) {
       $4 = $1_1;
       $0_1 = $5 * 2.0222662487111665e-21;
       $1_1 = $1_1 - $0_1;
       $4 = $5 * 8.4784276603689e-32 - ($4 - $1_1 - $0_1);
       $0_1 = $1_1 - $4;
      }
     }
     global$0 = $0_1;
     global$1 = $1_1 - $0_1 - $4;
     $2 = i32_trunc_sat_f64_s($5);
     break block;
    }
    $2 = $0($7, $2);
    $2 = $6 ? 0 - $2 | 0 : $2;
   }
   $1_1 = $1(global$0, global$1, 1 - (($2 & 1 | 0) << 1 | 0) | 0);
  }
  return +$1_1;
 }
 
 function $9($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2 = 0, $3 = 0.0, $4 = 0, $5 = 0.0, $6 = 0, $7 = 0.0, $8_1 = 0.0, $9_1 = 0;
  wasm2js_scratch_store_f64(+$0_1);
  $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
  $9_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
  $6 = $2 >>> 31 | 0;
  $4 = $2 & 2147483647 | 0;
  __inlined_func$3$2 : {
   if ($4 >>> 0 <= 1072243195 >>> 0) {
    $1_1 = $0_1;
    $1_1 = $0_1;
    if ($4 >>> 0 < 1045430272 >>> 0) {
     break __inlined_func$3$2
    }
    $0_1 = $0_1 * $0_1;
    $1_1 = $1_1 + $0_1 * $1_1 * ($0_1 * ($0_1 * ($0_1 * 2.7557313707070068e-06 + -1.984126982985795e-04) + .00833333333332249 + $0_1 * ($0_1 * $0_1) * ($0_1 * 1.58969099521155e-10 + -2.5050760253406863e-08)) + -.16666666666666632);
    break __inlined_func$3$2;
   }
   $1_1 = $0_1 - $0_1;
   if ($4 >>> 0 >= 2146435072 >>> 0) {
    break __inlined_func$3$2
   }
   $4 = $2 & 2147483647 | 0;
   block : {
    if ($4 >>> 0 < 1073928572 >>> 0) {
     $2 = 1;
     if ($6) {
      $0_1 = $0_1 + 1.5707963267341256;
      $2 = -1;
      if (($4 | 0) != (1073291771 | 0)) {
       $1_1 = $0_1 + 6.077100506506192e-11;
       $0_1 = $0_1 - $1_1 + 6.077100506506192e-11;
      } else {
       $0_1 = $0_1 + 6.077100506303966e-11;
       $1_1 = $0_1 + 2.0222662487959506e-21;
       $0_1 = $0_1 - $1_1 + 2.0222662487959506e-21;
      }
     } else {
      $0_1 = $0_1 + -1.5707963267341256;
      if (($4 | 0) != (1073291771 | 0)) {
       $1_1 = $0_1 + -6.077100506506192e-11;
       $0_1 = $0_1 - $1_1 + -6.077100506506192e-11;
      } else {
       $0_1 = $0_1 + -6.077100506303966e-11;
       $1_1 = $0_1 + -2.0222662487959506e-21;
       $0_1 = $0_1 - $1_1 + -2.0222662487959506e-21;
      }
     }
     global$0 = $1_1;
     global$1 = $0_1;
     break block;
    }
    if ($4 >>> 0 < 1094263291 >>> 0) {
     $5 = __wasm_nearest_f64($0_1 * .6366197723675814);
     $1_1 = $0_1 - $5 * 1.5707963267341256;
     $3 = $5 * 6.077100506506192e-11;
     $0_1 = $1_1 - $3;
     wasm2js_scratch_store_f64(+$0_1);
     $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
     wasm2js_scratch_load_i32(0 | 0) | 0;
     $4 = $4 >>> 20 | 0;
     if (($4 - (($2 >>> 20 | 0) & 2047 | 0) | 0) >>> 0 > 16 >>> 0) {
      $3 = $1_1;
      $0_1 = $5 * 6.077100506303966e-11;
      $1_1 = $1_1 - $0_1;
      $3 = $5 * 2.0222662487959506e-21 - ($3 - $1_1 - $0_1);
      $0_1 = $1_1 - $3;
      wasm2js_scratch_store_f64(+$0_1);
      $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
      wasm2js_scratch_load_i32(0 | 0) | 0;
      if (($4 - (($2 >>> 20 | 0) & 2047 | 0) | 0) >>> 0 > 49 >>> 0) {
       $3 = $1_1;
       $0_1 = $5 * 2.0222662487111665e-21;
       $1_1 = $1_1 - $0_1;
       $3 = $5 * 8.4784276603689e-32 - ($3 - $1_1 - $0_1);
       $0_1 = $1_1 - $3;
      }
     }
     global$0 = $0_1;
     global$1 = $1_1 - $0_1 - $3;
     $2 = i32_trunc_sat_f64_s($5);
     break block;
    }
    $2 = $0($9_1, $2);
    $2 = $6 ? 0 - $2 | 0 : $2;
   }
   $1_1 = global$0;
   $5 = global$1;
   if ($2 & 1 | 0) {
    $0_1 = $1_1 * $1_1;
    $3 = $0_1 * $0_1;
    $7 = $0_1 * .5;
    $8_1 = 1.0 - $7;
    $0_1 = $8_1 + (1.0 - $8_1 - $7 + ($0_1 * ($0_1 * ($0_1 * ($0_1 * 2.480158728947673e-05 + -.001388888888887411) + .0416666666666666) + $3 * $3 * ($0_1 * ($0_1 * -1.1359647557788195e-11 + 2.087572321298175e-09) + -2.7557314351390663e-07)) - $1_1 * $5));
   } else {
    $0_1 = $1_1 * $1_1;
    $3 = $0_1 * $1_1;
    $0_1 = $1_1 - ($0_1 * ($5 * .5 - $3 * ($0_1 * ($0_1 * 2.7557313707070068e-06 + -1.984126982985795e-04) + .00833333333332249 + $0_1 * ($0_1 * $0_1) * ($0_1 * 1.58969099521155e-10 + -2.5050760253406863e-08))) - $5 - $3 * -.16666666666666632);
   }
   $1_1 = $2 & 2 | 0 ? -$0_1 : $0_1;
  }
  return +$1_1;
 }
 
 function $10($0_1, $1_1) {
  $0_1 = +$0_1;
  $1_1 = +$1_1;
  var $2 = 0.0, $3 = 0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8_1 = 0, $9_1 = 0.0, $10_1 = 0, $11_1 = 0.0, $12_1 = 0, $13_1 = 0, $14_1 = 0.0, $15_1 = 0, $16_1 = 0.0, $17 = 0.0, $18 = 0.0, $19 = 0.0, $20 = 0.0, $21 = 0.0;
  __inlined_func$4$3 : {
   if (Math_abs($1_1) <= 2.0) {
    $2 = $0_1 * $0_1;
    if ($1_1 == 2.0) {
     break __inlined_func$4$3
    }
    $2 = $0_1 != -Infinity ? Math_abs(Math_sqrt($0_1)) : Infinity;
    if ($1_1 == .5) {
     break __inlined_func$4$3
    }
    $2 = 1.0 / $0_1;
    if ($1_1 == -1.0) {
     break __inlined_func$4$3
    }
    $2 = $0_1;
    if ($1_1 == 1.0) {
     break __inlined_func$4$3
    }
    $2 = 1.0;
    if ($1_1 == 0.0) {
     break __inlined_func$4$3
    }
   }
   wasm2js_scratch_store_f64(+$1_1);
   $10_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
   $3 = wasm2js_scratch_load_i32(0 | 0) | 0;
   $13_1 = $10_1 >>> 20 | 0;
   wasm2js_scratch_store_f64(+$0_1);
   $6 = wasm2js_scratch_load_i32(1 | 0) | 0;
   $8_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
   $12_1 = $6 >>> 20 | 0;
   $4 = $12_1;
   $5 = 0 - !$4 | 0;
   if (!$5 & ($4 - 1 | 0) >>> 0 >= 2046 >>> 0 | 0 | $5 | 0) {
    $5 = 1
   } else {
    $4 = $13_1 & 2047 | 0;
    $5 = 0 - ($4 >>> 0 < 958 >>> 0) | 0;
    $5 = !$5 & ($4 - 958 | 0) >>> 0 >= 128 >>> 0 | 0 | $5 | 0;
   }
   block : {
    if ($5) {
     $4 = $10_1 << 1 | 0 | ($3 >>> 31 | 0) | 0;
     $5 = $3 << 1 | 0;
     $15_1 = $4 - !$5 | 0;
     if (($15_1 | 0) == (-2097153 | 0) & !$5 | 0 | $15_1 >>> 0 > -2097153 >>> 0 | 0) {
      $2 = 1.0;
      if (!($4 | $5 | 0)) {
       break block
      }
      $2 = NaN;
      if (!$8_1 & ($6 | 0) == (1072693248 | 0) | 0) {
       break block
      }
      $3 = $6 << 1 | 0 | ($8_1 >>> 31 | 0) | 0;
      $7 = $8_1 << 1 | 0;
      $2 = $0_1 + $1_1;
      if (($4 | 0) == (-2097152 | 0) & ($5 | 0) != (0 | 0) | 0 | $4 >>> 0 > -2097152 >>> 0 | 0 | (($3 | 0) == (-2097152 | 0) & ($7 | 0) != (0 | 0) | 0 | $3 >>> 0 > -2097152 >>> 0 | 0) | 0) {
       break block
      }
      $2 = NaN;
      if (!$7 & ($3 | 0) == (2145386496 | 0) | 0) {
       break block
      }
      $2 = 0.0;
      if ((!($10_1 >>> 31 | 0) | 0) == ($3 >>> 0 < 2145386496 >>> 0 | 0)) {
       break block
      }
      $2 = $1_1 * $1_1;
      break block;
     }
     $4 = $8_1 << 1 | 0;
     $5 = ($6 << 1 | 0 | ($8_1 >>> 31 | 0) | 0) - !$4 | 0;
     if (($5 | 0) == (-2097153 | 0) & !$4 | 0 | $5 >>> 0 > -2097153 >>> 0 | 0) {
      $0_1 = $0_1 * $0_1;
      $1_1 = -$0_1;
      if ($6 >>> 31 | 0) {
       $4 = 0;
       $7 = ($10_1 >>> 20 | 0) & 2047 | 0;
       block1 : {
        if ($7 >>> 0 < 1023 >>> 0) {
         break block1
        }
        $4 = 2;
        if ($7 >>> 0 > 1075 >>> 0) {
         break block1
        }
        $4 = 0;
        $8_1 = 1075 - $7 | 0;
        $6 = $8_1 & 31 | 0;
        $7 = $3;
        if (($8_1 & 63 | 0) >>> 0 >= 32 >>> 0) {
         $3 = 0;
         $5 = 1 << $6 | 0;
        } else {
         $3 = 1 << $6 | 0;
         $5 = ($3 - 1 | 0) & (1 >>> (32 - $6 | 0) | 0) | 0;
        }
        if (($3 - 1 | 0) & $7 | 0 | ($10_1 & ($5 - !$3 | 0) | 0) | 0) {
         break block1
        }
        $4 = 1;
        if ($3 & $7 | 0 | ($5 & $10_1 | 0) | 0) {
         break block1
        }
        $4 = 2;
       }
       $6 = ($4 | 0) == (1 | 0);
      } else {
       $6 = 0
      }
      $0_1 = $6 ? $1_1 : $0_1;
      $2 = ($10_1 | 0) < (0 | 0) ? 1.0 / $0_1 : $0_1;
      break block;
     }
     if (($6 | 0) < (0 | 0)) {
      $4 = 0;
      $7 = ($10_1 >>> 20 | 0) & 2047 | 0;
      block2 : {
       if ($7 >>> 0 < 1023 >>> 0) {
        break block2
       }
       $4 = 2;
       if ($7 >>> 0 > 1075 >>> 0) {
        break block2
       }
       $4 = 0;
       $7 = 1075 - $7 | 0;
       $5 = $7 & 31 | 0;
       if (($7 & 63 | 0) >>> 0 >= 32 >>> 0) {
        $7 = 0;
        $5 = 1 << $5 | 0;
       } else {
        $7 = 1 << $5 | 0;
        $5 = ($7 - 1 | 0) & (1 >>> (32 - $5 | 0) | 0) | 0;
       }
       if (($7 - 1 | 0) & $3 | 0 | ($10_1 & ($5 - !$7 | 0) | 0) | 0) {
        break block2
       }
       $4 = 1;
       if ($3 & $7 | 0 | ($5 & $10_1 | 0) | 0) {
        break block2
       }
       $4 = 2;
      }
      if (!$4) {
       $0_1 = $0_1 - $0_1;
       $2 = $0_1 / $0_1;
       break block;
      }
      $12_1 = $12_1 & 2047 | 0;
      $6 = $6 & 2147483647 | 0;
      $7 = ($4 | 0) == (1 | 0) ? 262144 : 0;
     }
     $4 = $13_1 & 2047 | 0;
     $5 = 0 - ($4 >>> 0 < 958 >>> 0) | 0;
     if (!$5 & ($4 - 958 | 0) >>> 0 >= 128 >>> 0 | 0 | $5 | 0) {
      $3 = ($6 | 0) == (1072693248 | 0);
      $2 = 1.0;
      if ($3 & !$8_1 | 0) {
       break block
      }
      $2 = 1.0;
      if ($4 >>> 0 < 958 >>> 0) {
       break block
      }
      $2 = ($3 & ($8_1 | 0) != (0 | 0) | 0 | $6 >>> 0 > 1072693248 >>> 0 | 0 | 0) == ($13_1 >>> 0 < 2048 >>> 0 | 0) ? Infinity : 0.0;
      break block;
     }
     if (!$12_1) {
      wasm2js_scratch_store_f64(+($0_1 * 4503599627370496.0));
      $6 = wasm2js_scratch_load_i32(1 | 0) | 0;
      $8_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
      $6 = ($6 & 2147483647 | 0) - 54525952 | 0;
     }
    }
    wasm2js_scratch_store_i32(0 | 0, 0 | 0);
    $5 = $6;
    $6 = $6 - 1072076117 | 0;
    $5 = $5 - ($6 & -1048576 | 0) | 0;
    wasm2js_scratch_store_i32(1 | 0, $5 + (($8_1 & -2147483648 | 0 | (($8_1 | -2147483648 | 0) & (($8_1 - -2147483648 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0 | 0);
    $0_1 = +wasm2js_scratch_load_f64();
    $4 = ((($6 >>> 13 | 0) & 127 | 0) << 5 | 0) + 7360 | 0;
    $9_1 = HEAPF64[$4 >> 3];
    $2 = $0_1 * $9_1 + -1.0;
    $16_1 = +(($6 >> 20 | 0) >>> 0) + +($6 >> 31 | 0 | 0) * 4294967296.0;
    $17 = $16_1 * .6931471805598903 + HEAPF64[($4 + 16 | 0) >> 3];
    wasm2js_scratch_store_i32(0 | 0, $8_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $5 | 0);
    $18 = (+wasm2js_scratch_load_f64() - $0_1) * $9_1;
    $0_1 = $2 + $18;
    $9_1 = $17 + $0_1;
    $19 = $0_1 * -.5;
    $11_1 = $0_1 * $19;
    $20 = $2 * -.5;
    $21 = $2 * $20;
    $2 = $9_1 + $21;
    $14_1 = $2;
    $0_1 = $16_1 * 5.497923018708371e-14 + HEAPF64[($4 + 24 | 0) >> 3] + ($17 - $9_1 + $0_1) + $18 * ($19 + $20) + ($9_1 - $2 + $21) + $0_1 * $11_1 * ($0_1 * .5000000000000007 + -.6666666666666679 + $11_1 * ($0_1 * -.6666666663487739 + .7999999995323976 + $11_1 * ($0_1 * 1.0000415263675542 + -1.142909628459501)));
    $2 = $2 + $0_1;
    global$3 = $14_1 - $2 + $0_1;
    wasm2js_scratch_store_i32(0 | 0, $3 & -134217728 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $10_1 | 0);
    $9_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_f64(+$2);
    $3 = wasm2js_scratch_load_i32(1 | 0) | 0;
    wasm2js_scratch_store_i32(0 | 0, (wasm2js_scratch_load_i32(0 | 0) | 0) & -134217728 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $3 | 0);
    $11_1 = +wasm2js_scratch_load_f64();
    $0_1 = $9_1 * $11_1;
    $1_1 = ($1_1 - $9_1) * $11_1 + $1_1 * ($2 - $11_1 + global$3);
    wasm2js_scratch_store_f64(+$0_1);
    $3 = wasm2js_scratch_load_i32(1 | 0) | 0;
    wasm2js_scratch_load_i32(0 | 0) | 0;
    $6 = ($3 >>> 20 | 0) & 2047 | 0;
    $8_1 = $6 - 969 | 0;
    block3 : {
     if ($8_1 >>> 0 >= 63 >>> 0) {
      $2 = $7 ? -1.0 : 1.0;
      if ($8_1 >>> 0 >= -2147483648 >>> 0) {
       break block3
      }
      $2 = ($3 | 0) < (0 | 0) ? ($7 ? -0.0 : 0.0) : $7 ? -Infinity : Infinity;
      if ($6 >>> 0 >= 1033 >>> 0) {
       break block3
      }
      $6 = 0;
     }
     $2 = $0_1 * 184.6649652337873 + 6755399441055744.0;
     wasm2js_scratch_store_f64(+$2);
     wasm2js_scratch_load_i32(1 | 0) | 0;
     $8_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
     $4 = (($8_1 & 127 | 0) << 4 | 0) + 1024 | 0;
     $3 = HEAP32[($4 + 8 | 0) >> 2];
     $7 = (HEAP32[($4 + 12 | 0) >> 2] + (($7 + $8_1 | 0) << 13 | 0) | 0) + (($3 & ($3 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
     $9_1 = $0_1;
     $0_1 = $2 + -6755399441055744.0;
     $0_1 = $9_1 + $0_1 * -.005415212348111709 + $0_1 * -1.2864023111638346e-14 + $1_1;
     $1_1 = $0_1 * $0_1;
     $0_1 = HEAPF64[$4 >> 3] + $0_1 + $1_1 * ($0_1 * .16666666666665886 + .49999999999996786) + $1_1 * $1_1 * ($0_1 * .008333335853059549 + .0416666808410674);
     if (!$6) {
      block4 : {
       if (!($8_1 & -2147483648 | 0)) {
        wasm2js_scratch_store_i32(0 | 0, $3 | 0);
        wasm2js_scratch_store_i32(1 | 0, $7 - 1058013184 | 0 | 0);
        $1_1 = +wasm2js_scratch_load_f64();
        $2 = ($1_1 + $1_1 * $0_1) * 5486124068793688683255936.0e279;
        break block4;
       }
       wasm2js_scratch_store_i32(0 | 0, $3 | 0);
       $3 = ($7 + 1071644672 | 0) + (($3 & ($3 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
       wasm2js_scratch_store_i32(1 | 0, $3 | 0);
       $1_1 = +wasm2js_scratch_load_f64();
       $2 = $1_1 * $0_1;
       $0_1 = $1_1 + $2;
       if (Math_abs($0_1) < 1.0) {
        wasm2js_scratch_store_i32(0 | 0, 0 | 0);
        wasm2js_scratch_store_i32(1 | 0, $3 & -2147483648 | 0 | 0);
        $9_1 = +wasm2js_scratch_load_f64();
        wasm2js_scratch_store_f64(+(1.0));
        $3 = wasm2js_scratch_load_i32(1 | 0) | 0;
        $7 = wasm2js_scratch_load_i32(0 | 0) | 0;
        wasm2js_scratch_store_f64(+$0_1);
        $6 = wasm2js_scratch_load_i32(1 | 0) | 0;
        wasm2js_scratch_load_i32(0 | 0) | 0;
        wasm2js_scratch_store_i32(0 | 0, $7 | 0);
        wasm2js_scratch_store_i32(1 | 0, $3 & 2147483647 | 0 | ($6 & -2147483648 | 0) | 0 | 0);
        $14_1 = $9_1;
        $9_1 = +wasm2js_scratch_load_f64();
        $11_1 = $9_1 + $0_1;
        $0_1 = $11_1 + ($9_1 - $11_1 + $0_1 + ($1_1 - $0_1 + $2)) - $9_1;
        $0_1 = $0_1 == 0.0 ? $14_1 : $0_1;
       }
       $2 = $0_1 * 2.2250738585072014e-308;
      }
      break block3;
     }
     wasm2js_scratch_store_i32(0 | 0, $3 | 0);
     wasm2js_scratch_store_i32(1 | 0, $7 | 0);
     $1_1 = +wasm2js_scratch_load_f64();
     $2 = $1_1 + $1_1 * $0_1;
    }
   }
  }
  return +$2;
 }
 
 function $11($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2 = 0.0, $3 = 0, $4 = 0, $5 = 0.0, $6 = 0.0, $7 = 0, $8_1 = 0, $9_1 = 0.0;
  $4 = 1;
  wasm2js_scratch_store_f64(+$0_1);
  $3 = wasm2js_scratch_load_i32(1 | 0) | 0;
  wasm2js_scratch_load_i32(0 | 0) | 0;
  block : {
   if ($3 >>> 31 | 0 | $3 >>> 0 < 1071284858 >>> 0 | 0) {
    if ($3 >>> 0 >= -1074790400 >>> 0) {
     $1_1 = $0_1 / 0.0;
     if ($0_1 == -1.0) {
      break block
     }
     $1_1 = ($0_1 - $0_1) / 0.0;
     break block;
    }
    $1_1 = $0_1;
    if (($3 << 1 | 0) >>> 0 < 2034237440 >>> 0) {
     break block
    }
    if ($3 >>> 0 <= -1076707644 >>> 0) {
     $4 = 0;
     $1_1 = $0_1;
    } else {
     $1_1 = 0.0
    }
    $5 = $1_1;
   } else {
    $1_1 = $0_1;
    if ($3 >>> 0 >= 2146435072 >>> 0) {
     break block
    }
   }
   if ($4) {
    wasm2js_scratch_store_f64(+($0_1 + 1.0));
    $7 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $8_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
    $3 = $7 + 614242 | 0;
    $4 = ($3 >>> 20 | 0) - 1023 | 0;
    if (($4 | 0) < (54 | 0)) {
     wasm2js_scratch_store_i32(0 | 0, $8_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $7 | 0);
     $2 = +wasm2js_scratch_load_f64();
     $9_1 = (($4 | 0) >= (2 | 0) ? 1.0 - ($2 - $0_1) : $0_1 - ($2 + -1.0)) / $2;
    } else {
     $9_1 = 0.0
    }
    wasm2js_scratch_store_i32(0 | 0, $8_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, ($3 & 1048575 | 0) + 1072079006 | 0 | 0);
    $5 = +wasm2js_scratch_load_f64() + -1.0;
   }
   $2 = $5 / ($5 + 2.0);
   $0_1 = $2 * $2;
   $6 = $0_1 * $0_1;
   $1_1 = $2;
   $2 = $5 * .5 * $5;
   $1_1 = $1_1 * ($2 + ($0_1 * ($6 * ($6 * ($6 * .14798198605116586 + .1818357216161805) + .2857142874366239) + .6666666666666735) + $6 * ($6 * ($6 * .15313837699209373 + .22222198432149784) + .3999999999940942)));
   $0_1 = +($4 | 0);
   $1_1 = $1_1 + ($0_1 * 1.9082149292705877e-10 + $9_1) - $2 + $5 + $0_1 * .6931471803691238;
  }
  return +$1_1;
 }
 
 function $12($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2 = 0, $3 = 0.0, $4 = 0, $5 = 0.0, $6 = 0, $7 = 0, $8_1 = 0, $9_1 = 0.0;
  wasm2js_scratch_store_f64(+$0_1);
  $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
  $6 = wasm2js_scratch_load_i32(0 | 0) | 0;
  block : {
   if (($2 - 1072562176 | 0) >>> 0 < 198912 >>> 0) {
    $0_1 = $0_1 + -1.0;
    $1_1 = $0_1 * $0_1;
    $3 = $1_1 * $0_1;
    $9_1 = $3 * ($0_1 * -.24999999999998432 + .3333333333333352 + $1_1 * .19999999999320328 + $3 * ($0_1 * .14285715076560868 + -.16666666669929706 + $1_1 * -.12499997863982555 + $3 * ($0_1 * -.10000486757818193 + .11110712032936046 + $1_1 * .09181994006195467 + $3 * -.08328363062289341)));
    $1_1 = $0_1 * 134217728.0;
    $1_1 = $0_1 + $1_1 - $1_1;
    $3 = $1_1 * $1_1 * -.5;
    $5 = $0_1 + $3;
    $1_1 = $9_1 + ($0_1 - $5 + $3 + ($0_1 - $1_1) * -.5 * ($1_1 + $0_1)) + $5;
    break block;
   }
   $4 = $2 >>> 16 | 0;
   if (($4 - 16 | 0) >>> 0 >= 32736 >>> 0) {
    $1_1 = -1.0 / ($0_1 * $0_1);
    if (!($2 << 1 | 0 | ($6 >>> 31 | 0) | 0 | ($6 << 1 | 0) | 0)) {
     break block
    }
    $1_1 = $0_1;
    $1_1 = $0_1;
    if (!$6 & ($2 | 0) == (2146435072 | 0) | 0) {
     break block
    }
    if ($4 & 32768 | 0 ? 1 : ($4 & 32752 | 0 | 0) == (32752 | 0)) {
     $0_1 = $0_1 - $0_1;
     $1_1 = $0_1 / $0_1;
     break block;
    }
    wasm2js_scratch_store_f64(+($1_1 * 4503599627370496.0));
    $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $6 = wasm2js_scratch_load_i32(0 | 0) | 0;
    $2 = $2 - 54525952 | 0;
   }
   $4 = $2 - 1072037888 | 0;
   $7 = (($4 >>> 13 | 0) & 127 | 0) << 4 | 0;
   $8_1 = $7 + 3072 | 0;
   $1_1 = +(($4 >> 20 | 0) >>> 0) + +($4 >> 31 | 0 | 0) * 4294967296.0;
   $0_1 = $1_1 * .6931471805598903 + HEAPF64[($8_1 + 8 | 0) >> 3];
   wasm2js_scratch_store_i32(0 | 0, $6 | 0);
   wasm2js_scratch_store_i32(1 | 0, $2 - ($4 & -1048576 | 0) | 0 | 0);
   $5 = $0_1;
   $2 = $7 + 5120 | 0;
   $0_1 = (+wasm2js_scratch_load_f64() - HEAPF64[$2 >> 3] - HEAPF64[($2 + 8 | 0) >> 3]) * HEAPF64[$8_1 >> 3];
   $3 = $5 + $0_1;
   $5 = $5 - $3 + $0_1 + $1_1 * 5.497923018708371e-14;
   $1_1 = $0_1 * $0_1;
   $1_1 = $5 + $1_1 * -.5000000000000001 + $0_1 * $1_1 * ($0_1 * -.2499999999622955 + .33333333331825593 + $1_1 * ($0_1 * -.16667054827627667 + .20000304511814496)) + $3;
  }
  return +$1_1;
 }
 
 function $13($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2 = 0.0, $3 = 0.0, $4 = 0, $5 = 0.0, $6 = 0, $7 = 0, $8_1 = 0, $9_1 = 0.0, $10_1 = 0, wasm2js_i32$0 = 0, wasm2js_i32$1 = 0, wasm2js_i32$2 = 0;
  wasm2js_scratch_store_f64(+$0_1);
  $6 = wasm2js_scratch_load_i32(1 | 0) | 0;
  wasm2js_scratch_load_i32(0 | 0) | 0;
  $8_1 = $6 >>> 31 | 0;
  $7 = $6 & 2147483647 | 0;
  __inlined_func$6$5 : {
   if ($7 >>> 0 >= 1078159482 >>> 0) {
    $1_1 = $0_1;
    if ($0_1 != $0_1) {
     break __inlined_func$6$5
    }
    $1_1 = -1.0;
    if ($8_1) {
     break __inlined_func$6$5
    }
    $1_1 = $0_1 * 8988465674311579538646525.0e283;
    if ($0_1 > 709.782712893384) {
     break __inlined_func$6$5
    }
   }
   if ($7 >>> 0 > 1071001154 >>> 0) {
    wasm2js_scratch_store_f64(+(.5));
    $10_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $4 = wasm2js_scratch_load_i32(0 | 0) | 0;
    wasm2js_scratch_store_f64(+$0_1);
    $6 = wasm2js_scratch_load_i32(1 | 0) | 0;
    wasm2js_scratch_load_i32(0 | 0) | 0;
    wasm2js_scratch_store_i32(0 | 0, $4 | 0);
    wasm2js_scratch_store_i32(1 | 0, $10_1 & 2147483647 | 0 | ($6 & -2147483648 | 0) | 0 | 0);
    $4 = (wasm2js_i32$0 = 1 - ($8_1 << 1 | 0) | 0, wasm2js_i32$1 = i32_trunc_sat_f64_s($0_1 * 1.4426950408889634 + +wasm2js_scratch_load_f64()), wasm2js_i32$2 = $7 >>> 0 < 1072734898 >>> 0, wasm2js_i32$2 ? wasm2js_i32$0 : wasm2js_i32$1);
    $3 = +($4 | 0);
    $0_1 = $0_1 - $3 * .6931471803691238;
    $1_1 = $0_1;
    $3 = $3 * 1.9082149292705877e-10;
    $0_1 = $0_1 - $3;
    $9_1 = $1_1 - $0_1 - $3;
   } else {
    $1_1 = $0_1;
    if ($7 >>> 0 < 1016070144 >>> 0) {
     break __inlined_func$6$5
    }
   }
   $2 = $0_1 * .5;
   $5 = $0_1 * $2;
   $3 = $5 * $5;
   $3 = $5 * -.03333333333333313 + 1.0 + $3 * ($5 * -7.93650757867488e-05 + 1.5873015872548146e-03 + $3 * ($5 * -2.0109921818362437e-07 + 4.008217827329362e-06));
   $2 = 3.0 - $3 * $2;
   $2 = $5 * (($3 - $2) / (6.0 - $0_1 * $2));
   $1_1 = $0_1 - ($0_1 * $2 - $5);
   if (!$4) {
    break __inlined_func$6$5
   }
   $2 = $0_1 * ($2 - $9_1) - $9_1 - $5;
   $1_1 = ($0_1 - $2) * .5 + -.5;
   if (($4 | 0) == (-1 | 0)) {
    break __inlined_func$6$5
   }
   if (($4 | 0) == (1 | 0)) {
    $1_1 = ($2 - ($0_1 + .5)) * -2.0;
    if ($0_1 < -.25) {
     break __inlined_func$6$5
    }
    $0_1 = $0_1 - $2;
    $1_1 = $0_1 + $0_1 + 1.0;
    break __inlined_func$6$5;
   }
   wasm2js_scratch_store_i32(0 | 0, 0 | 0);
   wasm2js_scratch_store_i32(1 | 0, ($4 + 1023 | 0) << 20 | 0 | 0);
   $3 = +wasm2js_scratch_load_f64();
   if (($4 | 0) < (0 | 0) | ($4 | 0) > (56 | 0) | 0) {
    $0_1 = $0_1 - $2 + 1.0;
    $1_1 = (($4 | 0) == (1024 | 0) ? ($0_1 + $0_1) * 8988465674311579538646525.0e283 : $0_1 * $3) + -1.0;
    break __inlined_func$6$5;
   }
   wasm2js_scratch_store_i32(0 | 0, 0 | 0);
   wasm2js_scratch_store_i32(1 | 0, (1023 - $4 | 0) << 20 | 0 | 0);
   $1_1 = $0_1;
   $0_1 = +wasm2js_scratch_load_f64();
   $1_1 = ($1_1 + (($4 | 0) < (20 | 0) ? 1.0 - $0_1 - $2 : 1.0 - ($2 + $0_1))) * $3;
  }
  return +$1_1;
 }
 
 function $14($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2 = 0, $3 = 0.0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8_1 = 0.0, $9_1 = 0.0, $10_1 = 0.0;
  wasm2js_scratch_store_f64(+$0_1);
  $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
  $4 = wasm2js_scratch_load_i32(0 | 0) | 0;
  $5 = ($2 >>> 20 | 0) & 2047 | 0;
  $6 = $5 - 969 | 0;
  block : {
   if ($6 >>> 0 >= 63 >>> 0) {
    $1_1 = 1.0;
    if ($6 >>> 0 >= -2147483648 >>> 0) {
     break block
    }
    if ($5 >>> 0 >= 1033 >>> 0) {
     $1_1 = 0.0;
     if (!$4 & ($2 | 0) == (-1048576 | 0) | 0) {
      break block
     }
     $1_1 = $0_1 + 1.0;
     if ($5 >>> 0 >= 2047 >>> 0) {
      break block
     }
     $1_1 = ($2 | 0) < (0 | 0) ? 0.0 : Infinity;
     break block;
    }
    $5 = 0;
   }
   $3 = $0_1 * 184.6649652337873 + 6755399441055744.0;
   wasm2js_scratch_store_f64(+$3);
   wasm2js_scratch_load_i32(1 | 0) | 0;
   $6 = wasm2js_scratch_load_i32(0 | 0) | 0;
   $7 = (($6 & 127 | 0) << 4 | 0) + 1024 | 0;
   $4 = $7;
   $2 = HEAP32[($4 + 8 | 0) >> 2];
   $4 = (HEAP32[($4 + 12 | 0) >> 2] + ($6 << 13 | 0) | 0) + (($2 & ($2 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
   $1_1 = $0_1;
   $0_1 = $3 + -6755399441055744.0;
   $0_1 = $1_1 + $0_1 * -.005415212348111709 + $0_1 * -1.2864023111638346e-14;
   $3 = $0_1 * $0_1;
   $0_1 = HEAPF64[$7 >> 3] + $0_1 + $3 * ($0_1 * .16666666666665886 + .49999999999996786) + $3 * $3 * ($0_1 * .008333335853059549 + .0416666808410674);
   if (!$5) {
    block1 : {
     if (!($6 & -2147483648 | 0)) {
      wasm2js_scratch_store_i32(0 | 0, $2 | 0);
      wasm2js_scratch_store_i32(1 | 0, $4 - 1058013184 | 0 | 0);
      $3 = +wasm2js_scratch_load_f64();
      $1_1 = ($3 + $3 * $0_1) * 5486124068793688683255936.0e279;
      break block1;
     }
     wasm2js_scratch_store_i32(0 | 0, $2 | 0);
     $2 = ($4 + 1071644672 | 0) + (($2 & ($2 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
     wasm2js_scratch_store_i32(1 | 0, $2 | 0);
     $3 = +wasm2js_scratch_load_f64();
     $8_1 = $3 * $0_1;
     $0_1 = $3 + $8_1;
     if (Math_abs($0_1) < 1.0) {
      wasm2js_scratch_store_i32(0 | 0, 0 | 0);
      wasm2js_scratch_store_i32(1 | 0, $2 & -2147483648 | 0 | 0);
      $1_1 = +wasm2js_scratch_load_f64();
      wasm2js_scratch_store_f64(+(1.0));
      $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
      $5 = wasm2js_scratch_load_i32(0 | 0) | 0;
      wasm2js_scratch_store_f64(+$0_1);
      $4 = wasm2js_scratch_load_i32(1 | 0) | 0;
      wasm2js_scratch_load_i32(0 | 0) | 0;
      wasm2js_scratch_store_i32(0 | 0, $5 | 0);
      wasm2js_scratch_store_i32(1 | 0, $2 & 2147483647 | 0 | ($4 & -2147483648 | 0) | 0 | 0);
      $10_1 = $1_1;
      $1_1 = +wasm2js_scratch_load_f64();
      $9_1 = $1_1 + $0_1;
      $0_1 = $9_1 + ($1_1 - $9_1 + $0_1 + ($3 - $0_1 + $8_1)) - $1_1;
      $0_1 = $0_1 == 0.0 ? $10_1 : $0_1;
     }
     $1_1 = $0_1 * 2.2250738585072014e-308;
    }
    break block;
   }
   wasm2js_scratch_store_i32(0 | 0, $2 | 0);
   wasm2js_scratch_store_i32(1 | 0, $4 | 0);
   $3 = +wasm2js_scratch_load_f64();
   $1_1 = $3 + $3 * $0_1;
  }
  return +$1_1;
 }
 
 function $15($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2 = 0.0, $3 = 0, $4 = 0.0, $5 = 0, $6 = 0.0, $7 = 0, $8_1 = 0.0, $9_1 = 0;
  wasm2js_scratch_store_f64(+$0_1);
  $3 = wasm2js_scratch_load_i32(1 | 0) | 0;
  $9_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
  $7 = $3 >>> 31 | 0;
  $5 = $3 & 2147483647 | 0;
  __inlined_func$7$6 : {
   if ($5 >>> 0 <= 1072243195 >>> 0) {
    $1_1 = 1.0;
    if ($5 >>> 0 < 1044816030 >>> 0) {
     break __inlined_func$7$6
    }
    $1_1 = $0_1 * $0_1;
    $4 = $1_1 * $1_1;
    $2 = $1_1 * .5;
    $6 = 1.0 - $2;
    $1_1 = $6 + (1.0 - $6 - $2 + ($1_1 * ($1_1 * ($1_1 * ($1_1 * 2.480158728947673e-05 + -.001388888888887411) + .0416666666666666) + $4 * $4 * ($1_1 * ($1_1 * -1.1359647557788195e-11 + 2.087572321298175e-09) + -2.7557314351390663e-07)) - $0_1 * 0.0));
    break __inlined_func$7$6;
   }
   $1_1 = $0_1 - $0_1;
   if ($5 >>> 0 >= 2146435072 >>> 0) {
    break __inlined_func$7$6
   }
   $5 = $3 & 2147483647 | 0;
   block : {
    if ($5 >>> 0 < 1073928572 >>> 0) {
     $3 = 1;
     if ($7) {
      $0_1 = $0_1 + 1.5707963267341256;
      $3 = -1;
      if (($5 | 0) != (1073291771 | 0)) {
       $1_1 = $0_1 + 6.077100506506192e-11;
       $0_1 = $0_1 - $1_1 + 6.077100506506192e-11;
      } else {
       $0_1 = $0_1 + 6.077100506303966e-11;
       $1_1 = $0_1 + 2.0222662487959506e-21;
       $0_1 = $0_1 - $1_1 + 2.0222662487959506e-21;
      }
     } else {
      $0_1 = $0_1 + -1.5707963267341256;
      if (($5 | 0) != (1073291771 | 0)) {
       $1_1 = $0_1 + -6.077100506506192e-11;
       $0_1 = $0_1 - $1_1 + -6.077100506506192e-11;
      } else {
       $0_1 = $0_1 + -6.077100506303966e-11;
       $1_1 = $0_1 + -2.0222662487959506e-21;
       $0_1 = $0_1 - $1_1 + -2.0222662487959506e-21;
      }
     }
     global$0 = $1_1;
     global$1 = $0_1;
     break block;
    }
    if ($5 >>> 0 < 1094263291 >>> 0) {
     $4 = __wasm_nearest_f64($0_1 * .6366197723675814);
     $1_1 = $0_1 - $4 * 1.5707963267341256;
     $2 = $4 * 6.077100506506192e-11;
     $0_1 = $1_1 - $2;
     wasm2js_scratch_store_f64(+$0_1);
     $3 = wasm2js_scratch_load_i32(1 | 0) | 0;
     wasm2js_scratch_load_i32(0 | 0) | 0;
     $5 = $5 >>> 20 | 0;
     if (($5 - (($3 >>> 20 | 0) & 2047 | 0) | 0) >>> 0 > 16 >>> 0) {
      $2 = $1_1;
      $0_1 = $4 * 6.077100506303966e-11;
      $1_1 = $1_1 - $0_1;
      $2 = $4 * 2.0222662487959506e-21 - ($2 - $1_1 - $0_1);
      $0_1 = $1_1 - $2;
      wasm2js_scratch_store_f64(+$0_1);
      $3 = wasm2js_scratch_load_i32(1 | 0) | 0;
      wasm2js_scratch_load_i32(0 | 0) | 0;
      if (($5 - (($3 >>> 20 | 0) & 2047 | 0) | 0) >>> 0 > 49 >>> 0) {
       $2 = $1_1;
       $0_1 = $4 * 2.0222662487111665e-21;
       $1_1 = $1_1 - $0_1;
       $2 = $4 * 8.4784276603689e-32 - ($2 - $1_1 - $0_1);
       $0_1 = $1_1 - $2;
      }
     }
     global$0 = $0_1;
     global$1 = $1_1 - $0_1 - $2;
     $3 = i32_trunc_sat_f64_s($4);
     break block;
    }
    $3 = $0($9_1, $3);
    $3 = $7 ? 0 - $3 | 0 : $3;
   }
   $1_1 = global$0;
   $4 = global$1;
   if ($3 & 1 | 0) {
    $0_1 = $1_1 * $1_1;
    $2 = $0_1 * $1_1;
    $0_1 = $1_1 - ($0_1 * ($4 * .5 - $2 * ($0_1 * ($0_1 * 2.7557313707070068e-06 + -1.984126982985795e-04) + .00833333333332249 + $0_1 * ($0_1 * $0_1) * ($0_1 * 1.58969099521155e-10 + -2.5050760253406863e-08))) - $4 - $2 * -.16666666666666632);
   } else {
    $0_1 = $1_1 * $1_1;
    $2 = $0_1 * $0_1;
    $6 = $0_1 * .5;
    $8_1 = 1.0 - $6;
    $0_1 = $8_1 + (1.0 - $8_1 - $6 + ($0_1 * ($0_1 * ($0_1 * ($0_1 * 2.480158728947673e-05 + -.001388888888887411) + .0416666666666666) + $2 * $2 * ($0_1 * ($0_1 * -1.1359647557788195e-11 + 2.087572321298175e-09) + -2.7557314351390663e-07)) - $1_1 * $4));
   }
   $1_1 = ($3 + 1 | 0) & 2 | 0 ? -$0_1 : $0_1;
  }
  return +$1_1;
 }
 
 function $16($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2 = 0, $3 = 0, $4 = 0, $5 = 0.0, $6 = 0.0;
  $6 = $0_1;
  wasm2js_scratch_store_f64(+$0_1);
  $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
  wasm2js_scratch_load_i32(0 | 0) | 0;
  $2 = $2 & 2147483647 | 0;
  block : {
   if ($2 >>> 0 >= 1141899264 >>> 0) {
    if ($0_1 != $0_1) {
     break block
    }
    wasm2js_scratch_store_f64(+(1.5707963267948966));
    $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $3 = wasm2js_scratch_load_i32(0 | 0) | 0;
    wasm2js_scratch_store_f64(+$0_1);
    $4 = wasm2js_scratch_load_i32(1 | 0) | 0;
    wasm2js_scratch_load_i32(0 | 0) | 0;
    wasm2js_scratch_store_i32(0 | 0, $3 | 0);
    wasm2js_scratch_store_i32(1 | 0, $2 & 2147483647 | 0 | ($4 & -2147483648 | 0) | 0 | 0);
    $0_1 = +wasm2js_scratch_load_f64();
    break block;
   }
   if ($2 >>> 0 < 1071382528 >>> 0) {
    if ($2 >>> 0 < 1044381696 >>> 0) {
     break block
    }
    $3 = -1;
   } else {
    $0_1 = Math_abs($0_1);
    if ($2 >>> 0 < 1072889856 >>> 0) {
     if ($2 >>> 0 < 1072037888 >>> 0) {
      $0_1 = ($0_1 + $0_1 + -1.0) / ($0_1 + 2.0)
     } else {
      $3 = 1;
      $0_1 = ($0_1 + -1.0) / ($0_1 + 1.0);
     }
    } else {
     if ($2 >>> 0 < 1073971200 >>> 0) {
      $3 = 2;
      $0_1 = ($0_1 + -1.5) / ($0_1 * 1.5 + 1.0);
     } else {
      $3 = 3;
      $0_1 = -1.0 / $0_1;
     }
    }
   }
   $5 = $0_1 * $0_1;
   $1_1 = $5 * $5;
   $1_1 = $0_1 * ($5 * ($1_1 * ($1_1 * ($1_1 * ($1_1 * ($1_1 * .016285820115365782 + .049768779946159324) + .06661073137387531) + .09090887133436507) + .14285714272503466) + .3333333333333293) + $1_1 * ($1_1 * ($1_1 * ($1_1 * ($1_1 * -.036531572744216916 + -.058335701337905735) + -.0769187620504483) + -.11111110405462356) + -.19999999999876483));
   if (($3 | 0) < (0 | 0)) {
    $0_1 = $0_1 - $1_1;
    break block;
   }
   block6 : {
    block4 : {
     switch ($3 | 0) {
     default:
      wasm2js_trap();
     case 0:
      $0_1 = .4636476090008061 - ($1_1 + -2.2698777452961687e-17 - $0_1);
      break block6;
     case 1:
      $0_1 = .7853981633974483 - ($1_1 + -3.061616997868383e-17 - $0_1);
      break block6;
     case 2:
      $0_1 = .982793723247329 - ($1_1 + -1.3903311031230998e-17 - $0_1);
      break block6;
     case 3:
      break block4;
     };
    }
    $0_1 = 1.5707963267948966 - ($1_1 + -6.123233995736766e-17 - $0_1);
   }
   wasm2js_scratch_store_f64(+$0_1);
   $2 = wasm2js_scratch_load_i32(1 | 0) | 0;
   $3 = wasm2js_scratch_load_i32(0 | 0) | 0;
   wasm2js_scratch_store_f64(+$6);
   $4 = wasm2js_scratch_load_i32(1 | 0) | 0;
   wasm2js_scratch_load_i32(0 | 0) | 0;
   wasm2js_scratch_store_i32(0 | 0, $3 | 0);
   wasm2js_scratch_store_i32(1 | 0, $2 & 2147483647 | 0 | ($4 & -2147483648 | 0) | 0 | 0);
   $0_1 = +wasm2js_scratch_load_f64();
  }
  return +$0_1;
 }
 
 function i32_trunc_sat_f64_s($0_1) {
  if ($0_1 != $0_1) {
   return 0
  }
  if ($0_1 <= -2147483648.0) {
   return -2147483648
  }
  if ($0_1 >= 2147483648.0) {
   return 2147483647
  }
  return ~~$0_1;
 }
 
 function _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($0_1, $1_1, $2, $3) {
  var $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8_1 = 0;
  $4 = $2 & 65535 | 0;
  $5 = $0_1 & 65535 | 0;
  $6 = Math_imul($4, $5);
  $7 = $0_1 >>> 16 | 0;
  $8_1 = ($6 >>> 16 | 0) + Math_imul($4, $7) | 0;
  $4 = $2 >>> 16 | 0;
  $5 = ($8_1 & 65535 | 0) + Math_imul($5, $4) | 0;
  highBits = (((Math_imul($4, $7) + Math_imul($1_1, $2) | 0) + Math_imul($0_1, $3) | 0) + ($8_1 >>> 16 | 0) | 0) + ($5 >>> 16 | 0) | 0;
  return $6 & 65535 | 0 | ($5 << 16 | 0) | 0;
 }
 
 function __wasm_nearest_f64($0_1) {
  var $1_1 = 0.0, $2 = 0.0;
  $1_1 = Math_floor($0_1);
  $2 = $0_1 - $1_1;
  if (!($2 < .5)) {
   $0_1 = Math_ceil($0_1);
   if ($2 > .5) {
    return $0_1
   }
   $2 = $0_1;
   $0_1 = $1_1 * .5;
   $1_1 = $0_1 - Math_floor($0_1) == 0.0 ? $1_1 : $2;
  }
  return $1_1;
 }
 
 bufferView = HEAPU8;
 initActiveSegments(imports);
 function __wasm_memory_size() {
  return buffer.byteLength >> 16;
 }
 
 return {
  "exp": $14, 
  "expm1": $13, 
  "log": $12, 
  "log1p": $11, 
  "sin": $9, 
  "cos": $15, 
  "tan": $8, 
  "atan": $16, 
  "pow": $10, 
  "memory": Object.create(Object.prototype, {
   "grow": {
    
   }, 
   "buffer": {
    "get": function () {
     return buffer;
    }
    
   }
  })
 };
}
return asmFunc(imports);
}
