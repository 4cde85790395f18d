import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import {
  compile,
  compileSet,
  count,
  findAll,
  fold,
  foldWithOffsets,
  load,
  matches,
  sharedPassages,
} from "needlescope";
import { MATCHES, PASSAGES } from "./cases/reading.js";
import {
  DIGITS,
  escaped,
  LETTERS,
  referenceRanges,
  SPACES_AND_SIGNS,
} from "./folding-reference.js";
import {
  builtInStarts,
  chunkLengths,
  EVERY_ALGORITHM,
  holds,
  ranges,
  streamed,
  stringOf,
  utf8,
} from "./support.js";

const someUnits = fc
  .tuple(
    fc.shuffledSubarray(LETTERS, { minLength: 2, maxLength: 6 }),
    fc.shuffledSubarray(SPACES_AND_SIGNS, { maxLength: 6 }),
  )
  .map((both) => both.flat());
/** The pattern is cut from the text's units, so that it often occurs. */
const inputs = someUnits
  .chain((units) =>
    fc.tuple(
      fc.array(fc.constantFrom(...units), { minLength: 1, maxLength: 24, size: "max" }),
      fc.nat(),
      fc.nat(2),
    ),
  )
  .map(([units, at, more]) => [
    units.join(""),
    units
      .slice(at % units.length)
      .slice(0, more + 1)
      .join(""),
  ]);

const folding = {
  ignoreCase: fc.constantFrom(false, true, "full", "turkic"),
  normalize: fc.constantFrom(false, false, true, "composed"),
  ignoreAccents: fc.boolean(),
  ignoreSpacing: fc.constantFrom(false, true, true, "all"),
  ignoreTypography: fc.boolean(),
  ignorePunctuation: fc.boolean(),
  ignoreKana: fc.boolean(),
  ignoreNumerals: fc.boolean(),
  wholeWord: fc.boolean(),
  wordStart: fc.boolean(),
  wordCharacters: fc.constantFrom("", "-'’😀"),
};
const inBytes = (text, found) =>
  found.map((range) => range.map((at) => utf8(text.slice(0, at)).length));

for (const { kind, text, pattern, options, found } of MATCHES) {
  test(`as a reader sees it: ${kind}`, () => {
    const expected = ranges(matches(text, pattern, options));
    assert.deepEqual(
      expected.map((range) => text.slice(...range)),
      found,
    );
    const searchers = [
      ...EVERY_ALGORITHM.map((algorithm) => compile(pattern, { ...options, algorithm })),
      ...["auto", "aho-corasick", "rabin-karp"].map((algorithm) =>
        compileSet([pattern], { ...options, algorithm }),
      ),
    ];
    for (const searcher of searchers) {
      assert.deepEqual(ranges(searcher.matches(load(text))), expected);
      assert.deepEqual(ranges(streamed(searcher, text, [])), expected);
      assert.deepEqual(ranges(streamed(searcher, utf8(text), [])), inBytes(text, expected));
    }
  });
}

for (const { kind, a, b, options, found } of PASSAGES) {
  test(`shared passages as a reader sees them: ${kind}`, () => {
    const passages = sharedPassages(a, b, options);
    assert.deepEqual(
      passages.map((at) => [a.slice(at.a.start, at.a.end), b.slice(at.b.start, at.b.end)]),
      found,
    );
  });
}

test("simple folding agrees with RegExp iu, lone surrogates included", () => {
  const units = [..."sSſßẞkKKσςΣİıiIµΜÿŸ𐐀𐐨", "\ud801", "\udc28"];
  holds(1500, stringOf(units, 0, 40), stringOf(units, 1, 2), (text, pattern) => {
    const expected = Array.from(
      text.matchAll(new RegExp(escaped(pattern), "giu")),
      (found) => found.index,
    );
    for (const source of [text, load(text)]) {
      assert.deepEqual(
        findAll(source, pattern, { ignoreCase: true, overlapping: false }),
        expected,
      );
    }
  });
});

