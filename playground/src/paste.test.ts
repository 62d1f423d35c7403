import { expect, it } from "vitest";
import { isCall } from "./paste.js";

it.each([
  'pr_info("a %d\\n", n)',
  'if (err)\r\n\tpr_err("a");\r\n}',
  'pr_info("a"); /* why */',
  '+\tdev_err(dev, "a",',
  'print fmt: "a=%d", REC->a',
])("takes %j for C", (text) => expect(isCall(text)).toBe(true));

it.each(["%s(%d);", 'open("%s") failed', 'f(); name "%s"', 'cannot open("%s")'])("takes %j for a format", (text) =>
  expect(isCall(text)).toBe(false),
);
