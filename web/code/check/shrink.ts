import { type Input, sizeOf } from "./inputs.js";

/** Of a long string's stretches of one length, only this many are tried. */
const MOST_CUTS = 16;

/** The string without a stretch of `length` letters, for each of several places. */
function cuts(string: string, length: number): string[] {
  const places = string.length - length + 1;
  const count = Math.min(places, string.length > 64 ? MOST_CUTS : places);
  const all = Array.from({ length: Math.max(count, 0) }, (_, i) => {
    const at = count > 1 ? Math.round((i * (places - 1)) / (count - 1)) : 0;
    return string.slice(0, at) + string.slice(at + length);
  });
  return [...new Set(all)];
}

/** Inputs that are shorter than `input`, the shortest first, and then those with plainer letters. */
export function simplerThan(input: Input): Input[] {
  const [text, pattern] = input;
  const all: Input[] = [];
  for (
    let length = Math.max(text.length, pattern.length);
    length > 0;
    length = length > 8 ? length >> 1 : length - 1
  ) {
    all.push(...cuts(text, length).map((less): Input => [less, pattern]));
    for (const less of cuts(pattern, length).filter(Boolean)) {
      // The text's copies of the pattern must shrink with it, or they stop matching.
      all.push([text, less], [text.replaceAll(pattern, less), less]);
      all.push(
        ...cuts(text, length)
          .slice(0, MOST_CUTS)
          .map((both): Input => [both, less]),
      );
    }
  }
  all.sort((a, b) => sizeOf(a) - sizeOf(b));
  for (const letter of new Set(text + pattern)) {
    for (const plainer of [..."abc"].filter((each) => each < letter))
      all.push([text.replaceAll(letter, plainer), pattern.replaceAll(letter, plainer)]);
  }
  return all;
}
