import { count } from "needlescope";
import { countByIndexOf, race } from "../race.js";
import { printTable } from "../report.js";
import { flat, unseen } from "../texts.js";

const MILLION = 1_000_000;

function fibonacciWord(): string {
  let [shorter, longer] = ["a", "ab"];
  while (longer.length < MILLION) [shorter, longer] = [longer, longer + shorter];
  return longer.slice(0, MILLION);
}

export function worstCases(): void {
  const run = flat("a".repeat(MILLION));
  const needle = flat(`${"a".repeat(2000)}b${"a".repeat(2000)}`);
  const times = race({
    indexOf: () => countByIndexOf(run, needle),
    ours: () => count(unseen(run), needle),
  });
  printTable(
    "a^2000 b a^2000 in a million a's",
    ["indexOf, ms", "needlescope, ms", "Ratio"],
    [[times.indexOf, times.ours, times.indexOf / times.ours]],
  );

  const tenAs = "a".repeat(10);
  const disjoint = race({
    indexOf: () => countByIndexOf(run, tenAs, tenAs.length),
    ours: () => count(run, tenAs, { overlapping: false }),
  });
  printTable(
    "a^10 in a million a's, without overlaps",
    ["indexOf, ms", "needlescope, ms", "Ratio"],
    [[disjoint.indexOf, disjoint.ours, disjoint.indexOf / disjoint.ours]],
  );

  const lengths = [4, 16, 256, 4096, 65536];
  const timed = (text: string, pattern: string): number => {
    const counts = {
      kmp: () => count(text, pattern, { algorithm: "kmp" }),
      ours: () => count(unseen(text), pattern),
    };
    return race(counts).ours;
  };
  const prefixes = (name: string, text: string) => [
    name,
    ...lengths.map((m) => timed(text, text.slice(0, m))),
  ];
  const shortRuns = (m: number) =>
    flat(`${"a".repeat(m - 1)}b`.repeat(Math.ceil(MILLION / m)).slice(0, MILLION));
  printTable(
    "Periodic texts of a million symbols: ms by pattern length",
    ["Text", ...lengths],
    [
      prefixes("a^m in a's", run),
      prefixes("its prefix in abaab abaab…", flat("abaab".repeat(MILLION / 5))),
      prefixes("its prefix in the Fibonacci word", flat(fibonacciWord())),
      ["a^m in runs of m − 1", ...lengths.map((m) => timed(shortRuns(m), "a".repeat(m)))],
    ],
  );
}
