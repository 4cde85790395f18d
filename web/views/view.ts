import type { TemplateResult } from "lit/html.js";
import type { NamedAlgorithm } from "needlescope";
import type { State } from "../state/state.js";
import type { Player } from "./controls/player.js";
import type { Context } from "./host/context.js";

/** One tab of the page, or what a widget shows. It lives for as long as it is the one shown. */
export interface View {
  /** Gets the keys, and is what a widget's `step` and `play` drive. */
  readonly player?: Player | undefined;
  /** May throw one of the module's errors, which the host shows in its place. */
  render(context: Context): TemplateResult;
  /** Called once what `render` gave is in the document. */
  drawn?(root: ParentNode): void;
  /** Whether it has made up its own text and pattern, so that the user's should not be shown. */
  hasOwnInput?(state: State): boolean;
  /** The algorithms that it runs beside the chosen one, whose variants can be set too. */
  rivals?(state: State): NamedAlgorithm[];
  /** Its current figure, as an SVG file's text. */
  toSVG?(context: Context): string;
}
