// The code points that have each flag. `CharacterInfo` in src/engine/fold/unicode.hpp describes each.
import {
  asciiDigit,
  bareLetter,
  composites,
  decomposition,
  katakana,
  simpleCase,
} from "./mappings.js";
import { both, codesOf, having, spread, without } from "./source.js";

const scripts = (...names: string[]): Promise<number[]> =>
  having(...names.map((name) => `Script/${name}`));

const marks = await having("General_Category/Mark");
const selectors = await having("Binary_Property/Variation_Selector");
const punctuation = await having("General_Category/Punctuation");

const attached = new Set([
  ...without(marks, selectors),
  ...(await having("Grapheme_Cluster_Break/V", "Grapheme_Cluster_Break/T")),
  ...[...decomposition.values()].flatMap((parts) => parts.slice(1)),
]);
for (const [code, [first = 0]] of decomposition) if (attached.has(first)) attached.add(code);

/** Marks of no one script that are diacritics. U+0338 is left out: it turns = into ≠. */
const SHARED_ACCENTS = spread(
  [0x300, 0x337],
  [0x339, 0x36f],
  [0x485, 0x486],
  [0x64b, 0x670],
  [0x1ab0, 0x1aff],
  [0x1dc0, 0x1dff],
  [0xfe20, 0xfe2f],
);
const scriptAccents = both(
  await having("General_Category/Nonspacing_Mark"),
  await scripts("Latin", "Greek", "Cyrillic", "Hebrew", "Arabic", "Syriac"),
);

/** Marks that go with symbols and emoji rather than letters. */
const SYMBOL_MARKS = spread([0x338, 0x338], [0x20e3, 0x20e3], [0xfe00, 0xfe0f], [0xe0100, 0xe01ef]);
/** Voicing, length and repeat marks, whose script is Common or Inherited. */
const KANA_SIGNS = spread(
  [0x3006, 0x3006],
  [0x302a, 0x302d],
  [0x3031, 0x3035],
  [0x303c, 0x303c],
  [0x3099, 0x309a],
  [0x30fc, 0x30fc],
  [0xff70, 0xff70],
  [0xff9e, 0xff9f],
);
const wordless = [
  ...(await scripts("Han", "Hiragana", "Katakana", "Thai", "Lao", "Khmer", "Myanmar")),
  ...KANA_SIGNS,
];
const letters = await having(
  "General_Category/Letter",
  "General_Category/Mark",
  "General_Category/Decimal_Number",
);

/** The blocks of CJK punctuation, and of vertical, small and full-width forms. */
const CJK_BLOCKS = spread([0x3001, 0x30ff], [0xfe10, 0xfe1f], [0xfe30, 0xfe6f], [0xff01, 0xffe6]);
const cjkPunctuation = both(CJK_BLOCKS, [
  ...punctuation,
  ...(await having("General_Category/Symbol")),
]);
const HANGUL_VOWELS_AND_FINALS = spread([0x1161, 0x1175], [0x11a8, 0x11c2]);
const TATWEEL = 0x640;
const KEYCAP = 0x20e3;
const TAGS = spread([0xe0020, 0xe007f]);

export const flags: Record<string, number[]> = {
  attached: [...attached],
  accent: [...both(marks, SHARED_ACCENTS), ...scriptAccents],
  composes: [
    ...[...composites.values()].flatMap((pair) => pair.slice(1)),
    ...HANGUL_VOWELS_AND_FINALS,
  ],
  cased: [...simpleCase].flat(),
  word: [...codesOf("_"), ...without(letters, [...wordless, ...SYMBOL_MARKS])],
  joiner: codesOf("\u00ad\u200c\u200d\u2060"),
  selector: both(selectors, SYMBOL_MARKS),
  pictograph: await having("Binary_Property/Extended_Pictographic"),
  emoji_suffix: [...(await having("Binary_Property/Emoji_Modifier")), KEYCAP, ...TAGS],
  flag_half: await having("Binary_Property/Regional_Indicator"),
  space: await having("Binary_Property/White_Space"),
  line_end: codesOf("\n\v\f\r\u0085\u2028\u2029"),
  spaceless: [
    ...wordless,
    ...cjkPunctuation,
    ...(await scripts("Bopomofo", "Yi", "Tibetan")),
    ...(await having("Line_Break/Complex_Context")),
  ],
  shared_punctuation: codesOf("‘’“”…‥—―·"),
  punctuation,
  ignorable: [...(await having("Binary_Property/Default_Ignorable_Code_Point")), TATWEEL],
  stroked: [...bareLetter.keys()],
  hiragana: [...katakana.keys()],
  numeral: [...asciiDigit.keys()],
};
