import { number } from "../number.js";

const en = {
  growth: "How the work grows",
  plotLabel: "Work against text length and against pattern length. The numbers follow as tables.",
  source: "Input",
  sources: {
    runs: "aa…bb in aaa…",
    random: "Random text",
    worst: "Worst cases",
    own: "My text",
  },
  sourceHelp: {
    runs: "The text is all a, and the pattern is half a and half b: one input that costs mn, n or n/m, by the algorithm.",
    random: "Each point is the mean over several random patterns in the same random text.",
    worst:
      "Each point is the most that the algorithm does on a set of hard inputs: runs and periods with one symbol amiss. It may fall short of the true worst case.",
    own: "First your pattern in more and more of your text; then the mean over pieces of your text as patterns.",
  },
  workHelp: "Work is comparisons, table look-ups and hash updates, without preprocessing.",
  alphabetSize: "Alphabet size",
  alphabets: {
    2: "2 (bits)",
    4: "4 (DNA)",
    26: "26 (letters)",
    256: "256 (bytes)",
    3000: "3,000 (Chinese)",
  },
  logarithmic: "Logarithmic axes",
  plotted: "Algorithms to plot",
  against: { n: "Work by text length", m: "Work by pattern length" },
  with: (name: string, value: number) => `, ${name} = ${number(value)}`,
  lengths: { n: "Text length n", m: "Pattern length m" },
  numbers: "The numbers",
  tooShort: "Your text is too short to show growth. Paste a longer one, or open a file.",
};

const zh: typeof en = {
  growth: "工作量的增长",
  plotLabel: "工作量随主串长度、模式串长度变化的曲线，具体数据见下方表格。",
  source: "输入",
  sources: { runs: "在 aaa… 中找 aa…bb", random: "随机文本", worst: "最坏情况", own: "我的文本" },
  sourceHelp: {
    runs: "主串全是 a，模式串前一半是 a、后一半是 b：同一组输入，不同算法的工作量分别是 mn、n、n/m 量级。",
    random: "每个点是若干随机模式串在同一随机主串上的平均值。",
    worst:
      "每个点取该算法在一组不利输入（只差一个字符的重复串、周期串）上的最大值，可能略低于真正的最坏情况。",
    own: "第一幅图：用你的模式串查找越来越长的一段文本；第二幅图：从文本中截取若干片段作模式串，取平均值。",
  },
  workHelp: "工作量 = 比较次数 + 查表次数 + 哈希更新次数，不含预处理。",
  alphabetSize: "字符集大小",
  alphabets: {
    2: "2（二进制）",
    4: "4（DNA）",
    26: "26（字母）",
    256: "256（字节）",
    3000: "3,000（常用汉字）",
  },
  logarithmic: "对数坐标",
  plotted: "要绘制的算法",
  against: { n: "工作量随主串长度的变化", m: "工作量随模式串长度的变化" },
  with: (name, value) => `（${name} = ${number(value)}）`,
  lengths: { n: "主串长度 n", m: "模式串长度 m" },
  numbers: "具体数据",
  tooShort: "文本太短，看不出增长趋势。请粘贴更长的文本，或打开一个文件。",
};

export default { en, zh };
