import { documentOf, plain } from "./tree.js";

/** For the names of a list in turn. Black text has a contrast of over 12 on each. */
const COLOURS = ["#ffe066", "#a5e8b0", "#a8d8ff", "#ffc2dd", "#d9c8ff"];
const CURRENT = "#ff9632";
const PROBE = "::highlight(needlescope-probe)";

type Tree = Document | ShadowRoot;

/** The default colours of a highlighter's matches. A layer lets any rule of the page's win. */
export class Look {
  readonly #sheet: CSSStyleSheet | undefined;
  readonly #trees = new Set<Tree>();

  constructor(root: Node, names: string[], current: string, wraps: boolean) {
    const { defaultView: view, documentElement: html } = documentOf(root);
    // The sheet is constructed, since a content security policy may forbid <style>.
    if (!view || !("adoptedStyleSheets" in view.document)) return;
    const sheet = new view.CSSStyleSheet();
    this.#sheet = sheet;
    let rules = "";
    const add = (selector: string, background: string, colour = "#000"): void => {
      rules += `${selector} { background-color: ${background}; color: ${colour} }`;
    };
    const apply = (): void => sheet.replaceSync(`@layer needlescope { ${rules} }`);
    const painted = [...new Set(names), current].map((name, i) => {
      const background = name === current ? CURRENT : (COLOURS[i % COLOURS.length] as string);
      const pseudo = `::highlight(${view.CSS.escape(name)})`;
      if (wraps) add(`.${view.CSS.escape(name)}`, background);
      add(`:root${pseudo}`, background);
      return pseudo;
    });
    add(`:root${PROBE}`, CURRENT);
    apply();
    this.addTo(view.document);

    // Where highlights do not inherit their colours, every element is given the root's.
    const child = html?.lastElementChild;
    const styleOf = (element: Element, pseudo: string) => view.getComputedStyle(element, pseudo);
    if (!child || !view.CSS.highlights) return;
    if (styleOf(child, PROBE).backgroundColor === styleOf(html, PROBE).backgroundColor) return;
    for (const pseudo of painted) {
      const { backgroundColor, color } = styleOf(html, pseudo);
      add(pseudo, backgroundColor, color);
    }
    apply();
  }

  /** Each shadow root needs the rules for itself. */
  addTo(root: Node): void {
    const tree = root as Tree;
    if (!this.#sheet || this.#trees.has(tree) || !plain(tree).adoptedStyleSheets) return;
    this.#trees.add(tree);
    plain(tree).adoptedStyleSheets.unshift(this.#sheet);
  }

  remove(): void {
    for (const tree of this.#trees) {
      const sheets = plain(tree).adoptedStyleSheets;
      const place = sheets.indexOf(this.#sheet as CSSStyleSheet);
      if (place >= 0) sheets.splice(place, 1);
    }
    this.#trees.clear();
  }
}
