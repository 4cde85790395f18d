// Builds a text with some stretches replaced, from input that may come in pieces.
import { asBytes, checkRaw } from "./checks.js";
import type { Raw } from "./transfer.js";

/** It reads the input once, from left to right. Offsets count from the start of all the input. */
export interface Splicer {
  /** How much of the input has not been read yet. */
  readonly held: number;
  append(text: Raw, from: number, to: number): void;
  /** Reads up to `offset` into the output. */
  pass(offset: number): void;
  /** Reads up to `offset`, and drops that. */
  skip(offset: number): void;
  /** Reads up to `offset`, and returns that. */
  cut(offset: number): Raw;
  insert(replacement: unknown): void;
  /** Hands over the output so far. */
  take(isLast: boolean): Raw;
}

const isHighSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xd800;

/**
 * New input gathers in `#waiting` until `#reading` is used up. Were they one string, each slice would
 * copy all that is held, and keep that copy alive for as long as the output lives.
 */
export class StringSplicer implements Splicer {
  #reading = "";
  #waiting = "";
  #origin = 0;
  #used = 0;
  #output = "";

  get held(): number {
    return this.#reading.length - this.#used + this.#waiting.length;
  }

  append(text: Raw, from: number, to: number): void {
    this.#waiting += (text as string).substring(from, to);
  }

  pass(offset: number): void {
    this.#output += this.cut(offset);
  }

  skip(offset: number): void {
    this.cut(offset);
  }

  cut(offset: number): string {
    const to = Math.max(offset - this.#origin, this.#used);
    const text = this.#reading.slice(this.#used, to);
    this.#used += text.length;
    if (to === this.#used || this.#waiting === "") return text;
    this.#origin += this.#used;
    this.#reading = this.#waiting;
    this.#waiting = "";
    this.#used = 0;
    return text + this.cut(offset);
  }

  insert(replacement: unknown): void {
    if (
      typeof replacement === "object" &&
      (ArrayBuffer.isView(replacement) || asBytes(replacement))
    )
      throw new TypeError("Bytes cannot replace a match in a string. Return a string.");
    this.#output += replacement;
  }

  take(isLast: boolean): string {
    const output = this.#output;
    // Whoever encodes the chunks one by one would spoil a pair that is split between two.
    const holdsBack = !isLast && isHighSurrogate(output.charCodeAt(output.length - 1));
    this.#output = holdsBack ? output.slice(-1) : "";
    return holdsBack ? output.slice(0, -1) : output;
  }
}

/** Not TextEncoder, which jsdom lacks. */
function utf8Of(text: string): Uint8Array {
  const binary = unescape(encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd")));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Under this length, a loop is faster than a call to copy. */
const SHORT_COPY = 12;

/**
 * Input and output share one array, the input first, because `copyWithin` is the only way to copy
 * part of an array without making a view of that part.
 */
export class ByteSplicer implements Splicer {
  #bytes = new Uint8Array(0);
  #origin = 0;
  #used = 0;
  #inputEnd = 0;
  #outputEnd = 0;
  #lastReplacement: unknown;
  #lastBytes: Uint8Array | undefined;

  get held(): number {
    return this.#inputEnd - this.#used;
  }

  /** Only when there is no output waiting. */
  append(text: Raw, from: number, to: number): void {
    // Waiting until half is stale keeps the cost of moving what is held constant for each byte.
    if (this.#used >= this.held) {
      this.#bytes.copyWithin(0, this.#used, this.#inputEnd);
      this.#origin += this.#used;
      this.#inputEnd -= this.#used;
      this.#used = 0;
    }
    this.#outputEnd = this.#inputEnd;
    this.#makeRoom(to - from);
    this.#bytes.set((text as Uint8Array).subarray(from, to), this.#inputEnd);
    this.#inputEnd += to - from;
    this.#outputEnd = this.#inputEnd;
  }

  pass(offset: number): void {
    const from = this.#used;
    this.skip(offset);
    const length = this.#used - from;
    this.#makeRoom(length);
    const bytes = this.#bytes;
    const at = this.#outputEnd;
    if (length > SHORT_COPY) bytes.copyWithin(at, from, from + length);
    else for (let i = 0; i < length; i++) bytes[at + i] = bytes[from + i] as number;
    this.#outputEnd += length;
  }

  skip(offset: number): void {
    this.#used = Math.min(Math.max(offset - this.#origin, this.#used), this.#inputEnd) | 0;
  }

  cut(offset: number): Uint8Array {
    const from = this.#used;
    this.skip(offset);
    return this.#bytes.slice(from, this.#used);
  }

  insert(replacement: unknown): void {
    if (replacement !== this.#lastReplacement || this.#lastBytes === undefined) {
      const raw = checkRaw("The replacement", replacement);
      this.#lastBytes = typeof raw === "string" ? utf8Of(raw) : raw;
      this.#lastReplacement = replacement;
    }
    const inserted = this.#lastBytes;
    this.#makeRoom(inserted.length);
    const bytes = this.#bytes;
    const at = this.#outputEnd;
    if (inserted.length > SHORT_COPY) bytes.set(inserted, at);
    else for (let i = 0; i < inserted.length; i++) bytes[at + i] = inserted[i] as number;
    this.#outputEnd += inserted.length;
  }

  take(): Uint8Array {
    const output = this.#bytes.slice(this.#inputEnd, this.#outputEnd);
    this.#outputEnd = this.#inputEnd;
    return output;
  }

  #makeRoom(more: number): void {
    const needed = this.#outputEnd + more;
    if (needed <= this.#bytes.length) return;
    const larger = new Uint8Array(Math.ceil(needed * 2.25));
    larger.set(this.#bytes.subarray(0, this.#outputEnd));
    this.#bytes = larger;
  }
}
