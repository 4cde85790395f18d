const NO_COLUMN = /[\p{M}\u1160-\u11ff]/u;
const PAST_LATIN_1 = /[\u0100-\uffff]/;

/** Each code point's columns plus one, once seen. The RegExp alone is too slow for a long line. */
const seen = new Uint8Array(0x110000);

/** How many columns some text takes: marks and the parts of a Hangul syllable add none. */
export function columnsOf(text: string): number {
  if (!PAST_LATIN_1.test(text)) return text.length;
  let columns = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i) as number;
    if (code > 0xffff) i++;
    seen[code] ||= NO_COLUMN.test(String.fromCodePoint(code)) ? 1 : 2;
    columns += (seen[code] as number) - 1;
  }
  return columns;
}
