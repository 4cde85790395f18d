import { keyed } from "lit/directives/keyed.js";
import { html, type TemplateResult } from "lit/html.js";
import { taught } from "../../lessons/books.js";
import { LESSONS } from "../../lessons/index.js";
import { EXERCISES } from "../../state/settings.js";
import type { Patch, State } from "../../state/state.js";
import { button, select } from "../controls/controls.js";
import { CARD } from "../drawing/figure.js";
import { Stage } from "../drawing/stage.js";
import { type Context, Memo, note } from "../host/context.js";
import { caveats } from "../replay/subject.js";
import type { View } from "../view.js";
import { Attempt } from "./attempt.js";
import { countComparisons, type Exercise, fillTables, predict } from "./exercises.js";
import type { Elsewhere, Verdict } from "./judge.js";
import { questionOf } from "./question.js";

const LONGEST_PATTERN = 30;
/** In pixels: the least width for two columns, and that of a box and of a symbol. */
const TWO_COLUMNS = 980;
const ANSWER_CELL = 46;
const TEXT_CELL = 34;

const nextSeed = (seed: number): number =>
  seed > 0 ? (seed % (2 ** 31 - 1)) + 1 : 1 + Math.floor(Math.random() * 9000);

/** Whether the focus is nowhere, as it is once the control that had it has been drawn away. */
function hasLostFocus(root: Node): boolean {
  const { activeElement, body } = root.ownerDocument as Document;
  return !activeElement || activeElement === body;
}

export class PracticeView implements View {
  readonly #attempt = new Memo<Attempt>();
  readonly #stage = new Stage();
  /** An answer on its way to the setting under which it is right. */
  #carried: Elsewhere | undefined;
  /** Set when the learner has asked for another question, until that has been read out. */
  #toRead: { context: Context; hadFocus: boolean } | undefined;

  hasOwnInput({ seed }: State): boolean {
    return seed > 0;
  }

  render(context: Context): TemplateResult {
    const { state, words } = context;
    const ask = (patch: Patch) => this.#ask(context, patch);
    const { predictions, tally } = LESSONS[taught(state)].quiz ?? {};
    const names = {
      ...words.exercises,
      ...(predictions && { shift: words.predictStep }),
      ...(tally && { count: words.followSearch }),
    };
    const choices = EXERCISES.map((id) => [id, names[id]] as const);
    return html`<section class="card practice">
      <div class="row">${select(words.exercise, state.exercise, choices, (exercise) => ask({ exercise }))}
        ${button(words.newQuestion, () => ask({ seed: nextSeed(state.seed) }))}
        ${state.seed > 0 && state.pattern ? button(words.ownInput, () => ask({ seed: 0 })) : ""}
        ${note(state.seed > 0 && words.seedNote(state.seed))}</div>${this.#body(context)}</section>`;
  }

  drawn(root: ParentNode): void {
    if (!this.#toRead) return;
    const { context, hadFocus } = this.#toRead;
    this.#toRead = undefined;
    if (hadFocus && hasLostFocus(root))
      root.querySelector<HTMLElement>(".answer, .practice .primary")?.focus();
    const asked = root.querySelector(".asked");
    if (asked) context.announce(asked.textContent.replace(/\s+/g, " ").trim());
  }

  #readNext(context: Context): void {
    this.#toRead = { context, hadFocus: !hasLostFocus(context.root) };
  }

