/** "Which specifier prints my type?": the table of types and every extension, with examples to open. */
import { createKernel, type Example, type Extension, type FoundType, findSpecifiers, kernelChoices } from "kprintf";
import { aside, byId, code, element, link } from "./dom.js";
import { typed, visible } from "./escapes.js";
import { toFragment } from "./link.js";
import { DEFAULT_STATE, type State } from "./state.js";

type Patch = State["patches"][number];

const SHOWN_CHARACTERS = 40;

function linkTo(state: Partial<State>, ...children: Node[]): HTMLElement {
  return link(toFragment({ ...DEFAULT_STATE, ...state }), ...children);
}

function typeItem({ types, specifiers, argument, note }: FoundType): HTMLElement {
  const choices = specifiers.map((format) => linkTo({ format, args: [] }, code(format)));
  const advice = [argument !== "x" && `Pass ${argument}.`, note && `Note: ${note}.`].filter(Boolean).join(" ");
  return element("li", { class: "type" }, code(types.join(", ")), element("span", {}, ...choices), aside(advice));
}

/** What tells an example from its neighbours. */
function given({ args, options = {} }: Example): string {
  const { symbols, ...settings } = options;
  const texts = args.map((text) => (text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS - 1)}…` : text));
  return `of ${[...texts, ...Object.entries(settings).map((setting) => setting.join(" "))].join(", ")}`;
}

function extensionItem({ letters, summary, examples = [] }: Extension, patch: Patch | undefined): HTMLElement {
  const exampleLink = (example: Example): HTMLElement => {
    const { format, args, options, output } = example;
    const state = { ...options, format: typed(format), args, ...(patch && { patches: [patch] }) };
    return linkTo(state, code(`${format} → ${visible(output)}`), aside(given(example)));
  };
  const heading = element("b", {}, code(letters.map((spelling) => `%p${spelling}`).join(" ")));
  const title = element("p", {}, heading, ` ${summary}`, patch && ` (the ${patch} patch)`);
  return element("li", { class: "extension" }, title, ...examples.map(exampleLink));
}

/** Each extension, and the patch that brings it if mainline lacks it. */
function allExtensions(): Map<Extension, Patch | undefined> {
  const mainline = createKernel({ patches: [] }).extensions;
  const all = new Map<Extension, Patch | undefined>(mainline.map((extension) => [extension, undefined]));
  for (const patch of kernelChoices.patches) {
    for (const extension of createKernel({ patches: [patch] }).extensions)
      if (!mainline.some(({ summary }) => summary === extension.summary)) all.set(extension, patch);
  }
  return all;
}

export function buildSearch(): void {
  const patchOf = allExtensions();
  const field = byId<HTMLInputElement>("search");
  const search = (): void => {
    const { types, extensions } = findSpecifiers(field.value, [...patchOf.keys()]);
    const items = [...types.map(typeItem), ...extensions.map((each) => extensionItem(each, patchOf.get(each)))];
    const nothing = element("li", {}, "Nothing matches. For a typedef, try the type behind it.");
    byId("found").replaceChildren(...(items.length > 0 ? items : [nothing]));
  };
  field.addEventListener("input", search);
  search();
}
