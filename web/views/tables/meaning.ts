import { html, type TemplateResult } from "lit/html.js";
import type { Meaning } from "../../lessons/lesson.js";
import { drawMeaning } from "../drawing/figure.js";
import { type Context, scrollable } from "../host/context.js";

/** A string's prefixes over its suffixes, as one lists them by hand to find the longest border. */
function drawAffixes({ words }: Context, affixes: NonNullable<Meaning["affixes"]>): TemplateResult {
  const row = (label: string, pick: (affix: (typeof affixes)[number]) => unknown) =>
    html`<tr><th scope="row">${label}</th>${affixes.map(
      (affix) =>
        html`<td class=${affix.longest ? "longest" : affix.equal ? "equal" : ""}><bdi>${pick(affix)}</bdi></td>`,
    )}</tr>`;
  const table = html`<table class="affixes" aria-label=${words.affixes}><tbody>
    ${row(words.affixLength, ({ length, equal }) => `${length}${equal ? " ✓" : ""}`)}
    ${row(words.prefixes, ({ prefix }) => prefix)}${row(words.suffixes, ({ suffix }) => suffix)}</tbody></table>`;
  return scrollable(words.affixes, table, "hinted");
}

/** All that there is to say of a cell. */
export const drawCellMeaning = (
  context: Context,
  meaning: Meaning | undefined,
  width: number,
  live?: "polite",
): TemplateResult =>
  html`${drawMeaning(context, meaning, width, live)}${meaning?.affixes?.length ? drawAffixes(context, meaning.affixes) : ""}`;
