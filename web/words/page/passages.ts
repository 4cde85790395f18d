import { number } from "../number.js";

const en = {
  firstText: "Text",
  minLength: "Least length",
  passageCount: (count: number) =>
    `${number(count)} shared ${count === 1 ? "passage" : "passages"}`,
  covered: (percent: string) => `${percent}% shared`,
  passageList: "Shared passages, longest first",
  passagePlace: (length: number, a: number, b: number) =>
    `${number(length)} characters, at ${a} and ${b}`,
};

const zh: typeof en = {
  firstText: "第一段文本",
  minLength: "最短长度",
  passageCount: (count) => `${number(count)} 处相同段落`,
  covered: (percent) => `${percent}% 相同`,
  passageList: "相同段落，从长到短",
  passagePlace: (length, a, b) => `${number(length)} 个字符，位于 ${a} 和 ${b}`,
};

export default { en, zh };
