// What a whole program says beyond its listings' own comments. All of it is model-written.
import type { Notation } from "../../lessons/books.js";
import { SAME_TEST } from "../../lessons/kmp/borders.js";
import { printingOf } from "../../lessons/kmp/printing.js";
import {
  type Both,
  both,
  type CodeLine,
  joined,
  type Sheet,
  type Subject,
} from "../../lessons/lesson.js";

export const COMMENTS = {
  usage: both(
    "Reads two lines of UTF-8, the text and then the pattern, and prints where each match starts. Positions count characters, from 0.",
    "从标准输入读两行 UTF-8 文本，第一行是主串，第二行是模式串，输出每处匹配的起始位置。位置按字符计，从 0 开始。",
  ),
  indexOf: both(
    "The same search, stopping at the first match. Returns its start, or -1.",
    "同一种查找，找到第一处匹配就停止。返回它的起始位置，没有则返回 -1。",
  ),
  table: both(
    "Returns the KMP table, with one entry for each symbol of the pattern.",
    "返回 KMP 的表，模式串的每个字符对应一项。",
  ),
  digit: both(
    "A symbol's value: its place in the alphabet, or else its code.",
    "字符的数值：它在字母表中的位置；不在其中则取它的编码。",
  ),
  padded: both("The leading blank makes indices start at 1.", "开头补一个空格，让下标从 1 开始。"),
  hashNumbers: both("the base and the modulus", "基数和模数"),
  smallerBase: both(
    "a smaller base keeps the products exact",
    "改用较小的基数，乘积才不会丢失精度",
  ),
  decode: both(
    "Decodes UTF-8, so that a character of several bytes takes one position.",
    "解码 UTF-8，让汉字等多字节字符只占一个位置。",
  ),
  firstByte: both("the first byte of several", "多字节字符的首字节"),
  laterByte: both("six more bits", "后续字节，再添 6 位"),
  inBrowser: both("A browser has no standard input.", "浏览器里没有标准输入。"),
  noPattern: both("The second line must hold a pattern.", "第二行应当是模式串，不能为空。"),
};

export const aboutFindAll = ({ text, pattern }: Notation): Both =>
  both(
    `Returns every start of pattern ${pattern} in text ${text}, overlaps included.`,
    `返回模式串 ${pattern} 在主串 ${text} 中的所有起始位置，允许重叠。`,
  );

function aboutBorders(subject: Subject): Both {
  const { first } = subject;
  const { name, slot, offset } = printingOf(subject);
  const border = both(
    "A border is a proper prefix that is also a suffix.",
    "前缀和后缀都不含子串本身。",
  );
  if (slot === 0) {
    return both(
      `${name}[j] is where to go on in the pattern after a mismatch at j: just past the longest border of P[${first}..j-1]. ${border.en}`,
      `${name}[j]：在 j 处失配后，j 应当回到的位置，即 P[${first}..j-1] 的最长公共前后缀的长度${first ? "加 1" : ""}。`,
    );
  }
  return both(
    `${name}[i] is the length of the longest border of P[${first}..i]${offset ? ", less 1" : ""}. ${border.en}`,
    `${name}[i]：P[${first}..i] 的最长公共前后缀的长度${offset ? "减 1" : ""}。${border.zh}`,
  );
}

/** By the id of a sheet whose own help speaks of rows and columns. `name` is its table's. */
const ABOUT_TABLES: Record<string, (subject: Subject, name: string) => Both> = {
  prefix: aboutBorders,
  nextval: (_, name) =>
    both(
      `${name}[j] is where to go on in the pattern after a mismatch at j. It passes over each border that would try the symbol P[j] again.`,
      `${name}[j]：在 j 处失配后，j 应当回到的位置。如果那里的字符与 P[j] 相同，必然再次失配，就继续回退。`,
    ),
  hash: () =>
    both(
      "p is the pattern read as a number in base d, modulo q. h is the weight of its first digit.",
      "把模式串看成 d 进制数，对 q 取余得到哈希值 p。h 是最高位的权重。",
    ),
  transitions(_, name) {
    const [cell, state] = name === "dfa" ? ["dfa[c][j]", "j"] : ["δ[q][c]", "q"];
    return both(
      `In state ${state}, ${state} symbols have matched, and ${cell} is the state after reading c. A symbol that the pattern lacks has no entry, and leads to state 0.`,
      `状态 ${state} 表示已匹配 ${state} 个字符，${cell} 是再读入 c 之后的状态。模式串中没有的字符不在表中，一律回到状态 0。`,
    );
  },
  z: (_, name) =>
    both(
      `${name}[j] is how many symbols from P[j] on equal the pattern's start. The box is the stretch that reaches furthest right among those found so far.`,
      `${name}[j]：从 P[j] 起，有多少个字符与模式串的开头相同。l 和 r 记录已找到的最靠右的匹配段。`,
    ),
  colussi: () =>
    both(
      "The order in which to compare the pattern's positions, and the shift after a mismatch at each. A nohole is where some shifted copy of the pattern first differs from it; the other positions are holes.",
      "各位置的比较顺序，以及在每个位置失配后的滑动距离。模式串滑动后与自身第一次不同的位置叫 nohole，其余叫 hole。",
    ),
  cut: () =>
    both(
      "Cut the pattern where no shift shorter than its period agrees on both sides.",
      "求临界位置 cut：任何小于周期的滑动，都不能让它的两侧同时吻合。",
    ),
};

