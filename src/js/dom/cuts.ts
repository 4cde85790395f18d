// All the cuts in the page. Highlighters share them, so every match is known by the page's own
// nodes, and wrappers come off in any order.
import { type Claim, Cut } from "./cut.js";
import { keepSelection } from "./selection.js";
import { type Span, treeOf, viewOf } from "./tree.js";

const cuts = new WeakMap<Node, Cut>();
/** For each node that a cut has added. */
const makers = new WeakMap<Node, Cut>();
let count = 0;
let observer: MutationObserver | undefined;

/** Each is called when cuts have been made or undone. */
export const cutListeners = new Set<() => void>();

export const isPart = (node: Node): boolean => makers.has(node);

/** A node's text as the page wrote it. */
export const dataOf = (node: Text): string => cuts.get(node)?.data ?? node.data;

/** Where a span now lies, in the owner's wrappers if it has any. */
export const place = (span: Span, owner?: object): Span[] =>
  cuts.get(span.node)?.place(span, owner) ?? [span];

/** Gives each node these claims in place of those that it has. */
function recut(changes: Map<Text, Claim[]>): void {
  if (changes.size === 0) return;
  const byTree = new Map<Node, Text[]>();
  for (const node of changes.keys()) {
    const tree = treeOf(node);
    byTree.get(tree)?.push(node) ?? byTree.set(tree, [node]);
  }
  for (const [tree, nodes] of byTree) {
    observer ??= new (globalThis.MutationObserver ?? viewOf(tree).MutationObserver)(settle);
    keepSelection(
      tree,
      (node) => isPart(node) || changes.has(node as Text),
      (selected) => {
        for (const node of nodes) {
          const [old, claims = []] = [cuts.get(node), changes.get(node)];
          old?.undo(selected);
          for (const added of old?.added ?? []) makers.delete(added);
          if (cuts.delete(node)) count--;
          if (claims.length === 0) continue;
          const cut = new Cut(node, claims, selected);
          for (const added of cut.added) makers.set(added, cut);
          cuts.set(node, cut);
          count++;
          observer?.observe(node.parentNode as Node, {
            subtree: true,
            childList: true,
            characterData: true,
          });
        }
      },
    );
  }
  observer?.takeRecords();
  if (count === 0) observer?.disconnect();
  for (const listener of cutListeners) listener();
}

/** Undoes each cut that the page has touched, so that no old text lingers. */
export function settle(records = observer?.takeRecords() ?? []): void {
  const touched = new Map<Text, Claim[]>();
  const note = (cut: Cut | undefined, what?: keyof Cut["seen"]): void => {
    if (cut) touched.set(cut.node, []);
    if (cut && what) cut.seen[what] = true;
  };
  for (const { target, removedNodes, nextSibling } of records) {
    note(cuts.get(target), "rewrite");
    note(makers.get(target), "edit");
    if (nextSibling) note(makers.get(nextSibling));
    for (const node of removedNodes) {
      note(cuts.get(node), "move");
      note(makers.get(node));
    }
  }
  recut(touched);
}

/** Replaces an owner's claims on these nodes. A node whose claims are as before is left alone. */
export function claim(owner: object, wanted: Map<Text, Claim[]>): void {
  settle();
  const changes = new Map<Text, Claim[]>();
  for (const [node, claims] of wanted) {
    const all = cuts.get(node)?.claims ?? [];
    const own = all.filter((each) => each.owner === owner);
    const isKept = ({ start, end, name }: Claim, i: number): boolean =>
      start === own[i]?.start && end === own[i].end && name === own[i].name;
    if (claims.length === own.length && claims.every(isKept)) continue;
    changes.set(node, [...claims, ...all.filter((each) => each.owner !== owner)]);
  }
  recut(changes);
}
