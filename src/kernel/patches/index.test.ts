import { expect, it } from "vitest";
import { clk, createKernel, cString, deviceNode, ERR_PTR, file, parseSymbols, ptr, range, task } from "../../index.js";
import { testPrintf } from "../../test_printf/index.js";

const ADDRESS = ptr(0xffff0123456789abn);
const symbols = parseSymbols("1000 T probe\n1020 T next");
const usb = file("/mnt/usb/deep/a.iso", { mounts: ["/mnt/usb", "/mnt"] });

it.each(
  [
    [{}, "[range 0xc0ffee00ba5eba11-0xc0ffee00ba5eba11]", "%par", range(0xc0ffee00ba5eba11n, 0xc0ffee00ba5eba11n)],
    [{}, "[range 0x0000000000c0ffee-0x00000000ba5eba11]", "%par", range(0xc0ffee, 0xba5eba11)],
    [{}, "0x0000000000c0ffee", "%30par", 0xc0ffee],
    [{}, "(null)", "%par", null],
    [{ patches: [] }, "0x0000000000c0ffee", "%par", range(0xc0ffee, 0xba5eba11)],
    [{ patches: ["pD-full-path"] }, "/mnt/usb/deep/a.iso", "%pD", usb],
    [{ patches: ["pD-full-path"] }, "[    /a/b|/a/b    ]", "[%8pD|%-8pD]", file("/a/b"), file("/a/b")],
    [
      { patches: ["pD-full-path"] },
      "/ /mnt (null)",
      "%pD %pD %pD",
      file("/"),
      file("/mnt", { mounts: ["/mnt"] }),
      null,
    ],
    [{ patches: [] }, "/deep/a.iso", "%pD4", usb],
    [
      { patches: ["kptr-restrict-3"], kptrRestrict: 3 },
      "0000000000000000 0000000000000000",
      "%p %pK",
      ADDRESS,
      ADDRESS,
    ],
    [
      { patches: ["kptr-restrict-3"], kptrRestrict: 3 },
      "ffff0123456789ab -EIO 0000000000000000",
      "%pP %pe %pe",
      ADDRESS,
      ERR_PTR(-5),
      ADDRESS,
    ],
    [{ patches: ["kptr-restrict-3"] }, "00000000575c06d7 ffff0123456789ab", "%p %pP", ADDRESS, ADDRESS],
    [{ patches: ["c99-precision"] }, "123456||", "%4.*s|%.s|", -5, "123456", "abc"],
    [{ patches: ["pF"], symbols }, "probe+0x1/0x20 probe /soc", "%pF %pf %pfw", 0x1001, 0x1001, deviceNode("/soc")],
    [{ patches: ["pCr"] }, "pll1 24000000", "%pC %pCr", clk("pll1"), clk("pll1", 24e6)],
    [{ patches: ["pT"] }, "init  |(null)", "%-6pT|%pT", task("init"), null],
    [{ patches: ["pn"] }, "a 2", "a%8pn %d", { any: "thing" }, 2],
  ].map(([options, expected, format, ...args]) => ({ options, expected, format, args })),
)("$options.patches: $format prints $expected", ({ options, expected, format, args }) => {
  expect(() => testPrintf(expected, format, args, createKernel(options))).not.toThrow();
});

it("keeps the beginning of a full path in a short buffer", () => {
  const buf = new Uint8Array(16);
  expect(
    createKernel({ patches: ["pD-full-path"] }).snprintf(buf, 16, "bad file '%pD'\n", file("/a/bcdefgh.iso")),
  ).toBe(26);
  expect(cString(buf)).toBe("bad file '/a/bc");
});

it("refuses a full path through a cycle of dentries or of mounts", () => {
  const { sprintf } = createKernel({ patches: ["pD-full-path"] });
  const [looped, mounted] = [file("/a/b"), file("/a/b", { mounts: ["/a"] })];
  looped.f_path.dentry.d_parent.d_parent = looped.f_path.dentry;
  mounted.f_path.mnt.mnt_parent.mnt_parent = mounted.f_path.mnt;
  for (const each of [looped, mounted])
    expect(() => sprintf("%pD", each)).toThrow(expect.objectContaining({ code: "cycle" }));
});
