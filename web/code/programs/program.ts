// A whole program, put together from the listings that Steps and Tables show.
import { BOOKS, isNextval } from "../../lessons/books.js";
import { plus } from "../../lessons/common/notation.js";
import { subjectFor } from "../../lessons/common/subject.js";
import { LESSONS } from "../../lessons/index.js";
import { printingOf } from "../../lessons/kmp/printing.js";
import type { Both, Preferences, Subject } from "../../lessons/lesson.js";
import { LANGUAGES, type LanguageId } from "../../lessons/listings/languages.js";
import { named } from "../../lessons/listings/names.js";
import { type Line, parse } from "../../lessons/listings/parse.js";
import { print } from "../../lessons/listings/printer.js";
import { Speller } from "../../lessons/listings/speller.js";
import { needed, symbolDefaults, written } from "../../lessons/listings/tree.js";
import { commentSign } from "../../lessons/listings/typeset.js";
import type { Language, Task } from "../../state/state.js";
import { FUNCTIONS } from "../tasks.js";
import {
  aboutFindAll,
  aboutTable,
  COMMENTS,
  columnsOf,
  remarked,
  typed,
  WIDTH,
  wrapped,
} from "./comments.js";
import { cpp } from "./cpp.js";
import type { Frame, Signature, Value } from "./frame.js";
import { java } from "./java.js";
import { javascript } from "./javascript.js";
import { python } from "./python.js";
import { withForLoop, withoutUnread } from "./rewrites.js";
import { lengthOf, type Stage, shapeOf, stagesFor } from "./tables.js";

export const FRAMES: Record<LanguageId, Frame> = { cpp, python, java, javascript };

export type Wishes = Preferences & { task: Task; lang: Language };

/** JavaScript's numbers are exact up to 2⁵³, and a hash is below 2³¹. */
const LARGEST_JAVASCRIPT_BASE = 2 ** 21;

/** A line with no code is a blank one, and its comment stands over what follows. */
const paragraph = (comment?: Both): Line => ({ id: "", comment, statements: [], block: [] });

/** Whatever the book does, a program finds every match and counts from 0. */
function subjectOf(wishes: Wishes, changes: Partial<Preferences> = {}): Subject {
  const subject = subjectFor("a", { ...wishes, overlapping: true, firstOnly: false, ...changes });
  return { ...subject, notation: { ...subject.notation, reportsFrom: 0 } };
}

class Writer {
  readonly #wishes: Wishes;
  readonly #language: LanguageId;
  readonly #frame: Frame;
  readonly #subject: Subject;
  /** The finished functions by name, each after those that it calls. */
  readonly #functions = new Map<string, string[]>();

  constructor(wishes: Wishes, language: LanguageId) {
    this.#wishes = wishes;
    this.#language = language;
    this.#frame = FRAMES[language];
    this.#subject = subjectOf(wishes);
  }

