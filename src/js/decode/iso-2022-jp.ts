import { platformRead, REPLACEMENT } from "./platform.js";
import { readSequences } from "./sequences.js";

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: the encoding is made of them
/** Each of these chooses the character set for the bytes that follow. */
const ESCAPE = /\x1b(\([BJI]|\$[@B])/;
const NOT_ASCII = /[\x0e\x0f\x1b\x80-\uffff]/g;
const PAIRS = /((?:[!-~]{2}){1,1024})|[!-~][^\x1b]|./gs;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: see above

/** Pairs are those of EUC-JP, and half-width kana those of Shift-JIS, without their high bits. */
const readHigh = (run: string | undefined, encoding: string): string =>
  run
    ? readSequences(
        Uint8Array.from(run, (byte) => byte.charCodeAt(0) | 0x80),
        encoding,
      )
    : REPLACEMENT;

function readPart(part: string, set: string): string {
  if (set.startsWith("$")) return part.replace(PAIRS, (_, run) => readHigh(run, "euc-jp"));
  if (set === "(I") return part.replace(/([!-_]+)|./gs, (_, run) => readHigh(run, "shift_jis"));
  const ascii = part.replace(NOT_ASCII, REPLACEMENT);
  return set === "(J" ? ascii.replaceAll("\\", "¥").replaceAll("~", "‾") : ascii;
}

export function readIso2022Jp(bytes: Uint8Array): string {
  // One character a byte, of which only ASCII matters.
  const parts = platformRead(bytes, "windows-1252").split(ESCAPE);
  let text = "";
  for (let i = 0; i < parts.length; i += 2) {
    const isIdleEscape = parts[i] === "" && i > 0 && i + 1 < parts.length;
    text += isIdleEscape ? REPLACEMENT : readPart(parts[i] as string, parts[i - 1] ?? "(B");
  }
  return text;
}
