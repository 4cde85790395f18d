// Tables with a column for each symbol.
import type { SymbolTable, TableName } from "needlescope";
import { both, cellKey, type Meaning, type Sheet } from "../lesson.js";
import { visible } from "./notation.js";

/** `symbol` is undefined for the symbols that the table does not list. */
type Explain = (symbol: string | undefined, value: number) => Meaning;

/** The key of the cell in which a symbol is looked up. */
export const symbolKey = (id: TableName, { entries }: SymbolTable, symbol: string): string =>
  cellKey(id, undefined, entries.some(([listed]) => listed === symbol) ? symbol : undefined);

export const lookUp = ({ entries, otherwise }: SymbolTable, symbol: string): number =>
  entries.find(([listed]) => listed === symbol)?.[1] ?? otherwise;

export function symbolSheet(
  id: TableName,
  name: string,
  { entries, otherwise }: SymbolTable,
  offset: number,
  explain: Explain,
): Omit<Sheet, "title" | "help"> {
  const cell = (column: number) => {
    const [symbol, value] = entries[column] ?? [undefined, otherwise];
    return {
      key: cellKey(id, undefined, symbol),
      value: value + offset,
      meaning: () => explain(symbol, value),
    };
  };
  const text = (column: number) =>
    entries[column] ? visible(entries[column][0]) : both("other", "其他");
  return {
    id,
    columns: entries.length + 1,
    head: [{ label: "c", symbols: true, text }],
    rows: [{ label: `${name}[c]`, cell }],
  };
}

export const OVERWRITES = both(
  "A copy further right will overwrite this.",
  "这个字符在右边还会出现，到时这个值会被更新。",
);
