// Generated from the embedded Wasm by `npm run build:wasm`. Do not edit.

export const fingerprint = 683117653;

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
  base64DecodeToExistingUint8Array(bufferView, 49152, "AAAAAAAAAAAAAAAAAADwP26/iBpPO5s8NTP7qT327z9d3NicE2BxvGGAdz6a7O8/0WaHEHpekLyFf27oFePvPxP2ZzVS0ow8dIUV07DZ7z/6jvkjgM6LvN723Slr0O8/YcjmYU73YDzIm3UYRcfvP5nTM1vko5A8g/PGyj6+7z9te4NdppqXPA+J+WxYte8//O/9khq1jjz3R3IrkqzvP9GcL3A9vj48otHTMuyj7z8LbpCJNANqvBvT/q9mm+8/Dr0vKlJWlbxRWxLQAZPvP1XqTozvgFC8zDFswL2K7z8W9NW5I8mRvOAtqa6agu8/r1Vc6ePTgDxRjqXImHrvP0iTpeoVG4C8e1F9PLhy7z89Mt5V8B+PvOqNjDj5au8/v1MTP4yJizx1y2/rW2PvPybrEXac2Za81FwEhOBb7z9gLzo+9+yaPKq5aDGHVO8/nTiGy4Lnj7wd2fwiUE3vP43DpkRBb4o81oxiiDtG7z99BOSwBXqAPJbcfZFJP+8/lKio4/2Oljw4YnVuejjvP31IdPIYXoc8P6ayT84x7z/y5x+YK0eAPN184mVFK+8/XghxP3u4lryBY/Xh3yTvPzGrCW3h94I84d4f9Z0e7z/6v28amyE9vJDZ2tB/GO8/tAoMcoI3izwLA+SmhRLvP4/LzomSFG48Vi8+qa8M7z+2q7BNdU2DPBW3MQr+Bu8/THSs4gFChjwx2Ez8cAHvP0r401053Y88/xZksgj87j8EW447gKOGvPGfkl/F9u4/aFBLzO1KkrzLqTo3p/HuP44tURv4B5m8ZtgFba7s7j/SNpQ+6NFxvPef5TTb5+4/FRvOsxkZmbzlqBPDLePuP21MKqdIn4U8IjQSTKbe7j+KaSh6YBKTvByArARF2u4/W4kXSI+nWLwqLvchCtbuPxuaSWebLHy8l6hQ2fXR7j8RrMJg7WNDPC2JYWAIzu4/72QGOwlmljxXAB3tQcruP3kDodrhzG480DzBtaLG7j8wEg8/jv+TPN7T1/Aqw+4/sK96u86QdjwnKjbV2r/uP3fgVOu9HZM8Dd39mbK87j+Oo3EANJSPvKcsnXayue4/SaOT3Mzeh7xCZs+i2rbuP184D73G3ni8gk+dViu07j/2XHvsRhKGvA+SXcqkse4/jtf9GAU1kzzaJ7U2R6/uPwWbii+3mHs8/ceX1BKt7j8JVBzi4WOQPClUSN0Hq+4/6sYZUIXHNDy3RlmKJqnuPzXAZCvmMpQ8SCGtFW+n7j+fdplhSuSMvAncdrnhpe4/qE3vO8UzjLyFVTqwfqTuP67pK4l4U4S8IMPMNEaj7j9YWFZ43c6TvCUiVYI4ou4/ZBl+gKoQVzxzqUzUVaHuPygiXr/vs5O8zTt/Zp6g7j+CuTSHrRJqvL/aC3USoO4/7qltuO9nY7wvGmU8sp/uP1GI4FQ93IC8hJRR+X2f7j/PPlp+ZB94vHRf7Oh1n+4/sH2LwEruhrx0gaVImp/uP4rmVR4yGYa8yWdCVuuf7j/T1Aley5yQPD9d3k9poO4/HaVNudwye7yHAetzFKHuP2vAZ1T97JQ8MsEwAe2h7j9VbNar4etlPGJOzzbzou4/Qs+zL8WhiLwSGj5UJ6TuPzQ3O/G2aZO8E85MmYml7j8e/xk6hF6AvK3HI0Yap+4/bldy2FDUlLztkkSb2ajuPwCKDltnrZA8mWaK2ceq7j+06vDBL7eNPNugKkLlrO4//+fFnGC2ZbyMRLUWMq/uP0Rf81mD9ns8NncVma6x7j+DPR6nHwmTvMb/kQtbtO4/KR5si7ipXbzlxc2wN7fuP1m5kHz5I2y8D1LIy0S67j+q+fQiQ0OSvFBO3p+Cve4/S45m12zKhby6B8pw8cDuPyfOkSv8r3E8kPCjgpHE7j+7cwrhNdJtPCMj4xljyO4/YyJiIgTFh7xl5V17ZszuP9Ux4uOGHIs8My1K7JvQ7j8Vu7zT0buRvF0lPrID1e4/0jHunDHMkDxYszATntnuP7Nac26EaYQ8v/15VWve7j+0nY6Xzd+CvHrz079r4+4/hzPLkncajDyt01qZn+juP/rZ0UqPe5C8ZraNKQfu7j+6rtxW2cNVvPsVT7ii8+4/QPamPQ6kkLw6WeWNcvnuPzSTrTj01mi8R1778nb/7j81ilhr4u6RvEoGoTCwBe8/zd1fCtf/dDzSwUuQHgzvP6yYkvr7vZG8CR7XW8IS7z+zDK8wrm5zPJxShd2bGe8/lP2fXDLjjjx60P9fqyDvP6xZCdGP4IQ8S9FXLvEn7z9nGk44r81jPLXnBpRtL+8/aBmSbCxrZzxpkO/cIDfvP9K1zIMYioC8+sNdVQs/7z9v+v8/Xa2PvHyJB0otR+8/Sal1OK4NkLzyiQ0Ih0/vP6cHPaaFo3Q8h6T73BhY7z8PIkAgnpGCvJiDyRbjYO8/rJLB1VBajjyFMtsD5mnvP0trAaxZOoQ8YLQB8yFz7z8fPrQHIdWCvF+bezOXfO8/yQ1HO7kqibwpofUURobvP9OIOmAEtnQ89j+L5y6Q7z9xcp1R7MWDPINMx/tRmu8/8JHTjxL3j7zakKSir6TvP310I+KYro288WeOLUiv7z8IIKpBvMOOPCdaYe4buu8/Muupw5QrhDyXums3K8XvP+6F0TGpZIo8QEVuW3bQ7z/t4zvkujeOvBS+nK392+8/nc2RTTuJdzzYkJ6BwefvP4nMYEHBBVM88XGPK8Lz7z8=");
  base64DecodeToExistingUint8Array(bufferView, 51200, "n97gw/A09z8AkOZ5f8zXvx/pLGp4E/c/AAANwu5v17+gtfoIYPL2PwDgURPjE9e/fYwTH6bR9j8AeCg4W7jWv9G0xQtJsfY/AHiAkFVd1r+6DC8zR5H2PwAAGHbQAta/I0IiGJ9x9j8AkJCGyqjVv9kepZlPUvY/AFADVkNP1b/EJI+qVjP2PwBAa8M39tS/FNyda7MU9j8AUKj9p53Uv0xcxlJk9vU/AKiJOZJF1L9PLJG1Z9j1PwC4sDn07dO/3pBby7y69T8AcI9EzpbTv3ga2fJhnfU/AKC9Fx5A07+HVkYSVoD1PwCARu/i6dK/02vnzpdj9T8A4DA4G5TSv5N/p+IlR/U/AIjajMU+0r+DRQZC/yr1PwCQJynh6dG/372y2yIP9T8A+EgrbZXRv9feNEeP8/Q/APi5mmdB0b9AKN7PQ9j0PwCY75TQ7dC/yKN4wD699D8AENsYpZrQv4ol4MN/ovQ/ALhjUuZH0L80hNQkBYj0PwDwhkUi68+/Cy0ZG85t9D8AsBd1SkfPv1QYOdPZU/Q/ADAQPUSkzr9ahLREJzr0PwCw6UQNAs6/+/gVQbUg9D8A8HcpomDNv7H0PtqCB/Q/AJCVBAHAzL+P/lddj+7zPwAQiVYpIMy/6UwLoNnV8z8AEIGNF4HLvyvBEMBgvfM/ANDTzMniyr+42nUrJKXzPwCQEi5ARcq/AtCfzSKN8z8A8B1od6jJvxx6hMVbdfM/ADBIaW0Myb/iNq1Jzl3zPwDARaYgcci/QNRNmHlG8z8AMBS0j9bHvyTL/85cL/M/AHBiPLg8x79JDaF1dxjzPwBgN5uao8a/kDk+N8gB8z8AoLdUMQvGv0H4lbtO6/I/ADAkdn1zxb/RqRkCCtXyPwAwwo973MS/Kv23qPm+8j8AANJRLEbEv6sbDHocqfI/AACDvIqww78wtRRgcpPyPwAASWuZG8O/9aFXV/p98j8AQKSQVIfCv787HZuzaPI/AKB5+Lnzwb+99Y+DnVPyPwCgLCXIYMG/OwjJqrc+8j8AIPdXf87Av7ZAqSsBKvI/AKD+Sdw8wL8yQcyWeRXyPwCAS7y9V7+/m/zSHSAB8j8AQECWCDe+vwtITUn07PE/AED5PpgXvb9pZY9S9djxPwCg2E5n+bu/fH5XESPF8T8AYC8gedy6v+kmy3R8sfE/AIAo58PAub+2GiwMAZ7xPwDAcrNGpri/vXC2e7CK8T8AAKyzAY23v7a87yWKd/E/AAA4RfF0tr/aMUw1jWTxPwCAh20OXrW/3V8nkLlR8T8A4KHeXEi0v0zSMqQOP/E/AKBqTdkzs7/a+RByiyzxPwBgxfh5ILK/MbXsKDAa8T8AIGKYRg6xv680hNr7B/E/AADSamz6r7+za04P7vXwPwBAd0qN2q2/zp8qXQbk8D8AAIXk7LyrvyGlLGNE0vA/AMASQImhqb8amOJ8p8DwPwDAAjNYiKe/0TbGgy+v8D8AgNZnXnGlvzkToJjbnfA/AIBlSYpco7/f51Kvq4zwPwBAFWTjSaG/+yhOL5978D8AgOuCwHKevxmPNYy1avA/AIBSUvFVmr8s+eyl7lnwPwCAgc9iPZa/kCzRzUlJ8D8AAKqM+yiSv6mt8MbGOPA/AAD5IHsxjL+pMnkTZSjwPwAAql01GYS/SHPqJyQY8D8AAOzCAxJ4v5WxFAYECPA/AAAkeQkEYL8a+ib3H+DvPwAAkITz728/dOphwhyh7z8AAD01QdyHPy6ZgbAQY+8/AIDCxKPOkz/Nre489iXvPwAAiRTBn5s/5xORA8jp7j8AABHO2LChP6uxy3iAru4/AMAB0FuKpT+bDJ2iGnTuPwCA2ECDXKk/tZkKg5E67j8AgFfvaietP1aaYAngAe4/AMCY5Zh1sD+Yu3flAcrtPwAgDeP1U7I/A5F8C/KS7T8AADiL3S60P85c+2asXO0/AMBXh1kGtj+d3l6qLCftPwAAajV22rc/zSxrPm7y7D8AYBxOQ6u5PwJ5p6Jtvuw/AGANu8d4uz9tCDdtJovsPwAg5zITQ70/BFhdvZRY7D8AYN5xMQq/P4yfuzO1Juw/AECRKxVnwD8/5+zug/XrPwCwkoKFR8E/wZbbdf3E6z8AMMrNbibCPyhKhgweles/AFDFptcDwz8sPu/F4mXrPwAQMzzD38M/i4jJZ0g36z8AgHprNrrEP0owHSFLCes/APDRKDmTxT9+7/KF6NvqPwDwGCTNasY/oj1gMR2v6j8AkGbs+EDHP6dY0z/mguo/APAa9cAVyD+LcwnvQFfqPwCA9lQp6cg/J0urkCos6j8AQPgCNrvJP9HykxOgAeo/AAAsHO2Lyj8bPNskn9fpPwDQAVxRW8s/kLHHBSWu6T8AwLzMZynMPy/Ol/Iuhek/AGBI1TX2zD91S6TuulzpPwDARjS9wc0/OEjnncY06T8A4M+4AYzOP+ZSZy9PDek/AJAXwAlVzz+d1/+OUuboPwC4HxJsDtA/fADMn86/6D8A0JMOuHHQPw7DvtrAmeg/AHCGnmvU0D/7FyOqJ3ToPwDQSzOHNtE/CJqzrABP6D8ASCNnDZjRP1U+ZehJKug/AIDM4P/40T9gAvSVAQboPwBoY9dfWdI/KaPgYyXi5z8AqBQJMLnSP6213Hezvuc/AGBDEHIY0z/CJZdnqpvnPwAY7G0md9M/VwYX8gd55z8AMK/7T9XTPwwT1tvKVuc/AOAv4+4y1D8=");
  base64DecodeToExistingUint8Array(bufferView, 53248, "a7ZPAQAQ5j88W0KRbAJ+PJW0TQMAMOY/QV0ASOq/jTx41JQNAFDmP7el1oanf448rW9OBwBw5j9MJVRr6vxhPK4P3/7/j+Y//Q5ZTCd+fLy8xWMHALDmPwHa3EhowYq89sFcHgDQ5j8Rk0mdHD+DPD72Bev/7+Y/Uy3iGgSAfryAl4YOABDnP1J5CXFm/3s8Euln/P8v5z8kh70m4gCMPGoRgd//T+c/0gHxbpECbryQnGcPAHDnP3ScVM1x/Ge8Nch++v+P5z+DBPWewb6BPObCIP7/r+c/ZWTMKRd+cLwAyT/t/8/nPxyLewhygIC8dhom6f/v5z+u+Z1tKMCNPOijnAQAEOg/M0zlUdJ/iTyPLJMXADDoP4HzMLbp/oq8nHMzBgBQ6D+8NWVrv7+JPMaJQiAAcOg/dXsR82W/i7wEefXr/4/oP1fLPaJuAIm83wS8IgCw6D8KS+A43wB9vIobDOX/z+g/BZ//RnEAiLxDjpH8/+/oPzhwetB7gYM8x1/6HgAQ6T8DtN92kT6JPLl7RhMAMOk/dgKYS06AfzxvB+7m/0/pPy5i/9nwfo+80RI83v9v6T+6OCaWqoJwvA2KRfT/j+k/76hkkRuAh7w+Lpjd/6/pPzeTWorgQIe8ZvtJ7f/P6T8A4JvBCM4/PFGc8SAA8Ok/CluIJ6o/irwGsEURABDqP1baWJlI/3Q8+va7BwAw6j8YbSuKq76MPHkdlxAAUOo/MHl43cr+iDxILvUdAHDqP9ur2D12QY+8UjNZHACQ6j8SdsKEAr+OvEs+TyoAsOo/Xz//PAT9abzRHq7X/8/qP7RwkBLnPoK8eARR7v/v6j+j3g7gPgZqPFsNZdv/D+s/uQofOMgGWjxXyqr+/y/rPx08I3QeAXm83LqV2f9P6z+fKoZoEP95vJxlniQAcOs/Pk+G0EX/ijxAFof5/4/rP/nDwpZ3/nw8T8sE0v+v6z/EK/LuJ/9jvEVcQdL/z+s/Ieo77rf/bLzfCWP4/+/rP1wLLpcDQYG8U3a14f8P7D8ZareUZMGLPONX+vH/L+w/7cYwje/+ZLwk5L/c/0/sP3VH7LxoP4S897lU7f9v7D/s4FPwo36EPNWPmev/j+w/8ZL5jQaDczyaISUhALDsPwQOGGSO/Wi8nEaU3f/P7D9y6sccvn6OPHbE/er/7+w//oifrTm+jjwr+JoWABDtP3FauaiRfXU8HfcPDQAw7T/ax3BpkMGJPMQPeer/T+0/DP5YxTcOWLzlh9wuAHDtP0QPwU3WgH+8qoLcIQCQ7T9cXP2Uj3x0vIMCa9j/r+0/fmEhxR1/jDw5R2wpANDtP1Ox/7KeAYg89ZBE5f/v7T+JzFLG0gBuPJT2q83/D+4/0mktIECDf7zdyFLb/y/uP2QIG8rBAHs87xZC8v9P7j9Rq5SwqP9yPBFeiuj/b+4/Wb7vsXP2V7wN/54RAJDuPwHIC16NgIS8RBel3/+v7j+1IEPVBgB4PKF/EhoA0O4/klxWYPgCULzEvLoHAPDuPxHmNV1EQIW8Ao169f8P7z8Fke85MftPvMeK5R4AMO8/VRFz8qyBijyUNIL1/0/vP0PH19RBP4o8a0yp/P9v7z91eJgc9AJivEHE+eH/j+8/S+d39NF9dzx+4+DS/6/vPzGjfJoZAW+8nuR3HADQ7z+xrM5L7oFxPDHD4Pf/7+8/WodwATcFbrxuYGX0/w/wP9oKHEmtfoq8WHqG8/8v8D/gsvzDaX+XvBcN/P3/T/A/W5TLNP6/lzyCTc0DAHDwP8tW5MCDAII86Mvy+f+P8D8adTe+3/9tvGXaDAEAsPA/6ybmrn8/kbw406QBANDwP/efSHn6fYA8/f3a+v/v8D/Aa9ZwBQR3vJb9ugsAEPE/YgtthNSAjjxd9OX6/y/xP+82/WT6v5082ZrVDQBQ8T+uUBJwdwCaPJpVIQ8AcPE/7t7j4vn9jTwmVCf8/4/xP3NyO9wwAJE8WTw9EgCw8T+IAQOAeX+ZPLeeKfj/z/E/Z4yfqzL5ZbwA1Ir0/+/xP+tbp52/f5M8pIaLDAAQ8j8iW/2Ra4CfPANDhQMAMPI/M7+f68L/kzyE9rz//0/yP3IuLn7nAXY82SEp9f9v8j9hDH92u/x/PDw6kxQAkPI/K0ECPMoCcrwTY1UUALDyPwIf8jOCgJK8O1L+6//P8j/y3E84fv+IvJatuAsA8PI/xUEwUFH/hbyv4nr7/w/zP50oXohxAIG8f1+s/v8v8z8Vt7c/Xf+RvFZnpgwAUPM/vYKLIoJ/lTwh9/sRAHDzP8zVDcS6AIA8uS9Z+f+P8z9Rp7ItnT+UvELS3QQAsPM/4Th2cGt/hTxXybL1/8/zPzESvxA6Ano8GLSw6v/v8z+wUrFmbX+YPPSvMhUAEPQ/JIUZXzf4Zzwpi0cXADD0P0NR3HLmAYM8Y7SV5/9P9D9aibK4af+JPOB1BOj/b/Q/VPLCm7HAlbznwW/v/4/0P3IqOvIJQJs8BKe+5f+v9D9FfQ2/t/+UvN4nEBcA0PQ/PWrccWTAmbziPvAPAPD0PxxThQuJf5c80UvcEgAQ9T82pGZxZQRgPHonBRYAMPU/CTIjzs6/lrxMcNvs/0/1P9ehBQVyAom8qVRf7/9v9T8SZMkO5r+bPBIQ5hcAkPU/kO+vgcV+iDySPskDALD1P8AMvwoIQZ+8vBlJHQDQ9T8pRyX7KoGYvIl6uOf/7/U/BGntgLd+lLw=");
  base64DecodeToExistingUint8Array(bufferView, 55296, "boP5ogAAAADRVyf8KRVETpmVYtvA3TT1q2NR/kGQQzw6biS3YcW73uouSQbg0k1CHOsd/hyS0Qn1NYLoPqcpsSZwnOmERLsuOdaROUF+X7SLX4Sc9DlTg/+X+B87KPm9ixEv7w+YBd7PfjZtH20KWmY/Rk+3Ccsnx7ondS3qX573OQc9e/Hl67Ff+2vqklKKRjADVghdjR8gvM/wq2t7/GGR46kdNvSaX4WZZQgb5l6A2P+NQGigFFcVBgYxJ3NN");
  base64DecodeToExistingUint8Array(bufferView, 55488, "AAAAAACg9j8AAAAAAAAAAADIufKCLNa/gFY3KCS0+jwAAAAAAID2PwAAAAAAAAAAAAhYv73R1b8g9+DYCKUcvQAAAAAAYPY/AAAAAAAAAAAAWEUXd3bVv21QttWkYiO9AAAAAABA9j8AAAAAAAAAAAD4LYetGtW/1WewnuSE5rwAAAAAACD2PwAAAAAAAAAAAHh3lV++1L/gPimTaRsEvQAAAAAAAPY/AAAAAAAAAAAAYBzCi2HUv8yETEgv2BM9AAAAAADg9T8AAAAAAAAAAACohoYwBNS/OguC7fNC3DwAAAAAAMD1PwAAAAAAAAAAAEhpVUym079glFGGxrEgPQAAAAAAoPU/AAAAAAAAAAAAgJia3UfTv5KAxdRNWSU9AAAAAACA9T8AAAAAAAAAAAAg4bri6NK/2Cu3mR57Jj0AAAAAAGD1PwAAAAAAAAAAAIjeE1qJ0r8/sM+2FMoVPQAAAAAAYPU/AAAAAAAAAAAAiN4TWonSvz+wz7YUyhU9AAAAAABA9T8AAAAAAAAAAAB4z/tBKdK/dtpTKCRaFr0AAAAAACD1PwAAAAAAAAAAAJhpwZjI0b8EVOdovK8fvQAAAAAAAPU/AAAAAAAAAAAAqKurXGfRv/CogjPGHx89AAAAAADg9D8AAAAAAAAAAABIrvmLBdG/ZloF/cSoJr0AAAAAAMD0PwAAAAAAAAAAAJBz4iSj0L8OA/R+7msMvQAAAAAAoPQ/AAAAAAAAAAAA0LSUJUDQv38t9J64NvC8AAAAAACg9D8AAAAAAAAAAADQtJQlQNC/fy30nrg28LwAAAAAAID0PwAAAAAAAAAAAEBebRi5z7+HPJmrKlcNPQAAAAAAYPQ/AAAAAAAAAAAAYNzLrfDOvySvhpy3Jis9AAAAAABA9D8AAAAAAAAAAADwKm4HJ86/EP8/VE8vF70AAAAAACD0PwAAAAAAAAAAAMBPayFczb8baMq7kbohPQAAAAAAAPQ/AAAAAAAAAAAAoJrH94/MvzSEn2hPeSc9AAAAAAAA9D8AAAAAAAAAAACgmsf3j8y/NISfaE95Jz0AAAAAAODzPwAAAAAAAAAAAJAtdIbCy7+Pt4sxsE4ZPQAAAAAAwPM/AAAAAAAAAAAAwIBOyfPKv2aQzT9jTro8AAAAAACg8z8AAAAAAAAAAACw4h+8I8q/6sFG3GSMJb0AAAAAAKDzPwAAAAAAAAAAALDiH7wjyr/qwUbcZIwlvQAAAAAAgPM/AAAAAAAAAAAAUPScWlLJv+PUwQTZ0Sq9AAAAAABg8z8AAAAAAAAAAADQIGWgf8i/Cfrbf7+9Kz0AAAAAAEDzPwAAAAAAAAAAAOAQAomrx79YSlNykNsrPQAAAAAAQPM/AAAAAAAAAAAA4BACiavHv1hKU3KQ2ys9AAAAAAAg8z8AAAAAAAAAAADQGecP1sa/ZuKyo2rkEL0AAAAAAADzPwAAAAAAAAAAAJCncDD/xb85UBCfQ54evQAAAAAAAPM/AAAAAAAAAAAAkKdwMP/FvzlQEJ9Dnh69AAAAAADg8j8AAAAAAAAAAACwoePlJsW/j1sHkIveIL0AAAAAAMDyPwAAAAAAAAAAAIDLbCtNxL88eDVhwQwXPQAAAAAAwPI/AAAAAAAAAAAAgMtsK03Evzx4NWHBDBc9AAAAAACg8j8AAAAAAAAAAACQHiD8ccO/OlQnTYZ48TwAAAAAAIDyPwAAAAAAAAAAAPAf+FKVwr8IxHEXMI0kvQAAAAAAYPI/AAAAAAAAAAAAYC/VKrfBv5ajERikgC69AAAAAABg8j8AAAAAAAAAAABgL9Uqt8G/lqMRGKSALr0AAAAAAEDyPwAAAAAAAAAAAJDQfH7XwL/0W+iIlmkKPQAAAAAAQPI/AAAAAAAAAAAAkNB8ftfAv/Rb6IiWaQo9AAAAAAAg8j8AAAAAAAAAAADg2zGR7L+/8jOjXFR1Jb0AAAAAAADyPwAAAAAAAAAAAAArbgcnvr88APAqLDQqPQAAAAAAAPI/AAAAAAAAAAAAACtuBye+vzwA8CosNCo9AAAAAADg8T8AAAAAAAAAAADAW49UXry/Br5fWFcMHb0AAAAAAMDxPwAAAAAAAAAAAOBKOm2Sur/IqlvoNTklPQAAAAAAwPE/AAAAAAAAAAAA4Eo6bZK6v8iqW+g1OSU9AAAAAACg8T8AAAAAAAAAAACgMdZFw7i/aFYvTSl8Ez0AAAAAAKDxPwAAAAAAAAAAAKAx1kXDuL9oVi9NKXwTPQAAAAAAgPE/AAAAAAAAAAAAYOWK0vC2v9pzM8k3lya9AAAAAABg8T8AAAAAAAAAAAAgBj8HG7W/V17GYVsCHz0AAAAAAGDxPwAAAAAAAAAAACAGPwcbtb9XXsZhWwIfPQAAAAAAQPE/AAAAAAAAAAAA4BuW10Gzv98T+czaXiw9AAAAAABA8T8AAAAAAAAAAADgG5bXQbO/3xP5zNpeLD0AAAAAACDxPwAAAAAAAAAAAICj7jZlsb8Jo492XnwUPQAAAAAAAPE/AAAAAAAAAAAAgBHAMAqvv5GONoOeWS09AAAAAAAA8T8AAAAAAAAAAACAEcAwCq+/kY42g55ZLT0AAAAAAODwPwAAAAAAAAAAAIAZcd1Cq79McNbleoIcPQAAAAAA4PA/AAAAAAAAAAAAgBlx3UKrv0xw1uV6ghw9AAAAAADA8D8AAAAAAAAAAADAMvZYdKe/7qHyNEb8LL0AAAAAAMDwPwAAAAAAAAAAAMAy9lh0p7/uofI0RvwsvQAAAAAAoPA/AAAAAAAAAAAAwP65h56jv6r+JvW3AvU8AAAAAACg8D8AAAAAAAAAAADA/rmHnqO/qv4m9bcC9TwAAAAAAIDwPwAAAAAAAAAAAAB4DpuCn7/kCX58JoApvQAAAAAAgPA/AAAAAAAAAAAAAHgOm4Kfv+QJfnwmgCm9AAAAAABg8D8AAAAAAAAAAACA1QcbuZe/Oab6k1SNKL0AAAAAAEDwPwAAAAAAAAAAAAD8sKjAj7+cptP2fB7fvAAAAAAAQPA/AAAAAAAAAAAAAPywqMCPv5ym0/Z8Ht+8AAAAAAAg8D8AAAAAAAAAAAAAEGsq4H+/5EDaDT/iGb0AAAAAACDwPwAAAAAAAAAAAAAQayrgf7/kQNoNP+IZvQAAAAAAAPA/AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA8D8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAMDvPwAAAAAAAAAAAACJdRUQgD/oK52Za8cQvQAAAAAAgO8/AAAAAAAAAAAAgJNYViCQP9L34gZb3CO9AAAAAABA7z8AAAAAAAAAAAAAySglSZg/NAxaMrqgKr0AAAAAAADvPwAAAAAAAAAAAEDniV1BoD9T1/FcwBEBPQAAAAAAwO4/AAAAAAAAAAAAAC7UrmakPyj9vXVzFiy9AAAAAACA7j8AAAAAAAAAAADAnxSqlKg/fSZa0JV5Gb0AAAAAAEDuPwAAAAAAAAAAAMDdzXPLrD8HKNhH8mgavQAAAAAAIO4/AAAAAAAAAAAAwAbAMequP3s7yU8+EQ69AAAAAADg7T8AAAAAAAAAAABgRtE7l7E/m54NVl0yJb0AAAAAAKDtPwAAAAAAAAAAAODRp/W9sz/XTtulXsgsPQAAAAAAYO0/AAAAAAAAAAAAoJdNWum1Px4dXTwGaSy9AAAAAABA7T8AAAAAAAAAAADA6grTALc/Mu2dqY0e7DwAAAAAAADtPwAAAAAAAAAAAEBZXV4zuT/aR706XBEjPQAAAAAAwOw/AAAAAAAAAAAAYK2NyGq7P+Vo9yuAkBO9AAAAAACg7D8AAAAAAAAAAABAvAFYiLw/06xaxtFGJj0AAAAAAGDsPwAAAAAAAAAAACAKgznHvj/gReavaMAtvQAAAAAAQOw/AAAAAAAAAAAA4Ns5kei/P/0KoU/WNCW9AAAAAAAA7D8AAAAAAAAAAADgJ4KOF8E/8gctznjvIT0AAAAAAODrPwAAAAAAAAAAAPAjfiuqwT80mThEjqcsPQAAAAAAoOs/AAAAAAAAAAAAgIYMYdHCP6G0gctsnQM9AAAAAACA6z8AAAAAAAAAAACQFbD8ZcM/iXJLI6gvxjwAAAAAAEDrPwAAAAAAAAAAALAzgz2RxD94tv1UeYMlPQAAAAAAIOs/AAAAAAAAAAAAsKHk5SfFP8d9aeXoMyY9AAAAAADg6j8AAAAAAAAAAAAQjL5OV8Y/eC48LIvPGT0AAAAAAMDqPwAAAAAAAAAAAHB1ixLwxj/hIZzljRElvQAAAAAAoOo/AAAAAAAAAAAAUESFjYnHPwVDkXAQZhy9AAAAAABg6j8AAAAAAAAAAAAAOeuvvsg/0SzpqlQ9B70AAAAAAEDqPwAAAAAAAAAAAAD33FpayT9v/6BYKPIHPQAAAAAAAOo/AAAAAAAAAAAA4Io87ZPKP2khVlBDcii9AAAAAADg6T8AAAAAAAAAAADQW1fYMcs/quGsTo01DL0AAAAAAMDpPwAAAAAAAAAAAOA7OIfQyz+2ElRZxEstvQAAAAAAoOk/AAAAAAAAAAAAEPDG+2/MP9IrlsVy7PG8AAAAAABg6T8AAAAAAAAAAACQ1LA9sc0/NbAV9yr/Kr0AAAAAAEDpPwAAAAAAAAAAABDn/w5Tzj8w9EFgJxLCPAAAAAAAIOk/AAAAAAAAAAAAAN3krfXOPxGOu2UVIcq8AAAAAAAA6T8AAAAAAAAAAACws2wcmc8/MN8MyuzLGz0AAAAAAMDoPwAAAAAAAAAAAFhNYDhx0D+RTu0W25z4PAAAAAAAoOg/AAAAAAAAAAAAYGFnLcTQP+nqPBaLGCc9AAAAAACA6D8AAAAAAAAAAADoJ4KOF9E/HPClYw4hLL0AAAAAAGDoPwAAAAAAAAAAAPisy1xr0T+BFqX3zZorPQAAAAAAQOg/AAAAAAAAAAAAaFpjmb/RP7e9R1Htpiw9AAAAAAAg6D8AAAAAAAAAAAC4Dm1FFNI/6rpGut6HCj0AAAAAAODnPwAAAAAAAAAAAJDcfPC+0j/0BFBK+pwqPQAAAAAAwOc/AAAAAAAAAAAAYNPh8RTTP7g8IdN64ii9AAAAAACg5z8AAAAAAAAAAAAQvnZna9M/yHfxsM1uET0AAAAAAIDnPwAAAAAAAAAAADAzd1LC0z9cvQa2VDsYPQAAAAAAYOc/AAAAAAAAAAAA6NUjtBnUP53gkOw25Ag9AAAAAABA5z8AAAAAAAAAAADIccKNcdQ/ddZnCc4nL70AAAAAACDnPwAAAAAAAAAAADAXnuDJ1D+k2AobiSAuvQAAAAAAAOc/AAAAAAAAAAAAoDgHriLVP1nHZIFwvi49AAAAAADg5j8AAAAAAAAAAADQyFP3e9U/70Bd7u2tHz0AAAAAAMDmPwAAAAAAAAAAAGBZ373V1T/cZaQIKgsKvQ==");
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
 var global$0 = 0.0;
 var global$1 = 0.0;
 var global$2 = 0;
 var global$3 = 0.0;
 var global$2$hi = 0;
 var highBits = 0;
 function $0($0_1, $1_1) {
  var $2_1 = 0, $3_1 = 0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0, $9_1 = 0, $10_1 = 0.0, $11_1 = 0, $12_1 = 0, $13_1 = 0, $14_1 = 0, $15_1 = 0, $16_1 = 0, $17_1 = 0, $18_1 = 0.0;
  $3_1 = ($1_1 & 2147483647 | 0) >>> 20 | 0;
  $2_1 = $3_1 - 1045 | 0;
  $8 = $2_1 & 63 | 0;
  $13_1 = ((((0 - ($3_1 >>> 0 < 1045 >>> 0) | 0) & 63 | 0) << 26 | 0 | ($2_1 >>> 6 | 0) | 0) << 3 | 0) + 55296 | 0;
  $12_1 = HEAP32[$13_1 >> 2];
  $15_1 = HEAP32[($13_1 + 4 | 0) >> 2];
  $11_1 = HEAP32[($13_1 + 8 | 0) >> 2];
  $14_1 = HEAP32[($13_1 + 12 | 0) >> 2];
  $6 = HEAP32[($13_1 + 16 | 0) >> 2];
  $7 = HEAP32[($13_1 + 20 | 0) >> 2];
  if ($8) {
   $3_1 = $12_1;
   $4 = $8 & 31 | 0;
   if ($8 >>> 0 >= 32 >>> 0) {
    $2_1 = $3_1 << $4 | 0;
    $4 = 0;
   } else {
    $2_1 = ((1 << $4 | 0) - 1 | 0) & ($3_1 >>> (32 - $4 | 0) | 0) | 0 | ($15_1 << $4 | 0) | 0;
    $4 = $3_1 << $4 | 0;
   }
   $5 = $2_1;
   $3_1 = $11_1;
   $9_1 = 64 - $8 | 0;
   $12_1 = $9_1 & 31 | 0;
   if (($9_1 & 63 | 0) >>> 0 >= 32 >>> 0) {
    $2_1 = 0;
    $12_1 = $14_1 >>> $12_1 | 0;
   } else {
    $2_1 = $14_1 >>> $12_1 | 0;
    $12_1 = (((1 << $12_1 | 0) - 1 | 0) & $14_1 | 0) << (32 - $12_1 | 0) | 0 | ($3_1 >>> $12_1 | 0) | 0;
   }
   $12_1 = $12_1 | $4 | 0;
   $15_1 = $2_1 | $5 | 0;
   $4 = $8 & 31 | 0;
   if ($8 >>> 0 >= 32 >>> 0) {
    $2_1 = $3_1 << $4 | 0;
    $4 = 0;
   } else {
    $2_1 = ((1 << $4 | 0) - 1 | 0) & ($3_1 >>> (32 - $4 | 0) | 0) | 0 | ($14_1 << $4 | 0) | 0;
    $4 = $3_1 << $4 | 0;
   }
   $5 = $2_1;
   $3_1 = $6;
   $6 = $9_1 & 31 | 0;
   if (($9_1 & 63 | 0) >>> 0 >= 32 >>> 0) {
    $2_1 = 0;
    $6 = $7 >>> $6 | 0;
   } else {
    $2_1 = $7 >>> $6 | 0;
    $6 = (((1 << $6 | 0) - 1 | 0) & $7 | 0) << (32 - $6 | 0) | 0 | ($3_1 >>> $6 | 0) | 0;
   }
   $11_1 = $6 | $4 | 0;
   $14_1 = $2_1 | $5 | 0;
   $2_1 = $8 & 31 | 0;
   if ($8 >>> 0 >= 32 >>> 0) {
    $3_1 = $3_1 << $2_1 | 0
   } else {
    $3_1 = ((1 << $2_1 | 0) - 1 | 0) & ($3_1 >>> (32 - $2_1 | 0) | 0) | 0 | ($7 << $2_1 | 0) | 0
   }
   $4 = HEAP32[($13_1 + 28 | 0) >> 2];
   $2_1 = $9_1 & 31 | 0;
   $7 = $3_1 | (($9_1 & 63 | 0) >>> 0 < 32 >>> 0 ? $4 >>> $2_1 | 0 : 0) | 0;
  }
  $13_1 = $1_1 & 1048575 | 0 | 1048576 | 0;
  $16_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($13_1, 0, $11_1, 0);
  $4 = highBits;
  $2_1 = $0_1;
  $8 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($2_1, 0, $14_1, 0);
  $3_1 = highBits;
  $0_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($11_1, 0, $2_1, 0);
  $5 = highBits;
  $6 = $5 & $8 | 0;
  $11_1 = $5 | $8 | 0;
  $5 = $5 + $8 | 0;
  $9_1 = $3_1 + (($6 | ($11_1 & ($5 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $11_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($14_1, 0, $13_1, 0);
  $6 = $9_1 + $11_1 | 0;
  $3_1 = $5 & $16_1 | 0;
  $8 = $5 | $16_1 | 0;
  $5 = $5 + $16_1 | 0;
  $3_1 = $4 + (($3_1 | ($8 & ($5 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  global$2 = $6 + $3_1 | 0;
  global$2$hi = (highBits + (($9_1 & $11_1 | 0 | (($9_1 | $11_1 | 0) & (($9_1 + $11_1 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) + (($3_1 & $6 | 0 | (($3_1 | $6 | 0) & (($3_1 + $6 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $11_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($7, 0, $13_1, 0);
  $3_1 = global$2$hi;
  $4 = $5 + (($0_1 & ($0_1 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
  $5 = highBits;
  $7 = $0_1 & $11_1 | 0;
  $6 = $0_1 | $11_1 | 0;
  $0_1 = $0_1 + $11_1 | 0;
  $4 = ($4 + $5 | 0) + (($7 | ($6 & ($0_1 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $6 = global$2;
  $2_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($12_1, $15_1, $2_1, $13_1);
  $12_1 = $6 + $2_1 | 0;
  $7 = ($3_1 + highBits | 0) + (($2_1 & $6 | 0 | (($2_1 | $6 | 0) & (($2_1 + $6 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $2_1 = $0_1;
  $0_1 = ($4 | 0) == ($5 | 0) & $2_1 >>> 0 < $11_1 >>> 0 | 0 | $4 >>> 0 < $5 >>> 0 | 0;
  $3_1 = $0_1 + $12_1 | 0;
  $11_1 = $7 + (($12_1 & $0_1 | 0 | (($0_1 | $12_1 | 0) & ($3_1 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $0_1 = $11_1 << 2 | 0 | ($3_1 >>> 30 | 0) | 0;
  $13_1 = $0_1;
  $0_1 = $0_1 >> 31 | 0;
  $12_1 = $0_1;
  $5 = $0_1 ^ ($2_1 << 2 | 0) | 0;
  $7 = $4 << 2 | 0 | ($2_1 >>> 30 | 0) | 0;
  $2_1 = $0_1;
  $14_1 = $7 ^ $2_1 | 0;
  $0_1 = (($2_1 & 1 | 0) << 31 | 0 | ($2_1 >>> 1 | 0) | 0) ^ ($3_1 << 2 | 0 | ($4 >>> 30 | 0) | 0) | 0;
  $3_1 = ($2_1 >> 1 | 0) ^ $13_1 | 0;
  $2_1 = Math_clz32($3_1);
  $17_1 = ($2_1 | 0) == (32 | 0) ? Math_clz32($0_1) + 32 | 0 : $2_1;
  $4 = $17_1 & 31 | 0;
  if (($17_1 & 63 | 0) >>> 0 >= 32 >>> 0) {
   $2_1 = $0_1 << $4 | 0;
   $3_1 = 0;
  } else {
   $2_1 = ((1 << $4 | 0) - 1 | 0) & ($0_1 >>> (32 - $4 | 0) | 0) | 0 | ($3_1 << $4 | 0) | 0;
   $3_1 = $0_1 << $4 | 0;
  }
  $4 = $2_1;
  $0_1 = $5;
  $2_1 = 64 - $17_1 | 0;
  $5 = $2_1 & 31 | 0;
  if (($2_1 & 63 | 0) >>> 0 >= 32 >>> 0) {
   $2_1 = 0;
   $5 = $14_1 >>> $5 | 0;
  } else {
   $2_1 = $14_1 >>> $5 | 0;
   $5 = ($14_1 & ((1 << $5 | 0) - 1 | 0) | 0) << (32 - $5 | 0) | 0 | ($0_1 >>> $5 | 0) | 0;
  }
  $9_1 = $2_1 | $4 | 0;
  $16_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($9_1, 0, 560513588, 0);
  $6 = highBits;
  $5 = $3_1 | $5 | 0;
  $3_1 = $5;
  $7 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($3_1, 0, -921707870, 0);
  $2_1 = highBits;
  $3_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($3_1, 0, 560513588, 0);
  $4 = highBits;
  $8 = $4 & $7 | 0;
  $15_1 = $4 | $7 | 0;
  $7 = $4 + $7 | 0;
  $8 = $2_1 + (($8 | ($15_1 & ($7 ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $2_1 = $7;
  $4 = $2_1 + $16_1 | 0;
  $15_1 = _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($9_1, 0, -921707870, 0);
  $7 = $15_1 + $8 | 0;
  $2_1 = $6 + (($2_1 & $16_1 | 0 | (($2_1 | $16_1 | 0) & (($2_1 + $16_1 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  global$2 = $7 + $2_1 | 0;
  global$2$hi = (highBits + (($8 & $15_1 | 0 | (($8 | $15_1 | 0) & (($8 + $15_1 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) + (($2_1 & $7 | 0 | (($2_1 | $7 | 0) & (($2_1 + $7 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0;
  $2_1 = 0;
  $7 = 0;
  $6 = $17_1 & 31 | 0;
  $10_1 = (+($5 >>> 0) + +($9_1 >>> 0) * 4294967296.0) * 3.753184150245214e-04;
  if (($17_1 & 63 | 0) >>> 0 >= 32 >>> 0) {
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
   $2_1 = -1;
   $7 = -1;
   if ($10_1 >= 18446744073709551615.0) {
    break __inlined_func$i64_trunc_sat_f64_u
   }
   $2_1 = ~~$10_1 >>> 0;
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
  $9_1 = $4 + (($3_1 & ($3_1 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
  $6 = ($9_1 | 0) == ($7 | 0) & $2_1 >>> 0 > $3_1 >>> 0 | 0 | $7 >>> 0 > $9_1 >>> 0 | 0;
  $4 = global$2$hi;
  $0_1 = global$2;
  $5 = ($4 & 2047 | 0) << 21 | 0 | ($0_1 >>> 11 | 0) | 0;
  global$0 = +(($6 + $5 | 0) >>> 0) + +(((($5 & $6 | 0 | (($5 | $6 | 0) & (($5 + $6 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) + ($4 >>> 11 | 0) | 0) >>> 0) * 4294967296.0;
  $3_1 = ($9_1 & 2047 | 0) << 21 | 0 | ($3_1 >>> 11 | 0) | 0;
  global$1 = (+(($3_1 + $2_1 | 0) >>> 0) + +(((($0_1 << 21 | 0 | ($9_1 >>> 11 | 0) | 0) + $7 | 0) + (($2_1 & $3_1 | 0 | (($2_1 | $3_1 | 0) & (($2_1 + $3_1 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0) >>> 0) * 4294967296.0) * 5.421010862427522e-20;
  $10_1 = global$0;
  wasm2js_scratch_store_i32(0 | 0, 0 | 0);
  wasm2js_scratch_store_i32(1 | 0, 1018167296 - ($17_1 << 20 | 0) | 0 | (($1_1 ^ $13_1 | 0) & -2147483648 | 0) | 0 | 0);
  $18_1 = $10_1;
  $10_1 = +wasm2js_scratch_load_f64();
  global$0 = $18_1 * $10_1;
  global$1 = global$1 * $10_1;
  return ($11_1 >> 30 | 0) - $12_1 | 0;
 }
 
 function $1($0_1, $1_1, $2_1) {
  var $3_1 = 0.0, $4 = 0.0, $5 = 0.0, $6 = 0, $7 = 0;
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
  $3_1 = $4 * $4;
  $5 = $4 * $0_1;
  $4 = $1_1 + $4 * ($5 * ($3_1 * ($3_1 * ($3_1 * ($3_1 * ($3_1 * -1.8558637485527546e-05 + 7.817944429395571e-05) + 5.880412408202641e-04) + 3.5920791075913124e-03) + .021869488294859542) + .13333333333320124 + $4 * ($3_1 * ($3_1 * ($3_1 * ($3_1 * ($3_1 * 2.590730518636337e-05 + 7.140724913826082e-05) + 2.464631348184699e-04) + 1.4562094543252903e-03) + .0088632398235993) + .05396825397622605)) + $1_1) + $5 * .3333333333333341;
  $1_1 = $0_1 + $4;
  if ($7) {
   $5 = $1_1 * $1_1;
   $3_1 = $1_1;
   $1_1 = +($2_1 | 0);
   $0_1 = $0_1 - ($5 / ($3_1 + $1_1) - $4);
   return (1.0 - +(($6 >> 30 | 0) & 2 | 0 | 0)) * ($1_1 - ($0_1 + $0_1));
  }
  if (($2_1 | 0) == (1 | 0)) {
   return $1_1
  }
  $5 = -1.0 / $1_1;
  wasm2js_scratch_store_f64(+$5);
  $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
  wasm2js_scratch_load_i32(0 | 0) | 0;
  wasm2js_scratch_store_i32(0 | 0, 0 | 0);
  wasm2js_scratch_store_i32(1 | 0, $2_1 | 0);
  $3_1 = +wasm2js_scratch_load_f64();
  wasm2js_scratch_store_f64(+$1_1);
  $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
  wasm2js_scratch_load_i32(0 | 0) | 0;
  wasm2js_scratch_store_i32(0 | 0, 0 | 0);
  wasm2js_scratch_store_i32(1 | 0, $2_1 | 0);
  $1_1 = +wasm2js_scratch_load_f64();
  return $3_1 + $5 * ($3_1 * $1_1 + 1.0 + $3_1 * ($4 - ($1_1 - $0_1)));
 }
 
 function $2($0_1) {
  var $1_1 = 0.0, $2_1 = 0, $3_1 = 0.0, $4 = 0, $5 = 0.0, $6 = 0, $7 = 0, $8 = 0, $9_1 = 0.0;
  wasm2js_scratch_store_f64(+$0_1);
  $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
  $6 = wasm2js_scratch_load_i32(0 | 0) | 0;
  block : {
   if (($2_1 - 1072562176 | 0) >>> 0 < 198912 >>> 0) {
    $0_1 = $0_1 + -1.0;
    $1_1 = $0_1 * $0_1;
    $3_1 = $1_1 * $0_1;
    $9_1 = $3_1 * ($0_1 * -.24999999999998432 + .3333333333333352 + $1_1 * .19999999999320328 + $3_1 * ($0_1 * .14285715076560868 + -.16666666669929706 + $1_1 * -.12499997863982555 + $3_1 * ($0_1 * -.10000486757818193 + .11110712032936046 + $1_1 * .09181994006195467 + $3_1 * -.08328363062289341)));
    $1_1 = $0_1 * 134217728.0;
    $1_1 = $0_1 + $1_1 - $1_1;
    $3_1 = $1_1 * $1_1 * -.5;
    $5 = $0_1 + $3_1;
    $1_1 = $9_1 + ($0_1 - $5 + $3_1 + ($0_1 - $1_1) * -.5 * ($1_1 + $0_1)) + $5;
    break block;
   }
   $4 = $2_1 >>> 16 | 0;
   if (($4 - 16 | 0) >>> 0 >= 32736 >>> 0) {
    $1_1 = -1.0 / ($0_1 * $0_1);
    if (!($2_1 << 1 | 0 | ($6 >>> 31 | 0) | 0 | ($6 << 1 | 0) | 0)) {
     break block
    }
    $1_1 = $0_1;
    $1_1 = $0_1;
    if (!$6 & ($2_1 | 0) == (2146435072 | 0) | 0) {
     break block
    }
    if ($4 & 32768 | 0 ? 1 : ($4 & 32752 | 0 | 0) == (32752 | 0)) {
     $0_1 = $0_1 - $0_1;
     $1_1 = $0_1 / $0_1;
     break block;
    }
    wasm2js_scratch_store_f64(+($1_1 * 4503599627370496.0));
    $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $6 = wasm2js_scratch_load_i32(0 | 0) | 0;
    $2_1 = $2_1 - 54525952 | 0;
   }
   $4 = $2_1 - 1072037888 | 0;
   $7 = (($4 >>> 13 | 0) & 127 | 0) << 4 | 0;
   $8 = $7 + 51200 | 0;
   $1_1 = +(($4 >> 20 | 0) >>> 0) + +($4 >> 31 | 0 | 0) * 4294967296.0;
   $0_1 = $1_1 * .6931471805598903 + HEAPF64[($8 + 8 | 0) >> 3];
   wasm2js_scratch_store_i32(0 | 0, $6 | 0);
   wasm2js_scratch_store_i32(1 | 0, $2_1 - ($4 & -1048576 | 0) | 0 | 0);
   $5 = $0_1;
   $2_1 = $7 + 53248 | 0;
   $0_1 = (+wasm2js_scratch_load_f64() - HEAPF64[$2_1 >> 3] - HEAPF64[($2_1 + 8 | 0) >> 3]) * HEAPF64[$8 >> 3];
   $3_1 = $5 + $0_1;
   $5 = $5 - $3_1 + $0_1 + $1_1 * 5.497923018708371e-14;
   $1_1 = $0_1 * $0_1;
   $1_1 = $5 + $1_1 * -.5000000000000001 + $0_1 * $1_1 * ($0_1 * -.2499999999622955 + .33333333331825593 + $1_1 * ($0_1 * -.16667054827627667 + .20000304511814496)) + $3_1;
  }
  return $1_1;
 }
 
 function $3($0_1) {
  var $1_1 = 0.0, $2_1 = 0, $3_1 = 0.0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0.0, $9_1 = 0.0, $10_1 = 0.0;
  wasm2js_scratch_store_f64(+$0_1);
  $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
  $4 = wasm2js_scratch_load_i32(0 | 0) | 0;
  $5 = ($2_1 >>> 20 | 0) & 2047 | 0;
  $6 = $5 - 969 | 0;
  block : {
   if ($6 >>> 0 >= 63 >>> 0) {
    $1_1 = 1.0;
    if ($6 >>> 0 >= -2147483648 >>> 0) {
     break block
    }
    if ($5 >>> 0 >= 1033 >>> 0) {
     $1_1 = 0.0;
     if (!$4 & ($2_1 | 0) == (-1048576 | 0) | 0) {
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
   $6 = wasm2js_scratch_load_i32(0 | 0) | 0;
   $7 = (($6 & 127 | 0) << 4 | 0) + 49152 | 0;
   $4 = $7;
   $2_1 = HEAP32[($4 + 8 | 0) >> 2];
   $4 = (HEAP32[($4 + 12 | 0) >> 2] + ($6 << 13 | 0) | 0) + (($2_1 & ($2_1 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
   $1_1 = $0_1;
   $0_1 = $3_1 + -6755399441055744.0;
   $0_1 = $1_1 + $0_1 * -.005415212348111709 + $0_1 * -1.2864023111638346e-14;
   $3_1 = $0_1 * $0_1;
   $0_1 = HEAPF64[$7 >> 3] + $0_1 + $3_1 * ($0_1 * .16666666666665886 + .49999999999996786) + $3_1 * $3_1 * ($0_1 * .008333335853059549 + .0416666808410674);
   if (!$5) {
    block1 : {
     if (!($6 & -2147483648 | 0)) {
      wasm2js_scratch_store_i32(0 | 0, $2_1 | 0);
      wasm2js_scratch_store_i32(1 | 0, $4 - 1058013184 | 0 | 0);
      $3_1 = +wasm2js_scratch_load_f64();
      $1_1 = ($3_1 + $3_1 * $0_1) * 5486124068793688683255936.0e279;
      break block1;
     }
     wasm2js_scratch_store_i32(0 | 0, $2_1 | 0);
     $2_1 = ($4 + 1071644672 | 0) + (($2_1 & ($2_1 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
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
      $4 = wasm2js_scratch_load_i32(1 | 0) | 0;
      wasm2js_scratch_load_i32(0 | 0) | 0;
      wasm2js_scratch_store_i32(0 | 0, $5 | 0);
      wasm2js_scratch_store_i32(1 | 0, $2_1 & 2147483647 | 0 | ($4 & -2147483648 | 0) | 0 | 0);
      $10_1 = $1_1;
      $1_1 = +wasm2js_scratch_load_f64();
      $9_1 = $1_1 + $0_1;
      $0_1 = $9_1 + ($1_1 - $9_1 + $0_1 + ($3_1 - $0_1 + $8)) - $1_1;
      $0_1 = $0_1 == 0.0 ? $10_1 : $0_1;
     }
     $1_1 = $0_1 * 2.2250738585072014e-308;
    }
    break block;
   }
   wasm2js_scratch_store_i32(0 | 0, $2_1 | 0);
   wasm2js_scratch_store_i32(1 | 0, $4 | 0);
   $3_1 = +wasm2js_scratch_load_f64();
   $1_1 = $3_1 + $3_1 * $0_1;
  }
  return $1_1;
 }
 
 function $9($0_1) {
  $0_1 = $0_1 | 0;
  var $1_1 = 0.0, $2_1 = 0, $3_1 = 0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0, $9_1 = 0, $10_1 = 0, $11_1 = 0.0, $12_1 = 0.0, $13_1 = 0.0, $14_1 = 0.0, $15_1 = 0, $16_1 = 0, $17_1 = 0.0, $18_1 = 0, $19_1 = 0, $20 = 0, $21 = 0, $22 = 0, $23 = 0, $24 = 0.0, $25 = 0.0, $26 = 0, $27 = 0, $28 = 0, $29 = 0, $30 = 0, $31 = 0, $32 = 0, $33 = 0, $34 = 0, $35 = 0, $36 = 0, $37 = 0, $38 = 0, $39 = 0, $40 = 0, $41 = 0, $42 = 0, $43 = 0, $44 = 0, $45 = 0, $46 = 0, $47 = 0, $48 = 0, $49 = 0, $50 = 0, $51 = 0, $52 = 0, $53 = 0, $54 = 0, $55 = 0, $56 = 0, $57 = 0, $58 = 0, $59 = 0, $60 = 0, $61 = 0, $62 = 0, $63 = 0, $64 = 0, $65 = 0, $66 = 0, $67 = 0, $68 = 0, $69 = 0, $70 = 0, $71 = 0, $72 = 0, $73 = 0, $74 = 0, $75 = 0, $76 = 0, $77 = 0, $78 = 0, $79 = 0, $80 = 0, $81 = 0, $82 = 0, $83 = 0, $84 = 0, $85 = 0, $86 = 0;
  HEAP32[32752 >> 2] = 0;
  HEAP32[32756 >> 2] = 1048576;
  HEAP32[32760 >> 2] = 0;
  HEAP32[32764 >> 2] = 1048576;
  $32 = HEAP32[32752 >> 2];
  $33 = HEAP32[32756 >> 2];
  $34 = HEAP32[32760 >> 2];
  $35 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 0;
  HEAP32[32756 >> 2] = 2146435072;
  HEAP32[32760 >> 2] = 0;
  HEAP32[32764 >> 2] = 2146435072;
  $36 = HEAP32[32752 >> 2];
  $37 = HEAP32[32756 >> 2];
  $38 = HEAP32[32760 >> 2];
  $39 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 0;
  HEAP32[32756 >> 2] = 1072562176;
  HEAP32[32760 >> 2] = 0;
  HEAP32[32764 >> 2] = 1072562176;
  $40 = HEAP32[32752 >> 2];
  $41 = HEAP32[32756 >> 2];
  $42 = HEAP32[32760 >> 2];
  $43 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 0;
  HEAP32[32756 >> 2] = 1072761088;
  HEAP32[32760 >> 2] = 0;
  HEAP32[32764 >> 2] = 1072761088;
  $44 = HEAP32[32752 >> 2];
  $45 = HEAP32[32756 >> 2];
  $46 = HEAP32[32760 >> 2];
  $47 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 0;
  HEAP32[32756 >> 2] = 1072037888;
  HEAP32[32760 >> 2] = 0;
  HEAP32[32764 >> 2] = 1072037888;
  $26 = HEAP32[32752 >> 2];
  $48 = HEAP32[32756 >> 2];
  $27 = HEAP32[32760 >> 2];
  $49 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 127;
  HEAP32[32756 >> 2] = 0;
  HEAP32[32760 >> 2] = 127;
  HEAP32[32764 >> 2] = 0;
  $50 = HEAP32[32752 >> 2];
  $51 = HEAP32[32760 >> 2];
  HEAP32[32752 >> 2] = 0;
  HEAP32[32756 >> 2] = -1048576;
  HEAP32[32760 >> 2] = 0;
  HEAP32[32764 >> 2] = -1048576;
  $52 = HEAP32[32752 >> 2];
  $53 = HEAP32[32756 >> 2];
  $54 = HEAP32[32760 >> 2];
  $55 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = -17156096;
  HEAP32[32756 >> 2] = 1072049730;
  HEAP32[32760 >> 2] = -17156096;
  HEAP32[32764 >> 2] = 1072049730;
  $56 = HEAP32[32752 >> 2];
  $57 = HEAP32[32756 >> 2];
  $58 = HEAP32[32760 >> 2];
  $59 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = -1815648464;
  HEAP32[32756 >> 2] = 1026487127;
  HEAP32[32760 >> 2] = -1815648464;
  HEAP32[32764 >> 2] = 1026487127;
  $60 = HEAP32[32752 >> 2];
  $61 = HEAP32[32756 >> 2];
  $62 = HEAP32[32760 >> 2];
  $63 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 1;
  HEAP32[32756 >> 2] = -1075838976;
  HEAP32[32760 >> 2] = 1;
  HEAP32[32764 >> 2] = -1075838976;
  $64 = HEAP32[32752 >> 2];
  $65 = HEAP32[32756 >> 2];
  $66 = HEAP32[32760 >> 2];
  $67 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 1431384155;
  HEAP32[32756 >> 2] = 1070945621;
  HEAP32[32760 >> 2] = 1431384155;
  HEAP32[32764 >> 2] = 1070945621;
  $68 = HEAP32[32752 >> 2];
  $69 = HEAP32[32756 >> 2];
  $70 = HEAP32[32760 >> 2];
  $71 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = -1358448;
  HEAP32[32756 >> 2] = -1076887553;
  HEAP32[32760 >> 2] = -1358448;
  HEAP32[32764 >> 2] = -1076887553;
  $72 = HEAP32[32752 >> 2];
  $73 = HEAP32[32756 >> 2];
  $74 = HEAP32[32760 >> 2];
  $75 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 619774225;
  HEAP32[32756 >> 2] = 1070176691;
  HEAP32[32760 >> 2] = 619774225;
  HEAP32[32764 >> 2] = 1070176691;
  $76 = HEAP32[32752 >> 2];
  $77 = HEAP32[32756 >> 2];
  $78 = HEAP32[32760 >> 2];
  $79 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = -452540257;
  HEAP32[32756 >> 2] = -1077586571;
  HEAP32[32760 >> 2] = -452540257;
  HEAP32[32764 >> 2] = -1077586571;
  $80 = HEAP32[32752 >> 2];
  $81 = HEAP32[32756 >> 2];
  $82 = HEAP32[32760 >> 2];
  $83 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 2048;
  HEAP32[32756 >> 2] = 1127219200;
  HEAP32[32760 >> 2] = 2048;
  HEAP32[32764 >> 2] = 1127219200;
  $28 = HEAP32[32752 >> 2];
  $29 = HEAP32[32756 >> 2];
  $30 = HEAP32[32760 >> 2];
  $31 = HEAP32[32764 >> 2];
  label1 : while (1) {
   if (($0_1 << 3 | 0 | 0) > ($4 | 0)) {
    $22 = HEAP32[($4 + 23556 | 0) >> 2];
    $18_1 = HEAP32[($4 + 23552 | 0) >> 2];
    $2_1 = $18_1;
    $3_1 = $22 - (($2_1 >>> 0 < $26 >>> 0) + $48 | 0) | 0;
    wasm2js_scratch_store_i32(0 | 0, ($3_1 >>> 20 | 0) ^ $28 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $29 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $28 | 0);
    wasm2js_scratch_store_i32(1 | 0, $29 | 0);
    wasm2js_scratch_store_f64(+($1_1 - +wasm2js_scratch_load_f64()));
    $19_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $5 = wasm2js_scratch_load_i32(0 | 0) | 0;
    $23 = HEAP32[($4 + 23564 | 0) >> 2];
    $6 = HEAP32[($4 + 23560 | 0) >> 2];
    $15_1 = $23 - (($6 >>> 0 < $27 >>> 0) + $49 | 0) | 0;
    wasm2js_scratch_store_i32(0 | 0, ($15_1 >>> 20 | 0) ^ $30 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $31 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $30 | 0);
    wasm2js_scratch_store_i32(1 | 0, $31 | 0);
    wasm2js_scratch_store_f64(+($1_1 - +wasm2js_scratch_load_f64()));
    $84 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $20 = wasm2js_scratch_load_i32(0 | 0) | 0;
    $8 = (($15_1 >>> 13 | 0) & $51 | 0) << 4 | 0;
    $21 = $8 + 51200 | 0;
    $9_1 = HEAP32[$21 >> 2];
    $16_1 = HEAP32[($21 + 4 | 0) >> 2];
    $2_1 = ($2_1 - $26 | 0) & $52 | 0;
    wasm2js_scratch_store_i32(0 | 0, $18_1 - $2_1 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $22 - (($3_1 & $53 | 0) + ($2_1 >>> 0 > $18_1 >>> 0) | 0) | 0 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    $3_1 = (($3_1 >>> 13 | 0) & $50 | 0) << 4 | 0;
    $10_1 = $3_1 + 53248 | 0;
    $2_1 = HEAP32[($10_1 + 4 | 0) >> 2];
    wasm2js_scratch_store_i32(0 | 0, HEAP32[$10_1 >> 2] | 0);
    wasm2js_scratch_store_i32(1 | 0, $2_1 | 0);
    $1_1 = $1_1 - +wasm2js_scratch_load_f64();
    $2_1 = HEAP32[($10_1 + 12 | 0) >> 2];
    wasm2js_scratch_store_i32(0 | 0, HEAP32[($10_1 + 8 | 0) >> 2] | 0);
    wasm2js_scratch_store_i32(1 | 0, $2_1 | 0);
    $1_1 = $1_1 - +wasm2js_scratch_load_f64();
    $7 = $3_1 + 51200 | 0;
    $2_1 = HEAP32[($7 + 4 | 0) >> 2];
    wasm2js_scratch_store_i32(0 | 0, HEAP32[$7 >> 2] | 0);
    wasm2js_scratch_store_i32(1 | 0, $2_1 | 0);
    wasm2js_scratch_store_f64(+($1_1 * +wasm2js_scratch_load_f64()));
    $3_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $2_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
    wasm2js_scratch_store_i32(0 | 0, $2_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $3_1 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $2_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $3_1 | 0);
    $11_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_f64(+($1_1 * $11_1));
    $85 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $86 = wasm2js_scratch_load_i32(0 | 0) | 0;
    $2_1 = ($6 - $27 | 0) & $54 | 0;
    wasm2js_scratch_store_i32(0 | 0, $6 - $2_1 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $23 - (($15_1 & $55 | 0) + ($2_1 >>> 0 > $6 >>> 0) | 0) | 0 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    $3_1 = $8 + 53248 | 0;
    $2_1 = HEAP32[($3_1 + 4 | 0) >> 2];
    wasm2js_scratch_store_i32(0 | 0, HEAP32[$3_1 >> 2] | 0);
    wasm2js_scratch_store_i32(1 | 0, $2_1 | 0);
    $1_1 = $1_1 - +wasm2js_scratch_load_f64();
    $2_1 = HEAP32[($3_1 + 12 | 0) >> 2];
    wasm2js_scratch_store_i32(0 | 0, HEAP32[($3_1 + 8 | 0) >> 2] | 0);
    wasm2js_scratch_store_i32(1 | 0, $2_1 | 0);
    $1_1 = $1_1 - +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $9_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $16_1 | 0);
    wasm2js_scratch_store_f64(+($1_1 * +wasm2js_scratch_load_f64()));
    $3_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $2_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
    wasm2js_scratch_store_i32(0 | 0, $2_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $3_1 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $2_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $3_1 | 0);
    $12_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_f64(+($1_1 * $12_1));
    $10_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $15_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
    $2_1 = HEAP32[($7 + 12 | 0) >> 2];
    wasm2js_scratch_store_i32(0 | 0, HEAP32[($7 + 8 | 0) >> 2] | 0);
    wasm2js_scratch_store_i32(1 | 0, $2_1 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $5 | 0);
    wasm2js_scratch_store_i32(1 | 0, $19_1 | 0);
    $13_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $56 | 0);
    wasm2js_scratch_store_i32(1 | 0, $57 | 0);
    wasm2js_scratch_store_f64(+($1_1 + $13_1 * +wasm2js_scratch_load_f64()));
    $19_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $5 = wasm2js_scratch_load_i32(0 | 0) | 0;
    wasm2js_scratch_store_i32(0 | 0, $5 | 0);
    wasm2js_scratch_store_i32(1 | 0, $19_1 | 0);
    wasm2js_scratch_store_f64(+(+wasm2js_scratch_load_f64() + $11_1));
    $7 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $8 = wasm2js_scratch_load_i32(0 | 0) | 0;
    $2_1 = HEAP32[($21 + 12 | 0) >> 2];
    wasm2js_scratch_store_i32(0 | 0, HEAP32[($21 + 8 | 0) >> 2] | 0);
    wasm2js_scratch_store_i32(1 | 0, $2_1 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $20 | 0);
    wasm2js_scratch_store_i32(1 | 0, $84 | 0);
    $14_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $58 | 0);
    wasm2js_scratch_store_i32(1 | 0, $59 | 0);
    wasm2js_scratch_store_f64(+($1_1 + $14_1 * +wasm2js_scratch_load_f64()));
    $20 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $9_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
    wasm2js_scratch_store_i32(0 | 0, $9_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $20 | 0);
    wasm2js_scratch_store_f64(+(+wasm2js_scratch_load_f64() + $12_1));
    $16_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $3_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
    wasm2js_scratch_store_i32(0 | 0, $5 | 0);
    wasm2js_scratch_store_i32(1 | 0, $19_1 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $8 | 0);
    wasm2js_scratch_store_i32(1 | 0, $7 | 0);
    $17_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $60 | 0);
    wasm2js_scratch_store_i32(1 | 0, $61 | 0);
    $1_1 = $1_1 - $17_1 + $11_1 + $13_1 * +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $86 | 0);
    wasm2js_scratch_store_i32(1 | 0, $85 | 0);
    $24 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $64 | 0);
    wasm2js_scratch_store_i32(1 | 0, $65 | 0);
    $25 = $1_1 + $24 * +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $68 | 0);
    wasm2js_scratch_store_i32(1 | 0, $69 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $72 | 0);
    wasm2js_scratch_store_i32(1 | 0, $73 | 0);
    $13_1 = $1_1 + $11_1 * +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $76 | 0);
    wasm2js_scratch_store_i32(1 | 0, $77 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $80 | 0);
    wasm2js_scratch_store_i32(1 | 0, $81 | 0);
    wasm2js_scratch_store_f64(+($25 + $11_1 * $24 * ($13_1 + $24 * ($1_1 + $11_1 * +wasm2js_scratch_load_f64())) + $17_1));
    $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    HEAP32[($4 + 10240 | 0) >> 2] = wasm2js_scratch_load_i32(0 | 0) | 0;
    HEAP32[($4 + 10244 | 0) >> 2] = $2_1;
    wasm2js_scratch_store_i32(0 | 0, $9_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $20 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $3_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $16_1 | 0);
    $17_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $62 | 0);
    wasm2js_scratch_store_i32(1 | 0, $63 | 0);
    $1_1 = $1_1 - $17_1 + $12_1 + $14_1 * +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $15_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $10_1 | 0);
    $14_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $66 | 0);
    wasm2js_scratch_store_i32(1 | 0, $67 | 0);
    $25 = $1_1 + $14_1 * +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $70 | 0);
    wasm2js_scratch_store_i32(1 | 0, $71 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $74 | 0);
    wasm2js_scratch_store_i32(1 | 0, $75 | 0);
    $13_1 = $1_1 + $12_1 * +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $78 | 0);
    wasm2js_scratch_store_i32(1 | 0, $79 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $82 | 0);
    wasm2js_scratch_store_i32(1 | 0, $83 | 0);
    wasm2js_scratch_store_f64(+($25 + $12_1 * $14_1 * ($13_1 + $14_1 * ($1_1 + $12_1 * +wasm2js_scratch_load_f64())) + $17_1));
    $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    HEAP32[($4 + 10248 | 0) >> 2] = wasm2js_scratch_load_i32(0 | 0) | 0;
    HEAP32[($4 + 10252 | 0) >> 2] = $2_1;
    wasm2js_scratch_store_i32(0 | 0, $6 | 0);
    wasm2js_scratch_store_i32(1 | 0, $23 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $42 | 0);
    wasm2js_scratch_store_i32(1 | 0, $43 | 0);
    $5 = +wasm2js_scratch_load_f64() <= $1_1;
    wasm2js_scratch_store_i32(0 | 0, $46 | 0);
    wasm2js_scratch_store_i32(1 | 0, $47 | 0);
    $7 = +wasm2js_scratch_load_f64() > $1_1;
    wasm2js_scratch_store_i32(0 | 0, $34 | 0);
    wasm2js_scratch_store_i32(1 | 0, $35 | 0);
    $8 = +wasm2js_scratch_load_f64() <= $1_1;
    wasm2js_scratch_store_i32(0 | 0, $38 | 0);
    wasm2js_scratch_store_i32(1 | 0, $39 | 0);
    $2_1 = +wasm2js_scratch_load_f64() > $1_1;
    wasm2js_scratch_store_i32(0 | 0, $18_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $22 | 0);
    $1_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_i32(0 | 0, $40 | 0);
    wasm2js_scratch_store_i32(1 | 0, $41 | 0);
    $9_1 = +wasm2js_scratch_load_f64() <= $1_1;
    wasm2js_scratch_store_i32(0 | 0, $44 | 0);
    wasm2js_scratch_store_i32(1 | 0, $45 | 0);
    $16_1 = +wasm2js_scratch_load_f64() > $1_1;
    wasm2js_scratch_store_i32(0 | 0, $32 | 0);
    wasm2js_scratch_store_i32(1 | 0, $33 | 0);
    $3_1 = +wasm2js_scratch_load_f64() <= $1_1;
    wasm2js_scratch_store_i32(0 | 0, $36 | 0);
    wasm2js_scratch_store_i32(1 | 0, $37 | 0);
    $5 = (($5 ? -1 : 0) & ($7 ? -1 : 0) | 0) ^ -1 | 0;
    $2_1 = ($8 ? -1 : 0) & ($2_1 ? -1 : 0) | 0;
    $6 = ($5 & $2_1 | 0 | ($2_1 & $5 | 0) | 0 | 0) != (0 | 0);
    $5 = (($9_1 ? -1 : 0) & ($16_1 ? -1 : 0) | 0) ^ -1 | 0;
    $3_1 = $3_1 ? -1 : 0;
    $2_1 = +wasm2js_scratch_load_f64() > $1_1;
    if (!($6 & ($5 & ($3_1 & ($2_1 ? -1 : 0) | 0) | 0 | ($5 & (($2_1 ? -1 : 0) & $3_1 | 0) | 0) | 0 | 0) != (0 | 0) | 0)) {
     $2_1 = $4;
     label : while (1) {
      if (($4 + 16 | 0 | 0) > ($2_1 | 0)) {
       HEAPF64[($2_1 + 10240 | 0) >> 3] = $2(HEAPF64[($2_1 + 23552 | 0) >> 3]);
       $2_1 = $2_1 + 8 | 0;
       continue label;
      }
      break label;
     };
    }
    $4 = $4 + 16 | 0;
    continue label1;
   }
   break label1;
  };
 }
 
 function $10($0_1) {
  $0_1 = $0_1 | 0;
  var $1_1 = 0, $2_1 = 0.0, $3_1 = 0.0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0.0, $9_1 = 0, $10_1 = 0, $11_1 = 0, $12_1 = 0, $13_1 = 0.0, $14_1 = 0.0, $15_1 = 0, $16_1 = 0, $17_1 = 0.0, $18_1 = 0.0, $19_1 = 0, $20 = 0, $21 = 0, $22 = 0, $23 = 0, $24 = 0, $25 = 0, $26 = 0, $27 = 0, $28 = 0, $29 = 0, $30 = 0, $31 = 0, $32 = 0, $33 = 0, $34 = 0, $35 = 0, $36 = 0, $37 = 0, $38 = 0, $39 = 0, $40 = 0, $41 = 0, $42 = 0, $43 = 0, $44 = 0, $45 = 0, $46 = 0, $47 = 0, $48 = 0, $49 = 0, $50 = 0, $51 = 0, $52 = 0, $53 = 0, $54 = 0, $55 = 0, $56 = 0, $57 = 0, $58 = 0, $59 = 0, $60 = 0;
  HEAP32[32752 >> 2] = 0;
  HEAP32[32756 >> 2] = 1082130432;
  HEAP32[32760 >> 2] = 0;
  HEAP32[32764 >> 2] = 1082130432;
  $20 = HEAP32[32752 >> 2];
  $21 = HEAP32[32756 >> 2];
  $22 = HEAP32[32760 >> 2];
  $23 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 127;
  HEAP32[32756 >> 2] = 0;
  HEAP32[32760 >> 2] = 127;
  HEAP32[32764 >> 2] = 0;
  $24 = HEAP32[32752 >> 2];
  $25 = HEAP32[32760 >> 2];
  HEAP32[32752 >> 2] = 0;
  HEAP32[32756 >> 2] = 1127743488;
  HEAP32[32760 >> 2] = 0;
  HEAP32[32764 >> 2] = 1127743488;
  $26 = HEAP32[32752 >> 2];
  $27 = HEAP32[32756 >> 2];
  $28 = HEAP32[32760 >> 2];
  $29 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 1697350398;
  HEAP32[32756 >> 2] = 1080497479;
  HEAP32[32760 >> 2] = 1697350398;
  HEAP32[32764 >> 2] = 1080497479;
  $30 = HEAP32[32752 >> 2];
  $31 = HEAP32[32756 >> 2];
  $32 = HEAP32[32760 >> 2];
  $33 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = -17170432;
  HEAP32[32756 >> 2] = -1082773950;
  HEAP32[32760 >> 2] = -17170432;
  HEAP32[32764 >> 2] = -1082773950;
  $34 = HEAP32[32752 >> 2];
  $35 = HEAP32[32756 >> 2];
  $36 = HEAP32[32760 >> 2];
  $37 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = -1130480838;
  HEAP32[32756 >> 2] = -1123223654;
  HEAP32[32760 >> 2] = -1130480838;
  HEAP32[32764 >> 2] = -1123223654;
  $38 = HEAP32[32752 >> 2];
  $39 = HEAP32[32756 >> 2];
  $40 = HEAP32[32760 >> 2];
  $41 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = -579;
  HEAP32[32756 >> 2] = 1071644671;
  HEAP32[32760 >> 2] = -579;
  HEAP32[32764 >> 2] = 1071644671;
  $42 = HEAP32[32752 >> 2];
  $43 = HEAP32[32756 >> 2];
  $44 = HEAP32[32760 >> 2];
  $45 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 1431655484;
  HEAP32[32756 >> 2] = 1069897045;
  HEAP32[32760 >> 2] = 1431655484;
  HEAP32[32764 >> 2] = 1069897045;
  $46 = HEAP32[32752 >> 2];
  $47 = HEAP32[32756 >> 2];
  $48 = HEAP32[32760 >> 2];
  $49 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = -820565103;
  HEAP32[32756 >> 2] = 1067799893;
  HEAP32[32760 >> 2] = -820565103;
  HEAP32[32764 >> 2] = 1067799893;
  $50 = HEAP32[32752 >> 2];
  $51 = HEAP32[32756 >> 2];
  $52 = HEAP32[32760 >> 2];
  $53 = HEAP32[32764 >> 2];
  HEAP32[32752 >> 2] = 1738854423;
  HEAP32[32756 >> 2] = 1065423121;
  HEAP32[32760 >> 2] = 1738854423;
  HEAP32[32764 >> 2] = 1065423121;
  $54 = HEAP32[32752 >> 2];
  $55 = HEAP32[32756 >> 2];
  $56 = HEAP32[32760 >> 2];
  $57 = HEAP32[32764 >> 2];
  label1 : while (1) {
   if (($0_1 << 3 | 0 | 0) > ($5 | 0)) {
    $10_1 = HEAP32[($5 + 23564 | 0) >> 2];
    $11_1 = HEAP32[($5 + 23560 | 0) >> 2];
    wasm2js_scratch_store_i32(0 | 0, $11_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $10_1 | 0);
    $2_1 = Math_abs(+wasm2js_scratch_load_f64());
    wasm2js_scratch_store_i32(0 | 0, $22 | 0);
    wasm2js_scratch_store_i32(1 | 0, $23 | 0);
    $4 = +wasm2js_scratch_load_f64() > $2_1;
    $12_1 = HEAP32[($5 + 23556 | 0) >> 2];
    $1_1 = HEAP32[($5 + 23552 | 0) >> 2];
    wasm2js_scratch_store_i32(0 | 0, $1_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $12_1 | 0);
    $2_1 = Math_abs(+wasm2js_scratch_load_f64());
    wasm2js_scratch_store_i32(0 | 0, $20 | 0);
    wasm2js_scratch_store_i32(1 | 0, $21 | 0);
    block : {
     if (!(+wasm2js_scratch_load_f64() > $2_1 & $4 | 0)) {
      $1_1 = $5;
      label : while (1) {
       if (($5 + 16 | 0 | 0) > ($1_1 | 0)) {
        HEAPF64[($1_1 + 10240 | 0) >> 3] = $3(HEAPF64[($1_1 + 23552 | 0) >> 3]);
        $1_1 = $1_1 + 8 | 0;
        continue label;
       }
       break label;
      };
      break block;
     }
     wasm2js_scratch_store_i32(0 | 0, $1_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $12_1 | 0);
     $3_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $26 | 0);
     wasm2js_scratch_store_i32(1 | 0, $27 | 0);
     $2_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $30 | 0);
     wasm2js_scratch_store_i32(1 | 0, $31 | 0);
     wasm2js_scratch_store_f64(+($2_1 + +wasm2js_scratch_load_f64() * $3_1));
     $1_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
     $16_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
     wasm2js_scratch_store_i32(0 | 0, $16_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $1_1 | 0);
     wasm2js_scratch_store_f64(+(+wasm2js_scratch_load_f64() - $2_1));
     $4 = wasm2js_scratch_load_i32(1 | 0) | 0;
     $1_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
     wasm2js_scratch_store_i32(0 | 0, $1_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $4 | 0);
     $2_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $34 | 0);
     wasm2js_scratch_store_i32(1 | 0, $35 | 0);
     $3_1 = $3_1 + $2_1 * +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $1_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $4 | 0);
     $2_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $38 | 0);
     wasm2js_scratch_store_i32(1 | 0, $39 | 0);
     wasm2js_scratch_store_f64(+($3_1 + $2_1 * +wasm2js_scratch_load_f64()));
     $4 = wasm2js_scratch_load_i32(1 | 0) | 0;
     $1_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
     wasm2js_scratch_store_i32(0 | 0, $1_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $4 | 0);
     $2_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $1_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $4 | 0);
     $13_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_f64(+($2_1 * $13_1));
     $58 = wasm2js_scratch_load_i32(1 | 0) | 0;
     $59 = wasm2js_scratch_load_i32(0 | 0) | 0;
     wasm2js_scratch_store_i32(0 | 0, $11_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $10_1 | 0);
     $3_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $28 | 0);
     wasm2js_scratch_store_i32(1 | 0, $29 | 0);
     $2_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $32 | 0);
     wasm2js_scratch_store_i32(1 | 0, $33 | 0);
     wasm2js_scratch_store_f64(+($2_1 + +wasm2js_scratch_load_f64() * $3_1));
     $1_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
     $9_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
     wasm2js_scratch_store_i32(0 | 0, $9_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $1_1 | 0);
     wasm2js_scratch_store_f64(+(+wasm2js_scratch_load_f64() - $2_1));
     $4 = wasm2js_scratch_load_i32(1 | 0) | 0;
     $1_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
     wasm2js_scratch_store_i32(0 | 0, $1_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $4 | 0);
     $2_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $36 | 0);
     wasm2js_scratch_store_i32(1 | 0, $37 | 0);
     $3_1 = $3_1 + $2_1 * +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $1_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $4 | 0);
     $2_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $40 | 0);
     wasm2js_scratch_store_i32(1 | 0, $41 | 0);
     wasm2js_scratch_store_f64(+($3_1 + $2_1 * +wasm2js_scratch_load_f64()));
     $4 = wasm2js_scratch_load_i32(1 | 0) | 0;
     $1_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
     wasm2js_scratch_store_i32(0 | 0, $1_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $4 | 0);
     $2_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $1_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $4 | 0);
     $14_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_f64(+($2_1 * $14_1));
     $60 = wasm2js_scratch_load_i32(1 | 0) | 0;
     $10_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
     $6 = (($16_1 & $24 | 0) << 4 | 0) + 49152 | 0;
     $1_1 = $6;
     $12_1 = HEAP32[$1_1 >> 2];
     $1_1 = HEAP32[($1_1 + 4 | 0) >> 2];
     $15_1 = (($9_1 & $25 | 0) << 4 | 0) + 49152 | 0;
     $11_1 = HEAP32[$15_1 >> 2];
     $4 = HEAP32[($15_1 + 4 | 0) >> 2];
     $7 = HEAP32[($15_1 + 8 | 0) >> 2];
     $19_1 = $7;
     $9_1 = (HEAP32[($15_1 + 12 | 0) >> 2] + ($9_1 << 13 | 0) | 0) + (($7 & ($7 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
     $7 = HEAP32[($6 + 12 | 0) >> 2] + ($16_1 << 13 | 0) | 0;
     $6 = HEAP32[($6 + 8 | 0) >> 2];
     $7 = $7 + ((($6 ^ -1 | 0) & $6 | 0) >>> 31 | 0) | 0;
     wasm2js_scratch_store_i32(0 | 0, $6 | 0);
     wasm2js_scratch_store_i32(1 | 0, $7 | 0);
     $17_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $6 | 0);
     wasm2js_scratch_store_i32(1 | 0, $7 | 0);
     $18_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $12_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $1_1 | 0);
     $3_1 = +wasm2js_scratch_load_f64() + $13_1;
     wasm2js_scratch_store_i32(0 | 0, $59 | 0);
     wasm2js_scratch_store_i32(1 | 0, $58 | 0);
     $8 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $42 | 0);
     wasm2js_scratch_store_i32(1 | 0, $43 | 0);
     $2_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $46 | 0);
     wasm2js_scratch_store_i32(1 | 0, $47 | 0);
     $3_1 = $3_1 + $8 * ($2_1 + $13_1 * +wasm2js_scratch_load_f64());
     wasm2js_scratch_store_i32(0 | 0, $50 | 0);
     wasm2js_scratch_store_i32(1 | 0, $51 | 0);
     $2_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $54 | 0);
     wasm2js_scratch_store_i32(1 | 0, $55 | 0);
     wasm2js_scratch_store_f64(+($17_1 + $18_1 * ($3_1 + $8 * $8 * ($2_1 + $13_1 * +wasm2js_scratch_load_f64()))));
     $1_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
     HEAP32[($5 + 10240 | 0) >> 2] = wasm2js_scratch_load_i32(0 | 0) | 0;
     HEAP32[($5 + 10244 | 0) >> 2] = $1_1;
     wasm2js_scratch_store_i32(0 | 0, $19_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $9_1 | 0);
     $17_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $19_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $9_1 | 0);
     $18_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $11_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $4 | 0);
     $3_1 = +wasm2js_scratch_load_f64() + $14_1;
     wasm2js_scratch_store_i32(0 | 0, $10_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $60 | 0);
     $8 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $44 | 0);
     wasm2js_scratch_store_i32(1 | 0, $45 | 0);
     $2_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $48 | 0);
     wasm2js_scratch_store_i32(1 | 0, $49 | 0);
     $3_1 = $3_1 + $8 * ($2_1 + $14_1 * +wasm2js_scratch_load_f64());
     wasm2js_scratch_store_i32(0 | 0, $52 | 0);
     wasm2js_scratch_store_i32(1 | 0, $53 | 0);
     $2_1 = +wasm2js_scratch_load_f64();
     wasm2js_scratch_store_i32(0 | 0, $56 | 0);
     wasm2js_scratch_store_i32(1 | 0, $57 | 0);
     wasm2js_scratch_store_f64(+($17_1 + $18_1 * ($3_1 + $8 * $8 * ($2_1 + $14_1 * +wasm2js_scratch_load_f64()))));
     $1_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
     HEAP32[($5 + 10248 | 0) >> 2] = wasm2js_scratch_load_i32(0 | 0) | 0;
     HEAP32[($5 + 10252 | 0) >> 2] = $1_1;
    }
    $5 = $5 + 16 | 0;
    continue label1;
   }
   break label1;
  };
 }
 
 function $11($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2_1 = 0, $3_1 = 0, $4 = 0.0, $5 = 0.0, $6 = 0, $7 = 0;
  wasm2js_scratch_store_f64(+$0_1);
  $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
  $7 = wasm2js_scratch_load_i32(0 | 0) | 0;
  $6 = $2_1 >>> 31 | 0;
  $3_1 = $2_1 & 2147483647 | 0;
  __inlined_func$4$1 : {
   if ($3_1 >>> 0 <= 1072243195 >>> 0) {
    $1_1 = $0_1;
    if ($3_1 >>> 0 < 1044381696 >>> 0) {
     break __inlined_func$4$1
    }
    $1_1 = $1($0_1, 0.0, 1);
    break __inlined_func$4$1;
   }
   $1_1 = $0_1 - $0_1;
   if ($3_1 >>> 0 >= 2146435072 >>> 0) {
    break __inlined_func$4$1
   }
   $3_1 = $2_1 & 2147483647 | 0;
   block : {
    if ($3_1 >>> 0 < 1073928572 >>> 0) {
     $2_1 = 1;
     if ($6) {
      $0_1 = $0_1 + 1.5707963267341256;
      $2_1 = -1;
      if (($3_1 | 0) != (1073291771 | 0)) {
       $1_1 = $0_1 + 6.077100506506192e-11;
       $0_1 = $0_1 - $1_1 + 6.077100506506192e-11;
      } else {
       $0_1 = $0_1 + 6.077100506303966e-11;
       $1_1 = $0_1 + 2.0222662487959506e-21;
       $0_1 = $0_1 - $1_1 + 2.0222662487959506e-21;
      }
     } else {
      $0_1 = $0_1 + -1.5707963267341256;
      if (($3_1 | 0) != (1073291771 | 0)) {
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
    if ($3_1 >>> 0 < 1094263291 >>> 0) {
     $5 = __wasm_nearest_f64($0_1 * .6366197723675814);
     $1_1 = $0_1 - $5 * 1.5707963267341256;
     $4 = $5 * 6.077100506506192e-11;
     $0_1 = $1_1 - $4;
     wasm2js_scratch_store_f64(+$0_1);
     $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
     wasm2js_scratch_load_i32(0 | 0) | 0;
     $3_1 = $3_1 >>> 20 | 0;
     if (($3_1 - (($2_1 >>> 20 | 0) & 2047 | 0) | 0) >>> 0 > 16 >>> 0) {
      $4 = $1_1;
      $0_1 = $5 * 6.077100506303966e-11;
      $1_1 = $1_1 - $0_1;
      $4 = $5 * 2.0222662487959506e-21 - ($4 - $1_1 - $0_1);
      $0_1 = $1_1 - $4;
      wasm2js_scratch_store_f64(+$0_1);
      $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
      wasm2js_scratch_load_i32(0 | 0) | 0;
      if (($3_1 - (($2_1 >>> 20 | 0) & 2047 | 0) | 0) >>> 0 > 49 >>> 0) {
       $4 = $1_1;
       $0_1 = $5 * 2.0222662487111665e-21;
       $1_1 = $1_1 - $0_1;
       $4 = $5 * 8.4784276603689e-32 - ($4 - $1_1 - $0_1);
       $0_1 = $1_1 - $4;
      }
     }
     global$0 = $0_1;
     global$1 = $1_1 - $0_1 - $4;
     $2_1 = i32_trunc_sat_f64_s($5);
     break block;
    }
    $2_1 = $0($7, $2_1);
    $2_1 = $6 ? 0 - $2_1 | 0 : $2_1;
   }
   $1_1 = $1(global$0, global$1, 1 - (($2_1 & 1 | 0) << 1 | 0) | 0);
  }
  return +$1_1;
 }
 
 function $12($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2_1 = 0, $3_1 = 0.0, $4 = 0, $5 = 0.0, $6 = 0, $7 = 0.0, $8 = 0.0, $9_1 = 0;
  wasm2js_scratch_store_f64(+$0_1);
  $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
  $9_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
  $6 = $2_1 >>> 31 | 0;
  $4 = $2_1 & 2147483647 | 0;
  __inlined_func$5$2 : {
   if ($4 >>> 0 <= 1072243195 >>> 0) {
    $1_1 = $0_1;
    $1_1 = $0_1;
    if ($4 >>> 0 < 1045430272 >>> 0) {
     break __inlined_func$5$2
    }
    $0_1 = $0_1 * $0_1;
    $1_1 = $1_1 + $0_1 * $1_1 * ($0_1 * ($0_1 * ($0_1 * 2.7557313707070068e-06 + -1.984126982985795e-04) + .00833333333332249 + $0_1 * ($0_1 * $0_1) * ($0_1 * 1.58969099521155e-10 + -2.5050760253406863e-08)) + -.16666666666666632);
    break __inlined_func$5$2;
   }
   $1_1 = $0_1 - $0_1;
   if ($4 >>> 0 >= 2146435072 >>> 0) {
    break __inlined_func$5$2
   }
   $4 = $2_1 & 2147483647 | 0;
   block : {
    if ($4 >>> 0 < 1073928572 >>> 0) {
     $2_1 = 1;
     if ($6) {
      $0_1 = $0_1 + 1.5707963267341256;
      $2_1 = -1;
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
     $3_1 = $5 * 6.077100506506192e-11;
     $0_1 = $1_1 - $3_1;
     wasm2js_scratch_store_f64(+$0_1);
     $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
     wasm2js_scratch_load_i32(0 | 0) | 0;
     $4 = $4 >>> 20 | 0;
     if (($4 - (($2_1 >>> 20 | 0) & 2047 | 0) | 0) >>> 0 > 16 >>> 0) {
      $3_1 = $1_1;
      $0_1 = $5 * 6.077100506303966e-11;
      $1_1 = $1_1 - $0_1;
      $3_1 = $5 * 2.0222662487959506e-21 - ($3_1 - $1_1 - $0_1);
      $0_1 = $1_1 - $3_1;
      wasm2js_scratch_store_f64(+$0_1);
      $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
      wasm2js_scratch_load_i32(0 | 0) | 0;
      if (($4 - (($2_1 >>> 20 | 0) & 2047 | 0) | 0) >>> 0 > 49 >>> 0) {
       $3_1 = $1_1;
       $0_1 = $5 * 2.0222662487111665e-21;
       $1_1 = $1_1 - $0_1;
       $3_1 = $5 * 8.4784276603689e-32 - ($3_1 - $1_1 - $0_1);
       $0_1 = $1_1 - $3_1;
      }
     }
     global$0 = $0_1;
     global$1 = $1_1 - $0_1 - $3_1;
     $2_1 = i32_trunc_sat_f64_s($5);
     break block;
    }
    $2_1 = $0($9_1, $2_1);
    $2_1 = $6 ? 0 - $2_1 | 0 : $2_1;
   }
   $1_1 = global$0;
   $5 = global$1;
   if ($2_1 & 1 | 0) {
    $0_1 = $1_1 * $1_1;
    $3_1 = $0_1 * $0_1;
    $7 = $0_1 * .5;
    $8 = 1.0 - $7;
    $0_1 = $8 + (1.0 - $8 - $7 + ($0_1 * ($0_1 * ($0_1 * ($0_1 * 2.480158728947673e-05 + -.001388888888887411) + .0416666666666666) + $3_1 * $3_1 * ($0_1 * ($0_1 * -1.1359647557788195e-11 + 2.087572321298175e-09) + -2.7557314351390663e-07)) - $1_1 * $5));
   } else {
    $0_1 = $1_1 * $1_1;
    $3_1 = $0_1 * $1_1;
    $0_1 = $1_1 - ($0_1 * ($5 * .5 - $3_1 * ($0_1 * ($0_1 * 2.7557313707070068e-06 + -1.984126982985795e-04) + .00833333333332249 + $0_1 * ($0_1 * $0_1) * ($0_1 * 1.58969099521155e-10 + -2.5050760253406863e-08))) - $5 - $3_1 * -.16666666666666632);
   }
   $1_1 = $2_1 & 2 | 0 ? -$0_1 : $0_1;
  }
  return +$1_1;
 }
 
 function $13($0_1, $1_1) {
  $0_1 = +$0_1;
  $1_1 = +$1_1;
  var $2_1 = 0.0, $3_1 = 0, $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0, $9_1 = 0.0, $10_1 = 0, $11_1 = 0.0, $12_1 = 0, $13_1 = 0, $14_1 = 0.0, $15_1 = 0, $16_1 = 0.0, $17_1 = 0.0, $18_1 = 0.0, $19_1 = 0.0, $20 = 0.0, $21 = 0.0;
  __inlined_func$6$3 : {
   if (Math_abs($1_1) <= 2.0) {
    $2_1 = $0_1 * $0_1;
    if ($1_1 == 2.0) {
     break __inlined_func$6$3
    }
    $2_1 = $0_1 != -Infinity ? Math_abs(Math_sqrt($0_1)) : Infinity;
    if ($1_1 == .5) {
     break __inlined_func$6$3
    }
    $2_1 = 1.0 / $0_1;
    if ($1_1 == -1.0) {
     break __inlined_func$6$3
    }
    $2_1 = $0_1;
    if ($1_1 == 1.0) {
     break __inlined_func$6$3
    }
    $2_1 = 1.0;
    if ($1_1 == 0.0) {
     break __inlined_func$6$3
    }
   }
   wasm2js_scratch_store_f64(+$1_1);
   $10_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
   $3_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
   $13_1 = $10_1 >>> 20 | 0;
   wasm2js_scratch_store_f64(+$0_1);
   $6 = wasm2js_scratch_load_i32(1 | 0) | 0;
   $8 = wasm2js_scratch_load_i32(0 | 0) | 0;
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
     $4 = $10_1 << 1 | 0 | ($3_1 >>> 31 | 0) | 0;
     $5 = $3_1 << 1 | 0;
     $15_1 = $4 - !$5 | 0;
     if (($15_1 | 0) == (-2097153 | 0) & !$5 | 0 | $15_1 >>> 0 > -2097153 >>> 0 | 0) {
      $2_1 = 1.0;
      if (!($4 | $5 | 0)) {
       break block
      }
      $2_1 = NaN;
      if (!$8 & ($6 | 0) == (1072693248 | 0) | 0) {
       break block
      }
      $3_1 = $6 << 1 | 0 | ($8 >>> 31 | 0) | 0;
      $7 = $8 << 1 | 0;
      $2_1 = $0_1 + $1_1;
      if (($4 | 0) == (-2097152 | 0) & ($5 | 0) != (0 | 0) | 0 | $4 >>> 0 > -2097152 >>> 0 | 0 | (($3_1 | 0) == (-2097152 | 0) & ($7 | 0) != (0 | 0) | 0 | $3_1 >>> 0 > -2097152 >>> 0 | 0) | 0) {
       break block
      }
      $2_1 = NaN;
      if (!$7 & ($3_1 | 0) == (2145386496 | 0) | 0) {
       break block
      }
      $2_1 = 0.0;
      if ((!($10_1 >>> 31 | 0) | 0) == ($3_1 >>> 0 < 2145386496 >>> 0 | 0)) {
       break block
      }
      $2_1 = $1_1 * $1_1;
      break block;
     }
     $4 = $8 << 1 | 0;
     $5 = ($6 << 1 | 0 | ($8 >>> 31 | 0) | 0) - !$4 | 0;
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
        $8 = 1075 - $7 | 0;
        $6 = $8 & 31 | 0;
        $7 = $3_1;
        if (($8 & 63 | 0) >>> 0 >= 32 >>> 0) {
         $3_1 = 0;
         $5 = 1 << $6 | 0;
        } else {
         $3_1 = 1 << $6 | 0;
         $5 = ($3_1 - 1 | 0) & (1 >>> (32 - $6 | 0) | 0) | 0;
        }
        if (($3_1 - 1 | 0) & $7 | 0 | ($10_1 & ($5 - !$3_1 | 0) | 0) | 0) {
         break block1
        }
        $4 = 1;
        if ($3_1 & $7 | 0 | ($5 & $10_1 | 0) | 0) {
         break block1
        }
        $4 = 2;
       }
       $6 = ($4 | 0) == (1 | 0);
      } else {
       $6 = 0
      }
      $0_1 = $6 ? $1_1 : $0_1;
      $2_1 = ($10_1 | 0) < (0 | 0) ? 1.0 / $0_1 : $0_1;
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
       if (($7 - 1 | 0) & $3_1 | 0 | ($10_1 & ($5 - !$7 | 0) | 0) | 0) {
        break block2
       }
       $4 = 1;
       if ($3_1 & $7 | 0 | ($5 & $10_1 | 0) | 0) {
        break block2
       }
       $4 = 2;
      }
      if (!$4) {
       $0_1 = $0_1 - $0_1;
       $2_1 = $0_1 / $0_1;
       break block;
      }
      $12_1 = $12_1 & 2047 | 0;
      $6 = $6 & 2147483647 | 0;
      $7 = ($4 | 0) == (1 | 0) ? 262144 : 0;
     }
     $4 = $13_1 & 2047 | 0;
     $5 = 0 - ($4 >>> 0 < 958 >>> 0) | 0;
     if (!$5 & ($4 - 958 | 0) >>> 0 >= 128 >>> 0 | 0 | $5 | 0) {
      $3_1 = ($6 | 0) == (1072693248 | 0);
      $2_1 = 1.0;
      if ($3_1 & !$8 | 0) {
       break block
      }
      $2_1 = 1.0;
      if ($4 >>> 0 < 958 >>> 0) {
       break block
      }
      $2_1 = ($3_1 & ($8 | 0) != (0 | 0) | 0 | $6 >>> 0 > 1072693248 >>> 0 | 0 | 0) == ($13_1 >>> 0 < 2048 >>> 0 | 0) ? Infinity : 0.0;
      break block;
     }
     if (!$12_1) {
      wasm2js_scratch_store_f64(+($0_1 * 4503599627370496.0));
      $6 = wasm2js_scratch_load_i32(1 | 0) | 0;
      $8 = wasm2js_scratch_load_i32(0 | 0) | 0;
      $6 = ($6 & 2147483647 | 0) - 54525952 | 0;
     }
    }
    wasm2js_scratch_store_i32(0 | 0, 0 | 0);
    $5 = $6;
    $6 = $6 - 1072076117 | 0;
    $5 = $5 - ($6 & -1048576 | 0) | 0;
    wasm2js_scratch_store_i32(1 | 0, $5 + (($8 & -2147483648 | 0 | (($8 | -2147483648 | 0) & (($8 - -2147483648 | 0) ^ -1 | 0) | 0) | 0) >>> 31 | 0) | 0 | 0);
    $0_1 = +wasm2js_scratch_load_f64();
    $4 = ((($6 >>> 13 | 0) & 127 | 0) << 5 | 0) + 55488 | 0;
    $9_1 = HEAPF64[$4 >> 3];
    $2_1 = $0_1 * $9_1 + -1.0;
    $16_1 = +(($6 >> 20 | 0) >>> 0) + +($6 >> 31 | 0 | 0) * 4294967296.0;
    $17_1 = $16_1 * .6931471805598903 + HEAPF64[($4 + 16 | 0) >> 3];
    wasm2js_scratch_store_i32(0 | 0, $8 | 0);
    wasm2js_scratch_store_i32(1 | 0, $5 | 0);
    $18_1 = (+wasm2js_scratch_load_f64() - $0_1) * $9_1;
    $0_1 = $2_1 + $18_1;
    $9_1 = $17_1 + $0_1;
    $19_1 = $0_1 * -.5;
    $11_1 = $0_1 * $19_1;
    $20 = $2_1 * -.5;
    $21 = $2_1 * $20;
    $2_1 = $9_1 + $21;
    $14_1 = $2_1;
    $0_1 = $16_1 * 5.497923018708371e-14 + HEAPF64[($4 + 24 | 0) >> 3] + ($17_1 - $9_1 + $0_1) + $18_1 * ($19_1 + $20) + ($9_1 - $2_1 + $21) + $0_1 * $11_1 * ($0_1 * .5000000000000007 + -.6666666666666679 + $11_1 * ($0_1 * -.6666666663487739 + .7999999995323976 + $11_1 * ($0_1 * 1.0000415263675542 + -1.142909628459501)));
    $2_1 = $2_1 + $0_1;
    global$3 = $14_1 - $2_1 + $0_1;
    wasm2js_scratch_store_i32(0 | 0, $3_1 & -134217728 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $10_1 | 0);
    $9_1 = +wasm2js_scratch_load_f64();
    wasm2js_scratch_store_f64(+$2_1);
    $3_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    wasm2js_scratch_store_i32(0 | 0, (wasm2js_scratch_load_i32(0 | 0) | 0) & -134217728 | 0 | 0);
    wasm2js_scratch_store_i32(1 | 0, $3_1 | 0);
    $11_1 = +wasm2js_scratch_load_f64();
    $0_1 = $9_1 * $11_1;
    $1_1 = ($1_1 - $9_1) * $11_1 + $1_1 * ($2_1 - $11_1 + global$3);
    wasm2js_scratch_store_f64(+$0_1);
    $3_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    wasm2js_scratch_load_i32(0 | 0) | 0;
    $6 = ($3_1 >>> 20 | 0) & 2047 | 0;
    $8 = $6 - 969 | 0;
    block3 : {
     if ($8 >>> 0 >= 63 >>> 0) {
      $2_1 = $7 ? -1.0 : 1.0;
      if ($8 >>> 0 >= -2147483648 >>> 0) {
       break block3
      }
      $2_1 = ($3_1 | 0) < (0 | 0) ? ($7 ? -0.0 : 0.0) : $7 ? -Infinity : Infinity;
      if ($6 >>> 0 >= 1033 >>> 0) {
       break block3
      }
      $6 = 0;
     }
     $2_1 = $0_1 * 184.6649652337873 + 6755399441055744.0;
     wasm2js_scratch_store_f64(+$2_1);
     wasm2js_scratch_load_i32(1 | 0) | 0;
     $8 = wasm2js_scratch_load_i32(0 | 0) | 0;
     $4 = (($8 & 127 | 0) << 4 | 0) + 49152 | 0;
     $3_1 = HEAP32[($4 + 8 | 0) >> 2];
     $7 = (HEAP32[($4 + 12 | 0) >> 2] + (($7 + $8 | 0) << 13 | 0) | 0) + (($3_1 & ($3_1 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
     $9_1 = $0_1;
     $0_1 = $2_1 + -6755399441055744.0;
     $0_1 = $9_1 + $0_1 * -.005415212348111709 + $0_1 * -1.2864023111638346e-14 + $1_1;
     $1_1 = $0_1 * $0_1;
     $0_1 = HEAPF64[$4 >> 3] + $0_1 + $1_1 * ($0_1 * .16666666666665886 + .49999999999996786) + $1_1 * $1_1 * ($0_1 * .008333335853059549 + .0416666808410674);
     if (!$6) {
      block4 : {
       if (!($8 & -2147483648 | 0)) {
        wasm2js_scratch_store_i32(0 | 0, $3_1 | 0);
        wasm2js_scratch_store_i32(1 | 0, $7 - 1058013184 | 0 | 0);
        $1_1 = +wasm2js_scratch_load_f64();
        $2_1 = ($1_1 + $1_1 * $0_1) * 5486124068793688683255936.0e279;
        break block4;
       }
       wasm2js_scratch_store_i32(0 | 0, $3_1 | 0);
       $3_1 = ($7 + 1071644672 | 0) + (($3_1 & ($3_1 ^ -1 | 0) | 0) >>> 31 | 0) | 0;
       wasm2js_scratch_store_i32(1 | 0, $3_1 | 0);
       $1_1 = +wasm2js_scratch_load_f64();
       $2_1 = $1_1 * $0_1;
       $0_1 = $1_1 + $2_1;
       if (Math_abs($0_1) < 1.0) {
        wasm2js_scratch_store_i32(0 | 0, 0 | 0);
        wasm2js_scratch_store_i32(1 | 0, $3_1 & -2147483648 | 0 | 0);
        $9_1 = +wasm2js_scratch_load_f64();
        wasm2js_scratch_store_f64(+(1.0));
        $3_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
        $7 = wasm2js_scratch_load_i32(0 | 0) | 0;
        wasm2js_scratch_store_f64(+$0_1);
        $6 = wasm2js_scratch_load_i32(1 | 0) | 0;
        wasm2js_scratch_load_i32(0 | 0) | 0;
        wasm2js_scratch_store_i32(0 | 0, $7 | 0);
        wasm2js_scratch_store_i32(1 | 0, $3_1 & 2147483647 | 0 | ($6 & -2147483648 | 0) | 0 | 0);
        $14_1 = $9_1;
        $9_1 = +wasm2js_scratch_load_f64();
        $11_1 = $9_1 + $0_1;
        $0_1 = $11_1 + ($9_1 - $11_1 + $0_1 + ($1_1 - $0_1 + $2_1)) - $9_1;
        $0_1 = $0_1 == 0.0 ? $14_1 : $0_1;
       }
       $2_1 = $0_1 * 2.2250738585072014e-308;
      }
      break block3;
     }
     wasm2js_scratch_store_i32(0 | 0, $3_1 | 0);
     wasm2js_scratch_store_i32(1 | 0, $7 | 0);
     $1_1 = +wasm2js_scratch_load_f64();
     $2_1 = $1_1 + $1_1 * $0_1;
    }
   }
  }
  return +$2_1;
 }
 
 function $14($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2_1 = 0.0, $3_1 = 0, $4 = 0, $5 = 0.0, $6 = 0.0, $7 = 0, $8 = 0, $9_1 = 0.0;
  $4 = 1;
  wasm2js_scratch_store_f64(+$0_1);
  $3_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
  wasm2js_scratch_load_i32(0 | 0) | 0;
  block : {
   if ($3_1 >>> 31 | 0 | $3_1 >>> 0 < 1071284858 >>> 0 | 0) {
    if ($3_1 >>> 0 >= -1074790400 >>> 0) {
     $1_1 = $0_1 / 0.0;
     if ($0_1 == -1.0) {
      break block
     }
     $1_1 = ($0_1 - $0_1) / 0.0;
     break block;
    }
    $1_1 = $0_1;
    if (($3_1 << 1 | 0) >>> 0 < 2034237440 >>> 0) {
     break block
    }
    if ($3_1 >>> 0 <= -1076707644 >>> 0) {
     $4 = 0;
     $1_1 = $0_1;
    } else {
     $1_1 = 0.0
    }
    $5 = $1_1;
   } else {
    $1_1 = $0_1;
    if ($3_1 >>> 0 >= 2146435072 >>> 0) {
     break block
    }
   }
   if ($4) {
    wasm2js_scratch_store_f64(+($0_1 + 1.0));
    $7 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $8 = wasm2js_scratch_load_i32(0 | 0) | 0;
    $3_1 = $7 + 614242 | 0;
    $4 = ($3_1 >>> 20 | 0) - 1023 | 0;
    if (($4 | 0) < (54 | 0)) {
     wasm2js_scratch_store_i32(0 | 0, $8 | 0);
     wasm2js_scratch_store_i32(1 | 0, $7 | 0);
     $2_1 = +wasm2js_scratch_load_f64();
     $9_1 = (($4 | 0) >= (2 | 0) ? 1.0 - ($2_1 - $0_1) : $0_1 - ($2_1 + -1.0)) / $2_1;
    } else {
     $9_1 = 0.0
    }
    wasm2js_scratch_store_i32(0 | 0, $8 | 0);
    wasm2js_scratch_store_i32(1 | 0, ($3_1 & 1048575 | 0) + 1072079006 | 0 | 0);
    $5 = +wasm2js_scratch_load_f64() + -1.0;
   }
   $2_1 = $5 / ($5 + 2.0);
   $0_1 = $2_1 * $2_1;
   $6 = $0_1 * $0_1;
   $1_1 = $2_1;
   $2_1 = $5 * .5 * $5;
   $1_1 = $1_1 * ($2_1 + ($0_1 * ($6 * ($6 * ($6 * .14798198605116586 + .1818357216161805) + .2857142874366239) + .6666666666666735) + $6 * ($6 * ($6 * .15313837699209373 + .22222198432149784) + .3999999999940942)));
   $0_1 = +($4 | 0);
   $1_1 = $1_1 + ($0_1 * 1.9082149292705877e-10 + $9_1) - $2_1 + $5 + $0_1 * .6931471803691238;
  }
  return +$1_1;
 }
 
 function $15($0_1) {
  $0_1 = +$0_1;
  return +$2($0_1);
 }
 
 function $16($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2_1 = 0.0, $3_1 = 0.0, $4 = 0, $5 = 0.0, $6 = 0, $7 = 0, $8 = 0, $9_1 = 0.0, $10_1 = 0, wasm2js_i32$0 = 0, wasm2js_i32$1 = 0, wasm2js_i32$2 = 0;
  wasm2js_scratch_store_f64(+$0_1);
  $6 = wasm2js_scratch_load_i32(1 | 0) | 0;
  wasm2js_scratch_load_i32(0 | 0) | 0;
  $8 = $6 >>> 31 | 0;
  $7 = $6 & 2147483647 | 0;
  __inlined_func$7$4 : {
   if ($7 >>> 0 >= 1078159482 >>> 0) {
    $1_1 = $0_1;
    if ($0_1 != $0_1) {
     break __inlined_func$7$4
    }
    $1_1 = -1.0;
    if ($8) {
     break __inlined_func$7$4
    }
    $1_1 = $0_1 * 8988465674311579538646525.0e283;
    if ($0_1 > 709.782712893384) {
     break __inlined_func$7$4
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
    $4 = (wasm2js_i32$0 = 1 - ($8 << 1 | 0) | 0, wasm2js_i32$1 = i32_trunc_sat_f64_s($0_1 * 1.4426950408889634 + +wasm2js_scratch_load_f64()), wasm2js_i32$2 = $7 >>> 0 < 1072734898 >>> 0, wasm2js_i32$2 ? wasm2js_i32$0 : wasm2js_i32$1);
    $3_1 = +($4 | 0);
    $0_1 = $0_1 - $3_1 * .6931471803691238;
    $1_1 = $0_1;
    $3_1 = $3_1 * 1.9082149292705877e-10;
    $0_1 = $0_1 - $3_1;
    $9_1 = $1_1 - $0_1 - $3_1;
   } else {
    $1_1 = $0_1;
    if ($7 >>> 0 < 1016070144 >>> 0) {
     break __inlined_func$7$4
    }
   }
   $2_1 = $0_1 * .5;
   $5 = $0_1 * $2_1;
   $3_1 = $5 * $5;
   $3_1 = $5 * -.03333333333333313 + 1.0 + $3_1 * ($5 * -7.93650757867488e-05 + 1.5873015872548146e-03 + $3_1 * ($5 * -2.0109921818362437e-07 + 4.008217827329362e-06));
   $2_1 = 3.0 - $3_1 * $2_1;
   $2_1 = $5 * (($3_1 - $2_1) / (6.0 - $0_1 * $2_1));
   $1_1 = $0_1 - ($0_1 * $2_1 - $5);
   if (!$4) {
    break __inlined_func$7$4
   }
   $2_1 = $0_1 * ($2_1 - $9_1) - $9_1 - $5;
   $1_1 = ($0_1 - $2_1) * .5 + -.5;
   if (($4 | 0) == (-1 | 0)) {
    break __inlined_func$7$4
   }
   if (($4 | 0) == (1 | 0)) {
    $1_1 = ($2_1 - ($0_1 + .5)) * -2.0;
    if ($0_1 < -.25) {
     break __inlined_func$7$4
    }
    $0_1 = $0_1 - $2_1;
    $1_1 = $0_1 + $0_1 + 1.0;
    break __inlined_func$7$4;
   }
   wasm2js_scratch_store_i32(0 | 0, 0 | 0);
   wasm2js_scratch_store_i32(1 | 0, ($4 + 1023 | 0) << 20 | 0 | 0);
   $3_1 = +wasm2js_scratch_load_f64();
   if (($4 | 0) < (0 | 0) | ($4 | 0) > (56 | 0) | 0) {
    $0_1 = $0_1 - $2_1 + 1.0;
    $1_1 = (($4 | 0) == (1024 | 0) ? ($0_1 + $0_1) * 8988465674311579538646525.0e283 : $0_1 * $3_1) + -1.0;
    break __inlined_func$7$4;
   }
   wasm2js_scratch_store_i32(0 | 0, 0 | 0);
   wasm2js_scratch_store_i32(1 | 0, (1023 - $4 | 0) << 20 | 0 | 0);
   $1_1 = $0_1;
   $0_1 = +wasm2js_scratch_load_f64();
   $1_1 = ($1_1 + (($4 | 0) < (20 | 0) ? 1.0 - $0_1 - $2_1 : 1.0 - ($2_1 + $0_1))) * $3_1;
  }
  return +$1_1;
 }
 
 function $17($0_1) {
  $0_1 = +$0_1;
  return +$3($0_1);
 }
 
 function $18($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2_1 = 0.0, $3_1 = 0, $4 = 0.0, $5 = 0, $6 = 0.0, $7 = 0, $8 = 0.0, $9_1 = 0;
  wasm2js_scratch_store_f64(+$0_1);
  $3_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
  $9_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
  $7 = $3_1 >>> 31 | 0;
  $5 = $3_1 & 2147483647 | 0;
  __inlined_func$8$5 : {
   if ($5 >>> 0 <= 1072243195 >>> 0) {
    $1_1 = 1.0;
    if ($5 >>> 0 < 1044816030 >>> 0) {
     break __inlined_func$8$5
    }
    $1_1 = $0_1 * $0_1;
    $4 = $1_1 * $1_1;
    $2_1 = $1_1 * .5;
    $6 = 1.0 - $2_1;
    $1_1 = $6 + (1.0 - $6 - $2_1 + ($1_1 * ($1_1 * ($1_1 * ($1_1 * 2.480158728947673e-05 + -.001388888888887411) + .0416666666666666) + $4 * $4 * ($1_1 * ($1_1 * -1.1359647557788195e-11 + 2.087572321298175e-09) + -2.7557314351390663e-07)) - $0_1 * 0.0));
    break __inlined_func$8$5;
   }
   $1_1 = $0_1 - $0_1;
   if ($5 >>> 0 >= 2146435072 >>> 0) {
    break __inlined_func$8$5
   }
   $5 = $3_1 & 2147483647 | 0;
   block : {
    if ($5 >>> 0 < 1073928572 >>> 0) {
     $3_1 = 1;
     if ($7) {
      $0_1 = $0_1 + 1.5707963267341256;
      $3_1 = -1;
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
     $2_1 = $4 * 6.077100506506192e-11;
     $0_1 = $1_1 - $2_1;
     wasm2js_scratch_store_f64(+$0_1);
     $3_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
     wasm2js_scratch_load_i32(0 | 0) | 0;
     $5 = $5 >>> 20 | 0;
     if (($5 - (($3_1 >>> 20 | 0) & 2047 | 0) | 0) >>> 0 > 16 >>> 0) {
      $2_1 = $1_1;
      $0_1 = $4 * 6.077100506303966e-11;
      $1_1 = $1_1 - $0_1;
      $2_1 = $4 * 2.0222662487959506e-21 - ($2_1 - $1_1 - $0_1);
      $0_1 = $1_1 - $2_1;
      wasm2js_scratch_store_f64(+$0_1);
      $3_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
      wasm2js_scratch_load_i32(0 | 0) | 0;
      if (($5 - (($3_1 >>> 20 | 0) & 2047 | 0) | 0) >>> 0 > 49 >>> 0) {
       $2_1 = $1_1;
       $0_1 = $4 * 2.0222662487111665e-21;
       $1_1 = $1_1 - $0_1;
       $2_1 = $4 * 8.4784276603689e-32 - ($2_1 - $1_1 - $0_1);
       $0_1 = $1_1 - $2_1;
      }
     }
     global$0 = $0_1;
     global$1 = $1_1 - $0_1 - $2_1;
     $3_1 = i32_trunc_sat_f64_s($4);
     break block;
    }
    $3_1 = $0($9_1, $3_1);
    $3_1 = $7 ? 0 - $3_1 | 0 : $3_1;
   }
   $1_1 = global$0;
   $4 = global$1;
   if ($3_1 & 1 | 0) {
    $0_1 = $1_1 * $1_1;
    $2_1 = $0_1 * $1_1;
    $0_1 = $1_1 - ($0_1 * ($4 * .5 - $2_1 * ($0_1 * ($0_1 * 2.7557313707070068e-06 + -1.984126982985795e-04) + .00833333333332249 + $0_1 * ($0_1 * $0_1) * ($0_1 * 1.58969099521155e-10 + -2.5050760253406863e-08))) - $4 - $2_1 * -.16666666666666632);
   } else {
    $0_1 = $1_1 * $1_1;
    $2_1 = $0_1 * $0_1;
    $6 = $0_1 * .5;
    $8 = 1.0 - $6;
    $0_1 = $8 + (1.0 - $8 - $6 + ($0_1 * ($0_1 * ($0_1 * ($0_1 * 2.480158728947673e-05 + -.001388888888887411) + .0416666666666666) + $2_1 * $2_1 * ($0_1 * ($0_1 * -1.1359647557788195e-11 + 2.087572321298175e-09) + -2.7557314351390663e-07)) - $1_1 * $4));
   }
   $1_1 = ($3_1 + 1 | 0) & 2 | 0 ? -$0_1 : $0_1;
  }
  return +$1_1;
 }
 
 function $19($0_1) {
  $0_1 = +$0_1;
  var $1_1 = 0.0, $2_1 = 0, $3_1 = 0, $4 = 0, $5 = 0.0, $6 = 0.0;
  $6 = $0_1;
  wasm2js_scratch_store_f64(+$0_1);
  $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
  wasm2js_scratch_load_i32(0 | 0) | 0;
  $2_1 = $2_1 & 2147483647 | 0;
  block : {
   if ($2_1 >>> 0 >= 1141899264 >>> 0) {
    if ($0_1 != $0_1) {
     break block
    }
    wasm2js_scratch_store_f64(+(1.5707963267948966));
    $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
    $3_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
    wasm2js_scratch_store_f64(+$0_1);
    $4 = wasm2js_scratch_load_i32(1 | 0) | 0;
    wasm2js_scratch_load_i32(0 | 0) | 0;
    wasm2js_scratch_store_i32(0 | 0, $3_1 | 0);
    wasm2js_scratch_store_i32(1 | 0, $2_1 & 2147483647 | 0 | ($4 & -2147483648 | 0) | 0 | 0);
    $0_1 = +wasm2js_scratch_load_f64();
    break block;
   }
   if ($2_1 >>> 0 < 1071382528 >>> 0) {
    if ($2_1 >>> 0 < 1044381696 >>> 0) {
     break block
    }
    $3_1 = -1;
   } else {
    $0_1 = Math_abs($0_1);
    if ($2_1 >>> 0 < 1072889856 >>> 0) {
     if ($2_1 >>> 0 < 1072037888 >>> 0) {
      $0_1 = ($0_1 + $0_1 + -1.0) / ($0_1 + 2.0)
     } else {
      $3_1 = 1;
      $0_1 = ($0_1 + -1.0) / ($0_1 + 1.0);
     }
    } else {
     if ($2_1 >>> 0 < 1073971200 >>> 0) {
      $3_1 = 2;
      $0_1 = ($0_1 + -1.5) / ($0_1 * 1.5 + 1.0);
     } else {
      $3_1 = 3;
      $0_1 = -1.0 / $0_1;
     }
    }
   }
   $5 = $0_1 * $0_1;
   $1_1 = $5 * $5;
   $1_1 = $0_1 * ($5 * ($1_1 * ($1_1 * ($1_1 * ($1_1 * ($1_1 * .016285820115365782 + .049768779946159324) + .06661073137387531) + .09090887133436507) + .14285714272503466) + .3333333333333293) + $1_1 * ($1_1 * ($1_1 * ($1_1 * ($1_1 * -.036531572744216916 + -.058335701337905735) + -.0769187620504483) + -.11111110405462356) + -.19999999999876483));
   if (($3_1 | 0) < (0 | 0)) {
    $0_1 = $0_1 - $1_1;
    break block;
   }
   block6 : {
    block4 : {
     switch ($3_1 | 0) {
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
   $2_1 = wasm2js_scratch_load_i32(1 | 0) | 0;
   $3_1 = wasm2js_scratch_load_i32(0 | 0) | 0;
   wasm2js_scratch_store_f64(+$6);
   $4 = wasm2js_scratch_load_i32(1 | 0) | 0;
   wasm2js_scratch_load_i32(0 | 0) | 0;
   wasm2js_scratch_store_i32(0 | 0, $3_1 | 0);
   wasm2js_scratch_store_i32(1 | 0, $2_1 & 2147483647 | 0 | ($4 & -2147483648 | 0) | 0 | 0);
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
 
 function _ZN17compiler_builtins3int3mul3Mul3mul17h070e9a1c69faec5bE($0_1, $1_1, $2_1, $3_1) {
  var $4 = 0, $5 = 0, $6 = 0, $7 = 0, $8 = 0;
  $4 = $2_1 & 65535 | 0;
  $5 = $0_1 & 65535 | 0;
  $6 = Math_imul($4, $5);
  $7 = $0_1 >>> 16 | 0;
  $8 = ($6 >>> 16 | 0) + Math_imul($4, $7) | 0;
  $4 = $2_1 >>> 16 | 0;
  $5 = ($8 & 65535 | 0) + Math_imul($5, $4) | 0;
  highBits = (((Math_imul($4, $7) + Math_imul($1_1, $2_1) | 0) + Math_imul($0_1, $3_1) | 0) + ($8 >>> 16 | 0) | 0) + ($5 >>> 16 | 0) | 0;
  return $6 & 65535 | 0 | ($5 << 16 | 0) | 0;
 }
 
 function __wasm_nearest_f64($0_1) {
  var $1_1 = 0.0, $2_1 = 0.0;
  $1_1 = Math_floor($0_1);
  $2_1 = $0_1 - $1_1;
  if (!($2_1 < .5)) {
   $0_1 = Math_ceil($0_1);
   if ($2_1 > .5) {
    return $0_1
   }
   $2_1 = $0_1;
   $0_1 = $1_1 * .5;
   $1_1 = $0_1 - Math_floor($0_1) == 0.0 ? $1_1 : $2_1;
  }
  return $1_1;
 }
 
 bufferView = HEAPU8;
 initActiveSegments(imports);
 function __wasm_memory_size() {
  return buffer.byteLength >> 16;
 }
 
 return {
  "exp": $17, 
  "expm1": $16, 
  "log": $15, 
  "log1p": $14, 
  "sin": $12, 
  "cos": $18, 
  "tan": $11, 
  "atan": $19, 
  "pow": $13, 
  "expOfBatch": $10, 
  "logOfBatch": $9
 };
}
return asmFunc(imports);
}
