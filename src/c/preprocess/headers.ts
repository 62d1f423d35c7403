/** Finds the headers that a file sees, with no build to ask, and reads each of them once. */

import { attempt, PrintfError } from "../../core/errors.js";
import { outlineOf } from "../lex/outline.js";
import { detached } from "../lex/tokens.js";
import { type Definitions, DefinitionTable } from "./definitions.js";
import { baseNameOf, folderOf, joinPath, sharedDepth } from "./paths.js";

/** A file system. Paths are absolute, with forward slashes. */
export interface Files {
  /** The text of a file, with bare newlines; nothing if it cannot be read, or has more bytes than that. */
  read(path: string, mostBytes: number): string | undefined;
  /** Every header in a folder and below it. */
  headersUnder(folder: string): readonly string[];
  /** The top of the kernel tree that a folder lies in. */
  treeOf(folder: string): string | undefined;
}

export const NO_FILES: Files = { read: () => undefined, headersUnder: () => [], treeOf: () => undefined };

export interface Header {
  readonly path: string;
  readonly includes: readonly string[];
}

/** The definitions that one header has for one name. */
export interface Entry extends Definitions {
  readonly header: Header;
}

/** Larger ones are lists of registers. */
const LARGEST_HEADER = 1 << 20;

function remembered<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  if (!cache.has(key)) cache.set(detached(key), make());
  return cache.get(key) as Value;
}

export class HeaderLibrary {
  readonly files: Files;
  private readonly entries = new Map<string, Entry[]>();
  private readonly loaded = new Map<string, Header | undefined>();
  private readonly byBaseName = new Map<string, ReadonlyMap<string, readonly string[]>>();
  private readonly direct = new Map<Header, readonly Header[]>();
  private readonly publicHeaders = new Map<string, ReadonlySet<Header>>();

  constructor(files: Files) {
    this.files = files;
  }

  entriesFor(name: string): readonly Entry[] | undefined {
    return this.entries.get(name);
  }

  load(path: string): Header | undefined {
    return remembered(this.loaded, path, () => {
      const source = this.files.read(path, LARGEST_HEADER);
      const outline = source === undefined ? undefined : attempt(() => outlineOf(source, false));
      if (source === undefined || outline === undefined || outline instanceof PrintfError) return undefined;
      const header = { path: detached(path), includes: outline.includes.map(detached) };
      for (const [name, definitions] of new DefinitionTable(source, outline, true).byName) {
        const entry = {
          header,
          macros: compact(definitions.macros),
          functions: compact(definitions.functions),
          types: compact(definitions.types),
        };
        const earlier = this.entries.get(name);
        if (earlier === undefined) this.entries.set(name, [entry]);
        else earlier.push(entry);
      }
      return header;
    });
  }

  /** Everything in a tree's `include`, which every file of the tree is taken to see. */
  publicOf(tree: string): ReadonlySet<Header> {
    return remembered(
      this.publicHeaders,
      tree,
      () => new Set(this.files.headersUnder(`${tree}/include`).flatMap((path) => this.load(path) ?? [])),
    );
  }

  /** The headers outside `include` that a file includes, directly or not. */
  includedBy(file: Header, tree: string | undefined): Set<Header> {
    const seen = new Set(this.includesOf(file, tree));
    for (const header of seen) {
      if (!this.direct.has(header)) this.direct.set(header, this.includesOf(header, tree));
      for (const next of this.direct.get(header) ?? []) if (next.path !== file.path) seen.add(next);
    }
    return seen;
  }

  private includesOf({ path, includes }: Header, tree: string | undefined): Header[] {
    return includes.flatMap((name) => {
      const header =
        tree !== undefined && /^(?:linux|uapi|net|trace)\//.test(name)
          ? undefined
          : this.resolve(name, folderOf(path), tree);
      return header === undefined || header.path === path || (tree !== undefined && this.publicOf(tree).has(header))
        ? []
        : header;
    });
  }

  /** A Makefile may add any folder of its driver to the search, so the nearest header of that name is taken. */
  private resolve(name: string, folder: string, tree: string | undefined): Header | undefined {
    if (!/\.(?:[ch]|inc)$/.test(name)) return undefined;
    const beside = this.load(joinPath(folder, name));
    if (beside !== undefined) return beside;
    if (tree === undefined) {
      return ["include", "../include", "../../include", ".."].reduce<Header | undefined>(
        (found, place) => found ?? this.load(joinPath(folder, `${place}/${name}`)),
        undefined,
      );
    }
    const inPublic = this.load(joinPath(`${tree}/include`, name));
    const [top, subsystem] = folder.slice(tree.length + 1).split("/");
    if (inPublic !== undefined || subsystem === undefined) return inPublic;
    const ending = `/${name.replace(/^(?:\.\.?\/)+/, "")}`;
    const candidates =
      this.headersByName(`${tree}/${top}/${subsystem}`)
        .get(baseNameOf(name))
        ?.filter((path) => path.endsWith(ending)) ?? [];
    const depthOf = (path: string): number => sharedDepth(path, `${folder}/`);
    const [nearest] = candidates.toSorted((a, b) => depthOf(b) - depthOf(a));
    return nearest === undefined ? undefined : this.load(nearest);
  }

  private headersByName(folder: string): ReadonlyMap<string, readonly string[]> {
    return remembered(this.byBaseName, folder, () => {
      const byName = new Map<string, string[]>();
      for (const path of this.files.headersUnder(folder)) remembered(byName, baseNameOf(path), () => []).push(path);
      return byName;
    });
  }
}

const NOTHING: never[] = [];

/** An array that was pushed to has room to spare, and there are hundreds of thousands of these. */
function compact<Item>(items: Item[]): Item[] {
  return items.length === 0 ? NOTHING : items.slice();
}
