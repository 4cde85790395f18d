// The views, in the order of their tabs: each one's name in links, and its label.
import { both } from "../lessons/common/phrase.js";

/** Those that a widget can show too. */
const TEACHING = {
  highlight: both("Highlight", "高亮"),
  tables: both("Tables", "表格"),
  steps: both("Steps", "单步"),
  compare: both("Compare", "对比"),
  practice: both("Practice", "练习"),
};

const ALL = {
  ...TEACHING,
  many: both("Many patterns", "多模式串"),
  passages: both("Passages", "相同段落"),
};

export type TeachingViewName = keyof typeof TEACHING;
export type ViewName = keyof typeof ALL;

export const TEACHING_VIEWS = Object.keys(TEACHING) as TeachingViewName[];
export const VIEWS = Object.keys(ALL) as ViewName[];

export const viewLabels = (language: "en" | "zh") =>
  Object.fromEntries(VIEWS.map((name) => [name, ALL[name][language]])) as Record<ViewName, string>;
