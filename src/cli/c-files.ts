/** Finds the C files under the paths that the user names. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { STDIN, unreadable } from "./input.js";

export interface CFile {
  readonly path: string;
  /** Whether the user named it, rather than a folder above it. */
  readonly isNamed: boolean;
  /** Whether it lies in a part of a kernel tree that is mostly user-space programs. */
  readonly isAmongTools: boolean;
}

export function isCFile(path: string): boolean {
  return /\.[ch]$/.test(path);
}

/** `path` is relative to the top of a kernel tree. */
export function isToolPath(path: string): boolean {
  return /^(?:tools|scripts|samples|usr|Documentation)(?:[/\\]|$)/.test(path);
}

function kernelTreeAbove(folder: string): string | undefined {
  if (["Kbuild", "MAINTAINERS"].every((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? undefined : kernelTreeAbove(dirname(folder));
}

/** Links are not followed, so no file comes twice and no loop is possible. */
function* walk(folder: string, outerTree: string | undefined): Generator<CFile> {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  const tree =
    outerTree ?? (entries.some(({ name }) => name === "MAINTAINERS") ? kernelTreeAbove(resolve(folder)) : undefined);
  const isAmongTools = tree !== undefined && isToolPath(relative(tree, folder));
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && !entry.name.startsWith(".")) yield* walk(path, tree);
    else if (entry.isFile() && isCFile(path)) yield { path, isNamed: false, isAmongTools };
  }
}

export function cFilesUnder(path: string): CFile[] {
  try {
    if (path === STDIN || !statSync(path).isDirectory()) return [{ path, isNamed: true, isAmongTools: false }];
    return [...walk(path, kernelTreeAbove(resolve(path)))];
  } catch (error) {
    throw unreadable((error as NodeJS.ErrnoException).path ?? path, error);
  }
}
