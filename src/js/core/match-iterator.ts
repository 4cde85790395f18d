import { FOUND_WORDS } from "../generated/core.js";
import type { Match } from "../types.js";
import { foundWords, matchAt } from "./results.js";
import type { Scan } from "./scan.js";

const NO_WORDS = new Int32Array(0);

/** The global `Iterator`, which older runtimes do not name. It brings `map`, `take` and the rest. */
const BuiltInIterator = (() => {
  function Base() {}
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Base as unknown as new () => object;
})();

/**
 * Searches only as far as the matches are read. Other searches may run in between.
 * It is not a generator, since a `for` loop can inline this `next`, and then allocates nothing.
 */
export class MatchIterator extends BuiltInIterator implements IterableIterator<Match> {
  readonly #scan: Scan;
  readonly #isSet: boolean;
  #words: Int32Array = NO_WORDS;
  #at = 0;

  constructor(scan: Scan, isSet: boolean) {
    super();
    this.#scan = scan;
    this.#isSet = isSet;
    // A search that ends with its first piece then leaves nothing for the collector to free.
    this.#readPiece();
  }

  next(): IteratorResult<Match> {
    // One object for both outcomes, which lets the compiler do without it.
    const done = this.#at === this.#words.length && !this.#refill();
    let value: Match | undefined;
    if (!done) {
      value = matchAt(this.#words, this.#at, this.#scan.origin, this.#isSet);
      this.#at += FOUND_WORDS;
    }
    return { value, done } as IteratorResult<Match>;
  }

  return(value?: unknown): IteratorResult<Match> {
    this.#at = this.#words.length;
    this.#scan.dispose();
    return { value, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }

  #refill(): boolean {
    while (this.#at === this.#words.length) {
      if (this.#scan.done) return false;
      this.#readPiece();
    }
    return true;
  }

  #readPiece(): void {
    const count = this.#scan.advance();
    this.#words = count === 0 ? NO_WORDS : foundWords(count).slice();
    this.#at = 0;
  }
}
