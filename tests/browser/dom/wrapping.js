import { findRanges } from "needlescope/dom";
import {
  $,
  fill,
  highlight,
  MODES,
  painted,
  same,
  shown,
  texts,
  withoutHighlightApi,
} from "./support.js";

const wrap = (root, query = "tea") => highlight(root, query, { element: "mark" });
const type = (text) => document.execCommand("insertText", false, text);

/** What a script does to `<p>{text}<b>!</b></p>`, given the paragraph and its text node. */
const EDITS = {
  removes: (_, node) => node.remove(),
  empties: (_, node) => Object.assign(node, { data: "" }),
  shortens: (_, node) => Object.assign(node, { nodeValue: "green " }),
  moves: (p, node) => p.append(node),
  "puts back": (p, node) => p.replaceChildren(node),
  "inserts after": (_, node) => node.after("+"),
  "moves all": (p) => p.lastChild.before(...[...p.childNodes].slice(0, -1)),
  normalizes: (p) => p.normalize(),
  "rewrites and normalizes": (p, node) => Object.assign(node, { data: "new" }) && p.normalize(),
  "rewrites every text"(p) {
    const walker = document.createTreeWalker(p, NodeFilter.SHOW_TEXT);
    while (walker.nextNode())
      walker.currentNode.data = walker.currentNode.data.replaceAll("u", "o");
  },
};

export const wrapping = {
  "wrappers nest, come off in any order, and leave the very same nodes"() {
    for (const order of ["012", "021", "102", "120", "201", "210"]) {
      const root = fill("");
      root.append("green tea, gre", "en tea");
      const nodes = [...root.childNodes];
      const painter = highlight(root, "tea");
      const queries = ["green tea", "een t", "tea, g"];
      const all = queries.map((query, i) =>
        highlight(root, query, { element: "mark", name: `n${i}` }),
      );
      for (const i of order) {
        all[i].update(queries[i]);
        all[i].dispose();
        for (const [j, found] of all.entries()) {
          same(
            texts(found.ranges).filter((text) => text !== queries[j]),
            [],
          );
        }
        same(
          [painted(), texts(findRanges(root, "tea"))],
          [
            ["tea", "tea"],
            ["tea", "tea"],
          ],
        );
      }
      painter.dispose();
      same(
        [...root.childNodes].map((node, i) => node === nodes[i] && node.data),
        ["green tea, gre", "en tea"],
      );
    }
  },

  "without the Highlight API it wraps, and text that the page rewrites is not doubled"() {
    const root = fill("<p>a tea b</p><p>tea c</p><svg><text y=20>tea</text></svg>");
    const found = withoutHighlightApi(() => highlight(root, "tea"));
    found.next();
    same(root.firstChild.innerHTML, 'a <mark class="needlescope needlescope-current">tea</mark> b');
    same([texts(found.ranges).length, shown().length], [3, 2]);
    root.firstChild.firstChild.data = "no more";
    root.normalize();
    found.dispose();
    root.lastChild.remove();
    same(root.innerHTML, "<p>no more</p><p>tea c</p>");
  },

  async "whatever a script does to a cut node ends as if it had never been cut"() {
    for (const [name, edit] of Object.entries(EDITS)) {
      for (const text of ["tea", "tea cup", "green tea", "green tea cup"]) {
        for (const waits of [false, true]) {
          const root = fill(`<p>${text}<b>!</b></p>`.repeat(2));
          const [page, twin] = [...root.children].map((p) => [p, p.firstChild]);
          const found = wrap(page[0]);
          edit(...page);
          edit(...twin);
          if (waits) await null;
          else found.update("tea");
          same(page[0].textContent, twin[0].textContent, `${name} ${text}`);
          found.dispose();
          const state = ([p, node]) => [
            p.innerHTML,
            p.childNodes.length,
            node.data,
            node.isConnected,
          ];
          same(state(page), state(twin), `${name} ${text}`);
        }
      }
    }
  },

  "what a user types is kept"() {
    for (const editable of ["from the start", "later"]) {
      const root = fill("<div>green tea now</div>");
      const editor = root.firstChild;
      editor.contentEditable = editable !== "later";
      const found = wrap(root);
      editor.contentEditable = true;
      editor.focus();
      getSelection().collapse(findRanges(root, "green")[0].startContainer, 2);
      type("X");
      found.update("tea");
      type("Y");
      found.dispose();
      same(editor.innerHTML, "grXYeen tea now", editable);
    }
    const editor = fill("<div contenteditable style='white-space:pre-wrap'></div>").firstChild;
    const found = wrap(editor);
    editor.oninput = () => found.update("tea");
    editor.focus();
    for (const key of "a tea and tea ok") type(key);
    same([editor.textContent.trim(), painted()], ["a tea and tea ok", ["tea", "tea"]]);
  },

  "the selection keeps its text and its direction"() {
    const selection = getSelection();
    for (const [select, expected, direction] of [
      [(node) => selection.setBaseAndExtent(node, 4, node, 11), "tea two", "forward"],
      [(node) => selection.setBaseAndExtent(node, 13, node, 5), "ea two t", "backward"],
      [(node) => selection.selectAllChildren(node.parentNode), "one tea two tea", "forward"],
    ]) {
      for (const inShadow of [false, true]) {
        const root = fill("<p>one tea two tea</p>");
        const p = root.firstChild;
        if (inShadow) root.attachShadow({ mode: "open" }).append(p);
        select(p.firstChild);
        const found = wrap(root);
        for (const step of [() => {}, () => found.update("two"), () => found.dispose()]) {
          step();
          same([String(selection), selection.direction], [expected, direction], `${inShadow}`);
        }
      }
    }
  },

  "a match that the caller selects stays selected"() {
    for (const element of MODES) {
      const found = highlight(fill("<p>one tea two</p>"), "tea", { element });
      getSelection().addRange(found.ranges[0]);
      found.dispose();
      same(String(getSelection()), "tea");
    }
  },

  "a field beside a match keeps its focus and its caret"() {
    const root = fill("<p>tea<input value=ab>tea</p>");
    $("input").focus();
    $("input").setSelectionRange(1, 1);
    const found = wrap(root);
    type("1");
    found.dispose();
    type("2");
    same($("input").value, "a12b");
  },

  "where a wrapper would change the layout or hide the text, the match is painted"() {
    for (const html of [
      "<div style='display:inline-flex'>a green tea now</div>",
      "<div style='display:inline-grid'><i style='display:contents'>a green tea now</i></div>",
      "<div style='display:inline-table'>a green tea now</div>",
      "<div style='float:left'><template shadowrootmode=open><p style='display:flex'><slot></slot></p></template>a tea now</div>",
      "<svg><text y=30>green tea</text></svg>",
      "<math><mtext>green tea</mtext></math>",
    ]) {
      const root = fill(html);
      const box = JSON.stringify(root.firstChild.getBoundingClientRect());
      wrap(root).next();
      same(JSON.stringify(root.firstChild.getBoundingClientRect()), box, html);
      same([painted(), painted("needlescope-current"), $("mark")], [["tea"], ["tea"], null], html);
    }
  },

  "the page's styles for wrappers, and `exclude`, do not hide a match from a later search"() {
    const root = fill("<style>mark { display: block }</style><p>green tea</p>");
    wrap(root);
    same(findRanges(root, "green tea", { exclude: "mark" }).length, 1);
    same(findRanges(root, "tea").length, 1);
  },
};
