/** The one list of findings, and the one list of notes. */
import type { Call } from "./call.js";
import { aside, button, byId, element } from "./dom.js";
import { visible } from "./escapes.js";
import type { Finding, Note } from "./remarks.js";
import type { State } from "./state.js";
import { marksOf, tag } from "./tags.js";

export function showFindings({ findings }: Call, onFix: (changes: Partial<State>) => void): void {
  const item = ({ severity, message, rule, advice, fix }: Finding): HTMLElement => {
    const text = [
      element("b", {}, severity),
      ` ${visible(message)}. `,
      rule && element("a", { href: "./manual/docs/check.html#rules", title: rule.summary }, rule.name),
      advice && aside(` To fix it, ${visible(advice)}.`),
    ];
    const apply = fix && button(() => onFix(fix.changes), visible(fix.label));
    return element("li", { class: severity }, element("p", {}, ...text), apply);
  };
  byId("findings").replaceChildren(...findings.map(item));
}

export function showNotes({ notes, pieces }: Call): void {
  const marks = marksOf(pieces);
  const item = ({ message, argumentIndex }: Note): HTMLElement => {
    const at = pieces.findIndex((piece) => piece.arguments.some(({ index }) => index === argumentIndex));
    return element("li", {}, at >= 0 && tag(marks[at], visible(pieces[at].text)), ` ${visible(message)}.`);
  };
  byId("notes").replaceChildren(...notes.map(item));
}
