/** The commands that read logs: locate, match and hexdump --reverse. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createKernel } from "../../index.js";
import { undoHexDump } from "../../logs/index.js";
import { readLogLine } from "../../logs/log-line.js";
import { cli, env, folder, run, save } from "../harness.test-helper.js";

const TWIN = 'void start(struct device *dev)\n{\n\tdev_info(dev, "engine started\\n");\n}\n';
const header = (prefix) =>
  save("tree/lamp/log.h", `#define lamp_err(f, a...) pr_err("${prefix} %s: " f, __func__, ##a)\n`);
header("fault in");
save(
  "tree/lamp/main.c",
  `#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt
#include "log.h"
static int lamp_probe(struct lamp *lamp)
{
	dev_info(lamp->dev, "bulb %d is %s at %pI4\\n",
		 lamp->id, lit ? "lit" : "dark", &lamp->addr);
	lamp_err("no power: %d\\n", ret);
	pr_info("colours of lamp %u:", id);
	pr_cont(" red level %d\\n", red);
	printk("first half\\nsecond half of %d\\n", n);
	seq_printf(m, "never in a log\\n");
}
${TWIN}`,
);
save("tree/pump/pump.c", `${TWIN}void f(void) { pr_info("pressure is %u\\n", p); }`);
save("tree/arch/x86/timer.c", 'void f(void) { printk("timer calibrated\\n"); }');
save("tree/arch/arm64/timer.c", 'void f(void) { printk("timer calibrated\\n"); }');

const located = (log, ...flags) =>
  run(["locate", "--source", "tree", "--json", ...flags], log)
    .stdout.trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
const places = (...args) =>
  located(...args).map(({ sites }) => sites.map(({ file, line }) => `${file}:${line}`).join(" "));

describe("locate", () => {
  it("gives the call, and its values by their expressions", () => {
    const text = "[    1.500000] lamp 1-2: bulb 3 is lit at 10.0.0.1";
    const values = [
      ["lamp->id", "3"],
      ['lit ? "lit" : "dark"', "lit"],
      ["&lamp->addr", "10.0.0.1"],
    ].map(([expression, text]) => ({ expression, text }));
    expect(located(`\n${text}`)[1]).toEqual({
      line: 2,
      text,
      sites: [{ file: "lamp/main.c", line: 5, function: "lamp_probe", format: "bulb %d is %s at %pI4\n", values }],
      symbols: [],
    });
  });

  it("shows them as text, names an error, and keeps a log's escapes from the terminal", () => {
    const log =
      "lamp: fault in lamp_probe: no power: -5\nlamp: colours of lamp 2: red level 9\nnothing \x1b]0;title\x07\n";
    expect(run(["locate", "--source", "tree"], log).stdout.split("\n")).toEqual([
      "lamp: fault in lamp_probe: no power: -5",
      "    lamp/main.c:7 in lamp_probe()",
      "    ret = -5 (EIO)",
      "lamp: colours of lamp 2: red level 9",
      "    lamp/main.c:8 in lamp_probe()",
      "    id = 2, red = 9",
      "nothing \\e]0;title\\x07",
      "    no call in the source fits this line",
      "",
    ]);
  });

  it("ranks twins by the driver, the neighbours and the architecture, and otherwise shows each", () => {
    expect(places("pump 0:1: engine started\nlamp 0:1: engine started\ntimer calibrated")).toEqual([
      "pump/pump.c:3",
      "lamp/main.c:15",
      "arch/x86/timer.c:1",
    ]);
    expect(places("timer calibrated\npressure is 4\nbus 0:1: engine started", "--arch", "aarch64")).toEqual([
      "arch/arm64/timer.c:1",
      "pump/pump.c:5",
      "pump/pump.c:3",
    ]);
    expect(places("bus 0:1: engine started")).toEqual(["lamp/main.c:15 pump/pump.c:3"]);
  });

  it("finds a later line of a call, and does not guess", () => {
    expect(places("second half of 2\nnever in a log\npressure is high")).toEqual(["lamp/main.c:10", "", ""]);
  });

  it("answers each line as it comes", async () => {
    const child = spawn(process.execPath, [cli, "locate", "--source", "tree"], { cwd: folder, env });
    child.stdin.write("pressure is 4\n");
    const [answer] = await once(child.stdout, "data");
    child.stdin.end();
    await once(child, "close");
    expect(String(answer)).toContain("p = 4");
  });

  it("reads changed files again, and rebuilds a damaged cache", () => {
    header("trouble in");
    save("tree/new.c", 'void f(void) { printk("a new message\\n"); }');
    const log = "lamp: trouble in lamp_probe: no power: -5\na new message";
    expect(places(log)).toEqual(["lamp/main.c:7", "new.c:1"]);
    const cache = join(env.XDG_CACHE_HOME, "kprintf");
    writeFileSync(join(cache, readdirSync(cache)[0]), "damaged");
    expect([places(log), readdirSync(cache).length]).toEqual([["lamp/main.c:7", "new.c:1"], 1]);
  });
});

it.each([
  "[   12.345678] ",
  "[   12.345678][    T1] ",
  "[12.345678] [  C0] ",
  "<6>[   12.345678] ",
  "<6>",
  "kern  :info  : [   12.345678] ",
  "[Mon Dec 21 08:57:11 2026] ",
  "[Dec21 08:57] ",
  "[  +0.000012] ",
  "[   12.345678 <    0.000012>] ",
  "2026-12-21T08:57:11,123456+00:00 ",
  "\x1b[32m[   12.345678] \x1b[0m\x1b[33m",
  "6,339,5140900,-,caller=T1;",
  "Dec 21 08:57:11 box kernel: ",
  "Dec  1 08:57:11 box kernel: [   12.345678] ",
  "2026-12-21T08:57:11.123456+01:00 box kernel: ",
  "[   12.345678] box kernel: ",
  "[2026-12-21 08:57:11.123] [   12.345678] ",
  "[\xa0\xa0 12.345678]\xa0",
  "\r> > [   12.345678] ",
])("finds the message after %j", (frame) => {
  for (const message of ["[drm] a: b", "  [8086:29c0] x"])
    expect(readLogLine(`${frame}${message}\r`).message).toBe(message);
});

it("leaves out the lines of other programs", () =>
  expect(readLogLine("Dec 21 08:57:11 box systemd[1]: Started.").message).toBe(""));

describe("match", () => {
  it("shows each specifier, its text and its value", () => {
    expect(run(["match", "%#x: %pe\\n", "0x10: -EIO"]).stdout).toBe('%#x  "0x10"  16\n%pe  "-EIO"  -5\n');
  });

  it("points at where the text stops matching", () => {
    expect(run(["match", "irq %d up", "irq 12q up"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/offset 6: expected " up".*\n {8}\^/s),
    });
  });

  it("answers in a batch, in the JSON forms", () => {
    const lines = ["1.2.3.4 0x0000000000000010", "no"].map((text) =>
      JSON.stringify({ op: "match", fmt: "%pI4 %pa", text }),
    );
    const [hit, miss] = run(["batch"], lines.join("\n"))
      .stdout.trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect([hit.args, miss]).toEqual([[{ bytes: "01020304" }, { ref: "0x10" }], { fields: null }]);
  });
});

describe("hexdump --reverse", () => {
  const data = Buffer.from("ab cd 12 34 ef 56\0\xff looks like hex: 00000010: 41 42   ab cd  ", "latin1");

  it("undoes a dump of any shape", () => {
    for (const arch of ["x86_64", "s390x", "i386"]) {
      const kernel = createKernel({ arch });
      for (const shape of [1, 2, 4, 8].flatMap((groupsize) =>
        [16, 32].flatMap((rowsize) => [true, false].map((ascii) => ({ groupsize, rowsize, ascii }))),
      )) {
        for (const prefixType of ["offset", "address", "none"]) {
          const dump = kernel.print_hex_dump(data, {
            ...shape,
            prefix: "[ 1.000000] rx 0000:00:04.0: ",
            prefixType,
            address: 0xc1000000,
          });
          expect(Buffer.concat(undoHexDump(dump, { arch }).dumps), dump).toEqual(data);
        }
      }
    }
  });

  const row = (position) => `${position}: ${"41 ".repeat(16)}\n`;
  it.each([
    [row("00000000") + row("00000020"), /line 2: the row at 00000010 is missing/],
    [row("00000010"), /00000000 is missing/],
    [row("ffff888000001008") + row("ffff888000001028"), /ffff888000001018 is missing/],
    [`${row("00000000")}00000010: 41 42 4x 44\n`, /line 2: .*damaged/],
    ["no dump\n", /no hex dump/],
  ])("refuses %j", (input, stderr) =>
    expect(run(["hexdump", "--reverse"], input)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(stderr),
    }),
  );
});
