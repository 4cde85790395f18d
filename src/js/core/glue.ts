// Starts Emscripten's glue at once, whichever version of Emscripten wrote it.

/** Gives Emscripten's factory, which will see these as the globals `WebAssembly` and `Promise`. */
export type MakeFactory = (
  webAssembly: typeof WebAssembly,
  promise: PromiseConstructor,
) => (settings: { wasmBinary: Uint8Array; onRuntimeInitialized(): void }) => unknown;

const EMPTY_MODULE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

function mayCompile(): boolean {
  try {
    return Boolean(new WebAssembly.Module(Uint8Array.from(EMPTY_MODULE)));
  } catch {
    return false;
  }
}

export function compileWasm(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  try {
    return new WebAssembly.Module(bytes);
  } catch (cause) {
    const message =
      typeof WebAssembly === "object" && !mayCompile()
        ? "needlescope is not allowed to compile WebAssembly here. Add 'wasm-unsafe-eval' to " +
          "script-src in the content security policy. In Cloudflare Workers, import it " +
          "statically, with a compatibility date of 2025-06-01 or later."
        : "needlescope needs WebAssembly with SIMD and exceptions, which this runtime lacks or " +
          "has turned off. Use a newer version.";
    throw Object.assign(new Error(message, { cause }), { code: "unsupported" });
  }
}

type Executor = ConstructorParameters<PromiseConstructor>[0];

/** A `Promise` whose rejections go at once to `failed`, and nowhere else. */
const reportingTo = (failed: (cause: unknown) => void): PromiseConstructor =>
  new Proxy(Promise, {
    construct: (_, [executor]: Executor[]) =>
      new Promise((resolve) => {
        try {
          executor?.(resolve, failed);
        } catch (cause) {
          failed(cause);
        }
      }),
  });

/**
 * Some versions' factories copy their argument, and some are async and so never throw. The exports
 * are therefore taken from the callback, and a failure from the promise as it is rejected.
 */
export function startGlue<Exports>(
  makeFactory: MakeFactory,
  compiled: WebAssembly.Module,
): Exports {
  let exports: Exports | undefined;
  const causes: unknown[] = [];
  const webAssembly: typeof WebAssembly = Object.assign(Object.create(WebAssembly), {
    Module: new Proxy(WebAssembly.Module, { construct: () => compiled }),
  });
  const promise = reportingTo((cause) => causes.push(cause));
  const factory = makeFactory(webAssembly, promise);
  factory({
    wasmBinary: Uint8Array.from(EMPTY_MODULE), // Any bytes keep it from fetching.
    onRuntimeInitialized() {
      exports = this as Exports;
    },
  });
  if (exports) return exports;
  throw causes[0] ?? new Error("needlescope's WebAssembly did not start.");
}
