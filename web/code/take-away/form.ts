import type { Task } from "../../state/state.js";
import type { CODE_WORDS } from "../words.js";

/** What a file to take away is filled in with. */
export interface Form {
  task: Task;
  /** The learner's code, and the name of its function. */
  source: string;
  name: string;
  /** The link to the page, up to the text and pattern, as a string literal. */
  link: string;
  /** Lines of comment. */
  about: string[];
  words: (typeof CODE_WORDS)["en"]["file"] &
    Record<"text" | "pattern" | "returned" | "expected", string>;
  /**
   * Entry j of a table is the length of the longest border of the first j symbols, or −1, plus `add`,
   * for j from `from` on. If `strict`, the symbol after the border must differ from symbol j.
   * `first` is the index of its first entry.
   */
  table: { from: number; add: number; strict: boolean; first: number };
}

/** How long one small input may take. */
export const PATIENCE_SECONDS = 3;

export const plus = (add: number): string =>
  add ? ` ${add < 0 ? "-" : "+"} ${Math.abs(add)}` : "";
