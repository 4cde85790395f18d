import type { Notation } from "../books.js";

/** Puts in the book's names for the text and the pattern. */
export const named = ({ text, pattern }: Notation, code: string): string =>
  code.replace(/\b[TP](?=\[)/g, (name) => (name === "T" ? text : pattern));
