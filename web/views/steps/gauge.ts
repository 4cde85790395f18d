// Asks the browser how much room the style sheet leaves for a lecture's figures.
import type { Room } from "../drawing/stage.js";
import { type Context, Memo } from "../host/context.js";

/** In pixels, with the figures collapsed. */
export interface Measures {
  /** The width that a figure may have. */
  width: number;
  /** The height of the notes over the lecture, and that of its main card with the gap under it. */
  notes: number;
  around: number;
  /** The room in which neither the code nor a table would scroll or wrap. */
  panels: Room;
  /** What the diagram's panel has round the diagram. */
  frame: Room;
}

const roomOf = (element: HTMLElement | null): Room => ({
  width: element?.offsetWidth ?? 0,
  height: element?.offsetHeight ?? 0,
});

/** By offsets, which Present's scaling does not change. steps.css says what `.measuring` collapses. */
function measure(lecture: HTMLElement): Measures {
  const room = (selector: string) => roomOf(lecture.querySelector(selector));
  const above = lecture.previousElementSibling as HTMLElement | null;
  // A panel that is laid out whole forgets how far it was scrolled.
  const scrolled = Array.from(
    lecture.querySelectorAll(".scroll"),
    (each) => [each, each.scrollLeft, each.scrollTop] as const,
  );
  lecture.classList.add("measuring");
  const [panel, diagram] = [room(".diagram-panel"), room(".diagram-panel > .scroll")];
  const measures = {
    width: room(".stage").width,
    notes: above?.matches(".caveats") ? lecture.offsetTop - above.offsetTop : 0,
    around: room(".main").height + Number.parseFloat(getComputedStyle(lecture).rowGap),
    panels: room(".panels"),
    frame: { width: panel.width - diagram.width, height: panel.height - diagram.height },
  };
  lecture.classList.remove("measuring");
  for (const [scroller, left, top] of scrolled) scroller.scrollTo(left, top);
  return measures;
}

export class Gauge {
  #measures: Measures | undefined;
  readonly #asked = new Memo<void>();

  /**
   * The last measures. If anything but the step has changed, they are taken again once the view has
   * been drawn, and it is redrawn before the browser paints it.
   */
  read(context: Context): Measures {
    const { key, state, width, height, compact, presenting, root, redraw } = context;
    const again = () => {
      const lecture = root.querySelector<HTMLElement>(".lecture");
      if (!lecture?.offsetWidth) return;
      const before = JSON.stringify(this.#measures);
      this.#measures = measure(lecture);
      if (JSON.stringify(this.#measures) !== before) redraw();
    };
    const keys = [key, state.lang, state.staircase, width, height, compact, presenting];
    // Until it has been seen, every drawing is another chance.
    this.#asked.get([...keys, this.#measures ? "seen" : {}], () => queueMicrotask(again));
    const none = roomOf(null);
    return this.#measures ?? { width, notes: 0, around: 0, panels: none, frame: none };
  }
}
