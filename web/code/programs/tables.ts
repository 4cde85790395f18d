// The tables of a program: which are needed, and the shape and length of each.

import { plus } from "../../lessons/common/notation.js";
import { LESSONS } from "../../lessons/index.js";
import type { Sheet, Subject } from "../../lessons/lesson.js";
import { type Line, parse } from "../../lessons/listings/parse.js";
import {
  assignmentsIn,
  isSymbol,
  nameOf,
  needed,
  sides,
  typeOf,
  written,
} from "../../lessons/listings/tree.js";
import { remarked } from "./comments.js";
import type { Shape } from "./frame.js";

/** The code that fills one sheet. */
export interface Stage {
  sheet: Sheet;
  lines: Line[];
  /** What it reads of earlier stages, and what later code reads of it. */
  inputs: string[];
  outputs: string[];
}

/** The stages that lead to the names `wanted`, in the order in which they run. */
export function stagesFor(subject: Subject, wanted: string[]): Stage[] {
  const all = LESSONS[subject.algorithm]
    .sheets(subject, false)
    .map((sheet) => ({ sheet, lines: parse(remarked(sheet.id, sheet.building?.code ?? [])) }));
  const open = new Set(wanted);
  const stages: Stage[] = [];
  for (const { sheet, lines } of all.toReversed()) {
    const own = new Set(written(lines));
    const outputs = [...own].filter((name) => open.delete(name));
    if (outputs.length === 0) continue;
    const isTable = (name: string) => all.some((each) => written(each.lines).includes(name));
    const inputs = [...new Set(needed(lines))].filter((name) => !own.has(name) && isTable(name));
    for (const name of inputs) open.add(name);
    stages.unshift({ sheet, lines, inputs, outputs });
  }
  return stages;
}

/** It follows from how the lines write to it. */
export function shapeOf(name: string, lines: Line[]): Shape {
  const target = assignmentsIn(lines)
    .flatMap(({ targets }) => targets)
    .find((each) => nameOf(each) === name);
  const [table, index] = sides(target, "[]") ?? [];
  if (!table) return typeOf(name, lines);
  const [, row] = sides(table, "[]") ?? [];
  if (!row) return isSymbol(index) ? "map" : "list";
  if (isSymbol(row)) return "map of lists";
  return isSymbol(index) ? "list of maps" : "list of lists";
}

/** Most lists have an entry for each index of the pattern. These are the others. */
export function lengthOf(name: string, { first, notation }: Subject): string {
  const withEnd = [notation.next, notation.nextval, "shift", "skip"];
  const byCount: Record<string, number> = { d2: 0, δ: 1, dfa: 1, edges: 1, back: 1, order: 2 };
  return plus("m", byCount[name] ?? first + Number(withEnd.includes(name)));
}
