/** Tells by its content what each input of `check` is, and hands it to the checker of C or of patches. */

import { normalize } from "node:path";
import { withBareNewlines } from "../c/calls/c-file.js";
import type { Files } from "../c/preprocess/headers.js";
import type { Printer } from "../c/preprocess/printer.js";
import { Project } from "../c/preprocess/project.js";
import { isToolPath, isUserSpace } from "../c/preprocess/user-space.js";
import { type Checker, createChecker } from "../check/check-call.js";
import { checkPatched, PatchedFiles, readPatch } from "../check/check-patch.js";
import { type CheckedCall, checkSource } from "../check/check-source.js";
import type { RuleName } from "../check/rules/index.js";
import { PrintfError } from "../core/errors.js";
import { looksLikeDiff } from "../diff/diff.js";
import { isMail } from "../diff/mail.js";
import type { KernelOptions } from "../kernel/options.js";
import {
  absolutePath,
  cFilesUnder,
  DiskFiles,
  decodeSource,
  folderWith,
  isCFile,
  isFolder,
  withoutRegisters,
} from "./c-files.js";
import { loadFile, STDIN } from "./input.js";
import { type Job, shared } from "./two-threads.js";

export interface CheckSettings {
  readonly kernel: Pick<KernelOptions, "release" | "arch" | "patches">;
  readonly rules: ReadonlySet<RuleName>;
  readonly printers: readonly Printer[];
  /** Whether every input must be a patch. */
  readonly isDiff: boolean;
}

export interface CheckedFile {
  readonly name: string;
  readonly calls: Iterable<CheckedCall>;
}

/** Says something about an input. A failure is one that could not be read. */
export type Tell = (message: string, isFailure: boolean) => void;

function textOf(path: string): string {
  return loadFile(path, (content) => {
    const text = decodeSource(withoutRegisters(path, content));
    if (text.includes("\0")) throw new PrintfError("bad-input", "this is a binary file, not C or a patch");
    // Where the first line ends in a lone CR, all do.
    return /^[^\r\n]*\r(?!\r*\n)/.test(text.slice(0, 4096)) ? withBareNewlines(text) : text;
  });
}

function checkerOf({ kernel, rules, printers }: CheckSettings, files: Files, paths: readonly string[]): Checker {
  return createChecker(kernel, rules, new Project(files, paths.filter(isCFile).map(absolutePath), printers));
}

async function* checkedPatch(
  text: string,
  name: string,
  files: PatchedFiles,
  settings: CheckSettings,
  tell: Tell,
): AsyncGenerator<CheckedFile> {
  const patch = await readPatch(text).catch((error: Error) => ({ files: [], problems: [error.message] }));
  for (const problem of patch.problems) tell(`${name}: ${problem}`, true);
  const patched = patch.files
    .filter(({ path, hunks }) => isCFile(path) && hunks.length > 0)
    .map((file) => files.apply(file))
    .filter((file) => !file.parts.some((part) => isUserSpace(part.text, isToolPath(file.name))));
  const checker = checkerOf(
    settings,
    files,
    patched.flatMap(({ path, isWhole }) => (isWhole ? path : [])),
  );
  for (const file of patched) yield { name: file.name, calls: checkPatched(file, checker) };
}

const STATEMENT_OR_DIRECTIVE = /[;{] ?(?:$|\/[*/]|\})|^[ \t]*#[ \t]*(?:include|define|if)/m;
/** Prose has `name()` too, so a call counts only with a string among its arguments, or alone on its line. */
const BARE_CALL = /\w\((?:[^()"]|\([^()]{0,80}\)){0,200}"|^[ \t]*\w+\([^()\n]+\)$/m;

/** Whether there is anything in a text that C has and prose has not. */
function mayBeC(text: string): boolean {
  return text.trim() === "" || STATEMENT_OR_DIRECTIVE.test(text) || BARE_CALL.test(text);
}

/** For the second thread. It leaves a file that is not plainly C of the kernel, or has a fault, to the first. */
export function helpToCheck({ settings, paths }: Job<CheckSettings>): (path: string) => CheckedCall[] | undefined {
  const disk = new DiskFiles();
  const checker = checkerOf(settings, disk, paths);
  return (path) => {
    try {
      const text = isCFile(path) ? textOf(path) : undefined;
      return text === undefined || isUserSpace(text, disk.isAmongTools(absolutePath(path)))
        ? undefined
        : [...checkSource(text, absolutePath(path), checker)];
    } catch {
      return undefined;
    }
  };
}

export async function* checkedFiles(
  operands: readonly string[],
  settings: CheckSettings,
  tell: Tell,
  onProgress: (done: number, all: number) => void,
): AsyncGenerator<CheckedFile> {
  const paths = operands.flatMap((operand) => {
    if (settings.isDiff || !isFolder(operand)) return operand;
    const found = cFilesUnder(normalize(operand).replace(/^\.\/$/, "."));
    if (found.length === 0) tell(`${operand} holds no .c or .h file; to check patches, name each of them`, true);
    return found;
  });
  const named = new Set(operands);
  const disk = new DiskFiles();
  const here = absolutePath(".");
  const patchedFiles = new PatchedFiles(disk, [
    ...new Set([here, disk.treeOf(here) ?? here, folderWith([".git"], here) ?? here]),
  ]);
  const checker = checkerOf(settings, disk, settings.isDiff ? [] : paths);
  const job = { name: "check", settings, paths } as const;
  for await (const [index, calls] of shared<CheckSettings, CheckedCall[]>(job, (done) =>
    onProgress(done, paths.length),
  )) {
    const path = paths[index];
    const [name, isNamed] = [path === STDIN ? "<stdin>" : path, named.has(path)];
    if (calls !== undefined && !isNamed) {
      yield { name, calls };
      continue;
    }
    let text: string;
    try {
      text = textOf(path);
    } catch (error) {
      tell((error as Error).message, true);
      continue;
    }
    if (settings.isDiff || (isNamed && (isMail(text) || looksLikeDiff(text))))
      yield* checkedPatch(text, name, patchedFiles, settings, tell);
    else if (!isCFile(path) && !mayBeC(text)) tell(`${name}: this is not C, and not a patch`, true);
    else if (!isUserSpace(text, !isNamed && disk.isAmongTools(absolutePath(path))))
      yield { name, calls: calls ?? checkSource(text, absolutePath(path), checker) };
    else if (isNamed)
      tell(`${name} includes the C library, whose printf is not the kernel's, so it was not checked`, false);
  }
}