test("Latin-1 text matches letters whose other case is not Latin-1", () => {
  for (const [text, pattern] of [
    ["µ", "Μ"],
    ["ÿ", "Ÿ"],
    ["k", "K"],
    ["Å", "Å"],
  ]) {
    assert.equal(count(load(text), pattern, { ignoreCase: true }), 1);
  }
});

test("every character folds as the platform has it", () => {
  const known = Array.from({ length: 0x30000 }, (_, code) => String.fromCodePoint(code)).filter(
    (character) => /\P{C}/u.test(character),
  );
  // A newer Unicode than the tables' may give new letters a case or a decomposition.
  const characters =
    Number.parseFloat(process.versions.unicode) > 17 ? known.slice(0, 1300) : known;
  const text = characters.join("");
  assert.ok(fold(text, { normalize: true }) === text.normalize("NFD"));
  for (const form of [text, text.normalize("NFD")]) {
    assert.ok(fold(form, { normalize: "composed" }) === text.normalize("NFC"));
  }
  const typed = (given) => fold(given, { ignoreTypography: true });
  // A double prime is a double quote, which two single primes are not.
  const compatible = text.replace(/[″‶]/g, "");
  assert.ok(typed(compatible) === typed(compatible.normalize("NFKC")));
  assert.ok(fold(text, { ignorePunctuation: true }) === text.replace(/\p{P}/gu, ""));
  assert.ok(fold(text, { ignoreSpacing: "all" }) === text.replace(/\p{White_Space}/gu, ""));
  for (const character of characters.filter((c) => /\p{Changes_When_Casemapped}/u.test(c))) {
    const folded = fold(character, { ignoreCase: true });
    if (/\P{C}/u.test(folded)) assert.match(folded, new RegExp(`^${escaped(character)}$`, "iu"));
    for (const other of [character.toLowerCase(), character.toUpperCase()]) {
      const same = new RegExp(`^${escaped(character)}$`, "iu").test(other);
      assert.equal(fold(other, { ignoreCase: true }) === folded, same, character);
    }
  }
});

test("any options, algorithm, form and chunking agree with the reference", () => {
  const options = fc.record({
    ...folding,
    algorithm: fc.constantFrom(...EVERY_ALGORITHM),
    overlapping: fc.boolean(),
  });
  holds(
    3000,
    inputs,
    options,
    chunkLengths,
    fc.nat(30),
    ([text, pattern], given, lengths, from) => {
      const matcher = compile(pattern, given);
      const expected = referenceRanges(text, pattern, given);
      const later = referenceRanges(text, pattern, { ...given, from });
      // The middle of a surrogate pair has no offset in bytes.
      const fromInBytes = utf8(text.slice(0, from + (text.codePointAt(from - 1) > 0xffff))).length;
      for (const [source, wanted, first, wantedLater] of [
        [text, expected, from, later],
        [utf8(text), inBytes(text, expected), fromInBytes, inBytes(text, later)],
      ]) {
        const loaded = load(source);
        for (const each of [source, loaded]) {
          assert.deepEqual(ranges(matcher.matches(each)), wanted);
          assert.deepEqual(
            matcher.findAll(each),
            wanted.map(([start]) => start),
          );
          assert.equal(matcher.count(each), wanted.length);
          assert.deepEqual(ranges(matcher.matches(each, { from: first })), wantedLater);
        }
        assert.deepEqual(ranges(streamed(matcher, source, lengths)), wanted);
        loaded.dispose();
      }
      matcher.dispose();
    },
  );
});

test("foldWithOffsets leads from the folded text to the search's matches", () => {
  holds(500, inputs, fc.record(folding), ([text, pattern], options) => {
    const { text: folded, starts, ends } = foldWithOffsets(text, options);
    const wanted = fold(pattern, options);
    const found = (wanted === "" ? [] : builtInStarts(folded, wanted)).map((at) => [
      starts[at],
      ends[at + wanted.length],
    ]);
    assert.deepEqual(
      found.filter((range) => !range.includes(-1)),
      referenceRanges(text, pattern, options),
    );
  });
});

