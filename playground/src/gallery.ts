/** Every extension's examples, from the extensions themselves. */
import { createKernel, type Example, type Extension, kernelChoices } from "kprintf";
import { button, byId, code, element } from "./dom.js";
import { typed, visible } from "./escapes.js";
import type { State } from "./state.js";

/** What tells an example from its neighbours. */
function given({ args, options = {} }: Example): string {
  const { symbols, ...settings } = options;
  const texts = args.map((text) => (text.length > 40 ? `${text.slice(0, 39)}…` : text));
  return `of ${[...texts, ...Object.entries(settings).map((setting) => setting.join(" "))].join(", ")}`;
}

function item(
  extension: Extension,
  patch: State["patches"][number] | undefined,
  load: (state: Partial<State>) => void,
): HTMLElement {
  const { letters, summary, examples = [] } = extension;
  const choose = ({ format, args, options }: Example): void =>
    load({ ...options, format: typed(format), args, ...(patch && { patches: [patch] }) });
  const heading = element("b", {}, code(letters.map((spelling) => `%p${spelling}`).join(" ")));
  return element(
    "li",
    {},
    element("p", {}, heading, ` ${summary}`, patch && ` (the ${patch} patch)`),
    ...examples.map((example) =>
      button(
        () => choose(example),
        code(`${example.format} → ${visible(example.output)}`),
        element("span", { class: "aside" }, given(example)),
      ),
    ),
  );
}

export function showGallery(load: (state: Partial<State>) => void): void {
  const mainline = createKernel({ patches: [] }).extensions;
  const isPatched = (extension: Extension): boolean => !mainline.some(({ summary }) => summary === extension.summary);
  const entries = [
    ...mainline.map((extension) => ({ extension, patch: undefined })),
    ...kernelChoices.patches.flatMap((patch) =>
      createKernel({ patches: [patch] })
        .extensions.filter(isPatched)
        .map((extension) => ({ extension, patch })),
    ),
  ].map(({ extension, patch }) => {
    const node = item(extension, patch, load);
    const details = [
      extension.argument.cType,
      ...Object.values(extension.modifiers ?? {}).map(({ summary }) => summary),
    ];
    return { node, words: `${node.textContent} ${details.join(" ")}`.toLowerCase() };
  });
  const search = byId<HTMLInputElement>("search");
  const filter = (): void => {
    const terms = search.value.toLowerCase().split(/\s+/);
    const found = entries.filter(({ words }) => terms.every((term) => words.includes(term))).map(({ node }) => node);
    byId("gallery").replaceChildren(...(found.length > 0 ? found : [element("li", {}, "No extension matches.")]));
  };
  search.addEventListener("input", filter);
  filter();
}
