import { measureAll } from "../compare/measure.js";

/**
 * Work on the whole text that a view starts with `context.run`. The page gives each job a worker,
 * so its input and reports must be plain data. A widget's text is short, and it runs them at once.
 */
export const VIEW_JOBS = { measure: measureAll };

type ViewJobs = typeof VIEW_JOBS;

export type RunJob = <Name extends keyof ViewJobs>(
  job: Name,
  input: Parameters<ViewJobs[Name]>[1],
  report: Parameters<ViewJobs[Name]>[2],
) => void;
