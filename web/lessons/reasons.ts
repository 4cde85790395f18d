import type { NamedAlgorithm } from "needlescope";
import { machine } from "./automaton/reasons.js";
import type { Reasons } from "./common/reason.js";
import { borders, bordersAfterRun } from "./kmp/reasons.js";
import { hashes } from "./rabin-karp/reasons.js";
import { candidates, decidingSymbol } from "./boyer-moore/reasons.js";
import { criticalCut } from "./two-way/reasons.js";
import { zBox } from "./z/reasons.js";

const REASONS: Partial<Record<NamedAlgorithm, Reasons>> = {
  "rabin-karp": hashes,
  automaton: machine,
  kmp: borders,
  "kmp-optimized": borders,
  "boyer-moore": candidates,
  horspool: decidingSymbol(0),
  sunday: decidingSymbol(1),
  simon: machine,
  "apostolico-crochemore": bordersAfterRun,
  "two-way": criticalCut,
  z: zBox,
};

/** An algorithm with no entry still gets the alignment it left, its move and the symbols it keeps. */
export const reasonsOf = (algorithm: NamedAlgorithm): Reasons =>
  REASONS[algorithm] ?? { draw: () => ({}) };
