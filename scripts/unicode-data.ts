// Writes the Unicode tables that src/engine/fold/unicode.cpp unpacks, to the path given.
//
// A range table is triples: the gap since the last range, a length, and the value of that range.
// A mapping table is entries: the gap since the last entry, a count, and that many code points,
// each as its distance from the one in the same place of the last entry. Every number is a zigzag
// varint. Distances repeat far more than code points do, so the module compresses well.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { flags } from "./unicode/flags.js";
import * as mappings from "./unicode/mappings.js";

const CODE_POINTS = 0x110000;
const PAGE = 256;

function tableOf(values: Iterable<readonly [number, number]>): Int32Array {
  const table = new Int32Array(CODE_POINTS);
  for (const [code, value] of values) table[code] = value;
  return table;
}

const offsetsOf = (...maps: Map<number, number>[]): Int32Array =>
  tableOf(maps.flatMap((map) => [...map]).map(([from, to]) => [from, to - from]));

function packRanges(values: Int32Array): number[] {
  const packed: number[] = [];
  for (let start = 0, end = 0, lastEnd = 0; start < values.length; start = end) {
    const value = values[start] ?? 0;
    while (values[end] === value) end++;
    if (value === 0) continue;
    packed.push(start - lastEnd, end - start, value);
    lastEnd = end;
  }
  return packed;
}

function packMappings(table: Map<number, number[]>): number[] {
  let last = 0;
  const lastParts: number[] = [];
  return [...table]
    .sort(([a], [b]) => a - b)
    .flatMap(([code, parts]) => {
      const gap = code - last;
      last = code;
      const distances = parts.map((part, i) => part - (lastParts[i] ?? 0));
      lastParts.splice(0, parts.length, ...parts);
      return [gap, parts.length, ...distances];
    });
}

function varint(value: number): number[] {
  const bytes: number[] = [];
  let rest = value < 0 ? -2 * value - 1 : 2 * value;
  for (; rest >= 0x80; rest >>= 7) bytes.push((rest & 0x7f) | 0x80);
  return [...bytes, rest];
}

const flagTables = Object.entries(flags).map(
  ([name, codes]) => [name, tableOf(codes.map((code) => [code, 1]))] as const,
);
const rangeTables = {
  ...Object.fromEntries(flagTables.map(([name, table]) => [`${name}_codes`, table])),
  combining_class: tableOf(mappings.combiningClass),
  stand_in_offset: offsetsOf(mappings.bareLetter, mappings.katakana, mappings.asciiDigit),
  case_offset: offsetsOf(mappings.simpleCase),
};
const mappingTables = {
  full_case: mappings.fullCase,
  decomposition: mappings.decomposition,
  plain_form: mappings.plainForm,
};

/** For each page that only repeats the one before (all Han, say, or unassigned), the first such. */
function repeatedPages(): Int32Array {
  const mapped = new Set(
    Object.values(mappingTables).flatMap((table) => [...table.keys()].map((code) => code >> 8)),
  );
  const bytesOf = (table: Int32Array, page: number): Buffer =>
    Buffer.from(table.buffer, page * PAGE * 4, PAGE * 4);
  const original = new Int32Array(CODE_POINTS / PAGE);
  for (let page = 2; page < original.length; page++) {
    if (mapped.has(page) || mapped.has(page - 1)) continue;
    const tables = Object.values(rangeTables);
    if (tables.every((table) => bytesOf(table, page).equals(bytesOf(table, page - 1)))) {
      original[page] = original[page - 1] || page - 1;
    }
  }
  return original;
}

const arrays = [
  ...Object.entries(rangeTables).map(([name, table]) => [name, packRanges(table)] as const),
  ...Object.entries(mappingTables).map(([name, table]) => [name, packMappings(table)] as const),
  ["repeated_pages", packRanges(repeatedPages())] as const,
].map(
  ([name, values]) =>
    `inline constexpr std::uint8_t ${name}[] = {${values.flatMap(varint).join(",")}};`,
);
const flagList = flagTables.map(([name]) => `{CharacterInfo::${name}, ${name}_codes}`).join(", ");

const output = process.argv[2];
if (!output) throw new Error("Give the path of the header to write.");
mkdirSync(dirname(output), { recursive: true });
writeFileSync(
  output,
  `#pragma once
#include "engine/fold/unicode.hpp"
namespace needlescope::unicode_data {
${arrays.join("\n")}
struct FlagTable { CharacterInfo::Flag flag; std::span<const std::uint8_t> codes; };
inline constexpr FlagTable flags[] = {${flagList}};
}
`,
);
