import { html, type TemplateResult } from "lit/html.js";
import { button } from "../../views/controls/controls.js";
import type { Player } from "../../views/controls/player.js";
import { type Context, note, problem } from "../../views/host/context.js";
import type { View } from "../../views/view.js";
import { describeFailure } from "../../words/index.js";
import { pageWords } from "../../words/page/index.js";
import type { Side } from "../workbench.js";
import type { PageView } from "./page-view.js";

type Loaded = View & Partial<PageView>;

/** Stands in for a view whose code is fetched when it is first shown, with `import()`. */
export class LazyView implements PageView {
  readonly #load: () => Promise<Loaded>;
  #view: Loaded | undefined;
  #loading = false;
  #failure: unknown;

  constructor(load: () => Promise<Loaded>) {
    this.#load = load;
  }

  get player(): Player | undefined {
    return this.#view?.player;
  }

  search(context: Context): void {
    this.#view?.search?.(context);
  }

  clicked(side: Side, offset: number): void {
    this.#view?.clicked?.(side, offset);
  }

  drawn(root: ParentNode): void {
    this.#view?.drawn?.(root);
  }

  async #fetch({ redraw }: Context): Promise<void> {
    this.#loading = true;
    try {
      this.#view = await this.#load();
    } catch (error) {
      this.#failure = error;
    }
    this.#loading = false;
    redraw();
  }

  render(context: Context): TemplateResult {
    if (this.#view) return this.#view.render(context);
    const words = pageWords(context);
    if (this.#failure) {
      const again = () => {
        this.#failure = undefined;
        context.redraw();
      };
      return html`<div class="notice">${problem(describeFailure(words, this.#failure))}${button(words.tryAgain, again)}</div>`;
    }
    if (!this.#loading) void this.#fetch(context);
    return html`<section class="card" aria-busy="true">${note(words.loading)}</section>`;
  }
}
