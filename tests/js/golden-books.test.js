// What a link with a textbook shows and asks, as the release that added the books had it.
import { test } from "node:test";
import { LESSONS } from "../../web/lessons/index.ts";
import { typeset } from "../../web/lessons/listings/typeset.ts";
import { resolve } from "../../web/state/state.ts";
import { docOf } from "../../web/views/host/doc.ts";
import { linesOf, questionOf } from "../../web/views/practice/question.ts";
import { subjectOf } from "../../web/views/replay/subject.ts";
import { assertGolden, digestOf, PINNED, RELEASED } from "./golden.js";

const BOOKS = ["", ..."clrs sedgewick goodrich levitin gusfield handbook wangdao oi".split(" ")];
const CHOSEN = "convention syntax firstOnly badCharacter goodSuffix galil order wholeText";

/** The code alone, since comments may be reworded. */
function listings(state) {
  const subject = subjectOf(state);
  const lesson = LESSONS[state.algorithm];
  const building = lesson.sheets(subject, false).flatMap(({ building }) => building?.code ?? []);
  return ["pseudocode", "c"].map((syntax) => {
    const lines = typeset([...building, ...lesson.code(subject)], { ...state, syntax });
    return `${syntax} ${digestOf(lines.map(([, depth, code]) => `${depth} ${code}\n`)).slice(0, 16)}`;
  });
}

function litLines(state, text) {
  const { replay } = questionOf({ ...state, exercise: "count" }, docOf(text));
  const code = LESSONS[state.algorithm].code(subjectOf(state));
  return Array.from({ length: replay.steps.length + 1 }, (_, position) => {
    const { line } = replay.explanation(position);
    return code.findIndex(([id]) => id === line) + 1;
  }).join(" ");
}

function answers(state) {
  const question = questionOf(state, docOf(""));
  const rounds = Math.max(question.predictions.length, 1);
  return Array.from({ length: rounds }, (_, nth) => linesOf(question, nth))
    .flat()
    .map(({ blanks }) => blanks.map(({ value }) => value).join(" "))
    .join(" | ");
}

for (const book of BOOKS) {
  test(`book=${book} has its released settings, code, steps and questions`, () => {
    const { text, pattern } = PINNED[2];
    const lines = RELEASED.flatMap((algorithm) => {
      const state = resolve({ book, algorithm, pattern });
      return [
        `# ${algorithm}: ${CHOSEN.replace(/\w+/g, (name) => `${name}=${state[name]}`)}`,
        listings(state).join(", "),
        `lit ${litLines(state, text)}`,
        ...["table", "shift", "count"].flatMap((exercise) =>
          [3, 408].map((seed) => `${exercise} ${seed}: ${answers({ ...state, exercise, seed })}.`),
        ),
      ];
    });
    const { algorithm } = resolve({ book });
    assertGolden(`tests/js/golden/books/${book || "none"}.txt`, [`KMP is ${algorithm}`, ...lines]);
  });
}
