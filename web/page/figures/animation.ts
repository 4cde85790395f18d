// A whole run as one SVG. It moves by SMIL, which plays in an <img> and needs no script or style.
import { html, svg, type TemplateResult } from "lit/html.js";
import { widthOf } from "../../views/drawing/annotations.js";
import { fit, Stage } from "../../views/drawing/stage.js";
import { inStudio, markupOf } from "../../views/exports/standalone.js";
import type { Context } from "../../views/host/context.js";
import type { Replay } from "../../views/replay/replay.js";
import { narration } from "../../views/steps/narration.js";

/** Ten minutes of playing, in about a megabyte. */
export const MOST_FRAMES = 400;
/** The width of an article's column. */
const ROOM = { width: 860, height: 420 };
const TYPE = { size: 16, line: 23, heading: 30 };
const SLIDE_SECONDS = 0.35;

/** Long enough to read the sentence. One that only compares is much like the one before it. */
const secondsFor = (sentence: string, routine: boolean): number =>
  routine ? 1.2 : Math.min(1.5 + widthOf(sentence, 1) / 25, 6);

/** SVG does not wrap text. The viewer's font is unknown, so this allows for a wide one. */
function wrapped(sentence: string, width: number): string[] {
  const words = sentence.match(
    /“?(?:[\u2e80-\uffff]|[^\s\u2e80-\uffff]{1,40})[，。：；、）”]*\s*|\s+/g,
  );
  const lines = [""];
  for (const word of words ?? []) {
    const line = lines.pop() ?? "";
    const wide = (line + word).replace(/[^\u2e80-\uffff“”]/g, "").length;
    const length = (wide + 0.54 * ((line + word).length - wide)) * TYPE.size;
    lines.push(...(length > width ? [line, word] : [line + word]));
  }
  return lines;
}

function element(name: string, attributes: Record<string, string | number>): Element {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

/** Shows its parent between two shares of every round. */
const showing = (from: number, to: number, dur: string): Element =>
  element("animate", {
    attributeName: "display",
    calcMode: "discrete",
    values: "none;inline;none",
    keyTimes: [0, from, Math.min(to, 1)].map((share) => share.toFixed(5)).join(";"),
    dur,
    repeatCount: "indefinite",
  });

/** Timed from the start of each round, so that the browser rests between slides. */
const slide = (from: string, to: string, seconds: number): Element =>
  element("animateTransform", {
    attributeName: "transform",
    type: "translate",
    from,
    to,
    begin: `loop.begin+${seconds.toFixed(2)}s`,
    dur: `${SLIDE_SECONDS}s`,
  });

/** Keeps one copy of each cell and each row, which most frames share with their neighbours. */
class Definitions {
  readonly element = element("defs", {});
  readonly #ids = new Map<string, string>();

  share(shape: Element): void {
    const transform = shape.getAttribute("transform");
    shape.removeAttribute("transform");
    const markup = shape.outerHTML;
    const known = this.#ids.get(markup);
    const id = known ?? `s${this.#ids.size.toString(36)}`;
    shape.replaceWith(element("use", { href: `#${id}`, ...(transform && { transform }) }));
    if (known) return;
    this.#ids.set(markup, id);
    shape.id = id;
    this.element.append(shape);
  }
}

/** The first `MOST_FRAMES` steps, each with its sentence, playing round and round. */
export function animationOf(context: Context, replay: Replay, name: string): string {
  const { words, say, state } = context;
  const last = Math.min(replay.steps.length, MOST_FRAMES);
  const size = fit(context, replay, ROOM, { staircase: state.staircase });
  const figureWidth = size.gutter + size.columns * size.cell + 3;
  const width = Math.max(figureWidth, 640);
  const frames = Array.from({ length: last + 1 }, (_, position) => {
    const { text, formula } = narration(context, replay, position);
    const routine = replay.steps[position - 1]?.type === "compare" && position < last;
    const lines = [...wrapped(text, width), ...(formula ? [formula] : [])];
    return { lines, seconds: secondsFor(text, routine) };
  });
  const sentenceTop = TYPE.heading + size.height + TYPE.line;
  const height =
    sentenceTop + (Math.max(...frames.map(({ lines }) => lines.length)) - 0.5) * TYPE.line;
  const duration = frames.reduce((sum, { seconds }) => sum + seconds, 0);
  const dur = `${duration.toFixed(2)}s`;

  const stage = new Stage();
  const picture = (position: number, lines: string[]): TemplateResult =>
    html`<svg class="slide"><text class="heading" y="17">${say(replay.lesson.name)}</text>
      <text class="so-far" x=${width} y="17">${words.comparisons} ${replay.counts(position).comparisons} · ${position} / ${replay.steps.length}</text>
      <g transform="translate(0 ${TYPE.heading})">${stage.figure(context, replay, position, size)}</g>
      ${lines.map((line, i) => svg`<text class="spoken" y=${sentenceTop + i * TYPE.line} font-size=${TYPE.size}>${line}</text>`)}</svg>`;

  const film = element("svg", { viewBox: `0 0 ${width} ${height}`, role: "img" }) as SVGSVGElement;
  const title = element("title", {});
  title.textContent = name;
  const definitions = new Definitions();
  const loop = { id: "loop", attributeName: "opacity", to: 1, begin: "0s;loop.end", dur };
  film.append(title, definitions.element, element("set", loop));
  const developed = inStudio(context.root, (studio) =>
    frames.map(({ lines }, position) => [...studio.develop(picture(position, lines)).children]),
  );
  let [clock, lastPlace] = [0, ""];
  for (const [position, { seconds }] of frames.entries()) {
    // A viewer that cannot animate shows the first frame alone.
    const frame = element("g", { display: position === 0 ? "inline" : "none" });
    frame.append(...(developed[position] as Element[]));
    const live = frame.querySelector(".live") as Element;
    const place = live.getAttribute("transform")?.match(/\((.*)\)/)?.[1] ?? "";
    if (position > 0 && place !== lastPlace) live.append(slide(lastPlace, place, clock));
    for (const kind of [".cell", ".ruler", ".pointer", ".label", ".heading", ".strip:not(.live)"])
      for (const shape of frame.querySelectorAll(kind)) definitions.share(shape);
    frame.append(showing(clock / duration, (clock + seconds) / duration, dur));
    film.append(frame);
    [clock, lastPlace] = [clock + seconds, place];
  }
  return markupOf(film, 14);
}
