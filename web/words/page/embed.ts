const en = {
  embedCompact: "Compact, to fit a slide",
  embedScript: "With a script",
  embedFrame: "For sites that allow no scripts",
  embedLocal:
    "These addresses point at this computer. Publish this folder, and use its address instead.",
  embedView: "This view cannot be embedded, so the snippets show the highlight view.",
};

const zh: typeof en = {
  embedCompact: "紧凑版，适合幻灯片",
  embedScript: "使用脚本",
  embedFrame: "用于不允许脚本的网站",
  embedLocal: "这些地址指向本机。请先发布这个文件夹，再换成它的网址。",
  embedView: "当前视图不能嵌入，以下代码显示的是高亮视图。",
};

export default { en, zh };
