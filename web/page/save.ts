import { FOLDING } from "../../src/js/options.js";
import type { State } from "../state/state.js";
import { download } from "../views/exports/exports.js";
import { describeFailure } from "../words/index.js";
import type { Workbench } from "./workbench.js";

const RETRY_MS = 50;

type Sought = Pick<State, "pattern" | "overlapping"> | { patterns: string[]; mode: State["mode"] };

/** Downloads the highlighted matches as JSON, after what was sought and every folding option. */
export function saveMatches(bench: Workbench, state: State, sought: Sought): void {
  if (!bench.search.fresh) {
    setTimeout(() => saveMatches(bench, state, sought), RETRY_MS);
    return;
  }
  const folding = Object.keys(FOLDING).map((name) => [name, state[name as keyof typeof FOLDING]]);
  const about = { ...sought, ...Object.fromEntries(folding) };
  const patterns = "patterns" in sought ? sought.patterns : [];
  bench.workers.for("saving").run(
    "json",
    { found: bench.search.found, about, patterns },
    {
      done: (blob) => download("matches.json", blob),
      failed: (failure) => bench.notify((words) => describeFailure(words, failure)),
    },
  );
}
