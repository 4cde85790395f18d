import type { Convention } from "needlescope";
import { isNextval } from "../books.js";
import { positionHead } from "../common/heads.js";
import { firstIndex } from "../common/subject.js";
import { type Both, both, type Sheet, type SheetRow, type Subject } from "../lesson.js";
import { borderRow } from "./borders.js";
import { nextvalRow } from "./nextval.js";

export const CONVENTIONS: Record<Convention, Both> = {
  pi: both("π (lps)", "π（部分匹配表）"),
  pi1: both("π, from 1", "π，下标从 1"),
  failure: both("failure (π − 1)", "失配函数 / 覆盖函数（π − 1）"),
  next: both("next, from 0", "next，下标从 0"),
  nextval: both("nextval, from 0", "nextval，下标从 0"),
  next1: both("next, from 1", "next，下标从 1"),
  nextval1: both("nextval, from 1", "nextval，下标从 1"),
};

/** Those whose values differ: π has the same ones wherever its indices start. */
export const DISTINCT_CONVENTIONS = (Object.keys(CONVENTIONS) as Convention[]).filter(
  (convention) => convention !== "pi1",
);

function conventionRow(subject: Subject, convention: Convention): SheetRow {
  const own = { ...subject, convention, first: firstIndex(convention) };
  const { cell, label } = isNextval(convention) ? nextvalRow(own) : borderRow(own);
  return {
    label: CONVENTIONS[convention],
    name: (column) => `${label}`.replace("[j]", `[${column + own.first}]`),
    cell(column) {
      const found = cell(column);
      return found && { ...found, key: `${convention}/${found.key}` };
    },
  };
}

export function conventionsSheet(subject: Subject): Sheet {
  return {
    id: "conventions",
    title: both("Six conventions", "六种写法"),
    help: both(
      "All six describe the same borders. Choose your textbook from its menu, or find its row here and choose that as the convention.",
      "六行描述的是同一组最长公共前后缀。可以在“教材”里选你的课本，也可以找到与课本一致的一行，再在“表的写法”里选用它。",
    ),
    columns: subject.m,
    head: [
      { label: both("j, from 0", "j，从 0 起"), text: String },
      { label: both("j, from 1", "j，从 1 起"), text: (column) => String(column + 1) },
      ...positionHead(subject).slice(1),
    ],
    rows: DISTINCT_CONVENTIONS.map((each) => conventionRow(subject, each)),
  };
}
