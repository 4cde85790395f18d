// A long string that is searched again, as at each key of a search box, is loaded without being
// asked for. In a browser, copying it takes twenty times as long as searching the copy.
import { type Loaded, loadText } from "./source.js";

const MOST_STRINGS = 8;
const MOST_UNITS = 1 << 24;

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

function forget(length: number): void {
  const entry = kept.get(length)?.deref();
  kept.delete(length);
  if (entry === undefined) return;
  entry.text = ""; // The entry itself lives until the event loop turns.
  entry.copy?.dispose();
}

/** Notes a string that a search has had to copy, or most of it. A second time would repay loading. */
export function noteRead(text: string, folding: string): void {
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

/** The copy to search in place of a string that was noted. A later search may dispose it. */
export function keptCopy(text: string, folding: string): Loaded | undefined {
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
  if (folding !== "" && folding !== entry.folding) {
    entry.folding = folding;
    return undefined;
  }
  try {
    entry.copy ??= loadText(text);
  } catch {
    forget(text.length); // There is no memory for a copy, and the search needs none.
  }
  return entry.copy;
}
