import { prefixFunction, tables } from "needlescope";
import { marking, quoted, signed } from "../common/notation.js";
import { at } from "../common/reading.js";
import { type Both, both, joined, type Meaning, type Strip, type Subject } from "../lesson.js";

/** Three things that learners ask of KMP, answered on their own pattern. */
export interface Question extends Meaning {
  question: Both;
}

/** More rows than this add nothing to the argument. */
const MOST_SHIFTS = 8;

export function questions({ pattern, p, m, notation }: Subject): Question[] {
  const prefix = prefixFunction(pattern);
  const { z } = tables(pattern, "z");
  // The prefix that shows most: the one with the longest border, among those short enough to draw.
  const drawn = prefix.slice(0, 16);
  const length = drawn.lastIndexOf(Math.max(...drawn)) + 1;
  const border = at(prefix, length - 1);
  const shift = length - border;
  const [matched, kept] = [quoted(p, 0, length), quoted(p, 0, border)];
  const text: Strip = {
    start: 0,
    symbols: [...p.slice(0, length), "?"],
    mark: marking(["suffix", shift, length]),
    label: notation.text,
  };
  const shifted = (by: number): Strip => {
    const agreed = by < m ? Math.min(at(z, by), length - by) : 0;
    const mark =
      by === shift
        ? marking(["prefix", 0, border])
        : marking(["equal", 0, agreed], ["unequal", agreed]);
    return { start: by, symbols: p, mark, label: `+${by}`, faint: by !== shift };
  };
  const tried = Array.from({ length: shift }, (_, i) => i + 1).slice(-MOST_SHIFTS);
  const row = (convention: "pi" | "next") => prefixFunction(pattern, convention).map(signed);

  return [
    {
      question: both("Why the longest common prefix and suffix?", "为什么要找最长公共前后缀？"),
      text: joined(
        both(
          `Say ${matched} has matched. That is all we know of the text. A later match that overlaps it puts a prefix of the pattern under a suffix of it, so the two must be equal. The longest such pair is the nearest such match.`,
          `假设已经匹配了${matched}。模式串滑动以后，与这一段重叠的部分是模式串的前缀，同时又是这一段的后缀，两者必须相等。公共前后缀越长，滑动距离越短；取最长的，才不会漏掉匹配。`,
        ),
        border > 0
          ? both(
              `Here it is ${kept}, so the shift is ${shift}.`,
              `这里是${kept}，所以向右滑动 ${shift} 位。`,
            )
          : both(
              "Here there is none, so the pattern moves right past it.",
              "这里没有公共前后缀，模式串可以整段跳过。",
            ),
      ),
      strips: [
        text,
        {
          start: 0,
          symbols: p,
          mark: marking(["equal", 0, length]),
          label: notation.pattern,
          faint: true,
        },
        shifted(shift),
      ],
      focus: shift,
    },
    {
      question: both(
        "Why is ABAB's table 0 0 1 2 in one book and −1 0 0 1 in another?",
        "为什么 ABAB 的表在一本书里是 0 0 1 2，另一本里却是 −1 0 0 1？",
      ),
      text: both(
        "They are the same numbers, one place apart. π files each border under the last symbol that matched. next files it under the symbol that failed, one further right, and fills the gap with −1. Books that count from 1 then add 1 to every entry: 0 1 1 2.",
        "它们是同一组数，只是错开了一位。π 把每个值记在最后一个匹配成功的字符下；next 把它记在失配的那个字符下，也就是右边一格，空出的第一格填 −1。下标从 1 开始的教材再给每项加 1，得到 0 1 1 2。",
      ),
      strips: [
        { start: 0, symbols: p, label: notation.pattern },
        { start: 0, symbols: row("pi"), mark: marking(["prefix", 0, m - 1]), label: "π" },
        { start: 0, symbols: row("next"), mark: marking(["prefix", 1, m]), label: "next" },
      ],
      focus: 0,
    },
    {
      question: both("Why can the shift never skip a match?", "为什么这样滑动不会漏掉匹配？"),
      text: joined(
        both(
          `Suppose that a shorter shift were a match. Its overlap with ${matched} would be a border longer than the longest, and there is none.`,
          `用反证法：假如滑动更短的距离就能匹配，那么重叠的部分就是${matched}的一个更长的公共前后缀，与“最长”矛盾。`,
        ),
        shift > 1
          ? both(
              `So each shift under ${shift} clashes with text that has been read already.`,
              `所以滑动距离小于 ${shift} 时，一定与主串中已经比较过的字符冲突。`,
            )
          : both(
              "Here the shift is 1, so nothing is skipped at all.",
              "这里只滑动 1 位，没有跳过任何位置。",
            ),
      ),
      strips: [text, ...tried.map(shifted)],
      focus: shift,
    },
  ];
}
