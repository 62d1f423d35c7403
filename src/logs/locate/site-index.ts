/**
 * Finds the few sites that a message may come from. Each site is filed under its rarest run of four bytes,
 * and a message is looked up under every run that it has. All of it is flat arrays, so a cache loads without parsing.
 */

import { decodeUtf8 } from "../../core/bytes.js";
import { partitionPoint } from "../../structs/sorted.js";
import type { Site } from "./sites.js";

export interface IndexArrays {
  /** Each file's sites in turn, a line of JSON for each. */
  readonly rows: Uint8Array;
  /** Where each file's rows start, and where the last ends. */
  readonly fileStarts: Uint32Array;
  /** Where each key's postings start, and where the last end. */
  readonly keyStarts: Uint32Array;
  /** Offsets of rows. */
  readonly postings: Uint32Array;
}

export interface FiledSite extends Site {
  readonly file: string;
  /** Its longest stretch of fixed text, which a message must hold. */
  readonly anchor: string;
}

const RUN = 4;
const SPECIFIER = /%%|%[-+ #\d.*]*[hlLzt]*(?:p\w*|.)|[\cB\cC]/g;

/** The stretches of fixed text in a site's line, roughly: only the keys depend on this, and not the match. */
function fixedTexts({ format, part = 0, args }: Site): string[] {
  const constants = args.flatMap(([, choices]) =>
    choices?.length === 1 && !/^\d/.test(choices[0]) && !format.trimEnd().includes("\n") && !/%[-\d.*]+s/.test(format)
      ? choices
      : [],
  );
  return [...format.split("\n")[part].split(SPECIFIER), ...constants].map((text) => text.trim());
}

function forEachKey(text: string, keyCount: number, visit: (key: number) => void): void {
  let run = 0;
  for (let at = 0; at < text.length; at++) {
    run = (run << 8) | (text.charCodeAt(at) & 0xff);
    if (at >= RUN - 1) visit(Math.imul(run, 0x9e3779b1) >>> Math.clz32(keyCount - 1));
  }
}

function* rowsOf(rows: Uint8Array): Generator<[offset: number, site: Site]> {
  for (let start = 0, end = rows.indexOf(0x0a); end >= 0; start = end + 1, end = rows.indexOf(0x0a, start)) {
    yield [start, JSON.parse(decodeUtf8(rows.subarray(start, end)))];
  }
}

/** `byFile` has each file's rows, with a newline after each. */
export function buildIndex(byFile: readonly Uint8Array[]): IndexArrays {
  const fileStarts = new Uint32Array(byFile.length + 1);
  for (const [index, { length }] of byFile.entries()) fileStarts[index + 1] = fileStarts[index] + length;
  const rows = new Uint8Array(fileStarts[byFile.length]);
  for (const [index, bytes] of byFile.entries()) rows.set(bytes, fileStarts[index]);
  const keyCount = 2 ** Math.min(Math.max(32 - Math.clz32(rows.length >> 4), 8), 20);
  const counts = new Uint32Array(keyCount);
  const sites = Array.from(rowsOf(rows), ([offset, site]) => ({ offset, texts: fixedTexts(site), key: -1 }));
  for (const { texts } of sites) for (const text of texts) forEachKey(text, keyCount, (key) => counts[key]++);
  const keyStarts = new Uint32Array(keyCount + 1);
  for (const site of sites) {
    for (const text of site.texts)
      forEachKey(text, keyCount, (key) => {
        if (site.key < 0 || counts[key] < counts[site.key]) site.key = key;
      });
    if (site.key >= 0) keyStarts[site.key]++;
  }
  // Each count becomes an end, and filling a list backwards then leaves its start.
  for (let key = 1; key <= keyCount; key++) keyStarts[key] += keyStarts[key - 1];
  const postings = new Uint32Array(keyStarts[keyCount]);
  for (const { key, offset } of sites) if (key >= 0) postings[--keyStarts[key]] = offset;
  return { rows, fileStarts, keyStarts, postings };
}

export class SiteIndex {
  private readonly files: readonly string[];
  private readonly arrays: IndexArrays;
  private readonly parsed = new Map<number, FiledSite>();

  constructor(files: readonly string[], arrays: IndexArrays) {
    this.files = files;
    this.arrays = arrays;
  }

  candidates(message: string): FiledSite[] {
    const { keyStarts, postings } = this.arrays;
    const keys = new Set<number>();
    forEachKey(message, keyStarts.length - 1, (key) => keys.add(key));
    const sites: FiledSite[] = [];
    for (const key of keys) {
      for (let at = keyStarts[key]; at < keyStarts[key + 1]; at++) {
        const site = this.siteAt(postings[at]);
        if (message.includes(site.anchor)) sites.push(site);
      }
    }
    return sites;
  }

  private siteAt(offset: number): FiledSite {
    const known = this.parsed.get(offset);
    if (known !== undefined) return known;
    const { rows, fileStarts } = this.arrays;
    const site: Site = JSON.parse(decodeUtf8(rows.subarray(offset, rows.indexOf(0x0a, offset))));
    const file = this.files[partitionPoint(this.files.length, (index) => fileStarts[index] <= offset) - 1];
    const anchor = fixedTexts(site).reduce((longest, text) => (text.length > longest.length ? text : longest));
    const filed = Object.assign(site, { file, anchor });
    this.parsed.set(offset, filed);
    return filed;
  }
}
