import { describe, expect, it } from "vitest";
import { activeRules } from "../../analysis/rules/check.js";
import { createMachine } from "../../kernel/options.js";
import { printerFinder } from "../../source/printk-family.js";
import { isUserSpace } from "../../source/user-space.js";
import { checkSource } from "./check-source.js";
import { checkDiff } from "./diff.js";

const checker = { machine: createMachine(), rules: activeRules({}), findPrinter: printerFinder() };
const found = (source) =>
  checkSource(source, checker).findings.map(
    ({ line, column, callLine, diagnostic }) => `${callLine}:${line}:${column} ${diagnostic.rule}`,
  );

it.each([
  ['pr_info("a\\t%pk", p);', "1:1:13 lowercase-pk"],
  ['dev_err(d,\r\n\t"a" /* , */\r\n\t"%pk", p);', "1:3:3 lowercase-pk"],
  ['pr_info("%p"\n"on it", p);', "1:1:10 swallowed-letters"],
  ['pr_info("0\\\nx%d", 1);', "1:1:10 decimal-after-0x"],
  ['printk(KERN_ERR "%d %d", a);', "1:1:21 too-few-arguments"],
  ['#define N "n"\nprintk(N "%s %d", dev_name(d));', "2:2:14 too-few-arguments"],
  ['pr_info("%*pb %d", cpumask_pr_args(m));', "1:1:15 too-few-arguments"],
  ["pr_info(\"%c\", ',', f(a, b));", "1:1:12 too-many-arguments"],
  ['pr_info(ID_FMT " 0x%pa", ID(x), &a);', "1:1:18 double-0x"],
  ['pr_info("%d"\n#ifdef A\n"%pk"\n#endif\n, a);', "1:3:2 lowercase-pk"],
  ['pr_info(ok ? "a" : "%pk", p);', "1:1:21 lowercase-pk"],
  ['#define log(p) \\\n\tWARN(1, "%pk", p)', "2:2:11 lowercase-pk"],
  ['if (IS_ERR(c)) {\n\tpr_err("%pE", c);', "2:2:10 escaped-error-pointer"],
  ['f(sysfs_emit_at(b, n, "%f", x));', "1:1:24 unsupported-conversion"],
  ['my_dbg(d, MASK, "0x%pa", &a);', "1:1:18 double-0x"],
  ['#if 0\n\'\n#else\npr_info("%f");\n#endif', "4:4:10 unsupported-conversion"],
])("finds the fault in %j", (source, finding) => expect(found(source)).toEqual([finding]));

it.each([
  '/* pr_info("%f"); */ // pr_info("%f");',
  'puts("pr_info(\\"%f\\")"); c = \'"\';',
  'pr_info(fmt, "5%");',
  'strscpy(b, "%f", 3); ops->printf("%f"); my_dbg("%f");',
  'pr_info("%" PRIx64 " %l" SUFFIX, a, b);',
  'pr_info("%" __stringify(N) "s", a);',
  '#define X "x"\npr_info("%" X, a);',
  'pr_info("%d.%d", VERSION_ARGS); pr_info("%x.%x", split(a));',
  '#define pair a, b\npr_info("%d %d", pair);',
  '#define log(fmt, args...) pr_info("%s", __func__, args)',
  '#define log(...) pr_info("%d %d", __VA_ARGS__)',
  '#define pr_debug(level, fmt...) x\npr_debug("a", "%d %d", 1);',
  'pr_info("%d",\n#ifdef A\n1\n#else\n2, 3\n#endif\n);',
  'pr_info(one ? "%d" : "%d %d", a, b);',
  'vsnprintf(b, n, "%d %d", ap);',
  '#if 0\n#if A\n#endif\npr_info("%f");\n#endif',
  "int snprintf(char *buf, size_t size, const char *fmt, ...);",
  'pr_info("%d", ({ int a, b; a + b; }));',
  'pr_info("%d %d", a',
])("is silent about %j", (source) => expect(found(source)).toEqual([]));

it("tells user-space code from the kernel's", () => {
  expect(["#include <stdio.h>", "#include <linux/string.h>"].map(isUserSpace)).toEqual([true, false]);
});

describe("a patch", () => {
  const inDiff = (...lines) =>
    checkDiff(lines.join("\n"), checker, (path) => path.endsWith(".c")).flatMap(({ path, findings }) =>
      findings.map(({ line, callLine }) => `${path}:${callLine}:${line}`),
    );

  it("is checked on its added lines only, with their numbers in the new file", () => {
    const hunk = ["@@ -8,4 +10,4 @@ f()", ' pr_info("%f");', '-pr_info("%n");', "", " pr_info(", '+\t"%pk", p);'];
    expect(inDiff("--- a/x.c", "+++ b/x.c", ...hunk, "--- a/x.rs", "+++ b/x.rs", ...hunk, "-- ", "2.40")).toEqual([
      "x.c:12:13",
    ]);
  });

  it("may start inside a comment, and hold lines that look like headers", () => {
    expect(
      inDiff('+++ "b/\\303\\251.c"', "@@ -1 +1,4 @@", '+ * pr_info("%f");', "  */", "+++ i;", '+pr_info("%f");'),
    ).toEqual(["é.c:4:4"]);
  });

  it("is refused if it is not one", () => expect(() => inDiff('pr_info("%f");')).toThrow("not a unified diff"));
});
