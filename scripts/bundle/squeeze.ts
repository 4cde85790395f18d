import { readFileSync, writeFileSync } from "node:fs";
import { minify } from "terser";

/**
 * Terser takes another 2% off what esbuild has minified. It also keeps the pure annotations, without
 * which a bundle that never searches could not leave the wasm out.
 */
export async function squeeze(file: string, { isModule = false } = {}): Promise<void> {
  const { code = "" } = await minify(readFileSync(file, "utf8"), {
    ecma: 2020,
    module: isModule,
    // Inlining would move calls away from their annotations, and wins nothing once gzipped.
    compress: { inline: 1 },
    format: { preserve_annotations: isModule },
  });
  writeFileSync(file, code);
}
