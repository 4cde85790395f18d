// Finds, by MDN's compatibility data, what some CSS or source uses that is newer than the floor.
import { createRequire } from "node:module";
import { transformSync } from "esbuild";
import { FLOOR } from "../../scripts/bundle/floor.ts";

const { api, css, javascript } = createRequire(import.meta.url)("@mdn/browser-compat-data");

const isSupported = ({ __compat }) =>
  FLOOR.every(({ browser, major, minor }) =>
    [__compat.support[browser]].flat().some(({ version_added, version_removed, flags }) => {
      if (!version_added || version_removed || flags) return false;
      const [addedMajor, addedMinor = 0] = version_added.replace("≤", "").split(".").map(Number);
      return (addedMajor - major || addedMinor - minor) <= 0;
    }),
  );
const isTooNew = (feature) => Boolean(feature?.__compat) && !isSupported(feature);

const all = (text, pattern) => Array.from(text.matchAll(pattern), (found) => found.slice(1));

function withoutSupportsRules(sheet) {
  const start = sheet.indexOf("@supports");
  if (start < 0) return sheet;
  let end = sheet.indexOf("{", start) + 1;
  for (let depth = 1; depth > 0; end++) depth += { "{": 1, "}": -1 }[sheet[end]] ?? 0;
  return sheet.slice(0, start) + withoutSupportsRules(sheet.slice(end));
}

export function newCss(minified) {
  const sheet = withoutSupportsRules(minified);
  const functions = { ...css.types, ...css.types.color, ...css.types.image, ...css.types.gradient };
  const declarations = all(sheet, /[{;]([a-z][a-z-]*):([^;{}]*)(?=[;}])/g);
  const selectors = all(sheet, /([^;{}]*)\{/g).join();
  const values = all(sheet, /:([^;{}]*)(?=[;}])/g).join();
  const used = [
    ...declarations.flatMap(([name, value]) => [
      [name, css.properties[name]],
      [`${name}: ${value}`, css.properties[name]?.[value]],
    ]),
    ...all(values, /([a-z-]+)\(/g).map(([name]) => [`${name}()`, functions[name]]),
    ...all(values, /\d([a-z]+)/g).map(([unit]) => [unit, css.types.length[unit]]),
    ...all(values, /(\w+)\(from /g).map(([name]) => ["(from", functions[name]?.relative_syntax]),
    ...all(selectors, /:([a-z][a-z-]*)/g).map(([name]) => [`:${name}`, css.selectors[name]]),
    ...all(sheet, /@([a-z-]+)/g).map(([name]) => [`@${name}`, css["at-rules"][name]]),
  ];
  return [...new Set(used.filter(([, feature]) => isTooNew(feature)).map(([name]) => name))];
}

const GLOBALS = { ...api, ...javascript.builtins };
const MEMBERS = new Map();
for (const owner of Object.values(GLOBALS)) {
  for (const [name, member] of Object.entries(owner)) {
    if (member.__compat?.status?.experimental) continue;
    MEMBERS.set(name, [...(MEMBERS.get(name) ?? []), member]);
  }
}

/**
 * It goes by names, with no types: a member counts if all of the platform's that have its name are
 * too new, and the source does not use that name for one of its own.
 */
export function newScript(source) {
  const own = new Set(all(source, /(?<![.\w])(\w+)(?=\??[:(,<]| [={}]|;)/g).flat());
  for (const [name] of all(source, /"(\w+)" in /g)) own.add(name); // It is tested for.
  for (const property of Object.keys(css.properties)) {
    own.add(property.replace(/-(.)/g, (_, letter) => letter.toUpperCase())); // As in `style.colorScheme`.
  }
  const defined = new Set(all(source, /(?:class|interface|type|const|function) (\w+)/g).flat());
  const found = [
    ...all(source, /new ([A-Z]\w+)/g)
      .flat()
      .filter((name) => !defined.has(name) && isTooNew(GLOBALS[name])),
    ...all(source, /\b([A-Z]\w+)\.(\w+)/g)
      .filter(([owner, name]) =>
        isTooNew(GLOBALS[owner]?.[`${name}_static`] ?? GLOBALS[owner]?.[name]),
      )
      .map((parts) => parts.join(".")),
    ...all(source, /(?:\b[a-z]\w*|[)\]])\??\.(\w+)/g)
      .flat()
      .filter((name) => !own.has(name) && MEMBERS.get(name)?.every(isTooNew)),
  ];
  return [...new Set(found)];
}

/** Whether a file's code, types apart, uses what `newScript` named and never tests for it. */
export function usesUnguarded(source, name) {
  if (!source.includes(name)) return false;
  const { code } = transformSync(source, { loader: "ts", minifyWhitespace: true });
  const feature = name.replace(".", "\\??\\.");
  const use = new RegExp(`(?:new |\\.)${feature}\\b${name.includes(".") ? `|${feature}` : ""}`);
  const guard = new RegExp(`(?:typeof |!|Boolean\\()[\\w.?]*${feature}\\b|${feature}\\?[?.]`);
  return use.test(code) && !guard.test(code);
}
