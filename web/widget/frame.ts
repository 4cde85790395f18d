// The iframe form: one widget, set from the fragment as the page is.
import { flag } from "../state/fields.js";
import { readLink } from "../state/link.js";
import { WIDGET_FIELDS } from "../state/state.js";
import { FRAME_HEIGHT_MESSAGE } from "../views/host/frame-message.js";
import { MODES, writeField } from "./attributes.js";

function show(): void {
  const { raw } = readLink(location.hash);
  const widget = document.createElement("needle-scope");
  for (const name of WIDGET_FIELDS) writeField(widget, name, raw.get(name));
  for (const mode of MODES) widget.toggleAttribute(mode, flag.read(raw.get(mode) ?? "0") ?? false);
  document.documentElement.lang = raw.get("lang") || navigator.language;
  document.querySelector("main")?.replaceChildren(widget);
}

function reportHeight(): void {
  const height = Math.ceil(document.body.getBoundingClientRect().height);
  // To any parent, since a height tells it nothing that it did not put in the address.
  parent.postMessage({ type: FRAME_HEIGHT_MESSAGE, height }, "*");
}

addEventListener("hashchange", show);
show();
// Also without waiting for a frame to be painted, which an iframe out of sight may never be.
setTimeout(reportHeight);
new ResizeObserver(reportHeight).observe(document.body);
