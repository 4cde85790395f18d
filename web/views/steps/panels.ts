// What stands beside the figure in Steps: the code, the tables and the state diagram.
import { html, type TemplateResult } from "lit/html.js";
import { signed } from "../../lessons/common/notation.js";
import type { CodeLine, Sheet } from "../../lessons/lesson.js";
import type { Room } from "../drawing/stage.js";
import { LONGEST_DIAGRAM, stateDiagram } from "../drawing/state-diagram.js";
import { saveSvgButton } from "../exports/exports.js";
import { type Context, note, scrollable } from "../host/context.js";
import type { Replay } from "../replay/replay.js";
import { drawTable } from "../tables/sheet.js";
import { drawListing, shownLines } from "./listing.js";
import type { Narration } from "./narration.js";

/** In pixels, as steps.css has them: a panel's padding and heading, and the size of what it holds. */
const PANEL = { frame: 50, side: 28 };
const CODE = { line: 21, brace: 15, letter: 8.2, indent: 2 };
const TABLE = { headRow: 24, row: 29, column: 36, labels: 90, note: 24 };

/** About the room in which no panel need scroll or wrap. */
export function roomWanted(context: Context, code: CodeLine[], sheets: Sheet[]): Room {
  const { say } = context;
  const lines = shownLines(context, code);
  const sum = (sizes: number[]) => sizes.reduce((all, size) => all + size, 0);
  const letters = lines.map(
    ([, depth, text, comment]) =>
      (depth + 1) * CODE.indent + text.length + (comment ? say(comment).length + 3 : 0),
  );
  const tables = sheets.map(({ head, rows, columns }) => ({
    width: PANEL.side + TABLE.labels + columns * TABLE.column,
    height: head.length * TABLE.headRow + rows.length * TABLE.row + TABLE.note,
  }));
  const listing = sum(lines.map(([, , text]) => (text === "}" ? CODE.brace : CODE.line)));
  return {
    width: PANEL.side + Math.max(...letters) * CODE.letter + sum(tables.map(({ width }) => width)),
    height: PANEL.frame + Math.max(listing, ...tables.map(({ height }) => height)),
  };
}

export function codePanel(
  context: Context,
  replay: Replay,
  position: number,
  { code, line, tool }: { code: CodeLine[]; line: string; tool: unknown },
): TemplateResult {
  const { words } = context;
  const values = replay
    .variables(position)
    .map(({ name, value }) => html`<span>${name} = <b>${signed(value ?? "–")}</b></span>`);
  return html`<section class="card panel code-panel">
    <header><h2>${words.code}</h2><span class="variables mono">${values}</span>${tool}</header>
    ${scrollable(words.code, drawListing(context, code, line))}</section>`;
}

export function tablePanel(context: Context, sheet: Sheet, { cells }: Narration): TemplateResult {
  const { say } = context;
  return html`<section class="card panel table-panel"><header><h2>${say(sheet.title)}</h2></header>
    ${drawTable(context, sheet, { live: ({ key }) => !!cells?.includes(key) })}
    <div class="if-room">${note(say(sheet.facts ?? sheet.help))}</div></section>`;
}

export function diagramPanel(
  context: Context,
  replay: Replay,
  position: number,
  room: Room,
): TemplateResult | "" {
  const { words } = context;
  if (!replay.lesson.machine) return "";
  if (replay.subject.m > LONGEST_DIAGRAM)
    return html`<section class="card panel">${note(words.diagramTooLarge(LONGEST_DIAGRAM))}</section>`;
  const machine = replay.lesson.machine(replay.situation(position));
  const inside = { width: room.width - PANEL.side, height: room.height - PANEL.frame };
  return html`<section class="card panel diagram-panel" part="diagram">
    <header><h2>${words.diagram}</h2><span class="note">${words.diagramHelp}</span>
      ${saveSvgButton(context, "state-diagram.svg", () => stateDiagram(machine, words.diagram), "SVG")}</header>
    ${scrollable(words.diagram, stateDiagram(machine, words.diagram, inside))}</section>`;
}
