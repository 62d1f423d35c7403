import type { Outline } from "../lex/outline.js";
import { DefinitionTable } from "./definitions.js";
import { type Files, type Header, HeaderLibrary, NO_FILES } from "./headers.js";
import { folderOf } from "./paths.js";
import type { Printer } from "./printer.js";
import { Scope } from "./scope.js";

/** What a reader of many files shares among them. */
export class Project {
  readonly headers: HeaderLibrary;
  /** The printers that the user named. Their word stands above any definition. */
  readonly ownPrinters: ReadonlyMap<string, Printer>;
  /** Files that were handed over together, outside a kernel tree. Each may rely on what another defines. */
  readonly given: ReadonlySet<Header>;
  private readonly publicScopes = new Map<string, Scope>();

  constructor(files: Files = NO_FILES, paths: readonly string[] = [], ownPrinters: readonly Printer[] = []) {
    this.headers = new HeaderLibrary(files);
    this.ownPrinters = new Map(ownPrinters.map((printer) => [printer.name, printer]));
    const outside = paths.length > 1 ? paths.filter((path) => files.treeOf(folderOf(path)) === undefined) : [];
    this.given = new Set(outside.flatMap((path) => this.headers.load(path) ?? []));
  }

  scopeOf(path: string, source: string, outline: Outline): Scope {
    const tree = this.headers.files.treeOf(folderOf(path));
    const outer =
      this.publicScopes.get(tree ?? "") ??
      new Scope(this, undefined, tree === undefined ? new Set() : this.headers.publicOf(tree));
    this.publicScopes.set(tree ?? "", outer);
    const included = this.headers.includedBy({ path, includes: outline.includes }, tree);
    return new Scope(this, outer, included, {
      path,
      table: new DefinitionTable(source, outline, false),
      isInTree: tree !== undefined,
    });
  }
}
