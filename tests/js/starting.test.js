import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createContext, runInContext } from "node:vm";
import fc from "fast-check";
import { factorySource } from "../../scripts/bundle/embed-wasm.ts";
import { startGlue } from "../../src/js/core/glue.ts";
import { holds } from "./support.js";

/** The built module, in a realm of its own with these powers and globals. */
function required({ wasm = true, before = "" }) {
  const realm = createContext({ module: {}, atob, TextEncoder }, { codeGeneration: { wasm } });
  runInContext(`${before};${readFileSync("dist/index.cjs", "utf8")}`, realm);
  return realm.module.exports;
}

test("where wasm is forbidden or missing, it imports, and the first call says why", () => {
  assert.throws(() => required({ wasm: false }).count("a", "a"), {
    code: "unsupported",
    message: /wasm-unsafe-eval/,
  });
  assert.throws(() => required({ before: "delete globalThis.WebAssembly" }).count("a", "a"), {
    code: "unsupported",
    message: /SIMD/,
  });
});

test("it runs without FinalizationRegistry", () => {
  const { count, load } = required({ before: "delete globalThis.FinalizationRegistry" });
  assert.equal(count(load("banana"), "ana"), 2);
});

test("without Buffer, strings are copied whole, by the loop or by Firefox's encoder", () => {
  const run = fc.tuple(fc.constantFrom(..."ab\0\x7fé中😀\ud83d"), fc.nat(600));
  const texts = fc
    .array(run)
    .map((runs) => runs.map(([unit, n]) => `${unit}${"x".repeat(n)}`).join(""));
  for (const userAgent of ["Chrome/156", "Firefox/153"]) {
    const { fold } = required({
      before: `navigator = { userAgent: "${userAgent}" }`,
    });
    holds(100, texts, (text) => assert.ok(fold(text) === text));
    const long = `${"0123456789".repeat(5000)}é`;
    assert.ok(fold(long) === long);
  }
});

test("where TransformStream is missing, as in jsdom, replaceStream says so", () => {
  const matcher = required({}).compile("a");
  assert.throws(() => matcher.replaceStream("b"), {
    code: "unsupported",
    message: /TransformStream/,
  });
  assert.equal(matcher.replace("a", "b"), "b");
});

const EMPTY = new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));

/** Starts glue of the shape that Emscripten has had since version 4. */
const startAsync = ({ first = "", imports = "{}" }) =>
  startGlue(
    new Function(
      `return ${factorySource(`var Module = async function (given) {
        ${first};
        const instance = new WebAssembly.Instance(new WebAssembly.Module(given.wasmBinary), ${imports});
        ({ ...given, instance }).onRuntimeInitialized();
        await null;
      }`)}`,
    )(),
    EMPTY,
  );

test("a factory may copy its argument, and may be async", () => {
  assert.ok(startAsync({}).instance instanceof WebAssembly.Instance);
});

test("a start that fails throws its real cause, wherever in the glue that lies", () => {
  assert.throws(() => startAsync({ imports: '"not an object"' }), TypeError);
  assert.throws(() => startAsync({ first: "new NoSuchDecoder()" }), /NoSuchDecoder is not defined/);
  const before = `console = { log() {}, warn() {}, error() {} };
    WebAssembly.Instance = class { constructor() { throw new RangeError("No room"); } }`;
  assert.throws(() => required({ before }).count("a", "a"), /No room/);
});
