import type { TeachingViewName, ViewName } from "../../state/state.js";
import { SHARED_VIEWS } from "../../views/index.js";
import { pageCompare, pageSteps } from "../figures/index.js";
import type { Workbench } from "../workbench.js";
import { FindView } from "./find.js";
import { LessonView } from "./lesson.js";
import { ManyView } from "./many.js";
import type { PageView } from "./page-view.js";
import { PassagesView } from "./passages.js";

/** How to make each of the page's views. */
export function pageViews(bench: Workbench): Record<ViewName, () => PageView> {
  const lessons = Object.entries(SHARED_VIEWS).map(([name, make]) => [
    name,
    () => new LessonView(bench, make()),
  ]);
  return {
    ...(Object.fromEntries(lessons) as Record<TeachingViewName, () => PageView>),
    highlight: () => new FindView(bench),
    steps: () => new LessonView(bench, pageSteps()),
    compare: () => new LessonView(bench, pageCompare(bench.workers)),
    many: () => new ManyView(bench),
    passages: () => new PassagesView(bench),
  };
}
