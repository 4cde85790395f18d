import type { ShiftStep, Step } from "needlescope";
import { quoted } from "../common/notation.js";
import { at, isCompare, latest, present, readOf } from "../common/reading.js";
import { tablesOf } from "../common/subject.js";
import { plain, windowVariables } from "../common/variables.js";
import {
  both,
  cellKey,
  joined,
  type Lesson,
  type Moment,
  type Prediction,
  type Run,
} from "../lesson.js";
import { scanLines, searchListing, terms } from "../listings/listing.js";
import { figure, SPURIOUS, VERDICTS } from "./figure.js";
import { digitCode, hashSheet, valueName } from "./sheets.js";

/** The most digits for which the first alignment's hash is written out. */
const LONGEST_SUM = 5;

const SPURIOUS_HITS = both("Spurious hits", "伪命中次数");

const hashBefore = (moment: Moment): number => present(latest(moment, "hash"), "hash").value;

/** The listing's t once a shift has taken the first symbol off. */
function withoutFirst(step: ShiftStep, moment: Moment): number {
  if (step.rule !== "roll") return 0;
  const { modulus, highPower } = tablesOf(moment, "rabin-karp");
  const weight = (BigInt(readOf(step, "values").value) * BigInt(highPower)) % BigInt(modulus);
  return (hashBefore(moment) + modulus - Number(weight)) % modulus;
}

function hashNow(step: Step | undefined, moment: Moment): number {
  if (!step) return 0;
  if (step.type === "hash") return step.value;
  return step.type === "shift" ? withoutFirst(step, moment) : hashBefore(moment);
}

/** Each alignment's hash, with the numbers that it takes to work it out by hand. */
function hashPredictions(run: Run): Prediction[] {
  const { base, modulus, highPower } = tablesOf(run, "rabin-karp");
  const numbers = `d = ${base}, q = ${modulus}, h = ${highPower}`;
  let previous = 0;
  return run.steps.flatMap((step, i) => {
    if (step.type !== "hash") return [];
    const before = run.steps[i - 1];
    const digits = step.reads.map(({ value }) => value).join(", ");
    const given =
      before?.type === "shift" && before.rule === "roll"
        ? both(
            `The last hash was ${previous}. The value ${readOf(before, "values").value} leaves, and ${digits} enters.`,
            `上一趟的哈希值是 ${previous}，移出的数值是 ${readOf(before, "values").value}，移入的是 ${digits}。`,
          )
        : both(`Its symbols have the values ${digits}.`, `它的各位数值是 ${digits}。`);
    previous = step.value;
    const under = quoted(run.t, step.start, step.start + run.m);
    const question = both(
      `With ${numbers}, what is the hash of ${under}?`,
      `已知 ${numbers}，${under}的哈希值是多少？`,
    );
    return { from: i, to: i + 1, prompt: joined(question, given), answer: step.value };
  });
}

