// Cuts bytes into characters as the Encoding Standard does, and asks the platform only what each
// one is. Node cuts damaged text otherwise, and loses letters that follow a bad byte.
import { CORRECTIONS } from "./corrections.js";
import { platformRead, REPLACEMENT } from "./platform.js";

const within = (byte: number | undefined, least: number, most: number): boolean =>
  byte !== undefined && byte >= least && byte <= most;
const isLead = (byte: number | undefined): boolean => within(byte, 0x81, 0xfe);
const isDigit = (byte: number | undefined): boolean => within(byte, 0x30, 0x39);

function widthInGb18030(bytes: Uint8Array, i: number): number {
  if (!isLead(bytes[i])) return 1;
  if (!isDigit(bytes[i + 1])) return 2;
  // Where the file ends early, all that there is of the character counts as one error.
  return isLead(bytes[i + 2] ?? 0x81) && isDigit(bytes[i + 3] ?? 0x30) ? 4 : 1;
}

/** How many bytes the character at `i` has, which is not ASCII. */
const WIDTHS: Record<string, (bytes: Uint8Array, i: number) => number> = {
  gb18030: widthInGb18030,
  big5: (bytes, i) => (isLead(bytes[i]) ? 2 : 1),
  "euc-kr": (bytes, i) => (isLead(bytes[i]) ? 2 : 1),
  shift_jis: (bytes, i) => (within(bytes[i], 0x81, 0x9f) || within(bytes[i], 0xe0, 0xfc) ? 2 : 1),
  "euc-jp": (bytes, i) => {
    if (bytes[i] === 0x8f && within(bytes[i + 1], 0xa1, 0xfe)) return 3;
    return within(bytes[i], 0x8e, 0x8f) || within(bytes[i], 0xa1, 0xfe) ? 2 : 1;
  },
};

/** In these encodings, Node gives control codes and private characters for bytes that have none. */
const STRICT = ["big5", "euc-kr", "euc-jp"];

function ask(sequence: Uint8Array, encoding: string): string {
  const text = platformRead(sequence, encoding);
  const isMadeUp = STRICT.includes(encoding) && /[\x80-\x9f\p{Co}]/u.test(text);
  return isMadeUp || text.includes(REPLACEMENT) ? REPLACEMENT : text;
}

/** For each encoding, the characters that have been met, by their bytes. */
const known = new Map<string, Map<number, string>>();
/** Few enough to pass as arguments. */
const PIECE = 8192;

export function readSequences(bytes: Uint8Array, encoding: string): string {
  const characters = known.get(encoding) ?? CORRECTIONS[encoding]?.() ?? new Map<number, string>();
  known.set(encoding, characters);
  const widthAt = WIDTHS[encoding] ?? (() => 1);
  let text = "";
  for (let i = 0; i < bytes.length; ) {
    const units: number[] = [];
    while (i < bytes.length && units.length < PIECE) {
      let key = bytes[i] as number;
      if (key < 0x80) {
        units.push(key);
        i++;
        continue;
      }
      const width = widthAt(bytes, i);
      const end = Math.min(i + width, bytes.length);
      for (let at = i + 1; at < end; at++) key = (key << 8) | (bytes[at] as number);
      let character = characters.get(key);
      if (character === undefined) {
        character = ask(bytes.subarray(i, end), encoding);
        characters.set(key, character);
      }
      for (let k = 0; k < character.length; k++) units.push(character.charCodeAt(k));
      // An ASCII byte that ends a bad pair or triple is read again, as itself.
      i = character === REPLACEMENT && width < 4 && (key & 0xff) < 0x80 ? end - 1 : end;
    }
    text += String.fromCharCode(...units);
  }
  return text;
}
