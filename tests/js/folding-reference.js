// What the folding options mean, written with the platform's normalize and RegExp. It works on a
// whole text, as a list of tokens: { text, start, end }, where a missing offset allows no match.

const SELECTOR = "\\ufe00-\\ufe0f";
const ATTACHED = /^(?![\ufe00-\ufe0f])[\p{M}\u1160-\u11ff\ud7b0-\ud7ff]/u;
const IGNORABLE = /[\p{Default_Ignorable_Code_Point}\u0640]/u;
const WORDLESS = "\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Thai}\\p{sc=Laoo}\\u3099\\u309aーﾞ";
const SPACELESS = new RegExp(`^[${WORDLESS}，。]`, "u");
const SHARED_PUNCTUATION = /^[‘’“”…—]/u;

export const escaped = (text) =>
  Array.from(text, (c) => `\\u{${c.codePointAt(0).toString(16)}}`).join("");

const typed = (text) =>
  text
    .replace(/[“”″]/g, '"')
    .normalize("NFKD")
    .replace(/[‘’ʼ′]/g, "'")
    .replace(/\p{Dash}/gu, "-")
    .replace(/[œŒæÆ]/g, (c) => ({ œ: "oe", Œ: "OE", æ: "ae", Æ: "AE" })[c]);

const inKatakana = (hiragana) => String.fromCharCode(hiragana.charCodeAt(0) + 0x60);

/** The value of each digit of every numbering system that the platform can write. */
export const DIGITS = new Map(
  Intl.supportedValuesOf("numberingSystem").flatMap((numberingSystem) => {
    const { format } = new Intl.NumberFormat("en", { numberingSystem });
    return Array.from({ length: 10 }, (_, value) => [format(value), String(value)]);
  }),
);

function formOf({ normalize, ignoreTypography, ignoreAccents }) {
  if (normalize) return normalize === true ? "NFD" : "NFC";
  if (ignoreTypography) return "NFC";
  return ignoreAccents ? "NFD" : undefined;
}

function normalized(text, options) {
  const form = formOf(options);
  let result = form ? (options.ignoreTypography ? typed(text) : text).normalize("NFD") : text;
  if (options.ignoreKana) result = result.replace(/[ぁ-ゖゝゞ]/g, inKatakana);
  if (options.ignoreNumerals) result = result.replace(/\p{Nd}/gu, (digit) => DIGITS.get(digit));
  if (!form) return result;
  if (options.ignoreCase === "turkic") {
    result = result.replace(/I\u0307/g, "i").replace(/I(?=[\u0300-\u036f])/g, "i");
  }
  if (options.ignoreAccents) result = result.replace(/[\u0300-\u036f]/g, "");
  return result.normalize(form);
}

function caseFolded(character, how) {
  if (how === "turkic" && "Iİ".includes(character)) return character === "I" ? "ı" : "i";
  if (!how || character === "ı") return character;
  const full = character.toLowerCase().toUpperCase().toLowerCase();
  if (how === "full") return full;
  return [full, character.toLowerCase(), character].find((same) => [...same].length === 1);
}

/** The offsets inside a word, a flag or an emoji sequence. */
function insideWords(text, extra = "") {
  const letter = `(?:(?![${WORDLESS}${SELECTOR}\\u20e3])[\\p{L}\\p{M}\\p{Nd}_]|[${escaped(extra)}])`;
  const unseen = `[${SELECTOR}\\u00ad\\u200c\\u200d\\u2060]*`;
  const pictograph = `\\p{Extended_Pictographic}(?:${unseen}\\p{Emoji_Modifier})*`;
  const inside = new Set();
  for (const whole of [
    `${letter}(?:[\\u00ad\\u200c\\u200d\\u2060]*${letter})*`,
    "\\p{Regional_Indicator}{2}",
    `${pictograph}(?:${unseen}\\u200d${pictograph})*`,
    `[0-9#*]${unseen}\\u20e3`,
  ]) {
    for (const { index, 0: found } of text.matchAll(new RegExp(whole, "gu"))) {
      for (let i = 1; i < found.length; i++) inside.add(index + i);
    }
  }
  return inside;
}

const countedIn = (text, options) =>
  [...normalized(text, options)].filter(
    (c) =>
      !(options.ignorePunctuation && /\p{P}/u.test(c)) &&
      !(options.ignoreSpacing === "all" && /\p{White_Space}/u.test(c)),
  );

