/** A sentence in both languages. Leaving one out fails the type check. */
export interface Both {
  en: string;
  zh: string;
}

export const both = (en: string, zh: string): Both => ({ en, zh });

export const joined = (...parts: (Both | false | undefined)[]): Both => {
  const present = parts.filter((part) => !!part);
  return both(present.map(({ en }) => en).join(" "), present.map(({ zh }) => zh).join(""));
};
