/** What the names in one file stand for: its own definitions, then its headers', then the kernel's. */

import { type Macro, outlineOf } from "../lex/outline.js";
import { detached } from "../lex/tokens.js";
import { type Definitions, DefinitionTable } from "./definitions.js";
import type { Entry, Header, HeaderLibrary } from "./headers.js";
import type { Printer } from "./printer.js";

/** The facts of the kernel's headers that a file needs when it is read without them. */
const PRELUDE = `
#define cpumask_pr_args(mask) nr_cpu_ids, cpumask_bits(mask)
#define nodemask_pr_args(mask) MAX_NUMNODES, nodes_addr(mask)
#define pr_fmt(format) format
#define dev_fmt(format) format
#define __stringify(text) __stringify_1(text)
#define __stringify_1(text) #text
#define FW_BUG "[Firmware Bug]: "
#define FW_WARN "[Firmware Warn]: "
#define FW_INFO "[Firmware Info]: "
#define HW_ERR "[Hardware Error]: "
#define DEPRECATED "[Deprecated]: "
#define ETH_ALEN 6
#define IFNAMSIZ 16
#define TASK_COMM_LEN 16
#define UUID_SIZE 16
#define UUID_STRING_LEN 36
struct in_addr { __be32 s_addr; };
`;

let prelude: DefinitionTable | undefined;

/** What a scope needs of the project that its file is part of. */
export interface Surroundings {
  readonly headers: HeaderLibrary;
  readonly ownPrinters: ReadonlyMap<string, Printer>;
  readonly given: ReadonlySet<Header>;
}

interface OwnFile {
  readonly path: string;
  readonly table: DefinitionTable;
  readonly isInTree: boolean;
}

const NONE_FOUND: Definitions = { macros: [], functions: [], types: [] };

export class Scope {
  readonly project: Surroundings;
  /** The scope of the tree's `include`, which has none itself. */
  readonly outer: Scope | undefined;
  readonly headers: ReadonlySet<Header>;
  private readonly file: OwnFile | undefined;
  private readonly found = new Map<string, Definitions>();

  constructor(project: Surroundings, outer: Scope | undefined, headers: ReadonlySet<Header>, file?: OwnFile) {
    this.project = project;
    this.outer = outer;
    this.headers = headers;
    this.file = file;
  }

  /** The definitions of this scope alone. A file's own come before those of its headers. */
  here(name: string): Definitions | undefined {
    return this.file?.table.byName.get(name) ?? this.ofHeaders(name);
  }

  private ofHeaders(name: string): Definitions | undefined {
    const entries = this.headers.size === 0 && this.file?.isInTree ? undefined : this.project.headers.entriesFor(name);
    if (entries === undefined) return undefined;
    let definitions = this.found.get(name);
    if (definitions === undefined) {
      definitions = this.merged(entries);
      this.found.set(detached(name), definitions);
    }
    return definitions === NONE_FOUND ? undefined : definitions;
  }

  private merged(entries: readonly Entry[]): Definitions {
    const { file, project } = this;
    let visible = entries.filter(({ header }) => this.headers.has(header));
    if (visible.length === 0 && file?.isInTree === false) {
      // The macros of another source file are its own business.
      const shares = ({ header, macros }: Entry): boolean => header.path.endsWith(".h") || macros.length === 0;
      visible = entries.filter(
        (entry) => project.given.has(entry.header) && entry.header.path !== file.path && shares(entry),
      );
    }
    if (visible.length <= 1) return visible[0] ?? NONE_FOUND;
    return {
      macros: visible.flatMap(({ macros }) => macros),
      functions: visible.flatMap(({ functions }) => functions),
      types: visible.flatMap(({ types }) => types),
    };
  }

  lookUp(name: string): Definitions {
    prelude ??= new DefinitionTable(PRELUDE, outlineOf(PRELUDE), false);
    return this.here(name) ?? prelude.byName.get(name) ?? this.outer?.here(name) ?? NONE_FOUND;
  }

  /** As `macrosAt`, and also a header's, which may undefine the file's own. */
  rivalMacros(name: string, at: number): readonly Macro[] {
    return [...new Set([...this.macrosAt(name, at), ...(this.ofHeaders(name)?.macros ?? [])])];
  }

  /** The different definitions that a macro may have at an offset of the file, or anywhere if that is -1. */
  macrosAt(name: string, at: number): readonly Macro[] {
    const { macros } = this.lookUp(name);
    if (macros.length <= 1 || macros.length > 64) return macros;
    const isOwn = at >= 0 && this.file?.table.byName.has(name);
    const current = isOwn ? macros.filter((macro) => macro.at <= at && at < macro.undefinedAt) : [];
    const candidates = current.length > 0 ? current : macros;
    return candidates.filter(
      (macro, index) => candidates.findIndex(({ body }) => body.trim() === macro.body.trim()) === index,
    );
  }
}
