interface NodeGlobals {
  process?: { getBuiltinModule?(name: "util"): { TextDecoder: typeof TextDecoder } };
}

// Jest's jsdom hides the global one. Not an import, which a bundler would try to follow.
const Decoder: typeof TextDecoder =
  globalThis.TextDecoder ??
  (globalThis as NodeGlobals).process?.getBuiltinModule?.("util").TextDecoder;

export const REPLACEMENT = "\ufffd";

/** The standard reads GBK as its superset GB18030, but Node does not. */
export const readAs = (encoding: string): string => (encoding === "gbk" ? "gb18030" : encoding);

/** The standard name for a label, if this runtime can decode it. */
export function canonicalName(label: string): string | undefined {
  try {
    return new Decoder(label).encoding;
  } catch {
    return undefined;
  }
}

export function platformRead(bytes: Uint8Array, encoding: string, fatal = false): string {
  const decoder = new Decoder(encoding, { fatal });
  // Node 20 reads Windows-1252 as Latin-1, losing € and curly quotes, unless it is streaming.
  return decoder.decode(bytes, { stream: encoding === "windows-1252" });
}

/** The characters of a double-byte encoding whose two bytes lie in these ranges. */
export function charactersIn(
  encoding: string,
  [firstLead, lastLead]: readonly [number, number],
  firstTrail: number,
): Set<string> {
  const bytes: number[] = [];
  for (let lead = firstLead; lead <= lastLead; lead++) {
    for (let trail = firstTrail; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
  }
  return new Set(canonicalName(encoding) ? platformRead(Uint8Array.from(bytes), encoding) : "");
}
