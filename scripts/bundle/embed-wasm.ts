import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import { pack } from "../../src/js/core/packing.js";

/** Keeps the glue from exporting itself, as CommonJS or AMD. */
const NO_LOADER = "let module, exports, define;";

/** Supplies the modules that src/js/core/embedded.d.ts declares. */
export function embedWasm(): Plugin {
  const wasm = pack(readFileSync("build/wasm/core.wasm"));
  const glue = readFileSync("build/wasm/core.js", "utf8");
  const modules: Record<string, { contents: string; loader: "js" | "json" }> = {
    "needlescope:glue": {
      contents: `export default (WebAssembly) => {${NO_LOADER}${glue}\nreturn Module;}`,
      loader: "js",
    },
    "needlescope:wasm": { contents: JSON.stringify(wasm), loader: "json" },
  };
  return {
    name: "embed-wasm",
    setup(build) {
      build.onResolve({ filter: /^needlescope:/ }, ({ path }) => ({ path, namespace: "embedded" }));
      build.onLoad({ filter: /./, namespace: "embedded" }, ({ path }) => modules[path]);
    },
  };
}
