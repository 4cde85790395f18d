// The words of the Code view. They are model-written.
import { number } from "../words/number.js";
import type { Quadratic } from "./check/growth.js";
import { SEEDED, SMALL } from "./check/inputs.js";

const onLine = (line?: number) => (line ? ` on line ${line}` : "");
const inLine = (line?: number) => (line ? `第 ${line} 行` : "代码");

const en = {
  language: "Language",
  wholeProgram: "The whole program",
  copyProgram: "Copy",
  copyProgramName: "Copy the program",
  saveProgram: "Download",
  saveProgramName: "Download the program",
  checkMine: "Check my code",
  task: "My function returns",
  tasks: { all: "every match", first: "the first match", table: "the KMP table" },
  yourCode: "Your code",
  check: "Check",
  stopCheck: "Stop",
  takeAway: "Download a checker",
  staysHere: "Your code runs in this tab, and is sent nowhere.",
  cannotRun: (language: string) =>
    `A browser cannot run ${language}. The download is one file, with your function and the small inputs. Run it, and it prints the smallest input that fails.`,
  fetchingPython: (part: number) =>
    part < 1 ? `Downloading Python: ${Math.floor(part * 100)}%` : "Starting Python…",
  checking: (passed: number) => `Checking… ${number(passed)} inputs have passed.`,
  noPython: (onDisk: boolean) =>
    `${onDisk ? "Python cannot run in a page that is opened from disk." : "Python could not be loaded from this site."} Download a checker instead: it holds your function, and runs with your own Python.`,
  changedSince: "You have changed the code since this check.",

  wrongAnswer: "Wrong answer",
  anotherTable: "Not the table that was asked for",
  mishaps: {
    syntax: (line?: number) => `Syntax error${onLine(line)}`,
    missing: () => "The function is missing",
    exception: (line?: number) => `An error was thrown${onLine(line)}`,
    recursion: (line?: number) => `The recursion goes too deep${onLine(line)}`,
    loop: (line?: number) => `The loop${onLine(line)} does not seem to end, and was stopped`,
    flood: (line?: number) => `Too much output${onLine(line)}, so the code was stopped`,
    hang: () => "The code took too long, and was stopped",
    odd: () => "Wrong kind of result",
  },
  mustDefine: (call: string, found: string) =>
    `The check calls ${call}, which must be defined at the top level.${found && ` Your code defines ${found}.`}`,
  whileLoading: "That was in the code outside your function, before any input was tried.",
  smallest: "This is the smallest failing input that the check found.",
  letters: (count: number) => `${number(count)} letters`,
  emptyText: "(empty)",
  returned: "Returned",
  expected: "Expected",
  printed: "Printed",
  mustReturn: {
    list: "It must return a list of whole numbers.",
    number: "It must return one whole number.",
  },
  printsInstead: "Printing the answer is not enough.",
  slips: {
    remembers:
      "Your function gets this input right if it is the first. So something, such as a global variable, is left over from an earlier call.",
    fromOne: "Your answers would all be right if positions counted from 1. Here they count from 0.",
    ends: "Your answers all say where the matches end. Return where they start.",
    noOverlaps: "Your answers would all be right if matches could not overlap. Here they may.",
    anyOrder: "You find the right matches, but in another order. Return them from left to right.",
    last: "Your answers all give the last match. Return the first.",
  },
  otherConvention: (name: string) => `Your table is right under another convention: ${name}.`,
  useConvention: "Use that convention",
  openSteps: "Step through this input",
  openTables: "See this table built",

  passed: "No failure found",
  triedSmall: (count: number, size: number, isTable: boolean) => {
    const [what, unit] = isTable ? ["pattern", "letters"] : ["text and pattern", "letters in all"];
    const more = size > SMALL.abc ? `, and of a and b up to ${Math.min(size, SMALL.ab)}` : "";
    const prefixes = !isTable && size > SMALL.ab ? ", then some texts with their own prefixes" : "";
    return `${number(count)} small inputs: every ${what} of a, b and c up to ${Math.min(size, SMALL.abc)} ${unit}${more}${prefixes}.`;
  },
  triedSeeded: (count: number, isTable: boolean) =>
    `${number(count)} longer, repetitive ones, from a to z, of up to ${isTable ? SEEDED.longestPattern : SEEDED.longestText} letters.`,
  triedHard: (length: number) =>
    `A few long runs of one letter, of up to ${number(length)} letters.`,
  noProof: "That is evidence and no proof. An empty pattern and other characters were not tried.",
  cutShort: "Your code is slow, so fewer inputs were tried than usual.",
  printsIgnored: "What your code printed was ignored.",
  quadratic: ({ pattern, shorter, slower }: Quadratic, isTable: boolean) =>
    `A remark: its time looks quadratic, or worse. With ${isTable ? "" : "the text aa…a and "}the pattern ${pattern}, an input ${shorter} times as long took about ${number(slower)} times as long. Linear code would take about ${shorter} times as long.`,

  file: {
    about:
      "Your function, and a checker for it. It tries small inputs in order of size, and prints the first that fails. To run it:",
    yours: "Your code",
    checker: "The checker",
    failed: "The smallest failing input:",
    stuck: "nothing: it does not seem to end",
    crashed: "nothing: it crashed",
    passed: "No failure found. Small inputs tried:",
  },
};