test("composed finds what an exact search finds in NFC, and covers it", () => {
  const units = [
    ..."ae\u0301\u0328\u0323\u0305éज\u093c\u095b\u0344\u212b\u1112\u1161\u11ab하\u0f73\u093f\u094d\u0928\u0bc7\u0bbe",
  ];
  holds(3000, stringOf(units, 1, 12), stringOf(units, 1, 2), (text, pattern) => {
    const composed = pattern.normalize("NFC");
    const found = ranges(matches(text, pattern, { normalize: "composed" }));
    assert.equal(found.length, builtInStarts(text.normalize("NFC"), composed).length);
    for (const range of found) {
      const covered = text.slice(...range).normalize("NFD");
      for (const part of composed.normalize("NFD")) assert.ok(covered.includes(part));
    }
  });
});

test("what is before `from` counts, however far back it is", () => {
  for (const [text, pattern, options, from, expected] of [
    ["𐐀a", "a", { wholeWord: true }, 2, []],
    [`a${"\u00ad".repeat(200_000)}b`, "b", { wholeWord: true }, 200_001, []],
    [`a${" ".repeat(1000)}b`, " b", { ignoreSpacing: true }, 900, []],
    ["中”””\n””\n”", "””", { ignoreSpacing: true }, 6, [6]],
    ["🇩🇪".repeat(300), "🇩🇪", { wholeWord: true }, 1194, [1196]],
    ["🇩🇪".repeat(300), "🇪🇩", { wholeWord: true }, 1102, []],
  ]) {
    for (const source of [text, load(text)]) {
      assert.deepEqual(findAll(source, pattern, { ...options, from }), expected);
    }
  }
  assert.deepEqual(findAll(utf8("𐐀a"), "a", { wholeWord: true, from: 4 }), []);
});

test("a search from any offset finds what a whole search finds from there", () => {
  const units = [..."“”—…  \n\n中a,´\u0301\u00ad\u200d🇫🇷👍🏽*\u20e3"];
  const texts = fc
    .shuffledSubarray(units, { minLength: 2, maxLength: 7 })
    .chain((some) => fc.tuple(stringOf(some, 1, 60), stringOf(some, 1, 2)));
  const options = fc.record({ ...folding, ignoreSpacing: fc.constant(true) });
  holds(400, texts, options, ([text, pattern], given) => {
    const matcher = compile(pattern, given);
    const all = matcher.findAll(text);
    for (let from = 1; from < text.length; from++) {
      assert.deepEqual(
        matcher.findAll(text, { from }),
        all.filter((start) => start >= from),
      );
    }
    matcher.dispose();
  });
});

test("wholeWord keeps every kind of emoji whole, and joins nothing else", () => {
  const cuts = (text) => findAll(text, "", { wholeWord: true }).slice(1, -1);
  const keycaps = [..."0123456789#*"].flatMap((key) => [`${key}\u20e3`, `${key}\ufe0f\u20e3`]);
  const tones = [..."🏻🏼🏽🏾🏿"].map((tone) => `👍${tone}`);
  const scotland = "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}";
  for (const emoji of [...keycaps, ...tones, scotland, "🇦🇿", "👩🏽\u200d🔬", "❤\ufe0f\u200d🔥"]) {
    // Alone, and after a run that takes the fast path.
    for (const before of ["", "-".repeat(40)]) {
      const inside = cuts(`${before}${emoji}${emoji}`).filter((at) => at > before.length);
      assert.deepEqual(inside, [before.length + emoji.length], escaped(emoji));
    }
  }
  for (const other of "/:+$a١") assert.deepEqual(cuts(`${other}\u20e3`), [1], other);
  assert.deepEqual([cuts("a🏽"), cuts("👩\u200c🔬"), cuts("🇦\u200d🇿")], [[1], [2, 3], [2, 3]]);
  for (const joiner of "\u00ad\u200c\u200d\u2060") assert.deepEqual(cuts(`a${joiner}b`), []);
  for (const other of "\u200b\ufe0f") assert.deepEqual(cuts(`a${other}b`), [1, 2]);
});

