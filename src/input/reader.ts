/** What every reader of typed text is given. */
import type { KernelConfig } from "../core/config.js";

export interface Reading {
  readonly kernel: KernelConfig;
  /** The specifier's width, which for some extensions counts the input; -1 if it has none. */
  readonly width: number;
  /** Says how ambiguous text was read, and how to write the other meaning. */
  note(message: string): void;
}

export type Reader = (text: string, reading: Reading) => unknown;

/** For a caller that has no specifier, and nowhere to show a note. */
export function quietly(kernel: KernelConfig): Reading {
  return { kernel, width: -1, note() {} };
}

/** Word processors and web pages turn a minus into a dash, and a space into one that does not break. */
export function plainText(text: string): string {
  return text
    .trim()
    .replace(/[\u2010-\u2015\u2212\uff0d]/g, "-")
    .replace(/[\u00a0\u202f]/g, " ");
}
