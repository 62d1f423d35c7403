/** The list of lessons, and the banner of the one that is open. */
import { button, byId, element, link } from "./dom.js";
import { LESSONS, type Lesson, lessonNamed, stateOf } from "./lessons.js";
import { toFragment } from "./link.js";
import { menusFor } from "./settings-view.js";
import type { Settings, State } from "./state.js";

function linkTo(lesson: Lesson, text: string): HTMLAnchorElement {
  return link(toFragment(stateOf(lesson)), text);
}

/** Lists the lessons, and returns a function that shows a state's banner. */
export function lessonView(
  onChange: (changes: Partial<Settings>) => void,
  onClose: () => void,
): (state: State) => void {
  const links = LESSONS.map((lesson) => linkTo(lesson, lesson.title));
  byId("lessons").append(...links.map((each) => element("li", {}, each)));

  const banner = (lesson: Lesson): HTMLElement[] => {
    const next = LESSONS[LESSONS.indexOf(lesson) + 1];
    const ways = element("nav", { "aria-label": "Lesson" }, next && linkTo(next, "Next"), button(onClose, "Close"));
    return [
      element("h2", {}, lesson.title),
      ways,
      element("p", {}, lesson.text),
      element("div", { class: "controls" }, ...menusFor(lesson.controls ?? [], onChange)),
    ];
  };

  let shown: Lesson | undefined;
  return (state) => {
    const lesson = lessonNamed(state.lesson);
    if (lesson === shown) return;
    shown = lesson;
    byId("lesson").replaceChildren(...(lesson === undefined ? [] : banner(lesson)));
    byId("lesson").hidden = lesson === undefined;
    byId("comparison-card").classList.toggle("first", lesson?.compares === true);
    for (const [at, each] of links.entries()) each.ariaCurrent = String(LESSONS[at] === lesson);
  };
}
