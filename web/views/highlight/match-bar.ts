import { html, svg, type TemplateResult } from "lit/html.js";
import { iconButton } from "../controls/controls.js";
import type { Context } from "../host/context.js";
import { firstFrom, matchAt, type PackedMatches } from "./packed-matches.js";

const BINS = 240;

export interface Matches {
  found: PackedMatches;
  current: number;
  /** In place of the count. */
  status?: string | undefined;
  locate(offset: number): { line: number; column: number };
  choose(index: number): void;
}

/** The match that is `direction` from the current one, going round at the ends. */
export function moveAmong({ found, current, choose }: Matches, direction: 1 | -1): void {
  const { length } = found.starts;
  if (length > 0) choose((current + direction + length) % length);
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
  const { found, current, status, locate } = matches;
  const here = matchAt(found, current);
  const place = here && locate(here.start);
  return html`${strip(context, matches)}<div class="match-bar">
    <strong role="status" part="status">${status ?? words.matchCount(found.count)}</strong>
    <span class="note position" aria-live="polite">${place ? words.position(current + 1, here.start, place.line, place.column) : ""}</span>
    ${iconButton("up", words.previous, () => moveAmong(matches, -1), !here)}${iconButton("down", words.next, () => moveAmong(matches, 1), !here)}
  </div>`;
}
