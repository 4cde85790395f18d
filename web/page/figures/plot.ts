import { html, nothing, svg, type TemplateResult } from "lit/html.js";
import { widthOf } from "../../views/drawing/annotations.js";

export type Point = readonly [x: number, y: number];

export interface Line {
  name: string;
  points: Point[];
}

export interface Plot {
  title: string;
  xLabel: string;
  /** In the order of the legend. One that is still being measured has no points. */
  lines: Line[];
  /** Dashed, and named at their ends. */
  guides: Line[];
}

const MARGIN = { left: 52, right: 40, top: 34, bottom: 44 };
const PLOT_HEIGHT = 330;
const LEGEND_LINE = 22;
/** Two plots stand side by side from this width. */
const ABREAST = 760;
const COLOURS = 7;
/** Four shapes and seven colours, so that no two of the lines look alike, even in grey. */
const MARKERS = [
  "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  "M-3.6-3.6h7.2v7.2h-7.2z",
  "M0-5l4.8 8.4h-9.6z",
  "M0-5l5 5l-5 5l-5-5z",
];

interface Axis {
  /** From 0 at the axis's start to 1 at its end. */
  share(value: number): number;
  ticks: number[];
}

function logAxis(least: number, most: number, ticks: number[]): Axis {
  return { share: (value) => Math.log(value / least) / (Math.log(most / least) || 1), ticks };
}

function powersAxis(values: number[]): Axis {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(Math.ceil(Math.log10(Math.max(...values))), low + 1);
  const ticks = Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i));
  return logAxis(10 ** low, 10 ** high, ticks);
}

function linearAxis(values: number[]): Axis {
  const most = Math.max(...values);
  const power = 10 ** Math.max(Math.floor(Math.log10(most / 4)), 0);
  const step = ([1, 2, 5].find((factor) => factor * power * 5 >= most) ?? 10) * power;
  const count = Math.ceil(most / step);
  const ticks = Array.from({ length: count + 1 }, (_, i) => i * step);
  return { share: (value) => value / (count * step), ticks };
}

const marker = (index: number, [x, y]: Point) =>
  svg`<path class="marker" transform="translate(${x.toFixed(1)} ${y.toFixed(1)})" d=${MARKERS[index % MARKERS.length]}/>`;

function plotShape(plot: Plot, width: number, logarithmic: boolean, locale: string) {
  const measured = plot.lines.flatMap(({ points }) => points);
  const title = svg`<text class="title" x="0" y="16">${plot.title}</text>`;
  if (measured.length === 0) return title;
  const tallest = Math.max(...measured.map(([, y]) => y));
  // On a linear axis, a guide far above the lines would flatten them all.
  const guides = plot.guides.filter(
    ({ points }) => logarithmic || points.every(([, y]) => y <= 3 * tallest),
  );
  const xs = [...new Set(measured.map(([x]) => x))];
  const ys = [...measured, ...guides.flatMap(({ points }) => points)].map(([, y]) => y || 1);
  const across = logarithmic ? logAxis(Math.min(...xs), Math.max(...xs), xs) : linearAxis(xs);
  const up = logarithmic ? powersAxis(ys) : linearAxis(ys);
  const [left, right] = [MARGIN.left, width - MARGIN.right];
  const [top, bottom] = [MARGIN.top, PLOT_HEIGHT - MARGIN.bottom];
  const x = (value: number) => left + across.share(value) * (right - left);
  const y = (value: number) => bottom - up.share(logarithmic ? value || 1 : value) * (bottom - top);
  const placed = ([a, b]: Point): Point => [x(a), y(b)];
  const path = ({ points }: Line) =>
    `M${points.map((point) => placed(point).map((value) => value.toFixed(1))).join("L")}`;
  const short = new Intl.NumberFormat(locale, { notation: "compact" }).format;

  let lastNamed = Infinity;
  const guideShape = (guide: Line) => {
    // The guides come lowest first, and a name moves up where it would cover the one before.
    lastNamed = Math.min(y(guide.points.at(-1)?.[1] ?? 1) + 4, lastNamed - 14);
    return svg`<path class="guide" d=${path(guide)}/><text class="guide-name" x=${x(Math.max(...xs)) + 9} y=${lastNamed}>${guide.name}</text>`;
  };
  const lineShape = (line: Line, index: number) =>
    line.points.length === 0
      ? nothing
      : svg`<g class="curve series-${index % COLOURS}"><path d=${path(line)}/>${line.points.map((point) => marker(index, placed(point)))}</g>`;
  return svg`${title}
    ${up.ticks.map((tick) => svg`<path class="grid" d="M${left} ${y(tick)}H${right}"/><text class="tick up" x=${left - 8} y=${y(tick) + 4}>${short(tick)}</text>`)}
    ${across.ticks.map((tick) => svg`<path class="grid" d="M${x(tick)} ${bottom}v5"/><text class="tick" x=${x(tick)} y=${bottom + 18}>${short(tick)}</text>`)}
    <text class="tick" x=${(left + right) / 2} y=${bottom + 37}>${plot.xLabel}</text>
    ${guides.map(guideShape)}${plot.lines.map(lineShape)}`;
}

function legendShape(lines: Line[], width: number): { shape: TemplateResult[]; height: number } {
  let [x, y] = [0, LEGEND_LINE / 2];
  const shape = lines.map(({ name }, index) => {
    const length = 50 + widthOf(name, 13);
    if (x > 0 && x + length > width) [x, y] = [0, y + LEGEND_LINE];
    x += length;
    return svg`<g class="curve series-${index % COLOURS}" transform="translate(${x - length} ${y})">
      <path d="M1 0h24"/>${marker(index, [13, 0])}<text x="31" y="4.5">${name}</text></g>`;
  });
  return { shape, height: y + LEGEND_LINE / 2 + 6 };
}

/** Plots of the same lines, under one legend. */
export function drawPlots(
  plots: Plot[],
  options: { width: number; logarithmic: boolean; locale: string; label: string },
): TemplateResult {
  const { width, logarithmic, locale, label } = options;
  const abreast = width >= ABREAST;
  const each = abreast ? width / plots.length : width;
  const legend = legendShape(plots[0]?.lines ?? [], width);
  const height = legend.height + PLOT_HEIGHT * (abreast ? 1 : plots.length);
  const corner = (i: number) =>
    abreast ? `${i * each} ${legend.height}` : `0 ${legend.height + i * PLOT_HEIGHT}`;
  return html`<svg class="plot" role="img" aria-label=${label} viewBox="0 0 ${width} ${height}" width=${width} height=${height}>
    ${legend.shape}
    ${plots.map((plot, i) => svg`<g transform="translate(${corner(i)})">${plotShape(plot, each - (abreast ? 16 : 0), logarithmic, locale)}</g>`)}
  </svg>`;
}
