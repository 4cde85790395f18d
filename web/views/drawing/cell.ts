import { nothing, svg, type TemplateResult } from "lit/html.js";
import { visible } from "../../lessons/common/notation.js";
import type { CellMark } from "../../lessons/lesson.js";

/** A sign in the corner, so that colour is never the only difference. */
const BADGES: Partial<Record<NonNullable<CellMark>, string>> = {
  equal: "M-3.6 0l2.4 2.8 4.4-5.6",
  unequal: "M-2.6-2.6l5.2 5.2m0-5.2l-5.2 5.2",
  known: "M-3.2-1.7h6.4m-6.4 3.4h6.4",
};

/** The transform that puts a badge in the corner of the cell at `x`. */
function corner(size: number, x = 0): string {
  const scale = Math.max(size / 36, 0.9);
  return `translate(${(x + size - 5.5 * scale).toFixed(1)} ${(4.5 * scale).toFixed(1)}) scale(${scale.toFixed(2)})`;
}

function badgeShape(mark: CellMark, size: number): TemplateResult | typeof nothing {
  const sign = mark && BADGES[mark];
  return sign ? svg`<g transform=${corner(size)}><circle r="5.5"/><path d=${sign}/></g>` : nothing;
}

/** How often a text symbol has been compared. */
export const tallyShape = (times: number | undefined, x: number, size: number) =>
  times
    ? svg`<g class="times ${times > 1 ? "again" : ""}" transform=${corner(size, x)}><circle r="6"/><text y="3.3" font-size=${times > 9 ? 8 : 9.5}>${times}</text></g>`
    : nothing;

export function cellShape(symbol: string, mark: CellMark, x: number, size: number): TemplateResult {
  const shown = visible(symbol);
  const length = [...shown].length;
  const fontSize = length > 2 ? (size * 1.5) / length : size * (length === 2 ? 0.44 : 0.54);
  return svg`<g class="cell ${mark ?? ""}" transform="translate(${x})">
    <rect x="1" y="1" width=${size - 2} height=${size - 2} rx=${Math.round(size / 7)}/>
    <text x=${size / 2} y=${(size / 2 + fontSize * 0.35).toFixed(1)} font-size=${fontSize.toFixed(1)}>${shown}</text>
    ${badgeShape(mark, size)}
  </g>`;
}

export const noteHeight = (size: number): number => Math.max(Math.round(size * 0.62), 20);

/** A number under a text column. A long one takes two lines. */
export function noteShape(value: string, mark: CellMark, x: number, size: number): TemplateResult {
  if (value === "") return svg``;
  const height = noteHeight(size);
  const half = Math.ceil(value.length / 2);
  const lines = value.length > 5 ? [value.slice(0, half), value.slice(half)] : [value];
  const fontSize = Math.min(
    (size * 1.42) / (lines[0] as string).length,
    (height * 0.9) / (lines.length + 0.5) ** 0.9,
  );
  const baseline = (line: number) => height / 2 + fontSize * (line - lines.length / 2 + 0.85);
  return svg`<g class="cell note-cell ${mark ?? ""}" transform="translate(${x})">
    <rect x="1" y="1" width=${size - 2} height=${height - 2} rx=${height / 2 - 1}/>
    ${lines.map((line, i) => svg`<text x=${size / 2} y=${baseline(i).toFixed(1)} font-size=${fontSize.toFixed(1)}>${line}</text>`)}
    <g transform="translate(0 -3)">${badgeShape(mark, size)}</g>
  </g>`;
}
