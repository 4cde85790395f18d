import { number } from "../number.js";

const en = {
  savePng: "Save as PNG",
  saveAnimation: "Save the animation as SVG",
  animationOf: (algorithm: string, pattern: string) => `${algorithm}, searching for ${pattern}`,
  firstSteps: (count: number) => `The animation has the first ${number(count)} steps.`,
  markdown: "For sites that allow no scripts or frames",
  markdownHelp: (file: string) =>
    `Save ${file} beside your document. It plays the whole search, and links to this page.`,
  cpp: "C++",
  cppOf: (algorithm: string) => `The C++ source of ${algorithm}`,
  cppHelp: "This is the code that the page runs. Every step that you see is recorded from it.",
  file: "File",
};

const zh: typeof en = {
  savePng: "保存为 PNG",
  saveAnimation: "保存 SVG 动图",
  animationOf: (algorithm, pattern) => `${algorithm}：查找${pattern}`,
  firstSteps: (count) => `动图只包含前 ${number(count)} 步。`,
  markdown: "不允许脚本和 iframe 的网站",
  markdownHelp: (file) => `把 ${file} 保存到文档所在的目录。它会播放整个匹配过程，点击可打开本页。`,
  cpp: "C++",
  cppOf: (algorithm) => `${algorithm} 的 C++ 源码`,
  cppHelp: "本页运行的就是这份代码，你看到的每一步都是从它记录下来的。",
  file: "文件",
};

export default { en, zh };
