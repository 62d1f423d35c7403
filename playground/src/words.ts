import type { LengthBounds } from "kprintf";

export function bytesText(count: number): string {
  return `${count.toLocaleString("en")} byte${count === 1 ? "" : "s"}`;
}

export function boundsText({ min, max }: LengthBounds): string {
  if (min === max) return bytesText(min);
  if (Number.isFinite(max)) return `${min.toLocaleString("en")} to ${bytesText(max)}`;
  return min === 0 ? "any number of bytes" : `at least ${bytesText(min)}`;
}
