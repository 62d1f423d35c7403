import { expect, it } from "vitest";
import { cells, page, paste, text } from "./browser.test-helper.js";

it("takes a pasted call, and labels its fields with the expressions", async () => {
  await paste('dev_err(dev, "bus %d: " // why\n\t"%pe\\n", adap->nr, ERR_PTR(-EIO));');
  expect(await text("#notes")).toContain("adap->nr");
  await page.getByLabel("adap->nr").fill("3");
  expect([await page.inputValue("#format"), await text("#output")]).toEqual(["bus %d: %pe\\n", "bus 3: -EIO\\n"]);
  expect(await text("#notes")).toBe("");
});

it("does not show a pasted printk as truncated", async () => {
  await paste(`pr_info("${"long ".repeat(20)}\\n"); /* why */`);
  expect([await text("#snprintf"), await text("#verdict")]).toEqual(["101", expect.stringContaining("It fits")]);
});

it("shows what is wrong with a pasted call, also from its link, and fixes it", async () => {
  await paste('pr_err("no clock: %pE\\n", ERR_PTR(err));');
  await page.reload();
  expect([await text("#output"), await text("#findings")]).toEqual([
    "no clock: (efault)\\n",
    expect.stringContaining("escaped-error-pointer"),
  ]);
  await page.getByLabel("ERR_PTR(err)").fill("-5");
  expect(await text("#output")).toBe("no clock: (efault)\\n");
  await page.getByRole("button", { name: "Fix: write %pe" }).click();
  expect([await text("#output"), await text("#findings")]).toEqual(["no clock: -EIO\\n", ""]);
});

it("prints a pasted snprintf into its own buffer", async () => {
  await paste('snprintf(buf, 8, "cpu%d: online", 12);');
  expect([await text("#size-value"), await text("#snprintf"), await text("#scnprintf")]).toEqual(["8", "13", "7"]);
  expect([await text("#verdict"), await cells()]).toEqual([expect.stringContaining("Truncated"), [7, 1, 0, 6]]);
});

it("evaluates a call with its variables, and keeps them in its link", async () => {
  await paste('snprintf(buf, 8 / n, "%d %s", n + 1, up ? "on" : "off");');
  await page.fill("#variables", "n=0");
  expect(await text("#failure")).toContain("division by zero");
  await page.fill("#variables", "n=2; up = 0");
  await page.click("#copy-link");
  await page.reload();
  expect([await text("#output"), await text("#size-value"), await text("#notes")]).toEqual(["3 off", "4", ""]);
});

it("keeps a refused paste, with the reason and no stale output, until it is mended", async () => {
  const before = await text("#output");
  const source = 'pr_info("a %d\\n", 1);\npr_info("b\\n");';
  await paste(source);
  expect(await text("#findings")).toContain("more than one call");
  expect([await page.inputValue("#format"), await text("#output"), await cells()]).toEqual([source, "", [0, 0, 0, 0]]);
  expect(await page.locator("#arguments input, #comparison tr, #explanation .tag").count()).toBe(0);
  await page.fill("#format", source.split("\n")[0]);
  expect([await text("#output"), await text("#findings")]).toEqual(["a 1\\n", ""]);
  await page.goBack();
  expect(await text("#output")).toBe(before);
});

it("lets a refused paste be a format after all", async () => {
  await paste('sscanf("%d")');
  await page.getByRole("button", { name: "Take it as a format" }).click();
  expect(await text("#output")).toMatch(/^sscanf\("-?\d+"\)$/);
});

it("refuses a format that is too long, and cuts none of it", async () => {
  await page.fill("#format", "x".repeat(2001));
  expect([await text("#findings"), (await page.inputValue("#format")).length]).toEqual([
    expect.stringContaining("2000 characters"),
    2001,
  ]);
});
