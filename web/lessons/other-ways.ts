// The ways in which another course would set the same question.
import type { Convention } from "needlescope";
import { VARIANTS } from "../../src/js/options.js";
import { BOOK_IDS, BOOKS, bookDefaults, isNextval, taught, withConsequences } from "./books.js";
import { LESSONS } from "./index.js";
import { CONVENTIONS } from "./kmp/conventions.js";
import { type Advice, type Both, both, type Preferences } from "./lesson.js";

export interface OtherWay {
  name: Both;
  patch: Partial<Preferences>;
}

const NAMES: Record<string, Both> = {
  "firstOnly true": both("a search that stops at the first match", "找到第一处匹配就停止"),
  "firstOnly false": both("a search for all matches", "查找所有匹配"),
  "overlapping true": both("overlapping matches", "允许重叠匹配"),
  "overlapping false": both("matches that do not overlap", "不允许重叠匹配"),
  "wholeText true": both("a loop that runs until the text ends", "一直比较到主串结束"),
  "wholeText false": both(
    "a loop that stops once the pattern no longer fits",
    "剩下的主串不够长时就停止",
  ),
  "badCharacter last": both("the usual bad-character rule", "普通的坏字符规则"),
  "badCharacter extended": both("the extended bad-character rule", "扩展的坏字符规则"),
  "badCharacter none": both("no bad-character rule", "不用坏字符规则"),
  "goodSuffix strong": both("the strong good-suffix rule", "强好后缀规则"),
  "goodSuffix weak": both("the weak good-suffix rule", "弱好后缀规则"),
  "goodSuffix none": both("no good-suffix rule", "不用好后缀规则"),
  "galil true": both("Galil's rule", "使用 Galil 规则"),
  "galil false": both("a search without Galil's rule", "不用 Galil 规则"),
  "order last-first": both("comparing the last symbol first", "先比较最后一个字符"),
  "order right-to-left": both("comparing right to left", "从右向左比较"),
} satisfies Record<
  | `${"firstOnly" | "overlapping"} ${boolean}`
  | {
      [N in keyof typeof VARIANTS]: `${N} ${(typeof VARIANTS)[N]["default"]}`;
    }[keyof typeof VARIANTS],
  Both
>;

/** One setting changed, and then each book, so that the smallest difference is found first. */
export function otherWays(now: Preferences): OtherWay[] {
  const own = LESSONS[taught(now)].options?.filter((name) => name in VARIANTS) ?? [];
  const settings = [...own, "firstOnly" as const, "overlapping" as const].flatMap((name) => {
    const values =
      name in VARIANTS ? VARIANTS[name as keyof typeof VARIANTS].values : [true, false];
    return values
      .filter((value) => value !== now[name])
      .map((value) => ({ name: NAMES[`${name} ${value}`] as Both, patch: { [name]: value } }));
  });
  const conventions = (Object.keys(CONVENTIONS) as Convention[]).map((convention) => {
    const { en, zh } = CONVENTIONS[convention];
    // Whoever answers with another table has searched with it too.
    const algorithm =
      LESSONS[taught(now)].aboutBorders && (isNextval(convention) ? "kmp-optimized" : "kmp");
    return {
      name: both(`the convention “${en}”`, `“${zh}”的写法`),
      patch: { convention, ...(algorithm && { algorithm }) } as OtherWay["patch"],
    };
  });
  const books = BOOK_IDS.map((book) => ({
    name: both(`the book “${BOOKS[book].name.en}”`, `教材“${BOOKS[book].name.zh}”`),
    patch: { book },
  }));
  const noBook = {
    name: both("the page's own defaults", "本页的默认设置"),
    patch: { book: "" as const },
  };
  // Each patch names its algorithm, so that it means the same when a menu's rules are applied again.
  return [...settings, ...conventions, ...books, noBook].map(({ name, patch }) => ({
    name,
    patch: { algorithm: now.algorithm, ...withConsequences<OtherWay["patch"]>(now, patch) },
  }));
}

/** Where the reader's table or book belongs to another algorithm than the one that runs. */
export function expectedAlgorithm(now: Preferences): Advice | undefined {
  if (now.algorithm !== "kmp") return undefined;
  if (isNextval(now.convention)) {
    return {
      patch: { algorithm: "kmp-optimized" },
      why: both(
        "This search uses next, not nextval.",
        "这里的匹配过程用的是 next，而不是 nextval。",
      ),
      action: both("Use nextval", "改用 nextval"),
    };
  }
  const algorithm = taught(bookDefaults(now.book));
  if (algorithm === now.algorithm) return undefined;
  const { en, zh } = LESSONS[algorithm].name;
  return {
    patch: { algorithm },
    why: both(
      `What this book calls KMP is called “${en}” here.`,
      `这本教材所说的 KMP，在这里叫“${zh}”。`,
    ),
    action: both("Switch to it", "切换过去"),
  };
}
