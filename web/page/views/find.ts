import { html, type TemplateResult } from "lit/html.js";
import { COMMON_SWITCHES, switches } from "../../views/controls/controls.js";
import { FOR_ONE_PATTERN, SettingsPanel } from "../../views/controls/settings-panel.js";
import { type Context, guarded } from "../../views/host/context.js";
import { SideTables } from "../../views/tables/view.js";
import { saveMatches } from "../save.js";
import { matchesCard } from "../text-card.js";
import type { Workbench } from "../workbench.js";
import { form, matchesOf, NARROW, searchForPattern } from "./one-pattern.js";
import { beside, type PageView, WIDE } from "./page-view.js";

/** The page's highlight view: every match in a text of any length, beside the pattern's tables. */
export class FindView implements PageView {
  readonly #bench: Workbench;
  readonly #settings = new SettingsPanel();
  readonly #tables = new SideTables();

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  search(context: Context): void {
    searchForPattern(this.#bench, context);
  }

  render(context: Context): TemplateResult {
    const { state, words, width } = context;
    const room = width >= WIDE ? (width - 16) * 0.45 : width;
    const tables = guarded(words, () => html`${this.#tables.render(context, room)}`);
    const { pattern, overlapping } = state;
    const save = () => saveMatches(this.#bench, state, { pattern, overlapping });
    const text = matchesCard(this.#bench, context, matchesOf(this.#bench, context), save);
    return html`${this.#form(context)}${beside(context, text, html`<div class="stack">${tables}</div>`, "find")}`;
  }

  #form(context: Context): TemplateResult {
    const settings = this.#settings;
    const inForm: readonly string[] = context.width < NARROW ? [] : COMMON_SWITCHES;
    return form(this.#bench, context, {
      settings,
      hidden: FOR_ONE_PATTERN.filter((name) => !inForm.includes(name)),
      below: inForm.length > 0 && !settings.open ? switches(context) : "",
    });
  }
}
