// Expressions, statements and heads in a programming language.
import type { Notation } from "../books.js";
import type { Language } from "./languages.js";
import { type Expression, type Head, operation, type Statement } from "./parse.js";
import { inString, isSymbol, nameOf, offset, sides } from "./tree.js";

export class Speller {
  readonly language: Language;
  readonly #words: Record<string, string>;
  readonly #defaults: Map<string, Expression>;

  /** `defaults`: what each table by symbol holds for a symbol that the pattern lacks. */
  constructor(language: Language, notation: Notation, defaults: Map<string, Expression>) {
    this.language = language;
    this.#words = { ...language.words, T: notation.text, P: notation.pattern };
    this.#defaults = defaults;
  }

  readonly spell = (expression: Expression): string => {
    if (typeof expression === "string")
      return this.#words[expression] ?? expression.replace("−", "-");
    const { op, args } = expression;
    const [a, b = ""] = args;
    if (op === "[]") return this.#cell(a, b);
    if (op === "()") return `(${this.spell(a)})`;
    if (/^(max|min|digit)$/.test(op))
      return `${this.spell(op)}(${args.map(this.spell).join(", ")})`;
    // Programmers write j < m where books write j ≤ m − 1.
    if ((op === "≤" || op === ">") && Number(sides(b, "−")?.[1]))
      return this.spell(operation(op === "≤" ? "<" : "≥", a, offset(b, 1)));
    const operand = (each: Expression) => {
      const code = this.spell(each);
      if (isSymbol(each) && /[+−×]/.test(op)) return this.language.code?.(code) ?? code;
      return sides(each, "[]") && / \?/.test(code) ? `(${code})` : code;
    };
    return `${operand(a)} ${this.spell(op)} ${operand(b)}`;
  };

  #map(table: Expression): string {
    const [list, index] = sides(table, "[]") ?? [];
    const row = list && index && this.language.maps.row?.(this.spell(list), this.spell(index));
    return row || this.spell(table);
  }

  /** A map has entries only for the pattern's symbols, so a text symbol needs a default. */
  #cell(table: Expression, index: Expression): string {
    const { maps, declare } = this.language;
    const key = this.spell(index);
    const fallback = this.#defaults.get(nameOf(table));
    const otherwise = this.spell(fallback ?? "0");
    const guarded = (map: Expression, symbol: Expression, cell: string) => {
      const test = maps.has(this.#map(map), this.spell(symbol));
      return declare ? `${test} ? ${cell} : ${otherwise}` : `${cell} if ${test} else ${otherwise}`;
    };
    if (!isSymbol(index)) {
      const [map = "", symbol = ""] = sides(table, "[]") ?? [];
      if (!inString(symbol, "T")) return `${this.spell(table)}[${key}]`;
      return guarded(map, symbol, `${maps.get(this.spell(map), this.spell(symbol))}[${key}]`);
    }
    const cell = maps.get(this.#map(table), key);
    if (!fallback && !inString(index, "T")) return cell;
    return maps.getOr?.(this.#map(table), key, otherwise) ?? guarded(table, index, cell);
  }

  assignment(target: Expression, value: Expression): string {
    const [table, index] = sides(target, "[]") ?? [];
    const code = this.spell(value);
    if (table && index && isSymbol(index))
      return this.language.maps.put(this.#map(table), this.spell(index), code);
    const name = this.spell(target);
    const [, sign, rest] = (code.startsWith(name) && code.slice(name.length).match(STEP)) || [];
    if (!rest) return `${name} = ${code}`;
    if (rest === "1" && this.language.declare) return `${name}${sign}${sign}`;
    return `${name} ${sign}= ${rest.replace(/^\((.*)\)$/, "$1")}`;
  }

  /** Any statement but an assignment. */
  outcome(statement: Statement): string {
    if (!("value" in statement)) return statement.kind;
    const value = this.spell(statement.value);
    return statement.kind === "return"
      ? `return ${value}`
      : `found.${this.language.append}(${value})`;
  }

  /** `isNew`: whether a loop must declare its variable. */
  head(head: Head, isNew: boolean): string {
    const { declare, eachSymbol } = this.language;
    const kind = this.spell(head.kind);
    if ("test" in head)
      return declare ? `${kind} (${this.spell(head.test)})` : `${kind} ${this.spell(head.test)}`;
    if (head.kind !== "for") return head.kind === "else" ? kind : eachSymbol;
    const { to, down } = head;
    const [name, from] = [this.spell(head.name), this.spell(head.from)];
    if (declare) {
      const test = this.spell(operation(down ? "≥" : "≤", head.name, to));
      const type = isNew ? `${declare("int", false)} ` : "";
      return `for (${type}${name} = ${from}; ${test}; ${name}${down ? "--" : "++"})`;
    }
    const end = this.spell(offset(to, down ? -1 : 1));
    const bounds = down ? [from, end, -1] : from === "0" ? [end] : [from, end];
    return `for ${name} in range(${bounds.join(", ")})`;
  }
}

/** What follows x in x + y or x - 1, and may thus be written with += or -=. */
const STEP = /^ (\+|-(?= 1$)) (.+)/;
