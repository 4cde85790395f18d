import type { Step } from "needlescope";
import { plus } from "../common/notation.js";
import { overlaps } from "../common/subject.js";
import {
  indexVariables,
  knownVariable,
  rightEndVariables,
  windowVariables,
} from "../common/variables.js";
import { both, type CodeLine, type Moment, type Subject, type Variable } from "../lesson.js";
import {
  fromRightEnd,
  onMatch,
  searchListing,
  startWithKnown,
  terms,
} from "../listings/listing.js";
import { styleOf } from "./styles.js";

/** Galil's rule matters only to a search that goes on from within a match. */
const usesGalil = (subject: Subject): boolean => subject.variants.galil && overlaps(subject);

/** The code for the shift after a mismatch at j on the text symbol c, in the styles that keep a start s. */
export function shiftCode(subject: Subject): string {
  const { first, notation, variants } = subject;
  if (styleOf(subject) === "from-end") return `max(${plus("bmBc[c] − m + j", 1 - first)}, bmGs[j])`;
  const bySuffix = variants.goodSuffix === "none" ? "1" : "good[j]";
  if (variants.badCharacter === "none") return bySuffix;
  return `max(j − ${variants.badCharacter === "last" ? `${notation.last}[c]` : "r"}, ${bySuffix})`;
}

function startLoop(subject: Subject): CodeLine[] {
  const { first, notation, variants } = subject;
  const { s0, last, past, under, fits } = terms(subject);
  const galil = usesGalil(subject);
  const k = galil ? "k" : first;
  const shift = `s ← s + ${shiftCode(subject)}${galil ? `;  k ← ${first}` : ""}`;
  const afterMatch = variants.galil || variants.goodSuffix !== "none" ? "period" : "1";
  const extended = variants.badCharacter === "extended";
  const onMismatch: CodeLine[] =
    variants.badCharacter === "none"
      ? [["shift", 1, `else: ${shift}`]]
      : [["", 1, `else: c ← ${under("j")}${extended ? `;  r ← ${notation.last}[c]` : ""}`]];
  return searchListing(
    subject,
    galil ? startWithKnown(subject) : ["start", 0, `s ← ${s0}`],
    ["", 0, fits],
    ["", 1, `j ← ${last}`],
    ["compare", 1, `while j ≥ ${k} and ${under("j")} = P[j]: j ← j − 1`],
    ...onMatch(subject, 1, {
      when: `j < ${k}`,
      goOn: galil
        ? ["period", `s ← s + period;  k ← ${past} − period`, both("Galil's rule", "Galil 规则")]
        : ["period", `s ← s + ${afterMatch}`],
      restart: "s ← s + m",
    }),
    ...onMismatch,
    extended && ["", 2, "while r > j: r ← previous[r]", both("a copy left of j", "找 j 左边的 c")],
    variants.badCharacter !== "none" && ["shift", 2, shift],
  );
}

function byMatchedLoop(subject: Subject): CodeLine[] {
  return searchListing(
    subject,
    ...fromRightEnd(subject),
    ...onMatch(subject, 1, {
      when: "k = m",
      position: terms(subject).matchAt("i − m + 1"),
      goOn: ["period", "i ← i + period"],
      restart: "i ← i + m",
    }),
    ["", 1, "else: d1 ← max(t1[T[i − k]] − k, 1)"],
    ["first-test", 2, "if k = 0: i ← i + d1"],
    ["shift", 2, "else: i ← i + max(d1, d2[k])"],
  );
}

/** The code for how far the text index moves after a mismatch, in the styles that have one. */
export const jumpCode = (subject: Subject): string =>
  styleOf(subject) === "deltas"
    ? "max(delta1[T[i]], delta2[j])"
    : `${terms(subject).past} − min(j, 1 + ${subject.notation.last}[T[i]])`;

function jumpLoop(subject: Subject): CodeLine[] {
  const { last, inText, matchAt } = terms(subject);
  const move = (by: string) => `i ← i + ${by};  j ← ${last}`;
  return searchListing(
    subject,
    ["start", 0, `i ← ${last};  j ← ${last}`],
    ["", 0, `while ${inText("i")}`],
    ["compare", 1, "if T[i] = P[j]"],
    ...onMatch(subject, 2, {
      when: `j = ${subject.first}`,
      position: matchAt("i"),
      goOn: ["period", move(styleOf(subject) === "deltas" ? "m − 1 + period" : "m")],
      restart: move("2 × m − 1"),
    }),
    ["", 2, "else: i ← i − 1;  j ← j − 1"],
    ["shift", 1, `else: ${move(jumpCode(subject))}`],
  );
}

const jumps = (subject: Subject): boolean => ["jump", "deltas"].includes(styleOf(subject));

export function code(subject: Subject): CodeLine[] {
  if (styleOf(subject) === "by-matched") return byMatchedLoop(subject);
  return jumps(subject) ? jumpLoop(subject) : startLoop(subject);
}

export function variables(step: Step | undefined, moment: Moment): Variable[] {
  if (styleOf(moment) === "by-matched") return rightEndVariables(step, moment);
  if (jumps(moment)) {
    const idle = step?.type === "match" ? 0 : moment.m - 1;
    return indexVariables(step, moment, step?.type === "compare" ? step.patternIndex : idle);
  }
  const shared = windowVariables(step, moment);
  return usesGalil(moment) ? [...shared, knownVariable(step, moment)] : shared;
}
