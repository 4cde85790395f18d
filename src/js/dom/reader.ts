import { dataOf, isPart } from "./cuts.js";
import { drawsText, foldsAway, type Role, roleOf, type Style, styleOf } from "./layout.js";
import type { Piece, Pieces } from "./page-text.js";
import { drawnAncestors, drawnChildren, drawnParent, isElement, isText, plain } from "./tree.js";

export interface ReadingOptions {
  exclude: string | undefined;
  /** Whether to read closed <details>, and what is hidden until it is found. */
  collapsed: boolean;
  /** Whether to collapse white space within a line as CSS does. Folding may do it instead. */
  collapsesSpaces: boolean;
}

/** A section ends with the first block past this many code units, so that a limit can stop early. */
const SECTION_LENGTH = 1 << 15;

const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 13;
const isInert = (element: Element): boolean => plain(element).hasAttribute("inert");

/** Reads the blocks that hold suspects, as they are drawn at this moment. */
export class Reader {
  readonly #options: ReadingOptions;
  readonly #suspects: Set<Node> | undefined;
  /** What is left to do, last first. Recursion would overflow on a deep tree. */
  readonly #tasks: (() => void)[] = [];
  readonly #line: Pieces = [];
  /** Ruby text is set aside, so that the words under it stay whole. */
  readonly #annotations: Pieces = [];
  #pieces = this.#line;
  #count = 0;
  #length = 0;
  #atEdgeOfBox = false;
  /** Whether a space here would not be drawn. */
  #dropsSpace = true;
  /** The pieces that end in a space, which is not drawn if the line ends there. */
  readonly #endInSpace = new Set<Piece | undefined>();

  constructor(options: ReadingOptions, suspects: Set<Node> | undefined) {
    this.#options = options;
    this.#suspects = suspects;
  }

  /** The text in sections that no match can cross, each with its ruby text apart. */
  *sections(root: Node): Generator<Pieces[]> {
    if (this.#isHiddenFromAbove(root)) return;
    this.#visit(root, styleOf(drawnParent(root)));
    for (let task = this.#tasks.pop(); task; task = this.#tasks.pop()) {
      task();
      if (this.#length < SECTION_LENGTH || this.#line.at(-1) || this.#pieces !== this.#line)
        continue;
      yield [this.#line.splice(0), this.#annotations.splice(0)];
      this.#length = 0;
    }
    this.#endLine();
    yield [this.#line, this.#annotations];
  }

  #isHiddenFromAbove(root: Node): boolean {
    let child = root;
    for (const above of drawnAncestors(root)) {
      if (this.#roleOf(above) === "hidden" || isInert(above)) return true;
      if (!this.#options.collapsed && foldsAway(above, child)) return true;
      child = above;
    }
    return false;
  }

  #roleOf(element: Element, style = styleOf(element)): Role {
    return roleOf(element, style, this.#options.collapsed);
  }

  #visit(node: Node, parentStyle: Style): void {
    if (isPart(node)) return;
    if (isText(node)) this.#text(node, parentStyle);
    else if (isElement(node)) this.#element(node);
    else this.#enter(drawnChildren(node), parentStyle);
  }

  /** Has these nodes read next, and `leave` called after them. */
  #enter(children: Node[], style: Style, leave?: () => void): void {
    if (leave) this.#tasks.push(leave);
    for (const child of children.reverse()) this.#tasks.push(() => this.#visit(child, style));
  }

  #childrenOf(element: Element): Node[] {
    const children = drawnChildren(element);
    if (this.#options.collapsed || element.localName !== "details") return children;
    return children.filter((child) => !foldsAway(element, child));
  }

  /** A block's own lines are read only if a suspect lies in one, and then all of them are. */
  #worthReading(block: Element): Node[] {
    const suspects = this.#suspects;
    if (!suspects) return this.#childrenOf(block);
    if (!suspects.has(block)) return [];
    const children = this.#childrenOf(block);
    const suspected = children.filter((child) => suspects.has(child));
    const isInLine = (node: Node): boolean =>
      isPart(node) || !isElement(node) || !/block|hidden/.test(this.#roleOf(node));
    return suspected.some(isInLine) ? children : suspected;
  }

  #element(element: Element): void {
    const style = styleOf(element);
    const { exclude } = this.#options;
    let role = this.#roleOf(element, style);
    if (isInert(element) || (exclude && plain(element).matches(exclude))) {
      if (role === "hidden" || role === "annotation") return;
      // The words on its two sides are not neighbours.
      if (role === "block") this.#endBlock();
      role = "object";
    }
    switch (role) {
      case "inline":
        this.#enter(this.#childrenOf(element), style);
        break;
      case "box":
        this.#atEdgeOfBox = true;
        this.#enter(this.#childrenOf(element), style, () => {
          this.#atEdgeOfBox = true;
        });
        break;
      case "block":
        this.#endBlock();
        this.#enter(this.#worthReading(element), style, () => this.#endBlock());
        break;
      case "object":
        this.#barrier();
        this.#dropsSpace = false;
        break;
      case "line-break":
        this.#endLine();
        this.#add("\n", element, 0);
        break;
      case "annotation":
        this.#annotation(element, style);
    }
  }

