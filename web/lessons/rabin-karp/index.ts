import type { ShiftStep, Step } from "needlescope";
import { quoted } from "../common/notation.js";
import { hasMatched, isCompare, latest, present, readOf } from "../common/reading.js";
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
import { figure, VERDICTS } from "./figure.js";
import { digitCode, hashSheet } from "./sheets.js";

/** The most digits for which the first window's hash is written out. */
const LONGEST_SUM = 5;

const hashBefore = (moment: Moment): number => present(latest(moment, "hash"), "hash").value;

/** The listing's t once a shift has taken the window's first digit off. */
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

/** Each window's hash, with the numbers that it takes to work it out by hand. */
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
            `The last was ${previous}; the digit ${readOf(before, "values").value} leaves, and ${digits} enters.`,
            `上一个窗口是 ${previous}，移出的数值是 ${readOf(before, "values").value}，移入的是 ${digits}。`,
          )
        : both(`Its digits are ${digits}.`, `它的各位数值是 ${digits}。`);
    previous = step.value;
    const window = quoted(run.t, step.start, step.start + run.m);
    const question = both(
      `What is the hash of ${window}, with ${numbers}?`,
      `已知 ${numbers}，窗口${window}的哈希值是多少？`,
    );
    return { from: i, to: i + 1, prompt: joined(question, given), answer: step.value };
  });
}

export const rabinKarp: Lesson<"rabin-karp"> = {
  name: both("Rabin-Karp", "Rabin-Karp（RK）"),
  idea: () =>
    both(
      "Roll a hash along the text, and compare symbols only where it equals the pattern's.",
      "沿主串滚动计算每个窗口的哈希值，只有与模式串的哈希值相等时，才逐个比较字符。",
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
  compare: (step) => ({
    line: "compare",
    why: step.equal
      ? undefined
      : both(
          "So this was a spurious hit: the same hash, but other symbols.",
          "所以这是一次伪命中（哈希冲突）：哈希值相同，子串却不同。",
        ),
  }),
  shifts: {
    roll(step, moment) {
      const { modulus, highPower } = tablesOf(moment, "rabin-karp");
      const spurious = moment.earlier.some(isCompare) && !hasMatched(moment);
      const [leaving, digit] = [quoted(moment.t[moment.start]), readOf(step, "values").value];
      const text = joined(
        spurious && both("The spurious hit is discarded.", "排除这次伪命中。"),
        both(
          `Shift by 1, so no window is skipped: ${leaving}, the digit ${digit}, rolls out of the hash.`,
          `窗口向右滑动 1 位，从哈希值中减去最高位${leaving}（数值 ${digit}）。`,
        ),
      );
      const formula = `t = (${hashBefore(moment)} − ${digit} × ${highPower}) mod ${modulus} = ${withoutFirst(step, moment)}`;
      return { line: "shift", text, formula };
    },
  },
  other(step, moment) {
    if (step.type !== "hash") return undefined;
    const { base, modulus, hash, highPower } = tablesOf(moment, "rabin-karp");
    const window = quoted(moment.t, step.start, step.start + moment.m);
    const text = joined(
      both(`The hash of ${window} is ${step.value}.`, `${window}的哈希值是 ${step.value}。`),
      step.hit
        ? both(
            `That equals the pattern's ${hash}: a hit, which must be verified.`,
            `与模式串的 ${hash} 相等，命中，还要逐个字符验证。`,
          )
        : both(
            `The pattern's is ${hash}, and equal strings have equal hashes, so this is no match.`,
            `模式串的是 ${hash}；哈希值不同，串一定不同，这里不可能匹配。`,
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
      const digits = run.hash.alphabet
        ? both("its index in the alphabet", "它在字母表中的序号")
        : both("its character code", "它的字符编码");
      return {
        label: both("Spurious hits", "伪命中次数"),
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
