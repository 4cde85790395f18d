// What a link to a step, a table or a question of the first release shows.
import { test } from "node:test";
import { LESSONS } from "../../web/lessons/index.ts";
import { DEFAULTS } from "../../web/state/state.ts";
import { generateExample } from "../../web/views/practice/examples.ts";
import { Replay } from "../../web/views/replay/replay.ts";
import { subjectOf } from "../../web/views/replay/subject.ts";
import { assertGolden, PINNED, RELEASED } from "./golden.js";

const english = (phrase) => phrase.en ?? phrase;

/** A row may be given a truer name. Its numbers are what is promised. */
const RELEASED_LABELS = { code: "digit" };

/** The lit lines by number, after the listing that they count in. */
function litLines(algorithm, { text, ...state }) {
  const subject = subjectOf({ ...DEFAULTS, algorithm, ...state });
  const replay = new Replay(subject, algorithm, { text, origin: 0 });
  const code = LESSONS[algorithm].code(subject);
  const lit = Array.from({ length: replay.steps.length + 1 }, (_, position) => {
    const { line, text: sentence } = replay.explanation(position);
    const winner = sentence.en.match(/(bad character|good suffix) wins|they agree/i);
    return `${code.findIndex(([id]) => id === line) + 1}${winner ? ` (${winner[0].toLowerCase()})` : ""}`;
  });
  const listing = code.map(
    ([, depth, line], i) => `${i + 1}. ${"  ".repeat(depth)}${english(line)}`,
  );
  return { listing, lit: `lit ${state.pattern} in ${text}: ${lit.join(" ")}` };
}

function cells(algorithm, state, searching) {
  const subject = subjectOf({ ...DEFAULTS, algorithm, ...state });
  return LESSONS[algorithm].sheets(subject, searching).flatMap(({ rows, columns }) =>
    // Rows that were added since, such as the shifts, follow from these.
    rows
      .filter(({ derived }) => !derived)
      .map(({ label, cell }) => {
        const values = Array.from({ length: columns }, (_, column) => cell(column)?.value ?? "·");
        return `${searching ? "steps" : "tables"} ${state.pattern} ${RELEASED_LABELS[english(label)] ?? english(label)}: ${values.join(" ")}`;
      }),
  );
}

for (const algorithm of RELEASED) {
  test(`${algorithm} lights its lines and fills its tables as released`, () => {
    const conventions = algorithm.startsWith("kmp")
      ? ["pi", "failure", "next", "nextval", "next1", "nextval1"]
      : ["pi", "next1"];
    const lines = conventions.flatMap((convention) => {
      const runs = PINNED.map((input) => litLines(algorithm, { ...input, convention }));
      return [
        `# ${convention}`,
        ...runs[0].listing,
        ...runs.map(({ lit }) => lit),
        ...PINNED.slice(0, 3).flatMap(({ pattern }) =>
          [false, true].flatMap((searching) =>
            cells(algorithm, { pattern, convention }, searching),
          ),
        ),
      ];
    });
    assertGolden(`tests/js/golden/lessons/${algorithm}.txt`, lines);
  });
}

test("a seed gives the question that it always gave", () => {
  const seeds = [...Array.from({ length: 16 }, (_, i) => i + 1), 408, 9000, 123456, 2 ** 31 - 1];
  assertGolden(
    "tests/js/golden/questions.txt",
    seeds.map((seed) => {
      const { pattern, text } = generateExample(seed);
      return `${seed}: ${pattern} in ${text}`;
    }),
  );
});
