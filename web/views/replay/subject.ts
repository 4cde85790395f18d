import { html } from "lit/html.js";
import { isNextval } from "../../lessons/books.js";
import { quoted } from "../../lessons/common/notation.js";
import { subjectFor } from "../../lessons/common/subject.js";
import type { Subject } from "../../lessons/lesson.js";
import { expectedAlgorithm } from "../../lessons/other-ways.js";
import { foldingOf } from "../../state/query.js";
import type { State } from "../../state/state.js";
import { button } from "../controls/controls.js";
import { type Context, note } from "../host/context.js";
import { asFolded } from "./folded-part.js";

/** A short text as the search sees it. */
export const asSearched = (text: string, state: State): string => asFolded(text, foldingOf(state));

export { taught } from "../../lessons/books.js";

export function subjectOf(state: State): Subject {
  const pattern = asSearched(state.pattern, state);
  if (pattern === "") throw Object.assign(new RangeError(), { code: "empty-pattern" });
  return subjectFor(pattern, state);
}

/** Why a teaching view has nothing to draw, if so. */
export function obstacle({ state, words }: Context, longestPattern: number) {
  if (state.pattern === "") return note(words.emptyPattern);
  return note(state.pattern.length > longestPattern && words.patternTooLong(longestPattern));
}

export const foldedNote = ({ state, words }: Context, { p }: Subject) =>
  note((state.ignoreCase || state.ignoreAccents) && words.folded(quoted(p)));

/** Offers the algorithm that the reader's table or book stands for, where another one is running. */
function otherAlgorithm({ state, say, update }: Context) {
  const expected = expectedAlgorithm(state);
  if (!expected) return "";
  const { algorithm, why, action } = expected;
  return html`<p class="note">${say(why)} ${button(say(action), () => update({ algorithm }), "quiet")}</p>`;
}

/** Where what is drawn is not quite what was asked for. `searching`: it is more than tables. */
export function caveats(context: Context, subject: Subject, searching = true) {
  const { state, words } = context;
  const showsBoth = !searching && isNextval(state.convention);
  return [
    note(state.algorithm === "auto" && words.autoHasNoSteps),
    foldedNote(context, subject),
    showsBoth ? "" : otherAlgorithm(context),
  ];
}
