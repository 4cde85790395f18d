// What the algorithms share that shift by one text symbol, whatever was compared.
import type { NamedAlgorithm, ShiftStep, SymbolTable } from "needlescope";
import {
  type Both,
  type BuildStep,
  both,
  cellKey,
  type Explanation,
  joined,
  type Meaning,
  type Moment,
  type Sheet,
  type Situation,
  type Subject,
} from "../lesson.js";
import { terms } from "../listings/listing.js";
import { inP, inT, marking, P, plus, quoted } from "./notation.js";
import { at, distance, present, writesTo } from "./reading.js";
import { column, type Reason } from "./reason.js";
import { tableSteps } from "./subject.js";
import { OVERWRITES, symbolKey, symbolSheet } from "./symbol-sheet.js";
import { inPattern } from "./variables.js";

/** Which text symbol decides the shift. */
export interface Skip {
  algorithm: NamedAlgorithm;
  table(subject: Subject): SymbolTable;
  /** How many places it lies after the pattern's last symbol, and the same in words. */
  past: number;
  where: Both;
}

/** `name` is the table's in the code. */
export function skipSheet(subject: Subject, skip: Skip, name: string): Sheet {
  const { p, m, first, notation } = subject;
  const { where, past } = skip;
  const decider = m - 1 + past;
  const explain = (symbol: string | undefined, shift: number): Meaning => ({
    text:
      symbol === undefined
        ? both(
            `With any other symbol ${where.en}, no shift lines it up with a copy, so the pattern goes right past it: shift by ${shift}.`,
            `${where.zh}是其他字符时，模式串怎么滑动都对不上它，所以整个越过它：滑动 ${shift} 位。`,
          )
        : both(
            `With ${quoted(symbol)} ${where.en}, the first copy to reach it is ${P(subject, decider - shift)}: shift by ${shift}.`,
            `${where.zh}是${quoted(symbol)}时，最先与它对齐的相同字符是 ${P(subject, decider - shift)}：滑动 ${shift} 位。`,
          ),
    strips: [
      {
        start: decider,
        symbols: [symbol ?? "?"],
        mark: marking(["focus", 0]),
        label: notation.text,
      },
      { start: 0, symbols: p, faint: true, label: notation.pattern },
      { start: shift, symbols: p, mark: marking(["focus", decider - shift]), label: `+${shift}` },
    ],
    focus: decider,
  });
  const steps = () =>
    writesTo("shift", tableSteps(subject, skip.algorithm)).map(({ symbol, value }): BuildStep => {
      const j = decider - value;
      const entry = `${name}[${quoted(symbol)}] = ${value}`;
      const text = joined(
        both(
          `${inP(subject, j)} reaches the place ${where.en} after a shift by ${value}, so ${entry}.`,
          `${inP(subject, j)}滑动 ${value} 位后到达${where.zh}，记 ${entry}。`,
        ),
        p.slice(j + 1, decider).includes(present(symbol, "symbol")) && OVERWRITES,
      );
      return {
        line: "set",
        cell: cellKey("shift", undefined, symbol),
        value,
        variables: [inPattern("j", subject, j)],
        meaning: () => ({ ...explain(symbol, value), text }),
      };
    });
  const index = plus(terms(subject).last, past);
  return {
    ...symbolSheet("shift", name, skip.table(subject), 0, explain),
    title: both("Shift table", "滑动距离表"),
    help: joined(
      both(
        `How far to shift when the text has c ${where.en}.`,
        `主串在${where.zh}的字符是 c 时，模式串向右滑动的位数。`,
      ),
      past === 0 &&
        both(
          "The pattern's last symbol is left out, since it would give no shift.",
          "模式串的最后一个字符不参与建表，否则模式串就不动了。",
        ),
    ),
    building: {
      code: [
        ["", 0, `for each symbol c: ${name}[c] ← ${plus("m", past)}`],
        ["", 0, `for j ← ${first} to ${plus(index, -1)}`],
        ["set", 1, `${name}[P[j]] ← ${index} − j`],
      ],
      steps,
    },
  };
}

export function skipShift(step: ShiftStep, moment: Moment, skip: Skip, name: string): Explanation {
  const { where, past } = skip;
  const [decider, by] = [moment.m - 1 + past, distance(step)];
  const symbol = at(moment.t, moment.start + decider);
  const read = inT(moment, moment.start + decider);
  const copy = P(moment, decider - by);
  const text = joined(
    both(`The text has ${read} ${where.en}.`, `${where.zh}是 ${read}。`),
    by > decider
      ? both(
          `No shift lines it up with a copy, so the pattern goes right past it: shift by ${by}.`,
          `模式串怎么滑动都对不上它，所以整个越过它：滑动 ${by} 位。`,
        )
      : both(
          `The first copy to reach it is ${copy}, so shift by ${by}.`,
          `最先与它对齐的相同字符是 ${copy}，所以滑动 ${by} 位。`,
        ),
  );
  return {
    line: "shift",
    text,
    formula: `${name}[${quoted(symbol)}] = ${by}`,
    cells: [symbolKey("shift", skip.table(moment), symbol)],
  };
}

/** The text symbol that decides the shift, and its copy. */
export function skipFigure({ step, start, m }: Situation, { past }: Skip): Reason {
  if (step?.type !== "shift" || step.reads.length === 0) return {};
  const decider = start + m - 1 + past;
  const caption =
    step.to > decider ? both("no copy", "越过该字符") : both("nearest copy", "对齐相同字符");
  return {
    moves: [{ start: step.to, caption, linesUp: [{ ...column(decider), tone: "prefix" }] }],
  };
}
