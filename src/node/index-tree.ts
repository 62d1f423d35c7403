/** Brings a tree's index up to date, reading only the files that have changed and those that their macros reach. */

import { createHash } from "node:crypto";
import { realpathSync, statSync } from "node:fs";
import { CFile } from "../c/calls/c-file.js";
import { Project } from "../c/preprocess/project.js";
import { isUserSpace } from "../c/preprocess/user-space.js";
import { note } from "../cli/failure.js";
import { Progress } from "../cli/progress.js";
import { encodeUtf8 } from "../core/bytes.js";
import { PrintfError } from "../core/errors.js";
import { buildIndex, SiteIndex } from "../logs/locate/site-index.js";
import { siteRowsOf } from "../logs/locate/sites.js";
import { absolutePath, cFilesUnder, DiskFiles, decodeSource, isFolder, withoutRegisters } from "./c-files.js";
import { cachePathOf, readIndex, writeIndex } from "./index-cache.js";
import { loadFile } from "./input.js";
import { type Job, shared } from "./two-threads.js";

export interface IndexSettings {
  /** Every C file of the tree. */
  readonly all: readonly string[];
}

interface Indexed {
  readonly rows: Uint8Array;
  readonly digest: number;
  readonly problem?: string;
}

const NO_ROWS = new Uint8Array(0);

function stampOf(path: string): number {
  const { mtimeMs = 0, size = 0, ino = 0 } = statSync(path, { throwIfNoEntry: false }) ?? {};
  return (
    [Math.floor(mtimeMs / 2 ** 20), (mtimeMs % 2 ** 20) * 1000, size, ino].reduce(
      (hash, part) => Math.imul(hash ^ part, 0x01000193) ^ (hash >>> 15),
      1,
    ) >>> 0
  );
}

function digestOf({ outline, source }: CFile): number {
  const macros = outline.macros.filter(({ parameters, body }) => parameters !== undefined || !/^\s*\d/.test(body));
  const text = JSON.stringify([
    outline.includes,
    macros.map(({ name, parameters, body }) => [name, parameters, body]),
    source.match(/printf\s*[(,].*|\.\.\.\s*\)/g),
  ]);
  return createHash("md5").update(text).digest().readUInt32LE();
}

export function indexer({ settings }: Job<IndexSettings>): (path: string) => Indexed {
  const disk = new DiskFiles();
  const project = new Project(disk, settings.all);
  return (path) => {
    try {
      return loadFile(path, (content) => {
        const text = decodeSource(withoutRegisters(path, content));
        if (isUserSpace(text, disk.isAmongTools(path))) return { rows: NO_ROWS, digest: 0 };
        const file = new CFile(text, path, project);
        const rows = siteRowsOf(file)
          .map((row) => `${row}\n`)
          .join("");
        return { rows: rows === "" ? NO_ROWS : encodeUtf8(rows), digest: path.endsWith(".h") ? digestOf(file) : 0 };
      });
    } catch (error) {
      return { rows: NO_ROWS, digest: 0, problem: (error as Error).message };
    }
  };
}

/** The start of the paths of the files that may see a header. */
function reachOf(header: string, isKernel: boolean): string {
  const [top, subsystem, rest] = header.split("/");
  return !isKernel || top === "include" ? "" : rest === undefined ? `${top}/` : `${top}/${subsystem}/`;
}

export async function indexOf(folder: string): Promise<SiteIndex> {
  if (!isFolder(folder))
    throw new PrintfError("bad-option", `${folder} is not a folder; give --source the top of the source`);
  const tree = absolutePath(realpathSync(folder));
  const all = cFilesUnder(tree);
  if (all.length === 0)
    throw new PrintfError(
      "bad-option",
      `${folder} holds no .c or .h file; give --source the kernel's or the driver's source`,
    );
  const files = all.map((path) => path.slice(tree.replace(/\/$/, "").length + 1));
  const stamps = Uint32Array.from(all, stampOf);
  const cachePath = cachePathOf(tree);
  const old = readIndex(cachePath);
  if (
    old?.files.length === files.length &&
    files.every((file, index) => file === old.files[index] && stamps[index] === old.stamps[index])
  ) {
    return new SiteIndex(files, old);
  }
  const known = new Map<string, Indexed & { stamp: number }>(
    old?.files.map((file, index) => [
      file,
      {
        rows: old.rows.subarray(old.fileStarts[index], old.fileStarts[index + 1]),
        digest: old.digests[index],
        stamp: old.stamps[index],
      },
    ]),
  );
  const results: (Indexed | undefined)[] = files.map((file, index) =>
    known.get(file)?.stamp === stamps[index] ? known.get(file) : undefined,
  );
  const isFresh = results.map((result) => result === undefined);
  await fill(results, all);
  const present = new Set(files);
  const changed = [
    ...files.filter((file, index) => results[index]?.digest !== (known.get(file)?.digest ?? 0)),
    ...[...known.keys()].filter((file) => !present.has(file) && file.endsWith(".h")),
  ];
  const isKernel = new DiskFiles().treeOf(tree) === tree;
  const reaches = [...new Set(changed.map((header) => reachOf(header, isKernel)))];
  for (const [index, file] of files.entries())
    if (!isFresh[index] && reaches.some((start) => file.startsWith(start))) results[index] = undefined;
  const done = await fill(results, all);
  // A file that could not be read is tried again next time.
  const index = {
    files,
    stamps: stamps.map((stamp, at) => (done[at].problem ? 0 : stamp)),
    digests: Uint32Array.from(done, ({ digest }) => digest),
    ...buildIndex(done.map(({ rows }) => rows)),
  };
  try {
    writeIndex(cachePath, index);
  } catch (error) {
    note(
      `the index could not be saved, so the next run will make it again; set XDG_CACHE_HOME to a folder that can be written (${(error as Error).message})`,
    );
  }
  return new SiteIndex(files, index);
}

/** Reads each file that has no result yet. */
async function fill(results: (Indexed | undefined)[], all: readonly string[]): Promise<Indexed[]> {
  const places = results.flatMap((result, index) => (result === undefined ? index : []));
  if (places.length === 0) return results as Indexed[];
  const job = { name: "index", settings: { all }, paths: places.map((index) => all[index]) } as const;
  const read = indexer(job);
  const progress = new Progress();
  for await (const [index, result] of shared<IndexSettings, Indexed>(job, (done) =>
    progress.update(() => `indexing file ${done} of ${places.length}`),
  )) {
    const indexed = result ?? read(job.paths[index]);
    results[places[index]] = indexed;
    if (indexed.problem === undefined) continue;
    progress.clear();
    note(`${indexed.problem}; its messages will not be found`);
  }
  progress.clear();
  return results as Indexed[];
}
