// "123 more if line breaks are ignored": the first looser search that would find more.
import { html, type TemplateResult } from "lit/html.js";
import { button } from "../controls/controls.js";
import type { Context } from "../host/context.js";
import { LOOSENINGS, type Looser } from "./loosenings.js";

export function looserLine({ words, update }: Context, looser: Looser | undefined): TemplateResult {
  const line =
    looser &&
    html`<span>${words.moreIf(looser.more, words.loosenings[looser.id])}</span>${button(words.include(looser.more), () => update(LOOSENINGS[looser.id]), "quiet")}`;
  return html`<p class="hint screen-only" aria-live="polite">${line}</p>`;
}
