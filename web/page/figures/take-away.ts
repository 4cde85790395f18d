import { html, type TemplateResult } from "lit/html.js";
import { quoted } from "../../lessons/common/notation.js";
import { button } from "../../views/controls/controls.js";
import { actionButton } from "../../views/controls/menu.js";
import { copy, download, escapedMarkdown, saveSvg } from "../../views/exports/exports.js";
import { svgOf } from "../../views/exports/standalone.js";
import { type Context, guarded, note } from "../../views/host/context.js";
import type { Replay } from "../../views/replay/replay.js";
import { LONGEST_STEPPED } from "../../views/replay/stretch.js";
import { obstacle } from "../../views/replay/subject.js";
import { record } from "../../views/steps/view.js";
import TAKE_AWAY from "../../words/page/take-away.js";
import { animationOf, MOST_FRAMES } from "./animation.js";
import { pngOf } from "./png.js";

const fileOf = (replay: Replay): string => `needlescope-${replay.algorithm}.svg`;

const titleOf = ({ state, say }: Context, { lesson, subject }: Replay): string =>
  TAKE_AWAY[state.lang].animationOf(say(lesson.name), quoted(subject.p));

export function saveAnimation(context: Context, replay: Replay): void {
  saveSvg(fileOf(replay), animationOf(context, replay, titleOf(context, replay)));
  if (replay.steps.length > MOST_FRAMES)
    context.toast(TAKE_AWAY[context.state.lang].firstSteps(MOST_FRAMES));
}

export const savePng = async ({ root }: Context, picture: TemplateResult): Promise<void> =>
  download("alignment.png", await pngOf(svgOf(picture, root)));

/** For the Embed dialog: the animation as a picture that links to `link`, the live page. */
export function markdownSnippet(context: Context, link: string): TemplateResult | "" {
  if (obstacle(context, LONGEST_STEPPED)) return "";
  const words = TAKE_AWAY[context.state.lang];
  return guarded(context.words, () => {
    const { replay } = record(context);
    const address = link.replace(/[()<> ]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
    const code = `[![${escapedMarkdown(titleOf(context, replay))}](${fileOf(replay)})](${address})`;
    return html`<div class="stack"><header><h3>${words.markdown}</h3>
        ${actionButton(context, { label: words.saveAnimation, act: () => saveAnimation(context, replay) }, "")}${button(context.words.copy, () => copy(context, code))}</header>
      <textarea class="mono" rows="2" readonly aria-label="Markdown" .value=${code}></textarea>
      ${note(words.markdownHelp(fileOf(replay)))}</div>`;
  });
}
