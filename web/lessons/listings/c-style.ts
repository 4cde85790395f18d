// A listing as Chinese textbooks print C: line for line, with no declarations.
import type { CodeLine } from "../lesson.js";
import { C_WORDS } from "./languages.js";
import { type Expression, type Head, type Line, operation, type Statement } from "./parse.js";
import { isElse, sides } from "./tree.js";

/** `j ≤ m − 1` becomes `j < m`, except before an `or`. */
function spell(expression: Expression, beforeOr = false): string {
  if (typeof expression === "string") return C_WORDS[expression] ?? expression.replace("−", "-");
  const { op, args } = expression;
  const [a, b] = args.map((each, i) => spell(each, op === "or" && i === 0));
  if (op === "[]") return `${a}[${b}]`;
  if (op === "()") return `(${a})`;
  if (/^(max|min|digit)$/.test(op)) return `${op}(${b ? `${a}, ${b}` : a})`;
  const [bound, less] = sides(args[1], "−") ?? [];
  if (!beforeOr && typeof bound === "string" && less === "1" && (op === "≤" || op === ">"))
    return `${a} ${op === "≤" ? "<" : ">="} ${spell(bound)}`;
  return `${a} ${spell(op)} ${b}`;
}

function statementInC(statement: Statement): string {
  if (!("value" in statement)) return statement.kind;
  const value = spell(statement.value);
  if (statement.kind !== "←")
    return statement.kind === "report" ? `report(${value})` : `return ${value}`;
  const target = statement.targets.map((each) => spell(each)).join(" = ");
  const sign =
    /^\w+$/.test(`${statement.targets}`) &&
    [..."+-"].find((each) => value === `${target} ${each} 1`);
  return sign ? target + sign + sign : `${target} = ${value}`;
}

function headInC(head: Head): string {
  if ("test" in head) return `${head.kind} (${spell(head.test)})`;
  if (head.kind !== "for") return head.kind === "else" ? "else" : "for (c = 0; c < 256; c++)";
  const { name, from, to, down } = head;
  const test = spell(operation(down ? "≥" : "≤", name, to));
  return `for (${name} = ${spell(from)}; ${test}; ${name}${down ? "--" : "++"})`;
}

export function inC(lines: Line[], depth = 0): CodeLine[] {
  return lines.flatMap((line, i): CodeLine[] => {
    const { id, comment, head, statements, block } = line;
    const lit = (at: number, code: string): CodeLine =>
      comment ? [id, at, code, comment] : [id, at, code];
    const body = statements.map((each) => `${statementInC(each)};`).join(" ");
    if (!head) return [lit(depth, body)];
    const lead = (isElse(line) && lines[i - 1]?.block.length ? "} " : "") + headInC(head);
    if (block.length === 0)
      return [lit(depth, `${lead} ${statements.length > 1 ? `{ ${body} }` : body}`)];
    const opening: CodeLine[] = [lit(depth, `${lead} {`)];
    if (body) opening.push(["", depth + 1, body]);
    // A head is lit for its test; a bare `else` has none, so its statements are lit instead.
    if (body && head.kind === "else")
      opening.splice(0, 2, ["", depth, `${lead} {`], lit(depth + 1, body));
    const closing: CodeLine[] = isElse(lines[i + 1]) ? [] : [["", depth, "}"]];
    return [...opening, ...inC(block, depth + 1), ...closing];
  });
}
