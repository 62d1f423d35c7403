/** Tells the kernel's code from that of the programs in its tree, whose printf is the C library's. */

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
