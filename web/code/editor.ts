// A plain text area with line numbers, since messages name lines.
import { live } from "lit/directives/live.js";
import { html, type TemplateResult } from "lit/html.js";
import { valueIn } from "../views/controls/controls.js";

const INDENT = "    ";
const LEAST_ROWS = 9;

/** The one way to change a text area that Undo knows of. */
const type = (text: string): boolean => document.execCommand("insertText", false, text);

/** Enter keeps the indent. Tab is left alone, so that the keyboard can leave. */
function pressed(event: KeyboardEvent): void {
  if (event.key !== "Enter" || event.isComposing || event.keyCode === 229) return;
  const { value, selectionStart } = event.target as HTMLTextAreaElement;
  const line = value.slice(0, selectionStart).split("\n").at(-1) ?? "";
  const indent = line.match(/^[ \t]*/)?.[0] + (/[:{]$/.test(line) ? INDENT : "");
  if (type(`\n${indent}`)) event.preventDefault();
}

export function editor(
  label: string,
  code: string,
  faultyLine: number | undefined,
  changed: (code: string) => void,
): TemplateResult {
  const count = code.split("\n").length;
  const numbers = (from: number, to: number) =>
    Array.from({ length: to - from + 1 }, (_, i) => `${from + i}\n`).join("");
  const gutter =
    faultyLine && faultyLine <= count
      ? html`${numbers(1, faultyLine - 1)}<mark>${faultyLine}</mark>${"\n"}${numbers(faultyLine + 1, count)}`
      : numbers(1, count);
  // The sizer makes the area as large as its text, so that the numbers scroll with it.
  return html`<div class="code-editor mono"><div class="gutter" aria-hidden="true">${gutter}</div>
    <div class="area"><div class="sizer" aria-hidden="true">${code}${" \n"}</div>
      <textarea aria-label=${label} rows=${LEAST_ROWS} wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off"
        .value=${live(code)} @input=${(event: Event) => changed(valueIn(event))} @keydown=${pressed}></textarea></div></div>`;
}
