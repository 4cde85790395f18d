import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { printTable } from "../report.js";

const FIRST_RESULT = `
  const start = performance.now();
  (await import("needlescope")).findAll("banana", "ana");
  console.log(performance.now() - start);`;

export function startUp(): void {
  const sizes = ["index.js", "widget.js", "decode.js", "dom.js"].flatMap((file) => {
    const bytes = readFileSync(`dist/${file}`);
    return [
      [`dist/${file}, gzipped KB`, gzipSync(bytes).length / 1000],
      [`dist/${file}, KB in brotli`, brotliCompressSync(bytes).length / 1000],
    ];
  });
  const times = Array.from({ length: 9 }, () =>
    Number(execFileSync(process.execPath, ["--input-type=module", "-e", FIRST_RESULT])),
  ).sort((a, b) => a - b);
  printTable(
    "Size and start-up",
    ["What", "Figure"],
    [...sizes, ["Import to first result, ms", times[4] as number]],
  );
}
