// Patterns and settings on which to try the lessons.
import fc from "fast-check";
import { VARIANTS } from "../../src/js/options.ts";
import { BOOK_IDS, bookDefaults } from "../../web/lessons/books.ts";
import { CONVENTIONS } from "../../web/lessons/kmp/conventions.ts";
import { DEFAULTS } from "../../web/state/state.ts";
import { subjectOf } from "../../web/views/replay/subject.ts";
import { stringOf } from "./support.js";

export const UNITS = ["a", "a", "b", "中"];
const changes = fc.record(
  {
    convention: fc.constantFrom(...Object.keys(CONVENTIONS)),
    overlapping: fc.boolean(),
    firstOnly: fc.boolean(),
    alphabet: fc.constant("ba"),
    ...Object.fromEntries(
      Object.entries(VARIANTS).map(([name, { values }]) => [name, fc.constantFrom(...values)]),
    ),
  },
  { requiredKeys: [] },
);
/** A book or none, as it is or with some settings changed beneath it. */
export const subjects = (algorithm) =>
  fc
    .tuple(
      stringOf(UNITS, 1, 7),
      fc.constantFrom("", ...BOOK_IDS),
      fc.oneof(fc.constant({}), changes),
    )
    .map(([pattern, book, changed]) =>
      subjectOf({
        ...DEFAULTS,
        ...bookDefaults(book, algorithm),
        book,
        pattern,
        modulus: 5,
        ...changed,
      }),
    );

/** A subject, and a text that is made of pieces of its pattern, so that it nearly matches often. */
export const searches = (algorithm) =>
  fc
    .tuple(subjects(algorithm), fc.array(fc.nat(139), { maxLength: 8, size: "max" }))
    .map(([subject, cuts]) => {
      const { pattern } = subject;
      const piece = (cut) =>
        [pattern, pattern.slice(0, cut % 7), pattern.slice(cut % 5), "aab中x"[cut % 5]][cut % 4];
      return [subject, cuts.map(piece).join("")];
    });
