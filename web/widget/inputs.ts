import { html, type TemplateResult } from "lit/html.js";
import type { NamedAlgorithm } from "needlescope";
import {
  algorithmSelect,
  conventionSelect,
  hashFields,
  hiddenLines,
  patternField,
  switches,
  whenComposed,
} from "../views/controls/controls.js";
import { type SettingsPanel, settingsFields } from "../views/controls/settings-panel.js";
import type { Context } from "../views/host/context.js";

/** What an editable widget lets readers change. A compact one has only the text and the pattern. */
export function inputs(
  context: Context,
  panel: SettingsPanel,
  rivals: NamedAlgorithm[],
  moveToMatch: (direction: 1 | -1) => void,
): TemplateResult {
  const { words, text, update, state, compact } = context;
  const typed = whenComposed((value) => update({ text: value }));
  const rows = compact ? 1 : 2;
  const textField = html`<label class="field"><span>${words.text}${hiddenLines(context, text.sliceString(0), rows)}</span>
    <textarea class="mono" rows=${rows} wrap=${compact ? "off" : "soft"} spellcheck="false" autocapitalize="off"
      .value=${text.sliceString(0)} @input=${typed} @compositionend=${typed}></textarea></label>`;
  const pattern = patternField(context, moveToMatch);
  if (compact) return html`<div class="inputs" part="inputs">${textField}${pattern}</div>`;
  const highlights = state.view === "highlight";
  // The panel has these too.
  const common = panel.open
    ? ""
    : html`${hashFields(context)}${highlights ? switches(context) : ""}`;
  return html`<div class="stack inputs" part="inputs">
    <div class="row first">${textField}${panel.button(context)}</div>
    <div class="row">${pattern}${algorithmSelect(context)}${highlights || panel.open ? "" : conventionSelect(context)}</div>
    ${common}${panel.render(context, () => settingsFields(context, rivals))}</div>`;
}
