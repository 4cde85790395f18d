import { copyFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import { bundlePage } from "./page.js";
import { squeeze } from "./squeeze.js";
import { mappedStyleSheet, styleSheet } from "./styles.js";

/** Nothing of the widget runs on a server, in jsdom, or a second time: Lit touches the document as it loads. */
const ONCE_IN_A_BROWSER = {
  banner: { js: 'if(typeof matchMedia==="function"&&!customElements.get("needle-scope")){' },
  footer: { js: "}" },
};

const STYLES_AS_TEXT: Plugin = {
  name: "styles-as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, ({ path }) => ({
      contents: styleSheet(path),
      loader: "text",
    }));
  },
};

export async function bundleWeb(options: BuildOptions): Promise<(Metafile | undefined)[]> {
  // Classic scripts, since a page opened from disk cannot load modules.
  const scripts: BuildOptions = { ...options, format: "iife", plugins: [STYLES_AS_TEXT] };
  const [page, ...others] = await Promise.all([
    bundlePage(scripts),
    build({
      ...scripts,
      ...ONCE_IN_A_BROWSER,
      entryPoints: ["web/widget/main.ts"],
      outfile: "dist/widget.js",
    }),
    build({
      ...scripts,
      entryPoints: { frame: "web/widget/frame.ts", find: "web/find/main.ts" },
      outdir: "dist/site",
    }),
  ]);
  for (const file of ["web/styles/page.css", "web/styles/tutorial.css", "web/find/find.css"]) {
    const sheet = options.sourcemap ? mappedStyleSheet(file) : styleSheet(file);
    writeFileSync(`dist/site/${basename(file)}`, sheet);
  }
  cpSync("web/site", "dist/site", { recursive: true });
  if (options.minify) await squeeze("dist/widget.js");
  copyFileSync("dist/widget.js", "dist/site/widget.js");
  writeFileSync("dist/widget.cjs", `${readFileSync("dist/widget.js", "utf8")}module.exports={};\n`);
  return [page, ...others.map(({ metafile }) => metafile)];
}
