/** Keeps a tree's index in the user's cache folder. A cache that is damaged or outdated is as good as none. */

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import type { IndexArrays } from "../logs/locate/site-index.js";

export interface StoredIndex extends IndexArrays {
  /** Relative to the tree. */
  readonly files: readonly string[];
  /** For each file, a number that changes when the file does. */
  readonly stamps: Uint32Array;
  /** For each header, a number that changes when its macros or printers do. */
  readonly digests: Uint32Array;
}

/** Raise it whenever the same tree would give another index. */
const VERSION = `kprintf index 1 ${manifest.version}`;
const CHECKSUM_BYTES = 20;
const TABLES = ["stamps", "digests", "fileStarts", "keyStarts", "postings"] as const;
const SECTIONS = TABLES.length + 2;

function cacheFolder(): string {
  const { XDG_CACHE_HOME = "", LOCALAPPDATA } = process.env;
  if (isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

export function cachePathOf(tree: string): string {
  return join(cacheFolder(), "kprintf", `${createHash("sha1").update(tree).digest("hex")}.index`);
}

function checksumOf(body: Uint8Array): Buffer {
  return createHash("sha1").update(VERSION).update(body).digest();
}

export function readIndex(path: string): StoredIndex | undefined {
  let content: Buffer;
  try {
    content = readFileSync(path);
  } catch {
    return undefined;
  }
  if (!checksumOf(content.subarray(CHECKSUM_BYTES)).equals(content.subarray(0, CHECKSUM_BYTES))) return undefined;
  let at = CHECKSUM_BYTES + 4 * SECTIONS;
  const sections = Array.from({ length: SECTIONS }, (_, index) => {
    const start = at;
    at += content.readUInt32LE(CHECKSUM_BYTES + 4 * index);
    return content.subarray(start, at);
  });
  // A copy starts on a word's boundary.
  const [stamps, digests, fileStarts, keyStarts, postings] = TABLES.map(
    (_, index) => new Uint32Array(new Uint8Array(sections[index]).buffer),
  );
  const [names, rows] = sections.slice(TABLES.length);
  return { stamps, digests, fileStarts, keyStarts, postings, rows, files: names.toString().split("\0") };
}

/** The file appears whole or not at all. */
export function writeIndex(path: string, index: StoredIndex): void {
  const sections = [
    ...TABLES.map((name) => new Uint8Array(index[name].buffer)),
    Buffer.from(index.files.join("\0")),
    index.rows,
  ];
  const lengths = Buffer.alloc(4 * SECTIONS);
  for (const [at, { length }] of sections.entries()) lengths.writeUInt32LE(length, 4 * at);
  const body = Buffer.concat([lengths, ...sections]);
  const temporary = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(temporary, checksumOf(body), { mode: 0o600 });
    writeFileSync(temporary, body, { flag: "a" });
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
