/** Tells the kernel's code from that of programs, whose printf is the C library's. Without evidence, it is the kernel's. */

import type { Include, Outline } from "../lex/outline.js";
import { isOfCLibrary } from "./c-library.js";
import type { Header } from "./headers.js";
import { baseNameOf } from "./paths.js";
import type { Project } from "./project.js";

interface ReadFile {
  readonly source: string;
  readonly outline: Outline;
}

const TOOL_FOLDER = /^(?:tools|scripts|samples|usr|Documentation)(?=\/)/;
const MODULE_INCLUDE = /^[ \t]*#[ \t]*include[ \t]*<linux\/module\.h>/m;
/** These are not exported to user space, as `linux/types.h` is. */
const KERNEL_HEADER = /^linux\/(?:module|init|slab|printk|device|interrupt|skbuff|platform_device|uaccess)\.h$/;
const KERNEL_CALL =
  /^(?:printk|(?:net)?dev_(?:err|warn|info|dbg)|k[mz]alloc|module_init|MODULE_LICENSE|EXPORT_SYMBOL\w*)$/;
/** Programs such as perf have these too, so they outweigh only a header under `sys`, which a driver may well bring. */
const KERNEL_STYLE_CALL = /^(?:pr_(?:err|warn|info|debug)|seq_printf|scnprintf)$/;

/** Why a file is taken for a program by its place in a kernel tree. `path` starts at the top of that tree. */
export function whyTool(path: string, source: string): string | undefined {
  const [folder] = TOOL_FOLDER.exec(path) ?? [];
  return folder === undefined || MODULE_INCLUDE.test(source)
    ? undefined
    : `it lies in the kernel's ${folder} folder, and is not a module`;
}

function calls({ source, outline }: ReadFile, names: RegExp): boolean {
  for (let row = 0; row < outline.calls.length; row++)
    if (names.test(source.slice(outline.calls.start(row), outline.calls.middle(row)).trimEnd())) return true;
  return false;
}

function certainIncludes({ includes }: Pick<Header, "includes">): Include[] {
  return includes.filter(({ isConditional }) => !isConditional);
}

interface LibraryInclude {
  readonly name: string;
  readonly by: Header;
}

/** The nearest header of the C library that a file is sure to include, unless one of the kernel's is as near. */
function libraryInclude(file: Header, project: Project): LibraryInclude | undefined {
  const tree = project.treeAround(file.path);
  const seen = new Set([file]);
  for (let level = [file]; level.length > 0; ) {
    const includes = level.flatMap((by) => certainIncludes(by).map((include) => ({ ...include, by })));
    if (includes.some(({ name }) => KERNEL_HEADER.test(name))) return undefined;
    const ownHeader = (include: Include & LibraryInclude): Header | undefined =>
      // No file of a kernel tree stands in for a header of the C library.
      tree !== undefined && !include.isQuoted ? undefined : project.headers.named(include, include.by, tree);
    const found = includes.filter((include) => isOfCLibrary(include.name) && ownHeader(include) === undefined);
    if (found.length > 0) return found.find(({ name }) => !name.startsWith("sys/")) ?? found[0];
    if (tree !== undefined && includes.some(({ name }) => name.startsWith("linux/"))) return undefined;
    level = includes.flatMap((include) => ownHeader(include) ?? []).filter((each) => !seen.has(each) && seen.add(each));
  }
  return undefined;
}

/** Why a file is taken for a program by what it includes and defines. */
export function whyUserSpace(path: string, file: ReadFile, project: Project): string | undefined {
  const { includes, hasMain } = file.outline;
  if (includes.some(({ name }) => name === "linux/module.h")) return undefined;
  const own = certainIncludes({ includes });
  if (own.some(({ name, isQuoted }) => name === "stdio.h" && !isQuoted)) return "it includes <stdio.h>";
  const found = libraryInclude({ path, includes }, project);
  if (found === undefined) {
    const isProgram = hasMain && !own.some(({ name }) => /^(?:linux|asm)\//.test(name)) && !calls(file, KERNEL_CALL);
    return isProgram ? "it defines main()" : undefined;
  }
  if (calls(file, KERNEL_CALL) || (found.name.startsWith("sys/") && calls(file, KERNEL_STYLE_CALL))) return undefined;
  return `it includes <${found.name}>${found.by.path === path ? "" : ` through ${baseNameOf(found.by.path)}`}`;
}

const C_LIBRARY_HEADER = /#[ \t]*include[ \t]*<(?:stdio|stdlib|string|unistd|errno|inttypes|assert|fcntl|sys\/\w+)\.h>/;

/** Includes stand near the top. */
const HEAD = 1 << 13;

/** `path` is relative to the top of a kernel tree. */
export function isToolPath(path: string): boolean {
  return /^(?:tools|scripts|samples|usr|Documentation)(?:[/\\]|$)/.test(path);
}

export function isUserSpace(source: string, isAmongTools = false): boolean {
  const isModule = (): boolean => /^#include <linux\/module\.h>/m.test(source);
  return isAmongTools
    ? !isModule()
    : C_LIBRARY_HEADER.test(source.slice(0, HEAD)) && !isModule() && !source.includes("__KERNEL__");
}
