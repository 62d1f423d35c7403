/** `--exclude GLOB`. */

import { isAbsolute, relative, sep } from "node:path";
import picomatch from "picomatch";

/** `under` is the folder in which the path was found. */
export type IsExcluded = (path: string, under?: string) => boolean;

function from(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

/** As in .gitignore, a folder takes all below it along, and a glob with no slash matches at any depth. */
function spellingsOf(glob: string): string[] {
  const plain = (isAbsolute(glob) ? from(".", glob) : glob).replace(/\/$/, "");
  const anchored = plain.includes("/") || isAbsolute(glob) ? plain.replace(/^\.\//, "") : `**/${plain}`;
  return anchored === "" ? ["**"] : [anchored, `${anchored}/**`];
}

/** A glob may start at the working folder, or at a folder that was named. */
export function excluder(globs: readonly string[]): IsExcluded {
  if (globs.length === 0) return () => false;
  const matches = picomatch(globs.flatMap(spellingsOf), { dot: true, nonegate: true });
  const matchesOutside = (path: string): boolean => matches(path.replace(/^(?:\.\.\/)+/, ""));
  return (path, under) =>
    matches(from(".", path)) || (under === undefined ? matchesOutside(from(".", path)) : matches(from(under, path)));
}
