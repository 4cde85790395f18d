// Every listing that the page can show is run, and held against the C++.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { VARIANTS } from "../../src/js/options.ts";
import { BOOK_IDS, bookDefaults } from "../../web/lessons/books.ts";
import { subjectFor } from "../../web/lessons/common/subject.ts";
import { LESSONS } from "../../web/lessons/index.ts";
import { CONVENTIONS } from "../../web/lessons/kmp/conventions.ts";
import { inC } from "../../web/lessons/listings/c-style.ts";
import { parse } from "../../web/lessons/listings/parse.ts";
import { DEFAULTS } from "../../web/state/state.ts";
import { Replay } from "../../web/views/replay/replay.ts";
import { machine } from "./run-listing.js";
import { builtInStarts, holds, NAMED, stringOf } from "./support.js";

const product = (choices) =>
  Object.entries(choices).reduce(
    (all, [name, values]) =>
      all.flatMap((each) => values.map((value) => ({ ...each, [name]: value }))),
    [{}],
  );

const buildingOf = (subject) =>
  LESSONS[subject.algorithm].sheets(subject, false).filter(({ building }) => building);

/** One choice of settings for each distinct program: the tables' code, then the search's. */
function distinctSettings(algorithm) {
  const variants = (LESSONS[algorithm].options ?? []).filter((name) => name in VARIANTS);
  const all = product({
    book: ["", ...BOOK_IDS],
    convention: Object.keys(CONVENTIONS),
    course: [{}, { overlapping: false }, { firstOnly: true }],
    alphabet: LESSONS[algorithm].options?.includes("alphabet") ? ["", "cab"] : [""],
    ...Object.fromEntries(variants.map((name) => [name, VARIANTS[name].values])),
  }).map(({ course, ...settings }) => ({
    ...DEFAULTS,
    ...bookDefaults(settings.book, algorithm),
    ...{ modulus: 7, firstOnly: false, ...settings, ...course },
  }));
  const programOf = (settings) => {
    const subject = subjectFor("abab", settings);
    const tables = buildingOf(subject).map(({ building }) => building.code);
    return JSON.stringify([tables, LESSONS[algorithm].code(subject)]);
  };
  return [...new Map(all.map((settings) => [programOf(settings), settings])).values()];
}

/** A pattern rich in runs and borders, in a text made of its pieces. */
const inputs = fc
  .tuple(
    stringOf(["a", "a", "a", "b", "b", "c"], 1, 8),
    fc.array(fc.nat(40), { maxLength: 9, size: "max" }),
  )
  .map(([pattern, cuts]) => {
    const piece = (cut) =>
      [pattern, pattern.slice(0, cut % 7), pattern.slice(cut % 5), "aaabd"[cut % 5]][cut % 4];
    return { pattern, text: cuts.map(piece).join("") };
  });

function assertVariables(shown, actual, where) {
  for (const { name, value } of shown) {
    if (value !== undefined) assert.equal(value, actual[name], `${name} at ${where}`);
  }
}

/** A listing may repeat at once a test that has just succeeded, which books count once. */
function comparisonsOf(lines) {
  const all = lines.flatMap(({ id, tests }, place) =>
    tests.map(({ operands, at }) => {
      const index = (string) => operands.find(({ name }) => name === string).index;
      return { id, place, at, pair: [index("T"), index("P")] };
    }),
  );
  const repeats = ({ id, pair }, i) =>
    id === "compare-first" && `${pair}` === `${all[i - 1]?.pair}`;
  return all.filter((comparison, i) => !repeats(comparison, i));
}

/** What a book calls a match at the text's very start: CLRS counts shifts, and contests places. */
const firstPosition = ({ book, convention }) =>
  ({ clrs: 0, oi: 1 })[book] ?? Number(["pi1", "next1", "nextval1"].includes(convention));

