/** Symbols in the order listed. A kernel with its modules has millions, so they are kept in typed arrays. */
import { decodeUtf8, encodeUtf8 } from "../core/bytes.js";

export interface SymbolEntry {
  readonly address: bigint;
  /** The letter that nm gives it. */
  readonly type: string;
  readonly name: string;
  /** Only `nm -S` has it. Otherwise it is 0. */
  readonly size: bigint;
  readonly module: string | undefined;
}

const PER_BLOCK = 4096;

/** The text of a block's entries is one run of UTF-8, each entry as its type, its name, a tab, its module and a newline. */
interface Block {
  readonly addresses: BigUint64Array;
  readonly sizes: BigUint64Array;
  readonly starts: Uint32Array;
  readonly text: Uint8Array;
}

function blockOf(entries: readonly SymbolEntry[]): Block {
  const text = encodeUtf8(entries.map(({ type, name, module = "" }) => `${type}${name}\t${module}\n`).join(""));
  const starts = new Uint32Array(entries.length + 1);
  for (let index = 0; index < entries.length; index++) starts[index + 1] = text.indexOf(0x0a, starts[index]) + 1;
  const column = (key: "address" | "size"): BigUint64Array => BigUint64Array.from(entries, (entry) => entry[key]);
  return { addresses: column("address"), sizes: column("size"), starts, text };
}

export class SymbolList {
  length = 0;
  private readonly blocks: Block[] = [];

  constructor(entries: Iterable<SymbolEntry>) {
    const pending: SymbolEntry[] = [];
    for (const entry of entries) {
      this.length++;
      if (pending.push(entry) === PER_BLOCK) this.blocks.push(blockOf(pending.splice(0)));
    }
    this.blocks.push(blockOf(pending));
  }

  addressAt(index: number): bigint {
    return this.blocks[Math.floor(index / PER_BLOCK)].addresses[index % PER_BLOCK];
  }

  at(index: number): SymbolEntry {
    const { addresses, sizes, starts, text } = this.blocks[Math.floor(index / PER_BLOCK)];
    const place = index % PER_BLOCK;
    const [head, module] = decodeUtf8(text.subarray(starts[place], starts[place + 1] - 1)).split("\t");
    return {
      address: addresses[place],
      size: sizes[place],
      type: head[0],
      name: head.slice(1),
      module: module || undefined,
    };
  }

  /** The lowest address of a symbol with this name. */
  addressOf(name: string): bigint | undefined {
    const wanted = encodeUtf8(`${name}\t`);
    let lowest: bigint | undefined;
    for (const { addresses, starts, text } of this.blocks) {
      for (let place = 0; place < addresses.length; place++) {
        let same = 0;
        while (same < wanted.length && text[starts[place] + 1 + same] === wanted[same]) same++;
        if (same === wanted.length && (lowest === undefined || addresses[place] < lowest)) lowest = addresses[place];
      }
    }
    return lowest;
  }
}
