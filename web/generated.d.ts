// What site.ts and page.ts in scripts/bundle supply.
declare module "*.css" {
  const text: string;
  export default text;
}

declare module "needlescope:worker" {
  const source: string;
  export default source;
}

/** The text of each header in src/matchers, by its path in that folder without ".hpp". */
declare module "needlescope:headers" {
  const headers: Record<string, string>;
  export default headers;
}
