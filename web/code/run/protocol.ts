// What passes between the checker and a worker that runs the learner's code.
import type { Input } from "../check/inputs.js";

export type Answer = number | number[];

/** Why there is no answer. */
export interface Mishap {
  kind: "syntax" | "missing" | "exception" | "recursion" | "loop" | "flood" | "hang" | "odd";
  /** The language's own words; for "odd", what was returned; for "missing", the functions there are. */
  message?: string | undefined;
  line?: number | undefined;
}

/** For the first few inputs of a batch. If there is a mishap, it befell the one after the last answer. */
export interface Results {
  answers: Answer[];
  mishap?: Mishap | undefined;
  /** The start of what each call printed. */
  printed: string[];
  ms: number;
}

export interface Runner {
  /** Runs the code's top level afresh, and finds the function. */
  load(): Promise<Mishap | undefined>;
  run(inputs: Input[]): Promise<Results>;
}

/** For one call. `rounds` and `prints` grow with the square of the input's size. */
export const LIMITS = {
  /** Rounds of all loops together. A loop that adds to a list must end before the memory does. */
  rounds: 3_000_000,
  prints: 20_000,
  perSquaredLetter: 10,
  ms: 2000,
  /** Rounds between two looks at the limits. Past one, as many more show which loop is to blame. */
  lookEvery: 1024,
  /** Characters that are kept of what is printed, or of an odd result. */
  shown: 300,
  /** A worker answers after this long, even if its batch is not finished. */
  batchMs: 200,
};

export interface Load {
  source: string;
  name: string;
  /** It takes the pattern alone. */
  isTable: boolean;
}

/** Inputs and replies cross as JSON, which is quicker than cloning them, and which Python reads too. */
export type Request = { load: Load } | { inputs: string } | { pyodide: string };
/** Python's worker also tells what part of Pyodide has come, or that it cannot go on. */
export type Message = { reply: string } | { fetched: number } | { failed: string };
