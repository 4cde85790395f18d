// Every option's name, values and default, once. From these tables follow the public types, the
// checks, what crosses to C++, cache keys, and the page's switches, links and attributes.
// They are plain data, so that importing them loads no wasm.

/** One of a few values, of which the first is the default. */
export interface ChoiceOption<V = boolean | string> {
  readonly kind: "choice";
  readonly values: readonly V[];
  readonly default: V;
}

export interface IntegerOption {
  readonly kind: "integer";
  readonly least: number;
  readonly most: number;
  readonly default: number;
}

export interface TextOption {
  readonly kind: "text";
  readonly default: string;
}

export type Option = ChoiceOption | IntegerOption | TextOption;
export type OptionTable = Readonly<Record<string, Option>>;

/** A value for every option of a table. */
export type Values<T extends OptionTable> = { -readonly [K in keyof T]: T[K]["default"] };
/** What a caller may pass. */
export type Given<T extends OptionTable> = {
  -readonly [K in keyof T]?: T[K]["default"] | undefined;
};

const choice = <const V extends (boolean | string)[]>(...values: V): ChoiceOption<V[number]> => ({
  kind: "choice",
  values,
  default: values[0] as V[number],
});
const off = choice(false, true);
const on = choice(true, false);
const text: TextOption = { kind: "text", default: "" };
const MAX_HASH_NUMBER = 2 ** 31 - 1;
const hashNumber = (value: number): IntegerOption => ({
  kind: "integer",
  least: 1,
  most: MAX_HASH_NUMBER,
  default: value,
});

/** What counts as equal, and where a match may lie. */
export const FOLDING = {
  /**
   * `true`: Unicode simple folding, as RegExp `iu`. `"full"`: also ß = ss and ﬁ = fi.
   * `"turkic"`: as `true`, with I = ı and İ = i.
   */
  ignoreCase: choice(false, true, "full", "turkic"),
  /**
   * Canonically equivalent text matches. `true` never parts a letter from its marks; `"composed"`
   * finds what an exact search finds once text and pattern are both in NFC.
   */
  normalize: choice(false, true, "composed"),
  /** Diacritics are ignored; marks that spell a word stay. Implies `normalize`. */
  ignoreAccents: off,
  /** `true`: any run of white space equals one space. `"all"`: white space is skipped. */
  ignoreSpacing: choice(false, true, "all"),
  /**
   * ＤＶＤ = DVD, ﬁ = fi, curly quotes equal straight ones, dashes equal a hyphen, and invisible
   * characters are skipped. Implies `normalize: "composed"`.
   */
  ignoreTypography: off,
  /** Punctuation, Unicode's category P, is skipped. */
  ignorePunctuation: off,
  /** Each hiragana equals its katakana: りんご = リンゴ. Voicing and size still count. */
  ignoreKana: off,
  /** Decimal digits of equal value are equal in every script: 123 = ۱۲۳ = १२३. */
  ignoreNumerals: off,
  /** No match cuts a word, a flag or an emoji. Scripts without spaces have a boundary everywhere. */
  wholeWord: off,
  /** No match starts inside a word, but it may end there: tea is found in teapot, not in steam. */
  wordStart: off,
  /** With `wholeWord` or `wordStart`: these characters count as letters too. */
  wordCharacters: text,
};

/** The folding options that say where a match may lie. The others say what counts as equal. */
export const ABOUT_WORDS = ["wholeWord", "wordStart", "wordCharacters"] as const;

/** Rabin-Karp's hash. */
export const HASH = {
  /** Rabin-Karp's base, from 1 to 2³¹ − 1. Default 65599. */
  base: hashNumber(65599),
  /** Rabin-Karp's modulus, from 1 to 2³¹ − 1, which is the default. */
  modulus: hashNumber(MAX_HASH_NUMBER),
  /** For Rabin-Karp: a symbol's value is its index here, or else its code. */
  alphabet: text,
};

/** The forms in which textbooks give an algorithm. They change the work, never the matches. */
export const VARIANTS = {
  /** For Boyer-Moore. `"extended"` takes the nearest copy left of the mismatch. Default `"last"`. */
  badCharacter: choice("last", "extended", "none"),
  /** For Boyer-Moore. `"weak"` lets the copy follow the same symbol. Default `"strong"`. */
  goodSuffix: choice("strong", "weak", "none"),
  /** For Boyer-Moore: whether Galil's rule skips what a match has shown. Default `true`. */
  galil: on,
  /** For Horspool: the order of comparing. Default `"last-first"`, then left to right. */
  order: choice("last-first", "right-to-left"),
  /** For naive, both KMPs and Z: go on until the text ends, as a loop on `i < n` does. */
  wholeText: off,
};

/** Which matches of one pattern are reported. */
export const OVERLAPS = {
  /** `false`: leftmost matches, each starting at or after the last one's end. Default `true`. */
  overlapping: on,
};

/** The options of a set of patterns, beside the folding options. */
export const SET = {
  /** Default `"auto"`: Aho-Corasick, behind a SIMD filter when the list is short. */
  algorithm: choice("auto", "aho-corasick", "rabin-karp"),
  /**
   * `"overlapping"` (the default) reports everything, by end, start and index. The others report
   * matches that do not overlap, preferring at each start the first listed or the longest.
   */
  mode: choice("overlapping", "leftmost-first", "leftmost-longest"),
};

/** Every option of a table at its default. */
export function defaultsOf<T extends OptionTable>(table: T): Values<T> {
  const entries = Object.entries(table).map(([name, option]) => [name, option.default]);
  return Object.fromEntries(entries) as Values<T>;
}

/** The names of the options that are not at their defaults. */
export function changedOptions<T extends OptionTable>(table: T, values: Values<T>): string[] {
  return Object.keys(table).filter((name) => values[name] !== table[name]?.default);
}
