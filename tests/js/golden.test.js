// What programs written against a release rely on.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  algorithms,
  fold,
  matches,
  prefixFunction,
  sharedPassages,
  stats,
  tables,
  trace,
  traceTables,
} from "needlescope";
import { assertGolden, digestOf, PINNED, RELEASED } from "./golden.js";

/** JSON with its keys sorted, since their order is no promise. */
const json = (value) =>
  JSON.stringify(value, (_, each) =>
    each?.constructor === Object
      ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)))
      : each,
  );

function transcript(algorithm, { text, pattern }, search, variants) {
  const options = { ...search, ...variants };
  const { steps, ...totals } = trace(text, pattern, { algorithm, ...options });
  return [
    `# ${pattern} in ${text} ${json(options)}`,
    `tables ${json(tables(pattern, algorithm, variants))}`,
    `traceTables ${json(traceTables(pattern, algorithm, variants))}`,
    `stats ${json(stats(text, pattern, { algorithm, ...options }))}`,
    `trace ${json(totals)}`,
    // One line an alignment.
    ...steps
      .map((step) => json(step) + (step.type === "shift" ? "\n" : ""))
      .join("")
      .split("\n")
      .filter(Boolean),
  ];
}

/** Every pattern of up to six letters a and b, in a text that holds runs and repeats. */
function digest(algorithm, variants) {
  const transcripts = [];
  for (let bits = 2; bits < 128; bits++) {
    const pattern = bits.toString(2).slice(1).replaceAll("0", "a").replaceAll("1", "b");
    const text = `${pattern}${pattern}aaaaabaababaab${pattern.slice(1)}c${pattern}bbab`;
    for (const options of [{}, { overlapping: false }, { limit: 2, from: 1 }]) {
      transcripts.push(transcript(algorithm, { text, pattern }, options, variants).join());
    }
  }
  return `digest ${digestOf(transcripts)}`;
}

for (const algorithm of RELEASED) {
  test(`${algorithm} traces and tabulates as released`, () => {
    const about = algorithms.find(({ id }) => id === algorithm);
    assertGolden(`tests/js/golden/${algorithm}.txt`, [
      json([about.name, about.preprocessing, about.matching, about.space]),
      ...PINNED.flatMap((input) => transcript(algorithm, input, {})),
      ...transcript(algorithm, PINNED[4], { overlapping: false }),
      digest(algorithm),
    ]);
  });
}

test("the defaults are as released", () => {
  const { text, pattern } = PINNED[1];
  const { base, modulus } = tables(pattern, "rabin-karp");
  assertGolden("tests/js/golden/defaults.txt", [
    `trace ${json(trace(text, pattern).windows)} ${json(stats(text, pattern))}`,
    `prefixFunction ${prefixFunction(pattern)}`,
    `base ${base}, modulus ${modulus}`,
  ]);
  assert.throws(() => sharedPassages(text, text), /minLength/, "minLength has no default");
  assert.deepEqual(algorithms.map(({ id }) => id).slice(0, RELEASED.length), RELEASED);
});

const VARIANTS = {
  "boyer-moore": ["last", "extended", "none"].flatMap((badCharacter) =>
    ["strong", "weak", "none"].flatMap((goodSuffix) =>
      [true, false].map((galil) => ({ badCharacter, goodSuffix, galil })),
    ),
  ),
  horspool: [{ order: "right-to-left" }],
  naive: [{ wholeText: true }],
  kmp: [{ wholeText: true }],
  "kmp-optimized": [{ wholeText: true }],
  z: [{ wholeText: true }],
};

for (const [algorithm, forms] of Object.entries(VARIANTS)) {
  test(`the variants of ${algorithm} trace and tabulate as released`, () => {
    assertGolden(
      `tests/js/golden/variants/${algorithm}.txt`,
      forms.flatMap((variants) => [
        ...transcript(algorithm, PINNED[1], { detail: true }, variants),
        digest(algorithm, variants),
      ]),
    );
  });
}

test("each folding option finds what it found when it was released", () => {
  const text =
    "Straße STRASSE ıI İi été e\u0301te\u0301 q\u0323\u0307 a  b\ta b ab ＤＶＤ ﬁn “x”–y so\u00adft it's a.b a_b #ab 上 海，上海 🇫🇷";
  const patterns = 'strasse|I|ete|été|q|a b|ab|DVD|fin|"x"-y|soft|its|上海|🇫'.split("|");
  const choices = [
    ...[true, "full", "turkic"].map((ignoreCase) => ({ ignoreCase })),
    ...[true, "composed"].map((normalize) => ({ normalize })),
    ...[true, "all"].map((ignoreSpacing) => ({ ignoreSpacing })),
    { ignoreAccents: true },
    { ignoreTypography: true },
    { ignorePunctuation: true },
    { ignorePunctuation: true, ignoreSpacing: true, ignoreTypography: true, ignoreCase: "full" },
    { wholeWord: true },
    { wholeWord: true, wordCharacters: "#'" },
  ];
  const spans = (pattern, options) =>
    Array.from(matches(text, pattern, options), ({ start, end }) => ` ${start}-${end}`).join("");
  assertGolden(
    "tests/js/golden/folding.txt",
    choices.flatMap((options) => [
      `# ${json(options)}`,
      fold(text, options),
      patterns.map((pattern) => `${pattern}:${spans(pattern, options)}`).join("; "),
    ]),
  );
});
