import type { Core, Region } from "../generated/core.js";
import { boot } from "./boot.js";
import { refusal } from "./limits.js";

interface Instance {
  core: Core;
  /** The address of the buffer through which text passes. */
  transfer: number;
  // Apart from `core`, which has too many properties for them to be looked up quickly.
  feed: Core["_feed"];
  searchAtOnce: Core["_search_at_once"];
  resultsAddress: Core["_results_address"];
}

export interface Heap {
  bytes: Uint8Array;
  units: Uint16Array;
  words: Int32Array;
}

let instance: Instance | undefined;
let views: Heap | undefined;

function start(): Instance {
  const core = boot();
  return {
    core,
    transfer: core.transferAddress(),
    feed: core._feed,
    searchAtOnce: core._search_at_once,
    resultsAddress: core._results_address,
  };
}

/** Starts on first use, so that importing costs nothing and cannot fail. */
export function wasm(): Instance {
  instance ??= start();
  return instance;
}

/** Growing memory empties every view of it, so take this afresh after any call into wasm. */
export function heap(): Heap {
  if (views === undefined || views.bytes.length === 0) {
    const bytes = wasm().core.HEAPU8;
    views = { bytes, units: new Uint16Array(bytes.buffer), words: new Int32Array(bytes.buffer) };
  }
  return views;
}

/** A view of records that are `width` words each. Valid until the next call into wasm. */
export function wordsOf({ address, length }: Region, width = 1): Int32Array {
  return heap().words.subarray(address >> 2, (address >> 2) + length * width);
}

/** The same for records of `size` bytes, whose fields are of several types. */
export function recordsOf({ address, length }: Region, size: number): DataView {
  return new DataView(heap().bytes.buffer, address, length * size);
}

const literals = new Map<number, string>();

/** A C++ string literal. */
export function literal(address: number): string {
  let text = literals.get(address);
  if (text === undefined) {
    const { bytes } = heap();
    // Not TextDecoder, which jsdom lacks.
    const escaped = Array.from(
      bytes.subarray(address, bytes.indexOf(0, address)),
      (byte) => `%${byte.toString(16).padStart(2, "0")}`,
    );
    text = decodeURIComponent(escaped.join(""));
    literals.set(address, text);
  }
  return text;
}

function failure(): RangeError {
  const { code, message } = wasm().core.takeFailure();
  return refusal(literal(code), literal(message));
}

/** The result of a guarded call, or else its failure, thrown. */
export function checked<T>(result: T): T {
  if (wasm().core._has_failed()) throw failure();
  return result;
}

/** The same for a count or an address, which shows a failure by being negative. */
export function checkedNumber(result: number): number {
  if (result < 0) throw failure();
  return result;
}

/** An object that holds wasm memory. */
export interface Deletable {
  delete(): void;
}

/** Runs `use` on what a guarded call has just made, then deletes that whatever happens. */
export function deleting<Made extends Deletable, T>(made: Made, use: (made: Made) => T): T {
  checked(made);
  try {
    return use(made);
  } finally {
    made.delete();
  }
}