  program(): string {
    const { task, book } = this.#wishes;
    this.#search("all");
    if (task === "first") this.#search("first");
    if (task === "table") this.#table();
    const { name, idea } = LESSONS[this.#subject.algorithm];
    const source = book && BOOKS[book].name;
    const title = source
      ? {
          en: `${name.en}, in the notation of ${source.en}.`,
          zh: `${name.zh}。记号取自：${source.zh}。`,
        }
      : { en: `${name.en}.`, zh: `${name.zh}。` };
    const functions = [...this.#functions.values()].flatMap((lines) => [...lines, ""]);
    const isAscii = !/\P{ASCII}/u.test(functions.join(""));
    const about = [
      ...[title, idea(this.#subject), COMMENTS.usage].flatMap((each) => [...this.#wrap(each), ""]),
      ...this.#frame.commands(isAscii).map((command) => `    ${command}`),
    ];
    return `${this.#frame.program({ about, functions, say: this.#say }).join("\n")}\n`;
  }

  readonly #say = (phrase: Both): string =>
    typed(named(this.#subject.notation, phrase[this.#wishes.lang]));

  #wrap(phrase: Both): string[] {
    return wrapped(this.#say(phrase), WIDTH);
  }

  #comment(phrase: Both): string[] {
    return this.#wrap(phrase).map((line) => `${commentSign(this.#language)} ${line}`);
  }

  #speller(stages: Stage[]): Speller {
    const defaults = symbolDefaults(stages.flatMap(({ lines }) => lines));
    return new Speller(LANGUAGES[this.#language], this.#subject.notation, defaults);
  }

  #print(speller: Speller, lines: Line[], outputs: string[] = []): string[] {
    const sign = commentSign(this.#language);
    return print(speller, lines, outputs).flatMap(([, depth, code, comment]) => {
      if (!code) return ["", ...(comment ? this.#comment(comment) : [])];
      const indent = "    ".repeat(depth);
      if (!comment) return indent + code;
      const remark = `${sign} ${this.#say(comment)}`;
      const line = `${indent}${code}  ${remark}`;
      return columnsOf(line) > WIDTH ? [indent + remark, indent + code] : line;
    });
  }

  #define(signature: Signature, body: string[]): void {
    this.#functions.set(signature.name, this.#frame.define(signature, body));
  }

  /** Writes the function that fills a stage's tables. */
  #build(stage: Stage, stages: Stage[]): Signature {
    const [frame, subject, speller] = [this.#frame, this.#subject, this.#speller(stages)];
    const { sheet, lines, inputs, outputs } = stage;
    const value = (name: string): Value => {
      const home = stages.find((each) => inputs.includes(name) && each.outputs.includes(name));
      return { name: speller.spell(name), shape: shapeOf(name, (home ?? stage).lines) };
    };
    const pattern = subject.notation.pattern;
    const [main = ""] = outputs;
    // goodSuffix says more than good or d2; next and dfa say more than their sheets' ids.
    const noun = /[A-Z]/.test(sheet.id) ? sheet.id : speller.spell(main);
    const signature: Signature = {
      name: `build${noun.replace(/./, (letter) => letter.toUpperCase())}`,
      about: this.#wrap(aboutTable(subject, sheet, [...new Set([main, ...written(lines)])])),
      parameters: [{ name: pattern, shape: "symbols" }, ...inputs.map(value)],
      results: outputs.map(value),
    };
    const tables = [...new Set(written(lines))]
      .map((name) => ({ ...value(name), length: lengthOf(name, subject) }))
      .filter(({ shape }) => shape.includes("list"));
    this.#define(signature, [
      ...frame.lengths([["m", pattern]], subject.first ? " - 1" : ""),
      ...(tables.some(({ shape }) => shape.includes("map")) ? [frame.alphabet(pattern)] : []),
      ...tables.flatMap((table) => frame.create(table, table.length)),
      ...this.#print(speller, withoutUnread(lines, outputs), outputs),
      frame.returns(signature),
    ]);
    return signature;
  }

  /** Calls each stage's function. `wanted`: what the caller itself reads. */
  #calls(stages: Stage[], wanted: string[]): string[] {
    const read = [...wanted, ...stages.flatMap(({ inputs }) => inputs)];
    return stages.flatMap((stage) => {
      const signature = this.#build(stage, stages);
      const kept = signature.results.filter((_, i) => read.includes(stage.outputs[i] ?? ""));
      return this.#frame.call(signature, kept);
    });
  }

  /** The parameters of a function that the checker calls, and the lines that get them ready. */
  #opening(strings: ("text" | "pattern")[]): { parameters: Value[]; lines: string[] } {
    const { first, notation } = this.#subject;
    // Python's strings are already sequences of characters, so they can bear the book's names.
    const asGiven = this.#language === "python" && !first;
    const pairs = strings.map((role): [string, string] => [notation[role], role]);
    const lengths = strings.map((role): [string, string] => [
      role === "text" ? "n" : "m",
      notation[role],
    ]);
    return {
      parameters: strings.map((role) => ({
        name: asGiven ? notation[role] : role,
        shape: "string",
      })),
      lines: [
        ...(first ? this.#comment(COMMENTS.padded) : []),
        ...(asGiven ? [] : this.#frame.symbols(pairs, first === 1)),
        ...this.#frame.lengths(lengths, first ? " - 1" : ""),
      ],
    };
  }

  #hashNumbers(): Line[] {
    const { base, modulus } = this.#subject.hash;
    const overflows = this.#language === "javascript" && (base + 1) * modulus > 2 ** 52;
    const d = overflows ? LARGEST_JAVASCRIPT_BASE : base;
    const why = overflows ? COMMENTS.smallerBase : COMMENTS.hashNumbers;
    return parse([["", 0, `d ← ${d};  q ← ${modulus}`, why]]);
  }

  #digit(): void {
    const alphabet = JSON.stringify(
      this.#subject.hash.alphabet.replace(/\p{Surrogate}/gu, "\ufffd"),
    );
    const signature: Signature = {
      name: "digit",
      about: this.#wrap(COMMENTS.digit),
      parameters: [{ name: "c", shape: "symbol" }],
      results: [{ name: "", shape: "int" }],
    };
    this.#define(signature, this.#frame.digit(alphabet));
  }

  #search(task: "all" | "first"): void {
    const subject = subjectOf(this.#wishes, { firstOnly: task === "first" });
    const lesson = LESSONS[subject.algorithm];
    const search = withForLoop(parse(remarked(subject.algorithm, lesson.code(subject))));
    const hashes = lesson.options?.includes("base");
    if (hashes && subject.hash.alphabet) this.#digit();

    // Both searches share the tables of the one that finds every match.
    const all = stagesFor(this.#subject, needed(parse(lesson.code(this.#subject))));
    const used = stagesFor(this.#subject, needed(search)).map(({ sheet }) => sheet.id);
    const stages = all.filter(({ sheet }) => used.includes(sheet.id));
    // A few numbers need no function of their own.
    const inline = stages.filter(({ outputs, lines }) =>
      outputs.every((name) => !/list|map/.test(shapeOf(name, lines))),
    );
    const called = stages.filter((stage) => !inline.includes(stage));
    const lines = [
      ...(hashes ? this.#hashNumbers() : []),
      ...inline.flatMap(({ sheet, lines }) => [
        paragraph(aboutTable(subject, sheet, [])),
        ...lines,
      ]),
      paragraph(),
      ...search,
    ];

    const { parameters, lines: opening } = this.#opening(["text", "pattern"]);
    const found: Value = { name: "found", shape: task === "all" ? "starts" : "int" };
    const name = FUNCTIONS[task];
    const about = task === "all" ? aboutFindAll(subject.notation) : COMMENTS.indexOf;
    const signature = { name, about: this.#wrap(about), parameters, results: [found] };
    const body = this.#print(this.#speller(stages), lines);
    const calls = this.#calls(called, needed(search));
    this.#define(signature, [
      ...opening,
      ...calls,
      ...(task === "all" ? this.#frame.create(found, "") : []),
      ...body,
      ...(task === "all" ? [this.#frame.returns(signature)] : []),
    ]);
  }

  #table(): void {
    const improved = isNextval(this.#wishes.convention);
    const subject = subjectOf(this.#wishes, { algorithm: improved ? "kmp-optimized" : "kmp" });
    const name = improved ? subject.notation.nextval : printingOf(subject).name;
    const { parameters, lines } = this.#opening(["pattern"]);
    const results: Value[] = [{ name, shape: "list" }];
    const calls = this.#calls(stagesFor(subject, [name]), [name]);
    const list = this.#speller([]).spell(name);
    this.#define(
      { name: FUNCTIONS.table, about: this.#wrap(COMMENTS.table), parameters, results },
      [
        ...lines,
        ...calls,
        this.#frame.returnsPart(list, `${subject.first}`, plus("m", subject.first)),
      ],
    );
  }
}

export const programFor = (wishes: Wishes, language: LanguageId): string =>
  new Writer(wishes, language).program();
