import type { FoldingOptions } from "../index.js";

/** One phrase, or several. An empty one finds nothing. */
export type Phrases = string | readonly string[];

/** By default case, accents, spacing and typography are ignored, as by a browser's own find. */
export interface FindOptions extends FoldingOptions {
  /** Default `false`, where a list takes the leftmost-longest matches. */
  overlapping?: boolean | undefined;
  /** A selector for elements to leave out. */
  exclude?: string | undefined;
  /** The most matches to find. */
  limit?: number | undefined;
  /** Also reads closed `<details>` and `hidden="until-found"`. Going to a match there opens it. */
  collapsed?: boolean | undefined;
}

/** The options of `highlight`. */
export interface HighlightOptions extends FindOptions {
  /** For `::highlight(name)` and `name-current`, or the wrappers' classes. Default `"needlescope"`. */
  name?: string | undefined;
  /** For a list: phrase i is shown as `names[i % names.length]`. */
  names?: readonly string[] | undefined;
  /** A tag such as `"mark"`, to wrap matches in instead of painting them. */
  element?: string | undefined;
  /** Searches again when the page changes, at most once a frame. */
  live?: boolean | undefined;
  /** With `live`: called after each such search that changed the matches. */
  onChange?: ((highlighter: PageHighlighter) => void) | undefined;
}

export interface PageMatch {
  readonly range: Range;
  /** The place of its phrase in the list. */
  readonly index: number;
}

/** The matches of a query, shown in a page. */
export interface Highlighter {
  /** One for each match, in reading order. Each is made when it is first read. */
  readonly ranges: readonly Range[];
  /** The index of the current match: −1 until `next` or `previous`. Setting it goes there. */
  current: number;
  /** Searches the page as it is now. Options not named stay as they are. */
  update(query: Phrases, options?: HighlightOptions): void;
  /** Goes to the next match, or from the last to the first, and scrolls it into view. */
  next(): void;
  previous(): void;
  /** Leaves the page as it was. */
  dispose(): void;
}

/** What `highlight` returns. It is a type apart so that a program's own `Highlighter` stays one. */
export interface PageHighlighter extends Highlighter {
  /** One for each of `ranges`. */
  readonly matches: readonly PageMatch[];
}
