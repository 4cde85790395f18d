// Bundles a script so that whatever it gets with `import()` is fetched only then.
//
// A page opened from disk cannot load modules, and esbuild splits only modules. So a first pass
// splits the code into chunks, and a second links those into classic scripts: the main one, and one
// in parts/ for each `import()`. A part finds the chunks of the main script in a global. A chunk
// that only parts use is copied into each of them, so it should hold no state.
import { basename, join } from "node:path";
import { type BuildOptions, build, type Metafile, type OutputFile, type Plugin } from "esbuild";

/** Where each script leaves its exports, by the name of its chunk. See web/page/load-part.ts. */
const exportsOf = (chunk: string): string => `needlescopeParts[${JSON.stringify(chunk)}]`;

/** A chunk and all that must run before it. */
function neededBy(chunk: string, { outputs }: Metafile): Set<string> {
  const needed = new Set([chunk]);
  // A set's iterator also visits what is added on the way.
  for (const each of needed)
    for (const { path, kind } of outputs[each]?.imports ?? [])
      if (kind === "import-statement") needed.add(path);
  return new Set([...needed].map((path) => basename(path)));
}

/** Reads chunks from the first pass, but for those that the main script has `alreadyRun`. */
const linking = (chunks: OutputFile[], alreadyRun: string[]): Plugin => ({
  name: "linking",
  setup(bundler) {
    const chunkAt = (path: string) => chunks.find((each) => basename(each.path) === basename(path));
    bundler.onResolve({ filter: /\.js$/ }, ({ path, kind }) => {
      const name = basename(path);
      if (kind === "dynamic-import") return { path: name, namespace: "fetched" };
      if (alreadyRun.includes(name)) return { path: name, namespace: "shared" };
      return { path: chunkAt(path)?.path };
    });
    // `import()` takes a module that exports `then` for a promise, and waits for it.
    bundler.onLoad({ filter: /./, namespace: "fetched" }, ({ path }) => ({
      contents: `import { loadPart } from "./web/page/load-part.ts";
        export const then = (done, failed) => loadPart(${JSON.stringify(path)}).then(done, failed);`,
      resolveDir: ".",
    }));
    bundler.onLoad({ filter: /./, namespace: "shared" }, ({ path }) => ({
      contents: `module.exports = ${exportsOf(path)};`,
    }));
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) => ({ contents: chunkAt(path)?.contents }));
  },
});

export async function bundleInParts(
  options: BuildOptions,
  entry: string,
  outfile: string,
): Promise<Metafile> {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: [entry],
    format: "esm",
    splitting: true,
    sourcemap: options.sourcemap && "inline",
    outdir: "build/chunks",
    metafile: true,
    write: false,
  });
  const entries = Object.entries(metafile.outputs).filter(([, { entryPoint }]) => entryPoint);
  const [main = ""] = entries.find(([, { entryPoint }]) => entryPoint === entry) ?? [];
  const shared = [...neededBy(main, metafile)].slice(1);
  const start = [
    ...shared.map((chunk, i) => `import * as chunk${i} from "./${chunk}";`),
    `import "./${basename(main)}";`,
    "globalThis.needlescopeParts = {};",
    ...shared.map((chunk, i) => `${exportsOf(chunk)} = chunk${i};`),
  ];
  const link = (alreadyRun: string[], script: BuildOptions) =>
    build({ ...options, format: "iife", plugins: [linking(outputFiles, alreadyRun)], ...script });
  const parts = entries.map(([path]) => path).filter((path) => path !== main);
  await Promise.all([
    link([], { stdin: { contents: start.join("\n") }, outfile }),
    ...parts.map((part) =>
      link(shared, {
        entryPoints: [part],
        globalName: exportsOf(basename(part)),
        outdir: join(outfile, "../parts"),
      }),
    ),
  ]);
  return metafile;
}
