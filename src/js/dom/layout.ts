// How a browser lays an element out, as far as reading and wrapping go.
import { documentOf, drawnAncestors, plain } from "./tree.js";

/**
 * `inline` goes on with the line, and `block` parts its text from what is around it. A `box`, such
 * as a button, stands in the line, but no word runs into it. `object` has no text that a Range can
 * hold, and `annotation` is ruby text, which stands above the line.
 */
export type Role = "hidden" | "inline" | "box" | "block" | "object" | "annotation" | "line-break";

/** A tree that is in no window has none. */
export type Style = CSSStyleDeclaration | undefined;

const HTML = "http://www.w3.org/1999/xhtml";
const SVG = "http://www.w3.org/2000/svg";
const MATHML = "http://www.w3.org/1998/Math/MathML";

const tags = (names: string): Set<string> => new Set(names.split(" "));

const OBJECTS = tags(
  "audio canvas embed iframe img input meter object progress select textarea video",
);
/** Not drawn, whatever their `display`: in HTML, in SVG and in MathML. */
const UNDRAWN = tags(
  "noscript script style template clipPath defs desc marker mask metadata pattern symbol title " +
    "annotation annotation-xml",
);
const IN_LINE = tags("inline contents math ruby ruby-base ruby-base-container");

// For a tree with no styles.
const USUALLY_HIDDEN = tags("datalist head rp");
const USUALLY_BLOCKS = tags(
  "address article aside blockquote body button caption dd details dialog div dl dt fieldset " +
    "figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr legend li main menu nav ol p pre " +
    "section summary table td th tr ul",
);

export const styleOf = (element: Element | undefined): Style =>
  element && documentOf(element).defaultView?.getComputedStyle(element);

export const isUntilFound = (element: Element): boolean =>
  plain(element).getAttribute("hidden")?.toLowerCase() === "until-found";

/** Whether this is a closed <details> that hides this child. */
export function foldsAway(element: Element, child: Node): boolean {
  if (element.localName !== "details" || element.hasAttribute("open")) return false;
  return (
    (child as Element).localName !== "summary" ||
    child !== element.querySelector(":scope > summary")
  );
}

/** With `collapsed`, what is hidden until it is found counts as shown. */
export function roleOf(given: Element, style: Style, collapsed: boolean): Role {
  const element = plain(given);
  const { localName: tag, namespaceURI } = element;
  const opens = collapsed && isUntilFound(given);
  let display = style?.display;
  // A browser that does not know `until-found` hides it with `display`.
  if (!display || (opens && !("onbeforematch" in given))) {
    if (USUALLY_HIDDEN.has(tag) || (element.hasAttribute("hidden") && !opens)) return "hidden";
    display = USUALLY_BLOCKS.has(tag) ? "block" : "inline";
  }
  if (display === "none" || UNDRAWN.has(tag)) return "hidden";
  if (tag === "br") return "line-break";
  if (tag === "rt" || tag === "rtc") return "annotation";
  if (OBJECTS.has(tag)) return "object";
  // Browsers disagree on the `display` of what is inside SVG and MathML.
  if (namespaceURI === SVG && tag === "text") return "block";
  if (namespaceURI === MATHML && tag !== "math" && !display.startsWith("table")) return "inline";
  if (IN_LINE.has(display)) return "inline";
  if (!opens && style?.getPropertyValue("content-visibility") === "hidden") return "hidden";
  // A drop capital floats, which makes it a block, but it is read with its word.
  if (tag === "span" && style?.float !== "none" && element.textContent?.length === 1) {
    return "inline";
  }
  return display.includes("inline") ? "box" : "block";
}

/** SVG draws no text but that of <text> and <foreignObject>. */
export const drawsText = (parent: Element): boolean =>
  parent.namespaceURI !== SVG || parent.localName === "foreignObject" || !!parent.closest("text");

/** Whether an element around part of this text would change neither the layout nor an editor. */
export function canWrap(node: Text): boolean {
  if (!node.parentNode) return false;
  const parent = node.parentElement && plain(node.parentElement);
  // The children of a shadow host are dealt to its slots, which may take no elements.
  if (parent && (parent.namespaceURI !== HTML || parent.shadowRoot)) return false;
  if (parent?.isContentEditable) return false;
  for (const above of drawnAncestors(node)) {
    const display = styleOf(above)?.display ?? "";
    if (display !== "contents") return !/flex|grid|box|table(?!-cell|-caption)/.test(display);
  }
  return true;
}
