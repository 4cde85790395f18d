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
  type Strip,
  type Subject,
} from "../lesson.js";
import { lines, terms, unlit } from "../listings/listing.js";
import { namesOf, styleOf } from "./styles.js";
import {
  bothRulesSheet,
  periodSheet,
  suffixLengths,
  suffixLines,
  suffixSheet,
} from "./suffixes.js";

/** More rejected copies than this add nothing to a picture. */
const MOST_REJECTED = 8;

/**
 * The shifts under `shift` that line up a copy of the suffix after j. The strong rule passes over
 * them, since each such copy follows the very symbol that failed.
 */
export function rejectedShifts(subject: Subject, j: number, shift: number): number[] {
  const { m } = subject;
  if (j === m - 1) return [];
  const suff = suffixLengths(subject);
  const shifts = Array.from({ length: Math.min(shift - 1, j) }, (_, i) => i + 1);
  return shifts.filter((by) => at(suff, m - 1 - by) > m - 1 - j).slice(0, MOST_REJECTED);
}

/** Why the good-suffix rule offers `shift` after a mismatch at j. */
export function goodSuffixReason(subject: Subject, j: number, shift: number): Both {
  const { p, m } = subject;
  const weak = subject.variants.goodSuffix === "weak";
  const [suffix, failed] = [quoted(p, j + 1), quoted(p[j])];
  if (j === m - 1) {
    if (weak) return both("nothing has matched yet", "还没有字符匹配");
    return shift === m
      ? both(`the pattern holds only ${failed}`, `模式串里只有${failed}`)
      : both(
          `the nearest symbol that is not ${failed} is ${P(subject, j - shift)}`,
          `最近一个不是${failed}的字符是 ${P(subject, j - shift)}`,
        );
  }
  const copy = P(subject, j + 1 - shift);
  if (shift <= j) {
    return weak
      ? both(
          `the nearest other ${suffix} starts at ${copy}`,
          `最近的另一个${suffix}从 ${copy} 开始`,
        )
      : both(
          `the nearest other ${suffix} that does not follow ${failed} starts at ${copy}`,
          `最近的另一个${suffix}（前面不是${failed}）从 ${copy} 开始`,
        );
  }
  const rejects = rejectedShifts(subject, j, shift).length > 0;
  if (shift === j + 1 && !rejects) {
    return both(
      `the only other ${suffix} starts the pattern`,
      `仅有的另一个${suffix}在模式串的开头`,
    );
  }
  const { en, zh } = rejects
    ? both(
        `every other ${suffix} follows the ${failed} that just failed`,
        `其他的${suffix}前面都是刚失配的${failed}`,
      )
    : both(`the pattern has no other ${suffix}`, `模式串中没有另一个${suffix}`);
  if (shift === j + 1) return both(`${en}, except the first`, `${zh}，只有开头的那个例外`);
  const end = quoted(p, 0, m - shift);
  if (shift < m)
    return both(`${en}, but the end ${end} is also a prefix`, `${zh}，但结尾的${end}也是前缀`);
  if (j === m - 2) return both(en, zh);
  return both(`${en}, and no end of it is a prefix`, `${zh}，它的结尾也都不是前缀`);
}

/** What the book prints for a shift after a mismatch at j. */
export function printedShift(subject: Subject, j: number, shift: number): number {
  const matched = subject.m - 1 - j;
  if (styleOf(subject) !== "deltas") return shift;
  return matched === 0 ? 0 : shift + matched;
}

function picture(
  { p, m }: Subject,
  j: number,
  shift: number,
  text: Both,
  rejected: number[] = [],
): Meaning {
  const copy = (by: number): Strip => ({
    start: by,
    symbols: p,
    mark: marking(["prefix", j + 1 - by, m - by], [by < shift ? "unequal" : "focus", j - by]),
    label: `+${by}`,
    faint: by < shift,
  });
  const matched = { start: 0, symbols: p, mark: marking(["unequal", j], ["suffix", j + 1, m]) };
  return { text, strips: [matched, ...[...rejected, shift].map(copy)], focus: j };
}

/** How a shift becomes a move of the text index, in the style that prints those. */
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

function shiftMeaning(subject: Subject, j: number, shift: number): Meaning {
  const reason = goodSuffixReason(subject, j, shift);
  const text = both(
    `After a mismatch at ${P(subject, j)}, shift by ${shift}: ${reason.en}.`,
    `在 ${P(subject, j)} 处失配后滑动 ${shift} 位：${reason.zh}。`,
  );
  const told = joined(text, asMove(subject, j, shift));
  return picture(subject, j, shift, told, rejectedShifts(subject, j, shift));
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
  const [at, failed] = [P(subject, j), quoted(subject.p[j])];
  const meaning = (): Meaning => {
    if (line === "weak") {
      const own = shiftMeaning(subject, j, shift);
      const pass = both(
        "Third pass: the weak rule takes a copy whatever symbol it follows.",
        "第三遍：弱规则不要求前一个字符不同。",
      );
      return { ...own, text: joined(pass, own.text) };
    }
    const text =
      line === "prefix"
        ? both(
            `First pass: suppose that the matched part has no other copy. Then the pattern's start must pass ${at}, and the smallest such shift that still fits is ${shift}.`,
            `第一遍：先假定好后缀没有其他出现。这时模式串的开头必须越过 ${at}，仍能吻合的最小滑动距离是 ${shift}。`,
          )
        : both(
            `Second pass: copies inside the pattern. After a mismatch at ${at}, a shift by ${shift} fits the matched part and does not try ${failed} again. It is the smallest so far.`,
            `第二遍：找模式串内部的出现。在 ${at} 处失配后，滑动 ${shift} 位既与好后缀吻合，又不会再拿${failed}去比较。这是目前最小的距离。`,
          );
    return picture(subject, j, shift, joined(text, asMove(subject, j, shift)));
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
      "How far the text index i moves after a mismatch at j: the pattern's shift, plus the symbols that had matched.",
      "在 j 处失配后主串指针 i 向右移动的距离，等于模式串的滑动距离加上已匹配的字符数。",
    );
  }
  if (styleOf(subject) === "by-matched") {
    return both(
      "For a mismatch after k symbols have matched: the smallest shift that still fits the matched part, and puts a different symbol at the mismatch.",
      "已匹配 k 个字符后失配时，使好后缀重新对齐，且失配位置对上不同字符的最小滑动距离。",
    );
  }
  return subject.variants.goodSuffix === "weak"
    ? both(
        "For a mismatch at j: the smallest shift that still fits the matched part, whatever symbol it puts at the mismatch.",
        "在 j 处失配时，使好后缀重新对齐的最小滑动距离，不管失配位置对上什么字符。",
      )
    : both(
        "For a mismatch at j: the smallest shift that still fits the matched part, and puts a different symbol at the mismatch.",
        "在 j 处失配时，使好后缀重新对齐，且失配位置对上不同字符的最小滑动距离。",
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
      `After a match, shift by the shortest period, ${period}.`,
      `匹配成功后，滑动一个最小周期，即 ${period} 位。`,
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
