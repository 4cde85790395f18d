import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { type BuildOptions, build, type Metafile } from "esbuild";
import { ESBUILD_TARGET } from "./floor.js";
import { squeeze } from "./squeeze.js";

export const COMMON: BuildOptions = {
  bundle: true,
  minify: true,
  target: ESBUILD_TARGET,
  legalComments: "none",
  logLevel: "warning",
  metafile: true,
};

export async function bundlePackage(options: BuildOptions): Promise<(Metafile | undefined)[]> {
  const [index, decode] = ["src/js/index.ts", "src/js/decode/index.ts"];
  const results = await Promise.all([
    // Minifying would drop the annotations that `squeeze` keeps.
    build({ ...options, entryPoints: { index }, format: "esm", outdir: "dist", minify: false }),
    build({ ...options, entryPoints: { decode }, format: "esm", outdir: "dist" }),
    build({
      ...options,
      entryPoints: { index, decode },
      format: "cjs",
      outdir: "dist",
      outExtension: { ".js": ".cjs" },
    }),
  ]);
  if (options.minify) await squeeze("dist/index.js", { isModule: true });
  return results.map(({ metafile }) => metafile);
}

/** The same declarations twice, because TypeScript takes their format from package.json. */
export function writeTypes(): void {
  execFileSync("node_modules/.bin/tsc", ["-p", "tsconfig.types.json"], { stdio: "inherit" });
  const widget = readFileSync("web/widget/widget.d.ts", "utf8");
  writeFileSync("dist/types/widget.d.ts", widget.replace('"needlescope"', '"./index.js"'));
  cpSync("dist/types", "dist/types-cjs", { recursive: true });
  writeFileSync("dist/types-cjs/package.json", '{ "type": "commonjs" }\n');
}
