/** Tells by its content what each input of `check` is, and hands it to the checker of C or of diffs. */

import { relative } from "node:path";
import { withBareNewlines } from "../c/calls/c-file.js";
import { isCFile } from "../c/preprocess/paths.js";
import { checkSeries } from "../check/check-series.js";
import { failure, type Outcome } from "../check/outcome.js";
import { type CheckSettings, TreeChecker } from "../check/tree-checker.js";
import { PrintfError } from "../core/errors.js";
import { type Commit, looksLikeDiff } from "../diff/diff.js";
import { isMail } from "../diff/mail.js";
import { readSeries } from "../diff/series.js";
import { absolutePath, DiskFiles, decodeSource, folderWith, withoutRegisters } from "./c-files.js";
import { excluder, type IsExcluded } from "./exclusions.js";
import { type FixedFile, fixedFile, replaceFile } from "./fix-file.js";
import { readWhole, STDIN } from "./input.js";
import { listInputs } from "./list-inputs.js";
import { type Job, shared } from "./two-threads.js";

export interface InputSettings extends CheckSettings {
  /** Whether every input must be a diff. */
  readonly isDiff: boolean;
  readonly excluded: readonly string[];
  /** Whether fixes are made, and then whether they are written. */
  readonly fixes?: "shown" | "written";
}

/** What the second thread needs. */
interface SharedSettings extends InputSettings {
  /** The operands, and those of them that are folders. */
  readonly named: ReadonlySet<string>;
  readonly folders: readonly string[];
}

export interface Listener {
  onProgress(done: number, all: number): void;
  warn(message: string): void;
}

