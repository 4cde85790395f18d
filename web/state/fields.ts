// How a value is read from the text of a link or an attribute.
import type { Option } from "../../src/js/options.js";

/** `read` gives undefined for a value that is not among those `accepted`. */
export interface Field<T> {
  read(value: string): T | undefined;
  accepted: string;
}

export const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, "\n");

export const anyText: Field<string> = { read: withPlainLineEnds, accepted: "" };

/** A switch may also be written as 1 or 0, and is on if it is named with no value. */
const SPELLINGS: Record<string, string> = { "": "true", 1: "true", 0: "false" };

export const oneOf = <const T extends string | boolean>(choices: readonly T[]): Field<T> => ({
  read: (value) =>
    choices.find((choice) => String(choice) === value || String(choice) === SPELLINGS[value]),
  accepted: choices.filter((choice) => choice !== "").join(", "),
});

export const flag: Field<boolean> = oneOf([true, false]);

export const whole = (least: number, most = 2 ** 31 - 1): Field<number> => ({
  read: (value) => (/^\d+$/.test(value) && +value >= least && +value <= most ? +value : undefined),
  accepted: `${least} … ${most}`,
});

export function fieldOf<O extends Option>(option: O): Field<O["default"]> {
  if (option.kind === "choice") return oneOf(option.values);
  return option.kind === "integer" ? whole(option.least, option.most) : anyText;
}
