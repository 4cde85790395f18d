// Each test is given what the manual's React example exports.
import { createElement as h, StrictMode, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { $, fill, frames, highlight, painted, same } from "./support.js";

async function withApp(app, work) {
  const root = createRoot(fill(""));
  flushSync(() => root.render(h(StrictMode, null, app)));
  try {
    await work();
  } finally {
    root.unmount();
  }
  same(CSS.highlights.size, 0);
}

/** React and the highlighter each take a frame or so. */
async function soon(read, expected) {
  for (let i = 0; i < 60 && `${read()}` !== `${expected}`; i++) await frames(1);
  same(read(), expected);
}
const label = () => $("button").textContent;

/** A component that renders its own state, and a way to set that from outside. */
function stateful(initial, render) {
  let set;
  function Component() {
    const [value, setValue] = useState(initial);
    set = setValue;
    return render(value);
  }
  return [h(Component), (value) => flushSync(() => set(value))];
}

export const react = {
  "React: a Next button keeps its state, and a new query starts again"({ Searchable }) {
    const [app, setQuery] = stateful("tea", (query) =>
      h(Searchable, { query }, "tea tea tea tea cup"),
    );
    return withApp(app, async () => {
      await soon(label, "Next (0 of 4)");
      for (const place of [1, 2, 3, 4, 1, 2]) {
        $("button").click();
        await frames();
        await soon(label, `Next (${place} of 4)`);
      }
      setQuery("cup");
      await soon(label, "Next (0 of 1)");
    });
  },

  "React: the root may mount late, and leave again"({ useHighlight }) {
    let ref;
    const [child, setLoaded] = stateful(false, (loaded) =>
      loaded ? h("p", { ref }, "tea") : "Loading",
    );
    function App() {
      const found = useHighlight("tea");
      ({ ref } = found);
      return [h("button", { key: 1, type: "button" }, found.count), h("div", { key: 2 }, child)];
    }
    return withApp(h(App), async () => {
      for (const loaded of [true, false, true]) {
        setLoaded(loaded);
        await soon(() => [label(), painted()], loaded ? ["1", ["tea"]] : ["0", []]);
      }
    });
  },

  "React: a child may render alone"({ Searchable }) {
    const [child, setText] = stateful("cup", (text) => h("p", null, text));
    return withApp(h(Searchable, { query: "tea" }, child), async () => {
      await frames();
      setText("Tea and TEA");
      await soon(() => [label(), painted()], ["Next (0 of 2)", ["Tea", "TEA"]]);
    });
  },

  "React: in a virtual list, the current match stays with its row"({ Searchable }) {
    const [list, setFirst] = stateful(0, (first) =>
      [0, 1, 2].map((i) => h("p", { key: first + i }, `tea ${first + i}`)),
    );
    const row = () => [...CSS.highlights.get("needlescope-current")][0]?.startContainer.data;
    return withApp(h(Searchable, { query: "tea" }, list), async () => {
      await soon(label, "Next (0 of 3)");
      for (let i = 0; i < 3; i++) $("button").click();
      setFirst(2);
      await soon(() => [label(), row()], ["Next (1 of 3)", "tea 2"]);
      setFirst(9);
      await soon(() => [label(), painted()], ["Next (0 of 3)", ["tea", "tea", "tea"]]);
    });
  },

  "React: wrapped text may be rewritten and removed"() {
    const [app, setText] = stateful("green tea", (text) => h("p", null, text, h("b", null, "!")));
    return withApp(app, () => {
      const found = highlight($("p"), "tea", { element: "mark" });
      for (const text of ["green ", "tea", "", "tea cup", null]) {
        setText(text);
        found.update("tea");
        same($("p").textContent, `${text ?? ""}!`);
      }
      found.dispose();
    });
  },
};
