// How each convention prints the table of longest borders.

import { marking, plus, signed } from "../common/notation.js";
import { overlaps } from "../common/subject.js";
import { type Both, both, type Strip, type Subject } from "../lesson.js";

/** The longest border of the first k symbols is printed in column k + `slot`, plus `offset`. */
interface Printing {
  name: string;
  slot: 0 | -1;
  offset: number;
  title: Both;
  help: Both;
}

export function printingOf({ convention, first, notation }: Subject): Printing {
  if (convention === "failure") {
    return {
      name: "f",
      slot: -1,
      offset: -1,
      title: both("Failure function", "失配函数（覆盖函数）"),
      help: both(
        "For the pattern up to j, the index at which its longest border ends, or −1 if it has none. A border is a shorter prefix that is also a suffix.",
        "到 j 为止的子串，其最长公共前后缀的长度减 1，即该前缀最后一个字符的下标；没有则为 −1。",
      ),
    };
  }
  if (convention.startsWith("next")) {
    return {
      name: notation.next,
      slot: 0,
      offset: first,
      title: both(`${notation.next} array`, `${notation.next} 数组`),
      help: both(
        `Where j goes after a mismatch at j: just past the longest border of the matched part${first ? ", so its length + 1" : ""}. A border is a shorter prefix that is also a suffix.`,
        `在 j 处失配后，j 应该回到哪里：等于 j 之前的子串的最长公共前后缀长度${first ? "加 1" : ""}。`,
      ),
    };
  }
  return {
    name: notation.prefix,
    slot: -1,
    offset: 0,
    title: notation.prefixTitle ?? both("Prefix function", "前缀函数（部分匹配表）"),
    help: both(
      "The length of the longest border of the pattern up to j. A border is a shorter prefix that is also a suffix.",
      "到 j 为止的子串，其最长公共前后缀的长度（前缀、后缀都不含子串本身）。",
    ),
  };
}

/**
 * The entry for the border of the first `length` symbols: "π[3] = 2", or "next[5] = 2 + 1 = 3".
 * With `base`, the sum that gives the border's length plus that: "π[3] + 1 = 3".
 */
export function borderEntry(
  subject: Subject,
  length: number,
  border: number,
  base?: number,
): string {
  const { name, slot, offset } = printingOf(subject);
  const added = base ?? offset;
  const entry = plus(`${name}[${length + slot + subject.first}]`, added - offset);
  const sum = offset !== 0 && added === offset ? `${plus(`${border}`, offset)} = ` : "";
  return `${entry} = ${sum}${signed(border + added)}`;
}

/** Why an entry is not simply the border's length, if it is not. */
export function whyOffset(subject: Subject): Both | undefined {
  const { offset } = printingOf(subject);
  if (offset === 0) return undefined;
  return offset > 0
    ? both("The + 1 is there because positions count from 1.", "加 1 是因为下标从 1 开始。")
    : both(
        "The − 1 turns the border's length into its last index.",
        "长度减 1 就是前缀最后一个字符的下标。",
      );
}

/** The code for the length of the longest border of the first `length` symbols. */
export function borderCode(subject: Subject, length: string): string {
  const { name, slot, offset } = printingOf(subject);
  return plus(`${name}[${plus(length, slot + subject.first)}]`, -offset);
}

/** The code for the index at which to go on after failing at index j. */
export const resumeCode = (subject: Subject): string =>
  plus(borderCode(subject, plus("j", -subject.first)), subject.first);

/** Whether the book has any use for a table's entry m. */
export const keepsEnd = (subject: Subject): boolean =>
  subject.notation.endEntry !== "if-read" || overlaps(subject);

/** The pattern over a copy of itself, shifted so that a border lies under the end of a prefix. */
export function overlap(
  { p }: Subject,
  length: number,
  border: number,
  next?: "equal" | "unequal" | "focus",
): Strip[] {
  return [
    { start: 0, symbols: p, mark: marking(["suffix", length - border, length], [next, length]) },
    { start: length - border, symbols: p, mark: marking(["prefix", 0, border], [next, border]) },
  ];
}
