import { findRanges } from "needlescope/dom";
import { $, callsOf, fill, highlight, MODES, painted, same, shown, texts } from "./support.js";

const colourOf = (element, name = "needlescope") =>
  getComputedStyle(element, `::highlight(${name})`).backgroundColor;

export const painting = {
  "painting changes no node, has a look that a page overrides, and leaves nothing"() {
    const root = fill("<style>::highlight(own) { background-color: red }</style><p>a b a</p>");
    const observer = new MutationObserver(() => {});
    observer.observe(document, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    const all = [highlight(root, "a"), highlight(root, "b"), highlight(root, "b", { name: "own" })];
    same([colourOf($("p")), colourOf($("p"), "own")], ["rgb(255, 224, 102)", "rgb(255, 0, 0)"]);
    same(painted(), ["a", "a", "b"]);
    all[0].dispose();
    same(painted(), ["b"]);
    for (const found of all) found.dispose();
    const left = [
      CSS.highlights.size,
      document.adoptedStyleSheets.length,
      observer.takeRecords().length,
    ];
    observer.disconnect();
    same(left, [0, 0, 0]);
  },

  "a painted name does not colour the page's own class of that name"() {
    highlight(fill("<p class=note>tea</p>"), "tea", { name: "note" });
    same(getComputedStyle($("p")).backgroundColor, "rgba(0, 0, 0, 0)");
  },

  "a colour that the page gives its root holds everywhere"() {
    const root = fill(
      "<style>:root::highlight(needlescope){background-color:#0f0}</style><p>tea</p><div><template shadowrootmode=open><b>tea</b></template></div>",
    );
    highlight(root, "tea");
    const elements = [$("p"), root.lastChild.shadowRoot.firstChild];
    same(
      elements.map((each) => colourOf(each)),
      ["rgb(0, 255, 0)", "rgb(0, 255, 0)"],
    );
  },

  "each phrase of a list has its name and its index"() {
    for (const element of MODES) {
      const query = ["", "tea", "cup", "tea", "pot"];
      const found = highlight(fill("<p>pot cup tea</p>"), query, {
        names: ["even", "odd"],
        element,
      });
      found.next();
      same([shown("even"), shown("odd"), shown()], [["pot", "cup"], ["tea"], []]);
      same(shown("needlescope-current"), ["pot"]);
      same(
        found.matches.map(({ range, index }) => `${range} ${index}`),
        ["pot 4", "cup 2", "tea 1"],
      );
      same(found.matches[1].range === found.ranges[1], true);
      same(colourOf($("p"), "even") === colourOf($("p"), "odd"), false);
      found.update(query, { names: ["one"] });
      same([shown("even"), shown("one").length], [[], 3]);
    }
  },

  async "no live Range is made until one is read"() {
    for (const element of MODES) {
      const root = fill("<p>tea cup</p>".repeat(50));
      const made = await callsOf(Document.prototype, "createRange", () => {
        const found = highlight(root, "tea", { element });
        found.update("cup");
        same(
          [found.ranges.length, found.matches[7].index, String(found.ranges[7])],
          [50, 0, "cup"],
        );
        same(
          [...(CSS.highlights.get("needlescope") ?? [])].some((each) => each instanceof Range),
          false,
        );
        found.dispose();
      });
      same(made.length, 1);
    }
  },

  "ranges are an array of live Ranges, which outlast their search"() {
    const root = fill("<p>Tea and TEA</p><p>teA</p>");
    const [found, plain] = [highlight(root, "tea"), findRanges(root, "tea")];
    const { ranges } = found;
    same(
      [Array.isArray(ranges), ranges === found.ranges, ranges[0] instanceof Range],
      [true, true, true],
    );
    $("p").firstChild.insertData(4, "milk ");
    root.lastChild.remove();
    same(
      [texts(ranges), texts(plain)],
      [
        ["Tea", "TEA", ""],
        ["Tea", "TEA", ""],
      ],
    );
    found.update("milk");
    const unread = found.ranges;
    found.dispose();
    same(
      [texts(ranges), texts(Object.freeze(unread)), found.ranges],
      [["Tea", "TEA", ""], ["milk"], []],
    );
  },

  async "paint keeps up with edits until the next search"() {
    highlight(fill("<p>Tea and TEA</p>"), "tea").previous();
    const node = $("p").firstChild;
    for (const [edit, expected] of [
      [() => node.insertData(0, "The "), ["Tea", "TEA"]],
      [() => node.appendData(" too"), ["Tea", "TEA"]],
      [() => node.deleteData(5, 1), ["", "TEA"]],
    ]) {
      edit();
      await null;
      same([painted(), painted("needlescope-current")], [expected, ["TEA"]]);
    }
  },
};
