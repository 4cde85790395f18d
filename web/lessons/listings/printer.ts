// A listing as a programmer would write it: a statement to a line, and each variable declared in
// the innermost block that needs it.
import type { Both, CodeLine } from "../lesson.js";
import { WIDE_INTEGERS } from "./listing.js";
import type { Expression, Line, Statement } from "./parse.js";
import type { Speller } from "./speller.js";
import { assignmentsIn, isElse, nameOf, needed, typeOf, written } from "./tree.js";

/** A lone `if` or `while` stays on one line with its statement, up to this many columns. */
const ONE_LINE = 64;

/** Gives a head's statements a line of their own. Only a comparison lights the head. */
function unfolded(line: Line): Line {
  const { id, comment, head, statements } = line;
  const block = line.block.map(unfolded);
  if (!head || statements.length === 0) return { ...line, block };
  const onHead = id.startsWith("compare") || head.kind.startsWith("for");
  const [own, none] = [{ id, comment }, { id: "" }];
  const first = { ...(onHead ? none : own), statements, block: [] };
  return { ...(onHead ? own : none), head, statements: [], block: [first, ...block] };
}

const row = (id: string, depth: number, code: string, comment?: Both): CodeLine =>
  comment ? [id, depth, code, comment] : [id, depth, code];

const alone = (statement: Statement): Line => ({ id: "", statements: [statement], block: [] });

/** A statement, or several new variables that are set together. */
interface Piece {
  code: string;
  /** Of new variables. It is empty in Python. */
  type?: string | undefined;
  names: string[];
  values: string[];
}

function codeOf({ code, type, names, values }: Piece): string {
  if (type === undefined) return code;
  if (type) return `${type} ${names.map((name, i) => `${name} = ${values[i]}`).join(", ")}`;
  if (new Set(values).size === 1) return [...names, values[0]].join(" = ");
  return `${names.join(", ")} = ${values.join(", ")}`;
}

/** `outputs`: the variables that are read once the listing has ended. */
export function print(speller: Speller, listing: Line[], outputs: string[] = []): CodeLine[] {
  const { spell, language } = speller;
  const { declare } = language;
  const end = declare ? ";" : "";
  const scalars = assignmentsIn(listing).flatMap(({ targets }) => targets);

  /** One line of statements. `rest` is what follows it in its block. */
  function statements(line: Line, rest: Line[], depth: number, declared: Set<Expression>) {
    const pieces: Piece[] = [];
    line.statements.forEach((statement, i) => {
      if (statement.kind !== "←") {
        pieces.push({ code: speller.outcome(statement), names: [], values: [] });
        return;
      }
      const later = written([...line.statements.slice(i + 1).map(alone), ...rest]);
      const value = spell(statement.value);
      for (const target of statement.targets) {
        const name = nameOf(target);
        const isNew = target === name && !declared.has(name) && (declare || /^-?\d+$/.test(value));
        const type = isNew
          ? (declare?.(typeOf(name, listing), !later.includes(name)) ?? "")
          : undefined;
        declared.add(target);
        const last = pieces.at(-1);
        if (isNew && type !== "const" && last && last.type === type) {
          last.names.push(spell(name));
          last.values.push(value);
        } else {
          const code = speller.assignment(target, statement.value);
          pieces.push({ type, code, names: [spell(name)], values: [value] });
        }
      }
    });
    // A comment goes with the first variable that it names, or else at the end.
    const comment = line.comment === WIDE_INTEGERS ? undefined : line.comment;
    const about =
      (comment?.en.match(/\w+/g) ?? [])
        .map((word) => pieces.find(({ names }) => names.includes(word)))
        .find(Boolean) ?? pieces.at(-1);
    if (!about) return [row(line.id, depth, "", comment)];
    return pieces.map((piece) =>
      row(line.id, depth, codeOf(piece) + end, piece === about ? comment : undefined),
    );
  }

  /** Declares what a branch or loop sets, if the value must outlast the block that sets it. */
  function hoisted(chain: Line[], live: string[], depth: number, declared: Set<Expression>) {
    const names = [...new Set(written(chain))].filter(
      (name) => scalars.includes(name) && !declared.has(name) && live.includes(name),
    );
    for (const name of names) declared.add(name);
    return (declare ? names : []).map((name) => {
      const type = typeOf(name, listing);
      const code = `${declare?.(type, false)} ${spell(name)} = ${type === "bool" ? false : 0};`;
      return row("", depth, code);
    });
  }

  function block(lines: Line[], depth: number, outer: Set<Expression>): CodeLine[] {
    const declared = new Set(outer);
    return lines.flatMap((line, i): CodeLine[] => {
      const { id, comment, head } = line;
      const rest = lines.slice(i + 1);
      if (!head) return statements(line, rest, depth, declared);
      if (head.kind === "for each symbol" && line.block.every((each) => !each.head)) {
        const create = (name: string) => language.maps.create(spell(name)) + end;
        return written([line]).map((name) => row(id, depth, create(name), comment));
      }
      const chain = [line];
      while (isElse(rest[0])) chain.push(...rest.splice(0, 1));
      const live = [...needed(chain), ...needed(rest), ...outputs];
      const before = hoisted(chain, live, depth, declared);
      const counter = head.kind === "for" ? head.name : "";
      const lead = speller.head(head, !declared.has(counter));
      const body = block(line.block, depth + 1, new Set([...declared, counter]));
      if (!declare) return [row(id, depth, `${lead}:`, comment), ...body];
      const [only, more] = body;
      const isLone = /^(if|while)$/.test(head.kind) && chain.length === 1;
      if (isLone && only && !more && !(id && only[0]) && (lead + only[2]).length < ONE_LINE)
        return [...before, row(id || only[0], depth, `${lead} ${only[2]}`, comment ?? only[3])];
      return [
        ...before,
        row(id, depth, `${isElse(line) ? "} " : ""}${lead} {`, comment),
        ...body,
        ...(chain.length > 1 ? [] : [row("", depth, "}")]),
      ];
    });
  }

  return block(listing.map(unfolded), 0, new Set());
}
