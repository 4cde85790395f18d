// Tables with a column for each symbol.
import type { SymbolTable } from "needlescope";
import {
  type Both,
  type BuildStep,
  both,
  cellKey,
  joined,
  type Meaning,
  type Sheet,
  type Subject,
} from "../lesson.js";
import { terms } from "../listings/listing.js";
import { marking, P, plus, quoted, visible } from "./notation.js";
import { present, writesTo } from "./reading.js";
import { tableSteps, tablesOf } from "./subject.js";
import { inPattern } from "./variables.js";

type Id = "lastOccurrence" | "shift";

/** `symbol` is undefined for the symbols that the table does not list. */
type Explain = (symbol: string | undefined, value: number) => Meaning;

/** The key of the cell in which a symbol is looked up. */
export const symbolKey = (id: Id, { entries }: SymbolTable, symbol: string): string =>
  cellKey(id, undefined, entries.some(([listed]) => listed === symbol) ? symbol : undefined);

export const lookUp = ({ entries, otherwise }: SymbolTable, symbol: string): number =>
  entries.find(([listed]) => listed === symbol)?.[1] ?? otherwise;

export function symbolSheet(
  id: Id,
  name: string,
  { entries, otherwise }: SymbolTable,
  offset: number,
  explain: Explain,
): Omit<Sheet, "title" | "help"> {
  const cell = (column: number) => {
    const [symbol, value] = entries[column] ?? [undefined, otherwise];
    return {
      key: cellKey(id, undefined, symbol),
      value: value + offset,
      meaning: () => explain(symbol, value),
    };
  };
  const text = (column: number) =>
    entries[column] ? visible(entries[column][0]) : both("other", "其他");
  return {
    id,
    columns: entries.length + 1,
    head: [{ label: "c", symbols: true, text }],
    rows: [{ label: `${name}[c]`, cell }],
  };
}

export const OVERWRITES = both(
  "A copy further right will overwrite this.",
  "这个字符在右边还会出现，到时这个值会被更新。",
);

export const DECIDERS = {
  horspool: both("at the window's end", "窗口末尾"),
  sunday: both("just past the window", "窗口之后"),
};

/** Horspool's table, which some books use for Boyer-Moore too, or Sunday's. */
export function skipSheet(subject: Subject, algorithm: "horspool" | "sunday", name: string): Sheet {
  const { p, m, first, notation } = subject;
  const isSunday = algorithm === "sunday";
  // The column of the text symbol that decides.
  const column = isSunday ? m : m - 1;
  const where: Both = DECIDERS[algorithm];
  const explain: Explain = (symbol, shift) => ({
    text:
      symbol === undefined
        ? both(
            `No shift can bring a copy under any other symbol ${where.en}, so the pattern moves right past it: ${shift}.`,
            `${where.zh}是其他字符时，模式串怎么滑动都无法与它匹配，可以整个跳过它：滑动 ${shift} 位。`,
          )
        : both(
            `With ${quoted(symbol)} ${where.en}, a shift of ${shift} brings the ${quoted(symbol)} at ${P(subject, column - shift)} under it.`,
            `${where.zh}是${quoted(symbol)}时，向右滑动 ${shift} 位，${P(subject, column - shift)} 处的${quoted(symbol)}正好与它对齐。`,
          ),
    strips: [
      {
        start: column,
        symbols: [symbol ?? "?"],
        mark: marking(["focus", 0]),
        label: notation.text,
      },
      { start: 0, symbols: p, faint: true, label: notation.pattern },
      { start: shift, symbols: p, mark: marking(["focus", column - shift]), label: `+${shift}` },
    ],
    focus: column,
  });
  const steps = () =>
    writesTo("shift", tableSteps(subject, algorithm)).map(({ symbol, value }): BuildStep => {
      const j = column - value;
      const again = p.slice(j + 1, column).includes(present(symbol, "symbol"));
      const meaning = explain(symbol, value);
      return {
        line: "set",
        cell: cellKey("shift", undefined, symbol),
        value,
        variables: [inPattern("j", subject, j)],
        meaning: () => ({ ...meaning, text: joined(meaning.text, again && OVERWRITES) }),
      };
    });
  const decider = isSunday ? terms(subject).past : terms(subject).last;
  return {
    ...symbolSheet("shift", name, tablesOf(subject, algorithm).shift, 0, explain),
    title: isSunday
      ? both("Sunday's shifts", "Sunday 移动表")
      : both("Horspool's shifts", "Horspool 移动表"),
    help: joined(
      both(
        `How far to shift when the text symbol ${where.en} is c.`,
        `主串中${where.zh}的字符是 c 时，模式串向右滑动的位数。`,
      ),
      !isSunday &&
        both("The pattern's own last position does not count.", "模式串的最后一个字符不参与建表。"),
    ),
    building: {
      code: [
        ["", 0, `for each symbol c: ${name}[c] ← ${isSunday ? "m + 1" : "m"}`],
        ["", 0, `for j ← ${first} to ${plus(decider, -1)}`],
        ["set", 1, `${name}[P[j]] ← ${decider} − j`],
      ],
      steps,
    },
  };
}
