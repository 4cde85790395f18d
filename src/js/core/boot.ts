import makeFactory from "needlescope:glue";
import packed from "needlescope:wasm";
import type { Core } from "../generated/core.js";
import { compileWasm, startGlue } from "./glue.js";
import { unpack } from "./packing.js";

/** Cloudflare's workerd compiles wasm only while a module's top level runs. */
function compileEarly(_mark: "@__PURE__"): WebAssembly.Module | undefined {
  try {
    if (globalThis.navigator?.userAgent === "Cloudflare-Workers")
      return compileWasm(unpack(packed));
  } catch {
    // Importing never fails. The first call tries again, and reports why it cannot.
  }
  return undefined;
}

// The build turns the mark into an annotation, which minifying would have dropped. With it, a bundle
// that never searches leaves the wasm out.
const early = compileEarly("@__PURE__");

/** Unpacks and starts the wasm. */
export const boot = (): Core => startGlue<Core>(makeFactory, early ?? compileWasm(unpack(packed)));
