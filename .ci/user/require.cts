import { createKernel, ERR_PTR, sprintf } from "kprintf";
import { c } from "kprintf/dialects";
import { testPrintf } from "kprintf/testing";

testPrintf("-ENOMEM 0", "%pe %s", [ERR_PTR(-12), c.sprintf("%#x", 0)], createKernel());

// @ts-expect-error: %d takes no string.
export const mistyped = () => sprintf("%d", "x");
