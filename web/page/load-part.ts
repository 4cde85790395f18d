// What each `import()` of the page becomes: see scripts/bundle/parts.ts.

declare const needlescopeParts: Record<string, object>;

/** Gives the exports of a script in parts/. After a failure, the next call fetches it again. */
export async function loadPart(file: string): Promise<object | undefined> {
  if (file in needlescopeParts) return needlescopeParts[file];
  const script = Object.assign(document.createElement("script"), { src: `parts/${file}` });
  await new Promise((settled) => {
    script.onload = script.onerror = settled;
    document.head.append(script);
  });
  script.remove();
  // Also when something else came in its place, such as the log-in page of a hotel's network.
  if (!(file in needlescopeParts))
    throw Object.assign(new Error(`${file} did not load.`), { code: "unloaded" });
  return needlescopeParts[file];
}
