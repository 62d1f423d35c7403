/** The controls that choose the kernel. */
import { kernelChoices } from "kprintf";
import { byId, element } from "./dom.js";
import { DEFAULT_STATE, type Settings } from "./state.js";

type OnChange = (changes: Partial<Settings>) => void;

interface Menu {
  readonly name: keyof Settings;
  readonly label: string;
  readonly choices: readonly (string | number | boolean)[];
  /** What each choice is called, where its own text would not do. */
  readonly texts?: readonly string[];
}

const MENUS: readonly Menu[] = [
  { name: "release", label: "Release", choices: kernelChoices.release },
  { name: "arch", label: "Architecture", choices: kernelChoices.arch },
  { name: "bpf", label: "Printer", choices: [false, true], texts: ["printk", "BPF"] },
  { name: "pointers", label: "Pointer hashing", choices: kernelChoices.pointers },
  { name: "kptrRestrict", label: "kptr_restrict", choices: [0, 1, 2, 3] },
  { name: "context", label: "Context", choices: kernelChoices.context },
];

/** Such as "Linux 7.3, x86_64, kptr_restrict 2": the kernel, and whatever is unusual about it. */
export function settingsText({ release, arch, bpf, pointers, kptrRestrict, context, patches }: Settings): string {
  return [
    `Linux ${release}`,
    arch,
    bpf && "by BPF's rules",
    pointers !== DEFAULT_STATE.pointers && `${pointers} pointers`,
    kptrRestrict !== DEFAULT_STATE.kptrRestrict && `kptr_restrict ${kptrRestrict}`,
    context !== DEFAULT_STATE.context && `${context} context`,
    ...patches.map((patch) => !DEFAULT_STATE.patches.includes(patch) && `the ${patch} patch`),
  ]
    .filter(Boolean)
    .join(", ");
}

/** A labelled menu for each of these settings. A setting may have several, and `showSettings` keeps all in step. */
export function menusFor(names: readonly (keyof Settings)[], onChange: OnChange): HTMLElement[] {
  return MENUS.filter(({ name }) => names.includes(name)).map(({ name, label, choices, texts }) => {
    const options = choices.map((choice, at) => element("option", { value: `${choice}` }, texts?.[at] ?? `${choice}`));
    const select = element("select", { name }, ...options);
    select.addEventListener("change", () => onChange({ [name]: choices[select.selectedIndex] }));
    return element("label", {}, label, select);
  });
}

function patchBoxes(): HTMLInputElement[] {
  return [...byId("patches").querySelectorAll("input")];
}

export function buildSettings(onChange: OnChange): void {
  const names = MENUS.map(({ name }) => name);
  byId("settings").append(...menusFor(names, onChange));
  for (const name of kernelChoices.patches)
    byId("patches").append(element("label", {}, element("input", { type: "checkbox" }), ` ${name}`));
  byId("patches").addEventListener("change", () =>
    onChange({ patches: kernelChoices.patches.filter((_, at) => patchBoxes()[at].checked) }),
  );
  const symbols = byId<HTMLTextAreaElement>("symbols");
  symbols.addEventListener("input", () => onChange({ symbols: symbols.value }));
}

export function showSettings(settings: Settings): void {
  for (const select of document.querySelectorAll("select")) select.value = `${settings[select.name as keyof Settings]}`;
  for (const [at, box] of patchBoxes().entries()) box.checked = settings.patches.includes(kernelChoices.patches[at]);
  const symbols = byId<HTMLTextAreaElement>("symbols");
  if (symbols.value !== settings.symbols) symbols.value = settings.symbols;
}
