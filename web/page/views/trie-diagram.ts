import { html, type TemplateResult } from "lit/html.js";
import { edge, node, type Point } from "../../views/drawing/graph.js";
import type { TrieRun } from "./trie-run.js";

const [ACROSS, DOWN, MARGIN] = [104, 72, 44];
/** The trie grows or shrinks to fit its room, but stays readable. */
const SCALES = { least: 0.65, most: 1.5 };

/** A column for each depth and a row for each leaf, with a parent level with its children. */
function pointsOf(nodes: TrieRun["nodes"]): Point[] {
  const points: Point[] = [];
  let leaves = 0;
  const place = (id: number, depth: number): number => {
    const rows = (nodes[id]?.children ?? []).map((child) => place(child, depth + 1));
    const row = rows.length > 0 ? ((rows[0] as number) + (rows.at(-1) as number)) / 2 : leaves++;
    points[id] = [24 + depth * ACROSS, MARGIN + row * DOWN];
    return row;
  };
  place(0, 0);
  return points;
}

/** `state` is the node reached after `position` steps. With no `room` it has its natural size. */
export function trieDiagram(
  { nodes, steps }: TrieRun,
  position: number,
  state: number,
  label: string,
  room?: { width: number; height: number },
): TemplateResult {
  const points = pointsOf(nodes);
  const step = steps[position - 1];
  const live = (type: string, from: number, to: number) =>
    step?.type === type && "from" in step && step.from === from && step.to === to;
  const link = (
    from: number,
    to: number,
    bend: number,
    symbol: string | undefined,
    kind: string,
  ) => {
    const [[x1, y1], [x2, y2]] = [points[from] as Point, points[to] as Point];
    const scale = bend / Math.hypot(x2 - x1, y2 - y1);
    const pull = (share: number): Point => [
      x1 + (x2 - x1) * share - (y2 - y1) * scale,
      y1 + (y2 - y1) * share + (x2 - x1) * scale,
    ];
    return edge([x1, y1], [x2, y2], [pull(1 / 3), pull(2 / 3)], symbol, kind);
  };
  const failures = nodes.map(({ failure }, id) => {
    const taken = live("failure", id, failure);
    // A link along a row or a column must go round the nodes between.
    const inLine = points[id]?.some((value, axis) => value === points[failure]?.[axis]);
    return failure > 0 || taken
      ? link(id, failure, inLine ? 44 : 10, undefined, `failure ${taken ? "live" : ""}`)
      : "";
  });
  const edges = nodes.flatMap(({ children }, id) =>
    children.map((child) =>
      link(id, child, 0, nodes[child]?.symbol, live("transition", id, child) ? "live" : ""),
    ),
  );
  const [width, height] = [
    Math.max(...points.map(([x]) => x)) + MARGIN,
    Math.max(...points.map(([, y]) => y)) + MARGIN,
  ];
  const fit = room ? Math.min(room.width / width, room.height / height) : 1;
  const scale = Math.min(Math.max(fit, SCALES.least), SCALES.most);
  return html`<svg class="graph" role="img" aria-label=${label} viewBox="0 0 ${width} ${height}" width=${Math.floor(width * scale)} height=${Math.floor(height * scale)}>
    ${failures}${edges}${nodes.map(({ patterns }, id) => node(points[id] as Point, String(id), patterns.length > 0, id === state))}</svg>`;
}
