import type { Answer, Mishap, Runner } from "../run/protocol.js";
import type { Fits } from "./answers.js";
import type { Input } from "./inputs.js";

/** Few enough that judging them does not hold up the page. */
const BATCH = 4000;

export interface Failure {
  input: Input;
  /** One of these two. */
  answer?: Answer;
  mishap?: Mishap;
  printed: string;
}

export interface Trial {
  failure?: Failure;
  /** How many inputs passed, how long the function took on them, and whether it printed. */
  passed: number;
  ms: number;
  prints: boolean;
}

/** Tries the inputs in order, until one fails or `performance.now()` passes the deadline. */
export async function trial(
  runner: Runner,
  inputs: Input[],
  fits: Fits,
  deadline = Infinity,
): Promise<Trial> {
  const result: Trial = { passed: 0, ms: 0, prints: false };
  while (result.passed < inputs.length && performance.now() < deadline) {
    const batch = inputs.slice(result.passed, result.passed + BATCH);
    const { answers, mishap, printed, ms } = await runner.run(batch);
    const wrong = answers.findIndex((answer, i) => !fits(batch[i] as Input, answer));
    const at = wrong < 0 ? answers.length : wrong;
    result.passed += at;
    result.ms += ms;
    result.prints ||= printed.some(Boolean);
    if (wrong < 0 && !mishap) continue;
    const outcome = wrong < 0 ? { mishap } : { answer: answers[at] };
    return {
      ...result,
      failure: { input: batch[at] as Input, ...outcome, printed: printed[at] ?? "" },
    };
  }
  return result;
}
