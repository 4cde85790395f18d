import {
  type Convention,
  type NamedAlgorithm,
  type TableStep,
  type Tables,
  type TraceOptions,
  tables,
  traceTables,
} from "needlescope";
import { notationOf, taught, variantsFor } from "../books.js";
import type { Preferences, Subject } from "../lesson.js";

export const firstIndex = (convention: Convention): 0 | 1 => (convention.endsWith("1") ? 1 : 0);

/** `pattern` is as the search sees it: folded already, and not empty. */
export function subjectFor(
  pattern: string,
  preferences: Preferences,
  algorithm: NamedAlgorithm = taught(preferences),
): Subject {
  const { book, convention, base, modulus, alphabet, overlapping, firstOnly } = preferences;
  const p = [...pattern];
  return {
    pattern,
    p,
    m: p.length,
    algorithm,
    convention,
    first: firstIndex(convention),
    notation: notationOf(book),
    variants: variantsFor(preferences, algorithm),
    hash: { base, modulus, alphabet },
    overlapping,
    firstOnly,
    preferences,
  };
}

/** The same pattern, as the same book would search for it with another algorithm. */
export const subjectAs = (subject: Subject, algorithm: NamedAlgorithm): Subject =>
  subjectFor(subject.pattern, subject.preferences, algorithm);

/** How an algorithm runs, for `trace` and `stats`, so that all views count alike. */
export const traceOptionsOf = (subject: Subject, algorithm = subject.algorithm): TraceOptions => ({
  ...subject.hash,
  ...variantsFor(subject.preferences, algorithm),
  algorithm,
  detail: true,
});

/** Whether the search ever goes on from within a match, and so reads a table's entry m. */
export const overlaps = ({ overlapping, firstOnly }: Subject): boolean => overlapping && !firstOnly;

// Keyed by `variants`, an object that a subject shares with all its moments and with nothing else.
const built = new WeakMap<object, Partial<Tables>>();

/** Built once for each subject, since every sentence may ask. */
export function tablesOf<A extends NamedAlgorithm>(subject: Subject, algorithm: A): Tables[A] {
  const known = built.get(subject.variants) ?? {};
  built.set(subject.variants, known);
  known[algorithm] ??= tables(subject.pattern, algorithm, { ...subject.hash, ...subject.variants });
  return known[algorithm] as Tables[A];
}

export const tableSteps = (subject: Subject, algorithm: NamedAlgorithm): TableStep[] =>
  traceTables(subject.pattern, algorithm, { ...subject.hash, ...subject.variants }).steps;