export const rabinKarp: Lesson<"rabin-karp"> = {
  name: both("Rabin-Karp", "Rabin-Karp（RK）"),
  idea: () =>
    both(
      "Keep a hash of the text at the alignment, and update it at each shift. Compare symbols only where it equals the pattern's hash.",
      "每一趟先算出主串中这段子串的哈希值，它可以由上一趟的滚动得到。只有与模式串的哈希值相等，才逐个比较字符。",
    ),
  options: ["base", "modulus", "alphabet"],
  sheets: (subject) => [hashSheet(subject)],
  code(subject) {
    const { first } = subject;
    const { s0, fits, under, last } = terms(subject);
    const [entering, leaving] = ["T[i]", under(`${first}`).replace(/ \+ 0| \+ 1 − 1/, "")];
    const end = under(last).slice(2, -1);
    return searchListing(
      subject,
      [
        "start",
        0,
        `s ← ${s0};  i ← ${first};  t ← 0`,
        both("t hashes up to T[i]", "t 累加到 T[i] 之前"),
      ],
      ["", 0, fits],
      ["", 1, `while i ≤ ${end}: t ← (t × d + ${digitCode(subject, entering)}) mod q;  i ← i + 1`],
      ["hash", 1, "if t = p", both("a hit, perhaps spurious", "命中，也可能是伪命中")],
      ...scanLines(subject, 2, "s ← s + m;  t ← 0;  continue"),
      [
        "shift",
        1,
        `t ← (t + q − ${digitCode(subject, leaving)} × h mod q) mod q;  s ← s + 1`,
        both("+ q keeps t ≥ 0", "加 q 以免出现负数"),
      ],
    );
  },
  variables: (step, moment) => [
    ...windowVariables(step, moment),
    plain("t", hashNow(step, moment)),
    plain("p", tablesOf(moment, "rabin-karp").hash),
  ],
  advice: ({ hash }, input) =>
    hash.alphabet === "" && /^\d[\d\s]*$/.test(input)
      ? {
          why: both("Each digit counts as its character code.", "每个数字都按字符编码计算。"),
          action: both("Read digits as digits", "改按十进制数字计算"),
          patch: { alphabet: "0123456789", base: 10 },
        }
      : undefined,
  compare: ({ equal }) => ({
    line: "compare",
    why: equal
      ? undefined
      : both(
          "The hashes are equal, but the strings are not.",
          "哈希值相等，子串却不同，也就是哈希冲突。",
        ),
  }),
  failure: { name: SPURIOUS, count: SPURIOUS_HITS },
  shifts: {
    roll(step, moment) {
      const { modulus, highPower } = tablesOf(moment, "rabin-karp");
      const [symbol, value] = [at(moment.t, moment.start), readOf(step, "values").value];
      const { en, zh } = valueName(moment, symbol);
      const text = both(
        `Shift by 1. ${quoted(symbol)} leaves the hash, so subtract ${en}, ${value}, times the weight h = ${highPower}.`,
        `滑动 1 位。${quoted(symbol)}被移出，所以从哈希值中减去${zh} ${value} 与权重 h = ${highPower} 的乘积。`,
      );
      const formula = `t = (${hashBefore(moment)} − ${value} × ${highPower}) mod ${modulus} = ${withoutFirst(step, moment)}`;
      return { line: "shift", text, formula };
    },
  },
  other(step, moment) {
    if (step.type !== "hash") return undefined;
    const { base, modulus, hash, highPower } = tablesOf(moment, "rabin-karp");
    const under = quoted(moment.t, step.start, step.start + moment.m);
    const text = joined(
      both(`The hash of ${under} is ${step.value}.`, `${under}的哈希值是 ${step.value}。`),
      step.hit
        ? both(
            `The pattern's is ${hash} too: a hit. Other strings have that hash as well, so the symbols must be compared.`,
            `模式串的也是 ${hash}，命中。但不同的串也可能哈希值相等，所以还要逐个比较字符。`,
          )
        : both(
            `The pattern's is ${hash}. Equal strings have equal hashes, so this is no match.`,
            `模式串的是 ${hash}。哈希值不同，串一定不同，所以这里不匹配。`,
          ),
    );
    const explanation = { line: "hash", text, cells: [cellKey("hash", moment.m - 1)] };
    if (moment.arrival?.rule !== "roll") {
      const [lead, ...rest] = step.reads.map(({ value }) => `${value}`);
      if (rest.length >= LONGEST_SUM) return explanation;
      const sum = rest.reduce((before, digit) => `(${before} × ${base} + ${digit})`, `${lead}`);
      return { ...explanation, formula: `${sum} mod ${modulus} = ${step.value}` };
    }
    const [leaving, entering] = [moment.arrival, step].map((each) => readOf(each, "values").value);
    const rest = `(${hashBefore(moment)} − ${leaving} × ${highPower})`;
    return {
      ...explanation,
      formula: `(${rest} × ${base} + ${entering}) mod ${modulus} = ${step.value}`,
    };
  },
  figure,
  legend: VERDICTS.slice(0, 2),
  quiz: {
    predictions: hashPredictions,
    alsoCount(run) {
      const { base, modulus, hash } = tablesOf(run, "rabin-karp");
      const digits = valueName(run, at(run.p, 0));
      return {
        label: SPURIOUS_HITS,
        // Verifying a hit ends at its first mismatch.
        answer: run.steps.filter((step) => isCompare(step) && !step.equal).length,
        given: both(
          `A symbol counts as ${digits.en}. With d = ${base} and q = ${modulus}, the pattern's hash is ${hash}.`,
          `字符的数值是${digits.zh}。取 d = ${base}，q = ${modulus}，模式串的哈希值是 ${hash}。`,
        ),
      };
    },
  },
  best: { text: "the quick brown fox jumps", pattern: "lazy" },
  worst: { text: "a".repeat(24), pattern: "aaaaa" },
};
