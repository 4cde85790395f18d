// Boyer-Moore's shift after a mismatch: what each rule offers, in the book's own terms.
import type { ShiftStep } from "needlescope";
import { equation, operand, P, plus, quoted, signed } from "../common/notation.js";
import { at, distance, lastCompare, present } from "../common/reading.js";
import { tablesOf } from "../common/subject.js";
import { lookUp, symbolKey } from "../common/symbol-sheet.js";
import { type Both, both, cellKey, type Explanation, joined, type Moment } from "../lesson.js";
import { jumpCode, shiftCode } from "./code.js";
import { goodSuffixReason, printedShift } from "./good-suffix.js";
import { namesOf, styleOf } from "./styles.js";

interface Offer {
  shift: number;
  reason: Both;
  cells: string[];
}

const offered = (step: ShiftStep, rule: string): number | undefined =>
  step.candidates?.find((candidate) => candidate.rule === rule)?.distance;

function bySymbol(step: ShiftStep, moment: Moment, j: number): Offer | undefined {
  let shift = offered(step, "bad-character");
  if (shift === undefined) return undefined;
  const symbol = at(moment.t, moment.start + j);
  let cells = [symbolKey("lastOccurrence", tablesOf(moment, "boyer-moore").lastOccurrence, symbol)];
  let where = both("", "");
  if (namesOf(moment).distance) {
    // Their table leaves out the pattern's last position, which never changes who wins.
    const table = tablesOf(moment, "horspool").shift;
    shift = lookUp(table, symbol) - (moment.m - 1 - j);
    cells = [symbolKey("shift", table, symbol)];
    if (symbol === moment.p.at(-1)) where = both(" before its end", "除末位外");
  } else if (moment.variants.badCharacter === "extended") {
    where = both(" left of the mismatch", "失配位置左边");
    for (const { table, index } of step.reads) {
      if (table === "previousOccurrence") cells.push(cellKey(table, index));
    }
  }
  const [bad, copy] = [quoted(symbol), j - shift];
  const reason =
    copy < 0
      ? both(`the pattern has no ${bad}${where.en}`, `模式串中${where.zh}没有${bad}`)
      : both(
          `the pattern's last ${bad}${where.en} is ${P(moment, copy)}`,
          `模式串中${where.zh}最右的${bad}是 ${P(moment, copy)}`,
        );
  return { shift, reason, cells };
}

function bySuffix(step: ShiftStep, moment: Moment, j: number): Offer | undefined {
  const shift = offered(step, "good-suffix");
  // These styles do not ask the rule while nothing has matched.
  const unasked = j === moment.m - 1 && ["by-matched", "deltas"].includes(styleOf(moment));
  if (shift === undefined || unasked) return undefined;
  return { shift, reason: goodSuffixReason(moment, j, shift), cells: [cellKey("goodSuffix", j)] };
}

function verdict(by: number, symbol: Offer | undefined, suffix: Offer | undefined): Both {
  if (symbol && suffix) {
    if (symbol.shift === suffix.shift) {
      return both(`They agree: shift by ${by}.`, `两者相同，滑动 ${by} 位。`);
    }
    return symbol.shift > suffix.shift
      ? both(`Bad character wins: shift by ${by}.`, `取较大者，按坏字符规则滑动 ${by} 位。`)
      : both(`Good suffix wins: shift by ${by}.`, `取较大者，按好后缀规则滑动 ${by} 位。`);
  }
  if (symbol && symbol.shift < 1) {
    return both(
      "The pattern never moves back, so shift by 1.",
      "模式串不能倒退，所以只滑动 1 位。",
    );
  }
  return symbol || suffix
    ? both(`Shift by ${by}.`, `滑动 ${by} 位。`)
    : both("Both rules are off, so shift by 1.", "两条规则都没有启用，只能滑动 1 位。");
}

function formula(
  step: ShiftStep,
  moment: Moment,
  j: number,
  symbol?: Offer,
  suffix?: Offer,
): string {
  const { m, first } = moment;
  const [by, k] = [distance(step), m - 1 - j];
  if (!symbol) return equation(shiftCode(moment), by);
  // The index of the copy, and its distance from the pattern's end.
  const [copy, fromEnd] = [j - symbol.shift + first, symbol.shift + k];
  const other = suffix ? suffix.shift : 1;
  switch (styleOf(moment)) {
    case "jump": {
      const numbers = `${m + first} − min(${j + first}, 1 + ${operand(copy)})`;
      return `i += ${equation(jumpCode(moment), numbers, by + k)}`;
    }
    case "deltas": {
      const numbers = `max(${fromEnd}, ${printedShift(moment, j, other)})`;
      return `i += ${equation(jumpCode(moment), numbers, by + k)}`;
    }
    case "by-matched": {
      const d1 = `d₁ = max(t₁(c) − k, 1) = max(${fromEnd} − ${k}, 1) = ${Math.max(symbol.shift, 1)}`;
      return suffix ? `${d1}; d₂ = ${other}; max(d₁, d₂) = ${by}` : d1;
    }
    case "from-end": {
      const numbers = `max(${plus(`${fromEnd} − ${m} + (${j + first})`, 1 - first)}, ${other})`;
      return equation(shiftCode(moment), numbers.replace(/\((\d+)\)/, "$1"), by);
    }
    default:
      return equation(shiftCode(moment), `max(${j + first} − ${operand(copy)}, ${other})`, by);
  }
}

export function afterMismatch(step: ShiftStep, moment: Moment): Explanation {
  const j = present(lastCompare(moment), "mismatch").patternIndex;
  const [symbol, suffix] = [bySymbol(step, moment, j), bySuffix(step, moment, j)];
  const says = (rule: Both, offer: Offer | undefined) =>
    offer &&
    both(
      `${rule.en} offers ${signed(offer.shift)}: ${offer.reason.en}.`,
      `${rule.zh}给出 ${signed(offer.shift)}：${offer.reason.zh}。`,
    );
  return {
    line: styleOf(moment) === "by-matched" && !suffix ? "first-test" : "shift",
    text: joined(
      says(both("Bad character", "坏字符规则"), symbol),
      says(both("Good suffix", "好后缀规则"), suffix),
      verdict(distance(step), symbol, suffix),
    ),
    ...((symbol || suffix) && { formula: formula(step, moment, j, symbol, suffix) }),
    cells: [symbol, suffix].flatMap((offer) => offer?.cells ?? []),
  };
}
