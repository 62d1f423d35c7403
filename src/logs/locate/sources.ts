/** What the files of a tree say beyond the index. They are read when a line needs them, and only a few are. */

import { baseNameOf, folderOf, joinPath } from "../../c/preprocess/paths.js";
import type { SiteIndex } from "../sites/site-index.js";

/** Takes a path from the top of the tree. Gives text with bare newlines, or nothing. */
export type ReadSource = (file: string) => string | undefined;

/** Whether a file is a driver that binds to devices, a library for such drivers, or neither. */
export type FileKind = "driver" | "library" | "other";

const MOST_TEXTS = 400;
/** A module's Makefile may be a few folders above its files. */
const MOST_FOLDERS_UP = 4;
const DRIVER = /^(?:static )?(?:const )?struct \w+_driver \w+(?: __\w+)? = \{/m;
const OBJECT_LIST = /^[ \t]*([\w-]+?)-(?:y|m|objs|\$\(.*?\))[ \t]*[:+]?=(.*)$/gm;

/** As the kernel spells a module's name. */
export function moduleName(name: string): string {
  return name.replaceAll("-", "_").toLowerCase();
}

function remembered<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

/** For each object that a Makefile lists, without its ending, the modules that it is linked into. */
function modulesIn(makefile: string): Map<string, string[]> {
  const modules = new Map<string, string[]>();
  for (const [, target, list] of makefile.replaceAll("\\\n", " ").matchAll(OBJECT_LIST)) {
    for (const [, object] of list.matchAll(/([\w./-]+)\.o\b/g))
      remembered(modules, object, () => []).push(
        moduleName(/^(?:obj|lib)$/.test(target) ? baseNameOf(object) : target),
      );
  }
  return modules;
}

export class Sources {
  readonly index: SiteIndex;
  private readonly read: ReadSource;
  private readonly texts = new Map<string, string>();
  private readonly kinds = new Map<string, FileKind>();
  private readonly makefiles = new Map<string, ReadonlyMap<string, readonly string[]>>();
  private readonly modules = new Map<string, readonly string[]>();
  private byBaseName: Map<string, string[]> | undefined;

  constructor(index: SiteIndex, read: ReadSource) {
    this.index = index;
    this.read = read;
  }

  /** Empty for a file that cannot be read. */
  textOf(file: string): string {
    if (this.texts.size >= MOST_TEXTS) this.texts.clear();
    return remembered(this.texts, file, () => this.read(file) ?? "");
  }

  kindOf(file: string): FileKind {
    return remembered(this.kinds, file, () => {
      const text = this.textOf(file);
      if (text.includes("_driver ") && DRIVER.test(text)) return "driver";
      return text.includes("\nEXPORT_SYMBOL") ? "library" : "other";
    });
  }

  /** The modules that a file is built into, as far as the Makefiles plainly say. */
  modulesOf(file: string): readonly string[] {
    return remembered(this.modules, file, () => {
      const names = file.replace(/\.\w$/, "").split("/");
      for (let depth = names.length - 1; depth >= Math.max(names.length - MOST_FOLDERS_UP, 0); depth--) {
        const modules = this.makefileOf(names.slice(0, depth)).get(names.slice(depth).join("/"));
        if (modules !== undefined) return modules;
      }
      return [];
    });
  }

  private makefileOf(folders: readonly string[]): ReadonlyMap<string, readonly string[]> {
    const textOf = (name: string): string => this.read([...folders, name].join("/")) ?? "";
    return remembered(this.makefiles, folders.join("/"), () => modulesIn(`${textOf("Makefile")}\n${textOf("Kbuild")}`));
  }

  /** The files that a path in a log may mean. The machine that built the kernel had its own folders before the tree's. */
  filesNamed(path: string): string[] {
    if (this.byBaseName === undefined) {
      this.byBaseName = new Map();
      for (const file of this.index.files) remembered(this.byBaseName, baseNameOf(file), () => []).push(file);
    }
    const plain = joinPath("", path);
    const namesakes = this.byBaseName.get(baseNameOf(plain)) ?? [];
    const [longest] = namesakes.filter((file) => plain.endsWith(`/${file}`)).sort((a, b) => b.length - a.length);
    if (longest !== undefined) return [longest];
    return folderOf(plain) === "" ? namesakes : namesakes.filter((file) => file.endsWith(plain));
  }

  /** As `6.12.48`, if the tree is a kernel's. */
  get version(): string | undefined {
    const numbers = /^VERSION = (\d+)\nPATCHLEVEL = (\d+)\nSUBLEVEL = (\d+)$/m.exec(this.textOf("Makefile"));
    return numbers?.slice(1).join(".");
  }
}
