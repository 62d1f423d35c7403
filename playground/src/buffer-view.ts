/** The buffer, drawn: the lesson on would-be length. */
import { errno } from "kprintf";
import type { Call, Printed } from "./call.js";
import { byId, code, element } from "./dom.js";
import { MAX_SIZE, type State } from "./state.js";
import { type Marks, marksOf } from "./tags.js";
import { bytesText } from "./words.js";

const ROW = 32;
/** Past this many cells, only the rows around the places where something changes are drawn. */
const ALL_CELLS = 5 * ROW;
/** The slider reaches at least this far past the end of the output. */
const SPARE_BYTES = 8;
const GLYPHS: Readonly<Record<number, string>> = { 0: "\\0", 9: "\\t", 10: "\\n", 13: "\\r", 32: "␣" };

type Fate = "written" | "nul" | "untouched" | "lost";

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

function drawCells({ pieces }: Call, printed: Printed, size: number): HTMLElement[] {
  const { bytes, length, returned } = printed;
  const written = printed.written.length;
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
        ? cell("written", printed.written[at], marksAt(at))
        : at === written && returned >= 0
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

function verdict({ length, returned }: Printed, size: number): string {
  if (returned < 0) return "BPF refuses the call, and leaves the buffer untouched.";
  if (size === 0) return `A length probe: nothing is written, not even a NUL, and the call still returns ${returned}.`;
  if (length >= size)
    return `Truncated: ${bytesText(length - size + 1)} did not fit. The last byte is kept for the NUL.`;
  return size === length + 1
    ? "An exact fit: the text and its NUL fill the buffer."
    : `It fits, with ${bytesText(size - length - 1)} to spare after the NUL.`;
}

/** What a function returns, and the size of the buffer that it was given. */
type Return = [id: string, name: string, value: number, remark: string, room: number];

function printkReturns({ length, written }: Printed, size: number): Return[] {
  const test = length >= size ? `${length} ≥ ${size} means truncation.` : `${length} < ${size}, so it all fitted.`;
  return [
    ["snprintf", "snprintf", length, `The would-be length. ${test}`, size],
    ["scnprintf", "scnprintf", written.length, "The bytes written, which are safe to add up.", size],
    ["probe", "kasprintf, pass 1", length, "A probe with size 0 writes nothing.", 0],
    ["second-pass", "kasprintf, pass 2", length, `It allocates ${length} + 1 and prints it all.`, length + 1],
  ];
}

function bpfReturns({ returned }: Printed, size: number): Return[] {
  const error = Object.entries(errno).find(([, number]) => number === -returned)?.[0];
  const remark = returned < 0 ? `That is -${error}.` : "The would-be length and its NUL: one more than snprintf's.";
  return [["bpf-snprintf", "bpf_snprintf", returned, remark, size]];
}

function drawReturn([id, name, value, remark, room]: Return, scale: number): HTMLElement {
  const bar = element("span", { class: "bar" });
  bar.style.setProperty("--value", `${(100 * Math.max(value, 0)) / scale}%`);
  bar.style.setProperty("--size", `${(100 * room) / scale}%`);
  const term = element("dt", {}, code(name), element("b", { id }, String(value)));
  return element("div", {}, term, element("dd", { class: "aside" }, bar, remark));
}

/** Returns the largest size that the slider offers. */
function showSlider(size: number, length: number): number {
  const slider = byId<HTMLInputElement>("size");
  const reach = Math.min(Math.max(Math.ceil((length + SPARE_BYTES) / ROW) * ROW, size), MAX_SIZE);
  // The range must not shrink under the thumb while it is dragged.
  if (document.activeElement !== slider || size > Number(slider.max)) slider.max = String(reach);
  slider.value = String(size);
  byId("size-value").textContent = String(size);
  return Number(slider.max);
}

export function showBuffer(call: Call, { size, bpf }: State): void {
  const { printed } = call;
  const reach = showSlider(size, printed?.length ?? 0);
  byId("picture").hidden = printed === undefined;
  byId("verdict").textContent = printed ? verdict(printed, size) : "There is nothing to draw until the call works.";
  if (printed === undefined) {
    for (const id of ["cells", "returns"]) byId(id).replaceChildren();
    return;
  }
  const { length, written } = printed;
  byId("cells").replaceChildren(...drawCells(call, printed, size));
  byId("cells").ariaLabel =
    `A buffer of ${bytesText(size)}: ${written.length} written, and ${length - written.length} that did not fit.`;
  const returns = (bpf ? bpfReturns : printkReturns)(printed, size);
  byId("returns").replaceChildren(...returns.map((each) => drawReturn(each, Math.max(reach, length + 1))));
}
