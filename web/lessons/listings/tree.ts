// What a parsed listing does with its variables.
import { type Expression, type Line, type Operation, operation, type Statement } from "./parse.js";

/** The two operands of `expression`, if its operator is `op`. */
export const sides = (expression: Expression | undefined, op: string) =>
  typeof expression === "object" && expression.op === op
    ? (expression.args as [Expression, Expression])
    : undefined;

/** The variable or table that an expression starts with. */
export const nameOf = (expression: Expression): string =>
  typeof expression === "string" ? expression : nameOf(expression.args[0]);

export const inString = (expression: Expression | undefined, name: "T" | "P"): boolean =>
  sides(expression, "[]")?.[0] === name;

export const isSymbol = (expression: Expression | undefined): boolean =>
  expression === "c" || inString(expression, "T") || inString(expression, "P");

/** An expression plus a constant, with the constant that it ends in folded in. */
export function offset(expression: Expression, by: number): Expression {
  if (/^\d+$/.test(`${expression}`)) return `${Number(expression) + by}`;
  const { op, args } = expression as Partial<Operation>;
  const own = op === "+" || op === "−" ? Number(args?.[1]) * (op === "+" ? 1 : -1) : Number.NaN;
  const [rest, sum] = args && own ? [args[0], own + by] : [expression, by];
  return sum ? operation(sum < 0 ? "−" : "+", rest, `${Math.abs(sum)}`) : rest;
}

export const isElse = (line: Line | undefined): boolean => !!line?.head?.kind.startsWith("else");

export const everyLine = (lines: Line[]): Line[] =>
  lines.flatMap((line) => [line, ...everyLine(line.block)]);

type Assignment = Extract<Statement, { kind: "←" }>;

export const assignmentsIn = (lines: Line[]): Assignment[] =>
  everyLine(lines).flatMap(({ statements }) => statements.filter((each) => each.kind === "←"));

/** The variables and tables that the lines write to. */
export const written = (lines: Line[]): string[] =>
  assignmentsIn(lines).flatMap(({ targets }) => targets.map(nameOf));

const namesIn = (expression: Expression): string[] =>
  typeof expression === "string" ? [expression] : expression.args.flatMap(namesIn);

/** The names that the lines may read before they have set them. A table is never wholly set. */
export function needed(lines: Line[], before: Expression[] = []): string[] {
  const set = [...before];
  const unset = (...read: Expression[]) =>
    read.flatMap(namesIn).filter((name) => !set.includes(name));
  /** What each branch so far, of the latest `if`, sets. */
  let always: Expression[] = [];
  return lines.flatMap(({ head, statements, block }) => {
    if (!head) {
      return statements.flatMap((each) => {
        const targets = each.kind === "←" ? each.targets : [];
        const cells = targets.filter((target) => typeof target === "object");
        const read = unset(...cells, ...("value" in each ? [each.value] : []));
        set.push(...targets);
        return read;
      });
    }
    const own = head.kind === "for" ? [head.name] : head.kind === "for each symbol" ? ["c"] : [];
    const read = head.kind === "for" ? [head.from, head.to] : "test" in head ? [head.test] : [];
    const body: Line[] = [{ id: "", statements, block: [] }, ...block];
    const names = [...unset(...read), ...needed(body, [...set, ...own])];
    const sets = assignmentsIn(body.filter((line) => !line.head)).flatMap(({ targets }) => targets);
    always = head.kind === "if" ? sets : always.filter((name) => sets.includes(name));
    if (head.kind === "else") set.push(...always);
    return names;
  });
}

export type Type = "int" | "long" | "bool" | "symbol";

/** A remainder is a hash, and the product of two hashes needs 64 bits. */
export function typeOf(name: string, lines: Line[]): Type {
  if (name === "c") return "symbol";
  const values = assignmentsIn(lines).filter(({ targets }) => targets.includes(name));
  if (values.some(({ value }) => value === "true")) return "bool";
  return values.some(({ value }) => sides(value, "mod")) ? "long" : "int";
}

/** For each table that "for each symbol c" fills with one value, that value. */
export const symbolDefaults = (lines: Line[]): Map<string, Expression> =>
  new Map(
    lines
      .filter(({ head, block }) => head?.kind === "for each symbol" && block.length === 0)
      .flatMap((line) => assignmentsIn([line]))
      .flatMap(({ targets, value }) => targets.map((cell) => [nameOf(cell), value] as const)),
  );
