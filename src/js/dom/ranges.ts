import { documentOf, hostOf, isText, type Span, treeOf, whole } from "./tree.js";

/** Between two spans of one tree, whose text may since have shrunk. */
function between(first: Span, last: Span): Range {
  const range = documentOf(first.node).createRange();
  if (isText(first.node)) range.setStart(first.node, Math.min(first.start, first.node.length));
  else if (first.node.parentNode) range.setStartBefore(first.node);
  if (isText(last.node)) range.setEnd(last.node, Math.min(last.end, last.node.length));
  else if (last.node.parentNode) range.setEndAfter(last.node);
  return range;
}

/** A span, and then the hosts of the shadow roots that it is in. */
function withHosts(span: Span): Span[] {
  const host = hostOf(treeOf(span.node));
  return host ? [span, ...withHosts(whole(host))] : [span];
}

/** A Range cannot cross into a shadow root, so an end that does takes in the whole host. */
export function rangeOf(spans: Span[]): Range {
  const [first, last] = [spans[0] as Span, spans.at(-1) as Span];
  if (first.node === last.node) return between(first, last);
  const ends = withHosts(last);
  for (const start of withHosts(first)) {
    const end = ends.find(({ node }) => treeOf(node) === treeOf(start.node));
    const range = end && between(start, end);
    if (range && !range.collapsed) return range;
  }
  return between(first, first); // Slots have drawn the nodes out of order.
}
