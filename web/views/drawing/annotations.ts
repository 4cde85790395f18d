// What is written on and between the rows of a figure. Positions are in pixels.
import { nothing, svg, type TemplateResult } from "lit/html.js";
import type { Tone } from "../../lessons/common/reason.js";

/** A variable of the code, and the column at which it points. */
export interface Pointer {
  label: string;
  column: number;
}

/** Numbers along a row. Column 0 gets `first`. */
export interface Ruler {
  first: number;
  pointers: Pointer[];
}

/** The size of small print beside cells of this size. */
export const smallPrint = (cell: number): number => Math.max(11, Math.round(cell * 0.3));

/** In a monospaced font, where a Chinese character is a whole em. */
export const widthOf = (text: string, size: number): number =>
  [...text].reduce((sum, symbol) => sum + (symbol >= "\u2e80" ? 1 : 0.61), 0) * size;

/** Small print, centred on a point. */
export const print = (text: string, x: number, y: number, size: number, kind: string) =>
  svg`<text class=${kind} x=${x.toFixed(1)} y=${(y + size * 0.35).toFixed(1)} font-size=${size}>${text}</text>`;

/** Moves boxes, sorted by centre, just so far that they neither overlap nor leave [least, most]. */
function spread(boxes: { centre: number; width: number }[], least: number, most: number): number[] {
  const lefts: number[] = [];
  let reach = least;
  for (const [i, { centre, width }] of boxes.entries()) {
    const next = boxes[i + 1];
    const overlap = next ? centre + width / 2 - (next.centre - next.width / 2) : 0;
    lefts[i] = Math.max(centre - width / 2 - Math.max(overlap / 2, 0), reach);
    reach = (lefts[i] as number) + width;
  }
  reach = most;
  for (const [i, { width }] of [...boxes.entries()].reverse()) {
    reach = Math.min(lefts[i] as number, reach - width);
    lefts[i] = reach;
  }
  return lefts;
}

/** The height of a ruler, with room for its pointers if it has any. */
export const rulerHeight = (cell: number): number => smallPrint(cell) + 12;

export interface RulerPlace {
  /** The columns to number, and those in view. */
  numbered: [from: number, to: number];
  inView: [from: number, to: number];
  cell: number;
  /** The edge of the row, and whether the ruler lies above it (−1) or below (1). */
  y: number;
  side: -1 | 1;
}

/** A pointer is a tag that stands in the ruler, in place of the numbers that it covers. */
export function rulerShape({ first, pointers }: Ruler, place: RulerPlace): TemplateResult {
  const { numbered, inView, cell, y, side } = place;
  const size = smallPrint(cell);
  const middle = y + side * (size / 2 + 8);
  const tags = pointers
    .filter(({ column }) => inView[0] <= column && column < inView[1])
    .sort((a, b) => a.column - b.column)
    .map(({ label, column }) => ({
      label,
      centre: (column + 0.5) * cell,
      width: widthOf(label, size) + 10,
    }));
  const lefts = spread(tags, inView[0] * cell, inView[1] * cell);
  const tagShapes = tags.map(({ label, centre, width }, i) => {
    const left = lefts[i] as number;
    const root = Math.min(Math.max(centre, left + 7), left + width - 7);
    return svg`<g class="pointer">
      <path d="M${root - 4} ${y + side * 6.5}L${centre} ${y}L${root + 4} ${y + side * 6.5}z"/>
      <rect x=${left + 1} y=${middle - size / 2 - 2.5} width=${width - 2} height=${size + 5} rx="4"/>
      ${print(label, left + width / 2, middle, size, "")}</g>`;
  });

  const [from, to] = [Math.max(numbered[0], inView[0]), Math.min(numbered[1], inView[1])];
  const half = widthOf(String(first + to - 1), size - 1) / 2;
  const every = Math.ceil((2 * half + 4) / cell);
  const isCovered = (x: number) =>
    tags.some(({ width }, i) => {
      const left = lefts[i] as number;
      return x + half > left && x - half < left + width;
    });
  const numbers = Array.from({ length: Math.max(to - from, 0) }, (_, i) => from + i)
    .filter((at) => every === 1 || ((first + at) % every === 0 && at > from && at < to - 1))
    .filter((at) => !isCovered((at + 0.5) * cell))
    .map((at) => print(String(first + at), (at + 0.5) * cell, middle, size - 1, "ruler"));
  return svg`${numbers}${tagShapes}`;
}

/** A bracket from `left` to `right` whose ends turn towards the row, with its name in or beside it. */
export function braceShape(
  { label, tone, side }: { label: string; tone: Tone; side: "over" | "under" },
  [left, right]: [number, number],
  y: number,
  size: number,
): TemplateResult {
  const turn = side === "over" ? 5 : -5;
  const half = widthOf(label, size) / 2 + 3;
  const inside = 2 * half + 10 <= right - left;
  const centre = inside ? (left + right) / 2 : Math.max(left - half, half);
  const crowded = !inside && left < 2 * half;
  const line = inside && label ? `H${centre - half}M${centre + half} ${y}` : "";
  return svg`<g class="brace ${tone}"><path d="M${left + 2} ${y + turn}V${y}${line}H${right - 2}v${turn}"/>
    ${print(label, crowded ? right + half : centre, y, size, "")}</g>`;
}

/** How far a shift takes the pattern, in the room that it leaves. A move backwards has no arrow. */
export function arrowShape(
  distance: number,
  [left, right]: [number, number],
  y: number,
  size: number,
): TemplateResult | typeof nothing {
  if (distance <= 0 || right - left < 12) return nothing;
  const [tip, low] = [right - 3, y + size * 0.45];
  return svg`<g class="arrow"><path d="M${left + 2} ${low - 4}v8m0-4H${tip}m-5-4l5 4l-5 4"/>
    ${print(`+${distance}`, (left + right) / 2 - 1, y - size * 0.4, size, "")}</g>`;
}
