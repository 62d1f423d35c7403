import { createKernel, sprintf } from "kprintf";
import { c, php } from "kprintf/dialects";
import { testPrintf } from "kprintf/testing";

testPrintf("0x0 0 101", "%s %s %s", [sprintf("%#x", 0), c.sprintf("%#x", 0), php.sprintf("%b", 5)], createKernel());

// @ts-expect-error: %d takes no string.
export const mistyped = () => sprintf("%d", "x");
