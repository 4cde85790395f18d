import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { type BuildOptions, build, type Metafile } from "esbuild";
import { ESBUILD_TARGET } from "./floor.js";

export const COMMON: BuildOptions = {
  bundle: true,
  minify: true,
  target: ESBUILD_TARGET,
  legalComments: "none",
  logLevel: "warning",
  metafile: true,
};

export async function bundlePackage(options: BuildOptions): Promise<(Metafile | undefined)[]> {
  const entryPoints = { index: "src/js/index.ts", decode: "src/js/decode/index.ts" };
  const results = await Promise.all([
    build({ ...options, entryPoints, format: "esm", outdir: "dist" }),
    build({
      ...options,
      entryPoints,
      format: "cjs",
      outdir: "dist",
      outExtension: { ".js": ".cjs" },
    }),
  ]);
  annotatePureCalls("dist/index.js");
  return results.map(({ metafile }) => metafile);
}

/** See src/js/core/boot.ts. */
function annotatePureCalls(file: string): void {
  const script = readFileSync(file, "utf8");
  writeFileSync(file, script.replace(/([\w$]+)\("@__PURE__"\)/g, "/*@__PURE__*/$1()"));
}

/** The same declarations twice, because TypeScript takes their format from package.json. */
export function writeTypes(): void {
  execFileSync("node_modules/.bin/tsc", ["-p", "tsconfig.types.json"], { stdio: "inherit" });
  const widget = readFileSync("web/widget/widget.d.ts", "utf8");
  writeFileSync("dist/types/widget.d.ts", widget.replace('"needlescope"', '"./index.js"'));
  cpSync("dist/types", "dist/types-cjs", { recursive: true });
  writeFileSync("dist/types-cjs/package.json", '{ "type": "commonjs" }\n');
}
