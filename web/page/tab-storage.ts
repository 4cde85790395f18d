// Keeps the work of each history entry in sessionStorage, which ends with the tab.
import { FIELDS, type FieldName, type Patch } from "../state/state.js";
import type { Doc } from "../views/host/doc.js";
import type { Work } from "./page-link.js";

/** The format, which docs/page.md describes. A later one takes another key, and reads this one. */
const VERSION = 1;
const KEY = `needlescope/${VERSION}`;
/** A longer value gets a key of its own, which all the entries that hold it share. */
const LONGEST_INLINE = 200;
/** No browser stores more, so a longer text is not even copied. */
const LONGEST_KEPT = 5_200_000;
/** No browser remembers more history. */
const MOST_ENTRIES = 100;

/** As in a link; or the key that it is stored under; or null, if there was no room for it. */
type Value = string | { key: string } | null;

interface Entry {
  id: string;
  values: Record<string, Value>;
}

export const newId = (): string => Math.random().toString(36).slice(2);

/** From the oldest change to the latest. */
function readEntries(): Entry[] {
  try {
    const { version, entries } = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    return version === VERSION ? entries.filter(({ id, values }: Entry) => id && values) : [];
  } catch {
    return [];
  }
}

const keysIn = (entries: Entry[]): string[] =>
  entries
    .flatMap(({ values }) => Object.values(values))
    .flatMap((value) => (value && typeof value === "object" ? [value.key] : []));

function store(text: string, storedKeys: string[]): Value {
  if (text.length <= LONGEST_INLINE) return text;
  const shared = storedKeys.find((key) => sessionStorage.getItem(key) === text);
  const key = shared ?? `${KEY}/${newId()}`;
  try {
    if (!shared) sessionStorage.setItem(key, text);
    return { key };
  } catch {
    return null;
  }
}

/** Each step saves the entry again, and joining a novel's lines each time would be felt. */
const joined = new WeakMap<Doc, string>();

function content(doc: Doc): string | null {
  if (doc.length > LONGEST_KEPT) return null;
  const text = joined.get(doc) ?? doc.sliceString(0);
  joined.set(doc, text);
  return text;
}

/** Returns whether all of it was kept. No other entry is given up to make room. */
export function keep(id: string, { given, text, other }: Work<Doc>): boolean {
  const all = { ...given, text: content(text), other: content(other) };
  try {
    const before = readEntries();
    const others = before.filter((entry) => entry.id !== id).slice(1 - MOST_ENTRIES);
    const needed = new Set(keysIn(others));
    for (const key of keysIn(before)) {
      if (needed.has(key)) continue;
      if (Object.values(all).includes(sessionStorage.getItem(key) ?? "")) needed.add(key);
      else sessionStorage.removeItem(key);
    }
    const values: Entry["values"] = {};
    for (const [name, value] of Object.entries(all))
      values[name] = value === null ? null : store(String(value), [...needed]);
    const entries = [...others, { id, values }];
    sessionStorage.setItem(KEY, JSON.stringify({ version: VERSION, entries }));
    return !Object.values(values).includes(null);
  } catch {
    return false;
  }
}

/** The entry that was changed last. */
export const latestId = (): string | undefined => readEntries().at(-1)?.id;

/** An entry's work. It is not `whole` if something found no room. */
export function recall(id: string | undefined): { work: Work; whole: boolean } | undefined {
  const entry = readEntries().find((each) => each.id === id);
  if (!entry) return undefined;
  const patch: Patch = {};
  let whole = true;
  for (const [name, value] of Object.entries(entry.values)) {
    if (!Object.hasOwn(FIELDS, name)) continue;
    const text = typeof value === "string" ? value : value && sessionStorage.getItem(value.key);
    whole &&= text !== null;
    Object.assign(patch, { [name]: FIELDS[name as FieldName].read(text ?? "") });
  }
  const { text = "", other = "", ...given } = patch;
  return { work: { given, text, other }, whole };
}