const STATEMENT_OR_DIRECTIVE = /[;{] ?(?:$|\/[*/]|\})|^[ \t]*#[ \t]*(?:include|define|if)/m;
/** Prose has `name()` too, so a call counts only with a string among its arguments, or alone on its line. */
const BARE_CALL = /\w\((?:[^()"]|\([^()]{0,80}\)){0,200}"|^[ \t]*\w+\([^()\n]+\)$/m;

/** Whether there is anything in a text that C has and prose has not. */
function mayBeC(text: string): boolean {
  return text.trim() === "" || STATEMENT_OR_DIRECTIVE.test(text) || BARE_CALL.test(text);
}

function textOf(path: string, content: Uint8Array): string {
  const text = decodeSource(withoutRegisters(path, content));
  if (text.includes("\0")) throw new PrintfError("bad-input", "this is a binary file, not C or a diff");
  // Where the first line ends in a lone CR, all do.
  return /^[^\r\n]*\r(?!\r*\n)/.test(text.slice(0, 4096)) ? withBareNewlines(text) : text;
}

function nameOf(path: string): string {
  return path === STDIN ? "<stdin>" : path;
}

function hasCertainFix(outcome: Outcome): boolean {
  return outcome.kind === "checked" && [...outcome.calls].some((call) => call.findings.some((each) => each.isCertain));
}

/** With every call checked now, so that the result can be kept or sent. */
function settled(outcomes: Iterable<Outcome>): Outcome[] {
  return Array.from(outcomes, (each) => (each.kind === "checked" ? { ...each, calls: [...each.calls] } : each));
}

class InputChecker {
  /** The diffs among the inputs. They are checked last, and as one series. */
  private commits: readonly Commit[] = [];
  private readonly settings: SharedSettings;
  private readonly disk: DiskFiles;
  private readonly checker: TreeChecker;

  constructor({ settings, paths }: Job<SharedSettings>) {
    this.settings = settings;
    this.disk = new DiskFiles(settings.folders.map(absolutePath));
    this.checker = new TreeChecker(settings, this.disk, settings.isDiff ? [] : paths.map(absolutePath));
  }

  /** A file that was named may be anything. */
  async named(path: string): Promise<Iterable<Outcome | FixedFile>> {
    const [name, content] = [nameOf(path), readWhole(path)];
    const text = textOf(path, content);
    if (this.settings.isDiff || isMail(text) || looksLikeDiff(text)) return this.takeDiff(name, text);
    if (!isCFile(path) && !mayBeC(text)) return [failure(`${name}: this is not C, and not a diff`)];
    return this.withFixes(this.source(path, text, true), path, true, content);
  }

  found(path: string): Iterable<Outcome> {
    return this.source(path, textOf(path, readWhole(path)), false);
  }

  /** A compiler reads a module's own headers along with its source, so under Kbuild they are checked with it. */
  ownHeadersOf(path: string): string[] {
    if (this.settings.build?.isComplete !== true) return [];
    const shown = (header: string): string => (relative(".", header).startsWith("..") ? header : relative(".", header));
    return this.checker.ownHeadersOf(absolutePath(path)).map(shown);
  }

  withFixes(
    outcomes: Iterable<Outcome>,
    path: string,
    isNamed: boolean,
    content?: Buffer,
  ): Iterable<Outcome | FixedFile> {
    const { fixes } = this.settings;
    if (fixes === undefined) return outcomes;
    const before = settled(outcomes);
    if (!before.some(hasCertainFix)) return before;
    const fix = fixedFile(nameOf(path), content ?? readWhole(path), (text) =>
      this.checker.fix(text, absolutePath(path)),
    );
    if (fixes === "shown") return [fix, ...before];
    try {
      replaceFile(path, fix.after);
    } catch (error) {
      return [...before, failure((error as Error).message)];
    }
    const unreadHeaders = before.filter(({ kind }) => kind === "unread header");
    return [fix, ...settled(this.source(path, textOf(path, fix.after), isNamed)), ...unreadHeaders];
  }

  series(isExcluded: IsExcluded): Iterable<Outcome> {
    const { commits, disk, settings } = this;
    const here = absolutePath(".");
    const folders = [...new Set([here, disk.treeOf(here) ?? here, folderWith([".git"], here) ?? here])];
    return commits.length === 0 ? [] : checkSeries(settings, disk, { commits, folders, isExcluded });
  }

  private source(path: string, text: string, isNamed: boolean): Iterable<Outcome> {
    return this.checker.check({ name: nameOf(path), path: absolutePath(path), text, isNamed });
  }

  private async takeDiff(name: string, text: string): Promise<Outcome[]> {
    if (this.settings.fixes !== undefined)
      return [failure(`${name}: a diff cannot be fixed; apply it, and name the files that it changes`)];
    const { commits, problems } = await readSeries(text);
    this.commits = this.commits.concat(commits);
    return problems.map((problem) => failure(`${name}: ${problem}`));
  }
}

/** For the second thread. A file that it fails on is left to the first, which then meets the error and reports it. */
export function helpToCheck(job: Job<SharedSettings>): (path: string) => Outcome[] | undefined {
  const checker = new InputChecker(job);
  return (path) => {
    try {
      return job.settings.named.has(path) ? undefined : settled(checker.found(path));
    } catch {
      return undefined;
    }
  };
}

/** Whatever goes wrong with one input is said, and the next is checked. */
async function* guarded(
  path: string,
  check: () => Promise<Iterable<Outcome | FixedFile>> | Iterable<Outcome | FixedFile>,
): AsyncGenerator<Outcome | FixedFile> {
  try {
    yield* await check();
  } catch (error) {
    const { message } = error as Error;
    yield failure(message.startsWith("cannot read") ? message : `${nameOf(path)}: ${message}`);
  }
}

export async function* checkedFiles(
  operands: readonly string[],
  settings: InputSettings,
  { onProgress, warn }: Listener,
): AsyncGenerator<Outcome | FixedFile> {
  const isExcluded = excluder(settings.excluded);
  const { paths, folders, leftOut } = listInputs(operands, isExcluded, !settings.isDiff);
  yield* leftOut;
  const named = new Set(operands);
  const job = { name: "check", settings: { ...settings, folders, named }, paths } as const;
  const checker = new InputChecker(job);
  const turns = shared<SharedSettings, Outcome[]>(job, (done) => onProgress(done, paths.length), warn);
  for await (const [index, outcomes] of turns) {
    const path = paths[index];
    yield* guarded(path, () =>
      named.has(path) ? checker.named(path) : checker.withFixes(outcomes ?? checker.found(path), path, false),
    );
    for (const header of checker.ownHeadersOf(path).filter((each) => !isExcluded(each)))
      yield* guarded(header, () => checker.withFixes(checker.found(header), header, false));
  }
  yield* checker.series(isExcluded);
}
