const en = {
  /** By the `code` of the module's errors. */
  errors: {
    unsupported:
      "needlescope cannot run WebAssembly here. Either this browser is too old, or the site's content security policy lacks 'wasm-unsafe-eval'.",
    pattern: "The pattern is past the limit of 1,048,576 characters. Search for its beginning.",
    "automaton-cells":
      "The automaton's table would be too large for this pattern. Simon is the same automaton in less space.",
    "table-values": "This table is too large to draw. Use a shorter pattern.",
    "trace-steps": "There are too many steps to record. Use a shorter pattern.",
    "empty-pattern":
      "Nothing is left of the pattern once the settings have removed what they ignore.",
    memory: "There is not enough memory for this. Use a shorter text or pattern.",
    unknown: "Something went wrong:",
  },
};

const zh: typeof en = {
  errors: {
    unsupported:
      "needlescope 无法在这里运行 WebAssembly：可能是浏览器版本过旧，也可能是网站的内容安全策略缺少 'wasm-unsafe-eval'。",
    pattern: "模式串超过了 1,048,576 个字符的上限。请只查找它的开头部分。",
    "automaton-cells": "对这个模式串来说，自动机的表太大了。Simon 是同一个自动机，但更省空间。",
    "table-values": "这张表太大，无法绘制。请缩短模式串。",
    "trace-steps": "步骤太多，无法记录。请缩短模式串。",
    "empty-pattern": "去掉设置中要忽略的字符后，模式串为空。",
    memory: "内存不足。请缩短文本或模式串。",
    unknown: "出错了：",
  },
};

export default { en, zh };
