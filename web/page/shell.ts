// What stands around every view.
import { html, nothing, type TemplateResult } from "lit/html.js";
import { VIEWS, type ViewName } from "../state/state.js";
import { button, icon } from "../views/controls/controls.js";
import { type Context, problem } from "../views/host/context.js";
import type { View } from "../views/view.js";
import { describeFailure } from "../words/index.js";
import { embedDialog } from "./embed.js";
import type { Presenter } from "./presenter.js";
import type { Workbench } from "./workbench.js";

export class Shell {
  readonly #bench: Workbench;
  readonly #presenter: Presenter;
  #embedding = false;
  #lastView: ViewName | undefined;

  constructor(bench: Workbench, presenter: Presenter) {
    this.#presenter = presenter;
    this.#bench = bench;
  }

  render(context: Context, view: View, toast: string): TemplateResult {
    const { words } = context;
    const { notice, search } = this.#bench;
    return html`${this.#masthead(context)}
      <main class="stack" tabindex="-1">
        ${notice ? html`<div class="notice">${problem(notice(words))}${notice.override ? button(words.openAnyway, notice.override) : ""}${button(words.dismiss, () => this.#bench.notify(undefined))}</div>` : ""}
        ${search.failure ? problem(describeFailure(words, search.failure)) : ""}
        ${view.render(context)}
        <p class="toast" aria-live="polite">${this.#embedding ? "" : toast}</p>
        ${this.#embedding ? embedDialog(context, () => this.#embed(context, false), toast) : ""}
      </main>
      <footer class="note colophon screen-only">${words.privacy}</footer>`;
  }

  drawn({ state, words }: Context, root: ParentNode): void {
    document.documentElement.lang = words.locale;
    document.title = words.title;
    this.#bench.editors[0].label(words.text, words.textHint);
    this.#bench.editors[1].label(words.otherText, words.textHint);
    root.querySelector<HTMLDialogElement>("dialog:not([open])")?.showModal();
    if (state.view === this.#lastView) return;
    this.#lastView = state.view;
    // An editor that moves to another view forgets how far it was scrolled.
    const [editor] = this.#bench.editors;
    if (editor.view.state.selection.main.head > 0) editor.scrollToCursor();
    const tab = root.querySelector<HTMLElement>(".tabs [aria-current]");
    tab?.parentElement?.scrollTo({
      left: tab.offsetLeft - (tab.parentElement.clientWidth - tab.offsetWidth) / 2,
    });
  }

  #embed({ redraw }: Context, open: boolean): void {
    this.#embedding = open;
    redraw();
  }

  #masthead(context: Context): TemplateResult {
    const { state, words, update, page } = context;
    const other = state.lang === "en" ? "zh" : "en";
    const tab = (view: ViewName) =>
      html`<button type="button" aria-current=${view === state.view ? "page" : nothing} @click=${() => update({ view })}>${words.views[view]}</button>`;
    const labelled = (name: Parameters<typeof icon>[0], label: string) =>
      html`${icon(name)}<span class="label">${label}</span>`;
    const action = (name: Parameters<typeof icon>[0], label: string, act: () => void) =>
      html`<button type="button" class="quiet" title=${label} @click=${act}>${labelled(name, label)}</button>`;
    const actions = context.presenting
      ? action("leave", words.stopPresenting, () => this.#presenter.stop())
      : html`<a class="quiet" title=${words.tutorial} href=${words.tutorialFile}>${labelled("book", words.tutorial)}</a>
        ${action("link", words.copyLink, () => page?.copyLink())}${action("embed", words.embed, () => this.#embed(context, true))}
        ${action("present", words.present, () => this.#presenter.start())}
        <button type="button" class="quiet" lang=${other} @click=${() => update({ lang: other })}>${words.otherLanguage}</button>`;
    return html`<header class="masthead">
      <h1 title=${words.tagline}><img src="icon.svg" alt="" width="26" height="26">needlescope</h1>
      <nav class="tabs screen-only" aria-label=${words.viewsLabel}>${VIEWS.map(tab)}</nav>
      <div class="actions screen-only">${actions}</div></header>`;
  }
}
