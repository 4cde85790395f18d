const en = {
  locale: "en",
  steps: "Steps",
  copy: "Copy",
  save: "Save",
  copied: "Copied.",
  copyFailed: "The browser did not allow copying.",
  failed: (action: string, why: string) => `“${action}” failed. ${why}`,
};

const zh: typeof en = {
  locale: "zh-CN",
  steps: "单步",
  copy: "复制",
  save: "保存",
  copied: "已复制。",
  copyFailed: "浏览器不允许复制。",
  failed: (action, why) => `“${action}”没有成功。${why}`,
};

export default { en, zh };
