// What the tests of the files to take away share, here and in the matrix.
import assert from "node:assert/strict";
import { sizeOf, smallInputs } from "../../web/code/check/inputs.ts";
import { programFor } from "../../web/code/programs/program.ts";
import { takeAway } from "../../web/code/take-away/index.ts";
import { readLink } from "../../web/state/link.ts";
import { resolve } from "../../web/state/state.ts";

const PAGE = "https://example.org/needlescope/";

/** Builds and runs the file with the commands that its first comment gives. */
export function outputOf(run, language, given, source, status) {
  const [name, text] = takeAway(resolve(given), language, source, PAGE);
  const commands = [...text.matchAll(/^(?:\/\/|#) {5}(\S.*)/gm)].map(([, command]) => command);
  const [first, second] = commands;
  const files = { [name]: text };
  if (language === "python") return run(first, { files, status });
  run(first, { files });
  return run(second, { status });
}

export function failureOf(run, language, given, source) {
  const output = outputOf(run, language, given, source, 1);
  const [page, fragment] = output.trim().split("\n").at(-1).split("#");
  assert.equal(page, PAGE);
  const { text, pattern, view } = readLink(fragment).patch;
  assert.equal(view, given.task === "table" ? "tables" : "steps");
  return { output, input: [text, pattern] };
}

/** The page's own program, main and all, passes on as many inputs as the page tries. */
export function assertPasses(run, language, given) {
  const state = resolve(given);
  const count = [...smallInputs(state.task)].flat().length;
  assert.match(
    outputOf(run, language, given, programFor(state, language), 0),
    new RegExp(` ${count}\\n$`),
  );
}

/** With its table falling back to 0, KMP first fails on 16 letters. */
export function assertFindsLateFault(run, language) {
  const source = programFor(resolve({}), language).replace("k = pi[k - 1]", "k = 0");
  const { output, input } = failureOf(run, language, {}, source);
  assert.equal(sizeOf(input), 16);
  assert.match(
    output,
    /Text: "aabaaabaaa"\s+Pattern: "aabaaa"\s+Returned: \[0\]\s+Expected: \[0, 4\]/,
  );
}
