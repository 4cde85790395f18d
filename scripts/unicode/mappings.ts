// What each code point turns into. `CharacterInfo` in src/engine/fold/unicode.hpp describes each.
import { codesOf, having, normalized, spread, unicode } from "./source.js";

/** What a keyboard has in place of each, where NFKC does not say. */
const TYPED_AS = {
  "'": "‘’‚‛ʼʹ′‵",
  '"': "“”„‟ʺ″‶〝〞〟",
  oe: "œ",
  OE: "Œ",
  ae: "æ",
  AE: "Æ",
};

/** The characters that NFC builds, each with its pair. */
export const composites = new Map<number, number[]>();
export const otherDecompositions = new Map<number, number[]>();
export const plainForm = new Map<number, number[]>();

// Hangul syllables, U+AC00 to U+D7A3, decompose by arithmetic.
for (const code of spread([0x80, 0xabff], [0xd7a4, 0x2ffff])) {
  const parts = normalized("NFD", code);
  if (parts[0] === code) {
    const compatible = normalized("NFKD", code);
    if (compatible[0] !== code) plainForm.set(code, compatible);
  } else if (normalized("NFC", code)[0] === code) {
    const pair = [...normalized("NFC", ...parts.slice(0, -1)), ...parts.slice(-1)];
    if (pair.length !== 2) throw new Error(`U+${code.toString(16)} is no pair.`);
    composites.set(code, pair);
  } else {
    otherDecompositions.set(code, parts);
  }
}
export const decomposition = new Map([...composites, ...otherDecompositions]);
for (const code of await having("Binary_Property/Dash")) {
  if (code >= 0x80) plainForm.set(code, codesOf("-"));
}
for (const [typed, characters] of Object.entries(TYPED_AS)) {
  for (const code of codesOf(characters)) plainForm.set(code, codesOf(typed));
}

// Only the order of the classes matters, and normalising shows that by swapping two marks.
const swaps = (first: number, second: number): boolean =>
  normalized("NFD", first, second)[0] !== first;
const [LOWEST_CLASS, HIGHEST_CLASS] = [0x334, 0x345];
const ordered = (await having("General_Category/Mark"))
  .filter((code) => !decomposition.has(code))
  .filter((code) => swaps(code, LOWEST_CLASS) || swaps(HIGHEST_CLASS, code))
  .sort((a, b) => Number(swaps(a, b)) - Number(swaps(b, a)));
export const combiningClass = new Map<number, number>();
let rank = 1;
ordered.forEach((code, i) => {
  if (swaps(code, ordered[i - 1] ?? code)) rank++;
  combiningClass.set(code, rank);
});

function paired(from: string, to: string): Map<number, number> {
  const targets = codesOf(to);
  return new Map(codesOf(from).map((code, i) => [code, targets[i] as number]));
}

export const bareLetter = paired("ØøĐđĦħŁłŦŧ", "OoDdHhLlTt");
export const katakana = new Map([
  ...spread([0x3041, 0x3096], [0x309d, 0x309e]).map((code) => [code, code + 0x60] as const),
  // Small ko, wi, we and wo, and archaic ye and wu.
  ...paired(
    "\u{1b132}\u{1b150}\u{1b151}\u{1b152}\u{1b001}\u{1b11f}",
    "\u{1b155}\u{1b164}\u{1b165}\u{1b166}\u{1b121}\u{1b122}",
  ),
]);
// Unicode promises that decimal digits come in tens, from 0 to 9. The first ten are ASCII's.
export const asciiDigit = new Map(
  (await having("General_Category/Decimal_Number"))
    .slice(10)
    .map((code, i) => [code, 0x30 + (i % 10)]),
);

export const simpleCase = new Map([
  ...(await unicode<Map<number, number>>("Case_Folding/C")),
  ...(await unicode<Map<number, number>>("Case_Folding/S")),
]);
export const fullCase = await unicode<Map<number, number[]>>("Case_Folding/F");
