/** The controls that choose the kernel. */
import { kernelChoices } from "kprintf";
import { byId, element } from "./dom.js";
import type { State } from "./state.js";

const MENUS = [
  { name: "release", label: "Release", choices: kernelChoices.release },
  { name: "arch", label: "Architecture", choices: kernelChoices.arch },
  { name: "kptrRestrict", label: "kptr_restrict", choices: [0, 1, 2, 3] },
  { name: "context", label: "Context", choices: kernelChoices.context },
  { name: "pointers", label: "Pointer hashing", choices: kernelChoices.pointers },
] as const;

/** Builds the controls, and returns a function that shows a state in them. */
export function settingsView(change: (changes: Partial<State>) => void): (state: State) => void {
  const menus = MENUS.map(({ name, label, choices }) => {
    const select = element("select", { id: name }, ...choices.map((choice) => element("option", {}, String(choice))));
    select.addEventListener("change", () => change({ [name]: choices[select.selectedIndex] }));
    byId("settings").append(element("div", {}, element("label", { for: name }, label), select));
    return { name, select };
  });
  const boxes = kernelChoices.patches.map((name) => {
    const box = element("input", { type: "checkbox" });
    box.addEventListener("change", () =>
      change({ patches: boxes.filter((each) => each.box.checked).map((each) => each.name) }),
    );
    byId("patches").append(element("label", {}, box, ` ${name}`));
    return { name, box };
  });
  const symbols = byId<HTMLTextAreaElement>("symbols");
  symbols.addEventListener("input", () => change({ symbols: symbols.value }));
  return (state) => {
    for (const { name, select } of menus) select.value = String(state[name]);
    for (const { name, box } of boxes) box.checked = state.patches.includes(name);
    if (symbols.value !== state.symbols) symbols.value = state.symbols;
  };
}
