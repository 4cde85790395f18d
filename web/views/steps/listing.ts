import { html, nothing, type TemplateResult } from "lit/html.js";
import type { CodeLine } from "../../lessons/lesson.js";
import { typeset } from "../../lessons/listings/c-syntax.js";
import type { Context } from "../host/context.js";

/** So that a narrow screen breaks a line between its statements, not inside one. */
const clauses = (code: string): TemplateResult[] =>
  code
    .replace(/: |; {2}|\{ |; (?!.*\+\+\)|.*--\))/g, "$&\n")
    .split("\n")
    .map((clause) => html`<span>${clause}</span>`);

const commentSign = ({ state }: Context): string => (state.syntax === "c" ? "//" : "▹");

/** A listing in the reader's syntax and names, with one line lit. */
export function drawListing(context: Context, lines: CodeLine[], lit: string): TemplateResult {
  const line = ([id, depth, code, comment]: CodeLine) =>
    html`<li class=${code === "}" ? "brace" : ""} .style=${`--depth:${depth}`} aria-current=${id && id === lit ? "step" : nothing}><code>${clauses(code)}</code>${comment ? html` <span class="comment">${commentSign(context)} ${context.say(comment)}</span>` : ""}</li>`;
  return html`<ol class="code" part="code">${typeset(lines, context.state).map(line)}</ol>`;
}

/** The same, to be pasted into an editor. */
export const listingText = (context: Context, lines: CodeLine[]): string =>
  typeset(lines, context.state)
    .map(([, depth, code, comment]) => {
      const remark = comment ? `  ${commentSign(context)} ${context.say(comment)}` : "";
      return `${"    ".repeat(depth)}${code}${remark}\n`;
    })
    .join("");
