// scripts/bundle/site.ts guards the whole bundle, so this runs once, and only in a browser.

import { TEACHING_VIEWS } from "../state/state.js";
import { NeedleScope } from "./element.js";
import type { NeedleScopeElement } from "./widget.js";

// The published types must name every view.
TEACHING_VIEWS satisfies readonly NeedleScopeElement["view"][];

customElements.define("needle-scope", NeedleScope);
