/** The buffer, drawn: the lesson on would-be length. */
import type { Call, Printed } from "./call.js";
import { byId, code, element } from "./dom.js";
import { MAX_SIZE } from "./state.js";
import { type Marks, marksOf } from "./tags.js";

const ROW = 16;
/** Past this many cells, only the rows around the places where something changes are drawn. */
const ALL_CELLS = 10 * ROW;
const GLYPHS: Readonly<Record<number, string>> = { 0: "\\0", 9: "\\t", 10: "\\n", 13: "\\r", 32: "␣" };

type Fate = "written" | "nul" | "untouched" | "lost";

function bytesText(count: number): string {
  return `${count.toLocaleString("en")} byte${count === 1 ? "" : "s"}`;
}

function cell(fate: Fate, byte: number | undefined, marks: Marks = {}): HTMLElement {
  if (byte === undefined) return element("span", { class: `cell ${fate}` }, "·");
  const glyph = GLYPHS[byte] ?? (byte > 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "▫");
  return element(
    "span",
    { ...marks, class: `cell ${fate}` },
    glyph,
    element("small", {}, byte.toString(16).padStart(2, "0")),
  );
}

function drawCells({ pieces }: Call, { bytes, length }: Printed, size: number, written: number): HTMLElement[] {
  const marks = marksOf(pieces);
  const marksAt = (at: number): Marks =>
    marks[pieces.findIndex(({ output }) => output !== undefined && at < output.end)];
  const slot = (label: string, content: HTMLElement, place = ""): HTMLElement =>
    element("span", { class: `slot ${place}` }, label, content);
  // The NUL takes the place of the first byte that is lost, so the lost bytes are drawn after it.
  const slotAt = (at: number): HTMLElement => {
    if (at >= size) {
      const index = at - size + written;
      return slot("\u00a0", cell("lost", bytes[index], marksAt(index)));
    }
    const content =
      at < written
        ? cell("written", bytes[at], marksAt(at))
        : at === written
          ? cell("nul", 0)
          : cell("untouched", undefined);
    return slot(String(at), content, at === size - 1 ? "inside last" : "inside");
  };
  const total = size + length - written;
  const isNearLandmark = (row: number): boolean =>
    [0, written, size].some((at) => Math.abs(Math.floor(at / ROW) - row) <= 1);
  const drawn: HTMLElement[] = [];
  let next = 0;
  const skipTo = (at: number): void => {
    if (at > next) drawn.push(element("span", { class: "gap" }, `… ${bytesText(at - next)} more …`));
  };
  for (let start = 0; start < Math.min(total, size + ALL_CELLS); start += ROW) {
    if (total > ALL_CELLS && !isNearLandmark(start / ROW)) continue;
    skipTo(start);
    next = Math.min(start + ROW, total);
    for (let at = start; at < next; at++) drawn.push(slotAt(at));
  }
  skipTo(total);
  return drawn;
}

function verdict(length: number, size: number): string {
  if (size === 0) return `A length probe: nothing is written, not even a NUL, and snprintf still returns ${length}.`;
  if (length >= size)
    return `Truncated: ${bytesText(length - size + 1)} did not fit. The last byte is kept for the NUL.`;
  return size === length + 1
    ? "An exact fit: the text and its NUL fill the buffer."
    : `It fits, and ${bytesText(size - length - 1)} after the NUL stay untouched.`;
}

export function showBuffer(call: Call, size: number): void {
  const { kernel, format, printed } = call;
  const slider = byId<HTMLInputElement>("size");
  // The range must not shrink under the thumb while it is dragged.
  const reach = Math.min(Math.max(Math.ceil(((printed?.length ?? 0) + 8) / ROW) * ROW, 2 * ROW, size), MAX_SIZE);
  if (document.activeElement !== slider) slider.max = String(reach);
  slider.value = String(size);
  byId("size-value").textContent = String(size);
  byId("verdict").textContent =
    printed === undefined ? "There is nothing to draw until the call works." : verdict(printed.length, size);
  if (printed === undefined) {
    for (const id of ["cells", "returns"]) byId(id).replaceChildren();
    return;
  }
  const { length, args } = printed;
  const written = kernel.vscnprintf(new Uint8Array(size), size, format, args);
  byId("cells").replaceChildren(...drawCells(call, printed, size, written));
  byId("cells").setAttribute(
    "aria-label",
    `A buffer of ${bytesText(size)}: ${written} written, and ${length - written} that did not fit.`,
  );

  const percent = (count: number): string => `${(100 * count) / Math.max(Number(slider.max), length + 1)}%`;
  const row = (id: string, name: string, value: number, remark: string, room: number): HTMLElement => {
    const bar = element("span", { class: "bar" });
    bar.style.setProperty("--value", percent(value));
    bar.style.setProperty("--size", percent(room));
    const term = element("dt", {}, code(name), element("b", { id }, String(value)));
    return element("div", {}, term, element("dd", { class: "aside" }, bar, remark));
  };
  byId("returns").replaceChildren(
    row(
      "snprintf",
      "snprintf",
      length,
      `The would-be length. ${length >= size ? `${length} ≥ ${size} means truncation.` : `${length} < ${size}, so it all fitted.`}`,
      size,
    ),
    row("scnprintf", "scnprintf", written, "Bytes written: safe to add up.", size),
    row("probe", "kasprintf, pass 1", length, "A probe with size 0 writes nothing.", 0),
    row("second-pass", "kasprintf, pass 2", length, `It allocates ${length} + 1 and prints it all.`, length + 1),
  );
}
