import { expect, it } from "vitest";
import { NO_BUILD } from "./build.js";
import { HeaderLibrary } from "./headers.js";
import { pathInTree, TreeFiles } from "./source-tree.js";

function libraryOf(files, build = NO_BUILD) {
  const library = new HeaderLibrary(
    new TreeFiles({ paths: () => Object.keys(files), read: (path) => files[path] }),
    build,
  );
  const includedBy = (name) => [...library.includedBy(library.load(pathInTree(name)) as never, undefined)];
  return { library, includedBy };
}

it("follows includes that run in a circle", () => {
  const { includedBy } = libraryOf({ "a.h": '#include "b.h"', "b.h": '#include "c.h"', "c.h": '#include "a.h"' });
  expect(includedBy("a.h").map(({ path }) => path)).toEqual(["b.h", "c.h"].map(pathInTree));
});

it("says which headers that are needed it could not read", () => {
  const source = '#include "gone.h"\n#include <linux/a.h>\n#include <big.h>\n#if X\n#include "other.h"\n#endif';
  const { library, includedBy } = libraryOf({ "a.c": source, "big.h": " ".repeat(2 << 20) });
  includedBy("a.c");
  expect(library.takeUnread()).toEqual([
    { name: "gone.h", reason: "it was not found" },
    { name: "big.h", reason: "it is larger than 1 MiB" },
  ]);
  expect(library.takeUnread()).toEqual([]);
});

it("reads a header anew once it is forgotten", () => {
  const files = { "a.c": '#include "a.h"', "a.h": '#define FMT "old"' };
  const { library, includedBy } = libraryOf(files);
  includedBy("a.c");
  files["a.h"] = '#define FMT "new"';
  library.forget([pathInTree("a.h")]);
  includedBy("a.c");
  expect(library.entriesFor("FMT")?.map(({ macros }) => macros[0].body.trim())).toEqual(['"new"']);
});

it("puts -include before every file", () => {
  const { includedBy } = libraryOf({ "a.c": "", "pre.h": "" }, { ...NO_BUILD, forcedIncludes: [pathInTree("pre.h")] });
  expect(includedBy("a.c").map(({ path }) => path)).toContain(pathInTree("pre.h"));
});
