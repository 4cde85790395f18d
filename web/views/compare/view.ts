import { html, type TemplateResult } from "lit/html.js";
import type { NamedAlgorithm } from "needlescope";
import type { State } from "../../state/state.js";
import { presetSelect } from "../controls/controls.js";
import { type Context, note } from "../host/context.js";
import { LONGEST_STEPPED } from "../replay/stretch.js";
import { obstacle } from "../replay/subject.js";
import type { View } from "../view.js";
import { Race } from "./race.js";
import { WorkChart } from "./work-chart.js";

export class CompareView implements View {
  readonly #race = new Race();
  readonly #chart = new WorkChart();
  readonly #growth: View | undefined;
  readonly player = this.#race.player;

  /** `growth` is the page's alone, since it needs a worker. */
  constructor(growth?: View) {
    this.#growth = growth;
  }

  rivals({ versus }: State): NamedAlgorithm[] {
    return [versus];
  }

  toSVG(context: Context): string {
    return obstacle(context, LONGEST_STEPPED) ? "" : this.#race.toSVG(context);
  }

  render(context: Context): TemplateResult {
    const { state, words, page, compact } = context;
    if (state.pattern === "") return html`${note(words.emptyPattern)}`;
    const race = obstacle(context, LONGEST_STEPPED) || this.#race.render(context);
    if (compact) return race;
    return html`${page ? "" : presetSelect(context)}${race}${this.#chart.render(context)}${this.#growth?.render(context)}`;
  }
}
