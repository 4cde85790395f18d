import type { Plugin } from "esbuild";

/** Supplies modules that no file holds, by the name under which each is imported. */
export const virtualModules = (modules: Record<string, string>): Plugin => ({
  name: "virtual",
  setup(bundler) {
    bundler.onResolve({ filter: /^needlescope/ }, ({ path }) =>
      path in modules ? { path, namespace: "virtual" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "virtual" }, ({ path }) => ({
      contents: modules[path],
    }));
  },
});
