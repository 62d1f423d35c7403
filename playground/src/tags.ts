/** Ties a specifier to everything that it made: the same hue, the same number, and one highlight. */
import type { Piece } from "kprintf";
import { element } from "./dom.js";

const HUES = 6;

export type Marks = Readonly<Record<string, string>>;

/** For each piece, the attributes of the elements that belong to it; none for a literal. */
export function marksOf(pieces: readonly Piece[]): Marks[] {
  let number = 0;
  return pieces.map(({ kind }, index): Marks => {
    if (kind !== "specifier") return {};
    return { "data-piece": String(index), "data-hue": String(number % HUES), "data-number": String(++number) };
  });
}

export function tag(marks: Marks, text: string): HTMLElement {
  return element("span", { ...marks, class: "tag" }, text);
}

function highlight(piece: string | undefined): void {
  for (const each of document.querySelectorAll<HTMLElement>("[data-piece]")) {
    each.classList.toggle("active", each.dataset.piece === piece);
  }
}

/** Pointing at anything of a specifier's, or tabbing to it, lights up all the rest. */
export function highlightOnPointing(): void {
  for (const type of ["pointerover", "focusin"]) {
    document.addEventListener(type, ({ target }) =>
      highlight((target as Element).closest<HTMLElement>("[data-piece]")?.dataset.piece),
    );
  }
}
