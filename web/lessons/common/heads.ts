import type { Sheet, Subject } from "../lesson.js";
import { visible } from "./notation.js";

/** The index and symbol rows under which a table by position is aligned. */
export const positionHead = ({ p, first, notation }: Subject, name = "j"): Sheet["head"] => [
  { label: name, text: (column) => String(column + first) },
  {
    label: `${notation.pattern}[${name}]`,
    text: (column) => visible(p[column] ?? "·"),
    symbols: true,
  },
];
