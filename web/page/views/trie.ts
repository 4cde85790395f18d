import { html, type TemplateResult } from "lit/html.js";
import { marking, quoted } from "../../lessons/common/notation.js";
import { foldingOf } from "../../state/query.js";
import { Player } from "../../views/controls/player.js";
import { CARD, drawStrips } from "../../views/drawing/figure.js";
import { saveSvgButton } from "../../views/exports/exports.js";
import { type Context, Memo, note, scrollable } from "../../views/host/context.js";
import { asFolded } from "../../views/replay/folded-part.js";
import { pageWords } from "../../words/page/index.js";
import MANY from "../../words/page/many.js";
import { trieDiagram } from "./trie-diagram.js";
import { runOf, STEPPED_TEXT, type TrieRun } from "./trie-run.js";

const LARGEST_TRIE = 80;
/** The height of all else in its card. */
const AROUND_TRIE = 290;
const HELP = 50;

function sentence(
  context: Context,
  { steps, t, spelt, placeOf }: TrieRun,
  position: number,
): string {
  const words = pageWords(context, MANY);
  const step = steps[position - 1];
  if (!step) return words.trieStart;
  if (step.type === "match") {
    const [pattern, place] = [quoted(t, step.start, step.end), placeOf(step)];
    return place === undefined ? words.trieRejected(pattern) : words.trieMatch(pattern, place);
  }
  const [symbol, to] = [quoted(t[step.textIndex]), step.to > 0 ? quoted(spelt[step.to]) : ""];
  if (step.type === "failure") return words.trieFailure(symbol, quoted(spelt[step.from]), to);
  return to ? words.trieEdge(symbol, to) : words.trieStay(symbol);
}

export const isDrawn = (patterns: string[]): boolean =>
  patterns.length > 0 &&
  patterns.length <= LARGEST_TRIE &&
  patterns.join("").length <= LARGEST_TRIE;

/** A short list's trie, and Aho-Corasick's walk through the start of the text. */
export class TrieCard {
  readonly player = new Player();
  readonly #run = new Memo<TrieRun>();

  render(context: Context, patterns: string[]): TemplateResult {
    const { state, text, width } = context;
    const words = pageWords(context, MANY);
    if (!isDrawn(patterns)) return html`${note(words.trieTooLarge(LARGEST_TRIE))}`;
    const folding = foldingOf(state);
    const run = this.#run.get([context.key], () => runOf(text, patterns, folding));
    const folded = patterns.map((pattern) => asFolded(pattern, folding));
    const isChanged = folded.some((pattern, i) => pattern !== patterns[i]?.normalize());
    const position = this.player.bind(context, run.steps.length);
    const step = run.steps[position - 1];
    const move = run.steps.slice(0, position).findLast((each) => each.type !== "match");
    const [at, current] = [move?.textIndex ?? 0, move?.to ?? 0];
    const end = move?.type === "transition" ? at + 1 : at;
    const mark =
      step?.type === "match"
        ? marking([run.placeOf(step) === undefined ? "unequal" : "match", step.start, step.end])
        : marking([move && "focus", at], ["prefix", end - (run.nodes[current]?.depth ?? 0), end]);
    const picture = (room?: { width: number; height: number }) =>
      trieDiagram(run, position, current, words.trie, room);
    const room = {
      width: width - CARD,
      height: context.height - (context.presenting ? AROUND_TRIE - HELP : AROUND_TRIE),
    };
    return html`<section class="card trie" tabindex="0" role="group" aria-label=${words.trie}>
      <header><h2>${words.trie}</h2>${saveSvgButton(context, "trie.svg", () => picture())}</header>
      ${scrollable(words.diagram, picture(room))}
      ${drawStrips(context, { strips: [{ start: 0, symbols: run.t, mark, label: "T" }], focus: at }, width - CARD)}
      <p class="sentence narration" aria-live=${this.player.liveness}>${sentence(context, run, position)}</p>
      ${this.player.controls(context)}
      ${note(!context.presenting && words.trieHelp)}${note(text.length > STEPPED_TEXT && words.stretch(0, STEPPED_TEXT))}
      ${note(isChanged && words.folded(folded.map((each) => quoted([...each])).join(" ")))}</section>`;
  }
}
