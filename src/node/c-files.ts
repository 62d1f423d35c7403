/** The C files on this machine, for the tools that read them. */

import { isAscii } from "node:buffer";
import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { withBareNewlines } from "../c/calls/c-file.js";
import type { Files } from "../c/preprocess/headers.js";
import { folderOf } from "../c/preprocess/paths.js";
import { isToolPath } from "../c/preprocess/user-space.js";
import { decodeFile, encodingOf } from "../input/encoding.js";
import { STDIN, unreadable } from "./input.js";

/** As the reader of C wants it. */
export function absolutePath(path: string): string {
  return resolve(path).replaceAll(sep, "/");
}

const HEAD_BYTES = 1 << 14;

/** Nearly all source is ASCII, which needs no decoder. */
export function decodeSource(content: Uint8Array): string {
  const isPlain = isAscii(content) && encodingOf(content) === "utf-8";
  return isPlain
    ? Buffer.from(content.buffer, content.byteOffset, content.length).toString("latin1")
    : decodeFile(content);
}

/** Of a header that goes on without a string or a statement, as lists of registers do, only the head can hold a call. */
export function withoutRegisters(path: string, content: Uint8Array): Uint8Array {
  const rest = Buffer.from(content.buffer, content.byteOffset, content.length).subarray(HEAD_BYTES);
  const isList =
    path.endsWith(".h") && rest.length > 16 * HEAD_BYTES && !['"', ";", "\0"].some((char) => rest.includes(char));
  return isList ? content.subarray(0, HEAD_BYTES) : content;
}

export function isCFile(path: string): boolean {
  return /\.[ch]$/.test(path);
}

/** Hidden folders are left out. Links are not followed, so no file comes twice and no loop is possible. */
export function cFilesUnder(folder: string, found: string[] = []): string[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw unreadable(folder, error);
  }
  const prefix = folder === "." ? "" : folder.endsWith("/") ? folder : `${folder}/`;
  for (const entry of entries) {
    if (entry.isDirectory() && !entry.name.startsWith(".")) cFilesUnder(prefix + entry.name, found);
    else if (entry.isFile() && isCFile(entry.name)) found.push(prefix + entry.name);
  }
  return found;
}

export function isFolder(path: string): boolean {
  try {
    return path !== STDIN && statSync(path).isDirectory();
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** The nearest folder, from this one upwards, that has all of these entries. */
export function folderWith(entries: readonly string[], folder: string): string | undefined {
  if (entries.every((name) => existsSync(`${folder}/${name}`))) return folder;
  return folder === "" || dirname(folder) === folder ? undefined : folderWith(entries, dirname(folder));
}

export class DiskFiles implements Files {
  private readonly trees = new Map<string, string | undefined>();

  read(path: string, mostBytes: number): string | undefined {
    try {
      // An #include may name anything, such as a device that never ends.
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats?.isFile() && stats.size <= mostBytes
        ? withBareNewlines(decodeSource(readFileSync(path)))
        : undefined;
    } catch {
      return undefined;
    }
  }

  headersUnder(folder: string): readonly string[] {
    return existsSync(folder) ? cFilesUnder(folder).filter((path) => path.endsWith(".h")) : [];
  }

  treeOf(folder: string): string | undefined {
    if (!this.trees.has(folder)) this.trees.set(folder, folderWith(["Kbuild", "MAINTAINERS"], folder));
    return this.trees.get(folder);
  }

  /** Whether a file lies in a part of a kernel tree that is mostly user-space programs. */
  isAmongTools(path: string): boolean {
    const tree = this.treeOf(folderOf(path));
    return tree !== undefined && isToolPath(path.slice(tree.length + 1));
  }
}
