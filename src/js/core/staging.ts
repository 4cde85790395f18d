import { type Raw, writeString } from "./transfer.js";
import { checkedNumber, heap, wasm } from "./wasm.js";

/** Writes whole strings into wasm memory, for the next call to take. A byte takes a unit. */
export function stage(strings: readonly Raw[]): void {
  for (let place = 0; place < strings.length; place++) {
    const string = strings[place] as Raw;
    const room = checkedNumber(
      wasm().core._stage(place, string.length, typeof string !== "string"),
    );
    if (typeof string === "string") writeString(string, 0, string.length, room);
    else heap().units.set(string, room >> 1);
  }
}
