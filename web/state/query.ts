// The page's state, as options for the module's functions.
import type { FoldingOptions, SearchOptions, SetOptions } from "needlescope";
import { FOLDING, HASH, type OptionTable, OVERLAPS, VARIANTS } from "../../src/js/options.js";
import type { State } from "./state.js";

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
