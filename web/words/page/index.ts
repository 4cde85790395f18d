// The page's words. A part that loads later imports its own file of words from this folder.
import type { Language } from "../../state/state.js";
import { WORDS } from "../index.js";
import files from "./files.js";
import search from "./search.js";
import shell from "./shell.js";

const wordsIn = (language: Language) => ({
  ...WORDS[language],
  ...files[language],
  ...search[language],
  ...shell[language],
  errors: { ...WORDS[language].errors, ...search[language].pageErrors },
});

export type PageWords = ReturnType<typeof wordsIn>;
export const PAGE_WORDS: Record<Language, PageWords> = { en: wordsIn("en"), zh: wordsIn("zh") };

/** The page's words in the reader's language, with a part's `own` among them. */
export const pageWords = <Own = unknown>(
  { state }: { state: { lang: Language } },
  own?: Record<Language, Own>,
) => ({ ...PAGE_WORDS[state.lang], ...own?.[state.lang] }) as PageWords & Own;
