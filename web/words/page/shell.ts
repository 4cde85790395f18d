const en = {
  tagline: "See how string matching works",
  title: "needlescope: see how string matching works",
  tutorial: "Tutorial",
  tutorialFile: "tutorial.html",
  otherLanguage: "中文",
  viewsLabel: "Views",
  views: {
    highlight: "Highlight",
    tables: "Tables",
    steps: "Steps",
    compare: "Compare",
    practice: "Practice",
    many: "Many patterns",
    passages: "Passages",
  },
  example: {
    text: "abracabra abracadabracadabra!\nA spell said twice can overlap itself: the end of one abracadabra is the start of the next.",
    other:
      "My notes: a spell said twice can overlap itself. With a border, the end of one copy is the start of the next.",
  },

  embed: "Embed",
  copyLink: "Copy link",
  copyStepLink: "Copy link to this step",
  linkWithout: "Copied, but without the input that is too long for a link.",
  openedWithout: "Part of the input was too long for this link. Paste it or open its file again.",
  damagedLink: (names: string) => `This link is damaged at: ${names}. Everything else was read.`,
  notKept: "A text or list was too large for this tab to keep. Paste it or open its file again.",
  cannotKeep:
    "This tab has no room to keep all that you have entered. Save your own copy before you reload or leave.",
  notBrought:
    "This tab had no room to keep all of your latest work. Go back to the page that you left, whose address may still hold it.",
  privacy: "Your texts never leave this machine. This tab keeps them until you close it.",
  loading: "Loading…",
  tryAgain: "Try again",
  share: "Share",
  dismiss: "Dismiss",
  present: "Present",
  stopPresenting: "Leave",
  close: "Close",
};

const zh: typeof en = {
  tagline: "看懂字符串匹配",
  title: "needlescope：看懂字符串匹配",
  tutorial: "教程",
  tutorialFile: "tutorial.zh.html",
  otherLanguage: "English",
  viewsLabel: "视图",
  views: {
    highlight: "高亮",
    tables: "表格",
    steps: "单步",
    compare: "对比",
    practice: "练习",
    many: "多模式串",
    passages: "相同段落",
  },
  example: {
    text: "abracabra abracadabracadabra!\n咒语连念两遍就会重叠：前一个 abracadabra 的结尾，正是后一个的开头。",
    other: "笔记：咒语连念两遍就会重叠：前一个咒语的结尾，正是后一个的开头。这就是公共前后缀。",
  },

  embed: "嵌入",
  copyLink: "复制链接",
  copyStepLink: "复制这一步的链接",
  linkWithout: "已复制，但过长的输入没有放进链接。",
  openedWithout: "部分输入过长，不在这个链接里。请重新粘贴或打开文件。",
  damagedLink: (names) => `链接中这些部分已损坏：${names}。其余内容已读取。`,
  notKept: "有一段文本或列表太大，本标签页没能保存。请重新粘贴或打开文件。",
  cannotKeep: "本标签页的存储空间不够，无法保存你输入的全部内容。刷新或离开之前，请自行备份。",
  notBrought:
    "本标签页的存储空间不够，没能完整保存你最近的输入。请后退到原来的页面，它的网址里可能还有。",
  privacy: "输入的内容不会离开本机，只保存在当前标签页中，关闭标签页即清除。",
  loading: "正在加载…",
  tryAgain: "重试",
  share: "分享",
  dismiss: "知道了",
  present: "演示",
  stopPresenting: "退出",
  close: "关闭",
};

export default { en, zh };
