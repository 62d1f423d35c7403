/** Compiled by format-types.test.ts, and never run. */
import {
  argumentTypes,
  bitmap,
  createKernel,
  defineExtension,
  dentry,
  ERR_PTR,
  errno,
  type FormatArguments,
  kasprintf,
  ptr,
  range,
  resource,
  snprintf,
  sprintf,
  task,
  vbin_printf,
  vsnprintf,
  vsprintf,
} from "../index.js";
import { testPrintf } from "../test_printf/index.js";

sprintf("");
sprintf("100%% %d %llu %c %s %s", 1, 2n, true, "a", null);
sprintf("%-+ #08.3hhx|%*.*s|%.s", 1, 2, 3, "a", "b");
sprintf("%*pb %pR %pra %par %par", 8, bitmap("1"), resource(1, 2), range(1, 2), range(1, 2), 5);
sprintf("%p %pe %pISpc %pMaddr %pd2", ptr(1), ERR_PTR(-1), "::1", [1], dentry("/"));
sprintf("%pR %pI4", null, ERR_PTR(-1));
sprintf("%d\0%d", 1);
snprintf(null, 0, "%d", 1);
vsnprintf(null, 0, "%d %s", [1, "a"]);
vsprintf("%d", [] as unknown[]);
sprintf(
  "a format of some three hundred characters, with twenty specifiers: %d and %s, then %08x or %-12s; next %llu, %pI4 and %pM; also %*d, %.*s and %c; after those %#x, %5u, %zu and %pe; and to finish, after rather a lot of text that only serves to make this long, %d %d %d %s %s and %pR",
  ...([1, "a", 2, "b", 3n, "1.2.3.4", [1], 4, 5, 6, "c", 7, 8, 9, 10, -12, 1, 2, 3, "d", "e", resource(1, 2)] as const),
);

// @ts-expect-error: a string for %d
sprintf("%d", "x");
// @ts-expect-error: a number for %pR
sprintf("%pR", 5);
// @ts-expect-error: one argument short
sprintf("%s %s", "a");
// @ts-expect-error: one argument over
kasprintf("%s", "a", "b");
// @ts-expect-error: no floats
sprintf("%f", 1.5);
// @ts-expect-error: a bare percent sign
sprintf("100%");
// @ts-expect-error: no such extension
sprintf("%pI5", "1.2.3.4");
// @ts-expect-error: the width is an argument too
sprintf("%*pb", bitmap("1"));
// @ts-expect-error: a range is not a resource
sprintf("%pr", range(1, 2));
// @ts-expect-error: an array literal is checked too
vbin_printf("%d", ["x"]);

declare const anyFormat: string;
sprintf(anyFormat, 1, "x", {});
sprintf(`id ${anyFormat}`, 1);
sprintf("%f" as string, 1.5);
declare const textOrBytes: string | Uint8Array;
sprintf(textOrBytes, 1);
sprintf(anyFormat ? "%d" : "%x", 1);

export function log<Format extends string>(format: Format, ...args: FormatArguments<Format>): string {
  return vsprintf(format as string, args);
}
export function direct<F extends string>(f: F, ...a: FormatArguments<F>) {
  const buf = new Uint8Array(8);
  return [
    sprintf(f, ...a),
    snprintf(buf, 8, f, ...a),
    kasprintf(f, ...a),
    vsprintf(f, a),
    createKernel().sprintf(f, ...a),
  ];
}
direct("%s %pI4", "a", "10.0.0.1");
// @ts-expect-error: a wrapper that spreads is checked
direct("%s", 1);
// @ts-expect-error: and so is the number of its arguments
direct("%s %s", "a");
declare const either: "%d" | "%f";
// @ts-expect-error: one of the two formats is wrong
sprintf(either, 1);

export const known: number = errno.ENOMEM + errno[anyFormat];
export const keys: keyof { [Key in keyof typeof errno as string extends Key ? never : Key]: 1 } = "EWOULDBLOCK";

log("%d", 1);
// @ts-expect-error: a wrapper is checked too
log("%d", "x");

const point = defineExtension({
  letters: ["Z", "I"],
  summary: "",
  argument: argumentTypes.struct<{ x: number }>("struct point *", ["x"]),
  write: (out, { x }) => out.integer(x, "d"),
});
const kernel = createKernel({ extensions: [point], patches: ["pT", "pF"] });
kernel.sprintf("%pZ %pI4 %pT %pf %d %pM", { x: 1 }, { x: 2 }, task("a"), 1, 2, "");
testPrintf("1", "%pZ", [{ x: 1 }], kernel);
// @ts-expect-error: the user's own extension is typed
kernel.sprintf("%pZ", "x");
// @ts-expect-error: and only in the kernel that has it
sprintf("%pZ", { x: 1 });
// @ts-expect-error: as is a patch's
createKernel().sprintf("%pT", task("a"));
