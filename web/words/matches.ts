import { number } from "./number.js";

const en = {
  matchCount: (count: number) => `${number(count)} ${count === 1 ? "match" : "matches"}`,
  moreIf: (count: number, what: string) => `${number(count)} more if ${what} ignored`,
  loosenings: {
    lineBreaks: "line breaks are",
    typography: "typography is",
    letterCase: "case is",
    accents: "accents are",
    spaces: "line breaks and spaces are",
    punctuation: "punctuation is",
  },
  include: (count: number): string => (count === 1 ? "Include it" : "Include them"),
  previous: "Previous match",
  next: "Next match",
  position: (nth: number, offset: number, line: number, column: number) =>
    `No. ${number(nth)}: offset ${offset}, line ${line}, column ${column}`,
  positionsFrom: (first: number) => `Positions, counting from ${first}:`,
  validShifts: "Valid shifts:",
  strip: "Where the matches lie in the whole text",
};

const zh: typeof en = {
  matchCount: (count) => `${number(count)} 处匹配`,
  moreIf: (count, what) => `忽略${what}后还能多找到 ${number(count)} 处`,
  loosenings: {
    lineBreaks: "换行",
    typography: "全半角、引号等写法",
    letterCase: "大小写",
    accents: "变音符号",
    spaces: "换行和空格",
    punctuation: "标点",
  },
  include: () => "一并查找",
  previous: "上一处匹配",
  next: "下一处匹配",
  position: (nth, offset, line, column) =>
    `第 ${number(nth)} 处：偏移 ${offset}，第 ${line} 行，第 ${column} 列`,
  positionsFrom: (first) => `匹配位置（从 ${first} 起）：`,
  validShifts: "有效偏移：",
  strip: "匹配在全文中的分布",
};

export default { en, zh };
