import { bundle } from "lightningcss";
import { FLOOR } from "./floor.js";

const targets = Object.fromEntries(
  FLOOR.map(({ browser, major, minor }) => [browser, (major << 16) | (minor << 8)]),
);

/** A style sheet and its imports, in ASCII, with `light-dark()` and the like rewritten for the floor. */
export function styleSheet(filename: string): string {
  const css = bundle({ filename, targets, minify: true }).code.toString();
  return css.replace(/\P{ASCII}/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `);
}

/** The same unminified, and ending in its source map. */
export function mappedStyleSheet(filename: string): string {
  const { code, map } = bundle({ filename, targets, sourceMap: true });
  const address = `data:application/json;base64,${Buffer.from(map ?? []).toString("base64")}`;
  return `${code}\n/*# sourceMappingURL=${address} */`;
}
