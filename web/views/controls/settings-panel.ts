// The settings that are a click away. The controls follow from the module's tables of options.
import { live } from "lit/directives/live.js";
import { html, type TemplateResult } from "lit/html.js";
import type { NamedAlgorithm } from "needlescope";
import {
  ABOUT_WORDS,
  FOLDING,
  HASH,
  type Option,
  OVERLAPS,
  VARIANTS,
} from "../../../src/js/options.js";
import { SYNTAXES, taught } from "../../lessons/books.js";
import { LESSONS } from "../../lessons/index.js";
import type { SettingName } from "../../state/settings.js";
import { defaultsUnder } from "../../state/state.js";
import type { Context } from "../host/context.js";
import { conventionSelect, icon, numberField, select, toggle, whenComposed } from "./controls.js";

const OPTIONS = { ...FOLDING, ...OVERLAPS, ...HASH, ...VARIANTS };

/** The page always normalises, so that has no switch. */
export type OptionName = Exclude<keyof typeof OPTIONS, "normalize">;

const namesIn = (table: object) =>
  Object.keys(table).filter((name) => name !== "normalize") as OptionName[];

/** The options that say which characters count as equal. */
export const EQUALITY = namesIn(FOLDING).filter(
  (name) => !ABOUT_WORDS.some((each) => each === name),
);

function textField({ state, words, update }: Context, name: OptionName): TemplateResult {
  const typed = whenComposed((value) => update({ [name]: value }));
  return html`<label class="field"><span>${words[name]}</span>
    <input class="mono" size="12" spellcheck="false" .value=${String(state[name])} @input=${typed} @compositionend=${typed}></label>`;
}

const valueLabel = ({ words }: Context, name: OptionName, value: string): string =>
  (words.optionValues as Record<string, Record<string, string>>)[name]?.[value] as string;

/** The further values of an option that is also on or off, such as `ignoreCase: "full"`. */
function refinements(context: Context, name: OptionName): TemplateResult[] {
  const option: Option = OPTIONS[name];
  if (option.kind !== "choice" || !option.values.includes(true)) return [];
  return option.values
    .filter((value) => typeof value === "string")
    .map((value) => {
      const on = context.state[name] === value;
      return html`<label class="toggle refinement"><input type="checkbox" .checked=${live(on)}
        @change=${() => context.update({ [name]: on || value })}>${valueLabel(context, name, value)}</label>`;
    });
}

export function control(context: Context, name: OptionName): TemplateResult {
  const { state, words, update } = context;
  const option: Option = OPTIONS[name];
  if (option.kind === "text") return textField(context, name);
  if (option.kind === "integer")
    return numberField(context, name as Parameters<typeof numberField>[1], words[name]);
  if (option.values.includes(true)) return toggle(context, name as Parameters<typeof toggle>[1]);
  const choices = option.values
    .map(String)
    .map((id) => [id, valueLabel(context, name, id)] as const);
  return select(words[name], String(state[name]), choices, (value) => update({ [name]: value }));
}

export const group = (title: string, content: unknown, kind = ""): TemplateResult =>
  html`<fieldset class="group ${kind}"><legend>${title}</legend><div>${content}</div></fieldset>`;

export function equalityGroup(context: Context): TemplateResult {
  const items = EQUALITY.map(
    (name) => html`<div>${control(context, name)}${refinements(context, name)}</div>`,
  );
  return group(context.words.groups.equality, items, "listed wide");
}

/** `more` are the view's own ways to choose among matches. */
export function matchesGroup(context: Context, more: unknown): TemplateResult {
  const { state, words } = context;
  const letters = state.wholeWord || state.wordStart ? control(context, "wordCharacters") : "";
  return group(
    words.groups.matches,
    [control(context, "wholeWord"), control(context, "wordStart"), letters, more],
    "listed",
  );
}

/** Everything that a textbook sets, to be changed beneath it. */
function bookGroup(context: Context, algorithms: NamedAlgorithm[]): TemplateResult {
  const used = new Set(algorithms.flatMap((id) => LESSONS[id].options ?? []));
  const { state, words, update } = context;
  const syntaxes = SYNTAXES.map((id) => [id, words.syntaxes[id]] as const);
  return group(words.groups.book, [
    conventionSelect(context),
    select(words.syntax, state.syntax, syntaxes, (syntax) => update({ syntax })),
    [...used].map((name) => control(context, name)),
  ]);
}

/** All the groups, for a search for one pattern. `rivals` run beside the chosen algorithm. */
export function settingsFields(context: Context, rivals: NamedAlgorithm[] = []): TemplateResult {
  const more = [toggle(context, "overlapping"), toggle(context, "firstOnly")];
  return html`${bookGroup(context, [taught(context.state), ...rivals])}${equalityGroup(context)}${matchesGroup(context, more)}`;
}

/** A button that opens and closes a panel of settings. */
export class SettingsPanel {
  open = false;

  /** It counts the hidden settings that are not at their defaults, so that none acts unseen. */
  button(context: Context, hidden: readonly SettingName[] = FOR_ONE_PATTERN): TemplateResult {
    const { state, words, redraw } = context;
    const defaults = defaultsUnder(state);
    const changed = hidden.filter((name) => state[name] !== defaults[name]).length;
    const flip = () => {
      this.open = !this.open;
      redraw();
    };
    return html`<button type="button" class="opens-settings" aria-expanded=${this.open} @click=${flip}>${icon("settings")}<span class="label">${words.settings}</span>${changed > 0 ? html`<span class="badge" title=${words.changedSettings(changed)}>${changed}</span>` : ""}</button>`;
  }

  render({ words }: Context, groups: () => unknown): TemplateResult | "" {
    if (!this.open) return "";
    return html`<div class="settings screen-only" role="group" aria-label=${words.settings}>${groups()}</div>`;
  }
}

/** What `settingsFields` holds. */
export const FOR_ONE_PATTERN: SettingName[] = [
  ...namesIn(OPTIONS),
  "convention",
  "syntax",
  "firstOnly",
];
