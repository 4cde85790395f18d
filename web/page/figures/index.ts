// Steps and Compare as the page has them, with what would make the widget too large.
import { html } from "lit/html.js";
import { CompareView } from "../../views/compare/view.js";
import { StepsView } from "../../views/steps/view.js";
import type { Workers } from "../workers.js";
import { GrowthCard, type RunGrowth } from "./growth.js";
import { SourceViewer } from "./source.js";
import { saveAnimationButton, savePngButton } from "./take-away.js";

export function pageSteps(): StepsView {
  const viewer = new SourceViewer();
  return new StepsView({
    saving: (context, replay, figure) =>
      html`${savePngButton(context, "alignment.png", figure)}${saveAnimationButton(context, replay)}`,
    source: (context, replay) => viewer.render(context, replay.algorithm),
  });
}

export function pageCompare(workers: Workers): CompareView {
  const run: RunGrowth = (query, progress, failed) =>
    workers.for("growth").run("growth", query, { progress, failed, done: () => undefined });
  return new CompareView(new GrowthCard(run));
}
