// How each kind of question is drawn, and what is shown once it has been checked.
import { html, type TemplateResult } from "lit/html.js";
import { signed } from "../../lessons/common/notation.js";
import type { Cell, Prediction, SheetRow } from "../../lessons/lesson.js";
import { button } from "../controls/controls.js";
import { CARD, cellSize, drawFigure, legend } from "../drawing/figure.js";
import { poster, type Stage } from "../drawing/stage.js";
import { type Context, note, scrollable } from "../host/context.js";
import type { Replay } from "../replay/replay.js";
import { drawCellMeaning } from "../tables/meaning.js";
import { cellName, drawTable } from "../tables/sheet.js";
import type { Attempt } from "./attempt.js";
import { alignmentInWords, inputInWords } from "./in-words.js";
import type { Blank } from "./question.js";
import { isOptional } from "./question.js";

/** The most symbols that the picture of a question holds, and the most terms of a sum. */
const MOST_DRAWN = 2000;
const MOST_TERMS = 60;

export interface Exercise {
  /** It opens with a paragraph of the class `asked`, which holds the whole question in words. */
  question: unknown;
  /** The boxes that stand beside the button that checks them. */
  boxes?: unknown;
  /** What to say of a wrong answer, and the reasoning, which follows any answer. */
  correction(wrong: Blank[]): string;
  reasoning(wrong: Blank[]): { sentence: string; drawn: unknown } | undefined;
  more?: unknown;
}

const asked = (content: unknown): TemplateResult => html`<p class="sentence asked">${content}</p>`;

const explained = (sentence: string, below: unknown) => ({
  sentence,
  drawn: html`<p class="sentence">${sentence}</p>${below}`,
});

const inputOf = (context: Context, { subject, t }: Replay, withText: boolean): TemplateResult =>
  inputInWords(context, subject.p, withText ? t.slice(0, MOST_DRAWN) : undefined);

/** The pattern, under the whole text if the question is about that. */
function drawInput(context: Context, { subject, t }: Replay, withText: boolean): TemplateResult {
  const { p, notation } = subject;
  const strips = [{ start: 0, symbols: p, label: notation.pattern }];
  if (withText) strips.unshift({ start: 0, symbols: t.slice(0, MOST_DRAWN), label: notation.text });
  const columns = Math.max(...strips.map(({ symbols }) => symbols.length));
  const figure = { strips, from: 0, columns, cell: cellSize(context.width) };
  return scrollable(context.words.figure, drawFigure(figure, context.words.figure));
}

/** The settings that a count depends on, in words. */
function rules({ words }: Context, { subject, lesson }: Replay): string {
  const { firstOnly, overlapping, variants } = subject;
  const matches = firstOnly
    ? words.untilFirst
    : overlapping
      ? words.allOverlapping
      : words.allApart;
  const ending = variants.wholeText ? words.untilTextEnds : words.untilNoFit;
  return lesson.options?.includes("wholeText") ? `${matches} ${ending}` : matches;
}

export function fillTables(context: Context, attempt: Attempt): Exercise {
  const { words, say, width, state } = context;
  const { sheets, replay, shortened } = attempt.question;
  const ofText = state.exercise !== "table" || !!replay.lesson.quiz?.table;
  const showsPattern = sheets.some(({ head }) => head[1]?.symbols);
  const boxed = new Map<string | undefined, { cell: Cell; name: string }>();
  const tables = sheets.map((sheet) => {
    const content = (cell: Cell, row: SheetRow, column: number) => {
      const name = cellName(context, sheet, row, column);
      boxed.set(cell.key, { cell, name });
      return attempt.box(context, cell, name);
    };
    const optional = isOptional(sheet, sheets) ? html` <small>${words.optional}</small>` : "";
    return html`<div class="stack tight"><h2>${say(sheet.title)}${optional}</h2>${drawTable(context, sheet, { content })}${note(say(sheet.help))}</div>`;
  });
  return {
    question: html`${asked(html`${words.fillIn} ${inputOf(context, replay, ofText)} <span class="note">${words.wholeRow}</span>`)}
      ${ofText || !showsPattern ? drawInput(context, replay, ofText) : ""}${note(ofText && rules(context, replay))}
      ${tables}${note(shortened && words.firstColumns(sheets[0]?.columns ?? 0))}`,
    correction: (wrong) =>
      words.wrongCells(
        wrong.length,
        boxed.get(wrong[0]?.key)?.name ?? "",
        signed(wrong[0]?.value ?? ""),
      ),
    reasoning([first]) {
      const meaning = boxed.get(first?.key)?.cell.meaning();
      return (
        meaning && {
          sentence: say(meaning.text),
          drawn: drawCellMeaning(context, meaning, width - CARD),
        }
      );
    },
  };
}

