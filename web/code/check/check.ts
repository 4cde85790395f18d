// Tries a learner's function: on small inputs, then on seeded ones, then on long and hard ones.
import type { Answer, Mishap, Runner } from "../run/protocol.js";
import {
  type Fits,
  fitsFor,
  otherReadings,
  type Question,
  type Reading,
  rightAnswer,
} from "./answers.js";
import { growth, type Quadratic } from "./growth.js";
import { LARGEST_SMALL, seededInputs, smallInputs } from "./inputs.js";
import { simplerThan } from "./shrink.js";
import { type Failure, trial } from "./trial.js";

/** Slow code gets no more time than this for each part, and its verdict says how far it came. */
const PATIENCE_MS = { small: 12_000, seeded: 5000, shrinking: 4000 };

/** What passed. */
export interface Tried {
  small: number;
  /** Every small input up to this size passed. */
  size: number;
  seeded: number;
  prints: boolean;
}

export type Verdict =
  | { kind: "unloadable"; mishap: Mishap }
  | ({ kind: "wrong"; right: Answer; reading?: Reading | undefined } & Failure)
  | ({ kind: "passed"; longest: number; quadratic?: Quadratic | undefined } & Tried);

type Report = (passed: number) => void;

const after = (ms: number): number => performance.now() + ms;

async function survey(
  runner: Runner,
  { task }: Question,
  fits: Fits,
  report: Report,
): Promise<Tried & { failure?: Failure | undefined }> {
  const tried: Tried = { small: 0, size: 0, seeded: 0, prints: false };
  const deadline = after(PATIENCE_MS.small);
  for (const inputs of smallInputs(task)) {
    const { failure, passed, prints } = await trial(runner, inputs, fits, deadline);
    if (failure) return { ...tried, failure };
    tried.small += passed;
    tried.prints ||= prints;
    report(tried.small);
    if (passed < inputs.length) break;
    tried.size++;
  }
  const { failure, passed } = await trial(
    runner,
    seededInputs(task),
    fits,
    after(PATIENCE_MS.seeded),
  );
  return { ...tried, seeded: passed, failure: failure && (await shrunk(runner, failure, fits)) };
}

async function shrunk(runner: Runner, found: Failure, fits: Fits): Promise<Failure> {
  const deadline = after(PATIENCE_MS.shrinking);
  let failure = found;
  // Each run that hangs costs seconds and a new worker.
  while (failure.mishap?.kind !== "hang") {
    const simpler = (await trial(runner, simplerThan(failure.input), fits, deadline)).failure;
    if (!simpler) break;
    failure = simpler;
  }
  return failure;
}

async function readingOf(runner: Runner, question: Question, { input, answer }: Failure) {
  if (answer === undefined) return undefined;
  await runner.load();
  const afresh = await trial(runner, [input], fitsFor(question));
  if (!afresh.failure) return { slip: "remembers" } as const;
  for (const [reading, fits] of otherReadings(question)) {
    if (fits(input, answer) && !(await survey(runner, question, fits, () => {})).failure)
      return reading;
  }
  return undefined;
}

export const isComplete = ({ size }: Tried): boolean => size === LARGEST_SMALL;

/** `report` hears how many inputs have passed so far. */
export async function check(
  runner: Runner,
  question: Question,
  report: Report = () => {},
): Promise<Verdict> {
  const mishap = await runner.load();
  if (mishap) return { kind: "unloadable", mishap };
  const fits = fitsFor(question);
  const wrong = (failure: Failure, reading?: Reading): Verdict => ({
    kind: "wrong",
    ...failure,
    right: rightAnswer(question, failure.input),
    reading,
  });
  const { failure, ...tried } = await survey(runner, question, fits, report);
  if (failure) return wrong(failure, await readingOf(runner, question, failure));
  const { failure: late, ...grown } = await growth(runner, question.task, fits);
  return late ? wrong(await shrunk(runner, late, fits)) : { kind: "passed", ...tried, ...grown };
}
