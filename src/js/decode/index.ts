import { asBytes, checkOptions, checkString, outOfRange, wrongType } from "../core/checks.js";
import { checkLimit } from "../core/limits.js";
import type { Bytes } from "../types.js";
import { fitsEncoding, guessEncoding, rankEncodings } from "./guess.js";
import { type BinaryKind, binarySignature, byteOrderMark, isMostlyControls } from "./marks.js";
import { canonicalName } from "./platform.js";
import { isIntact, read } from "./read.js";

export type { BinaryKind };

/** A file's text, and how it was read. */
export interface Decoded {
  /** Everything but the byte-order mark. Bytes that make no character become U+FFFD. */
  text: string;
  /** The encoding's WHATWG name, such as `"utf-8"` or `"gb18030"`. */
  encoding: string;
  /** False if the encoding is a guess, or if the text may be garbled in any other way. */
  certain: boolean;
  /** Present if the bytes are not plain text at all. */
  binary?: BinaryKind;
}

/** The options of `decode`. */
export interface DecodeOptions {
  /** Any label that TextDecoder knows. Without it, the encoding is detected. */
  encoding?: string | undefined;
}

function named(label: unknown): string {
  const encoding = canonicalName(checkString("encoding", label));
  if (encoding) return encoding;
  throw outOfRange("encoding", 'a label that TextDecoder knows, such as "utf-8" or "gbk"', label);
}

function checkFile(given: unknown): Uint8Array {
  const file = asBytes(given);
  if (!file) throw wrongType("The file", "a Uint8Array, an ArrayBuffer or a DataView", given);
  checkLimit("file", file.length);
  // A browser's TextDecoder refuses memory that is shared or may change its size.
  const buffer: ArrayBufferLike & { resizable?: boolean } = file.buffer;
  const isPlain = buffer[Symbol.toStringTag] === "ArrayBuffer" && !buffer.resizable;
  return isPlain ? file : new Uint8Array(file);
}

/**
 * Reads a text file. It detects UTF-8, UTF-16, and the usual older encodings of Chinese, Japanese,
 * Korean, Thai, Arabic, Hebrew, Greek, Turkish, Cyrillic and Western and Central European text.
 */
export function decode(
  file: Uint8Array | ArrayBufferLike | DataView,
  options?: DecodeOptions,
): Decoded {
  const bytes = checkFile(file);
  const { encoding: label } = checkOptions(options, ["encoding"]);
  const given = label === undefined ? byteOrderMark(bytes) : named(label);
  const { encoding, sure, noise } = given
    ? { encoding: given, sure: fitsEncoding(bytes, given), noise: false }
    : guessEncoding(bytes);

  const text = read(bytes, encoding);
  const binary = binarySignature(bytes) ?? (noise || isMostlyControls(text) ? "other" : undefined);
  if (binary) return { text, encoding, certain: false, binary };
  return { text, encoding, certain: sure && isIntact(text, bytes, encoding) };
}

/** The encodings that `decode` chooses among, from its choice for these bytes to the least likely. */
export function likelyEncodings(file: Bytes): string[] {
  const bytes = checkFile(file);
  const choice = byteOrderMark(bytes) ?? guessEncoding(bytes).encoding;
  return [...new Set([choice, ...rankEncodings(bytes).map(({ encoding }) => encoding)])];
}
