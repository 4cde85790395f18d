import type { TeachingViewName } from "../state/state.js";
import { CompareView } from "./compare/view.js";
import { HighlightView } from "./highlight/view.js";
import { PracticeView } from "./practice/view.js";
import { StepsView } from "./steps/view.js";
import { TablesView } from "./tables/view.js";
import type { View } from "./view.js";

/** The views that a widget shows. The page has these too, unless it has a fuller one of its own. */
export const SHARED_VIEWS: Record<TeachingViewName, () => View> = {
  highlight: () => new HighlightView(),
  tables: () => new TablesView(),
  steps: () => new StepsView(),
  compare: () => new CompareView(),
  practice: () => new PracticeView(),
};
