import v8 from "node:v8";
import vm from "node:vm";
import fc from "fast-check";
import { algorithms } from "needlescope";

export const NAMED = algorithms.map(({ id }) => id);
export const EVERY_ALGORITHM = ["auto", ...NAMED];

/** A seeded property. The last argument is the check. */
export function holds(runs, ...property) {
  fc.assert(fc.property(...property), { seed: 20261218, numRuns: runs });
}

export const stringOf = (units, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...units), minLength, maxLength, size: "max" });

export const ranges = (found) => Array.from(found, ({ start, end }) => [start, end]);
export const utf8 = (text) => new TextEncoder().encode(text);

export function builtInStarts(text, pattern, { from = 0, overlapping = true } = {}) {
  const starts = [];
  const step = overlapping ? 1 : Math.max(pattern.length, 1);
  for (let at = text.indexOf(pattern, from); at >= 0; at = text.indexOf(pattern, at + step)) {
    starts.push(at);
    if (at === text.length) break;
  }
  return starts;
}

export const chunkLengths = fc.array(fc.nat(7), { minLength: 1, maxLength: 6 });

/** Streams a text in chunks whose lengths cycle through `lengths`, and one more. */
export function streamed(matcher, text, lengths) {
  const stream = matcher.stream();
  const cycle = [...lengths, 1];
  const found = [];
  for (let from = 0, i = 0; from < text.length; from += cycle[i++ % cycle.length]) {
    found.push(...stream.push(text.slice(from, from + cycle[i % cycle.length])));
  }
  return [...found, ...stream.end()];
}

export function collectGarbage() {
  v8.setFlagsFromString("--expose-gc");
  vm.runInNewContext("gc")();
}

/** A copy of the module of its own, and the size of its memory. */
export async function fresh(name) {
  const library = await import(`${import.meta.resolve("needlescope")}?${encodeURIComponent(name)}`);
  const { Instance } = WebAssembly;
  let memory;
  WebAssembly.Instance = class extends Instance {
    constructor(...given) {
      super(...given);
      memory = Object.values(this.exports).find((value) => value instanceof WebAssembly.Memory);
    }
  };
  library.count("", "a");
  WebAssembly.Instance = Instance;
  return { ...library, size: () => memory.buffer.byteLength };
}
