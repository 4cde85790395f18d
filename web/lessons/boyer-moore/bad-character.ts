import { positionHead } from "../common/heads.js";
import { marking, P, quoted, signed } from "../common/notation.js";
import { at, indexOf, writesTo } from "../common/reading.js";
import { skipSheet } from "../common/skip.js";
import { tableSteps, tablesOf } from "../common/subject.js";
import { OVERWRITES, symbolSheet } from "../common/symbol-sheet.js";
import { inPattern } from "../common/variables.js";
import { BY_LAST_SYMBOL } from "../horspool/index.js";
import {
  type BuildStep,
  both,
  cellKey,
  joined,
  type Meaning,
  type Sheet,
  type Subject,
} from "../lesson.js";
import { terms } from "../listings/listing.js";
import { namesOf, styleOf } from "./styles.js";

const TITLE = both("Bad character", "坏字符表");

const pointingAt = ({ p }: Subject, index: number, text: Meaning["text"]): Meaning => ({
  text,
  strips: [{ start: 0, symbols: p, mark: marking(["focus", index]) }],
  focus: Math.max(index, 0),
});

function lastOccurrenceSheet(subject: Subject): Sheet {
  const { p, first, notation } = subject;
  const { last, outside } = terms(subject);
  const name = notation.last;
  const explain = (symbol: string | undefined, index: number): Meaning =>
    pointingAt(
      subject,
      index,
      symbol === undefined
        ? both(
            `A symbol that the pattern lacks counts as lying just before it, at ${outside}. So the whole pattern shifts past that symbol.`,
            `模式串中没有的字符记为 ${outside}，相当于位于模式串之前。这样模式串就会整个越过它。`,
          )
        : both(
            `The pattern's last ${quoted(symbol)} is ${P(subject, index)}. If the text has this symbol at a mismatch at j, a shift by j − ${index + first} lines the two up.`,
            `${quoted(symbol)}在模式串中最后一次出现是 ${P(subject, index)}。它在 j 处成为坏字符时，滑动 j − ${index + first} 位就能让两者对齐。`,
          ),
    );
  const steps = () =>
    writesTo("lastOccurrence", tableSteps(subject, "boyer-moore")).map(
      ({ value: j }): BuildStep => {
        const symbol = at(p, j);
        const entry = `${name}[${quoted(symbol)}] = ${j + first}`;
        const text = joined(
          both(
            `${P(subject, j)} is ${quoted(symbol)}, so ${entry}.`,
            `${P(subject, j)} 是${quoted(symbol)}，记 ${entry}。`,
          ),
          p.includes(symbol, j + 1) && OVERWRITES,
        );
        return {
          line: "set",
          cell: cellKey("lastOccurrence", undefined, symbol),
          value: j + first,
          variables: [inPattern("j", subject, j)],
          meaning: () => pointingAt(subject, j, text),
        };
      },
    );
  const { lastOccurrence } = tablesOf(subject, "boyer-moore");
  return {
    ...symbolSheet("lastOccurrence", name, lastOccurrence, first, explain),
    title: TITLE,
    help: both(
      `Where each symbol last occurs in the pattern. If the text has c at a mismatch at j, this rule offers the shift j − ${name}[c].`,
      `每个字符在模式串中最后出现的位置。主串字符 c 在 j 处失配时，按此规则可以滑动 j − ${name}[c] 位。`,
    ),
    building: {
      code: [
        ["", 0, `for each symbol c: ${name}[c] ← ${outside}`],
        ["", 0, `for j ← ${first} to ${last}`],
        ["set", 1, `${name}[P[j]] ← j`],
      ],
      steps,
    },
  };
}

/** The extended rule's list of each symbol's copies, right to left. */
function previousSheet(subject: Subject, previous: number[]): Sheet {
  const { p, m, first } = subject;
  const { last, outside } = terms(subject);
  const explain = (j: number): Meaning => {
    const copy = at(previous, j);
    const entry = `previous[${j + first}] = ${signed(copy + first)}`;
    const text =
      copy < 0
        ? both(
            `Left of ${P(subject, j)} there is no ${quoted(p[j])}, so ${entry}.`,
            `${P(subject, j)} 的左边没有${quoted(p[j])}，所以 ${entry}。`,
          )
        : both(
            `Left of ${P(subject, j)}, the nearest ${quoted(p[j])} is ${P(subject, copy)}, so ${entry}.`,
            `${P(subject, j)} 左边最近的${quoted(p[j])}是 ${P(subject, copy)}，所以 ${entry}。`,
          );
    const mark = marking(["focus", j], ["prefix", copy]);
    return { text, strips: [{ start: 0, symbols: p, mark }], focus: j };
  };
  const cell = (j: number) => ({
    key: cellKey("previousOccurrence", j),
    value: at(previous, j) + first,
    meaning: () => explain(j),
  });
  const steps = () =>
    writesTo("previousOccurrence", tableSteps(subject, "boyer-moore")).map((write): BuildStep => {
      const { key, value, meaning } = cell(indexOf(write));
      const variables = [inPattern("j", subject, indexOf(write))];
      return { line: "set", cell: key, value, variables, meaning };
    });
  return {
    id: "previousOccurrence",
    title: both("Earlier copies", "前一次出现的位置"),
    help: both(
      "Where the same symbol occurs before j. The extended rule follows these links until it is left of the mismatch.",
      "同一个字符在 j 之前最近一次出现的位置。扩展的坏字符规则沿着它向左找，直到越过失配的位置。",
    ),
    columns: m,
    head: positionHead(subject),
    rows: [{ label: "previous[j]", cell }],
    building: {
      code: [
        ["", 0, `for each symbol c: seen[c] ← ${outside}`],
        ["", 0, `for j ← ${first} to ${last}`],
        ["set", 1, "previous[j] ← seen[P[j]];  seen[P[j]] ← j"],
      ],
      steps,
    },
  };
}

function distanceSheet(subject: Subject, name: string): Sheet {
  const use = {
    "by-matched": both(
      `With k symbols matched, the rule offers d₁ = max(t₁(c) − k, 1).`,
      `已匹配 k 个字符时，按此规则滑动 d₁ = max(t₁(c) − k, 1) 位。`,
    ),
    deltas: both("The text index i may move that far.", "主串指针 i 可以向右移动这么远。"),
  }[styleOf(subject) as string];
  const help = both(
    "How far the last copy of c lies from the pattern's end, leaving out the last position.",
    "字符 c 最后一次出现的位置到模式串末尾的距离（最后一个字符不算）。",
  );
  const sheet = skipSheet(subject, BY_LAST_SYMBOL, name);
  const rows = sheet.rows.map((row) => (name === "t1" ? { ...row, label: "t₁(c)" } : row));
  return { ...sheet, rows, title: TITLE, help: joined(help, use) };
}

export function badCharacterSheets(subject: Subject): Sheet[] {
  if (subject.variants.badCharacter === "none") return [];
  const { distance } = namesOf(subject);
  if (distance) return [distanceSheet(subject, distance)];
  const { previousOccurrence } = tablesOf(subject, "boyer-moore");
  return [lastOccurrenceSheet(subject)].concat(
    previousOccurrence ? previousSheet(subject, previousOccurrence) : [],
  );
}
