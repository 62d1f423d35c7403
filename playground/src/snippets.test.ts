import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { run } from "./call.js";
import { asCommand, asTypeScript } from "./snippets.js";
import { DEFAULT_STATE } from "./state.js";

const output = (command, ...args) => execFileSync(command, args, { encoding: "utf8" });

it.each([
  [{}, "eth0: peer [fe80::1]:80: -ENOMEM\n"],
  [
    { format: 'it\'s "%s" \\\\ `x` %llx', args: ["$(id) 'a' !b", "0xffffffffffffffff"] },
    "it's \"$(id) 'a' !b\" \\ `x` ffffffffffffffff",
  ],
  [{ format: "[%20pI4]", args: ["1.2.3.4"], bpf: true }, "[1.2.3.4]"],
  [{ source: 'pr_info("%x", (u8)x);', format: "%x", args: ["0x1234"] }, "34"],
  [{ format: "list", args: [] }, "list"],
  [{ format: "%s", args: ["--json"] }, "--json"],
  [{ format: "%pK %pT", args: ["1", "init"], arch: "i386", kptrRestrict: 2, patches: ["pT"] }, "00000000 init"],
  [{ format: "%pS", args: ["0x1001"], symbols: "1000 T a\n1010 T b" }, "a+0x1/0x10"],
])("copies %j as text that runs", (changes, expected) => {
  const state = { ...DEFAULT_STATE, ...changes };
  expect(output("sh", "-c", `kprintf() { node dist/cli.cjs "$@"; }; ${asCommand(state, run(state))}`)).toBe(expected);
  expect(output("node", "--input-type=module", "-e", asTypeScript(state, run(state)))).toBe(`${expected}\n`);
});
