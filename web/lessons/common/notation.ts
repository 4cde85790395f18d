// How symbols, positions and sums are written in sentences.
import type { ShiftStep } from "needlescope";
import { type Both, both, type CellMark, type Run, type Subject } from "../lesson.js";

const BLANKS: Record<string, string> = {
  " ": "␣",
  "\n": "↵",
  "\t": "⇥",
  "\u3000": "□",
  "\u00a0": "⍽",
};

export const CONTROL_PICTURES = 0x2400;

export const codeName = (code: number): string =>
  `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;

/** A symbol as it is drawn: whatever would be invisible gets a sign. */
export function visible(symbol: string): string {
  const code = symbol.codePointAt(0) ?? Infinity;
  if (Object.hasOwn(BLANKS, symbol)) return BLANKS[symbol] as string;
  if (code < 0x20) return String.fromCharCode(CONTROL_PICTURES + code);
  if (
    /^[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}\p{Noncharacter_Code_Point}]$/u.test(
      symbol,
    )
  ) {
    return codeName(code);
  }
  return /^\p{M}$/u.test(symbol) ? `◌${symbol}` : symbol;
}

export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufefc]/;

/** With a true minus sign. */
export const signed = (value: number | string): string => String(value).replace(/^-/, "−");

/** Symbols in quotes, with the middle of a long run left out. */
export function quoted(symbols: readonly string[] | string = [], from = 0, to = Infinity): string {
  const all = (typeof symbols === "string" ? [symbols] : symbols).slice(from, to);
  const shown = all.length > 14 ? [...all.slice(0, 6), "…", ...all.slice(-6)] : all;
  const text = shown.map(visible).join("");
  // Isolated, or right-to-left symbols would reorder the sentence around them.
  return RIGHT_TO_LEFT.test(text) ? `“\u2066${text}\u2069”` : `“${text}”`;
}

export const P = ({ first, notation }: Subject, index: number): string =>
  `${notation.pattern}[${index + first}]`;
export const place = ({ first, origin }: Run, index: number): number => origin + index + first;
export const T = (run: Run, index: number): string => `${run.notation.text}[${place(run, index)}]`;

/** What a match at the text's very start is called. */
export const reportsFrom = ({ notation, first }: Subject): number => notation.reportsFrom ?? first;

/** The number by which the book knows a match. */
export const reported = (run: Run, start: number): number => run.origin + start + reportsFrom(run);

export const symbolCount = (count: number): string => `${count} symbol${count === 1 ? "" : "s"}`;

/** An expression plus a constant, as a textbook would write it: "m − 1" and 1 make "m". */
export function plus(expression: string, constant: number): string {
  const [, head = expression, own = "0"] = expression.match(/^(.+) ([+−] \d+)$/) ?? [];
  const sum = constant + Number(own.replace("−", "-").replace(" ", ""));
  return sum === 0 ? head : `${head} ${sum < 0 ? "−" : "+"} ${Math.abs(sum)}`;
}

/** A number that follows a minus sign. */
export const operand = (value: number): string => (value < 0 ? `(${signed(value)})` : `${value}`);

/** A formula, then the same with its numbers, then its value. */
export const equation = (...sides: (string | number)[]): string =>
  [...new Set(sides.map(signed))].join(" = ");

/** A place of the pattern with its symbol: P[3] = “a”. */
export const inP = (subject: Subject, index: number): string =>
  `${P(subject, index)} = ${quoted(subject.p[index])}`;
export const inT = (run: Run, index: number): string =>
  `${T(run, index)} = ${quoted(run.t[index])}`;

export const compared = (ours: string, theirs: string, equal: boolean): Both =>
  equal
    ? both(`${ours} equals ${theirs}`, `${ours}与 ${theirs}相等`)
    : both(`${ours} differs from ${theirs}`, `${ours}与 ${theirs}不相等`);

/** What a step does to a variable. `sum` is how its new value comes about. */
export const change = (name: string, from: number, to: number, sum = signed(to)): Both =>
  from === to
    ? both(`${name} stays at ${from}`, `${name} 仍是 ${from}`)
    : both(`${name} goes from ${signed(from)} to ${sum}`, `${name} 从 ${signed(from)} 变为 ${sum}`);

export const shiftByPeriod = (period: number): Both =>
  both(
    `Two matches cannot be closer than the pattern's shortest period, so shift by ${period}.`,
    `两处匹配至少相隔模式串的最小周期，所以滑动 ${period} 位。`,
  );

export function knownAfter(step: ShiftStep): Both | undefined {
  const count = step.known.reduce((sum, [from, to]) => sum + to - from, 0);
  if (count === 0) return undefined;
  return both(
    `${symbolCount(count)} ${count === 1 ? "is" : "are"} then known to match.`,
    `滑动后有 ${count} 个字符已知匹配，无需再比较。`,
  );
}

/** Marks by ranges: the first that holds an index wins. */
export const marking =
  (...ranges: [CellMark, number, number?][]) =>
  (index: number): CellMark =>
    ranges.find(([, from, to = from + 1]) => from <= index && index < to)?.[0];
