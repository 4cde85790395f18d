// One file that checks a learner's function on their own machine, with the page's small inputs.
// It cannot call the C++ matchers, so it works out each answer from the definition.
import { isNextval } from "../../lessons/books.js";
import { subjectFor } from "../../lessons/common/subject.js";
import { printingOf } from "../../lessons/kmp/printing.js";
import type { State } from "../../state/state.js";
import { pageWords } from "../../words/page/index.js";
import { linkTo } from "../link.js";
import { WIDTH, wrapped } from "../programs/comments.js";
import { functionName } from "../tasks.js";
import { CODE_WORDS } from "../words.js";
import { cpp } from "./cpp.js";
import { java } from "./java.js";
import { python } from "./python.js";

const FILES = {
  cpp: {
    name: "check.cpp",
    write: cpp,
    commands: ["g++ -std=c++17 check.cpp -o check", "./check"],
  },
  java: {
    name: "Main.java",
    write: java,
    commands: ["javac -encoding UTF-8 Main.java", "java Main"],
  },
  python: { name: "check.py", write: python, commands: ["python3 check.py"] },
};

/** `page` is the address to which a failure's link leads. */
export function takeAway(
  state: State,
  language: keyof typeof FILES,
  source: string,
  page: string,
): [name: string, text: string] {
  const { name, write, commands } = FILES[language];
  const { file, text, pattern, returned, expected } = pageWords({ state }, CODE_WORDS);
  const subject = subjectFor("a", state);
  const { slot, offset } = printingOf(subject);
  return [
    name,
    write({
      task: state.task,
      source: source.trimEnd(),
      name: functionName(state.task, language),
      link: JSON.stringify(page + linkTo(state)),
      about: [...wrapped(file.about, WIDTH), "", ...commands.map((command) => `    ${command}`)],
      words: { ...file, text, pattern, returned, expected },
      table: {
        from: -slot,
        add: offset,
        strict: isNextval(state.convention),
        first: subject.first,
      },
    }),
  ];
}
