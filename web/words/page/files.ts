import { number } from "../number.js";

const en = {
  openFile: "Open file",
  reading: (name: string) => `Reading ${name}…`,
  encoding: "Encoding",
  guessed: "The encoding is a guess. If the text looks wrong, choose another.",
  garbled: "Some bytes are not valid in this encoding, and show as �.",
  unlikely: "Read this way, it does not look like text.",
  openAnyway: "Open anyway",
  scripts: {
    unicode: "Unicode",
    chinese: "Chinese",
    japanese: "Japanese",
    korean: "Korean",
    western: "Western European",
    central: "Central European",
    baltic: "Baltic",
    turkish: "Turkish and Maltese",
    vietnamese: "Vietnamese",
    cyrillic: "Cyrillic",
    greek: "Greek",
    hebrew: "Hebrew",
    arabic: "Arabic",
    thai: "Thai",
  },
  unreadable: (name: string) => `${name} could not be read. Your text is unchanged.`,
  tooLarge: (most: number) =>
    `The page takes a text of up to ${number(most)} characters. Split it, or use the module. Your text is unchanged.`,
  notText: (name: string, kind: string) =>
    `${name} is ${kind}. Save it as plain UTF-8 text, or paste from it. Your text is unchanged.`,
  binary: {
    pdf: "a PDF",
    office: "a Word or other Office file",
    rtf: "a rich text (RTF) document",
    archive: "a compressed archive",
    image: "an image",
    "utf-32": "in UTF-32, which browsers cannot read",
    other: "binary data",
  },
};

const zh: typeof en = {
  openFile: "打开文件",
  reading: (name) => `正在读取 ${name}…`,
  encoding: "编码",
  guessed: "编码是猜测的。如果出现乱码，请另选一种。",
  garbled: "有些字节不符合这种编码，显示为 �。",
  unlikely: "按这种编码读出的内容不像正常文本。",
  openAnyway: "仍然打开",
  scripts: {
    unicode: "Unicode",
    chinese: "中文",
    japanese: "日文",
    korean: "韩文",
    western: "西欧",
    central: "中欧",
    baltic: "波罗的海",
    turkish: "土耳其文和马耳他文",
    vietnamese: "越南文",
    cyrillic: "西里尔文",
    greek: "希腊文",
    hebrew: "希伯来文",
    arabic: "阿拉伯文",
    thai: "泰文",
  },
  unreadable: (name) => `无法读取 ${name}。原有文本未改动。`,
  tooLarge: (most) =>
    `本页最多处理 ${number(most)} 个字符。请拆分文本，或改用 npm 模块。原有文本未改动。`,
  notText: (name, kind) =>
    `${name} 是${kind}。请另存或导出为 UTF-8 纯文本，或从中复制粘贴。原有文本未改动。`,
  binary: {
    pdf: " PDF 文件",
    office: " Word 或其他 Office 文件",
    rtf: "富文本（RTF）文档",
    archive: "压缩包",
    image: "图片",
    "utf-32": "浏览器无法读取的 UTF-32 文件",
    other: "二进制数据",
  },
};

export default { en, zh };
