/** Reads unified diffs. Whatever looks like part of one and cannot be read is named, never passed over. */
import { unescapeFormat } from "../input/literals.js";

export interface Hunk {
  /** The first line of each side, counted from 1. */
  readonly oldStart: number;
  readonly newStart: number;
  /** Each with its sign: a space, a plus or a minus. */
  readonly lines: string[];
}

export interface FilePatch {
  /** The patched file, without the prefix that the diff put before it. */
  readonly path: string;
  readonly hunks: Hunk[];
}

export interface Diff {
  readonly files: FilePatch[];
  /** Why parts of the text could not be read. */
  readonly problems: string[];
  /** Whether the text holds a diff at all, if only of modes and names. */
  readonly isDiff: boolean;
}

const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: `git diff --color` writes them.
const COLOUR = /\x1b\[[\d;]*[mK]/g;
const TIMESTAMP =
  /\t.*| +(?:\d{4}-\d\d-\d\d \d\d:\d\d|\w{3} \w{3} [ \d]\d \d\d:\d\d|\((?:revision \d+|working copy)\)).*/;
const STARTS_DIFF = /^(?:diff -|Index: )|^--- .*\r?\n\+\+\+ |^@@+ -\d|^\*{15}\r?$|^(?:> ?)+@@ -\d/m;

const OTHER_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^\*{15}$/, "this is a context diff; make a unified one with diff -u"],
  [/^@@@+ -/, "this is the combined diff of a merge; make a unified one with git diff A B"],
  [/^Binary files .*\.[ch] differ$/, "a C file is shown as binary; make the diff with --text"],
  [/^\s+@@ -\d[\d,]* \+\d[\d,]* @@/, "this hunk is indented; remove the indent"],
];

/** Whether a text that could be C is a diff instead. */
export function looksLikeDiff(text: string): boolean {
  const head = text.slice(0, 1 << 16).replace(COLOUR, "");
  const start = head.search(STARTS_DIFF);
  // A comment in C may quote a diff.
  return (
    start >= 0 &&
    head.lastIndexOf("/*", start) <= head.lastIndexOf("*/", start) + (/^(?:From|commit) /.test(head) ? head.length : 0)
  );
}

function nameIn(header: string): string {
  const name = header.slice("+++ ".length).replace(TIMESTAMP, "").trim();
  // Git puts unusual names in quotes, with C escapes.
  const path = name.startsWith('"') ? unescapeFormat(name.slice(1, -1)) : name;
  return typeof path === "string" ? path : name;
}

/** The prefixes are the folders in which the two names differ, as with `a/` and `b/`, or `linux.orig/` and `linux/`. */
function withoutPrefix(oldName: string, newName: string, isGit: boolean): string {
  const [before, after] = [oldName, newName].map((name) => name.split("/"));
  let shared = 0;
  while (shared < after.length && after.at(-1 - shared) === before.at(-1 - shared)) shared++;
  if (shared > 0) return shared === after.length ? newName.replace(/^\.\//, "") : after.slice(-shared).join("/");
  // The file is new, or has a new name.
  const hasPrefix =
    after.length > 1 && (/^[a-z\d]$/.test(after[0]) || (oldName !== "/dev/null" && !isGit && before[0] !== after[0]));
  return hasPrefix ? after.slice(1).join("/") : newName;
}

/** Returns the index of the line after the hunk, and what is wrong with it. */
function readHunk(
  lines: readonly string[],
  first: number,
  counts: [number, number],
  hunk: Hunk,
): [next: number, damage?: string] {
  let [oldLeft, newLeft] = counts;
  let at = first;
  // The counts say where a hunk ends; its lines can look like headers.
  for (; (oldLeft > 0 || newLeft > 0 || lines[at]?.startsWith("\\")) && at < lines.length; at++) {
    // Mail programs strip the space from an empty line of context, or make it one that does not break.
    const line = lines[at].replace(/^\u00a0|^$/, " ");
    if (line[0] === "\\") continue;
    if (!" +-".includes(line[0])) break;
    if (line[0] !== "+") oldLeft--;
    if (line[0] !== "-") newLeft--;
    hunk.lines.push(line);
  }
  const runsOn = /^\+(?!\+\+ )|^-(?!-|$)/.test(lines[at] ?? "");
  if (oldLeft === 0 && newLeft === 0 && !runsOn && hunk.lines.some((line) => line[0] !== " ")) return [at];
  const isWordDiff = lines
    .slice(first, first + counts[0] + counts[1])
    .some((line) => /\[-.*-\]|\{\+.*\+\}|^~$/.test(line.slice(0, 2000)));
  if (isWordDiff) return [at, "this is a word diff; make a unified one, without --word-diff"];
  return [at, "this hunk is damaged: its lines do not match the counts in its header; was it wrapped or cut short?"];
}

export function readDiff(text: string): Diff {
  const lines = text.replace(COLOUR, "").split(/\r*\n/);
  if (lines.at(-1) === "") lines.pop();
  const files: FilePatch[] = [];
  const problems = new Map<string, string>();
  const report = (index: number, problem: string): void =>
    void problems.set(problem, problems.get(problem) ?? `line ${index + 1}: ${problem}`);
  let isGit = false;
  let file: FilePatch | undefined;
  for (let at = 0; at < lines.length; ) {
    const line = lines[at++];
    const [header, oldStart, oldCount = "1", newStart, newCount = "1"] = HUNK_HEADER.exec(line) ?? [];
    if (header !== undefined) {
      const hunk = { oldStart: Number(oldStart), newStart: Number(newStart), lines: [] };
      const [next, damage] = readHunk(lines, at, [Number(oldCount), Number(newCount)], hunk);
      if (damage !== undefined || file === undefined)
        report(at - 1, damage ?? "this hunk names no file; include the --- and +++ lines");
      else file.hunks.push(hunk);
      at = next;
    } else if (line.startsWith("+++ ")) {
      const oldName = lines[at - 2]?.startsWith("--- ") ? nameIn(lines[at - 2]) : "/dev/null";
      file = { path: withoutPrefix(oldName, nameIn(line), isGit), hunks: [] };
      files.push(file);
      if (!lines[at]?.startsWith("@@"))
        report(at - 1, "no hunk follows this file's name; the diff is damaged or cut short");
    } else if (line.startsWith("diff --git ")) [isGit, file] = [true, undefined];
    else {
      const problem = line.startsWith("@@ ")
        ? "this hunk's header is damaged"
        : OTHER_KINDS.find(([pattern]) => pattern.test(line))?.[1];
      if (problem !== undefined) report(at - 1, problem);
    }
  }
  return { files, problems: [...problems.values()], isDiff: isGit || files.length > 0 || problems.size > 0 };
}
