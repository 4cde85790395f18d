/** The switches that only a widget has. */
export const MODES = ["editable", "compact"] as const;
