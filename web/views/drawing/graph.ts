import { nothing, svg, type TemplateResult } from "lit/html.js";
import { visible } from "../../lessons/common/notation.js";

export type Point = readonly [x: number, y: number];

export const RADIUS = 15;

function towards([x, y]: Point, [toX, toY]: Point, length: number): Point {
  const scale = length / Math.hypot(toX - x, toY - y);
  return [x + (toX - x) * scale, y + (toY - y) * scale];
}

const spelt = (...points: Point[]): string =>
  points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(" ");

/** Drawn, not a marker: a marker would not take its edge's colour in every viewer. */
function arrowhead(tip: Point, from: Point): TemplateResult {
  const [x, y] = towards(tip, from, 8);
  const [dx, dy] = [(y - tip[1]) * 0.45, (tip[0] - x) * 0.45];
  return svg`<path class="head" d="M${spelt(tip, [x + dx, y + dy], [x - dx, y - dy])}z"/>`;
}

/** A curve between two nodes, pulled towards two control points, with its symbol halfway. */
export function edge(
  from: Point,
  to: Point,
  pulls: [Point, Point],
  symbol: string | undefined,
  kind: string,
): TemplateResult {
  const [start, end] = [towards(from, pulls[0], RADIUS), towards(to, pulls[1], RADIUS + 1)];
  const middle = (axis: 0 | 1) =>
    (start[axis] + 3 * pulls[0][axis] + 3 * pulls[1][axis] + end[axis]) / 8;
  const [x, y] = [middle(0), middle(1)];
  const label =
    symbol === undefined
      ? nothing
      : svg`<rect x=${x - 8} y=${y - 9} width="16" height="18" rx="4"/><text x=${x} y=${y + 4.5}>${visible(symbol)}</text>`;
  return svg`<g class="edge ${kind}"><path d="M${spelt(start)}C${spelt(...pulls, end)}"/>${arrowhead(end, pulls[1])}${label}</g>`;
}

export function node([x, y]: Point, label: string, final: boolean, live: boolean): TemplateResult {
  return svg`<g class="node ${live ? "live" : ""}" data-live=${live ? `${x} ${y}` : nothing}>
    <circle cx=${x} cy=${y} r=${RADIUS}/>${final ? svg`<circle cx=${x} cy=${y} r=${RADIUS - 3}/>` : nothing}
    <text x=${x} y=${y + 4.5}>${label}</text></g>`;
}
