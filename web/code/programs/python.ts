import { COMMENTS } from "./comments.js";
import { type Frame, indented, MOST_EDGES, names, snakeCase } from "./frame.js";

const docString = (lines: string[]): string[] =>
  lines.length > 1 ? [`"""${lines[0]}`, ...lines.slice(1), '"""'] : [`"""${lines[0]}"""`];

const together = (pairs: [string, string][], value: (source: string) => string): string[] => [
  `${pairs.map(([name]) => name).join(", ")} = ${pairs.map(([, source]) => value(source)).join(", ")}`,
];

export const python: Frame = {
  file: "search.py",
  commands: () => ["python3 search.py"],
  name: snakeCase,
  define: ({ name, about, parameters }, body) => [
    `def ${snakeCase(name)}(${names(parameters)}):`,
    ...indented([...docString(about), ...body]),
    "",
  ],
  symbols: (strings, padded) => together(strings, (from) => (padded ? `" " + ${from}` : from)),
  lengths: (strings, less) => together(strings, (of) => `len(${of})${less}`),
  create({ name, shape }, length) {
    const zeros = `[0] * ${length.includes(" ") ? `(${length})` : length}`;
    const made: Record<string, string> = {
      starts: "[]",
      "list of maps": `[{} for _ in range(${length})]`,
      "map of lists": `{c: ${zeros} for c in alphabet}`,
      "list of lists": `[[0] * ${MOST_EDGES} for _ in range(${length})]`,
    };
    return [`${name} = ${made[shape] ?? zeros}`];
  },
  alphabet: (pattern) => `alphabet = set(${pattern})`,
  call({ name, parameters, results }, wanted) {
    const kept = results.map((each) => (wanted.includes(each) ? each.name : "_"));
    return [`${kept.join(", ")} = ${snakeCase(name)}(${names(parameters)})`];
  },
  returns: ({ results }) => `return ${names(results)}`,
  returnsPart: (list, from, to) => `return ${list}[${from === "0" ? "" : from}:${to}]`,
  digit: (alphabet) => [`place = ${alphabet}.find(c)`, "return ord(c) if place < 0 else place"],
  program: ({ about, functions, say }) => [
    ...docString(about),
    "",
    "import sys",
    "",
    "",
    ...functions,
    `def main():
    sys.stdin.reconfigure(encoding="utf-8")
    text = sys.stdin.readline().rstrip("\\r\\n")
    pattern = sys.stdin.readline().rstrip("\\r\\n")
    if not pattern:
        sys.exit("${say(COMMENTS.noPattern)}")
    print(*find_all(text, pattern))


if __name__ == "__main__":
    main()`,
  ],
};
