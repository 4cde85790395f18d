// Runs a listing as a student would who typed it in: its C form is valid JavaScript. Reading outside
// the text or the pattern, or a table cell that was never written, is an error.
import { inC } from "../../web/lessons/listings/c-syntax.ts";

const OPERAND = String.raw`(?:\b[TP]\[[^\]]*\]|\bc\b)`;
const TEST = new RegExp(`(${OPERAND}) (==|!=) (${OPERAND})`, "g");
const TWO_DIMENSIONAL = ["delta", "dfa", "back"];
const MOST_LINES = 200_000;

/** Each line first tells `enter` that it is reached; a loop's head tells it at every round. */
function instrument(code) {
  return inC(code)
    .map(([id, , line]) => {
      const enter = `enter(${JSON.stringify(id)})`;
      const tested = line.replace(
        TEST,
        (_, a, is, b) => `${is === "!=" ? "!" : ""}same(${a}, ${b})`,
      );
      if (line === "}") return line;
      if (line.startsWith("for"))
        return tested.replace(/^for \((.*?); (.*?); /, `for ($1; ${enter}, $2; leave(), `);
      if (/^(} )?(else if|if|while) /.test(line)) return tested.replace("(", `(${enter}, `);
      if (/^(} )?else {/.test(line)) return tested.replace("{", `{ ${enter};`);
      if (/^(} )?else /.test(line)) return `${tested.replace("else ", `else { ${enter}; `)} }`;
      return `${enter}; ${tested}`;
    })
    .join("\n");
}

function strictTable(name) {
  return new Proxy(
    {},
    {
      get(cells, key) {
        if (TWO_DIMENSIONAL.includes(name)) cells[key] ??= strictTable(`${name}[${key}]`);
        if (!(key in cells)) throw new RangeError(`${name}[${key}] is read but never written`);
        return cells[key];
      },
    },
  );
}

/** Symbols are codes that remember where they lie. */
function string(name, text, first) {
  const symbols = [...text].map((symbol, index) => {
    const code = symbol.codePointAt(0);
    return { name, index, valueOf: () => code, toString: () => String(code) };
  });
  return new Proxy(symbols, {
    get(_, key) {
      const symbol = symbols[Number(key) - first];
      if (!symbol) throw new RangeError(`${name}[${key}] is out of bounds`);
      return symbol;
    },
  });
}

/** A machine in which listings run one after another, and share their variables. */
export function machine({ pattern, first, hash }, text = "") {
  const variables = {
    T: string("T", text, first),
    P: string("P", pattern, first),
    n: [...text].length,
    m: [...pattern].length,
    d: hash.base,
    q: hash.modulus,
    max: Math.max,
    min: Math.min,
    digit(symbol) {
      const listed = [...hash.alphabet].indexOf(String.fromCodePoint(symbol));
      return listed < 0 ? Number(symbol) : listed;
    },
  };
  const numbers = () =>
    Object.fromEntries(Object.entries(variables).filter(([, value]) => typeof value === "number"));

  /** Returns the lines reached, each with the variables on leaving it and the tests it made. */
  function run(code) {
    const source = instrument(code);
    for (const [, name] of source.matchAll(/(\w+)\[/g)) variables[name] ??= strictTable(name);
    const lines = [];
    const reported = [];
    const leave = () => {
      if (lines.length > 0) lines.at(-1).after ??= numbers();
    };
    const tools = {
      leave,
      enter(id) {
        leave();
        if (lines.push({ id, tests: [] }) > MOST_LINES) throw new Error("It does not end.");
      },
      same(a, b) {
        lines.at(-1).tests.push({ operands: [a, b], at: numbers() });
        return Number(a) === Number(b);
      },
      report: (position) => reported.push(position),
    };
    const scope = new Proxy(variables, {
      has: () => true,
      get(_, name) {
        if (name === Symbol.unscopables) return undefined;
        if (!(name in tools) && !(name in variables)) throw new ReferenceError(`${name} is unset`);
        return tools[name] ?? variables[name];
      },
    });
    const returned = new Function("scope", `with (scope) {\n${source}\n}`)(scope);
    leave();
    return { lines, reported, returned };
  }
  return { run, variables };
}
