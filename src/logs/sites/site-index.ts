/** Looks sites and definitions up in an index. Only the rows that are asked for are parsed. */

import { decodeUtf8 } from "../../core/bytes.js";
import { partitionPoint } from "../../structs/sorted.js";
import { forEachKey, type IndexArrays, type Lists, listAt } from "./build-index.js";
import { hashOf } from "./file-entry.js";
import { collapsed, type FiledSite, fixedTextsOf, type Site } from "./site.js";

export interface FiledDefinition {
  readonly file: string;
  readonly line: number;
  readonly isMinor: boolean;
}

export class SiteIndex {
  /** Relative to the tree. */
  readonly files: readonly string[];
  private readonly arrays: IndexArrays;
  private readonly parsed = new Map<number, FiledSite>();
  private readonly byFile = new Map<string, readonly FiledSite[]>();
  private readonly byHash = new Map<number, readonly FiledDefinition[]>();

  constructor(files: readonly string[], arrays: IndexArrays) {
    this.files = files;
    this.arrays = arrays;
  }

  /** The sites that may have printed a message. */
  candidates(message: string): FiledSite[] {
    const text = collapsed(` ${message} `);
    return this.filedUnder(text, this.arrays.postings).filter(({ anchor }) => text.includes(anchor));
  }

  /** The sites that share some rare text with a message. */
  relatives(message: string): FiledSite[] {
    const { postings, spares } = this.arrays;
    const text = collapsed(` ${message} `);
    return [...new Set([...this.filedUnder(text, postings), ...this.filedUnder(text, spares)])];
  }

  sitesIn(file: string): readonly FiledSite[] {
    const known = this.byFile.get(file);
    if (known !== undefined) return known;
    const { items, starts } = this.arrays.rows;
    const index = this.files.indexOf(file);
    const sites: FiledSite[] = [];
    for (let at = starts[index]; at < starts[index + 1]; at = items.indexOf(0x0a, at) + 1) sites.push(this.siteAt(at));
    this.byFile.set(file, sites);
    return sites;
  }

  definitionsOf(name: string): readonly FiledDefinition[] {
    const hash = hashOf(name);
    const known = this.byHash.get(hash);
    if (known !== undefined) return known;
    const { symbols } = this.arrays;
    const found: FiledDefinition[] = [];
    for (let at = symbols.items.indexOf(hash); at >= 0; at = symbols.items.indexOf(hash, at + 1)) {
      const place = symbols.items[at + 1];
      if (at % 2 === 0) found.push({ file: this.fileAt(symbols, at), line: place >> 1, isMinor: place % 2 === 1 });
    }
    if (found.length > 0) this.byHash.set(hash, found);
    return found;
  }

  private filedUnder(text: string, postings: Lists<Uint32Array>): FiledSite[] {
    const keys = new Set<number>();
    forEachKey(text, postings.starts.length - 1, (key) => keys.add(key));
    const offsets = new Set<number>();
    for (const key of keys) for (const offset of listAt(postings, key)) offsets.add(offset);
    return Array.from(offsets, (offset) => this.siteAt(offset));
  }

  private fileAt({ starts }: Lists<unknown>, offset: number): string {
    return this.files[partitionPoint(this.files.length, (index) => starts[index] <= offset) - 1];
  }

  private siteAt(offset: number): FiledSite {
    const known = this.parsed.get(offset);
    if (known !== undefined) return known;
    const { rows } = this.arrays;
    const site: Site = JSON.parse(decodeUtf8(rows.items.subarray(offset, rows.items.indexOf(0x0a, offset))));
    const anchor = fixedTextsOf(site).reduce((longest, text) => (text.length > longest.length ? text : longest));
    const filed = Object.assign(site, { file: this.fileAt(rows, offset), anchor });
    this.parsed.set(offset, filed);
    return filed;
  }
}
