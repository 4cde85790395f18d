// Which keys are the player's, and which belong to the control that has the focus.

let reachedByKeyboard = false;

const pointed = (): void => {
  reachedByKeyboard = false;
};
const pressed = ({ key }: KeyboardEvent): void => {
  if (key === "Tab") reachedByKeyboard = true;
};

/** Starts noting how the focus moves. Calling it again adds no more listeners. */
export function watchFocus(): void {
  addEventListener("pointerdown", pointed, true);
  addEventListener("keydown", pressed, true);
}

const TYPED_INTO = "textarea, [contenteditable], input:not([type=checkbox], [type=range])";

export function belongsToTarget(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as Element;
  if (target.closest("dialog")) return true;
  // A clicker must work wherever the lecturer last clicked or typed.
  if (event.key === "PageDown" || event.key === "PageUp") return false;
  if (target.closest(TYPED_INTO)) return true;
  if (event.key === " ") return !!target.closest("button, summary, a, input, select");
  // A click leaves the focus on a menu or a diagram, though the user is done with it.
  return reachedByKeyboard && !!target.closest("select, .scroll");
}
