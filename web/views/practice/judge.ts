// Marking. An answer that is wrong here is first tried against every other book and setting.

import type { Both } from "../../lessons/common/phrase.js";
import { otherWays } from "../../lessons/other-ways.js";
import type { Patch, State } from "../../state/state.js";
import type { Doc } from "../host/doc.js";
import { readAnswer } from "./answers.js";
import { type Blank, type Line, linesOf, type Question, questionOf } from "./question.js";

/** What was typed, by the blank's key. */
export type Answers = Map<string, string>;

/** A setting under which the answer is right, and the answer as it stands there. */
export interface Elsewhere {
  name: Both;
  patch: Patch;
  answers: Answers;
  nth: number;
}

export interface Verdict {
  /** The keys of the blanks that were marked, and those among them that are not right. */
  marked: Set<string>;
  wrong: Blank[];
  /** Whether a line that must be answered is still empty. That is not marked, since it is no error. */
  unfinished: boolean;
  elsewhere?: Elsewhere | undefined;
}

const accepts = ({ value, also = [] }: Blank, typed = ""): boolean =>
  [value, ...also].includes(readAnswer(typed));

const typedIn = ({ blanks }: Line, answers: Answers): string[] =>
  blanks.map(({ key }) => answers.get(key)?.trim() ?? "").filter((typed) => typed !== "");

/** The same prediction in another run: the same question, at the same alignment. */
function counterpart(question: Question, nth: number, other: Question): number {
  const own = question.predictions[nth];
  if (!own) return 0;
  const start = question.replay.startAt(own.from);
  return other.predictions.findIndex(
    ({ prompt, from }) => prompt.en === own.prompt.en && other.replay.startAt(from) === start,
  );
}

/** Gives each row that was typed a line of its own that it is right for, if there are such. */
function placeRows(rows: string[][], lines: Line[]): Answers | undefined {
  const answers: Answers = new Map();
  const free = new Set(lines);
  for (const row of rows) {
    const fits = ({ blanks }: Line) =>
      blanks.length === row.length && blanks.every((blank, i) => accepts(blank, row[i]));
    const fitting = [...free].filter(fits);
    const line = fitting.find(({ optional }) => !optional) ?? fitting[0];
    if (!line) return undefined;
    free.delete(line);
    for (const [i, { key }] of line.blanks.entries()) answers.set(key, row[i] as string);
  }
  // An optional table alone is no answer there.
  const required = lines.filter(({ optional }) => !optional);
  return required.length > 0 && required.every((line) => free.has(line)) ? undefined : answers;
}

/** Where in the learner's attempt the marking is. */
export interface Standing {
  question: Question;
  nth: number;
  answers: Answers;
}

function rightElsewhere(
  state: State,
  text: Doc,
  { question, nth, answers }: Standing,
): Elsewhere | undefined {
  const typed = linesOf(question, nth).map((line) => typedIn(line, answers));
  const rows = typed.filter((row) => row.length > 0);
  for (const { name, patch } of otherWays(state)) {
    const other = questionOf({ ...state, ...patch }, text);
    const there = counterpart(question, nth, other);
    if (there < 0 || other.counts.length !== question.counts.length) continue;
    // A row may belong to another table there, but a count is right only as what it was asked as.
    const lines = linesOf(other, there).filter(
      (_, i) => other.counts.length === 0 || typed[i]?.length,
    );
    const placed = placeRows(rows, lines);
    if (placed) return { name, patch, answers: placed, nth: there };
  }
  return undefined;
}

export function judge(state: State, text: Doc, standing: Standing): Verdict {
  const { question, nth, answers } = standing;
  const lines = linesOf(question, nth);
  const begun = lines.filter((line) => typedIn(line, answers).length > 0);
  // Checking with nothing typed asks to be shown.
  const marked = begun.length > 0 ? begun : lines;
  const blanks = marked.flatMap((line) => line.blanks);
  const wrong = blanks.filter((blank) => !accepts(blank, answers.get(blank.key)));
  return {
    marked: new Set(blanks.map(({ key }) => key)),
    wrong,
    unfinished: lines.some((line) => !line.optional && !marked.includes(line)),
    elsewhere:
      wrong.length > 0 && begun.length > 0 ? rightElsewhere(state, text, standing) : undefined,
  };
}
