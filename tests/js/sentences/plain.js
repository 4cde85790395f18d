// The facts of one pattern, each worked out from its definition, with no table and no C++.
//
// What a sentence must say is written as an outline: its quotations, entries and numbers, in order,
// and between braces the words that make its claim, as {English|Chinese}. Those are expressions.

export const upTo = (end, from = 0) =>
  Array.from({ length: Math.max(end - from, 0) }, (_, i) => from + i);
export const signed = (value) => String(value).replace("-", "−");
export const quote = (symbols) => `“${[...symbols].join("")}”`;
export const EQUAL = { true: "{equals|(?<!不)相等}", false: "{differs|不相等}" };

/** How many symbols two lists have in common at their start. */
export function common(a, b) {
  let length = 0;
  while (length < b.length && a[length] === b[length]) length++;
  return length;
}

/** `subject` gives only the pattern and the reader's settings. */
export function plain(subject, text = "", origin = 0) {
  const { convention, notation, variants, hash, algorithm, overlapping, firstOnly } = subject;
  const [p, t] = [[...subject.pattern], [...text]];
  const [m, first] = [p.length, convention.endsWith("1") ? 1 : 0];
  const least = (holds) => upTo(m + 2, 1).find(holds);
  const fits = (by, from, to) => upTo(to, from).every((i) => i < by || p[i - by] === p[i]);
  const P = (j) => `${notation.pattern}[${j + first}]`;
  const T = (i) => `${notation.text}[${origin + i + first}]`;
  return {
    ...{ convention, notation, variants, hash, algorithm, overlapping, firstOnly },
    ...{ p, t, m, first, origin, P, T, least },
    /** Whether the pattern, shifted, still agrees with its own symbols from `from` up to `to`. */
    fits,
    /** Whether a shift takes another symbol, or none, to where P[j] was. */
    changes: (by, j) => p[j - by] !== p[j],
    period: least((by) => fits(by, 0, m)),
    border: (length) => length - least((by) => fits(by, 0, length)),
    part: (from, to) => quote(p.slice(from, to)),
    inP: (j) => `${P(j)} ${quote(p[j])}`,
    inT: (i) => `${T(i)} ${quote(t[i])}`,
    place: (i) => origin + i + first,
  };
}

/** What follows a shift that keeps some symbols matched. */
export function known(step) {
  const count = step.known.reduce((sum, [from, to]) => sum + to - from, 0);
  return count > 0 ? `${count} {known to match|已知匹配}` : "";
}
