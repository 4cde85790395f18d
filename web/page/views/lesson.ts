import { html, type TemplateResult } from "lit/html.js";
import type { Player } from "../../views/controls/player.js";
import { SettingsPanel } from "../../views/controls/settings-panel.js";
import { type Context, guarded } from "../../views/host/context.js";
import type { View } from "../../views/view.js";
import { pageWords } from "../../words/page/index.js";
import type { Workbench } from "../workbench.js";
import { form, matchesOf, searchForPattern } from "./one-pattern.js";
import type { PageView } from "./page-view.js";

/** A teaching view, under the inputs that it needs on the page. */
export class LessonView implements PageView {
  readonly #bench: Workbench;
  readonly #lesson: View;
  readonly #settings = new SettingsPanel();

  constructor(bench: Workbench, lesson: View) {
    this.#bench = bench;
    this.#lesson = lesson;
  }

  get player(): Player | undefined {
    return this.#lesson.player;
  }

  search(context: Context): void {
    searchForPattern(this.#bench, context);
  }

  render(context: Context): TemplateResult {
    const { state } = context;
    const words = pageWords(context);
    const inputs = form(this.#bench, context, {
      settings: this.#settings,
      rivals: this.#lesson.rivals?.(state),
      text: this.#textField(context),
      below: this.#bench.files[0].details(context),
      generated: this.#lesson.hasOwnInput?.(state),
    });
    return html`<div class="lesson">${inputs}</div>
      <div class="stack room">${guarded(words, () => this.#lesson.render(context))}</div>`;
  }

  /** In a lesson the text is only an input, so it takes one line until it has the focus. */
  #textField(context: Context): TemplateResult {
    const { state } = context;
    const words = pageWords(context);
    const { status, found } = matchesOf(this.#bench, context);
    const count = state.pattern === "" ? "" : (status ?? words.matchCount(found.count));
    const { view, text } = this.#bench.editors[0];
    const more = text.lines > 1 ? words.moreLines(text.lines - 1) : words.moreText;
    return html`<div class="field text">
      <div><span>${words.text}</span><strong role="status">${count}</strong>${this.#bench.files[0].button(words.openFile)}</div>
      <div class="one-line">${view.dom}<span class="more" aria-hidden="true">${more}</span></div></div>`;
  }

  drawn(root: ParentNode): void {
    // Whether the text runs past its one line is known only once it is laid out.
    const { contentDOM, dom } = this.#bench.editors[0].view;
    const field = dom.parentElement;
    field?.classList.toggle("cut", contentDOM.offsetHeight > 1.5 * field.offsetHeight);
    this.#lesson.drawn?.(root);
  }
}
