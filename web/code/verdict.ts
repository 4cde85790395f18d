// Draws the outcome of a check.
import { html, type TemplateResult } from "lit/html.js";
import { CONVENTIONS } from "../lessons/kmp/conventions.js";
import { button } from "../views/controls/controls.js";
import { type Context, note } from "../views/host/context.js";
import { describeFailure } from "../words/index.js";
import { pageWords } from "../words/page/index.js";
import { isComplete, type Verdict } from "./check/check.js";
import { SEEDED } from "./check/inputs.js";
import type { Attempt, Outcome } from "./checker.js";
import { linkTo } from "./link.js";
import type { Answer, Mishap } from "./run/protocol.js";
import { callOf } from "./tasks.js";
import { CODE_WORDS } from "./words.js";

type Of<Kind> = Extract<Verdict, { kind: Kind }>;

/** Of a longer string or list, only the two ends are shown. */
const LONGEST_SHOWN = 160;

const clipped = (text: string): string =>
  text.length > LONGEST_SHOWN
    ? `${text.slice(0, LONGEST_SHOWN / 2)} … ${text.slice(-LONGEST_SHOWN / 2)}`
    : text;

/** The entries of a list that `other` does not have are marked. A table is compared place by place. */
function drawAnswer(answer: Answer, other: Answer | undefined, byPlace: boolean): unknown {
  if (typeof answer === "number") return answer;
  if (!Array.isArray(other) || answer.length > LONGEST_SHOWN / 4)
    return clipped(`[${answer.join(", ")}]`);
  const entries = answer.map((value, i) => {
    const agrees = byPlace ? other[i] === value : other.includes(value);
    return html`${i > 0 ? ", " : ""}${agrees ? value : html`<mark>${value}</mark>`}`;
  });
  return html`[${entries}]`;
}

function heading(context: Context, { kind, line, message }: Mishap): TemplateResult {
  const isOwnWords = message && kind !== "odd" && kind !== "missing";
  return html`<h3>${pageWords(context, CODE_WORDS).mishaps[kind](line)}</h3>
    ${isOwnWords ? html`<p class="mono" lang="en">${message}</p>` : ""}`;
}

function unloadable(
  context: Context,
  { task, language }: Attempt,
  { mishap }: Of<"unloadable">,
): TemplateResult {
  const words = pageWords(context, CODE_WORDS);
  const advice =
    mishap.kind === "missing"
      ? words.mustDefine(callOf(task, language), mishap.message ?? "")
      : mishap.kind !== "syntax" && words.whileLoading;
  return html`${heading(context, mishap)}${advice ? html`<p>${advice}</p>` : ""}`;
}

function hint(context: Context, { answer, right, mishap, reading, printed }: Of<"wrong">): unknown {
  const words = pageWords(context, CODE_WORDS);
  if (reading && "slip" in reading) return words.slips[reading.slip];
  if (reading) {
    const use = button(words.useConvention, () => context.update(reading));
    return html`${words.otherConvention(context.say(CONVENTIONS[reading.convention]))} ${use}`;
  }
  if (mishap ? mishap.kind !== "odd" : typeof answer === typeof right) return undefined;
  return `${words.mustReturn[typeof right === "number" ? "number" : "list"]} ${printed && words.printsInstead}`;
}

function wrong(context: Context, { task }: Attempt, verdict: Of<"wrong">): TemplateResult {
  const words = pageWords(context, CODE_WORDS);
  const { input, answer, right, mishap, printed } = verdict;
  const isTable = task === "table";
  const row = (label: string, value: unknown) =>
    html`<dt>${label}</dt> <dd class="mono">${value}</dd> `;
  const string = (text: string) =>
    text.length > LONGEST_SHOWN
      ? `${clipped(text)} (${words.letters(text.length)})`
      : text || words.emptyText;
  const returned =
    answer === undefined
      ? mishap?.kind === "odd" && mishap.message
      : drawAnswer(answer, right, isTable);
  const advice = hint(context, verdict);
  return html`${mishap ? heading(context, mishap) : html`<h3>${verdict.reading && "convention" in verdict.reading ? words.anotherTable : words.wrongAnswer}</h3>`}
    ${note(words.smallest)}
    <dl>${isTable ? "" : row(words.text, string(input[0]))}${row(words.pattern, string(input[1]))}
      ${returned === false ? "" : row(words.returned, returned)}${row(words.expected, drawAnswer(right, answer, isTable))}
      ${printed ? row(words.printed, html`<samp>${printed.trimEnd().split("\n", 6).join("\n")}</samp>`) : ""}</dl>
    ${advice ? html`<p>${advice}</p>` : ""}
    <a href=${linkTo(context.state, input)}>${isTable ? words.openTables : words.openSteps}</a>`;
}

function passed(context: Context, { task }: Attempt, verdict: Of<"passed">): TemplateResult {
  const words = pageWords(context, CODE_WORDS);
  const { small, size, seeded, longest, quadratic, prints } = verdict;
  const isTable = task === "table";
  return html`<h3>${words.passed}</h3>
    <ul><li>${words.triedSmall(small, size, isTable)}</li> <li>${words.triedSeeded(seeded, isTable)}</li> <li>${words.triedHard(longest)}</li></ul>
    ${note(!(isComplete(verdict) && seeded === SEEDED.count) && words.cutShort)}
    ${note(prints && words.printsIgnored)} ${note(words.noProof)}
    ${quadratic ? html`<p class="remark">${words.quadratic(quadratic, isTable)}</p>` : ""}`;
}

function contentOf(context: Context, attempt: Attempt, outcome: Outcome): TemplateResult {
  if (outcome.kind === "passed") return passed(context, attempt, outcome);
  if (outcome.kind === "wrong") return wrong(context, attempt, outcome);
  if (outcome.kind === "unloadable") return unloadable(context, attempt, outcome);
  const words = pageWords(context, CODE_WORDS);
  const onDisk = location.protocol === "file:";
  return html`<p>${outcome.kind === "broken" ? describeFailure(words, outcome.error) : words.noPython(onDisk)}</p>`;
}

export const drawVerdict = (
  context: Context,
  attempt: Attempt,
  outcome: Outcome,
  isStale: boolean,
): TemplateResult =>
  html`<div class="verdict ${outcome.kind === "passed" ? "passed" : ""} ${isStale ? "stale" : ""}">${contentOf(context, attempt, outcome)}
    ${note(isStale && pageWords(context, CODE_WORDS).changedSince)}</div>`;
