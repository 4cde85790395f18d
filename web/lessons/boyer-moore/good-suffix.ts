import { positionHead } from "../common/heads.js";
import { marking, P, plus, quoted } from "../common/notation.js";
import { at, indexOf, type Write, writesTo } from "../common/reading.js";
import { tableSteps, tablesOf } from "../common/subject.js";
import { inPattern, plain } from "../common/variables.js";
import {
  type Both,
  type BuildStep,
  both,
  type Cell,
  type CodeLine,
  cellKey,
  joined,
  type Meaning,
  type Sheet,
  type Subject,
} from "../lesson.js";
import { lines, terms, unlit } from "../listings/listing.js";
import { namesOf, styleOf } from "./styles.js";
import { bothRulesSheet, periodSheet, suffixLines, suffixSheet } from "./suffixes.js";

/** Why the good-suffix rule offers `shift` after a mismatch at j. */
export function goodSuffixReason(
  { p, m, variants }: Subject,
  j: number,
  shift: number,
  weak = variants.goodSuffix === "weak",
): Both {
  const [suffix, failed] = [quoted(p, j + 1), quoted(p[j])];
  if (j === m - 1) {
    if (weak) return both("nothing has matched yet", "还没有字符匹配");
    return shift === m
      ? both(`the pattern holds only ${failed}`, `还没有字符匹配，而模式串里只有${failed}`)
      : both(
          `that brings up a symbol other than ${failed}`,
          `还没有字符匹配，只需换一个不是${failed}的字符来比`,
        );
  }
  if (shift <= j) {
    return weak
      ? both(`that brings up another ${suffix}`, `对齐模式串中的另一个${suffix}`)
      : both(
          `that brings up another ${suffix}, not after ${failed}`,
          `对齐另一个${suffix}，它的前一个字符不是${failed}`,
        );
  }
  if (shift === m) {
    return both(
      `${suffix} has no usable copy, even in part`,
      `${suffix}没有其他可用的出现位置，它的后缀也都不是模式串的前缀`,
    );
  }
  return both(
    `only the start ${quoted(p, 0, m - shift)} fits the end of ${suffix}`,
    `只有前缀${quoted(p, 0, m - shift)}能与${suffix}的结尾对齐`,
  );
}

/** What the book prints for a shift after a mismatch at j. */
export function printedShift(subject: Subject, j: number, shift: number): number {
  const matched = subject.m - 1 - j;
  if (styleOf(subject) !== "deltas") return shift;
  return matched === 0 ? 0 : shift + matched;
}

function picture({ p, m }: Subject, j: number, shift: number, text: Both): Meaning {
  const copy = marking(["prefix", j + 1 - shift, m - shift], ["focus", j - shift]);
  return {
    text,
    strips: [
      { start: 0, symbols: p, mark: marking(["unequal", j], ["suffix", j + 1, m]) },
      { start: shift, symbols: p, mark: copy, label: `+${shift}` },
    ],
    focus: j,
  };
}

/** How a slide becomes a move of the text index, in the style that prints those. */
function asMove(subject: Subject, j: number, shift: number): Both | false {
  if (styleOf(subject) !== "deltas") return false;
  const matched = subject.m - 1 - j;
  const name = `delta2[${j + subject.first}]`;
  return matched === 0
    ? both(
        `delta1 always offers as much, so ${name} is given as 0.`,
        `这时 delta1 不会比它小，所以规定 ${name} = 0。`,
      )
    : both(
        `i must also return to the pattern's end, so ${name} = ${shift} + ${matched} = ${shift + matched}.`,
        `主串指针还要回到模式串的末尾，所以 ${name} = ${shift} + ${matched} = ${shift + matched}。`,
      );
}

function shiftMeaning(subject: Subject, j: number, shift: number, weak?: boolean): Meaning {
  const reason = goodSuffixReason(subject, j, shift, weak);
  const text = both(
    `After a mismatch at ${P(subject, j)}, shift by ${shift}: ${reason.en}.`,
    `在 ${P(subject, j)} 处失配后向右滑动 ${shift} 位：${reason.zh}。`,
  );
  return picture(subject, j, shift, joined(text, asMove(subject, j, shift)));
}

function goodSuffixLines(subject: Subject): CodeLine[] {
  const { first, variants } = subject;
  const { last } = terms(subject);
  const [style, { good }] = [styleOf(subject), namesOf(subject)];
  const cell = (j: string, k: string) => `${good}[${style === "by-matched" ? k : j}]`;
  const write = (j: string, k: string) => `${cell(j, k)} ← d${style === "deltas" ? ` + ${k}` : ""}`;
  const isShort = `d < m and suff[${last} − d] < m − d`;
  return lines(
    ...(style === "from-end" ? [] : unlit(suffixLines(subject))),
    ["", 0, "d ← 1", both("first pass: prefixes", "第一遍：前缀")],
    ["", 0, `for j ← ${first} to ${last}`],
    ["", 1, `while d ≤ ${plus("j", -first)} or (${isShort}): d ← d + 1`],
    ["prefix", 1, write("j", `${last} − j`)],
    ["", 1, `if j = ${first}: period ← d`],
    ["", 0, "for d ← m − 1 down to 1", both("second pass: inner copies", "第二遍：内部的出现")],
    ["", 1, `k ← suff[${last} − d];  j ← ${last} − k`],
    ["copy", 1, `if k < m − d: ${write("j", "k")}`],
    style === "deltas" && ["", 0, `delta2[${last}] ← 0`],
    variants.goodSuffix === "weak" && [
      "",
      0,
      `for j ← ${first + 1} to ${last}`,
      both("third pass: the weak rule", "第三遍：弱规则"),
    ],
    variants.goodSuffix === "weak" && [
      "weak",
      1,
      "if good[j − 1] < good[j]: good[j] ← good[j − 1]",
    ],
  );
}

