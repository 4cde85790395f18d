import { marking, plus, quoted, visible } from "../common/notation.js";
import { at, indexOf, present, type Write, writesTo } from "../common/reading.js";
import { tableSteps, tablesOf } from "../common/subject.js";
import { plain } from "../common/variables.js";
import { borderCode, keepsEnd, overlap } from "../kmp/printing.js";
import {
  type BuildStep,
  both,
  type Cell,
  cellKey,
  joined,
  type Meaning,
  type Sheet,
  type SheetRow,
  type Subject,
} from "../lesson.js";
import { terms } from "../listings/listing.js";

/** The table is drawn from a list of all its cells, which must be made on each key press. */
const MOST_TRANSITIONS = 1_000_000;

const isDfa = ({ notation, algorithm }: Subject): boolean =>
  notation.automaton === "dfa" && algorithm === "automaton";

export const stateName = (subject: Subject): string => (isDfa(subject) ? "j" : "q");

/** Where a state goes on a symbol, as the book writes it. */
export const delta = (subject: Subject, state: string | number, symbol: string): string =>
  isDfa(subject) ? `dfa[${symbol}][${state}]` : `δ(${state}, ${symbol})`;

/** Why reading `symbol` in state `from` leads to state `to`. */
export function edgeMeaning(subject: Subject, from: number, symbol: string, to: number): Meaning {
  const { p, notation } = subject;
  const read = [...p.slice(0, from), symbol];
  const entry = `${delta(subject, from, quoted(symbol))} = ${to}`;
  const [ending, kept] = [quoted(read), quoted(p, 0, to)];
  let text = both(
    `The text now ends in ${ending}. Its longest suffix that is a prefix of the pattern is ${kept}, so ${entry}.`,
    `读到的主串以${ending}结尾。它的后缀中，同时是模式串前缀的最长一个是${kept}，所以 ${entry}。`,
  );
  if (to === 0) {
    text = both(
      `The text now ends in ${ending}. No suffix of that is a prefix of the pattern, so ${entry}.`,
      `读到的主串以${ending}结尾。它的后缀都不是模式串的前缀，所以 ${entry}。`,
    );
  } else if (to > from) {
    text = both(
      `${quoted(symbol)} is the pattern's next symbol, so the matched part grows to ${kept}: ${entry}.`,
      `${quoted(symbol)}正是模式串的下一个字符，已匹配的部分延长为${kept}：${entry}。`,
    );
  }
  const start = from + 1 - to;
  const strips = [
    { start: 0, symbols: read, mark: marking(["suffix", start, from + 1]), label: notation.text },
    { start, symbols: p, mark: marking(["prefix", 0, to]), label: notation.pattern },
  ];
  return { text, strips, focus: from };
}

const stateHead = (subject: Subject): Sheet["head"] => [
  { label: both(`state ${stateName(subject)}`, `状态 ${stateName(subject)}`), text: String },
  {
    label: both("expects", "下一个字符"),
    text: (state) => visible(subject.p[state] ?? "·"),
    symbols: true,
  },
];

const edgeRow = (subject: Subject, symbol: string): Omit<SheetRow, "cell"> => ({
  label: delta(subject, stateName(subject), visible(symbol)),
  name: (state) => delta(subject, state, visible(symbol)),
});

type Edges = "transitions" | "backEdges";

const edgeCell = (
  subject: Subject,
  table: Edges,
  from: number,
  symbol: string,
  to: number,
): Cell => ({
  key: cellKey(table, from, symbol),
  value: to,
  meaning: () => edgeMeaning(subject, from, symbol, to),
});

/** `border` names the variable that holds the state of the longest border. */
function buildStep(subject: Subject, table: Edges, border: string, write: Write): BuildStep {
  const [state, source] = [indexOf(write), present(write.source, "border")];
  const { key, value, meaning } = edgeCell(
    subject,
    table,
    state,
    present(write.symbol, "symbol"),
    write.value,
  );
  const copied = both(
    `This is copied from state ${source}, which stands for the longest border.`,
    `这一项抄自状态 ${source}，即最长公共前后缀所对应的状态。`,
  );
  return {
    line: write.rule,
    cell: key,
    value,
    variables: [plain(stateName(subject), state), plain(border, source)],
    meaning: () => ({
      ...meaning(),
      text: joined(meaning().text, write.rule === "inherit" && copied),
    }),
  };
}

