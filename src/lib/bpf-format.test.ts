import { expect, it } from "vitest";
import { createMachine } from "../kernel/options.js";
import { bpfRefusals } from "./bpf-format.js";

const refused = (format, release = "7.3") =>
  Array.from(bpfRefusals(createMachine({ release }), format), ({ span, reason }) => [
    format.slice(span.start, span.end),
    reason,
  ]);

it("takes BPF's whole grammar, up to twelve arguments", () => {
  expect(refused("%d %-+ 08llX %lu%c %s, %p %px %pK %ps %pS %pB %pks %pus %pI4 %pi6 %pI6c 100%%\n")).toEqual([
    ["%pus", expect.stringContaining("at most 12")],
  ]);
});

it.each([
  ["é %#x", "%#x", "# flag"],
  ["%.3s", "%.3s", "precision"],
  ["%*d", "%*d", "no *"],
  ["%zu", "%zu", "l and ll"],
  ["%lc", "%lc", "only on an integer"],
  ["%o", "%o", "octal"],
  ["%5%", "%5%", "percent"],
  ["%f", "%f", "no such conversion"],
  ["%pM", "%pM", "only extensions"],
  ["%sms", "%s", "punctuation"],
  ["%pksx", "%pksx", "punctuation"],
  ["a\x1b[0m", "\x1b", "control"],
])("refuses %j for its %j", (format, part, words) => {
  expect(refused(format)).toEqual([[part, expect.stringContaining(words)]]);
});

it("follows the release", () => {
  expect(refused("%c", "5.14")).toHaveLength(1);
  expect(refused("%c", "5.15")).toEqual([]);
  expect(refused("caf\u00e9", "6.18")).toEqual([["\u00e9", expect.stringContaining("ASCII")]]);
  expect(() => refused("%d", "5.12")).toThrow("not emulated");
});
