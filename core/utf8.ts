const REPLACEMENT_CHARACTER = 0xfffd;

/** What `TextEncoder` gives, which Jest's jsdom lacks: a lone surrogate becomes U+FFFD. */
export function utf8(text: string): Uint8Array<ArrayBuffer> {
  const bytes: number[] = [];
  for (let i = 0; i < text.length; i++) {
    let code = text.codePointAt(i)!;
    if (code > 0xffff) i++;
    else if (code >= 0xd800 && code <= 0xdfff) code = REPLACEMENT_CHARACTER;
    // The first byte tells how many follow, and each of those holds six bits.
    let following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes.push(following ? (0xff80 >> following) & 0xff | code >> 6 * following : code);
    while (following-- > 0) bytes.push(0x80 | (code >> 6 * following) & 0x3f);
  }
  return new Uint8Array(bytes);
}
