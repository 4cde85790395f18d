import { KINDS } from "./queries.js";
import { geometricMean } from "./race.js";
import type { EverydayRow } from "./suites/everyday.js";

const [WIDTH, LEFT, RIGHT, TOP, BAR] = [760, 110, 60, 78, 15];
const TICKS = [0.5, 1, 2, 5, 10, 20, 50];
const [LEAST, MOST] = [0.5, 50];
const x = (ratio: number): number => {
  const share = Math.log(Math.min(Math.max(ratio, LEAST), MOST) / LEAST) / Math.log(MOST / LEAST);
  return Math.round(LEFT + share * (WIDTH - LEFT - RIGHT));
};
const COLOURS = ["#1d4ed8", "#7aa7f7", "#d97706", "#0f766e"];
const TITLE = "findAll in loaded text: speed relative to a String#indexOf loop";

/** The headline for each kind of query in each runtime, as bars from 1× on a logarithmic axis. */
export function chart(runtimes: Record<string, EverydayRow[]>): string {
  const series = Object.entries(runtimes).map(([label, rows], i) => ({
    label,
    rows,
    colour: COLOURS[i],
  }));
  const names = [
    "all",
    ...KINDS.filter((kind) => series[0]?.rows.some((row) => row.kind === kind)),
  ];
  const group = BAR * series.length + 14;
  const bottom = TOP + names.length * group;
  const parts = [
    `<rect width="${WIDTH}" height="${bottom + 30}" rx="8" fill="#fff"/>`,
    `<text x="16" y="26" font-size="15" font-weight="600">${TITLE}</text>`,
    ...series.map(
      ({ label, colour }, i) =>
        `<rect x="${16 + i * 110}" y="42" width="12" height="12" fill="${colour}"/><text x="${34 + i * 110}" y="52">${label}</text>`,
    ),
    ...TICKS.map(
      (tick) =>
        `<path d="M${x(tick)} ${TOP - 8}V${bottom}" stroke="${tick === 1 ? "#333" : "#e2e2e2"}"/><text x="${x(tick)}" y="${bottom + 18}" text-anchor="middle">${tick}×</text>`,
    ),
  ];
  names.forEach((name, n) => {
    parts.push(
      `<text x="16" y="${TOP + n * group + (series.length * BAR) / 2 + 3}">${name}</text>`,
    );
    series.forEach(({ rows, colour }, i) => {
      const own = rows.filter(({ kind }) => name === "all" || kind === name);
      const ratio = geometricMean(own.map(({ loaded }) => loaded));
      const y = TOP + n * group + i * BAR;
      const [from, to] = [Math.min(x(1), x(ratio)), Math.max(x(1), x(ratio))];
      parts.push(
        `<rect x="${from}" y="${y}" width="${to - from}" height="${BAR - 2}" fill="${colour}"/><text x="${to + 5}" y="${y + 11}" font-size="11">${ratio.toFixed(ratio < 1 ? 2 : 1)}×</text>`,
      );
    });
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 30}" font-family="sans-serif" font-size="12" fill="#222" role="img">\n<title>${TITLE}</title>\n${parts.join("\n")}\n</svg>\n`;
}