function checkSearch(subject, { pattern, text }, settings, { run }) {
  const replay = new Replay(subject, subject.algorithm, { text, origin: 0 });
  const { lines, reported: found, returned } = run(replay.lesson.code(subject));

  const origin = firstPosition(settings);
  const starts = builtInStarts(text, pattern, { overlapping: settings.overlapping }).map(
    (at) => at + origin,
  );
  if (settings.firstOnly) assert.equal(returned, starts[0] ?? origin - 1);
  else assert.deepEqual(found, starts);

  const comparisons = comparisonsOf(lines);
  const traced = replay.steps.filter(({ type }) => type === "compare");
  assert.deepEqual(
    comparisons.map(({ pair }) => pair),
    traced.map(({ textIndex, patternIndex }) => [textIndex, patternIndex]),
  );

  // The lit lines come in the order in which they run, and show the variables as they are there.
  const overStarts = parse(replay.lesson.code(subject)).some(({ head }) => head?.kind === "for");
  let place = 0;
  replay.steps.forEach((step, i) => {
    const [{ line }, shown] = [replay.explanation(i + 1), replay.variables(i + 1)];
    const where = `step ${i + 1}, line ${line}`;
    if (step.type === "compare") {
      const comparison = comparisons.shift();
      assert.equal(line, comparison.id, where);
      assert.ok(comparison.place >= place, where);
      assertVariables(shown, comparison.at, where);
      place = comparison.place;
      return;
    }
    // The line that moves Z's box is shown with the box that led to it.
    const agrees = (at, { after } = lines[line === "box-end" ? at - 1 : at]) =>
      shown.every(({ name, value }) => [undefined, after[name]].includes(value));
    const until = comparisons[0]?.place ?? Infinity;
    const next = lines.findIndex(
      (each, at) => at >= place && at <= until && each.id === line && agrees(at),
    );
    // In a loop over the starts, a last shift lights the line that would judge the next one.
    const looksAhead = overStarts && step.type === "shift" && i === replay.steps.length - 1;
    assert.ok(next >= 0 || looksAhead, `${where} does not run with ${JSON.stringify(shown)}`);
    place = next;
  });
}

/** Where the listing keeps what a row of a sheet shows. */
function cellIn(variables, { head }, label, column) {
  const heading = head[0].text(column);
  const index = head[0].symbols ? (heading.en ? "z" : heading).codePointAt(0) : heading;
  const code = label
    .replace(/^t₁\(c\)/, "t1[c]")
    .replace(/^d₂\(k\)/, "d2[k]")
    .replace(/^δ\((.+?), (.+?)\)/, "δ[$1][$2]");
  const [, name, a, b] = code.match(/^([\wδπ]+)\[(.+?)\](?:\[(.+)\])?/) ?? [];
  if (!name) return variables[label];
  if (!b) return variables[name][index];
  return name === "dfa"
    ? variables.dfa[a.codePointAt(0)][index]
    : variables.δ?.[index][b.codePointAt(0)];
}

function checkBuilding(subject, { run, variables }) {
  for (const sheet of buildingOf(subject)) {
    const { lines } = run(sheet.building.code);
    let place = 0;
    for (const [i, { line, variables: shown }] of sheet.building.steps().entries()) {
      const agrees = (actual) =>
        shown.every(({ name, value }) => [undefined, actual[name]].includes(value));
      const fits = ({ id, tests, after }, at) =>
        at >= place && id === line && (agrees(after) || tests.some((each) => agrees(each.at)));
      place = lines.findIndex(fits);
      assert.ok(place >= 0, `${sheet.id} step ${i + 1}: ${line} with ${JSON.stringify(shown)}`);
    }
    // Rows with a name in words, and Simon's lists, are checked by the search that reads them.
    const named = sheet.rows.filter(
      ({ label }) => typeof label === "string" && sheet.id !== "backEdges",
    );
    for (const { label, cell } of named) {
      for (let column = 0; column < sheet.columns; column++) {
        assert.equal(
          cellIn(variables, sheet, label, column),
          cell(column).value,
          `${label} ${column}`,
        );
      }
    }
  }
}

for (const algorithm of NAMED) {
  test(`${algorithm}: its listings build the page's tables and make the C++'s comparisons`, () => {
    const all = distinctSettings(algorithm);
    for (const settings of all) {
      holds(Math.ceil(250 / all.length) + 2, inputs, ({ pattern, text }) => {
        const subject = subjectFor(pattern, settings);
        const computer = machine(subject, text);
        try {
          checkBuilding(subject, computer);
          checkSearch(subject, { pattern, text }, settings, computer);
        } catch (error) {
          const changed = Object.entries(settings).filter(
            ([name, value]) => value !== DEFAULTS[name],
          );
          throw new Error(`${new URLSearchParams(changed)}: ${error.message}`, { cause: error });
        }
      });
    }
  });
}

test("Wangdao's reader sees the loops of that book", () => {
  const listing = (algorithm) => {
    const subject = subjectFor("ab", {
      ...DEFAULTS,
      ...bookDefaults("wangdao", algorithm),
      book: "wangdao",
    });
    return inC(parse(LESSONS[algorithm].code(subject))).map(
      ([, depth, line]) => "  ".repeat(depth) + line,
    );
  };
  assert.deepEqual(listing("kmp"), [
    "i = 1; j = 1;",
    "while (i <= n && j <= m) {",
    "  if (j == 0 || T[i] == P[j]) { i++; j++; }",
    "  else j = next[j];",
    "}",
    "if (j > m) return i - m;",
    "return 0;",
  ]);
  assert.equal(listing("naive")[3], "  else { i = i - j + 2; j = 1; }");
});
