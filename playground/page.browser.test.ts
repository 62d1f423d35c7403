import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
  ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
);
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);

let browser = null;
let server = null;
let page = null;
let address = "";

beforeAll(async () => {
  if (executablePath === undefined) throw new Error("install Chromium, or name a browser in CHROMIUM");
  const config = { configFile: here("vite.config.js"), logLevel: "error" };
  await build(config);
  server = await preview({ ...config, base: "/some/sub/path/", preview: { host: "127.0.0.1", port: 0 } });
  [address] = server.resolvedUrls.local;
  browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

beforeEach(async () => {
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
  const problems = [];
  page = await context.newPage();
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => request.url().startsWith(address) || problems.push(request.url()));
  await page.goto(address);
  return async () => {
    await context.close();
    expect(problems).toEqual([]);
  };
});

const text = (selector) => page.locator(selector).textContent();
const field = (index) => page.locator("#arguments input").nth(index);
const cells = () =>
  Promise.all(["written", "nul", "untouched", "lost"].map((fate) => page.locator(`#cells .${fate}`).count()));

it("follows each keystroke, with a filled field for each argument", async () => {
  await page.fill("#format", "");
  await page.locator("#format").pressSequentially("%*pbl %pI4");
  expect(await text("#output")).toBe("0,3-6,8-10 10.0.0.1");
  await page.getByLabel("width").fill("4");
  await field(2).fill("192.168.001.002");
  expect(await text("#output")).toBe("0,3 192.168.1.2");
  await page.locator("#format").press("End");
  await page.keyboard.type("h");
  expect(await text("#output")).toBe("0,3 2.1.168.192");
});

it("names a bad argument, and marks its field", async () => {
  await field(1).fill("fe80::1%eth0");
  expect(await text("#failure")).toContain("interface number");
  expect(await field(1).getAttribute("aria-invalid")).toBe("true");
});

it("draws the buffer as the slider moves, from the keyboard too", async () => {
  await page.fill("#format", "%pM");
  await page.fill("#size", "8");
  expect([await cells(), await text("#snprintf"), await text("#scnprintf")]).toEqual([[7, 1, 0, 10], "17", "7"]);
  await page.fill("#size", "20");
  expect([await cells(), await text("#scnprintf")]).toEqual([[17, 1, 2, 0], "17"]);
  await page.locator("#size").press("Home");
  expect([await cells(), await text("#probe"), await text("#scnprintf")]).toEqual([[0, 0, 0, 17], "17", "0"]);
});

it("explains a specifier that is pointed at or tabbed to, and marks its bytes", async () => {
  await page.locator("#output .tag").nth(1).hover();
  expect(await text("#explanation")).toContain("with the port");
  expect(await page.locator("#cells .active").count()).toBe("[fe80::1]:80".length);
  await page.locator("#pieces button").nth(1).focus();
  await page.keyboard.press("Tab");
  expect(await text("#explanation")).toContain("error pointer");
});

it("applies a fix in one click", async () => {
  await page.getByRole("button", { name: "%pE is not %pe" }).click();
  expect(await text("#output")).toBe("no clock: (efault)");
  await page.getByRole("button", { name: "Fix: write %pe" }).click();
  expect([await page.inputValue("#format"), await text("#output"), await text("#diagnostics")]).toEqual([
    "no clock: %pe",
    "no clock: -ENOMEM",
    "",
  ]);
});

it("reproduces the page from its link", async () => {
  await page.fill("#format", "é %pK #%s");
  await field(1).fill("a&b=c");
  await page.selectOption("#arch", "i386");
  await page.selectOption("#kptrRestrict", "2");
  await page.fill("#size", "5");
  await page.click("#copy-link");
  await page.getByText("Copied.").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto("about:blank");
  await page.goto(link);
  expect([await text("#output"), await page.inputValue("#size"), await page.inputValue("#arch")]).toEqual([
    "é 00000000 #a&b=c",
    "5",
    "i386",
  ]);
});

it("answers a damaged link with a message and the default page", async () => {
  const usual = await text("#output");
  await page.fill("#format", "other");
  await page.goto(`${address}#v1.eyJmb3JtYXQi`);
  await page.getByText("This link is damaged").waitFor();
  expect(await text("#output")).toBe(usual);
});

it("keeps markup as text", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  await page.fill("#format", `${markup}%s%p<b>%<i>`);
  await field(0).fill(markup);
  await page.click("#copy-typescript");
  expect(await text("#output")).toContain(markup + markup);
  expect(await page.locator("img, i").count()).toBe(0);
});

it("draws only a little of a huge output", async () => {
  await page.fill("#format", "%8388607d".repeat(20));
  expect(await text("#snprintf")).toBe(String(20 * 8388607));
  expect(await page.locator(".cell").count()).toBeLessThan(200);
});

it("refuses settings that do not go together", async () => {
  await page.selectOption("#release", "5.10");
  await page.selectOption("#pointers", "raw");
  expect(await text("#failure")).toContain("no_hash_pointers");
});

it("takes a pasted call, and labels its fields with the expressions", async () => {
  const call = 'dev_err(dev, "bus %d: " // why\n\t"%pe\\n", adap->nr, ERR_PTR(-EIO));';
  await page.evaluate((source) => navigator.clipboard.writeText(source), call);
  await page.locator("#format").press("ControlOrMeta+v");
  await page.getByLabel("adap->nr").fill("3");
  expect([await page.inputValue("#format"), await text("#output")]).toEqual(["bus %d: %pe\\n", "bus 3: -EIO\\n"]);
});

it("notes an ambiguous number beside its field, and shows the bounds", async () => {
  await page.fill("#format", "%px");
  await field(0).fill("80001000");
  expect([await text("#note-0"), await text("#bounds")]).toEqual([
    expect.stringContaining("0x80001000"),
    expect.stringContaining("16 bytes"),
  ]);
});

it("says when a release is not recorded", async () => {
  await page.selectOption("#release", "5.14");
  expect(await text("#release-note")).toContain("not recorded");
});

it("shows the * bug of Linux 0.12", async () => {
  await page.getByRole("button", { name: "The * bug" }).click();
  expect(await page.locator("#comparison tr", { hasText: "0.12" }).locator("code").textContent()).toBe("[%*d]");
});

it("compares with C", async () => {
  await page.fill("#format", "%#x");
  await field(0).fill("0");
  expect((await page.locator("#comparison code").allTextContents()).map((each) => each.replace("‸", ""))).toEqual([
    "0x0",
    "0",
  ]);
});

it("loads every example of the gallery, and finds them by a word", async () => {
  for (const example of await page.locator("#gallery button").all()) {
    await example.dispatchEvent("click");
    expect(await text("#output")).toBe((await example.locator("code").textContent()).split(" → ")[1]);
  }
  await page.fill("#search", "bluetooth");
  expect(await page.locator("#gallery b").allTextContents()).toEqual(["%pM %pm"]);
});

it("runs every lesson, and fits a phone", async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const lesson of await page.locator("#lessons button").all()) {
    await lesson.click();
    expect([await text("#failure"), await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
      "",
      360,
    ]);
  }
});

it("has less than 100 kB of script, gzipped", () => {
  const scripts = readdirSync(here("dist/assets")).filter((name) => name.endsWith(".js"));
  expect(scripts).toHaveLength(1);
  expect(gzipSync(readFileSync(here(`dist/assets/${scripts[0]}`))).length).toBeLessThan(100_000);
});
