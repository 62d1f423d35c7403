import { expect, it } from "vitest";
import { run } from "./call.js";
import { withCallChanges, withFormat, withPaste } from "./edits.js";
import { DEFAULT_STATE } from "./state.js";

const pasted = (source) => withPaste(DEFAULT_STATE, source);
const outputOf = (state) => new TextDecoder().decode(run(state).printed.bytes);
const rulesOf = (state) => run(state).findings.map(({ rule }) => rule.name);

it("gives what is typed in a field the type of its argument", () =>
  expect(outputOf({ ...pasted('pr_info("%x", (u8)x);'), args: ["0x1234"] })).toBe("34"));

it("does not judge typed values as C", () => {
  expect(rulesOf({ ...DEFAULT_STATE, format: "%llx", args: ["0xbeef"] })).toEqual([]);
  expect(rulesOf({ ...DEFAULT_STATE, format: "%pE", args: ["-ENOMEM"] })).toEqual(["escaped-error-pointer"]);
});

it("takes BPF's rules from a call of BPF, and leaves them with the next", () => {
  const state = pasted('bpf_printk("%20pI4|", &ip);');
  expect([state.bpf, withPaste(state, 'pr_info("a");').bpf]).toEqual([true, false]);
  expect(outputOf(state)).toMatch(/^[\d.]+\|$/);
});

it("makes a fix that changes an argument, and keeps what was typed", () => {
  const state = { ...pasted('int err;\npr_err("%d: %pe", n, err);'), args: ["7", "-EIO"] };
  const fixed = withCallChanges(state, run(state).findings[0].fix.changes);
  expect([run(fixed).expressions, outputOf(fixed), rulesOf(fixed)]).toEqual([["n", "ERR_PTR(err)"], "7: -EIO", []]);
});

it("makes a fix that changes how many arguments there are", () => {
  const state = pasted('printk(KERN_INFO, "hello %d", 5);');
  const fixed = withCallChanges(state, run(state).findings[0].fix.changes);
  expect([outputOf(state), outputOf(fixed), rulesOf(fixed)]).toEqual(["", "hello 5", []]);
});

it("evaluates a call again on another kernel", () => {
  const state = pasted('snprintf(b, sizeof(long), "%d", (char)200);');
  const old = withCallChanges(state, { release: "5.10", arch: "i386" });
  expect([outputOf(state), state.size, outputOf(old), old.size]).toEqual(["200", 8, "-56", 4]);
});

it("judges the format in the field once that is edited", () => {
  const state = pasted('pr_err("%pE", ERR_PTR(err));');
  expect([rulesOf(withFormat(state, "%pe")), rulesOf(withFormat(state, "%pE!"))]).toEqual([
    [],
    ["escaped-error-pointer"],
  ]);
});