const numberBox = (context: Context, attempt: Attempt, blank: Blank, label: string) =>
  html`<label class="field number"><span>${label}</span>${attempt.box(context, blank, label)}</label>`;

export function predict(
  context: Context,
  attempt: Attempt,
  prediction: Prediction,
  stage: Stage,
  next: () => void,
): Exercise {
  const { words, say, width } = context;
  const { replay, predictions } = attempt.question;
  const { from, to, prompt, answer } = prediction;
  const shown = attempt.verdict ? to : from;
  const rows = 1 + Number(replay.startAt(shown) !== replay.startAt(from));
  const isLast = attempt.nth === predictions.length - 1;
  return {
    question: html`${asked(html`<span class="note">${words.nthQuestion(attempt.nth + 1, predictions.length)}</span>
        ${words.gotThisFar(say(replay.lesson.name))} ${alignmentInWords(context, replay, from)} ${say(prompt)}`)}
      ${stage.render(context, replay, shown, width - CARD, rows)}${legend(context)}`,
    boxes: numberBox(context, attempt, { key: "answer", value: answer }, words.answer),
    correction: () => words.wrong(answer),
    reasoning() {
      const { text, formula } = replay.explanation(to);
      return explained(say(text), formula && html`<p class="mono">${formula}</p>`);
    },
    more: button(isLast ? words.seeScore : words.nextShift, next),
  };
}

export function countComparisons(context: Context, attempt: Attempt): Exercise {
  const { words, say, width } = context;
  const { replay, counts } = attempt.question;
  const reasoning = () => {
    const { steps, stops } = replay;
    const ends = [...stops.slice(1), ...(steps.at(-1)?.type === "shift" ? [] : [steps.length])];
    const totals = ends.slice(0, MOST_TERMS).map((position) => replay.counts(position).comparisons);
    const terms = totals.map((upTo, i) => upTo - (totals[i - 1] ?? 0));
    const sum = `${terms.join(" + ")}${ends.length > MOST_TERMS ? " + …" : ""}`;
    const beforeLastShift = steps.findLastIndex(({ type }) => type !== "shift") + 1;
    const position = Math.min(beforeLastShift, (stops[MOST_TERMS] ?? Infinity) - 1);
    return explained(words.perAlignment(`${sum} = ${replay.counts(steps.length).comparisons}`), [
      note(words.marksAreComparisons),
      scrollable(words.figure, poster(context, replay, position, true, cellSize(width))),
    ]);
  };
  const boxes = counts.map((count) =>
    numberBox(context, attempt, count, counts.length > 1 ? say(count.label) : words.answer),
  );
  const given = counts.find((count) => count.given)?.given;
  const ask = counts.length > 1 ? words.howManyOfEach : words.howMany;
  return {
    question: html`${asked(html`${inputOf(context, replay, true)} ${ask(say(replay.lesson.name))} <span class="note">${rules(context, replay)}</span>`)}
      ${drawInput(context, replay, true)}${note(given && say(given))}`,
    boxes,
    correction: (wrong) => words.wrong(wrong.map(({ value }) => value).join(", ")),
    reasoning,
  };
}
