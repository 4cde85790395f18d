import { number } from "./number.js";

const en = {
  player: "Playback",
  play: "Play",
  pause: "Pause",
  toStart: "Back to the start",
  stepBack: "Previous step",
  stepForward: "Next step",
  jumpBack: "Previous alignment",
  jumpForward: "Next alignment",
  scrubber: "Step",
  stepOf: (step: number, total: number) => `Step ${number(step)} of ${number(total)}`,
  speed: "Speed",
  keys: "Keys: ← → or PageUp and PageDown step, Shift + ← → alignment, Space play",
  firstOnly: "Stop at the first match",
  staircase: "Keep earlier alignments",
  figure: "The pattern under the text",
  legend: {
    focus: "current",
    equal: "equal",
    unequal: "unequal",
    known: "known",
    match: "match",
  },
  comparisons: "Comparisons",
  windows: "Windows",
  matches: "Matches",
  code: "Code",
  diagram: "State diagram",
  diagramHelp: "Edges to 0 are left out.",
  diagramTooLarge: (most: number) => `The diagram is drawn for patterns of up to ${most} symbols.`,
  explanation: "What happens in this step",
  betweenSentences: " ",
  ended: (why: string, matches: number, partly: boolean) =>
    `That is the end of the search. ${why}${matches > 0 ? `, after ${number(matches)} ${matches === 1 ? "match" : "matches"}` : `, and ${partly ? "this last part has no match" : "nothing matched: the search failed"}`}.`,
  noLongerFits: "The pattern no longer fits",
  textEnded: "The text has run out",
  endedAtFirst: "That is the end of the search. It stops at the first match.",
  textGoesOn: "These steps end here, but the text goes on.",
  rejected: {
    "inside-word":
      "Every symbol agrees, but this lies inside a longer word, so it is rejected and not counted.",
    "inside-character":
      "Every symbol agrees, but this takes only part of a character, so it is rejected and not counted.",
  },
  offsetAsGiven: (offset: number) => `In the text as given, that is offset ${offset}.`,
  noRoom: "The pattern is longer than the text, so there is nothing to try: the search fails.",
  startAt: "Start at offset",
  stretch: (from: number, to: number) =>
    `The text is long, so these steps cover offsets ${number(from)} to ${number(to)}.`,
  goOn: "Go on from here",

  alignments: "Alignment by alignment",
  alignmentsHelp:
    "Variables are as they stand at an alignment's last comparison. A number goes to that step.",
  rowsOf: (from: number, to: number, all: number) =>
    `These are rows ${number(from)} to ${number(to)} of ${number(all)}; a copy has them all.`,
  outcome: "Outcome",
  outcomes: { mismatch: "mismatch", ruledOut: "ruled out", match: "match", rejected: "rejected" },
  shift: "Shift",

  saveSvg: "Save as SVG",
};

const zh: typeof en = {
  player: "播放控制",
  play: "播放",
  pause: "暂停",
  toStart: "回到开头",
  stepBack: "上一步",
  stepForward: "下一步",
  jumpBack: "上一趟",
  jumpForward: "下一趟",
  scrubber: "步骤",
  stepOf: (step, total) => `第 ${number(step)} 步，共 ${number(total)} 步`,
  speed: "速度",
  keys: "按键：← → 或 PageUp、PageDown 单步，Shift + ← → 换一趟，空格播放",
  firstOnly: "找到第一处即停",
  staircase: "保留之前各趟",
  figure: "模式串与主串的对齐",
  legend: {
    focus: "当前字符",
    equal: "相等",
    unequal: "不相等",
    known: "已知相等",
    match: "匹配",
  },
  comparisons: "比较次数",
  windows: "趟数",
  matches: "匹配数",
  code: "代码",
  diagram: "状态图",
  diagramHelp: "省略了回到状态 0 的边",
  diagramTooLarge: (most) => `模式串不超过 ${most} 个字符时才绘制状态图。`,
  explanation: "这一步的说明",
  betweenSentences: "",
  ended: (why, matches, partly) =>
    `${why}，查找结束${matches > 0 ? `，共找到 ${number(matches)} 处匹配` : partly ? "，最后这一段没有匹配" : "，匹配失败"}。`,
  noLongerFits: "主串剩下的部分比模式串短",
  textEnded: "主串已扫描完",
  endedAtFirst: "只找第一处，查找结束。",
  textGoesOn: "这一段演示完了，后面还有文本。",
  rejected: {
    "inside-word": "字符全部相等，但它只是一个单词的一部分，不算匹配。",
    "inside-character": "字符全部相等，但这样会把一个完整的字拆开，不算匹配。",
  },
  offsetAsGiven: (offset) => `对应原文的偏移 ${offset}。`,
  noRoom: "模式串比主串还长，匹配失败。",
  startAt: "起始偏移",
  stretch: (from, to) => `文本较长，这些步骤只涵盖偏移 ${number(from)} 至 ${number(to)}。`,
  goOn: "从这里继续",

  alignments: "各趟匹配过程",
  alignmentsHelp: "表中是每一趟最后一次比较时各变量的值。点击序号可跳到那一步。",
  rowsOf: (from, to, all) =>
    `共 ${number(all)} 趟，这里是第 ${number(from)} 至 ${number(to)} 趟；复制可得到全部。`,
  outcome: "结果",
  outcomes: { mismatch: "失配", ruledOut: "排除", match: "匹配成功", rejected: "不算匹配" },
  shift: "滑动距离",

  saveSvg: "保存为 SVG",
};

export default { en, zh };
