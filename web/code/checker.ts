// One check at a time, and its outcome. It outlives the view, so that Back from Steps shows it again.
import type { Question } from "./check/answers.js";
import { check, type Verdict } from "./check/check.js";
import { NoPython, type RunnableLanguage, WorkerRunner } from "./run/runner.js";
import { functionName } from "./tasks.js";

export interface Attempt extends Question {
  language: RunnableLanguage;
  source: string;
}

export type Outcome = Verdict | { kind: "no-python" } | { kind: "broken"; error: unknown };

/** What part of Python has come, or how many inputs have passed. */
export type Progress = { fetched: number } | { passed: number };

export class Checker {
  attempt: Attempt | undefined;
  progress: Progress | undefined;
  outcome: Outcome | undefined;
  #runner: WorkerRunner | undefined;

  async start(attempt: Attempt, redraw: () => void): Promise<void> {
    this.stop();
    const { language, source, task } = attempt;
    const show = (progress: Progress) => {
      if (this.#runner !== runner) return;
      this.progress = progress;
      redraw();
    };
    const load = { source, name: functionName(task, language), isTable: task === "table" };
    const runner = new WorkerRunner(language, load, (fetched) => show({ fetched }));
    this.#runner = runner;
    this.attempt = attempt;
    this.outcome = undefined;
    show({ passed: 0 });
    const outcome = await check(runner, attempt, (passed) => show({ passed })).catch(
      (error): Outcome =>
        error instanceof NoPython ? { kind: "no-python" } : { kind: "broken", error },
    );
    if (this.#runner !== runner) return;
    this.stop();
    this.outcome = outcome;
    redraw();
  }

  stop(): void {
    this.#runner?.close();
    this.#runner = undefined;
    this.progress = undefined;
  }
}
