import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { columnsOf } from "../../web/views/highlight/columns.ts";

test("a column is a grapheme of letters, marks, Hangul and single emoji, in either normal form", () => {
  const graphemes = new Intl.Segmenter();
  const unit = fc.constantFrom(..."a é色한글😀𠮷ệ", "q\u0301", "葛\u{e0100}");
  fc.assert(
    fc.property(fc.string({ unit }), fc.constantFrom("NFC", "NFD"), (text, form) => {
      assert.equal(columnsOf(text.normalize(form)), [...graphemes.segment(text)].length);
    }),
    { seed: 1 },
  );
});
