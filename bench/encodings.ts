// How often `decode` guesses right. docs/files.md says what the folder must hold.
//   node --import tsx bench/encodings.ts <folder>
import { decode } from "needlescope/decode";
import { samples } from "./encoding-samples.js";
import { printTable } from "./report.js";

const folder = process.argv[2];
if (!folder) throw new Error("Give the folder that holds the texts: see docs/files.md.");

const kinds = new Map<string, [files: number, right: number]>();
for (const { kind, text, bytes } of samples(folder)) {
  const [files, right] = kinds.get(kind) ?? [0, 0];
  kinds.set(kind, [files + 1, right + Number(decode(bytes).text === text)]);
}
printTable(
  "Files whose text comes back exactly",
  ["Kind", "Files", "Right"],
  [...kinds].map(([kind, counts]) => [kind, ...counts.map(String)]),
);
