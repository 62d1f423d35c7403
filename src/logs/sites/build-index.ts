/**
 * Files each site under the rarest run of four bytes in its text, so that a message need only be looked up under
 * the runs that it has. All of it is flat arrays, so a cache loads without parsing.
 */

import { decodeUtf8 } from "../../core/bytes.js";
import type { FileEntry } from "./file-entry.js";
import { fixedTextsOf, type Site } from "./site.js";

/** Lists that lie end to end. List `i` runs from `starts[i]` to `starts[i + 1]`. */
export interface Lists<Items> {
  readonly items: Items;
  readonly starts: Uint32Array;
}

export interface IndexArrays {
  /** For each file. */
  readonly rows: Lists<Uint8Array>;
  readonly symbols: Lists<Uint32Array>;
  /** For each key, the offsets of the rows that are filed under it. */
  readonly postings: Lists<Uint32Array>;
  /** The same under two more keys, to find a site even if the run of its first key has been reworded. */
  readonly spares: Lists<Uint32Array>;
}

export const RUN = 4;
/** A shorter text that differs is another message. */
const SHORTEST_WITH_SPARES = 14;
/** What `%pR` starts with. */
const RESOURCE_KINDS = ["[mem ", "[io ", "[bus ", "[irq "];

/** `keyCount` is a power of two. Case is ignored. */
export function forEachKey(text: string, keyCount: number, visit: (key: number) => void): void {
  let run = 0;
  for (let at = 0; at < text.length; at++) {
    run = (run << 8) | (text.charCodeAt(at) & 0xff) | 0x20;
    if (at >= RUN - 1) visit(Math.imul(run, 0x9e3779b1) >>> Math.clz32(keyCount - 1));
  }
}

export function joined<Items extends Uint8Array | Uint32Array>(
  lists: readonly ArrayLike<number>[],
  Kind: new (length: number) => Items,
): Lists<Items> {
  const starts = new Uint32Array(lists.length + 1);
  for (const [index, { length }] of lists.entries()) starts[index + 1] = starts[index] + length;
  const items = new Kind(starts[lists.length]);
  for (const [index, list] of lists.entries()) items.set(list, starts[index]);
  return { items, starts };
}

export function listAt<Items extends Uint8Array | Uint32Array>({ items, starts }: Lists<Items>, index: number): Items {
  return items.subarray(starts[index], starts[index + 1]) as Items;
}

/** `pairs` has a key and an offset in turn. */
function postingsOf(pairs: readonly number[], keyCount: number): Lists<Uint32Array> {
  const starts = new Uint32Array(keyCount + 1);
  for (let at = 0; at < pairs.length; at += 2) starts[pairs[at]]++;
  // Each count becomes an end, and filling a list backwards then leaves its start.
  for (let key = 1; key <= keyCount; key++) starts[key] += starts[key - 1];
  const items = new Uint32Array(starts[keyCount]);
  for (let at = 0; at < pairs.length; at += 2) items[--starts[pairs[at]]] = pairs[at + 1];
  return { items, starts };
}

function* sitesIn(rows: Uint8Array): Generator<[offset: number, site: Site]> {
  for (let start = 0, end = rows.indexOf(0x0a); end >= 0; start = end + 1, end = rows.indexOf(0x0a, start)) {
    yield [start, JSON.parse(decodeUtf8(rows.subarray(start, end)))];
  }
}

/** For a site with no run of its own: texts of which it prints one. */
function alternativesOf({ format, args, hints = [] }: Site): string[] {
  return [...hints, ...args.flatMap(([, choices = []]) => choices), ...(/%p[Rr]/.test(format) ? RESOURCE_KINDS : [])];
}

export function buildIndex(entries: readonly FileEntry[]): IndexArrays {
  const rows = joined(
    entries.map((entry) => entry.rows),
    Uint8Array,
  );
  const keyCount = 2 ** Math.min(Math.max(32 - Math.clz32(rows.items.length >> 4), 8), 20);
  const counts = new Uint32Array(keyCount);
  // The rows are parsed twice, since all their sites would not fit in memory.
  for (const [, site] of sitesIn(rows.items))
    for (const text of fixedTextsOf(site)) forEachKey(text, keyCount, (key) => counts[key]++);
  const keysOf = (texts: readonly string[]): number[] => {
    const keys: number[] = [];
    for (const text of texts) forEachKey(text, keyCount, (key) => keys.push(key));
    return keys;
  };
  const rarest = (keys: readonly number[]): number => keys.reduce((a, b) => (counts[b] < counts[a] ? b : a));
  const postings: number[] = [];
  const spares: number[] = [];
  for (const [offset, site] of sitesIn(rows.items)) {
    const keys = keysOf(fixedTextsOf(site));
    const groups = keys.length > 0 ? [keys] : alternativesOf(site).map((text) => keysOf([text]));
    for (const group of groups) if (group.length > 0) postings.push(rarest(group), offset);
    const third = Math.ceil(keys.length / 3);
    if (keys.length + RUN > SHORTEST_WITH_SPARES)
      spares.push(rarest(keys.slice(0, third)), offset, rarest(keys.slice(-third)), offset);
  }
  const symbols = joined(
    entries.map((entry) => entry.symbols),
    Uint32Array,
  );
  return { rows, symbols, postings: postingsOf(postings, keyCount), spares: postingsOf(spares, keyCount) };
}
