/** Paths with forward slashes, for code that cannot use node:path. */

export function isCFile(path: string): boolean {
  return /\.[ch]$/.test(path);
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function joinPath(folder: string, relative: string): string {
  const names = folder.split("/");
  for (const name of relative.split("/")) {
    if (name === "..") names.length = Math.max(names.length - 1, 1);
    else if (name !== "." && name !== "") names.push(name);
  }
  return names.join("/");
}

/** How many leading folders two paths share. */
export function sharedDepth(a: string, b: string): number {
  let depth = 0;
  for (let at = 0; at < a.length && a[at] === b[at]; at++) if (a[at] === "/") depth++;
  return depth;
}
