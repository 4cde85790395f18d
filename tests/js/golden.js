import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";

/** The algorithms of the first release. */
export const RELEASED =
  `naive rabin-karp automaton kmp kmp-optimized boyer-moore horspool sunday simon
  colussi galil-giancarlo apostolico-crochemore two-way z`.split(/\s+/);

/** Inputs that reach every rule of every algorithm between them. */
export const PINNED = [
  { text: "GCATCGCAGAGAGTATACAGTACG", pattern: "GCAGAGAG" },
  { text: "abaabaabacabaabaab", pattern: "abaabaab" },
  { text: "aaabaaaaabaaacaaabaaabaaaaca", pattern: "aaabaaa" },
  { text: "aaaabaacaaaabaaaaab中aaab", pattern: "aaaabaa" },
  { text: "上海自😀上海上海上", pattern: "上海上" },
];

/**
 * Holds lines against a file that was recorded from a release. UPDATE_GOLDEN=1 rewrites the file,
 * which is only for correcting a wrong result.
 */
export function assertGolden(file, lines) {
  if (process.env.UPDATE_GOLDEN) writeFileSync(file, `${lines.join("\n")}\n`);
  const expected = readFileSync(file, "utf8").trimEnd().split("\n");
  for (const [i, line] of expected.entries()) assert.equal(lines[i], line, `${file}:${i + 1}`);
  assert.equal(lines.length, expected.length, `${file} has fewer lines`);
}

/** Stands for more than is worth keeping in full. */
export const digestOf = (texts) => createHash("sha256").update(texts.join("")).digest("hex");
