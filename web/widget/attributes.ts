import {
  attributeName,
  defaultsUnder,
  FIELDS,
  type FieldName,
  type State,
  TEACHING_VIEWS,
  WIDGET_FIELDS,
  WIDGET_LIMITS,
} from "../state/state.js";
import type { Words } from "../words/index.js";
import { MODES } from "./modes.js";

/**
 * Each field's attribute, and then what a framework makes of its property before the element is
 * defined: `ignoreCase` becomes `ignorecase`.
 */
const SPELLINGS = new Map(
  WIDGET_FIELDS.map((name) => {
    const properties = name === "step" ? [name, "stepIndex"] : [name];
    const spellings = properties.flatMap((each) => [attributeName(each), each.toLowerCase()]);
    return [name, [...new Set(spellings)]];
  }),
);

export const OBSERVED = [...[...SPELLINGS.values()].flat(), ...MODES, "lang"];

/** A field as it is written, valid or not. */
export function attributeText(element: Element, name: FieldName): string | null {
  const spelling = SPELLINGS.get(name)?.find((each) => element.hasAttribute(each));
  return spelling ? element.getAttribute(spelling) : null;
}

/** Whichever spelling was set last holds. */
export function dropOtherSpellings(element: Element, kept: string): void {
  const spellings = [...SPELLINGS.values()].find((each) => each.includes(kept)) ?? [];
  for (const other of spellings) if (other !== kept) element.removeAttribute(other);
}

/** A mode is on if it is present, unless it is "false". Frameworks pass that on as a string. */
export const isOn = (value: unknown): boolean =>
  value === "" || (Boolean(value) && value !== "false");

/** What each field is when its attribute is absent, which depends on the book. */
const defaultsOf = (element: Element): Record<string, unknown> => ({
  ...defaultsUnder({
    book: FIELDS.book.read(element.getAttribute("book") ?? ""),
    algorithm: FIELDS.algorithm.read(element.getAttribute("algorithm") ?? ""),
  }),
  text: "",
});

/** An attribute's value, its default if it is absent, or undefined if it is not valid. */
export function readField(element: Element, name: FieldName): unknown {
  const attribute = attributeName(name);
  const given = attributeText(element, name);
  if (given === null) return defaultsOf(element)[name];
  if (name === "view") return TEACHING_VIEWS.find((view) => view === given);
  // XHTML and some Markdown tools write a switch as staircase="staircase".
  return typeof defaultsOf(element)[name] === "boolean" && given === attribute
    ? true
    : FIELDS[name].read(given);
}

export function writeField(element: Element, name: FieldName, value: unknown): void {
  const attribute = attributeName(name);
  const isOff = value === false && defaultsOf(element)[name] === false;
  dropOtherSpellings(element, attribute);
  if (value === null || value === undefined || isOff) element.removeAttribute(attribute);
  else element.setAttribute(attribute, value === true ? "" : String(value));
}

/** The state that the attributes describe, and the first thing wrong with them. */
export function readAttributes(
  element: Element,
  words: Words,
): { state: State; text: string; fault: string | undefined } {
  const values = defaultsOf(element);
  let fault: string | undefined;
  for (const name of WIDGET_FIELDS) {
    const value = readField(element, name);
    const most = name === "text" ? WIDGET_LIMITS.text : WIDGET_LIMITS.pattern;
    if (typeof value === "string" && value.length > most) fault ??= words.widgetLimit(name, most);
    if (value !== undefined) {
      values[name] = value;
      continue;
    }
    const given = attributeText(element, name)?.slice(0, 40) ?? "";
    fault ??= words.badAttribute(
      attributeName(name),
      given,
      name === "view" ? TEACHING_VIEWS.join(", ") : FIELDS[name].accepted,
    );
  }
  return { state: values as unknown as State, text: values.text as string, fault };
}
