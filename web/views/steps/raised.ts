import { html, type TemplateResult } from "lit/html.js";
import type { Answer } from "../../lessons/lesson.js";
import { button } from "../controls/controls.js";
import type { Player } from "../controls/player.js";
import { CARD, drawMeaning } from "../drawing/figure.js";
import type { Context } from "../host/context.js";

/** As wide as a paragraph should be. */
const WIDEST = 720;

/** A question that a step raises: a button, and the dialog that answers it on that very step. */
export class RaisedQuestion {
  #open: Answer | undefined;

  button(context: Context, answer: Answer | undefined, player: Player): TemplateResult | "" {
    if (!answer) return "";
    const ask = () => {
      player.pause();
      this.#open = answer;
      context.redraw();
    };
    return button(context.say(answer.question), ask, "quiet");
  }

  dialog(context: Context): TemplateResult | "" {
    if (!this.#open) return "";
    const closed = () => {
      this.#open = undefined;
      context.redraw();
    };
    const close = ({ target }: Event) => (target as Element).closest("dialog")?.close();
    const [question, width] = [context.say(this.#open.question), Math.min(context.width, WIDEST)];
    return html`<dialog class="card raised" aria-label=${question} aria-describedby="raised" .style=${`width:${width}px`} @close=${closed}>
      <header><h2>${question}</h2>${button(context.words.backToSearch, close)}</header>
      <div class="meaning" id="raised">${drawMeaning(context, this.#open, width - CARD)}</div></dialog>`;
  }

  drawn(root: ParentNode): void {
    root.querySelector<HTMLDialogElement>(".raised:not([open])")?.showModal();
  }
}
