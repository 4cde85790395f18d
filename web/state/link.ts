import { defaultsUnder, FIELDS, type FieldName, type Given, type Patch } from "./state.js";

/** Browsers take far more, but chat programs and mail cut longer links. */
const LONGEST_VALUE = 16_000;
/**
 * Written even when they are the default: the first five so that a link reads plainly, and the rest
 * because a link without them means the reader's language and the examples.
 */
const WHENEVER_GIVEN: FieldName[] = [
  "text",
  "pattern",
  "algorithm",
  "view",
  "convention",
  "lang",
  "patterns",
  "other",
];
/** An address cannot hold half of a surrogate pair. */
const HALF_A_PAIR = /\p{Surrogate}/u;

export interface Link {
  patch: Patch;
  raw: Map<string, string>;
  damaged: string[];
  /** The names of what was too long to be in it. */
  omitted: string[];
}

function isIntact(encoded: string): boolean {
  try {
    decodeURIComponent(encoded);
    return true;
  } catch {
    return false;
  }
}

/** Takes whatever can be read. Unknown names pass without complaint, as trackers add their own. */
export function readLink(fragment: string): Link {
  const link: Link = { patch: {}, raw: new Map(), damaged: [], omitted: [] };
  for (const pair of fragment.replace(/^#/, "").split("&").filter(Boolean)) {
    const [name = "", value = ""] = [...new URLSearchParams(pair)][0] ?? [];
    link.raw.set(name, value);
    if (name === "omitted") link.omitted = value.split(",");
    if (!Object.hasOwn(FIELDS, name)) {
      if (!pair.includes("=") && !["editable", "compact"].includes(name))
        link.damaged.push(name.slice(0, 20));
      continue;
    }
    const read = FIELDS[name as FieldName].read(value);
    if (read !== undefined) Object.assign(link.patch, { [name]: read });
    if (read === undefined || !isIntact(pair)) link.damaged.push(name);
  }
  return link;
}

export const fitsLink = (length: number): boolean => length <= LONGEST_VALUE;

/** `values` holds undefined for a text that is known to be too long. */
export function writeLink(values: { [Name in FieldName]?: unknown }): {
  fragment: string;
  incomplete: boolean;
} {
  const defaults: Patch = defaultsUnder(values as Given);
  const pairs: string[] = [];
  const omitted: string[] = [];
  for (const name of Object.keys(FIELDS) as FieldName[]) {
    const value = values[name];
    const isDefault = !WHENEVER_GIVEN.includes(name) && value === defaults[name];
    if (!(name in values) || isDefault) continue;
    const text = String(value);
    const pair =
      value !== undefined &&
      fitsLink(text.length) &&
      !HALF_A_PAIR.test(text) &&
      new URLSearchParams({ [name]: text }).toString();
    if (pair && fitsLink(pair.length)) {
      // A link that ends in a full stop loses it in most chat programs.
      pairs.push(
        pair.replace(/[.*_-]$/, (last) => `%${last.charCodeAt(0).toString(16).toUpperCase()}`),
      );
    } else {
      pairs.push(`${name}=`);
      omitted.push(name);
    }
  }
  if (omitted.length > 0) pairs.push(`omitted=${omitted.join(",")}`);
  return { fragment: `#${pairs.join("&")}`, incomplete: omitted.length > 0 };
}
