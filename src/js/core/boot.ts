import makeFactory from "needlescope:glue";
import packed from "needlescope:wasm";
import type { Core } from "../generated/core.js";
import { compileWasm, startGlue } from "./glue.js";
import { unpack } from "./packing.js";

/** Cloudflare's workerd compiles wasm only while a module's top level runs. */
function compileEarly(): WebAssembly.Module | undefined {
  try {
    if (globalThis.navigator?.userAgent === "Cloudflare-Workers")
      return compileWasm(unpack(packed));
  } catch {
    // Importing never fails. The first call tries again, and reports why it cannot.
  }
  return undefined;
}

const early = /* @__PURE__ */ compileEarly();

/** Unpacks and starts the wasm. */
export const boot = (): Core => startGlue<Core>(makeFactory, early ?? compileWasm(unpack(packed)));
