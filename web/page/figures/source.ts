import { html, type TemplateResult } from "lit/html.js";
import type { NamedAlgorithm } from "needlescope";
import { LESSONS } from "../../lessons/index.js";
import { perform } from "../../views/controls/menu.js";
import type { Context } from "../../views/host/context.js";
import TAKE_AWAY from "../../words/page/take-away.js";
import type { SourceDialog } from "./source-dialog.js";

/** The real C++ of an algorithm, a click away from its pseudocode. */
export class SourceViewer {
  #dialog: SourceDialog | undefined;

  render(context: Context, algorithm: NamedAlgorithm): TemplateResult {
    const words = TAKE_AWAY[context.state.lang];
    const title = words.cppOf(context.say(LESSONS[algorithm].name));
    const show = (dialog?: SourceDialog) => {
      this.#dialog = dialog;
      context.redraw();
    };
    const act = async () => show(new (await import("./source-dialog.js")).SourceDialog(algorithm));
    return html`<button type="button" class="quiet" title=${title} aria-haspopup="dialog" @click=${() => perform(context, { label: words.cpp, act })}>${words.cpp}</button>${this.#dialog?.render(context, title, () => show())}`;
  }
}
