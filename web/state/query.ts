import type { FoldingOptions, SearchOptions, SetOptions } from "needlescope";
import { FOLDING, HASH, type OptionTable, OVERLAPS, VARIANTS } from "../../src/js/options.js";
import { type Reach, SETTING_NAMES, SETTINGS } from "./settings.js";
import type { FieldName, State } from "./state.js";

type Parts = { [Name in FieldName]?: unknown };

/**
 * Everything on which a result depends, as one value to compare. It is made from the table of
 * settings, so none can be forgotten. Texts are compared by identity.
 */
export class Query {
  readonly #parts: Parts;

  private constructor(parts: Parts) {
    this.#parts = parts;
  }

  static #of(texts: Parts, state: State, reaches: Reach[]): Query {
    const names = SETTING_NAMES.filter((name) => reaches.includes(SETTINGS[name].reach));
    return new Query({ ...texts, ...Object.fromEntries(names.map((name) => [name, state[name]])) });
  }

  /** All that decides the matches. */
  static ofSearch(texts: { text: object; other?: object }, state: State): Query {
    return Query.#of(texts, state, ["search"]);
  }

  /** All that decides the matches, tables and steps. */
  static ofLesson(text: object, state: State): Query {
    return Query.#of({ text }, state, ["search", "lesson"]);
  }

  /** For a costly result that is known not to depend on these. */
  without(...names: FieldName[]): Query {
    return new Query({ ...this.#parts, ...Object.fromEntries(names.map((name) => [name, null])) });
  }

  eq(other: unknown): boolean {
    if (!(other instanceof Query)) return false;
    const names = Object.keys({ ...this.#parts, ...other.#parts }) as FieldName[];
    return names.every((name) => this.#parts[name] === other.#parts[name]);
  }
}

/** The state's values for one table of the module's options, leaving out the module's defaults. */
export function optionsFrom<T extends OptionTable>(
  table: T,
  state: State & Record<keyof T, unknown>,
): Partial<Pick<State, keyof T & keyof State>> {
  const entries = Object.entries(table)
    .filter(([name, option]) => state[name as keyof T] !== option.default)
    .map(([name]) => [name, state[name as keyof T]]);
  return Object.fromEntries(entries);
}

export const foldingOf = (state: State): FoldingOptions => optionsFrom(FOLDING, state);

/** How an algorithm runs on a text that is already folded: for `trace` and `stats`. */
export const runOptionsOf = (state: State) =>
  optionsFrom({ ...OVERLAPS, ...HASH, ...VARIANTS }, state);

export const searchOptionsOf = (state: State): SearchOptions => ({
  ...foldingOf(state),
  ...runOptionsOf(state),
  algorithm: state.algorithm,
});

export const setOptionsOf = (state: State): SetOptions => ({
  ...foldingOf(state),
  mode: state.mode,
  algorithm: state.setAlgorithm,
});
