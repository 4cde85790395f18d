import { html, type TemplateResult } from "lit/html.js";
import { CONTROL_PICTURES, codeName } from "../../lessons/common/notation.js";
import { icon } from "../controls/controls.js";
import { type Action, actionButton, menu } from "../controls/menu.js";
import type { Context } from "../host/context.js";
import { svgOf } from "./standalone.js";

export const escapedMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>|&~$]/g, "\\$&");

export function toMarkdown([head = [], ...rows]: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map(escapedMarkdown).join(" | ")} |\n`;
  return `${line(head)}|${" --- |".repeat(head.length)}\n${rows.map(line).join("")}`;
}

const LATEX: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "|": "\\textbar{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "`": "\\textasciigrave{}",
  '"': '\\texttt{"}',
  "␣": "\\textvisiblespace{}",
  "↵": "$\\hookleftarrow$",
  "⇥": "$\\mapsto$",
  "□": "\\fbox{\\phantom{x}}",
  "⍽": "U+00A0",
  "−": "$-$",
  "·": "$\\cdot$",
  "←": "$\\leftarrow$",
  "→": "$\\rightarrow$",
  "●": "$\\bullet$",
  "○": "$\\circ$",
  π: "$\\pi$",
  δ: "$\\delta$",
};

/** LaTeX has no signs for control codes or for a mark that stands alone, so those get their codes. */
const withCodes = (cell: string): string =>
  cell
    .replace(/[␀-␟]/g, (picture) => codeName(picture.charCodeAt(0) - CONTROL_PICTURES))
    .replace(/◌(\p{M})/gu, (_, mark: string) => codeName(mark.codePointAt(0) as number));

export function toLatex(rows: string[][]): string {
  const escaped = (cell: string) =>
    Array.from(withCodes(cell), (c) => LATEX[c] ?? c.replace(/[#$%&_{}]/, "\\$&")).join("");
  const lines = rows.map((cells) => `  ${cells.map(escaped).join(" & ")} \\\\\n`);
  const columns = "c".repeat((rows[0]?.length ?? 1) - 1);
  return `\\begin{tabular}{l|${columns}}\n${lines[0]}  \\hline\n${lines.slice(1).join("")}\\end{tabular}\n`;
}

/** For pages that are not secure contexts, which have no `navigator.clipboard`. */
function copyByCommand(text: string): boolean {
  const write = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", write);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", write);
  return copied;
}

export async function copy(
  { words, toast }: Context,
  text: string,
  done = words.copied,
): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(done);
  } catch {
    toast(copyByCommand(text) ? done : words.copyFailed);
  }
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const saveSvg = (name: string, markup: string): void =>
  download(name, new Blob([markup], { type: "image/svg+xml" }));

export const svgAction = (
  { words, root }: Context,
  file: string,
  draw: () => TemplateResult,
): Action => ({ label: words.saveSvg, act: () => saveSvg(file, svgOf(draw(), root)) });

export const saveSvgButton = (
  context: Context,
  file: string,
  draw: () => TemplateResult,
  label = context.words.saveSvg,
): TemplateResult =>
  actionButton(context, { ...svgAction(context, file, draw), label, name: context.words.saveSvg });

/** The ways to take one thing away, which `title` names. */
export function exportMenu(
  context: Context,
  kind: "copy" | "save",
  title: string,
  actions: Action[],
): TemplateResult {
  const label = context.words[kind];
  return menu(context, html`${icon(kind)}${label}`, `${label}: ${title}`, actions);
}

/** A menu that copies a table, whose first row is its head. */
export function copyButtons(
  context: Context,
  title: string,
  rows: () => string[][],
): TemplateResult {
  const actions = Object.entries({ Markdown: toMarkdown, LaTeX: toLatex }).map(
    ([label, write]) => ({
      label,
      name: context.words.copyAs(label, title),
      act: () => copy(context, write(rows())),
    }),
  );
  return exportMenu(context, "copy", title, actions);
}
