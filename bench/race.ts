/** Does the work once and returns its count, which must be the same for every contender. */
export type Contender = () => number;

/** Well above the timer's resolution, which is 0.1 ms in Chromium, and 1 ms in Firefox and WebKit. */
const SAMPLE_MS = "document" in globalThis && !navigator.userAgent.includes("Chrome") ? 20 : 4;
const ROUNDS = 5;
/** A contender this slow is steady without repeats. */
const SLOW_MS = 300;

function sample(run: Contender): number {
  const start = performance.now();
  for (let calls = 1, batch = 1; ; calls += batch) {
    for (let i = 0; i < batch; i++) run();
    const elapsed = performance.now() - start;
    if (elapsed >= SAMPLE_MS) return elapsed / calls;
    batch = Math.ceil(calls / 2);
  }
}

/**
 * The median milliseconds of each contender. They take turns, so that a busy moment slows all
 * alike. Those in `unchecked` do other work than the first, and so give another count.
 */
export function race<Name extends string>(
  contenders: Record<Name, Contender>,
  unchecked: NoInfer<Name>[] = [],
): Record<Name, number> {
  const runs = Object.entries(contenders) as [Name, Contender][];
  const counts = runs.map(([, run]) => run());
  runs.forEach(([name], i) => {
    if (counts[i] === counts[0] || unchecked.includes(name)) return;
    throw new Error(`${name} counted ${counts[i]}, but ${runs[0]?.[0]} counted ${counts[0]}.`);
  });
  const samples = runs.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    runs.forEach(([, run], i) => {
      const times = samples[i] as number[];
      if ((times[0] ?? 0) < SLOW_MS) times.push(sample(run));
    });
  }
  const median = (times: number[] = []) => times.sort((a, b) => a - b)[times.length >> 1];
  return Object.fromEntries(runs.map(([name], i) => [name, median(samples[i])])) as Record<
    Name,
    number
  >;
}

export const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const sumOver =
  <T>(items: readonly T[], count: (item: T) => number): Contender =>
  () =>
    items.reduce((total, item) => total + count(item), 0);

/** The baseline: a built-in indexOf, restarted after each match. */
export function countByIndexOf<P>(
  text: { indexOf(pattern: P, from?: number): number },
  pattern: P,
  step = 1,
): number {
  let count = 0;
  for (let at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + step)) count++;
  return count;
}

export const literally = (pattern: string): string =>
  pattern.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** With `overlapping`, restarts one unit after each match's start. */
export function countByRegExp(text: string, expression: RegExp, overlapping: boolean): number {
  let count = 0;
  expression.lastIndex = 0;
  for (let found = expression.exec(text); found; found = expression.exec(text)) {
    if (overlapping) expression.lastIndex = found.index + 1;
    count++;
  }
  return count;
}

/** The baseline for `findAll`. */
export function startsByIndexOf(text: string, pattern: string): number[] {
  const starts: number[] = [];
  for (let at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) starts.push(at);
  return starts;
}