/** Characters that are normalised together. */
function clustersOf(text, options) {
  const clusters = [];
  const form = formOf(options);
  const plain = (given) => normalized(given, options);
  for (const { index: start, 0: character } of text.matchAll(/./gsu)) {
    if (options.ignoreTypography && IGNORABLE.test(character)) continue;
    const end = start + character.length;
    const last = clusters.at(-1);
    const attached = form && ATTACHED.test(options.ignoreTypography ? typed(character) : character);
    const changesLast = () =>
      plain(character) === "" ||
      plain(last.text + character) !== plain(last.text) + plain(character);
    const lastCounts = last && countedIn(last.text, options).length > 0;
    if (lastCounts && attached && (form === "NFD" || changesLast())) {
      last.text += character;
      last.end = end;
    } else {
      clusters.push({ text: character, start, end });
    }
  }
  return clusters;
}

function tokensOf(text, options) {
  const inside = insideWords(text, options.wordCharacters);
  const noStart = options.wholeWord || options.wordStart ? inside : new Set();
  const noEnd = options.wholeWord ? inside : new Set();
  return clustersOf(text, options).flatMap(({ text: given, start, end }) => {
    const isLigature = options.ignoreTypography && typed(given) !== given.normalize("NFD");
    const whole = isLigature || formOf(options) === "NFD";
    const characters = countedIn(given, options);
    return characters.flatMap((character, i) =>
      [...caseFolded(character, options.ignoreCase)].map((part, k, parts) => ({
        text: part,
        given,
        start: k > 0 || (whole && i > 0) || noStart.has(start) ? undefined : start,
        end:
          k < parts.length - 1 || (whole && i < characters.length - 1) || noEnd.has(end)
            ? undefined
            : end,
      })),
    );
  });
}

function withRunsJoined(tokens) {
  const isSpace = (token) => /\p{White_Space}/u.test(token?.text ?? "");
  const joined = [];
  for (let i = 0; i < tokens.length; i++) {
    const first = i;
    while (isSpace(tokens[first]) && isSpace(tokens[i + 1])) i++;
    if (!isSpace(tokens[first])) {
      joined.push(tokens[i]);
      continue;
    }
    const isMark = ({ given }) => /^\p{M}/u.test(given) && !SPACELESS.test(given);
    const before = joined.filter((token) => !isMark(token)).map(({ given }) => given);
    const after = tokens[i + 1]?.given ?? "";
    const script = before.findLast((given) => !SHARED_PUNCTUATION.test(given)) ?? "";
    const wraps =
      tokens.slice(first, i + 1).some(({ text }) => /[\n\r]/.test(text)) &&
      ((SPACELESS.test(script) && (SPACELESS.test(after) || SHARED_PUNCTUATION.test(after))) ||
        (SHARED_PUNCTUATION.test(before.at(-1) ?? "") && SPACELESS.test(after)));
    if (!wraps)
      joined.push({ text: " ", given: " ", start: tokens[first].start, end: tokens[i].end });
  }
  return joined;
}

function foldedTokens(text, options) {
  const tokens = tokensOf(text, options);
  return options.ignoreSpacing === true ? withRunsJoined(tokens) : tokens;
}

/** Tries every place. */
export function referenceRanges(text, pattern, options) {
  const wanted = foldedTokens(pattern, options);
  const tokens = foldedTokens(text, options);
  const found = [];
  for (let i = 0; wanted.length > 0 && i + wanted.length <= tokens.length; i++) {
    const { start } = tokens[i];
    const { end } = tokens[i + wanted.length - 1];
    if (start === undefined || end === undefined || start < (options.from ?? 0)) continue;
    if (!wanted.every((token, k) => token.text === tokens[i + k].text)) continue;
    found.push([start, end]);
    if (options.overlapping === false) i += wanted.length - 1;
  }
  return found;
}

export const LETTERS = [
  ..."aAeEsSßẞ İıiIÎσςΣﬁfKKéÉą中か하한𐐀𐐨_1-カガゕヵヷわゞヾ۱१１𝟏2",
  "わ\u3099",
  "が",
  "कि",
  "क्",
  "न\u094d\u093c",
  "க\u0bc7\u0bbe",
  "e\u0301",
  "x\u0301",
  "I\u0307",
  "a\u0328\u0301",
  "a\u0301\u0328",
  "\u1112\u1161",
];

export const SPACES_AND_SIGNS = [
  ..."  \n\n\t\u00a0\u3000,.'’“”…–，。Ｅœ⑴ລ\u00ad\u200b\u200d❤😀🇩🇪",
  "\r\n",
  "ｶﾞ",
  "❤\ufe0f",
  "👍🏽",
  "1\ufe0f\u20e3",
  "*\u20e3",
  "#\ufe0f\u20e3",
  "a long run of plain words",
  "很长的一串没有标点也没有空格的普通汉字",
];
