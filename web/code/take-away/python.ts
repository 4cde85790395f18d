import { LARGEST_SMALL, SMALL } from "../check/inputs.js";
import { lineComment } from "../programs/frame.js";
import { type Form, PATIENCE_SECONDS, plus } from "./form.js";

function inputs({ task }: Form): string {
  if (task === "table") {
    return `for size in range(1, ${SMALL.ab + 1}):
            for pattern in Checker.words("abc" if size <= ${SMALL.abc} else "ab", size):
                yield pattern, pattern`;
  }
  return `for size in range(1, ${LARGEST_SMALL + 1}):
            for m in range(1, size + 1):
                if size <= ${SMALL.ab}:
                    for word in Checker.words("abc" if size <= ${SMALL.abc} else "ab", size):
                        yield word[m:], word[:m]
                elif m <= size - m <= ${SMALL.prefixed}:
                    for text in Checker.words("ab", size - m):
                        yield text, text[:m]`;
}

function answers({ task, table }: Form): string {
  if (task === "first") return "return [text.find(pattern)]";
  if (task === "all")
    return "return [[s for s in range(len(text)) if text.startswith(pattern, s)]]";
  const differs = table.strict ? " and pattern[j : j + 1] != pattern[b]" : "";
  return `table = []
        for j in range(${table.from}, len(pattern) + 1):
            borders = [b for b in range(j) if pattern[:b] == pattern[j - b : j]${differs}]
            table.append(max(borders, default=-1)${plus(table.add)})
        return [table[: len(pattern)], table]`;
}

export function python(form: Form): string {
  const { task, name, source, link, about, words, table } = form;
  const isTable = task === "table";
  const unpadded =
    isTable && table.first ? " and not (isinstance(got, list) and got[1:] in right)" : "";
  return `${lineComment("#", about).join("\n")}

__name__ = "your_code"

# ---- ${words.yours} ----

${source}


# ---- ${words.checker} ----


class Checker:
    current = None

    @staticmethod
    def words(letters, length):
        from itertools import product

        return map("".join, product(letters, repeat=length))

    @staticmethod
    def inputs():
        ${inputs(form)}

    @staticmethod
    def right_answers(text, pattern):
        ${answers(form)}

    def fail(self, got):
        import os

        text, pattern = self.current
        print("${words.failed}")${isTable ? "" : `\n        print(f'  ${words.text}: "{text}"')`}
        print(f'  ${words.pattern}: "{pattern}"')
        print("  ${words.returned}:", got)
        print("  ${words.expected}:", self.right_answers(text, pattern)[0])
        print(${link} + f"&text={text}&pattern={pattern}", flush=True)
        os._exit(1)

    def watch(self):
        import time

        while True:
            before = self.current
            time.sleep(${PATIENCE_SECONDS})
            if before and self.current is before:
                self.fail("${words.stuck}")

    def run(self):
        import threading
        import traceback

        threading.Thread(target=self.watch, daemon=True).start()
        for count, self.current in enumerate(self.inputs(), 1):
            text, pattern = self.current
            try:
                got = ${name}(${isTable ? "" : "text, "}pattern)
            except Exception:
                traceback.print_exc(limit=-3)
                self.fail("${words.crashed}")
            got = list(got) if isinstance(got, tuple) else got
            right = self.right_answers(text, pattern)
            if got not in right${unpadded}:
                self.fail(repr(got))
        print("${words.passed}", count)


Checker().run()
`;
}
