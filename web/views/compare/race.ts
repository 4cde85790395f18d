import { html, svg, type TemplateResult } from "lit/html.js";
import type { NamedAlgorithm } from "needlescope";
import { namedChoices, select } from "../controls/controls.js";
import { Player } from "../controls/player.js";
import { breadth, drawFigure, legend, stack } from "../drawing/figure.js";
import { counters, type Fit, fit, printed, type Room, Stage } from "../drawing/stage.js";
import { svgOf } from "../exports/standalone.js";
import { type Context, Memo, note } from "../host/context.js";
import { Replay } from "../replay/replay.js";
import { type Excerpt, stretchOf } from "../replay/stretch.js";
import { caveats, subjectOf, taught } from "../replay/subject.js";
import { Gauge } from "../steps/gauge.js";
import { drawCaveats, kindOf } from "../steps/layout.js";
import { drawNarration, narration } from "../steps/narration.js";

/** The heights of a lane: the least and the most with reasons drawn, and that without them. */
const LANE = { least: 180, most: 290, unexplained: 86 };
/** In a saved picture, the room for a lane's name. */
const HEADING = 32;

interface Pair {
  replays: Replay[];
  stops: number[];
  stretch: Excerpt;
}

/** Two algorithms on the same text, a step each at a time. */
export class Race {
  readonly player = new Player();
  readonly #stages = [new Stage(), new Stage()];
  readonly #gauge = new Gauge();
  readonly #recorded = new Memo<Pair>();

  #pair(context: Context): Pair {
    const { state } = context;
    return this.#recorded.get([context.key], () => {
      const [subject, stretch] = [subjectOf(state), stretchOf(context)];
      const replays = [taught(state), state.versus].map((id) => new Replay(subject, id, stretch));
      const stops = replays.flatMap((each) => each.stops).sort((a, b) => a - b);
      return { replays, stops, stretch };
    });
  }

  /** Both lanes get the same cells, so that a column is the same symbol in each. */
  #sizes(context: Context, replays: Replay[], { width, height }: Room): Fit[] {
    const kind = kindOf(context);
    const explained = !context.compact && kind !== "narrow";
    const most = kind === "wide" ? Math.min(height, LANE.most) : 0;
    const room = { width, height: explained ? Math.max(most, LANE.least) : LANE.unexplained };
    const largest = Math.min(
      ...replays.map((each) => fit(context, each, room, { explained }).cell),
    );
    return replays.map((each) => fit(context, each, room, { explained, largest }));
  }

  toSVG(context: Context): string {
    const { state, words, say, root } = context;
    let [width, height] = [0, 0];
    const lanes = this.#pair(context).replays.map((replay) => {
      const figure = printed(context, replay, Math.min(state.step, replay.steps.length));
      const top = height + HEADING;
      [width, height] = [Math.max(width, breadth(figure)), top + stack(figure).height];
      return svg`<text class="heading" y=${top - 8}>${say(replay.lesson.name)}</text>
        <g transform="translate(0 ${top})">${drawFigure(figure, words.figure)}</g>`;
    });
    return svgOf(html`<svg class="slide" viewBox="0 0 ${width} ${height}">${lanes}</svg>`, root);
  }

  render(context: Context): TemplateResult {
    const { state, words, say, update, height, compact, presenting } = context;
    const { replays, stops, stretch } = this.#pair(context);
    const total = Math.max(...replays.map(({ steps }) => steps.length));
    const position = this.player.bind(context, total, stops);
    const notes = drawCaveats(caveats(context, subjectOf(state)));
    const measures = this.#gauge.read(context);
    const half = (height - measures.notes - measures.around) / 2;
    const sizes = this.#sizes(context, replays, { width: measures.width, height: half });
    const lane = (replay: Replay, i: number) => {
      const at = Math.min(position, replay.steps.length);
      const choose = (id: NamedAlgorithm) => update(i === 0 ? { algorithm: id } : { versus: id });
      const [label, id] = i === 0 ? [words.left, taught(state)] : [words.right, state.versus];
      const name = compact
        ? html`<h2>${say(replay.lesson.name)}</h2>`
        : select(label, id, namedChoices(context), choose);
      return html`<div class="lane ${at === replay.steps.length && at > 0 ? "done" : ""}">
        <header>${name}${counters(context, replay, at)}</header>
        ${this.#stages[i]?.show(context, replay, at, sizes[i] as Fit)}
        ${drawNarration(context, narration(context, replay, at), this.player.liveness, { speaker: say(replay.lesson.name) })}</div>`;
    };
    const sentence = half - (sizes[0] as Fit).height;
    const race = html`${notes}<div class="lecture race ${kindOf(context)} ${compact ? "brief" : ""}" .style=${compact ? `--sentence:${Math.floor(sentence)}px` : ""}>
      <section class="card main" tabindex="0" role="group" aria-label=${words.sideBySide}>
        <div class="bar-top">${this.player.controls(context)}</div>${replays.map(lane)}
        ${compact ? "" : html`<footer>${legend(context, sizes[0]?.explained ? replays[0] : undefined)}</footer>`}</section></div>`;
    if (compact || presenting) return race;
    return html`${race}${note(!stretch.whole && words.stretch(stretch.from, stretch.to))}`;
  }
}
