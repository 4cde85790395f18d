// The files that check a learner's function on their own machine. Java is in the matrix.
import assert from "node:assert/strict";
import { test } from "node:test";
import { starter } from "../../web/code/tasks.ts";
import { CONVENTIONS } from "../../web/lessons/kmp/conventions.ts";
import { useFolder } from "./support.js";
import { assertFindsLateFault, assertPasses, failureOf } from "./take-away.js";

const run = useFolder();

test("Python: right code passes, for each task and convention", () => {
  assertPasses(run, "python", { task: "all", lang: "zh" });
  assertPasses(run, "python", { task: "first" });
  for (const convention of Object.keys(CONVENTIONS))
    assertPasses(run, "python", { task: "table", convention });
});

test("C++: right code passes", () => {
  assertPasses(run, "cpp", { task: "first", lang: "zh" });
  assertPasses(run, "cpp", { task: "table", convention: "nextval1" });
});

for (const language of ["python", "cpp"]) {
  test(`${language}: the smallest failure is printed, with its link`, () =>
    assertFindsLateFault(run, language));
}

test("Python: a wrong table, an exception and an endless loop name their input", () => {
  const table = starter("table", "python", "en");
  assert.deepEqual(failureOf(run, "python", { task: "table" }, table).input, ["a", "a"]);
  for (const [fault, said] of [
    ["1 / 0", /crashed/],
    ["while True: pass", /does not seem to end/],
  ]) {
    const source = `def index_of(text, pattern):\n if text == "ab":\n  ${fault}\n return text.find(pattern)`;
    const { output, input } = failureOf(run, "python", { task: "first" }, source);
    assert.deepEqual(input, ["ab", "a"]);
    assert.match(output, said);
  }
});

test("C++: a bare function that reads out of bounds names its input", () => {
  const source =
    "int index_of(string t, string p) { return vector<int>(2)[t.size()] + t.find(p); }";
  const { output, input } = failureOf(run, "cpp", { task: "first" }, source);
  assert.deepEqual(input, ["aa", "a"]);
  assert.match(output, /crashed/);
});