/** The state that each column copies its mismatches from. */
function restartRow(subject: Subject): SheetRow {
  const { prefix } = tablesOf(subject, "kmp");
  const cell = (state: number): Cell | undefined => {
    if (state === 0) return undefined;
    const value = at(prefix, state - 1);
    const matched = quoted(subject.p, 0, state);
    const text = both(
      `Reading ${matched} without its first symbol leads to state ${value}, so a mismatch in state ${state} does what state ${value} would do.`,
      `把${matched}去掉第一个字符后重新读一遍，会到达状态 ${value}，所以在状态 ${state} 失配时，照状态 ${value} 转移即可。`,
    );
    const meaning = () => ({ text, strips: overlap(subject, state, value), focus: state - 1 });
    return { key: cellKey("page/restart", state), value, meaning };
  };
  return { label: both("restart X", "重启状态 X"), cell, derived: true };
}

export function transitionSheet(subject: Subject): Sheet {
  const { p, m, first } = subject;
  if (m * new Set(p).size > MOST_TRANSITIONS) {
    throw Object.assign(new RangeError(), { code: "table-values" });
  }
  const { alphabet, transitions } = tablesOf(subject, "automaton");
  const columns = m + Number(keepsEnd(subject));
  const q = stateName(subject);
  const [own, next] = [delta(subject, q, "c"), `P[${plus(q, first)}]`];
  const rows = alphabet.map(
    (symbol, i): SheetRow => ({
      ...edgeRow(subject, symbol),
      cell: (state) =>
        edgeCell(subject, "transitions", state, symbol, at(at(transitions, state), i)),
    }),
  );
  return {
    id: "transitions",
    title: both("Transitions", "状态转移表"),
    help: both(
      `State ${q} means that ${q} symbols are matched. Each row gives the next state for one text symbol; any other symbol leads to 0.`,
      `状态 ${q} 表示已匹配 ${q} 个字符。每一行给出读入该字符后的下一个状态；其他字符一律回到 0。`,
    ),
    columns,
    head: stateHead(subject),
    rows: isDfa(subject) ? [...rows, restartRow(subject)] : rows,
    building: {
      code: [
        ["", 0, "X ← 0", both("the restart state", "重启状态")],
        ["", 0, `for ${q} ← 0 to ${columns > m ? "m" : "m − 1"}`],
        ["", 1, "for each symbol c"],
        ["forward", 2, `if ${q} < m and c = ${next}: ${own} ← ${q} + 1`],
        ["restart", 2, `else if ${q} = 0: ${own} ← 0`],
        ["inherit", 2, `else: ${own} ← ${delta(subject, "X", "c")}`],
        ["", 1, `if ${q} > 0 and ${q} < m: X ← ${delta(subject, "X", next)}`],
      ],
      steps: () =>
        writesTo("transitions", tableSteps(subject, "automaton"))
          .filter((write) => indexOf(write) < columns)
          .map((write) => buildStep(subject, "transitions", "X", write)),
    },
  };
}

export function backEdgeSheet(subject: Subject): Sheet {
  const { p, m, first } = subject;
  const { backEdges } = tablesOf(subject, "simon");
  const symbols = [...new Set(backEdges.flat().map((target) => at(p, target - 1)))].sort();
  return {
    id: "backEdges",
    title: both("Back edges", "回退边"),
    help: both(
      "The automaton's edges that go back, but not to 0. A state tries its forward edge, then these from the highest target down.",
      "自动机中往回走、但不回到状态 0 的边。每个状态先试前进边，再按目标状态从大到小试这些边。",
    ),
    columns: m + 1,
    head: stateHead(subject),
    rows: symbols.map((symbol) => ({
      ...edgeRow(subject, symbol),
      cell(state) {
        const to = at(backEdges, state).find((target) => p[target - 1] === symbol);
        return to === undefined ? undefined : edgeCell(subject, "backEdges", state, symbol, to);
      },
    })),
    building: {
      code: [
        ["", 0, "edges[0] ← 0", both("how many a state has", "各状态的回退边数")],
        ["", 0, `for q ← 1 to m: b ← ${borderCode(subject, "q")};  edges[q] ← 0`],
        ["", 1, "for e ← 0 to edges[b]"],
        ["", 2, "if e = 0: t ← b + 1", both("b's forward edge", "b 的前进边")],
        ["", 2, "else: t ← back[b][e]"],
        ["", 2, `if q = m or P[${plus("t", first - 1)}] ≠ P[${plus("q", first)}]`],
        ["inherit", 3, "edges[q] ← edges[q] + 1;  back[q][edges[q]] ← t"],
      ],
      steps: () =>
        writesTo("backEdges", tableSteps(subject, "simon")).map((write) =>
          buildStep(subject, "backEdges", "b", write),
        ),
    },
  };
}

/** The head of both automata's loops. */
export const everySymbol = (subject: Subject): string =>
  `for i ← ${subject.first} to ${terms(subject).lastOfText}`;
