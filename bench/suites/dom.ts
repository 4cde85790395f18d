import { build } from "esbuild";
import type { Browser } from "playwright-core";
import { launchChromium } from "../../scripts/chromium.js";
import { printTable } from "../report.js";
import { type Corpus, englishOf, seeded } from "../texts.js";

const PARAGRAPHS = 30_000;
const MOST_MATCHES = 5000;
const SECTIONS = 750;
const ROUNDS = 3;

/** Each takes a query and returns its count. mark.js is set to find what `highlight` does. */
const CONTENDERS = `
  import Mark from "mark.js";
  import { highlight } from "needlescope/dom";
  const ours = (options) => {
    let found;
    return (query) => {
      if (found) found.update(query);
      else found = highlight(document.body, query, options);
      return found.ranges.length;
    };
  };
  const marker = new Mark(document.body);
  let marked = false;
  window.contenders = {
    painted: ours(),
    wrapped: ours({ element: "mark" }),
    markJs(query) {
      if (marked) marker.unmark();
      marked = true;
      marker.mark(query, { acrossElements: true, separateWordSearch: false });
    },
  };
  window.time = async (name, query) => {
    const drawn = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    await drawn();
    const start = performance.now();
    const count = contenders[name](query);
    const call = performance.now() - start;
    await drawn();
    const frame = performance.now() - start;
    const marks = () => [...document.querySelectorAll("mark")].map((mark) => mark.textContent);
    return { call, frame, count: count ?? marks().join("").length / query.length };
  };`;

/** Each edit adds a match or hides one, and the count after it is checked. */
const ON_A_MANUAL = `
  import { highlight } from "needlescope/dom";
  const timed = async (work) => {
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  window.byFind = async (query) => [await timed(() => window.find(query))];
  window.byHighlight = async (query) => {
    document.head.insertAdjacentHTML("beforeend", "<style>.gone { display: none }</style>");
    const p = document.querySelectorAll("p")[5000];
    p.replaceChildren(query);
    let found;
    const times = [await timed(() => (found = highlight(document.body, query)))];
    const count = found.ranges.length;
    for (const [edit, expected] of [
      [() => p.classList.add("gone"), count - 1],
      [() => p.nextElementSibling.firstChild.insertData(0, query + " "), count],
      [() => document.body.insertAdjacentHTML("beforeend", "<p>" + query), count + 1],
    ]) {
      edit();
      times.push(await timed(() => found.update(query)));
      if (found.ranges.length !== expected) throw new Error("A wrong count after " + edit);
    }
    return [count, ...times];
  };`;

