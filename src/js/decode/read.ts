// Reads bytes as the Encoding Standard says, also where the platform's TextDecoder does not.
import { CORRECTIONS, DOUBTFUL } from "./corrections.js";
import { readIso2022Jp } from "./iso-2022-jp.js";
import { platformRead, REPLACEMENT, readAs } from "./platform.js";
import { readSequences } from "./sequences.js";

export function read(bytes: Uint8Array, name: string): string {
  const encoding = readAs(name);
  if (encoding === "iso-2022-jp") return readIso2022Jp(bytes);
  // The platform is four times as fast, and right about nearly every file.
  let text = platformRead(bytes, encoding);
  if (encoding in CORRECTIONS && DOUBTFUL.test(text)) text = readSequences(bytes, encoding);
  // TextDecoder drops only the byte-order marks of UTF-8 and UTF-16.
  return encoding === "gb18030" && text.startsWith("\ufeff") ? text.slice(1) : text;
}

/** Whether every byte made a character. Only UTF and GB18030 can spell U+FFFD itself. */
export function isIntact(text: string, bytes: Uint8Array, encoding: string): boolean {
  if (!text.includes(REPLACEMENT)) return true;
  if (!/^(utf|gb)/.test(encoding)) return false;
  try {
    platformRead(bytes, readAs(encoding), true);
    return true;
  } catch {
    return false;
  }
}
