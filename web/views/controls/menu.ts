// A button that opens a short list of actions. Whether it is open is kept in its `aria-expanded`.
import { html, nothing, type TemplateResult } from "lit/html.js";
import { describeFailure } from "../../words/index.js";
import type { Context } from "../host/context.js";

export interface Action {
  label: string;
  /** In full, for a screen reader, if the label alone does not say what it acts on. */
  name?: string;
  /** It may throw, or give a promise that is rejected. */
  act(): unknown;
}

/** Does an action, and tells the user if it fails. */
export async function perform({ words, toast }: Context, action: Action): Promise<void> {
  try {
    await action.act();
  } catch (error) {
    toast(words.failed(action.name ?? action.label, describeFailure(words, error)));
  }
}

export const actionButton = (context: Context, action: Action, kind = "quiet"): TemplateResult =>
  html`<button type="button" class=${kind} aria-label=${action.name ?? nothing} @click=${() => perform(context, action)}>${action.label}</button>`;

function partsOf({ currentTarget }: Event) {
  const whole = (currentTarget as Element).closest(".menu") as Element;
  const [opener, list] = [...whole.children] as [HTMLElement, HTMLElement];
  const setOpen = (open: boolean) => opener.setAttribute("aria-expanded", String(open));
  return { whole, opener, list, setOpen, isOpen: opener.getAttribute("aria-expanded") === "true" };
}

function flip(event: Event): void {
  const { opener, list, isOpen, setOpen } = partsOf(event);
  setOpen(!isOpen);
  opener.focus(); // Safari gives a button no focus on a click, and Escape would not reach the menu.
  list.classList.toggle("rightwards", opener.getBoundingClientRect().right < list.offsetWidth);
}

function close(event: Event): void {
  const { opener, setOpen } = partsOf(event);
  setOpen(false);
  opener.focus();
}

function pressed(event: KeyboardEvent): void {
  const { list, isOpen } = partsOf(event);
  const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!isOpen || !(by || event.key === "Escape")) return;
  event.preventDefault();
  event.stopPropagation();
  const buttons = [...list.children] as HTMLElement[];
  const from = buttons.indexOf(event.target as HTMLElement);
  if (!by) close(event);
  else buttons.at(from < 0 && by < 0 ? -1 : (from + by) % buttons.length)?.focus();
}

function left(event: FocusEvent): void {
  const { whole, setOpen } = partsOf(event);
  if (event.relatedTarget && !whole.contains(event.relatedTarget as Node)) setOpen(false);
}

/** It closes before the action starts, so that a dialog gives the focus back to its button. */
const CLOSE_FIRST = { handleEvent: close, capture: true };

/** `face` is what the button shows, and `name` is what a screen reader calls it. */
export const menu = (
  context: Context,
  face: unknown,
  name: string,
  actions: Action[],
): TemplateResult =>
  html`<div class="menu screen-only" @keydown=${pressed} @focusout=${left}>
    <button type="button" class="quiet" aria-label=${name} aria-expanded="false" @click=${flip}>${face}</button>
    <div @click=${CLOSE_FIRST}>${actions.map((action) => actionButton(context, action))}</div></div>`;