/** By a name that a sheet's code writes to, but that its help leaves out. */
const ALSO: Record<string, Both> = {
  suff: both(
    "suff[i] is the length of the longest suffix of the pattern that also ends at i.",
    "suff[i] 是以 i 结尾的子串与模式串的最长公共后缀的长度。",
  ),
  period: both(
    "period is the shift after a match.",
    "period 是模式串的最小周期，即匹配成功后的滑动距离。",
  ),
};

/** `names`: what the sheet's code writes to, its main table first. */
export function aboutTable(subject: Subject, { id, title, help }: Sheet, names: string[]): Both {
  const [main = "", ...others] = names;
  const titled = both(`${title.en}. ${help.en}`, `${title.zh}：${help.zh}`);
  return ABOUT_TABLES[id]?.(subject, main) ?? joined(titled, ...others.map((name) => ALSO[name]));
}

const GROWS = both("one more symbol matches", "又匹配了一个字符");
const GOES_ON = both("the next match may overlap this one", "下一处匹配可能与它重叠");
const FROM_RIGHT = both("from right to left", "从右向左比较");

/** For lines that Steps explains in a sentence: by algorithm or sheet, then by the line's id. */
const REMARKS: Record<string, Record<string, Both>> = {
  naive: { "after-match": GOES_ON },
  kmp: { "after-match": GOES_ON },
  "kmp-optimized": {
    "after-match": GOES_ON,
    "past-mismatch": both("no border is left, so i moves on", "已无处可退，i 后移"),
  },
  transitions: {
    forward: GROWS,
    inherit: both("a mismatch: do as state X does", "失配：与状态 X 的转移相同"),
  },
  "boyer-moore": {
    compare: FROM_RIGHT,
    "first-test": both("no suffix has matched", "还没有好后缀"),
  },
  lastOccurrence: { set: both("a later copy replaces an earlier", "靠右的覆盖靠左的") },
  shift: { set: both("a later copy replaces an earlier", "靠右的覆盖靠左的") },
  goodSuffix: {
    prefix: both("a prefix goes under the matched suffix", "让一个前缀对齐好后缀的末尾"),
    copy: both("a whole copy goes under it", "让好后缀的另一次出现与它对齐"),
  },
  horspool: { shift: both("whether or not it matched", "无论是否匹配，都这样滑动") },
  sunday: { shift: both("by the symbol just past the pattern", "由紧跟在后面的字符决定") },
  z: {
    mirror: both("it ends inside the box, so copy it", "没有超出匹配段，直接沿用"),
    "inside-box": both("known to be too short", "已知不够长"),
    compare: both("compare only past the box", "只比较匹配段之外的字符"),
  },
};

/** `subject` is an algorithm or a sheet's id. */
export const remarked = (subject: string, code: CodeLine[]): CodeLine[] =>
  code.map(([id, depth, line, own]) => {
    // How Steps counts comparisons is nothing to a program.
    const comment = own === SAME_TEST ? GROWS : (own ?? REMARKS[subject]?.[id]);
    return comment ? [id, depth, line, comment] : [id, depth, line];
  });

const ASCII: Record<string, string> = {
  "−": "-",
  "≥": ">=",
  "≤": "<=",
  " … ": "..",
  "′": "'",
  "₁": "1",
  "₂": "2",
  π: "pi",
  δ: "delta",
  ℓ: "ell",
};

/** As one would type it. Some compilers refuse anything but ASCII unless they are told. */
export const typed = (comment: string): string =>
  comment.replace(new RegExp(Object.keys(ASCII).join("|"), "g"), (sign) => ASCII[sign] ?? sign);

/** In columns, before a function's indent or a comment's sign is added. */
export const WIDTH = 72;

/** A Chinese character takes two. */
export const columnsOf = (text: string): number => text.replace(/\P{ASCII}/gu, "..").length;

/** Breaks a comment into lines of at most `width` columns. */
export function wrapped(comment: string, width: number): string[] {
  const lines = [""];
  for (const word of comment.match(/([!-~]+|.)[，。：；、）”]* ?/gu) ?? []) {
    if (columnsOf(`${lines.at(-1)}${word}`.trimEnd()) > width) lines.push("");
    lines[lines.length - 1] += word;
  }
  return lines.map((line) => line.trimEnd());
}
