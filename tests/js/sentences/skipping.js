// Boyer-Moore, Horspool and Sunday, in outline: see plain.js.
import { styleOf } from "../../../web/lessons/boyer-moore/styles.ts";
import { common, known, quote, signed, upTo } from "./plain.js";

const OVERWRITTEN = { true: "{overwrite|被更新}", false: "{\\d\\.$|\\d。$}" };
/** The symbol that heads a column of a table by symbol. The last column is for all others. */
const symbolIn = (symbols, column) => [...new Set(symbols)].sort()[column];

const deciderOf = ({ m, algorithm }) => (algorithm === "sunday" ? m : m - 1);

function skip(w, symbol) {
  const copy = w.p.slice(0, deciderOf(w)).lastIndexOf(symbol);
  return `${copy < 0 ? "{no shift lines|对不上}" : w.P(copy)} ${deciderOf(w) - copy}`;
}

const skipShift = (w, { start }) =>
  `${w.inT(start + deciderOf(w))} ${skip(w, w.t[start + deciderOf(w)])}`;

const goodShift = (w, j, rule = w.variants.goodSuffix) =>
  w.least((by) => w.fits(by, j + 1, w.m) && (rule === "weak" || w.changes(by, j)));

function goodReason(w, j) {
  const { m, part } = w;
  const [by, weak] = [goodShift(w, j), w.variants.goodSuffix === "weak"];
  const [suffix, failed] = [part(j + 1), quote(w.p[j])];
  if (j === m - 1) {
    if (weak) return "{nothing has matched|还没有}";
    return by === m ? `{holds only|只有} ${failed}` : `${failed} ${w.P(j - by)}`;
  }
  if (by <= j) return `{nearest other|最近} ${suffix} ${weak ? "" : failed} ${w.P(j + 1 - by)}`;
  const inside = upTo(j + 1, 1).some((less) => w.fits(less, j + 1, m));
  if (by === j + 1 && !inside) return `{only other|仅有} ${suffix}`;
  const copies = inside
    ? `{every other .* follows .* just failed|前面都是刚失配的} ${suffix} ${failed}`
    : `{has no other|没有另一个} ${suffix}`;
  if (by === j + 1) return `${copies} {except the first|例外}`;
  if (by < m) return `${copies} ${part(0, m - by)} {also a prefix|也是前缀}`;
  return `${copies} ${j < m - 2 ? "{no end of it|都不是前缀}" : ""}`;
}

/** Where a book prints the move of the text index. */
function asMove(w, j, by) {
  if (styleOf(w) !== "deltas") return "";
  const k = w.m - 1 - j;
  return `delta2[${j + w.first}] ${k > 0 ? `${by} ${k} ${by + k}` : 0}`;
}

const goodCell = (w, j) =>
  `${w.P(j)} ${goodShift(w, j)} ${goodReason(w, j)} ${asMove(w, j, goodShift(w, j))}`;

function boyerMooreShift(w, { step, start, j }) {
  const { p, m, variants } = w;
  const { badCharacter, goodSuffix, galil } = variants;
  if (j === m) return galil || goodSuffix !== "none" ? `${w.period} ${known(step)}` : "1";
  const [style, symbol] = [styleOf(w), w.t[start + j]];
  const end = badCharacter === "extended" ? j : ["plain", "jump"].includes(style) ? m : m - 1;
  const copy = p.slice(0, end).lastIndexOf(symbol);
  const unasked = j === m - 1 && ["by-matched", "deltas"].includes(style);
  const bad = badCharacter === "none" ? undefined : j - copy;
  const good = goodSuffix === "none" || unasked ? undefined : goodShift(w, j);
  let winner = bad > good ? "{Bad character wins|按坏字符}" : "{Good suffix wins|按好后缀}";
  if (bad === good) winner = "{agree|相同}";
  return [
    bad !== undefined &&
      `${signed(bad)} ${quote(symbol)} ${copy < 0 ? "{has no “|没有“}" : w.P(copy)}`,
    good && `${good} ${goodReason(w, j)}`,
    bad !== undefined && good && winner,
    Math.max(bad ?? 1, good ?? 1, 1),
  ]
    .filter(Boolean)
    .join(" ");
}

