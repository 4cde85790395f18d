// Reads pseudocode into a tree, from which every other syntax is printed.
//
// A line is statements joined by ";  ", or a head (if, else, while, for), perhaps with ": " and
// statements after it. The deeper lines that follow a head are the rest of its block.
import type { Both, CodeLine } from "../lesson.js";

/** A name or a number; or an operator, a function, "[]" or "()", with its operands. */
export type Expression = string | Operation;
export interface Operation {
  op: string;
  args: [Expression, ...Expression[]];
}

export type Statement =
  | { kind: "←"; targets: Expression[]; value: Expression }
  | { kind: "report" | "return"; value: Expression }
  | { kind: "break" | "continue" };

export type Head =
  | { kind: "if" | "else if" | "while"; test: Expression }
  | { kind: "for"; name: string; from: Expression; to: Expression; down: boolean }
  | { kind: "for each symbol" | "else" };

export interface Line {
  id: string;
  comment?: Both | undefined;
  head?: Head | undefined;
  /** Those on the line itself. After a head, they begin its block. */
  statements: Statement[];
  block: Line[];
}

/** From the loosest to the tightest. */
const OPERATORS = [["or"], ["and"], [..."=≠<>≤≥"], ["+", "−"], ["×", "mod"]];

export const operation = (op: string, ...args: Operation["args"]): Operation => ({ op, args });

function parseLine(code: string): Pick<Line, "head" | "statements"> {
  const tokens: string[] = code.match(/else if|for each symbol|down to|−\d+|[\p{L}\d]+|\S/gu) ?? [];
  const fail = (): never => {
    throw new SyntaxError(`Not pseudocode: ${code}`);
  };
  const next = () => tokens.shift() ?? fail();
  const takes = (token: string) => tokens[0] === token && !!next();
  const expect = (token: string) => takes(token) || fail();

  function list(separator: string, end?: string): Operation["args"] {
    const all: Operation["args"] = [expression()];
    while (takes(separator)) all.push(expression());
    if (end) expect(end);
    return all;
  }

  function operand(): Expression {
    if (takes("(")) return operation("()", ...list(",", ")"));
    let result: Expression = next();
    if (takes("(")) {
      const args = list(",", ")");
      if (result !== "δ") return operation(result, ...args);
      // Books write the automaton's table as a function.
      for (const index of args) result = operation("[]", result, index);
    }
    while (takes("[")) result = operation("[]", result, ...list(",", "]"));
    return result;
  }

  function expression(level = 0): Expression {
    const operators = OPERATORS[level];
    if (!operators) return operand();
    let left = expression(level + 1);
    while (operators.includes(tokens[0] ?? ""))
      left = operation(next(), left, expression(level + 1));
    return left;
  }

  function parseHead(): Head | undefined {
    for (const kind of ["if", "else if", "while"] as const)
      if (takes(kind)) return { kind, test: expression() };
    if (takes("else")) return { kind: "else" };
    if (takes("for each symbol") && expect("c")) return { kind: "for each symbol" };
    if (!takes("for")) return undefined;
    const name = next();
    expect("←");
    const from = expression();
    const down = takes("down to") || !expect("to");
    return { kind: "for", name, from, down, to: expression() };
  }

  function statement(): Statement {
    for (const kind of ["break", "continue"] as const) if (takes(kind)) return { kind };
    for (const kind of ["report", "return"] as const)
      if (takes(kind)) return { kind, value: expression() };
    const targets = list("←");
    const value = (targets.length > 1 && targets.pop()) || fail();
    return { kind: "←", targets, value };
  }

  const head = parseHead();
  const statements = !head || takes(":") ? [statement()] : [];
  while (tokens.length > 0 && expect(";")) statements.push(statement());
  return { head, statements };
}

export function parse(code: CodeLine[]): Line[] {
  const top: Line[] = [];
  const blocks = [top];
  for (const [id, depth, text, comment] of code) {
    const line: Line = { id, comment, ...parseLine(text), block: [] };
    const block = blocks[depth];
    if (!block) throw new SyntaxError(`Indented too far: ${text}`);
    block.push(line);
    blocks.length = depth + 1;
    if (line.head) blocks.push(line.block);
  }
  return top;
}
