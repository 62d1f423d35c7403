/** Keeps the address in step with the state, so that Back, reloading and bookmarks all work. */
import { toFragment } from "./link.js";
import type { State } from "./state.js";

/** Browsers refuse a history change at every tick of a slider. */
const DELAY_MS = 150;

let unsaved: State | undefined;
let timer = 0;

export function saveAddress(): void {
  if (unsaved !== undefined) history.replaceState(null, "", toFragment(unsaved));
  unsaved = undefined;
}

/** For an edit, which stays on the same page of the history. */
export function replaceAddress(state: State): void {
  unsaved = state;
  clearTimeout(timer);
  timer = window.setTimeout(saveAddress, DELAY_MS);
}

/** For a step that Back should undo. */
export function pushAddress(state: State): void {
  saveAddress();
  history.pushState(null, "", toFragment(state));
}

/** Calls `open` with the fragment now, and whenever a link, Back or Forward changes it. */
export function followAddress(open: (fragment: string) => void): void {
  // The last edit must be in the history before a link leaves it.
  document.addEventListener("click", saveAddress, { capture: true });
  window.addEventListener("popstate", () => {
    unsaved = undefined;
    open(location.hash);
  });
  open(location.hash);
}
