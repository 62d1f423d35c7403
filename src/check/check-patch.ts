/** Checks the calls that a patch touches. */

import type { Files } from "../c/preprocess/headers.js";
import { baseNameOf, joinPath } from "../c/preprocess/paths.js";
import { PrintfError } from "../core/errors.js";
import { type Patched, patchedFile, patchedHunk } from "../diff/apply.js";
import { type Diff, type FilePatch, readDiff } from "../diff/diff.js";
import { messagesIn } from "../diff/mail.js";
import { partitionPoint } from "../structs/sorted.js";
import type { Checker } from "./check-call.js";
import { type CheckedCall, checkSource } from "./check-source.js";

const LARGEST_PATCHED_FILE = 32 << 20;

export interface PatchedFile {
  /** As the patch names it. */
  readonly name: string;
  readonly path: string;
  /** The whole file, or else each hunk on its own. */
  readonly parts: readonly Patched[];
  readonly isWhole: boolean;
}

/** Reads a diff, a mail or an mbox. Throws if there is no diff in it. */
export async function readPatch(text: string): Promise<Pick<Diff, "files" | "problems">> {
  const messages = await messagesIn(text);
  const diffs = messages.map((message) => readDiff(message.text));
  if (
    text.trim() !== "" &&
    !diffs.some(({ isDiff }) => isDiff) &&
    !messages.some(({ isCoverLetter }) => isCoverLetter)
  ) {
    const isQuoted = messages.some((message) => /^(?:> ?)+@@ -\d/m.test(message.text));
    throw new PrintfError(
      "bad-input",
      isQuoted
        ? "there is no diff but a quoted one; check the mail that it quotes"
        : "this is not a unified diff; make one with git diff or diff -u",
    );
  }
  const where = (index: number): string => (messages.length > 1 ? `message ${index + 1}, ` : "");
  return {
    files: diffs.flatMap(({ files }) => files),
    problems: diffs.flatMap(({ problems }, index) => problems.map((problem) => where(index) + problem)),
  };
}

/** The files as a series of patches leaves them. Nothing is written. */
export class PatchedFiles implements Files {
  private readonly files: Files;
  private readonly folders: readonly string[];
  private readonly changed = new Map<string, string>();

  /** `folders` are where the patched files may be. */
  constructor(files: Files, folders: readonly string[]) {
    this.files = files;
    this.folders = folders;
  }

  read(path: string, mostBytes: number): string | undefined {
    return this.changed.get(path) ?? this.files.read(path, mostBytes);
  }

  headersUnder(folder: string): readonly string[] {
    const added = [...this.changed.keys()].filter((path) => path.startsWith(`${folder}/`) && path.endsWith(".h"));
    return [...new Set([...this.files.headersUnder(folder), ...added])];
  }

  treeOf(folder: string): string | undefined {
    return this.files.treeOf(folder);
  }

  apply({ path: given, hunks }: FilePatch): PatchedFile {
    // A patch comes from a stranger, and must not lead out of the folders.
    const names = given.split("/").includes("..")
      ? []
      : given.split("/").map((_, index, all) => all.slice(index).join("/"));
    const isNew = hunks.length === 1 && hunks[0].oldStart === 0 && hunks[0].newStart === 1;
    for (const name of names.filter((each) => !each.startsWith("/"))) {
      for (const path of this.folders.map((folder) => joinPath(folder, name))) {
        const source = this.read(path, LARGEST_PATCHED_FILE);
        const whole = source === undefined ? undefined : patchedFile(source, hunks);
        if (whole === undefined || (isNew && name !== given && whole.text !== source)) continue;
        this.changed.set(path, whole.text);
        return { name, path, parts: [whole], isWhole: true };
      }
    }
    const path = joinPath(this.folders[0], names[0] ?? baseNameOf(given));
    const parts = hunks.map(patchedHunk);
    if (isNew) this.changed.set(path, parts[0].text);
    return { name: given, path, parts, isWhole: isNew };
  }
}

/** Whether a hunk changes a format whose call starts before the hunk. */
function hasStrayFormat({ text, changes }: Patched): boolean {
  const head = text
    .slice(0, text.search(/\b\w+\s*\(|$/))
    .split("\n")
    .slice(0, -1);
  return head.some((line, index) => /".*%.*"/.test(line.slice(0, 1000)) && changes.includes(index + 1));
}

export function* checkPatched({ path, parts, isWhole }: PatchedFile, checker: Checker): Generator<CheckedCall> {
  for (const part of parts) {
    const { text, linesBefore, changes } = part;
    const isTouched = (first: number, last: number): boolean =>
      changes[partitionPoint(changes.length, (index) => changes[index] < first)] <= last;
    for (const { findings, wasRead } of checkSource(text, path, checker, isTouched)) {
      yield {
        wasRead,
        findings: findings.map((each) => ({
          ...each,
          line: each.line + linesBefore,
          callLine: each.callLine + linesBefore,
        })),
      };
    }
    if (!isWhole && hasStrayFormat(part)) yield { findings: [], wasRead: false };
  }
}
