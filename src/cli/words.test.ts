/** What the command makes of its words: help, near misses, and the names of kernels. */
import { release } from "node:os";
import { expect, it } from "vitest";
import { run, save } from "./harness.test-helper.js";

it.each([
  [['pr_info("%d\\n", n);'], 1, /--call/],
  [["explian", "%d"], 2, /did you mean explain/],
  [["help", "nonsense"], 2, /no command/],
  [["check", "%pE"], 2, /explain/],
  [["%pR"], 1, /missing; add a value for struct resource \*, such as "mem/],
  [["%pR", '{"int":1}'], 1, /^[^(]*such as "mem[^(]*$/],
  [["%llu", '{"int":18446744073709551615}'], 1, /as a string/],
  [["%px", "80001000"], 0, /argument 1: .*decimal/],
  [["--release", "6.15", "a"], 0, /^kprintf: Linux 6.15 is not recorded[^\n]*\n$/],
  [["--release", "Linux pi 6.6.51 #1 SMP aarch64 GNU/Linux", "a"], 0, /--arch arm64/],
  [["--kaslr-offset", "0x1000", "a"], 0, /nothing without --symbols/],
])("answers %j", (args, status, stderr) =>
  expect(run(args)).toMatchObject({ status, stderr: expect.stringMatching(stderr) }),
);

it.each([
  [["help"], /Print:.*Understand:.*Check:.*Read logs:/s],
  [["help", "locate"], /^Usage: kprintf locate/],
  [["-v"], /^\d+\.\d+\.\d+\n$/],
  [["--", "version"], /^version$/],
  [["hello", "world"], /^hello$/],
  [["explain", "%pF"], /removed in Linux 5.5/],
  [["explain", "%pMU"], /17 bytes.*differs: Linux 4.9 to 7.1 prints "2d:/s],
  [["explain", "--call", 'pr_info("%pI4", &addr)'], /7 to 15 bytes/],
  [
    ["compare", "--all", "--call", 'pr_info("%*d", 3, n)', "7"],
    /^Linux 4.9 to 7.3, 32-bit Linux 7.3, C.*Linux 0.12 +3 +"%\*d"/ms,
  ],
])("shows %j", (args, stdout) => expect(run(args)).toMatchObject({ status: 0, stdout: expect.stringMatching(stdout) }));

it.runIf(process.platform === "linux")("takes host for this machine", () => {
  const on = (name) => run(["--release", name, "%pGg", "-1"]);
  expect(on("host").stdout).toBe(on(release()).stdout);
});

it("takes the KASLR offset from the line of an oops", () => {
  const map = save("System.map", "ffffffff81000000 T _stext\nffffffff81000100 T work\nffffffff81000180 B _end\n");
  const line =
    "[   9.1] Kernel Offset: 0x1e00000 from 0xffffffff81000000 (relocation range: 0xffffffff80000000-0xffffffffbfffffff)";
  expect(run(["--symbols", map, "--kaslr-offset", line, "%pS", "ffffffff82e00108"]).stdout).toBe("work+0x8/0x80");
});