const suffixLength = ({ p }, i) => common(p.slice(0, i + 1).reverse(), [...p].reverse());
const suffCell = (w, i) =>
  `${w.P(i)} ${suffixLength(w, i)} suff[${i + w.first}] ${suffixLength(w, i)}`;

function previousCell(w, j) {
  const copy = w.p.slice(0, j).lastIndexOf(w.p[j]);
  return `${w.P(j)} ${quote(w.p[j])} ${copy < 0 ? "{there is no|没有}" : w.P(copy)} previous[${j + w.first}] ${signed(copy + w.first)}`;
}

export const SHEETS = {
  shift: {
    cell(w, _, column) {
      const symbol = symbolIn(w.p.slice(0, deciderOf(w)), column);
      return `${symbol ? quote(symbol) : ""} ${skip(w, symbol)}`;
    },
    building(w, { nth: j }) {
      const by = deciderOf(w) - j;
      const again = w.p.slice(j + 1, deciderOf(w)).includes(w.p[j]);
      return `${w.inP(j)} ${by} ${quote(w.p[j])} ${by} ${OVERWRITTEN[again]}`;
    },
  },
  lastOccurrence: {
    cell(w, _, column) {
      const symbol = symbolIn(w.p, column);
      const j = w.p.lastIndexOf(symbol);
      return `${symbol ? `${quote(symbol)} ${w.P(j)}` : "{lacks|没有}"} ${signed(j + w.first)}`;
    },
    building: (w, { nth: j }) =>
      `${w.inP(j)} ${quote(w.p[j])} ${j + w.first} ${OVERWRITTEN[w.p.includes(w.p[j], j + 1)]}`,
  },
  previousOccurrence: {
    cell: (w, _, j) => previousCell(w, j),
    building: (w, { nth }) => previousCell(w, nth),
  },
  goodSuffix: {
    cell: (w, _, column) => goodCell(w, styleOf(w) === "by-matched" ? w.m - 2 - column : column),
    facts: (w) => `${w.period}`,
    building(w, { line, index: j, variables }) {
      if (line === "weak") return goodCell(w, j);
      const by = line === "copy" ? variables[1].value : w.least((d) => d > j && w.fits(d, 0, w.m));
      const safe = w.fits(by, j + 1, w.m) && w.changes(by, j);
      return safe && `${w.P(j)} ${by} ${line === "copy" ? quote(w.p[j]) : ""} ${asMove(w, j, by)}`;
    },
  },
  suff: { cell: (w, _, i) => suffCell(w, i), building: (w, { nth }) => suffCell(w, nth) },
  "suffix-copies": {
    cell(w, row, i) {
      if (row === 2) return `${w.part(i)} ${w.m - w.least((by) => by >= i && w.fits(by, 0, w.m))}`;
      const by = goodShift(w, i - 1, ["weak", "strong"][row]);
      return `${w.part(i)} ${by <= i ? `${w.m - by} 1` : "{no other copy|没有再出现}"}`;
    },
  },
  period: { cell: (w) => `${w.period}`, building: (w) => `${w.period}` },
};

export const STEPS = {
  "boyer-moore": {
    compare(w, { step, again }) {
      if (!step.equal && w.variants.badCharacter !== "none") return "{bad character|坏字符}";
      return step.patternIndex === w.m - 1 ? "" : again;
    },
    shift: boyerMooreShift,
  },
  horspool: {
    compare: (w, { step, again }) => (step.patternIndex === w.m - 1 ? "" : again),
    shift: skipShift,
  },
  sunday: { shift: skipShift },
};
