/** Symbols sorted by address, with the extents that kallsyms would give them. */
import type { KernelSymbol, SymbolTable } from "../core/config.js";

export interface SymbolEntry {
  readonly address: bigint;
  /** The letter that nm gives it. */
  readonly type: string;
  readonly name: string;
  /** Only `nm -S` has it. */
  readonly size: bigint | undefined;
  readonly module: string | undefined;
}

const PAGE_MASK = 0xfffn;

/** Among the names of one address, kallsyms prefers strong to weak, functions to section marks, and fewer underscores. */
function aliasRank({ type, name }: SymbolEntry): number {
  const isWeak = type === "w" || type === "W";
  const marksSection = name.length >= 8 && /^__(?:start_|stop_|end_)|^__.*_(?:start|end)$/.test(name);
  return (isWeak ? 2e6 : 0) + (marksSection ? 1e6 : 0) + name.search(/[^_]|$/);
}

function inKallsymsOrder(a: SymbolEntry, b: SymbolEntry): number {
  if (a.address !== b.address) return a.address < b.address ? -1 : 1;
  return aliasRank(a) - aliasRank(b) || (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);
}

export class SortedSymbols implements SymbolTable {
  readonly #entries: readonly SymbolEntry[];
  readonly #buildIds: ReadonlyMap<string, string>;
  /** The kernel's image. System.map also has per-CPU offsets and other numbers outside it. */
  readonly #start: bigint;
  readonly #end: bigint | undefined;

  constructor(entries: SymbolEntry[], buildIds: ReadonlyMap<string, string>) {
    this.#entries = entries.sort(inKallsymsOrder);
    this.#buildIds = buildIds;
    this.#start = this.addressOf("_stext") ?? 0n;
    this.#end = this.addressOf("_end");
  }

  lookup(address: bigint): KernelSymbol | undefined {
    const nextIndex = this.#countUpTo(address);
    if (nextIndex === 0) return undefined;
    const entry = this.#entries[this.#countUpTo(this.#entries[nextIndex - 1].address - 1n)];
    const { name, module } = entry;
    if (module === undefined && (address < this.#start || (this.#end !== undefined && address >= this.#end))) {
      return undefined;
    }
    const size = this.#endOf(entry, this.#entries[nextIndex]) - entry.address;
    if (address - entry.address >= size && address !== entry.address) return undefined;
    return { name, address: entry.address, size, module, buildId: module && this.#buildIds.get(module) };
  }

  addressOf(name: string): bigint | undefined {
    return this.#entries.find((entry) => entry.name === name)?.address;
  }

  /** A symbol runs to the next one. The files do not say where the last one of a module or of the image ends. */
  #endOf(entry: SymbolEntry, next: SymbolEntry | undefined): bigint {
    if (next !== undefined && next.module === entry.module) return next.address;
    if (entry.size !== undefined) return entry.address + entry.size;
    if (entry.module === undefined) return entry.address;
    // A module's memory comes in whole pages.
    const pageEnd = (entry.address | PAGE_MASK) + 1n;
    return next !== undefined && next.address < pageEnd ? next.address : pageEnd;
  }

  /** How many entries are at or below an address. */
  #countUpTo(address: bigint): number {
    let low = 0;
    for (let high = this.#entries.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.#entries[middle].address <= address) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
