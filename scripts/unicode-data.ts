// Writes the Unicode tables that src/engine/fold/unicode.cpp unpacks, to the path given.
//
// A table has two lists of varints, `places` and `values`, which compress better apart than mixed.
// For each range, a range table has the gap since the last range and a length, and one value. A
// flag needs no values. For each code point, a mapping table has the gap since the last one and a
// count, and that many code points as values. Each is given as its distance from the one in the
// same place of the last entry, since distances repeat far more than code points do.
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

interface Packed {
  places: number[];
  values: number[];
}

function packRanges(table: Int32Array): Packed {
  const packed: Packed = { places: [], values: [] };
  for (let start = 0, end = 0, lastEnd = 0; start < table.length; start = end) {
    const value = table[start] ?? 0;
    while (table[end] === value) end++;
    if (value === 0) continue;
    packed.places.push(start - lastEnd, end - start);
    packed.values.push(value);
    lastEnd = end;
  }
  return packed;
}

function packMappings(table: Map<number, number[]>): Packed {
  const packed: Packed = { places: [], values: [] };
  let last = 0;
  const lastParts: number[] = [];
  for (const [code, parts] of [...table].sort(([a], [b]) => a - b)) {
    packed.places.push(code - last, parts.length);
    packed.values.push(...parts.map((part, i) => part - (lastParts[i] ?? 0)));
    last = code;
    lastParts.splice(0, parts.length, ...parts);
  }
  return packed;
}

const varint = (value: number): number[] =>
  value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...varint(value >> 7)];
const zigzag = (value: number): number => (value < 0 ? -2 * value - 1 : 2 * value);

function declare(name: string, { places, values }: Packed): string {
  const array = (part: string, numbers: number[]): string =>
    `inline constexpr std::uint8_t ${name}_${part}[] = {${numbers.flatMap(varint).join(",")}};\n`;
  const head = `inline constexpr Table ${name}{${places.length / 2}, ${name}_places`;
  return values.length === 0
    ? `${array("places", places)}${head}, nullptr};`
    : `${array("places", places)}${array("values", values.map(zigzag))}${head}, ${name}_values};`;
}

const flagTables = Object.entries(flags).map(
  ([name, codes]) => [name, tableOf(codes.map((code) => [code, 1]))] as const,
);
const rangeTables = {
  combining_class: tableOf(mappings.combiningClass),
  stand_in_offset: offsetsOf(mappings.bareLetter, mappings.katakana, mappings.asciiDigit),
  case_offset: offsetsOf(mappings.simpleCase),
};
const mappingTables = {
  full_case: mappings.fullCase,
  composites: mappings.composites,
  other_decompositions: mappings.otherDecompositions,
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
    const tables = [...flagTables.map(([, table]) => table), ...Object.values(rangeTables)];
    if (tables.every((table) => bytesOf(table, page).equals(bytesOf(table, page - 1)))) {
      original[page] = original[page - 1] || page - 1;
    }
  }
  return original;
}

const declarations = [
  ...flagTables.map(([name, table]) => declare(name, { ...packRanges(table), values: [] })),
  ...Object.entries(rangeTables).map(([name, table]) => declare(name, packRanges(table))),
  ...Object.entries(mappingTables).map(([name, table]) => declare(name, packMappings(table))),
  declare("repeated_pages", packRanges(repeatedPages())),
];
const flagList = flagTables.map(([name]) => `{CharacterInfo::${name}, ${name}}`).join(", ");

const output = process.argv[2];
if (!output) throw new Error("Give the path of the header to write.");
mkdirSync(dirname(output), { recursive: true });
writeFileSync(
  output,
  `#pragma once
#include "engine/fold/unicode.hpp"
namespace needlescope::unicode_data {
struct Table { int count; const std::uint8_t* places; const std::uint8_t* values; };
${declarations.join("\n")}
struct FlagTable { CharacterInfo::Flag flag; Table codes; };
inline constexpr FlagTable flags[] = {${flagList}};
}
`,
);
