import { checkInteger } from "../core/checks.js";
import { cutListeners, settle } from "./cuts.js";
import { Follower } from "./follower.js";
import { Handout } from "./handout.js";
import type { Found } from "./page-text.js";
import { Painter } from "./painter.js";
import { rangeOf } from "./ranges.js";
import { checkGiven, makeRequest, type Request } from "./request.js";
import { Results } from "./results.js";
import { Visit } from "./reveal.js";
import { Sieve } from "./sieve.js";
import { documentOf, plain, viewOf } from "./tree.js";
import type { HighlightOptions, PageHighlighter, PageMatch, Phrases } from "./types.js";

const TEXT_CHANGES = { subtree: true, childList: true, characterData: true };

export class RootHighlighter implements PageHighlighter {
  readonly #root: Node;
  readonly #observer: MutationObserver;
  #sieve: Sieve;
  #options: HighlightOptions;
  #request: Request;
  #painter: Painter;
  #follower: Follower | undefined;
  #results = new Results([]);
  #handout: Handout | undefined;
  #current = -1;
  /** With `live`, a Range at the end of the current match, which the browser keeps there. */
  #anchor: Range | undefined;
  #visit: Visit | undefined;
  #disposed = false;

  constructor(root: Node, query: Phrases, options: HighlightOptions | undefined) {
    this.#root = root;
    this.#options = { ...checkGiven(options) };
    this.#request = makeRequest(root, query, options);
    this.#sieve = new Sieve(root);
    this.#observer = new (viewOf(root).MutationObserver)((records) => this.#catchUp(records));
    this.#painter = new Painter(root, this.#request.looks);
    cutListeners.add(this.#repaint);
    try {
      this.#search();
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  get ranges(): readonly Range[] {
    return this.#handOut().ranges;
  }

  get matches(): readonly PageMatch[] {
    return this.#handOut().matches;
  }

  get current(): number {
    return this.#current;
  }

  set current(index: number) {
    this.#checkAlive();
    checkInteger("current", index, -1, this.#results.list.length - 1);
    this.#catchUp();
    this.#visit?.leave();
    const match = this.#setCurrent(index);
    this.#visit = match && new Visit(this.#painter.place(match));
  }

  next(): void {
    const { length } = this.#results.list;
    this.current = length > 0 ? (this.#current + 1) % length : -1;
  }

  previous(): void {
    this.current = (this.#current > 0 ? this.#current : this.#results.list.length) - 1;
  }

  update(query: Phrases, options?: HighlightOptions): void {
    this.#checkAlive();
    const merged = { ...this.#options, ...checkGiven(options) };
    const [last, request] = [this.#request, makeRequest(this.#root, query, merged)];
    [this.#options, this.#request] = [merged, request];
    this.current = -1;
    this.#dropRanges();
    if (JSON.stringify(request.looks) !== JSON.stringify(last.looks)) {
      this.#clear();
      this.#painter = new Painter(this.#root, request.looks);
    }
    this.#search();
  }

  dispose(): void {
    if (this.#disposed) return;
    this.current = -1;
    this.#disposed = true;
    cutListeners.delete(this.#repaint);
    this.#observer.disconnect();
    this.#follower?.stop();
    this.#sieve = new Sieve(this.#root);
    this.#clear();
  }

  #checkAlive(): void {
    if (this.#disposed) throw new Error("This highlighter has been disposed of.");
  }

  #handOut(): Handout {
    this.#catchUp();
    this.#handout ??= new Handout(this.#results.list, (match) => {
      this.#catchUp();
      const spans = this.#painter.place(match);
      const isGone = plain(this.#root).isConnected && spans.some(({ node }) => !node.isConnected);
      return isGone ? documentOf(this.#root).createRange() : rangeOf(spans);
    });
    return this.#handout;
  }

  #clear(): void {
    this.#dropRanges();
    this.#results = new Results([]);
    this.#painter.dispose();
  }

  /** Ranges around wrappers do not outlive them, and would slow every step of taking them off. */
  #dropRanges(): void {
    if (this.#painter.tag) this.#handout?.withdraw(documentOf(this.#root));
    this.#handout = undefined;
  }

  /** Takes in what the page has done to its text. */
  #catchUp(delivered: MutationRecord[] = []): void {
    settle();
    const edited = new Set<Node>();
    for (const { type, target, addedNodes } of [...delivered, ...this.#observer.takeRecords()]) {
      if (type === "characterData") edited.add(target);
      else for (const node of addedNodes) this.#sieve.add(node);
    }
    for (const node of edited) this.#sieve.add(node);
    if ([...edited].filter((node) => this.#results.follow(node)).length > 0) this.#paint();
  }

  /** Returns whether the matches have changed. */
  #search(): boolean {
    this.#catchUp();
    const [last, results] = [this.#results, new Results(this.#request.find(this.#sieve))];
    const changed = !last.equals(results);
    if (changed) this.#dropRanges();
    [this.#results, this.#handout] = [results, undefined];
    const current = this.#placeOf(last.list[this.#current]);
    for (const tree of this.#sieve.trees) this.#observer.observe(tree, TEXT_CHANGES);

    cutListeners.delete(this.#repaint);
    this.#painter.wrap(results.list);
    cutListeners.add(this.#repaint);
    this.#painter.paint(results.list);
    this.#setCurrent(current);

    if (this.#request.live) {
      this.#follower ??= new Follower(this.#root, () => {
        const changed = this.#search();
        if (changed) this.#request.onChange?.(this);
        return changed;
      });
      this.#follower.watch(this.#sieve);
    } else {
      this.#follower?.stop();
      this.#follower = undefined;
    }
    return changed;
  }

  /** Finds an earlier search's current match again. A rewrite of its text loses the anchor. */
  #placeOf(match: Found | undefined): number {
    const end = match?.spans.at(-1);
    if (!match || !end) return -1;
    const { endContainer = end.node, endOffset = end.end } = this.#anchor ?? {};
    const place = this.#results.endingAt(match.index, endContainer, endOffset);
    return place >= 0 ? place : this.#results.endingAt(match.index, end.node, end.end);
  }

  #setCurrent(index: number): Found | undefined {
    const match = this.#results.list[index];
    this.#current = index;
    this.#painter.paintCurrent(match);
    this.#anchor = match && this.#request.live ? rangeOf(match.spans.slice(-1)) : undefined;
    return match;
  }

  #paint(): void {
    this.#painter.paint(this.#results.list);
    this.#painter.paintCurrent(this.#results.list[this.#current]);
  }

  /** Cuts move text into other nodes, from under what has been painted and given out. */
  readonly #repaint = (): void => {
    this.#handout = undefined;
    this.#paint();
  };
}
