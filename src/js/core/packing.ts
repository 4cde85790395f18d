// The wasm travels inside the script, as printable ASCII. Its commonest bytes take one character and
// the rest two, so a server's gzip or brotli still finds its repeats, which base64 would hide.

export interface Packed {
  /** The 256 byte values, commonest first. `digits` names a byte by its rank here. */
  ranking: number[];
  digits: string;
}

/** Digits run from "#" to "~". */
const ZERO = 35;
const BASE = 92;
/** A digit below this is a rank. The other two each begin a pair. */
const SINGLES = BASE - 2;

export function pack(bytes: Uint8Array): Packed {
  const tally = Array.from({ length: 256 }, (_, byte) => ({ byte, count: 0, spelling: "" }));
  for (const byte of bytes) (tally[byte] as { count: number }).count++;
  const ranked = [...tally].sort((a, b) => b.count - a.count);
  ranked.forEach((entry, rank) => {
    const beyond = rank - SINGLES;
    const digits = beyond < 0 ? [rank] : [SINGLES + Math.floor(beyond / BASE), beyond % BASE];
    entry.spelling = String.fromCharCode(...digits.map((digit) => ZERO + digit));
  });
  return {
    ranking: ranked.map(({ byte }) => byte),
    digits: Array.from(bytes, (byte) => tally[byte]?.spelling).join(""),
  };
}

export function unpack({ ranking, digits }: Packed): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(digits.length);
  let length = 0;
  for (let i = 0; i < digits.length; i++) {
    let rank = digits.charCodeAt(i) - ZERO;
    if (rank >= SINGLES) rank = SINGLES + (rank - SINGLES) * BASE + digits.charCodeAt(++i) - ZERO;
    bytes[length++] = ranking[rank] as number;
  }
  return bytes.subarray(0, length);
}
