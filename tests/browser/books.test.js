// What a student finds who checks the page against a book or an exam.
import assert from "node:assert/strict";
import { test } from "node:test";
import { clipboard, press, rowOf, setting, shows, useBrowser } from "./support.js";

const { open } = useBrowser();
const table = (page, name) => page.getByRole("table", { name, exact: true }).first();
const firstHeadings = async (page, name) =>
  (
    await table(page, name).locator("thead tr").first().locator("[scope=col]").allTextContents()
  ).join(" ");
const comparisons = (page) => page.locator(".counters dd").first().textContent();

async function answer(page, typed, box = page.locator("input.answer").first()) {
  await box.fill(typed);
  await press(page, "Check");
}

const COUNT = "view=practice&exercise=count";
const EXAM_2019 = "text=abaabaabcabaabc&pattern=abaabc";

for (const [link, right] of [
  [`${EXAM_2019}&firstOnly=true`, "10"],
  [`algorithm=naive&text=${"0".repeat(45)}1&pattern=0000001`, "280"],
  ["algorithm=naive&text=aaaaaa&pattern=aaa&overlapping=false", "6"],
  ["book=goodrich&algorithm=boyer-moore&text=abacaabadcabacabaabb&pattern=abacab", "13"],
]) {
  test(`Practice takes ${right} for ${link}`, async () => {
    const page = await open(`${COUNT}&${link}`);
    await answer(page, right);
    await shows(page, "Correct.");
  });
}

test("an answer that is right in another setting is told so, and survives the switch", async () => {
  const page = await open(`${COUNT}&${EXAM_2019}`);
  await answer(page, "10");
  await shows(page, "That is right for a search that stops at the first match.");
  assert.equal(await page.locator("[aria-invalid=true]").count(), 0);
  await press(page, "Switch to it");
  await shows(page, "Correct.");

  const row = await open("view=practice&pattern=abaabc");
  await answer(row, "011223");
  await shows(row, "That is right for the convention “next, from 1”.");
  await press(row, "Switch to it");
  await shows(row, "Correct.");
  await answer(row, "7");
  await shows(row, "1 cell is wrong");
});

test("a row is typed or pasted as books print it, and nextval has m cells", async () => {
  const page = await open(
    "view=practice&algorithm=kmp-optimized&convention=nextval1&pattern=ababaabab",
  );
  const boxes = table(page, "nextval array").locator("input");
  await answer(page, "0 1 0 1 0 4 1 0 1", boxes.first());
  await shows(page, "Correct.");
  assert.equal(await boxes.count(), 9);

  for (const typed of ["-1,0,0,1", "-1, 0, 0, 1", "-1001", "－１，０，０，１"]) {
    const next = await open("view=practice&convention=next&pattern=abab");
    await next.locator("input.answer").first().focus();
    await next.keyboard.type(typed);
    await next.keyboard.press("Enter");
    await shows(next, "Correct.");
  }
});

test("z[0] may be answered as 0 or as m", async () => {
  for (const book of ["oi", ""]) {
    const page = await open(`view=practice&book=${book}&algorithm=z&pattern=aaaaa`);
    for (const row of ["0 4 3 2 1", "5 4 3 2 1"]) {
      await answer(page, row);
      await shows(page, "Correct.");
    }
  }
});

test("no question is empty, and a run of them ends with a score", async () => {
  const states = await open(`${COUNT}&algorithm=automaton&text=abababacaba&pattern=ababaca`);
  await answer(states, "1 2 3 4 5 4 5 6 7 2 3");
  await shows(states, "Correct.");

  const digits =
    "algorithm=rabin-karp&base=10&modulus=13&alphabet=0123456789&text=2359023141526739921&pattern=31415";
  const hits = await open(`${COUNT}&${digits}`);
  await answer(hits, "1", hits.getByLabel("Spurious hits"));
  await shows(hits, "Correct.");
  const hashes = await open(`view=practice&exercise=shift&${digits}`);
  await answer(hashes, "8");
  await shows(hashes, "Correct.");

  const naive = await open("view=practice&algorithm=naive&text=acaabc&pattern=aab");
  await answer(naive, "2132");
  await shows(naive, "Correct.");

  const run = await open("view=practice&exercise=shift&text=abaabaabcx&pattern=abaabc");
  await answer(run, "3");
  await press(run, "Next question");
  await answer(run, "2");
  await answer(run, "6");
  await press(run, "See the score");
  await shows(run, "Score: 1 of 2");
});

test("Practice says so when it takes only part of a text", async () => {
  const page = await open(`${COUNT}&pattern=ab&text=${"ab".repeat(1100)}`);
  await shows(page, "This covers only offsets 0 to 2,002");
});

test("Compare's chart stops at the first match, as its race does", async () => {
  const page = await open(
    "view=compare&text=abacaabaccabacabaabb&pattern=abacab&firstOnly=true&step=99",
  );
  const row = page.getByRole("row").filter({ hasText: "Knuth-Morris-Pratt" });
  await row.getByText("19", { exact: true }).first().waitFor();
  assert.equal(await comparisons(page), "19");
});

