// Whether right code is quadratic. It is timed, since work inside a built-in cannot be counted.
import type { Task } from "../../state/state.js";
import type { Runner } from "../run/protocol.js";
import type { Fits } from "./answers.js";
import { HARD_PATTERNS, type HardPattern, hardInput } from "./inputs.js";
import { type Failure, trial } from "./trial.js";

const [SHORTEST, LONGEST] = [2 ** 6, 2 ** 18];
/**
 * An input grows until one call takes this long. Under that, fetching fresh memory can make linear
 * code look quadratic.
 */
const SLOW_MS = 80;
/**
 * That call is held against this many on an input as many times shorter, so that a busy machine
 * slows both alike. Linear code takes as long for the one as for the many, and quadratic code 8 times.
 */
const SHORTER = 8;
/** Between these ratios nothing is decided, and the input grows again. */
const [LINEAR, QUADRATIC] = [2, 4];
const ROUNDS = 3;
/** Firefox and Safari round their clocks to this. */
const CLOCK_STEP_MS = 1;

export interface Quadratic {
  pattern: HardPattern;
  /** An input `shorter` times as long took `slower` times as long. */
  shorter: number;
  slower: number;
}

export interface Growth {
  failure?: Failure;
  quadratic?: Quadratic;
  longest: number;
}

export async function growth(runner: Runner, task: Task, fits: Fits): Promise<Growth> {
  const time = (pattern: HardPattern, length: number, times = 1) =>
    trial(runner, Array(times).fill(hardInput(task, pattern, length)), fits);

  /** The one call's time over that of the many, or nothing if it was slow only by chance. */
  async function ratio(pattern: HardPattern, length: number, first: number) {
    let [one, many] = [first, Infinity];
    for (let round = 0; round < ROUNDS && (round === 0 || one >= many * QUADRATIC); round++) {
      if (round > 0) one = Math.min(one, (await time(pattern, length)).ms);
      many = Math.min(many, (await time(pattern, length / SHORTER, SHORTER)).ms);
    }
    return one < SLOW_MS ? undefined : one / Math.max(many, CLOCK_STEP_MS);
  }

  let longest = 0;
  for (const pattern of HARD_PATTERNS) {
    for (let length = SHORTEST; length <= LONGEST; length *= 2) {
      const { failure, ms } = await time(pattern, length);
      if (failure) return { failure, longest };
      longest = Math.max(longest, task === "table" ? length / 2 : length);
      // Even if it were quadratic, it would not become slow.
      if ((ms + CLOCK_STEP_MS) * (LONGEST / length) ** 2 < SLOW_MS) break;
      const found = ms < SLOW_MS ? undefined : await ratio(pattern, length, ms);
      if (found === undefined) continue;
      if (found < LINEAR) break;
      const slower = Math.round(found * SHORTER);
      if (found >= QUADRATIC) return { quadratic: { pattern, shorter: SHORTER, slower }, longest };
    }
  }
  return { longest };
}