function buildStep(subject: Subject, write: Write): BuildStep {
  const [j, shift] = [indexOf(write), write.value];
  const line = { copy: "copy", "weak-copy": "weak" }[write.rule as string] ?? "prefix";
  const meaning = (): Meaning => {
    if (line === "prefix") {
      const text = both(
        `First pass: the least shift that takes the pattern's start past ${P(subject, j)} and still agrees with its end is ${shift}.`,
        `第一遍：让模式串的开头越过 ${P(subject, j)}，并且前缀与后缀吻合，最少要滑动 ${shift} 位。`,
      );
      return picture(subject, j, shift, joined(text, asMove(subject, j, shift)));
    }
    const pass =
      line === "copy"
        ? both("Second pass: copies inside the pattern.", "第二遍：找好后缀在模式串内部的出现。")
        : both(
            "Third pass: the symbol before a copy may be any.",
            "第三遍：不再要求前一个字符不同。",
          );
    const own = shiftMeaning(subject, j, shift, line === "weak");
    return { ...own, text: joined(pass, own.text) };
  };
  return {
    line,
    cell: cellKey("goodSuffix", j),
    value: printedShift(subject, j, shift),
    variables: [inPattern("j", subject, j), plain("d", line === "weak" ? undefined : shift)],
    meaning,
  };
}

function helpOf(subject: Subject): Both {
  if (styleOf(subject) === "deltas") {
    return both(
      "How far the text index i jumps after a mismatch at j: the pattern's slide, plus the symbols that had matched.",
      "在 j 处失配后主串指针 i 向右跳的距离，等于模式串的滑动距离加上已匹配的字符数。",
    );
  }
  if (styleOf(subject) === "by-matched") {
    return both(
      "The shift once k symbols have matched: the least that keeps them matched and changes the symbol before them.",
      "已匹配 k 个字符后失配时的滑动距离：这 k 个字符仍能对齐，而它们前面换了一个字符。",
    );
  }
  return subject.variants.goodSuffix === "weak"
    ? both(
        "The shift after a mismatch at j: the least that keeps the matched suffix matched, whatever comes before it.",
        "在 j 处失配后的滑动距离：让好后缀仍能对齐的最小距离，不管它前面是什么字符。",
      )
    : both(
        "The shift after a mismatch at j: the least that keeps the matched suffix matched and changes the symbol at j.",
        "在 j 处失配后的滑动距离：让好后缀仍能对齐、并且 j 处换成另一个字符的最小距离。",
      );
}

function goodSuffixSheet(subject: Subject): Sheet {
  const { p, m } = subject;
  const { goodSuffix, period } = tablesOf(subject, "boyer-moore");
  const style = styleOf(subject);
  const cell = (j: number): Cell => {
    const shift = at(goodSuffix, j);
    return {
      key: cellKey("goodSuffix", j),
      value: printedShift(subject, j, shift),
      ...(style === "deltas" && j === m - 1 && { also: [1, shift] }),
      meaning: () => shiftMeaning(subject, j, shift),
    };
  };
  const byMatched: Partial<Sheet> = {
    columns: m - 1,
    head: [
      { label: "k", text: (column) => `${column + 1}` },
      {
        label: both("suffix", "后缀"),
        text: (column) => quoted(p, m - 1 - column).slice(1, -1),
        symbols: true,
      },
    ],
    rows: [{ label: "d₂(k)", cell: (column) => cell(m - 2 - column) }],
  };
  return {
    id: "goodSuffix",
    title: both("Good suffix", "好后缀表"),
    help: helpOf(subject),
    columns: m,
    head: positionHead(subject),
    rows: [{ label: `${namesOf(subject).good}[j]`, cell }],
    facts: both(
      `After a match: shift by the period, ${period}.`,
      `匹配成功后：向右滑动一个周期，即 ${period} 位。`,
    ),
    building: {
      code: goodSuffixLines(subject),
      steps: () =>
        writesTo("goodSuffix", tableSteps(subject, "boyer-moore"))
          // Only the first two styles keep an entry for when nothing has matched.
          .filter((write) => style === "plain" || style === "from-end" || indexOf(write) < m - 1)
          .map((write) => buildStep(subject, write)),
    },
    ...(style === "by-matched" && byMatched),
  };
}

export function goodSuffixSheets(subject: Subject, searching: boolean): Sheet[] {
  const { variants, notation } = subject;
  if (variants.goodSuffix === "none") return variants.galil ? [periodSheet(subject)] : [];
  const own = goodSuffixSheet(subject);
  if (searching) return [own];
  if (styleOf(subject) === "from-end") return [suffixSheet(subject), own];
  return notation.boyerMoore === "both-suffix-rules" ? [own, bothRulesSheet(subject)] : [own];
}
