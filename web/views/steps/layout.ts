// Shares the room between the figure and the panels. The numbers are those of steps.css.
import { html, type TemplateResult } from "lit/html.js";
import type { Fit, Room } from "../drawing/stage.js";
import type { Context } from "../host/context.js";

/** From this width the panels stand side by side, and everything is on one screen. */
export const WIDE = 900;
/** Under this width the player drops its labels, and a sentence takes many lines. */
export const NARROW = 560;
/** A card's padding and border, left and right together. */
export const sidesOf = ({ width, compact }: Context): number =>
  compact ? 0 : width < NARROW ? 18 : 30;

const GAP = 8;
const NOTE = { line: 22, gap: 12 };
/** All of the main card that is not the figure: the player, the sentence and the footer. */
const AROUND_FIGURE = { wide: 160, beside: 240, stacked: 210, narrow: 290 };
/** In a compact widget: the player with its gaps, and a sentence that seldom needs more. */
export const COMPACT = { player: 48, sentence: { stacked: 106, narrow: 146 } };
/** Four rows of the smallest cells, of cells that read well, and of large ones. */
const FIGURE = { least: 190, ample: 225, most: 260 };
const LEAST_PANEL = 170;
/** What a panel can use beyond its code or table, for a note or a diagram. */
const PANEL_SPARE = 80;
/** Code and tables grow into spare room, but stay smaller than the figure's symbols. */
const MOST_GROWN = 1.3;
const DIAGRAM_SHARE = 0.38;
/** The main card's share of the width when a staircase needs its whole height. */
const STAIRCASE_SHARE = 0.63;
/** A widget has as much height as it likes, and takes that of a slide. */
const UNBOUNDED = 640;
/** A window lower than this scrolls. */
const LEAST_HEIGHT = 460;

/** Draws the notes that must be read first, and gives the room that they leave. */
export function underNotes(context: Context, notes: unknown[]): [TemplateResult | "", Context] {
  const shown = context.compact ? [] : notes.filter(Boolean);
  if (shown.length === 0) return ["", context];
  const taken = shown.length * NOTE.line * (context.width < WIDE ? 2 : 1) + NOTE.gap;
  return [
    html`<div class="caveats">${shown}</div>`,
    { ...context, height: context.height - taken },
  ];
}

export interface StepsLayout {
  classes: string;
  style: string;
  figure: Fit;
  diagram: Room;
}

/** `panels` is the room that the code and tables would like. */
export function stepsLayout(
  context: Context,
  panels: Room & { withDiagram: boolean },
  fitTo: (room: Room) => Fit,
): StepsLayout {
  const { width, compact, state } = context;
  const height = Number.isFinite(context.height)
    ? Math.max(context.height, LEAST_HEIGHT)
    : UNBOUNDED;
  const inner = width - sidesOf(context);
  const kind = width < NARROW ? "narrow" : "stacked";
  const diagram = { width, height: Infinity };
  if (compact) {
    const [shared, sentence] = [context.height - COMPACT.player, COMPACT.sentence[kind]];
    const figure = fitTo({ width: inner, height: shared - sentence });
    const style = `--sentence:${Math.min(shared - figure.height, sentence)}px`;
    return { classes: `${kind} brief`, style, figure, diagram };
  }
  if (width < WIDE) {
    const room = height - AROUND_FIGURE[kind];
    const figure = fitTo({
      width: inner,
      height: state.staircase ? room : Math.min(room, FIGURE.most),
    });
    return { classes: kind, style: "", figure, diagram };
  }
  if (state.staircase) {
    const share = Math.floor(width * STAIRCASE_SHARE);
    return {
      classes: "wide beside",
      style: `height:${height}px;grid-template-columns:${share}px minmax(0,1fr)`,
      figure: fitTo({ width: share - sidesOf(context), height: height - AROUND_FIGURE.beside }),
      diagram: { width: width - share - GAP, height: height / 3 },
    };
  }
  const shared = height - AROUND_FIGURE.wide - GAP;
  const least = Math.max(Math.min(FIGURE.ample, shared - LEAST_PANEL), FIGURE.least);
  const figure = fitTo({ width: inner, height: Math.max(shared - panels.height, least) });
  const left = Math.min(Math.max(shared - figure.height, LEAST_PANEL), panels.height + PANEL_SPARE);
  const whole = AROUND_FIGURE.wide + figure.height + GAP + left;
  const across = width * (panels.withDiagram ? 1 - DIAGRAM_SHARE : 1);
  const grow = Math.min(left / panels.height, across / panels.width, MOST_GROWN);
  return {
    classes: "wide",
    style: `height:${whole}px;--grow:${Math.max(grow, 1).toFixed(2)}`,
    figure,
    diagram: { width: width * DIAGRAM_SHARE, height: left },
  };
}
