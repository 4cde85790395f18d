import { html, type TemplateResult } from "lit/html.js";
import type { NamedAlgorithm } from "needlescope";
import { LESSONS } from "../../lessons/index.js";
import { button, select } from "../../views/controls/controls.js";
import { copy } from "../../views/exports/exports.js";
import { type Context, note, scrollable } from "../../views/host/context.js";
import { pageWords } from "../../words/page/index.js";
import TAKE_AWAY from "../../words/page/take-away.js";

/** The bundler takes in every header that this path could name. */
async function readHeader(name: string): Promise<string> {
  const header = await import(`../../../src/matchers/${name}.hpp`, { with: { type: "text" } });
  return header.default;
}

/** An algorithm's header and those that it includes, by name. */
async function headersOf(algorithm: NamedAlgorithm): Promise<Map<string, string>> {
  const headers = new Map([[algorithm.replaceAll("-", "_"), ""]]);
  // A map's iterator also visits what is added on the way.
  for (const name of headers.keys()) {
    const code = await readHeader(name);
    headers.set(name, code);
    for (const [, included = ""] of code.matchAll(/^#include "matchers\/(.+)\.hpp"/gm))
      if (!headers.has(included)) headers.set(included, "");
  }
  return headers;
}

const TOKENS =
  /(\/\/.*|"(?:[^"\\\n]|\\.)*"|\b(?:auto|bool|break|class|const|constexpr|continue|else|explicit|for|if|namespace|private|public|return|static|struct|template|typename|using|void|while)\b)/;

const highlighted = (code: string): unknown[] =>
  code.split(TOKENS).map((piece, i) => {
    if (i % 2 === 0) return piece;
    const kind = piece.startsWith("//") ? "remark" : piece.startsWith('"') ? "string" : "keyword";
    return html`<span class=${kind}>${piece}</span>`;
  });

/** The real C++ of an algorithm, a click away from its pseudocode. */
export class SourceViewer {
  #open: { headers: Map<string, string>; shown: string } | undefined;

  #dialog(context: Context, title: string): TemplateResult | "" {
    const open = this.#open;
    if (!open) return "";
    const words = TAKE_AWAY[context.state.lang];
    const code = open.headers.get(open.shown) ?? "";
    const files = [...open.headers.keys()].map((name) => [name, `${name}.hpp`] as const);
    const show = (name: string) => {
      open.shown = name;
      context.redraw();
    };
    const closed = () => {
      this.#open = undefined;
      context.redraw();
    };
    return html`<dialog class="card source" aria-label=${title} @close=${closed}>
      <header><h2>${title}</h2>${select(words.file, open.shown, files, show)}
        ${button(context.words.copy, () => copy(context, code))}
        ${button(pageWords(context).close, ({ target }) => (target as Element).closest("dialog")?.close())}</header>
      ${note(words.cppHelp)}${scrollable(title, html`<pre><code>${highlighted(code)}</code></pre>`)}</dialog>`;
  }

  render(context: Context, algorithm: NamedAlgorithm): TemplateResult {
    const words = TAKE_AWAY[context.state.lang];
    const title = words.cppOf(context.say(LESSONS[algorithm].name));
    const open = async () => {
      const headers = await headersOf(algorithm);
      this.#open = { headers, shown: [...headers.keys()][0] as string };
      context.redraw();
    };
    return html`<button type="button" class="quiet" title=${title} aria-haspopup="dialog" @click=${open}>${words.cpp}</button>${this.#dialog(context, title)}`;
  }
}