test("each character that the manual lists has its effect", () => {
  for (const [given, typed] of [
    ["‘’‚‛ʼʹ′‵", "'"],
    ["“”„‟ʺ″‶〝〞〟", '"'],
    ["‐‑‒–—―−", "-"],
    ["\u0640\u00ad\u200b\u200e\u2060\ufe0f\ufeff", ""],
  ]) {
    assert.equal(fold(given, { ignoreTypography: true }), typed.repeat(given.length));
  }
  assert.equal(fold("œŒæÆ", { ignoreTypography: true }), "oeOEaeAE");
  assert.equal(fold("ØøŁłĐđĦħŦŧ", { ignoreAccents: true }), "OoLlDdHhTt");
  const spaced = (text) => fold(text, { ignoreSpacing: true });
  for (const end of "\n\v\f\r\u0085\u2028\u2029") assert.equal(spaced(`中${end}文`), "中文");
  for (const space of " \t\u00a0\u3000") assert.equal(spaced(`中${space}文`), "中 文");
  for (const sign of "‘’“”…‥—―·") {
    assert.equal(spaced(`中${sign}\n${sign}`), `中${sign}${sign}`);
    assert.equal(spaced(`a${sign}\n${sign}`), `a${sign} ${sign}`);
  }
  for (const letter of "中かカกລកကー") {
    assert.equal(count(letter.repeat(3), letter, { wholeWord: true }), 3, letter);
    assert.equal(spaced(`${letter}\n${letter}`), letter + letter);
  }
});

test("an iterator keeps its folded copy when another search replaces it", () => {
  const text = load("Ab  ß ".repeat(5000));
  const first = matches(text, "ab ss", { ignoreCase: "full", ignoreSpacing: true });
  const second = matches(text, "Abß", { ignoreSpacing: "all" });
  for (let i = 0; i < 5000; i++) {
    if (i % 500 === 0) assert.equal(count(text, "ab", { ignoreCase: true }), 5000);
    for (const each of [first, second])
      assert.deepEqual(each.next().value, { start: 6 * i, end: 6 * i + 5 });
  }
});

test("the empty pattern occurs wherever a match may start", () => {
  for (const source of ["ab c, ", load("ab c, ")]) {
    assert.deepEqual(findAll(source, "", { wholeWord: true }), [0, 2, 3, 4, 5, 6]);
    assert.deepEqual(findAll(source, "", { ignoreSpacing: "all", from: 2 }), [3, 4, 6]);
  }
});

test("offsets hold across the engine's pieces", () => {
  const line = "Straße e\u0301te\u0301 İ ";
  const found = ranges(
    matches(line.repeat(20_000), "ÉTÉ", { ignoreCase: "full", normalize: true, wholeWord: true }),
  );
  assert.deepEqual(
    found,
    Array.from({ length: 20_000 }, (_, i) => [i * line.length + 7, i * line.length + 12]),
  );
});

test("a run of a million marks is put in order", () => {
  const text = `a${"\u0301\u0328".repeat(500_000)} b`;
  const pattern = `a${"\u0328".repeat(500_000)}${"\u0301".repeat(500_000)}`;
  assert.deepEqual(ranges(matches(text, pattern, { normalize: true })), [[0, 1_000_001]]);
});

test("accents go, and marks that spell a word stay", () => {
  const found = (text, pattern) => count(text, pattern, { ignoreAccents: true });
  for (const pair of [
    ["Łódź", "Lodz"],
    ["ёлка", "елка"],
    ["שָׁלוֹם", "שלום"],
    ["كَتَبَ", "كتب"],
    ["ب\u08f0ت", "بت"],
    ["ܐ\u0711ܒ", "ܐܒ"],
    ["а\u2de0б\ua67cв", "абв"],
  ]) {
    assert.equal(found(...pair), 1, pair[0]);
  }
  for (const pair of [
    ["が", "か"],
    ["कि", "क"],
    ["ไม่", "ไม"],
    ["≠", "="],
    ["\u1100\ud7b0", "\u1100"],
    ["é", "\u0301"],
  ]) {
    assert.equal(found(...pair), 0, pair[0]);
  }
});

