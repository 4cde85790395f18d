import { type Reach, SETTING_NAMES, SETTINGS } from "./settings.js";
import type { FieldName, State } from "./state.js";

type Parts = { [Name in FieldName]?: unknown };

/**
 * Everything on which a result depends, as one value to compare. It is made from the table of
 * settings, so none can be forgotten. Texts are compared by identity.
 */
export class MemoKey {
  readonly #parts: Parts;

  private constructor(parts: Parts) {
    this.#parts = parts;
  }

  static #of(texts: Parts, state: State, reaches: Reach[]): MemoKey {
    const names = SETTING_NAMES.filter((name) => reaches.includes(SETTINGS[name].reach));
    return new MemoKey({
      ...texts,
      ...Object.fromEntries(names.map((name) => [name, state[name]])),
    });
  }

  /** All that decides the matches. */
  static ofSearch(texts: { text: object; other?: object }, state: State): MemoKey {
    return MemoKey.#of(texts, state, ["search"]);
  }

  /** All that decides the matches, tables and steps. */
  static ofLesson(text: object, state: State): MemoKey {
    return MemoKey.#of({ text }, state, ["search", "lesson"]);
  }

  /** For a costly result that is known not to depend on these. */
  without(...names: FieldName[]): MemoKey {
    return new MemoKey({
      ...this.#parts,
      ...Object.fromEntries(names.map((name) => [name, null])),
    });
  }

  eq(other: unknown): boolean {
    if (!(other instanceof MemoKey)) return false;
    const names = Object.keys({ ...this.#parts, ...other.#parts }) as FieldName[];
    return names.every((name) => this.#parts[name] === other.#parts[name]);
  }
}
