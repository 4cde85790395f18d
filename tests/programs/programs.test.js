// The whole programs are compiled, run and held against the C++ matchers. Java is in the matrix.
import assert from "node:assert/strict";
import { test } from "node:test";
import { programFor } from "../../web/code/programs/program.ts";
import { resolve } from "../../web/state/state.ts";
import {
  ALL_SETTINGS,
  assertReadsTwoLines,
  assertResults,
  BOOKS_SETTINGS,
  INPUTS,
  programsIn,
  useFolder,
} from "./support.js";

const run = useFolder();

test("JavaScript: every program finds what the C++ finds", () => {
  const programs = programsIn("javascript", ALL_SETTINGS);
  const results = programs.map(({ source, state }) => {
    const own = { all: "", first: "indexOf(text, pattern)", table: "table(pattern)" }[state.task];
    const body = `"use strict"; ${source}; return ([text, pattern]) => [findAll(text, pattern), ${own}]`;
    return INPUTS.map(new Function("process", body)());
  });
  assertResults(programs, results);
});

test("Python: every book's program finds what the C++ finds", () => {
  const programs = programsIn("python", BOOKS_SETTINGS);
  const driver = `import json, sys
sources, inputs = json.loads(sys.stdin.buffer.read())
def results(source):
    names = {"__name__": "program"}
    exec(source, names)
    functions = [names[name] for name in ("find_all", "index_of") if name in names]
    table = [lambda _, pattern: names["table"](pattern)] if "table" in names else []
    return [[function(*each) for function in functions + table] for each in inputs]
print(json.dumps([results(source) for source in sources]))`;
  const input = JSON.stringify([programs.map(({ source }) => source), INPUTS]);
  assertResults(
    programs,
    JSON.parse(run("python3 -W error driver.py", { files: { "driver.py": driver }, input })),
  );
});

test("C++: every book's program compiles with no warning, stays in bounds, and finds the same", () => {
  const programs = programsIn("cpp", BOOKS_SETTINGS);
  const INCLUDE = /^#include .*/gm;
  const includes = new Set(programs.flatMap(({ source }) => source.match(INCLUDE)));
  const spaces = programs.map(({ source, state }, i) => {
    const own = { first: "std::to_string(index_of(t, p))", table: "json(table(p))" }[state.task];
    return `namespace p${i} {
      ${source.replace(INCLUDE, "").replace(/string read_line[\s\S]*/, "")}
      Text results(const Text& t, const Text& p) { return json(find_all(t, p))${own ? ` + "," + ${own}` : ""}; }
    }`;
  });
  const all = `${[...includes].join("\n")}
    using Text = std::string;
    Text json(const std::vector<int>& list) {
      Text text;
      for (int number : list) text += (text.empty() ? "" : ",") + std::to_string(number);
      return "[" + text + "]";
    }
    ${spaces.join("\n")}
    int main() {
      std::vector<Text> lines;
      for (Text line; getline(std::cin, line);) lines.push_back(line);
      for (auto results : {${programs.map((_, i) => `p${i}::results`)}}) {
        for (size_t i = 0; i < lines.size(); i += 2)
          std::cout << (i ? ",[" : "[[") << results(lines[i], lines[i + 1]) << "]";
        std::cout << "]\\n";
      }
    }`;
  run("g++ -std=c++17 -Wall -Wextra -Werror -D_GLIBCXX_ASSERTIONS all.cpp -o all", {
    files: { "all.cpp": all },
  });
  const output = run("./all", { input: `${INPUTS.flat().join("\n")}\n` });
  assertResults(programs, output.trim().split("\n").map(JSON.parse));
});

for (const [language, file, lang] of [
  ["cpp", "search.cpp", "zh"],
  ["python", "search.py", "en"],
  ["javascript", "search.js", "en"],
]) {
  test(`${file} reads two lines of UTF-8, and counts characters`, () =>
    assertReadsTwoLines(run, language, file, lang));
}

test("an English program is ASCII, and a Chinese one has no comment in English", () => {
  for (const given of BOOKS_SETTINGS.filter(({ task }) => task)) {
    const java = (lang) => programFor(resolve({ ...given, lang }), "java");
    assert.doesNotMatch(java("en"), /\P{ASCII}/u);
    for (const remark of java("zh").match(/ {2}\/\/ .*/g)) assert.match(remark, /\p{Script=Han}/u);
  }
});
