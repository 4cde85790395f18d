import { render, type TemplateResult } from "lit/html.js";

const PAINT = ["fill", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap"];
const TYPE = ["fill", "font-family", "font-size", "font-weight", "text-anchor"];
/** What an SVG viewer assumes, and so need not be written. */
const ASSUMED: Record<string, string> = {
  stroke: "none",
  "stroke-width": "1px",
  "stroke-dasharray": "none",
  "stroke-linecap": "butt",
  "font-weight": "400",
  "text-anchor": "start",
  opacity: "1",
};

/** A browser gives a mixed colour as `color(srgb …)`, which slide and drawing programs cannot read. */
const portable = (value: string): string =>
  value.replace(
    /^color\(srgb ([^ ]+) ([^ ]+) ([^ )]+)\)$/,
    (_, ...channels: string[]) =>
      `rgb(${channels.slice(0, 3).map((channel) => Math.round(Number(channel) * 255))})`,
  );

function attributesOf(shape: Element): [string, string][] {
  const own = shape.tagName === "text" ? TYPE : shape.children.length > 0 ? [] : PAINT;
  const style = getComputedStyle(shape);
  return [...own, "opacity"]
    .map((property): [string, string] => [property, portable(style.getPropertyValue(property))])
    .filter(([property, value]) => value !== ASSUMED[property]);
}

/** Draws pictures out of sight and in light colours, and writes their styles into them. */
class Studio {
  readonly #room: HTMLElement;
  /** By the classes that lead to a shape, since asking the browser is slow. */
  readonly #styles = new Map<string, [string, string][]>();

  constructor(room: HTMLElement) {
    this.#room = room;
  }

  #copy(shape: Element, path: string): Element {
    const here = `${path} ${shape.tagName}.${shape.getAttribute("class")}`;
    const style = this.#styles.get(here) ?? attributesOf(shape);
    this.#styles.set(here, style);
    const copy = shape.cloneNode() as Element;
    for (const [name, value] of style) if (!copy.hasAttribute(name)) copy.setAttribute(name, value);
    if (shape.tagName === "text") copy.textContent = shape.textContent;
    for (const child of shape.children) copy.append(this.#copy(child, here));
    return copy;
  }

  develop(picture: TemplateResult): SVGSVGElement {
    render(picture, this.#room);
    return this.#copy(this.#room.querySelector("svg") as Element, "") as SVGSVGElement;
  }
}

/** Sets up a studio for as long as `use` runs. `root` is where the styles are in force. */
export function inStudio<T>(root: ParentNode, use: (studio: Studio) => T): T {
  const room = Object.assign(document.createElement("div"), { className: "scope studio" });
  root.append(room);
  try {
    return use(new Studio(room));
  } finally {
    room.remove();
  }
}

/** The markup of a developed picture, on white and with a margin. */
export function markupOf(picture: SVGSVGElement, margin = 8): string {
  const { width, height } = picture.viewBox.baseVal;
  const frame = { x: -margin, y: -margin, width: width + 2 * margin, height: height + 2 * margin };
  const paper = document.createElementNS(picture.namespaceURI, "rect");
  for (const [name, value] of Object.entries({ ...frame, fill: "#fff" }))
    paper.setAttribute(name, String(value));
  picture.prepend(paper);
  picture.setAttribute("viewBox", Object.values(frame).join(" "));
  picture.setAttribute("width", String(frame.width));
  picture.setAttribute("height", String(frame.height));
  return new XMLSerializer().serializeToString(picture);
}

/** A picture as an SVG file that stands alone. */
export const svgOf = (picture: TemplateResult, root: ParentNode): string =>
  inStudio(root, (studio) => markupOf(studio.develop(picture)));
