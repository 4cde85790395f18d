import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { pack, unpack } from "../../src/js/core/packing.ts";
import { holds } from "./support.js";

test("any bytes pack into printable ASCII, and come back", () => {
  holds(100, fc.uint8Array({ maxLength: 2000, size: "max" }), (bytes) => {
    const packed = pack(bytes);
    assert.match(packed.digits, /^[#-~]*$/);
    assert.deepEqual(unpack(packed), bytes);
  });
});

test("the commonest bytes take one character each", () => {
  const every = Array.from({ length: 256 }, (_, byte) => byte);
  const lengthWith = (more) => pack(Uint8Array.from([...every, ...more])).digits.length;
  assert.equal(lengthWith(Array(1000).fill(255)) - lengthWith([]), 1000);
});
