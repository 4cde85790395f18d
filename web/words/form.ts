import type { FOLDING, VARIANTS } from "../../src/js/options.js";

type Options = Omit<typeof FOLDING & typeof VARIANTS, "normalize">;
type NamedValues<Name extends keyof Options> = Options[Name] extends {
  values: readonly (infer V)[];
}
  ? Extract<V, string>
  : never;
/** A label for each value of an option that is neither true nor false. */
type ValueLabels = {
  [Name in keyof Options as [NamedValues<Name>] extends [never] ? never : Name]: Record<
    NamedValues<Name>,
    string
  >;
};

const LANGUAGE_NAMES = { cpp: "C++", python: "Python", java: "Java", javascript: "JavaScript" };

const en = {
  text: "Text",
  pattern: "Pattern",
  lineCount: (count: number) => `(${count} lines)`,
  algorithm: "Algorithm",
  auto: "Auto (SIMD)",
  autoHasNoSteps:
    "Auto tries 64 alignments at once, so it has no textbook steps. This view shows KMP instead.",
  convention: "Convention",
  examples: "Examples",
  chooseExample: "Choose…",
  textbookExamples: "From the textbooks",
  extremeExamples: "Best and worst cases",
  insertLineEnd: "Insert a line break",
  insertTab: "Insert a tab",
  ignoreCase: "Ignore case",
  ignoreAccents: "Ignore accents",
  ignoreSpacing: "Ignore line breaks",
  ignoreTypography: "Ignore typography (’ – ﬁ Ａ)",
  ignorePunctuation: "Ignore punctuation",
  ignoreKana: "Hiragana = katakana (あ ア)",
  ignoreNumerals: "Digits of any script (3 = ٣)",
  wholeWord: "Whole words",
  wordStart: "Starts of words",
  wordCharacters: "Also count as letters",
  badCharacter: "Bad-character rule",
  goodSuffix: "Good-suffix rule",
  galil: "Galil's rule",
  order: "Order of comparing",
  wholeText: "Go on to the text's end",
  optionValues: {
    ignoreCase: { full: "with ß = ss", turkic: "as Turkish does (I = ı)" },
    ignoreSpacing: { all: "and all spaces (DNA)" },
    badCharacter: { last: "Last copy", extended: "Extended", none: "None" },
    goodSuffix: { strong: "Strong", weak: "Weak", none: "None" },
    order: { "last-first": "Last, then from the left", "right-to-left": "Right to left" },
  } satisfies ValueLabels,
  syntax: "Code",
  syntaxes: { pseudocode: "Pseudocode", c: "C style", ...LANGUAGE_NAMES },
  settings: "Settings",
  changedSettings: (count: number) => `${count} changed`,
  groups: {
    book: "Notation and variants",
    equality: "What counts as equal",
    matches: "Which matches",
  },
  overlapping: "Overlapping matches",
  base: "Base d",
  modulus: "Modulus q",
  alphabet: "Alphabet (optional)",
  emptyPattern: "Type a pattern to search for.",
  folded: (pattern: string) =>
    `The settings ignore some differences, so this shows the pattern as the search sees it: ${pattern}.`,
};

const zh: typeof en = {
  text: "主串",
  pattern: "模式串",
  lineCount: (count) => `（共 ${count} 行）`,
  algorithm: "算法",
  auto: "自动（SIMD）",
  autoHasNoSteps: "“自动”一次检查 64 种对齐位置，没有教材式的步骤，所以这里改为演示 KMP。",
  convention: "表的写法",
  examples: "示例",
  chooseExample: "请选择…",
  textbookExamples: "教材例题",
  extremeExamples: "最好与最坏情况",
  insertLineEnd: "插入换行符",
  insertTab: "插入制表符",
  ignoreCase: "忽略大小写",
  ignoreAccents: "忽略变音符号",
  ignoreSpacing: "忽略换行",
  ignoreTypography: "忽略全半角、引号等写法",
  ignorePunctuation: "忽略标点",
  ignoreKana: "不区分平假名与片假名",
  ignoreNumerals: "不区分各文字的数字（3 = ٣）",
  wholeWord: "全词匹配",
  wordStart: "仅从词首匹配",
  wordCharacters: "这些字符也算字母",
  badCharacter: "坏字符规则",
  goodSuffix: "好后缀规则",
  galil: "Galil 规则",
  order: "比较顺序",
  wholeText: "一直扫描到主串末尾",
  optionValues: {
    ignoreCase: { full: "且 ß = ss", turkic: "按土耳其语（I = ı）" },
    ignoreSpacing: { all: "及所有空白（DNA）" },
    badCharacter: { last: "最右出现位置", extended: "扩展规则", none: "不使用" },
    goodSuffix: { strong: "强规则", weak: "弱规则", none: "不使用" },
    order: { "last-first": "先比末字符，再从左向右", "right-to-left": "从右向左" },
  },
  syntax: "代码",
  syntaxes: { pseudocode: "伪代码", c: "C 风格", ...LANGUAGE_NAMES },
  settings: "设置",
  changedSettings: (count) => `已改动 ${count} 项`,
  groups: { book: "记号与算法变体", equality: "哪些字符算相同", matches: "报告哪些匹配" },
  overlapping: "允许重叠",
  base: "基数 d",
  modulus: "模数 q",
  alphabet: "字母表（可选）",
  emptyPattern: "请输入要查找的模式串。",
  folded: (pattern) => `已按设置忽略部分差异，这里显示的是统一写法后的模式串${pattern}。`,
};

export default { en, zh };
