// Measures how unlike writing a text is, in bits. Of all readings of some bytes, the right one is
// nearly always the least surprising.
import type { Language } from "./languages.js";
import { isStrayControl } from "./marks.js";
import { misspellingBits } from "./spelling.js";

interface Character {
  /** Empty for all but letters and their marks. */
  script: string;
  capital: boolean;
  small: boolean;
  ascii: boolean;
  /** A sign such as ± or ³, which is seldom written inside a word. */
  sign: boolean;
  /** Undefined for a letter beyond ASCII, whose cost depends on the language. */
  bits: number | undefined;
  /** How often it occurs in the text. */
  count: number;
}

const SCRIPTS = Object.entries({
  latin: /\p{sc=Latin}|[\u0300-\u036f]/u,
  cyrillic: /\p{sc=Cyrillic}/u,
  greek: /\p{sc=Greek}/u,
  hangul: /\p{sc=Hangul}/u,
  han: /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]/u,
  other: /./u,
});

/** ª, µ and º are letters to Unicode, and the rest are signs or accents that stand alone. */
const LETTER = /(?![ªµºˆˇ\uff21-\uff5a]|\p{VS})[\p{L}\p{M}]/u;
const PUNCTUATION = /[\u00a0«»¿¡·–—‘’“”„…׳״،؛؟\u3000-\u3002\u3008-\u3011・！（），．：；？～]/;
const COMMON_SIGN = /[€£¥¢°§©®™•№±×÷½¼¾²³µªº´\uff01-\uff5e─│═║]|\p{DI}|\p{ExtPict}/u;
const NO_CHARACTER = /[\x80-\x9f\ufffd\p{Co}\p{Cn}]/u;

const BITS = {
  ascii: 4.5,
  control: 16,
  punctuation: 8,
  commonSign: 11,
  rareSign: 16,
  noCharacter: 24,
  capital: 3,
  capitalAfterCapital: 1,
  capitalAfterSmall: 9,
  smallAfterCapitals: 5,
  scriptChange: { betweenWords: 5, inWord: 11 },
  toOrFromHan: { betweenWords: 2, inWord: 5 },
  accentAfterAccent: 2,
  accentAlone: 4,
  signInWord: 8,
};

function bitsOfNonLetter(character: string): number {
  if (isStrayControl(character.charCodeAt(0))) return BITS.control;
  if (character < "\x80") return BITS.ascii;
  if (NO_CHARACTER.test(character)) return BITS.noCharacter;
  if (PUNCTUATION.test(character)) return BITS.punctuation;
  return COMMON_SIGN.test(character) ? BITS.commonSign : BITS.rareSign;
}

function classify(character: string): Character {
  const ascii = character < "\x80";
  const letter = LETTER.test(character);
  return {
    script: letter ? (SCRIPTS.find(([, has]) => has.test(character))?.[0] ?? "") : "",
    capital: letter && character !== character.toLowerCase(),
    small: letter && character !== character.toUpperCase(),
    ascii,
    sign: !letter && !ascii && !/[’´·–—…׳״\u00a0\u3000-\uffff]|\p{DI}/u.test(character),
    bits: letter && !ascii ? undefined : bitsOfNonLetter(character),
    count: 0,
  };
}

const SPACE = classify(" ");

/** What it costs for `now` to follow these two, when the last letter was of `lastScript`. */
function bitsInContext(
  earlier: Character,
  before: Character,
  now: Character,
  lastScript: string,
): number {
  const isAccent = ({ script, ascii }: Character): boolean => script === "latin" && !ascii;
  if (!now.script) return isAccent(before) && !earlier.script ? BITS.accentAlone : 0;

  let bits = 0;
  if (now.capital && before.small && !(now.ascii && before.ascii)) bits += BITS.capitalAfterSmall;
  if (now.small && !now.ascii && before.capital && earlier.capital) bits += BITS.smallAfterCapitals;
  if (lastScript && now.script !== lastScript) {
    // Chinese, Japanese and Korean run straight on from a Latin word.
    const cost = /han/.test(now.script + lastScript) ? BITS.toOrFromHan : BITS.scriptChange;
    bits += before.script ? cost.inWord : cost.betweenWords;
  }
  if (isAccent(now) && isAccent(before)) bits += BITS.accentAfterAccent;
  if (before.sign && earlier.script && now.script !== "han") bits += BITS.signInWord;
  return bits;
}

/** Capitals surprise less each time, since a list of names has one in every word, or nothing else. */
const asHabit = (bits: number, timesBefore: number): number => bits / (1 + timesBefore / 3);

/** Under whichever of the languages suits the text best. */
export function surprise(text: string, languages: readonly Language[]): number {
  const seen = new Map<string, Character>();
  let bits = misspellingBits(text);
  let [capitalsFirst, capitalsAfterCapitals] = [0, 0];
  let [earlier, before, lastScript] = [SPACE, SPACE, ""];
  for (const character of `${text.replace(/\0+/g, "\0")} `) {
    let now = seen.get(character);
    if (!now) {
      now = classify(character);
      seen.set(character, now);
    }
    now.count++;
    bits += (now.bits ?? 0) + bitsInContext(earlier, before, now, lastScript);
    if (now.capital && !before.small && !(now.ascii && before.ascii)) {
      bits += before.capital
        ? asHabit(BITS.capitalAfterCapital, capitalsAfterCapitals++)
        : asHabit(BITS.capital, capitalsFirst++);
    }
    [earlier, before, lastScript] = [before, now, now.script || lastScript];
  }
  const letters = [...seen]
    .filter(([, { bits }]) => bits === undefined)
    // In Turkish capitals, İ is as common as ı is in small letters.
    .map(([letter, { count }]) => [letter === "İ" ? "ı" : letter.toLowerCase(), count] as const);
  const spelling = (language: Language): number =>
    letters.reduce((sum, [letter, count]) => sum + count * language(letter), 0);
  return bits + Math.min(...languages.map(spelling));
}
