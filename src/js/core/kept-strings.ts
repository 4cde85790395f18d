// A long string that is searched again, as at each key of a search box, is loaded without being
// asked for. In a browser, copying it takes twenty times as long as searching the copy.
import { TRANSFER_CAPACITY } from "../generated/core.js";
import type { Settings } from "./settings.js";
import { type Loaded, loadText } from "./source.js";

const MOST_STRINGS = 8;
const MOST_UNITS = 1 << 24;
/** Only a run of flags, marks or the like makes a search read further back from `from` than this. */
const LONG_CONTEXT = 256;

interface Kept {
  text: string;
  copy?: Loaded;
  /** The `foldingKey` of the last search that had one. */
  folding: string;
}

/**
 * By length, the latest last. A string cannot be held weakly, but an object that holds it can. So
 * the collector takes a string that is not in use, and its copy with it.
 */
const kept = new Map<number, WeakRef<Kept>>();

/** The length of the last string that had such a run. */
let lengthWithRun = -1;

function forget(length: number): void {
  const entry = kept.get(length)?.deref();
  kept.delete(length);
  if (entry === undefined) return;
  entry.text = ""; // The entry itself lives until the event loop turns.
  entry.copy?.dispose();
}

function note(text: string, folding: string): void {
  const { length } = text;
  if (length > MOST_UNITS || kept.get(length)?.deref()) return;
  if (typeof WeakRef !== "function" || typeof FinalizationRegistry !== "function") return;
  kept.delete(length);
  let units = length;
  for (const other of kept.keys()) units += other;
  for (const oldest of kept.keys()) {
    if (units <= MOST_UNITS && kept.size < MOST_STRINGS) break;
    units -= oldest;
    forget(oldest);
  }
  kept.set(length, new WeakRef({ text, folding }));
}

/** A search has copied this much of a string. If that is most of a long one, loading repays. */
export function noteRead(text: string, read: number, { foldingKey }: Settings): void {
  if (text.length > TRANSFER_CAPACITY && read * 2 > text.length) note(text, foldingKey);
}

/** A search has read this far back. A loop with `from` would read a long run back at each turn. */
export function noteContext(text: string, context: number, { foldingKey }: Settings): void {
  if (context <= LONG_CONTEXT) return;
  lengthWithRun = text.length;
  note(text, foldingKey);
}

/** The copy to search in place of a string that was noted. A later search may dispose it. */
export function keptCopy(text: string, from: number, { foldingKey }: Settings): Loaded | undefined {
  // To know a string again can mean comparing all of it, which few loops with `from` repay.
  if (from > 0 && text.length !== lengthWithRun) return undefined;
  const reference = kept.get(text.length);
  const entry = reference?.deref();
  if (reference === undefined || entry?.text !== text) {
    forget(text.length); // Or each search of this string would compare it with that one.
    return undefined;
  }
  entry.text = text; // It may only be equal. The very same string compares at once.
  kept.delete(text.length);
  kept.set(text.length, reference);

  // A loaded text has one folded copy, and to make that anew for each search would be slower.
  if (foldingKey !== "" && foldingKey !== entry.folding) {
    entry.folding = foldingKey;
    return undefined;
  }
  try {
    entry.copy ??= loadText(text);
  } catch {
    forget(text.length); // There is no memory for a copy, and the search needs none.
  }
  return entry.copy;
}
