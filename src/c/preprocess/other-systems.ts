/** A driver for several systems keeps a folder for each. The others' kernels have a printf of their own. */

const FOLDER = /(?:^|\/)((?:free|net|open|[fno])bsd|windows|win(?:32|nt)|darwin|macos|solaris|illumos)\//i;
const LINUX_INCLUDE = /^[ \t]*#[ \t]*include[ \t]*[<"]linux\//m;

/** The name of the folder on a path that is another system's. `path` starts at the top of the project. */
export function otherSystemOf(path: string): string | undefined {
  return FOLDER.exec(path)?.[1];
}

export function whyOtherSystem(path: string, source: string): string | undefined {
  const folder = otherSystemOf(path);
  return folder === undefined || LINUX_INCLUDE.test(source)
    ? undefined
    : `it lies in the folder ${folder}, and includes no header of Linux`;
}
