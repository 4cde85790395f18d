import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";

test("a program written against each release still compiles", () => {
  const tsc = spawnSync("node_modules/.bin/tsc", ["-p", "tests/js/released-types"], {
    encoding: "utf8",
  });
  assert.equal(tsc.stdout + tsc.stderr, "");
  assert.equal(tsc.status, 0);
});
