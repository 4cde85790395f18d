// Pseudocode as a book prints it: with the book's names, and in C if the reader wants that.
//
// A line of pseudocode is statements joined by ";  ", or a head (if, else, while, for), perhaps with
// ": " and statements after it. The deeper lines that follow a head are the rest of its block.
import { type Choices, type Notation, notationOf } from "../books.js";
import { type Both, both, type CodeLine } from "../lesson.js";

const SPELLINGS: [RegExp, string][] = [
  [/ = /g, " == "],
  [/^(\w+) ← \1 \+ 1$/, "$1++"],
  [/^(\w+) ← \1 − 1$/, "$1--"],
  [/≤ (\w) − 1(?= and|$)/g, "< $1"],
  [/> (\w) − 1(?= and|$)/g, ">= $1"],
  [/←/g, "="],
  [/−/g, "-"],
  [/×/g, "*"],
  [/≠/g, "!="],
  [/≤/g, "<="],
  [/≥/g, ">="],
  [/\bmod\b/g, "%"],
  [/\band\b/g, "&&"],
  [/\bor\b/g, "||"],
  [/δ\((.+?), (.+?)\)/g, "delta[$1][$2]"],
  [/π/g, "pi"],
  [/ℓ/g, "ell"],
  [/^report (.+)/, "report($1)"],
];

const spell = (code: string): string =>
  SPELLINGS.reduce((text, [pseudocode, c]) => text.replace(pseudocode, c), code);

function headInC(head: string): string {
  if (head === "for each symbol c") return "for (c = 0; c < 256; c++)";
  const [, name, from, down, to] = head.match(/^for (\w+) ← (.+?) (down )?to (.+)$/) ?? [];
  if (!name) return spell(head).replace(/^(while|if|else if) (.+)/, "$1 ($2)");
  const test = down ? `${name} ≥ ${to}` : `${name} ≤ ${to}`;
  return `for (${spell(`${name} ← ${from}; ${test}`)}; ${name}${down ? "--" : "++"})`;
}

export function inC(code: CodeLine[]): CodeLine[] {
  const result: CodeLine[] = [];
  let open = 0;
  /** Closes the blocks deeper than `depth`, but leaves the last brace to an `else` that follows. */
  const close = (depth: number, isElse: boolean): string => {
    for (; open > depth + Number(isElse); open--) result.push(["", open - 1, "}"]);
    return open > depth ? "} " : "";
  };
  code.forEach(([id, depth, line, ...comment], i) => {
    const brace = close(depth, line.startsWith("else"));
    const [head, body] = /^(if|else|while|for)\b/.test(line) ? line.split(": ") : ["", line];
    const statements =
      body
        ?.split(";  ")
        .map((each) => `${spell(each)};`)
        .join(" ") ?? "";
    const opens = (code[i + 1]?.[1] ?? 0) > depth;
    const lead = head ? brace + headInC(head) : "";
    if (opens) {
      // A head is lit for its test; a bare `else` has none, so its statements are lit instead.
      const isBare = head === "else" && body !== undefined;
      result.push(isBare ? ["", depth, `${lead} {`] : [id, depth, `${lead} {`, ...comment]);
      if (body)
        result.push(isBare ? [id, depth + 1, statements, ...comment] : ["", depth + 1, statements]);
    } else {
      const block = head && body?.includes(";") ? `{ ${statements} }` : statements;
      result.push([id, depth, `${lead} ${block}`.trim(), ...comment]);
    }
    open = depth + Number(opens);
  });
  close(0, false);
  return result;
}

/** Puts in the book's names for the text and the pattern. */
export const named = ({ text, pattern }: Notation, code: string): string =>
  code.replace(/\b[TP](?=\[)/g, (name) => (name === "T" ? text : pattern));

/** A listing as the page shows it. */
export function typeset(code: CodeLine[], { book, syntax }: Choices): CodeLine[] {
  const notation = notationOf(book);
  const said = ({ en, zh }: Both) => both(named(notation, en), named(notation, zh));
  const own = code.map(
    ([id, depth, line, comment]): CodeLine =>
      comment
        ? [id, depth, named(notation, line), said(comment)]
        : [id, depth, named(notation, line)],
  );
  return syntax === "c" ? inC(own) : own;
}
