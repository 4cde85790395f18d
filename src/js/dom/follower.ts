import type { Sieve } from "./sieve.js";
import { drawnAncestors, treeOf, viewOf } from "./tree.js";

const EVERYTHING = { subtree: true, childList: true, characterData: true, attributes: true };
/** After these, a style may show or hide text though no node has changed. */
const EVENTS = "animationend change focusin focusout hashchange load resize toggle transitionend";

/** A search that takes longer than a frame, and all for nothing, is followed by a rest. */
const FRAME_MS = 16;
const REST_PER_SEARCH = 4;

/** Calls `search` in the frame after the page may have changed. That says whether anything had. */
export class Follower {
  readonly #root: Node;
  readonly #view: typeof window;
  readonly #search: () => boolean;
  readonly #observer: MutationObserver;
  readonly #listening: AbortController;
  readonly #watched = new WeakSet<EventTarget>();
  readonly #awaited = new Set<string>();
  #frame = 0;
  #restUntil = 0;

  constructor(root: Node, search: () => boolean) {
    this.#root = root;
    this.#view = viewOf(root);
    this.#search = search;
    this.#observer = new this.#view.MutationObserver(this.#schedule);
    this.#listening = new this.#view.AbortController();
  }

  /** A selector can reach the root from anywhere, so the trees around it are watched whole. */
  watch({ trees, customTags }: Sieve): void {
    const view = this.#view;
    const around = [this.#root, ...drawnAncestors(this.#root)].map(treeOf);
    for (const target of [view, view.document, ...around, ...trees]) {
      if (this.#watched.has(target)) continue;
      this.#watched.add(target);
      if (target !== view) this.#observer.observe(target as Node, EVERYTHING);
      for (const type of EVENTS.split(" ")) {
        const options = { capture: true, signal: this.#listening.signal };
        view.EventTarget.prototype.addEventListener.call(target, type, this.#schedule, options);
      }
    }
    for (const tag of customTags) {
      if (this.#awaited.has(tag) || view.customElements.get(tag)) continue;
      this.#awaited.add(tag);
      // It rejects the few built-in names with a hyphen, such as `font-face`.
      view.customElements.whenDefined(tag).then(this.#schedule, () => {});
    }
    this.#observer.takeRecords(); // The search that has just run saw all that.
  }

  stop(): void {
    this.#observer.disconnect();
    this.#listening.abort();
  }

  readonly #schedule = (): void => {
    this.#frame ||= this.#view.requestAnimationFrame(this.#run);
  };

  readonly #run = (): void => {
    this.#frame = 0;
    const start = performance.now();
    if (this.#listening.signal.aborted) return;
    if (start < this.#restUntil) {
      this.#schedule();
    } else if (!this.#search()) {
      const spent = performance.now() - start;
      if (spent > FRAME_MS) this.#restUntil = start + spent * (1 + REST_PER_SEARCH);
    }
  };
}
