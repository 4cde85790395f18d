import { readFileSync } from "node:fs";
import { type Plugin, transformSync } from "esbuild";
import { pack } from "../../src/js/core/packing.js";
import { virtualModules } from "./virtual.js";

/** Keeps the glue from exporting itself, as CommonJS or AMD. */
const NO_LOADER = "let module, exports, define;";

/**
 * Emscripten's glue as the source of a `MakeFactory`. An async function would hide why it failed
 * until after the caller has gone, so any is rewritten to use the `Promise` that is handed in.
 */
export function factorySource(glue: string): string {
  const { code } = transformSync(glue, { supported: { "async-await": false } });
  return `(WebAssembly, Promise) => {${NO_LOADER}${code}\nreturn Module;}`;
}

/** Supplies the modules that src/js/core/embedded.d.ts declares. */
export function embedWasm(): Plugin {
  const wasm = pack(readFileSync("build/wasm/core.wasm"));
  const glue = readFileSync("build/wasm/core.js", "utf8");
  return virtualModules({
    "needlescope:glue": `export default ${factorySource(glue)}`,
    "needlescope:wasm": `export default ${JSON.stringify(wasm)}`,
  });
}