  #annotation(element: Element, style: Style): void {
    const [pieces, dropsSpace] = [this.#pieces, this.#dropsSpace];
    this.#pieces = this.#annotations;
    this.#endBlock();
    this.#enter(this.#childrenOf(element), style, () => {
      this.#endBlock();
      [this.#pieces, this.#dropsSpace] = [pieces, dropsSpace];
    });
  }

  #endLine(): void {
    while (this.#endInSpace.has(this.#pieces.at(-1))) {
      const last = this.#pieces.pop() as Piece;
      let { length } = last.text;
      while (isSpace(last.text.charCodeAt(length - 1))) length--;
      if (length > 0) this.#pieces.push({ ...last, text: last.text.slice(0, length) });
    }
    this.#dropsSpace = true;
  }

  #barrier(): void {
    if (this.#pieces.at(-1)) this.#pieces.push(undefined);
  }

  #endBlock(): void {
    this.#endLine();
    this.#barrier();
  }

  #add(text: string, node: Node, offset: number): Piece {
    if (this.#atEdgeOfBox) {
      const edge = (this.#pieces.at(-1)?.text.at(-1) ?? "") + text[0];
      if (!/\s/.test(edge)) this.#barrier();
      this.#atEdgeOfBox = false;
    }
    const piece = { text, node, offset, order: this.#count++ };
    this.#pieces.push(piece);
    this.#length += text.length;
    return piece;
  }

  #text(node: Text, style: Style): void {
    const data = dataOf(node);
    if (data === "" || (node.parentElement && !drawsText(node.parentElement))) return;
    if (style && /hidden|collapse/.test(style.visibility)) return;
    const collapse = this.#options.collapsesSpaces;
    const leads = this.#dropsSpace && isSpace(data.charCodeAt(0));
    const trails = isSpace(data.charCodeAt(data.length - 1));
    // Asking for a style is slow, so not where the answer cannot matter.
    const spacing = (collapse || leads || trails) && (style?.whiteSpace || "normal");
    if (!spacing || /^(pre|break-spaces)(?!-line|serve-breaks)/.test(spacing)) {
      this.#add(data, node, 0);
      this.#dropsSpace = false;
    } else if (collapse) {
      this.#collapsed(node, spacing.startsWith("pre"));
    } else {
      let from = 0;
      while (leads && isSpace(data.charCodeAt(from))) from++;
      if (from === data.length) return;
      const piece = this.#add(data.slice(from), node, from);
      if (trails) this.#endInSpace.add(piece);
      this.#dropsSpace = false;
    }
  }

  #collapsed(node: Text, keepsLineEnds: boolean): void {
    const runs = /[^ \t\n\r]+(?: [^ \t\n\r]+)*|([ \t\n\r])/g;
    for (const { 0: run, 1: space, index } of dataOf(node).matchAll(runs)) {
      if (space === "\n" && keepsLineEnds) {
        this.#endLine();
        this.#add(run, node, index);
      } else if (!space || !this.#dropsSpace) {
        const piece = this.#add(space ? " " : run, node, index);
        if (space) this.#endInSpace.add(piece);
        this.#dropsSpace = Boolean(space);
      }
    }
  }
}