test("wordStart lets a match end anywhere, and start only where wholeWord does", () => {
  const text = "teapot steam tea iced-tea";
  assert.deepEqual(findAll(text, "tea", { wordStart: true }), [0, 13, 22]);
  assert.deepEqual(findAll(text, "tea", { wordStart: true, wordCharacters: "-" }), [0, 13]);
  assert.deepEqual(findAll(text, "tea", { wordStart: true, wholeWord: true }), [13, 22]);
  const set = compileSet(["tea", "team", "pot"], { wordStart: true });
  assert.equal(
    set.replace(text, ({ index }) => `<${index}>`),
    "<0>pot steam <0> iced-<0>",
  );
  // Nothing that follows can change this match, so a stream need not wait.
  assert.deepEqual(ranges(compile("tea", { wordStart: true }).stream().push("a tea")), [[2, 5]]);
  assert.throws(() => sharedPassages("a", "a", { minLength: 1, wordStart: true }), {
    name: "RangeError",
    message: /wordStart/,
  });
});

test("each hiragana equals its katakana, and no other kana", () => {
  const hiragana = [
    ..."あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわゐゑをん",
    ..."がぎぐげござじずぜぞだぢづでどばびぶべぼぱぴぷぺぽゔぁぃぅぇぉっゃゅょゎゕゖゝゞ\u{1b132}\u{1b150}",
  ];
  const katakana = [
    "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヰヱヲン",
    "ガギグゲゴザジズゼゾダヂヅデドバビブベボパピプペポヴァィゥェォッャュョヮヵヶヽヾ\u{1b155}\u{1b164}",
  ].join("");
  for (const normalize of [false, true, "composed"]) {
    const found = compileSet(hiragana, { ignoreKana: true, normalize }).matches(katakana);
    assert.deepEqual(
      Array.from(found, ({ index }) => index),
      [...hiragana.keys()],
    );
  }
  assert.equal(count("ﾘﾝｺﾞ", "りんご", { ignoreKana: true }), 0);
  assert.equal(count("ﾘﾝｺﾞ ﾘﾝｺ", "りんご", { ignoreKana: true, ignoreTypography: true }), 1);
  assert.equal(count("リンゴ", "りんご", { ignoreTypography: true }), 0);
});

test("decimal digits equal those of their value, and other numbers stay", () => {
  const options = { ignoreNumerals: true };
  for (const [digit, value] of DIGITS) {
    const isKnown = /\p{Nd}/u.test(digit) && Number.parseFloat(process.versions.unicode) <= 17;
    if (isKnown || digit.length === 1)
      assert.equal(fold(digit, options), /\p{Nd}/u.test(digit) ? value : digit);
  }
  assert.equal(fold("²①½Ⅷ三", options), "²①½Ⅷ三");
  assert.deepEqual(ranges(matches("𝟏𝟐 ۱۲", "१२", options)), [
    [0, 4],
    [5, 7],
  ]);
  assert.deepEqual(
    sharedPassages("x۱۲۳り", "123リ", { ...options, ignoreKana: true, minLength: 4 }),
    [{ a: { start: 1, end: 5 }, b: { start: 0, end: 4 } }],
  );
});

test("a word may follow an emoji, and bytes that are not UTF-8 match only themselves", () => {
  assert.equal(count("❤️cat", "cat", { wholeWord: true }), 1);
  const text = Uint8Array.of(0xff, 65, 0xfe, 97, 0xe4, 65);
  assert.deepEqual(findAll(text, Uint8Array.of(0xfe, 65), { ignoreCase: true }), [2]);
  assert.deepEqual(findAll(text, "a", { ignoreCase: true }), [1, 3, 5]);
});
