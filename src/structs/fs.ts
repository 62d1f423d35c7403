/** `struct dentry`, `struct file` and the mounts above a file. */
import { badText } from "../core/errors.js";
import type { ArgumentType } from "../core/extension.js";
import { optionsObject } from "./choices.js";
import { checkStrings, isStruct, pathNames, type Struct, stringField, structWith } from "./fields.js";

/** `struct dentry`. A root is its own parent, or has no `d_parent`. */
export interface Dentry {
  d_name: { name: string } | string;
  d_parent?: Dentry | null;
}

/** `struct mount`. The root mount is its own parent, or has no `mnt_parent`. */
export interface Mount {
  mnt_root: Dentry;
  mnt_parent?: Mount;
  /** The directory of the parent mount that this one covers. */
  mnt_mountpoint?: Dentry;
}

/** `struct file`. Only the `pD-full-path` patch looks at `mnt`. */
export interface File {
  f_path: { dentry: Dentry | null; mnt?: Mount };
}

function descend(parent: Dentry, names: readonly string[]): Dentry {
  return names.reduce<Dentry>((d_parent, name) => ({ d_name: { name }, d_parent }), parent);
}

function rootDentry(name: string): Dentry {
  const root: Dentry = { d_name: { name } };
  root.d_parent = root;
  return root;
}

/** The last of a chain of names, of which the first is the root. */
export function dentryChain([root, ...names]: readonly string[]): Dentry {
  return descend(rootDentry(root), names);
}

/**
 * The dentry at the end of a path, with its parents.
 *
 * @example
 * sprintf("%pd2", dentry("/usr/lib/libc.so")); // => "lib/libc.so"
 */
export function dentry(path: string): Dentry {
  return dentryChain(["/", ...pathNames(path)]);
}

/**
 * An open file. `mounts` names the directories on its path that are mount points,
 * where the chain of dentries starts again.
 *
 * @example
 * sprintf("%pD4", file("/etc/fstab")); // => "/etc/fstab"
 * sprintf("%pD4", file("/mnt/usb/a.iso", { mounts: ["/mnt/usb"] })); // => "/a.iso"
 */
export function file(path: string, options: { readonly mounts?: readonly string[] } = {}): File {
  const { mounts = [] } = optionsObject("file", options, ["mounts"]);
  const names = pathNames(path);
  const depths = checkStrings(mounts, "a list of mount points").map((mountPoint) => {
    const mountNames = pathNames(mountPoint);
    if (mountNames.some((name, depth) => name !== names[depth]))
      throw badText(`a mount point above ${path}`, mountPoint);
    return mountNames.length;
  });
  let mnt: Mount = { mnt_root: rootDentry("/") };
  let depth = 0;
  for (const mountDepth of depths.sort((a, b) => a - b)) {
    const mnt_mountpoint = descend(mnt.mnt_root, names.slice(depth, mountDepth));
    mnt = { mnt_root: rootDentry("/"), mnt_parent: mnt, mnt_mountpoint };
    depth = mountDepth;
  }
  return { f_path: { dentry: descend(mnt.mnt_root, names.slice(depth)), mnt } };
}

const A_DENTRY = 'a struct dentry, such as dentry("/usr/lib")';
const A_FILE = 'a struct file, such as file("/etc/fstab")';

export function readDentry(value: unknown): Struct {
  return structWith(value, "d_name", A_DENTRY);
}

export function dentryName(entry: Struct): string {
  return isStruct(entry.d_name) ? stringField(entry.d_name, "name") : stringField(entry, "d_name");
}

export function isRootDentry(entry: Struct): boolean {
  return entry.d_parent === undefined || entry.d_parent === entry;
}

export const dentryArgument: ArgumentType<Dentry, Struct> = {
  cType: "const struct dentry *",
  jsType: A_DENTRY,
  read: readDentry,
  notation: "dentry",
};

/** Gives the handler the file's `f_path`. */
export const fileArgument: ArgumentType<File, Struct> = {
  cType: "const struct file *",
  jsType: A_FILE,
  read: (argument) => structWith(structWith(argument, "f_path", A_FILE).f_path, "dentry", "an f_path with a dentry"),
  notation: "file",
};