  #ask(context: Context, patch: Patch): void {
    this.#readNext(context);
    context.update(patch);
  }

  #goTo(context: Context, attempt: Attempt, nth: number): void {
    this.#readNext(context);
    attempt.goTo(nth);
    context.redraw();
  }

  #begin(context: Context): Attempt {
    const attempt = new Attempt(questionOf(context.state, context.text));
    if (this.#carried) {
      Object.assign(attempt, { nth: this.#carried.nth, answers: this.#carried.answers });
      attempt.check(context);
      this.#carried = undefined;
    }
    return attempt;
  }

  #body(context: Context): unknown {
    const { state, words } = context;
    if (state.seed === 0 && state.pattern === "") return note(words.emptyPattern);
    if (state.seed === 0 && [...state.pattern].length > LONGEST_PATTERN)
      return note(words.practiceLimit(LONGEST_PATTERN));
    const attempt = this.#attempt.get([context.key], () => this.#begin(context));
    const { replay, part, sheets, counts, predictions } = attempt.question;
    const prediction = predictions[attempt.nth];
    if (!prediction && predictions.length > 0)
      return score(context, attempt, () => this.#goTo(context, attempt, 0));
    // Where the question takes under half the width, the answer stands beside it.
    const { t, subject } = replay;
    const widest = Math.max(subject.m + 1, ...sheets.map(({ columns }) => columns));
    const needed = Math.max(
      widest * ANSWER_CELL + 120,
      state.exercise === "table" && !replay.lesson.quiz?.table
        ? 0
        : t.length * TEXT_CELL + 2 * CARD,
    );
    const abreast = context.width >= TWO_COLUMNS && needed <= context.width / 2;
    const half = abreast ? { ...context, width: context.width / 2 } : context;
    let exercise: Exercise;
    const next = () => this.#goTo(context, attempt, attempt.nth + 1);
    if (prediction) exercise = predict(half, attempt, prediction, this.#stage, next);
    else if (sheets.length > 0) exercise = fillTables(half, attempt);
    else if (counts.length > 0) exercise = countComparisons(half, attempt);
    else return note(state.exercise === "shift" ? words.noShift : words.nothingToFill);

    const check = () => {
      const verdict = attempt.check(context);
      const why = exercise.reasoning(verdict.wrong)?.sentence ?? "";
      context.announce(`${verdictInWords(context, exercise, verdict)} ${why}`.trim());
      context.redraw();
    };
    // Not a form, which a sandboxed frame would refuse to submit.
    const pressed = (event: KeyboardEvent) => {
      if (event.key === "Enter" && !event.isComposing && event.target instanceof HTMLInputElement)
        check();
    };
    const feedback = attempt.verdict ? this.#feedback(context, exercise, attempt.verdict) : "";
    return keyed(
      attempt,
      html`${caveats(context, replay.subject, state.exercise !== "table")}${note(part && words.partOfText(...part))}
      <div class=${abreast ? "exercise abreast" : "exercise stack"} @keydown=${pressed}>
        <div class="stack">${exercise.question}<div class="row">${exercise.boxes}${button(words.check, check, "primary")}${exercise.more}</div></div>
        <div class="meaning">${feedback}</div></div>`,
    );
  }

  #feedback(context: Context, exercise: Exercise, verdict: Verdict): TemplateResult {
    const { words } = context;
    const { wrong, elsewhere } = verdict;
    const said = verdictInWords(context, exercise, verdict);
    const reasoning = exercise.reasoning(wrong)?.drawn;
    if (elsewhere) {
      const go = () => {
        this.#carried = elsewhere;
        this.#ask(context, elsewhere.patch);
      };
      const here = verdict.marked.size === 1 ? String(wrong[0]?.value) : undefined;
      return html`<div class="row centred"><p class="verdict elsewhere">✓ ${said}</p>${button(words.switchToIt, go)}</div>
        ${note(words.differsHere(here))}${reasoning}`;
    }
    const [kind, sign] = wrong.length === 0 ? ["right", "✓"] : ["wrong", "✗"];
    return html`<p class="verdict ${kind}">${sign} ${said}</p>${reasoning}`;
  }
}

function verdictInWords({ words, say }: Context, exercise: Exercise, verdict: Verdict): string {
  if (verdict.elsewhere) return words.rightElsewhere(say(verdict.elsewhere.name));
  if (verdict.wrong.length > 0) return exercise.correction(verdict.wrong);
  return verdict.unfinished ? words.rightSoFar : words.correct;
}

function score({ words }: Context, attempt: Attempt, again: () => void): TemplateResult {
  const { predictions } = attempt.question;
  const marks = predictions.map((_, i) => {
    const right = attempt.results.get(i);
    return html`<span class=${right ? "right" : "wrong"}>${right ? "✓" : right === false ? "✗" : "–"}</span>`;
  });
  return html`<p class="verdict score asked">${words.score(attempt.score, predictions.length)}</p>
    <p class="score-marks" aria-hidden="true">${marks}</p><div class="row">${button(words.startAgain, again, "primary")}</div>`;
}
