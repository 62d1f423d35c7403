import type { Extension } from "../core/extension.js";

/** The start of `modifiers` that has an effect. The kernel skips the rest without printing it. */
export function effectiveModifiers(extension: Extension, modifiers: string): string {
  if (extension.modifierSyntax !== undefined) return modifiers.match(extension.modifierSyntax)?.[0] ?? "";
  return Object.hasOwn(extension.modifiers ?? {}, modifiers.charAt(0)) ? modifiers.charAt(0) : "";
}
