import { number } from "../number.js";

const en = {
  textHint: "Type or paste a text, or drop a file here",
  otherText: "Second text",
  book: "Textbook",
  noBook: "No textbook",
  atCursor: "Start at the cursor",
  searching: "Searching…",
  onlyFirst: (count: number) =>
    `All are counted, but only the first ${number(count)} are highlighted and saved.`,
  exportLabel: "Export",
  exportMatches: "Export the matches",
  copyPositions: "Copy the positions",
  saveMatches: "Save as JSON",
  moreLines: (count: number) => `+ ${number(count)} ${count === 1 ? "line" : "lines"}`,
  moreText: "+ more",
  /** By their `code`: the errors that a widget never meets. */
  pageErrors: {
    unloaded:
      "This part of the page could not be loaded. Check the connection and try again, or reload the page.",
    "set-size": "The patterns are past the limit of 8,388,608 characters in all. Split the list.",
    "passage-text":
      "A text is past the limit of 67,108,864 characters for comparing. Compare it in parts.",
    "passage-count": "The texts share too many passages. Raise the least length.",
  },
};

const zh: typeof en = {
  textHint: "输入或粘贴主串，也可以把文件拖到这里",
  otherText: "第二段文本",
  book: "教材",
  noBook: "不指定教材",
  atCursor: "从光标处开始",
  searching: "正在查找…",
  onlyFirst: (count) => `已全部计数，但只高亮和保存前 ${number(count)} 处。`,
  exportLabel: "导出",
  exportMatches: "导出匹配结果",
  copyPositions: "复制位置列表",
  saveMatches: "保存为 JSON",
  moreLines: (count) => `还有 ${number(count)} 行`,
  moreText: "还有更多",
  pageErrors: {
    unloaded: "页面的这一部分没能加载。请检查网络后重试，或刷新页面。",
    "set-size": "模式串总长超过了 8,388,608 个字符的上限。请拆分列表。",
    "passage-text": "有一段文本超过了 67,108,864 个字符的对比上限。请分段对比。",
    "passage-count": "相同段落太多。请调大最短长度。",
  },
};

export default { en, zh };