const zh: typeof en = {
  language: "编程语言",
  wholeProgram: "完整程序",
  copyProgram: "复制",
  copyProgramName: "复制程序",
  saveProgram: "下载",
  saveProgramName: "下载程序",
  checkMine: "检查我的代码",
  task: "我的函数返回",
  tasks: { all: "所有匹配", first: "第一处匹配", table: "KMP 的表" },
  yourCode: "你的代码",
  check: "检查",
  stopCheck: "停止",
  takeAway: "下载对拍程序",
  staysHere: "代码只在本标签页里运行，不会发送到任何地方。",
  cannotRun: (language) =>
    `浏览器不能运行 ${language}。下载得到的是一个文件，包含你的函数和所有小规模输入。在本机运行它，就会输出最小的出错输入。`,
  fetchingPython: (part) =>
    part < 1 ? `正在下载 Python：${Math.floor(part * 100)}%` : "正在启动 Python…",
  checking: (passed) => `正在检查… 已通过 ${number(passed)} 组输入。`,
  noPython: (onDisk) =>
    `${onDisk ? "直接从磁盘打开的页面不能运行 Python。" : "无法从本站加载 Python。"}请改为下载对拍程序：它包含你的函数，用本机的 Python 就能运行。`,
  changedSince: "这次检查之后，代码又改动过。",

  wrongAnswer: "答案错误",
  anotherTable: "与所选的写法不一致",
  mishaps: {
    syntax: (line) => `${inLine(line)}有语法错误`,
    missing: () => "找不到函数",
    exception: (line) => `${inLine(line)}抛出了异常`,
    recursion: (line) => `${inLine(line)}递归太深`,
    loop: (line) => `${inLine(line)}的循环似乎是死循环，已中止`,
    flood: (line) => `${inLine(line)}输出过多，已中止`,
    hang: () => "代码运行超时，已中止",
    odd: () => "返回值的类型不对",
  },
  mustDefine: (call, found) =>
    `检查时会调用 ${call}，它必须定义在最外层。${found && `你的代码定义的是 ${found}。`}`,
  whileLoading: "问题出在函数之外的代码里，这时还没有尝试任何输入。",
  smallest: "这是检查中找到的最小的出错输入。",
  letters: (count) => `共 ${number(count)} 个字母`,
  emptyText: "（空）",
  returned: "实际返回",
  expected: "正确答案",
  printed: "输出",
  mustReturn: { list: "应当返回一个整数数组。", number: "应当返回一个整数。" },
  printsInstead: "只把答案打印出来是不够的。",
  slips: {
    remembers: "单独运行这组输入时答案是对的，说明之前的调用留下了状态，比如全局变量没有清空。",
    fromOne: "如果位置从 1 开始数，你的答案就全对了。这里从 0 开始。",
    ends: "你返回的都是匹配结束的位置，应当返回起始位置。",
    noOverlaps: "如果不允许匹配重叠，你的答案就全对了。这里允许重叠。",
    anyOrder: "匹配都找对了，只是顺序不同。请从左到右返回。",
    last: "你返回的都是最后一处匹配，应当返回第一处。",
  },
  otherConvention: (name) => `按另一种写法，你的表是对的：${name}。`,
  useConvention: "改用这种写法",
  openSteps: "单步查看这组输入",
  openTables: "查看这张表的求法",

  passed: "没有发现错误",
  triedSmall(count, size, isTable) {
    const [what, length] = isTable ? ["模式串", "长度"] : ["主串和模式串", "总长"];
    const more = size > SMALL.abc ? `；由 a、b 组成的则到 ${Math.min(size, SMALL.ab)}` : "";
    const prefixes = !isTable && size > SMALL.ab ? "；另有一些以主串的前缀为模式串" : "";
    return `${number(count)} 组小规模输入：由 a、b、c 组成、${length}不超过 ${Math.min(size, SMALL.abc)} 的全部${what}${more}${prefixes}。`;
  },
  triedSeeded: (count, isTable) =>
    `${number(count)} 组较长、重复较多的输入，字母从 a 到 z，最长 ${isTable ? SEEDED.longestPattern : SEEDED.longestText} 个。`,
  triedHard: (length) => `几组由同一个字母连成的长串，最长 ${number(length)} 个字母。`,
  noProof: "通过测试不等于证明正确。空模式串和其他字符没有测试。",
  cutShort: "代码运行较慢，所以测试的输入比平常少。",
  printsIgnored: "代码打印的内容已忽略。",
  quadratic: ({ pattern, shorter, slower }, isTable) =>
    `提示：耗时看起来是平方级的，或者更高。${isTable ? "" : "主串为 aa…a、"}模式串为 ${pattern} 时，输入变为 ${shorter} 倍长，耗时约变为 ${number(slower)} 倍；线性算法只会变为 ${shorter} 倍。`,

  file: {
    about: "你的函数和它的对拍程序。它从小到大尝试各组输入，并输出第一组出错的。运行方法：",
    yours: "你的代码",
    checker: "对拍程序",
    failed: "最小的出错输入：",
    stuck: "没有返回，似乎是死循环",
    crashed: "没有返回，程序崩溃",
    passed: "没有发现错误。已测试的小规模输入组数：",
  },
};

export const CODE_WORDS = { en, zh };
