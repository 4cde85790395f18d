import { html, svg, type TemplateResult } from "lit/html.js";
import type { Match } from "needlescope";
import { iconButton } from "../controls/controls.js";
import type { Context } from "../host/context.js";
import { firstFrom, matchAt, type PackedMatches } from "./packed-matches.js";
import { positionsLine } from "./positions.js";

const BINS = 240;

export interface Matches {
  found: PackedMatches;
  current: number;
  /** In place of the count. */
  status?: string | undefined;
  locate(offset: number): { line: number; column: number };
  choose(index: number): void;
}

/** How much of the text is spoken on either side of a match, and of the match itself. */
const SPOKEN = { around: 30, match: 80 };

function placeOf({ words }: Context, { found, locate }: Matches, index: number): string {
  const match = matchAt(found, index);
  if (!match) return "";
  const { line, column } = locate(match.start);
  return words.position(index + 1, match.start, line, column);
}

/** A match among its neighbouring words, less those that the cut has split. */
function surroundings({ text }: Context, { start, end }: Match): string {
  const [from, to] = [start - SPOKEN.around, Math.min(end, start + SPOKEN.match) + SPOKEN.around];
  const before = text.sliceString(Math.max(from, 0), start);
  const rest = text.sliceString(start, Math.min(to, text.length));
  return (
    (from > 0 ? before.replace(/^\S{0,20}\s/, "") : before) +
    (to < text.length ? rest.replace(/\s\S{0,20}$/, "") : rest)
  );
}

/** Goes to the match that is `direction` from the current one, and round at the ends. */
export function moveAmong(context: Context, matches: Matches, direction: 1 | -1): void {
  const { found, current, choose } = matches;
  const index = (current + direction + found.starts.length) % found.starts.length;
  const match = matchAt(found, index);
  if (!match) return;
  choose(index);
  context.announce(`${placeOf(context, matches, index)}. ${surroundings(context, match)}`);
}

function strip({ words, text }: Context, { found, current, choose }: Matches): TemplateResult {
  const edge = (bin: number) => firstFrom(found, (bin * text.length) / BINS);
  const counts = Array.from({ length: BINS }, (_, bin) => edge(bin + 1) - edge(bin));
  const most = Math.max(...counts);
  const bars = counts.map((count, bin) =>
    count > 0 ? `M${bin} 20h1v-${(6 + (14 * count) / most).toFixed(1)}h-1z` : "",
  );
  const here = matchAt(found, current);
  const jump = (event: MouseEvent) => {
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    const offset = ((event.clientX - left) / width) * text.length;
    const after = firstFrom(found, offset);
    const gap = (i: number) => Math.abs((found.starts[i] ?? Infinity) - offset);
    if (found.count > 0) choose(gap(after - 1) < gap(after) ? after - 1 : after);
  };
  return html`<svg class="overview" role="img" aria-label=${words.strip} viewBox="0 0 ${BINS} 20" preserveAspectRatio="none" @click=${jump}>
    <path d=${bars.join("")}/>${here ? svg`<rect x=${Math.floor((here.start * BINS) / (text.length || 1))} width="1" height="20"/>` : ""}</svg>`;
}

/** The count, previous and next, where the current match is, and where they all are. */
export function matchBar(context: Context, matches: Matches): TemplateResult {
  const { words } = context;
  const { found, current, status } = matches;
  const here = matchAt(found, current);
  return html`${strip(context, matches)}<div class="match-bar">
    <strong role="status" part="status">${status ?? words.matchCount(found.count)}</strong>
    <span class="note position">${placeOf(context, matches, current)}</span>
    ${iconButton("up", words.previous, () => moveAmong(context, matches, -1), !here)}${iconButton("down", words.next, () => moveAmong(context, matches, 1), !here)}
  </div>${positionsLine(context, found)}`;
}