test("an old link to nextval keeps its count and offers the switch; the menu runs nextval", async () => {
  const input = "view=steps&text=aabaaaba&pattern=aaab&firstOnly=true";
  const finish = async (page) => {
    await page.getByRole("slider").first().press("End");
    return comparisons(page);
  };
  const old = await open(`${input}&convention=nextval1`);
  assert.equal(await finish(old), "9");
  await shows(old, "This search uses next, not nextval.");
  await press(old, "Use nextval");
  await table(old, "nextval array").waitFor();
  assert.equal(await finish(old), "7");

  const menu = await open(input);
  await (await setting(menu, "Convention")).selectOption("nextval1");
  await table(menu, "nextval array").waitFor();
  assert.equal(await finish(menu), "7");
});

test("the variables are shown: i = 5 and j = 2, as exam 408 asked in 2015", async () => {
  const page = await open(
    "view=steps&convention=next&text=abaabaabacacaabaabcc&pattern=abaabc&step=7",
  );
  await shows(page, "i = 5");
  await shows(page, "j = 5 → 2");
  await shows(page, "j − next[j] = 5 − 2 = 3");
});

test("KMP's table has shifts, a period, and each cell's prefixes and suffixes", async () => {
  const page = await open("view=tables&convention=nextval&pattern=aabaab");
  assert.equal(await rowOf(table(page, "nextval array"), 1), "1 2 1 4 5 4");
  assert.equal(
    await table(page, "nextval array").getByTitle("The longest shift").textContent(),
    "5",
  );

  const period = await open("view=tables&pattern=cabcabca");
  await shows(period, "The shortest period is 3");
  await table(period, "Prefix function").getByRole("button").nth(3).click();
  const affixes = table(period, "Proper prefixes and suffixes");
  assert.deepEqual([await rowOf(affixes, 1), await rowOf(affixes, 2)], ["c ca cab", "c bc abc"]);
});

test("each book's tables are as it prints them", async () => {
  const tables = (book, more) => open(`view=tables&book=${book}&${more}`);
  const clrs = await tables("clrs", "pattern=ababaca");
  await table(clrs, "Prefix function").getByRole("button").nth(4).click();
  await shows(clrs, "π[5] = 3");
  await shows(await open("view=steps&book=clrs&text=xab&pattern=ab&step=5"), "occurs with shift 1");

  const sedgewick = await tables("sedgewick", "algorithm=automaton&pattern=ABABAC");
  assert.equal(await rowOf(table(sedgewick, "Transitions"), 0), "1 1 3 1 5 1");
  assert.equal((await rowOf(table(sedgewick, "Transitions"), 3)).trim(), "0 0 1 2 3");

  const levitin = await tables("levitin", "algorithm=boyer-moore&pattern=BAOBAB");
  assert.equal(await firstHeadings(levitin, "Good suffix"), "1 2 3 4 5");
  assert.equal(await rowOf(table(levitin, "Good suffix")), "2 5 5 5 5");

  const oi = await tables("oi", "algorithm=boyer-moore&pattern=AT-THAT");
  assert.equal((await rowOf(table(oi, "Good suffix"))).split(" ")[4], "7");
  const extend = await tables("oi", "algorithm=z&text=aaaabaa&pattern=aaaaa");
  assert.equal(await rowOf(table(extend, "The text's extend array")), "4 3 2 1 0 2 1");

  const handbook = await tables("handbook", "algorithm=boyer-moore&pattern=GCAGAGAG");
  assert.equal(await firstHeadings(handbook, "Bad character"), "A C G other");
  assert.equal(await rowOf(table(handbook, "Bad character")), "1 6 2 8");
  assert.equal(await rowOf(table(handbook, "Common suffixes")), "1 0 0 2 0 4 0 8");
  assert.equal(await rowOf(table(handbook, "Good suffix")), "7 7 7 2 7 4 7 1");
  assert.equal(await handbook.getByText("KMP").filter({ visible: true }).count(), 0);

  const gusfield = await tables("gusfield", "algorithm=boyer-moore&pattern=cabdabdab");
  const ends = async (row) =>
    (await rowOf(table(gusfield, "Weak and strong good suffix"), row)).split(" ")[7];
  assert.deepEqual([await ends(0), await ends(1)], ["6", "3"], "L(8) and L′(8)");
});

test("the builder lights its code, which can be copied with the search's", async () => {
  const page = await open("view=tables&book=wangdao&pattern=abaabc&step=3");
  assert.equal(await page.locator("[aria-current=step]").textContent(), "i++; j++; next[i] = j;");
  await press(page, "Copy code");
  assert.match(await clipboard(page), /^next\[1\] = 0;.*j == 0 \|\| S\[i\] == T\[j\]/s);
});

test("Tables and Practice open on their own content on a phone", async () => {
  for (const view of ["tables", "practice"]) {
    const page = await open(`view=${view}&pattern=abaabc`, {
      viewport: { width: 375, height: 700 },
    });
    const { y, height } = await table(page, "Prefix function").boundingBox();
    assert.ok(y + height <= 700, `${view} ends at ${y + height}`);
  }
});
