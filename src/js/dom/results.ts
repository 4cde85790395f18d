import { dataOf } from "./cuts.js";
import type { Found } from "./page-text.js";
import { isText, type Span } from "./tree.js";

/** The matches of one search. They keep up with edits of their text, as live Ranges would. */
export class Results {
  readonly list: Found[];
  readonly #byNode = new Map<Node, { data: string; spans: Span[] }>();
  #moved = false;

  constructor(list: Found[]) {
    this.list = list;
    for (const span of list.flatMap(({ spans }) => spans)) {
      const { node } = span;
      if (!isText(node)) continue;
      const known = this.#byNode.get(node) ?? { data: dataOf(node), spans: [] };
      known.spans.push(span);
      this.#byNode.set(node, known);
    }
  }

  /** Moves the spans in a node that may have been edited, and returns whether it was. */
  follow(node: Node): boolean {
    const known = this.#byNode.get(node);
    if (!known) return false;
    const [old, data] = [known.data, dataOf(node as Text)];
    if (old === data) return false;
    let [head, tail] = [0, 0];
    while (head < old.length && old[head] === data[head]) head++;
    while (tail < old.length && old.at(-1 - tail) === data.at(-1 - tail)) tail++;
    for (const span of known.spans.filter(({ end }) => end > head)) {
      const survives = span.start >= old.length - tail;
      span.start = survives ? span.start + data.length - old.length : 0;
      span.end = survives ? span.end + data.length - old.length : 0;
      this.#moved = true;
    }
    known.data = data;
    return true;
  }

  /** Whether a later search found just what this one did. */
  equals({ list }: Results): boolean {
    const isSame = (a: Span, b: Span | undefined): boolean =>
      a.node === b?.node && a.start === b.start && a.end === b.end;
    const isKept = ({ spans, index }: Found, i: number): boolean =>
      index === list[i]?.index && spans.every((span, j) => isSame(span, list[i]?.spans[j]));
    return !this.#moved && list.length === this.list.length && this.list.every(isKept);
  }

  /** The place of the match of this phrase that ends at this point, or −1. */
  endingAt(phrase: number, node: Node, offset: number): number {
    return this.list.findIndex(({ spans, index }) => {
      const last = spans.at(-1);
      return index === phrase && last?.node === node && last.end === offset;
    });
  }
}
