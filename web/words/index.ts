// Each file here holds one subject's words in both languages. All of them are model-written.
import type { Language } from "../state/state.js";
import compare from "./compare.js";
import embed from "./page/embed.js";
import errors from "./errors.js";
import files from "./page/files.js";
import form from "./form.js";
import many from "./page/many.js";
import matches from "./matches.js";
import passages from "./page/passages.js";
import practice from "./practice.js";
import shell from "./page/shell.js";
import steps from "./steps.js";
import tables from "./tables.js";
import widget from "./widget.js";

const wordsIn = (language: Language) => ({
  ...compare[language],
  ...embed[language],
  ...errors[language],
  ...files[language],
  ...form[language],
  ...many[language],
  ...matches[language],
  ...passages[language],
  ...practice[language],
  ...shell[language],
  ...steps[language],
  ...tables[language],
  ...widget[language],
});

export type Words = ReturnType<typeof wordsIn>;
export const WORDS: Record<Language, Words> = { en: wordsIn("en"), zh: wordsIn("zh") };

export interface Failure {
  code?: string | undefined;
  message: string;
}

export function describeFailure({ errors }: Words, error: unknown): string {
  const { code = "", message } = error as Failure;
  return Object.hasOwn(errors, code)
    ? errors[code as keyof typeof errors]
    : `${errors.unknown} ${message}`;
}
