// The characters that some version of Node reads otherwise than the Encoding Standard does.
import hongKongRows from "iconv-lite/encodings/tables/big5-added.json" with { type: "json" };
import { charactersIn, REPLACEMENT } from "./platform.js";

/** Characters by their bytes, as one number. */
type Characters = Map<number, string>;

/** Each run is the bytes of its first character, and the characters that follow from there. */
const inRuns = (...runs: [number, string][]): Characters =>
  new Map(runs.flatMap(([first, run]) => Array.from(run, (each, i) => [first + i, each] as const)));

/** Code page 949 puts the syllables that EUC-KR lacks in its free pairs, in Unicode's order. */
function koreanPairs(): Characters {
  const basic = charactersIn("euc-kr", [0xb0, 0xc8], 0xa1);
  const isFree = (pair: number): boolean => {
    const trail = pair & 0xff;
    const lastTrail = pair >> 8 < 0xa1 ? 0xfe : 0xa0;
    return /[a-z]/i.test(String.fromCharCode(trail)) || (trail > 0x80 && trail <= lastTrail);
  };
  const pairs = inRuns([0xa2e6, "€®"]);
  let pair = 0x8100;
  for (let code = 0xac00; code <= 0xd7a3; code++) {
    const syllable = String.fromCharCode(code);
    if (basic.has(syllable)) continue;
    while (!isFree(pair)) pair++;
    pairs.set(pair++, syllable);
  }
  return pairs;
}

/**
 * Each of iconv-lite's rows is a first pair in hexadecimal, and then its characters. A number
 * stands for that many consecutive ones, and U+0FFF joins the next two into one entry.
 */
function hongKongPairs(): Characters {
  const pairs = inRuns([0xf9fe, "\uffed"]);
  for (const [first, ...parts] of hongKongRows) {
    let pair = Number.parseInt(String(first), 16);
    for (const part of parts) {
      const last = pairs.get(pair - 1)?.codePointAt(0) ?? 0;
      const entries =
        typeof part === "number"
          ? Array.from({ length: part }, (_, i) => String.fromCodePoint(last + i + 1))
          : (part.match(/\u0fff..|./gu) ?? []);
      for (const entry of entries) pairs.set(pair++, entry.replace("\u0fff", ""));
    }
  }
  return pairs;
}

/** Wherever a platform misreads one of the encodings below, it gives one of these characters. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: Node exchanges these three
export const DOUBTFUL = /[\x1a\x1c\x7f-\x9f¢£ª¬Ⅰ-ⅹ╝╬▓㈱\udc00-\uf8ff\ufffd]/;

export const CORRECTIONS: Record<string, () => Characters> = {
  big5: hongKongPairs,
  "euc-kr": koreanPairs,
  "euc-jp": () => inRuns([0x8ee0, REPLACEMENT.repeat(3)], [0x8ff3a1, REPLACEMENT.repeat(23)]),
  shift_jis: () => inRuns([0x80, "\x80"]),
  // All but the first two were private until GB18030-2022.
  gb18030: () =>
    inRuns(
      [0x80, "€"],
      [0xa3a0, "\u3000"],
      [0xa6d9, "︐︒︑︓︔︕︖"],
      [0xa6ec, "︗︘"],
      [0xa6f3, "︙"],
      [0xfe59, "龴"],
      [0xfe61, "龵"],
      [0xfe66, "龶龷"],
      [0xfe6d, "龸"],
      [0xfe7e, "龹"],
      [0xfe90, "龺"],
      [0xfea0, "龻"],
    ),
  ibm866: () => inRuns(), // Node is wrong only about ASCII, of which it is never asked.
  "koi8-u": () => inRuns([0xae, "ў"], [0xbe, "Ў"]),
  "windows-874": () => inRuns([0xdb, REPLACEMENT.repeat(4)], [0xfc, REPLACEMENT.repeat(4)]),
  "windows-1253": () => inRuns([0xaa, REPLACEMENT]),
  "windows-1255": () => inRuns([0xca, "\u05ba"]),
};
