import type { FoldingOptions } from "needlescope";

/** In the order that they are offered: first those that a reader cannot see to be differences. */
export const LOOSENINGS = {
  lineBreaks: { ignoreSpacing: true },
  typography: { ignoreTypography: true },
  letterCase: { ignoreCase: true },
  accents: { ignoreAccents: true },
  spaces: { ignoreSpacing: "all" },
  punctuation: { ignorePunctuation: true },
} as const satisfies Record<string, FoldingOptions>;

export interface Looser {
  id: keyof typeof LOOSENINGS;
  more: number;
}

/** The first change of one option with which `count` gives more than the `found` that it gives now. */
export function firstLooser<Options extends FoldingOptions>(
  options: Options,
  found: number,
  count: (options: Options) => number,
): Looser | undefined {
  for (const [id, change] of Object.entries(LOOSENINGS)) {
    const applies = Object.entries(change).every(([name, value]) => {
      const now = options[name as keyof FoldingOptions];
      return !now || (now === true && value !== true);
    });
    const more = applies ? count({ ...options, ...change }) - found : 0;
    if (more > 0) return { id: id as Looser["id"], more };
  }
  return undefined;
}