async function bundled(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

interface Timing {
  call: number;
  frame: number;
  count: number;
}

/** About one word in ten is inside an inline element. */
function pageOf(words: string[]): string {
  const random = seeded(1);
  const marked = words.map((word) => {
    const tag = ["b", "i", "a"][random(30)];
    return tag ? `<${tag}>${word}</${tag}>` : word;
  });
  const size = marked.length / PARAGRAPHS;
  const paragraph = (_: unknown, i: number) => marked.slice(i * size, (i + 1) * size).join(" ");
  return `<!doctype html><p>${Array.from({ length: PARAGRAPHS }, paragraph).join("</p>\n<p>")}</p>`;
}

/** The keystrokes of the commonest long word that never has too many matches, from its third letter. */
function keystrokes(words: string[]): string[] {
  const text = words.join(" ").toLowerCase();
  const counts = new Map<string, number>();
  for (const word of text.match(/\b[a-z]{7,}\b/g) ?? [])
    counts.set(word, (counts.get(word) ?? 0) + 1);
  const [word = ""] =
    [...counts]
      .sort((a, b) => b[1] - a[1])
      .find(([each]) => text.split(each.slice(0, 3)).length <= MOST_MATCHES) ?? [];
  return [3, 4, 5, 6, 7].map((length) => word.slice(0, length));
}

async function againstMarkJs(browser: Browser, words: string[]): Promise<void> {
  const [html, queries] = [pageOf(words), keystrokes(words)];
  const content = await bundled(CONTENDERS);

  /** Each round is a fresh page, so the first search pays for starting the wasm too. */
  async function typed(name: string, count = ROUNDS): Promise<Timing[]> {
    const rounds: Timing[][] = queries.map(() => []);
    for (let round = 0; round < count; round++) {
      const page = await browser.newPage();
      await page.setContent(html, { timeout: 0 });
      await page.addScriptTag({ content });
      for (const [i, query] of queries.entries()) {
        rounds[i]?.push(await page.evaluate<Timing>(`time("${name}", "${query}")`));
      }
      await page.close();
    }
    return rounds.map((times) => times.sort((a, b) => a.frame - b.frame)[count >> 1] as Timing);
  }

  const theirs = await typed("markJs", 1); // It takes seconds a key, which is steady.
  for (const name of ["painted", "wrapped"]) {
    const rows = (await typed(name)).map(({ call, frame, count }, i) => {
      const other = theirs[i] as Timing;
      if (Math.abs(count - other.count) > count / 100) {
        throw new Error(`"${queries[i]}": ${count} matches, but mark.js has ${other.count}.`);
      }
      const label = `${i === 0 ? "first" : "then"} ${queries[i]}`;
      return [
        label,
        String(count),
        call,
        other.call,
        other.call / call,
        frame,
        other.frame,
        other.frame / frame,
      ];
    });
    printTable(
      `highlight, ${name}, in ${PARAGRAPHS} paragraphs, against mark.js: milliseconds`,
      ["Query", "Matches", "Call", "mark.js", "Times", "Until drawn", "mark.js", "Times"],
      rows,
    );
  }
}

/** Shaped like the one-page manual of Node's API: 750 sections that are skipped until near the view. */
function manualOf(words: string[]): string {
  let at = 0;
  const take = (count: number): string =>
    Array.from({ length: count }, () => words[at++ % words.length]).join(" ");
  const times = (count: number, make: () => string): string =>
    Array.from({ length: count }, make).join("\n");
  const line = () =>
    `${take(6)} <code>${take(1)}</code> ${take(4)} <a href="#">${take(1)}</a> ${take(3)}`;
  const entry = () =>
    `<h4><code>${take(2)}</code><span><a href="#">#</a></span></h4>
    <ul>${times(3, () => `<li><code>${take(1)}</code> <a href="#">${take(1)}</a> ${take(5)}</li>`)}</ul>
    ${times(4, () => `<p>${line()}</p>`)}
    <table>${times(2, () => `<tr><td>${take(1)}<td>${take(4)} <code>${take(1)}</code>`)}</table>
    <pre><code>${take(20)}</code></pre>`;
  return `<!doctype html>
    <style>section { content-visibility: auto; contain-intrinsic-size: auto 5000px }</style>
    ${times(SECTIONS, () => `<section>${times(4, entry)}</section>`)}`;
}

async function againstFind(browser: Browser, words: string[]): Promise<void> {
  const [html, content] = [manualOf(words), await bundled(ON_A_MANUAL)];
  async function medians(name: string, query: string): Promise<number[]> {
    const rounds: number[][] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const page = await browser.newPage();
      await page.setContent(html, { timeout: 0 });
      await page.addScriptTag({ content });
      rounds.push(await page.evaluate<number[]>(`${name}("${query}")`));
      await page.close();
    }
    const column = (i: number) => rounds.map((round) => round[i] as number).sort((a, b) => a - b);
    return (rounds[0] ?? []).map((_, i) => column(i)[ROUNDS >> 1] as number);
  }
  const query = keystrokes(words).at(-1) as string;
  const [[find = 0], [count, first = 0, ...later]] = [
    await medians("byFind", query),
    await medians("byHighlight", query),
  ];
  const labels = ["After a change of class", "After an edit of text", "After a new paragraph"];
  printTable(
    `${count} matches of "${query}" in ${SECTIONS} sections with content-visibility: auto`,
    ["Search", "Milliseconds", "Against", "Ratio"],
    [
      ["window.find", find, "", ""],
      ["The first highlight", first, "window.find", first / find],
      ...later.map((time, i) => [labels[i] as string, time, "the first", time / first]),
    ],
  );
}

export async function dom(corpora: Corpus[]): Promise<void> {
  const words = englishOf(corpora).text.replace(/[<&]/g, "").match(/\S+/g) ?? [];
  const browser = await launchChromium();
  try {
    await againstFind(browser, words);
    await againstMarkJs(browser, words);
  } finally {
    await browser.close();
  }
}
