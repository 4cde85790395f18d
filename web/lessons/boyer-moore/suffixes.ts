// The tables from which the good-suffix shifts follow, for the books that print them.
import { tables } from "needlescope";
import { positionHead } from "../common/heads.js";
import { marking, P, plus, quoted, shiftByPeriod, symbolCount } from "../common/notation.js";
import { at, writesTo } from "../common/reading.js";
import { tableSteps, tablesOf } from "../common/subject.js";
import { inPattern, plain } from "../common/variables.js";
import {
  type Both,
  both,
  type Cell,
  type CodeLine,
  cellKey,
  type Meaning,
  type Sheet,
  type SheetRow,
  type Subject,
} from "../lesson.js";
import { terms } from "../listings/listing.js";

/** The pattern over a copy that is shifted by `shift`, with a suffix of `length` marked in both. */
const shiftedSuffix = ({ p, m }: Subject, length: number, shift: number, text: Both): Meaning => ({
  text,
  strips: [
    { start: 0, symbols: p, mark: marking(["suffix", m - length, m]) },
    {
      start: shift,
      symbols: p,
      mark: marking(["prefix", m - length - shift, m - shift]),
      label: `+${shift}`,
    },
  ],
  focus: m - 1,
});

/** Straight from the definition. The C++ gets the same in O(m), as the reversed pattern's Z array. */
export function suffixLines(subject: Subject): CodeLine[] {
  const { first } = subject;
  const { last } = terms(subject);
  return [
    ["", 0, `for i ← ${first} to ${last}: k ← 0`],
    ["", 1, `while k ≤ ${plus("i", -first)} and P[i − k] = P[${last} − k]: k ← k + 1`],
    ["suff", 1, "suff[i] ← k", both("Z gives these in O(m)", "用 Z 函数可在 O(m) 内求出")],
  ];
}

/** For each index, the length of the longest suffix of the pattern that also ends there. */
export const suffixLengths = ({ p }: Subject): number[] =>
  tables([...p].reverse().join(""), "z").z.reverse();

export function suffixSheet(subject: Subject): Sheet {
  const { p, m, first } = subject;
  const lengths = suffixLengths(subject);
  const cell = (i: number): Cell => {
    const value = at(lengths, i);
    const text = both(
      `The pattern up to ${P(subject, i)} ends with the same ${symbolCount(value)} as the whole pattern, so suff[${i + first}] = ${value}.`,
      `到 ${P(subject, i)} 为止的子串与整个模式串的最长公共后缀长度为 ${value}，所以 suff[${i + first}] = ${value}。`,
    );
    const meaning = () => shiftedSuffix(subject, value, m - 1 - i, text);
    return { key: cellKey("page/suff", i), value, meaning };
  };
  const steps = () =>
    p.map((_, i) => {
      const { key, value, meaning } = cell(i);
      const variables = [inPattern("i", subject, i), plain("k", value)];
      return { line: "suff", cell: key, value, variables, meaning };
    });
  return {
    id: "suff",
    title: both("Common suffixes", "公共后缀长度"),
    help: both(
      "The length of the longest suffix of the pattern that also ends at i.",
      "以 i 结尾的子串与整个模式串的最长公共后缀的长度。",
    ),
    columns: m,
    head: positionHead(subject, "i"),
    rows: [{ label: "suff[i]", cell }],
    building: { code: suffixLines(subject), steps },
    optional: true,
  };
}

/** Gusfield's L, L′ and l′, by the index at which the matched suffix starts. */
export function bothRulesSheet(subject: Subject): Sheet {
  const { p, m, pattern } = subject;
  const row = (
    name: string,
    value: (i: number) => number,
    say: (value: number) => Both,
  ): SheetRow => ({
    label: `${name}(i)`,
    derived: true,
    cell(i) {
      if (i === 0) return undefined;
      const [suffix, found] = [quoted(p, i), value(i)];
      const { en, zh } = say(found);
      const text = both(`For the suffix ${suffix}, ${en}.`, `对于后缀${suffix}，${zh}。`);
      const meaning = () => shiftedSuffix(subject, m - i, m - found, text);
      return { key: cellKey(`page/${name}`, i), value: found, meaning };
    },
  });
  const copyEnd = (goodSuffix: "weak" | "strong") => {
    const shifts = tables(pattern, "boyer-moore", { goodSuffix }).goodSuffix;
    return (i: number) => (at(shifts, i - 1) <= i ? m - at(shifts, i - 1) : 0);
  };
  const copy = (en: string, zh: string) => (end: number) =>
    end > 0
      ? both(
          `the last other copy${en} ends at position ${end}, counting from 1`,
          `${zh}最靠右的另一次出现结束于位置 ${end}（从 1 数起）`,
        )
      : both(`there is no other copy${en}`, `${zh}它没有再出现过`);
  // The first pass of the builder finds the least period beyond each index.
  const strong = { ...subject, variants: { ...subject.variants, goodSuffix: "strong" as const } };
  const periods = writesTo("goodSuffix", tableSteps(strong, "boyer-moore"));
  return {
    id: "suffix-copies",
    title: both("Weak and strong good suffix", "弱好后缀与强好后缀"),
    help: both(
      "With the suffix from i on matched, the weak rule shifts by m − L(i) and the strong by m − L′(i). Where that is 0, both shift by m − l′(i).",
      "从 i 开始的后缀已匹配时，弱规则滑动 m − L(i) 位，强规则滑动 m − L′(i) 位；该值为 0 时，改为滑动 m − l′(i) 位。",
    ),
    columns: m,
    head: positionHead(subject, "i"),
    rows: [
      row("L", copyEnd("weak"), copy("", "")),
      row(
        "L′",
        copyEnd("strong"),
        copy(" that follows a different symbol", "在前一个字符不同的条件下，"),
      ),
      row(
        "l′",
        (i) => m - at(periods, i - 1).value,
        (length) =>
          both(
            `its longest suffix that is a prefix of the pattern has length ${length}`,
            `它的后缀中，同时是模式串前缀的最长长度为 ${length}`,
          ),
      ),
    ],
  };
}

/** Galil's rule needs the period even where there is no good-suffix table to take it from. */
export function periodSheet(subject: Subject): Sheet {
  const { m, first } = subject;
  const { period } = tablesOf(subject, "boyer-moore");
  const meaning = () => shiftedSuffix(subject, m - period, period, shiftByPeriod(period));
  const key = cellKey("period");
  return {
    id: "period",
    title: both("Period", "周期"),
    help: both(
      "The smallest shift after which the pattern still fits itself. Galil's rule takes it after a match.",
      "模式串滑动后仍与自身吻合的最小距离。Galil 规则在匹配成功后按它滑动。",
    ),
    columns: 1,
    head: [{ label: "m", text: () => `${m}` }],
    rows: [{ label: "period", cell: () => ({ key, value: period, meaning }) }],
    building: {
      code: [
        ["", 0, `d ← 1;  j ← ${first}`],
        ["", 0, `while j + d ≤ ${terms(subject).last}`],
        ["", 1, "if P[j] = P[j + d]: j ← j + 1"],
        ["", 1, `else: d ← d + 1;  j ← ${first}`],
        ["set", 0, "period ← d"],
      ],
      steps: () => [
        { line: "set", cell: key, value: period, variables: [plain("d", period)], meaning },
      ],
    },
  };
}
