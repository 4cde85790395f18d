// The views' names in links, in the order of their tabs. Their labels are in words/page/shell.ts.

/** Those that a widget can show too. */
export const TEACHING_VIEWS = ["highlight", "tables", "steps", "compare", "practice"] as const;
export const VIEWS = [...TEACHING_VIEWS, "code", "many", "passages"] as const;

export type TeachingViewName = (typeof TEACHING_VIEWS)[number];
export type ViewName = (typeof VIEWS)[number];
