/** The format, its mistakes, its arguments and its output. */
import type { Diagnostic, LengthBounds, Piece } from "kprintf";
import type { Call } from "./call.js";
import { button, byId, code, element, say } from "./dom.js";
import { typed, visible } from "./escapes.js";
import { highlight, marksOf, tag } from "./tags.js";

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

function inWords({ min, max }: LengthBounds): string {
  if (min === 0 && !Number.isFinite(max)) return "any number of bytes";
  const count = max === min ? `${min}` : Number.isFinite(max) ? `${min} to ${max}` : `at least ${min}`;
  return `${count} byte${/(?:^|at least )1$/.test(count) ? "" : "s"}`;
}

export function showCall({ kernel, format, pieces, printed, failure }: Call): void {
  const marks = marksOf(pieces);
  byId("pieces").replaceChildren(
    ...pieces.map(({ kind, text }, index) =>
      kind === "specifier"
        ? element("button", { ...marks[index], type: "button", class: "tag" }, visible(text))
        : element("span", { class: kind }, visible(text)),
    ),
  );
  const output = pieces.flatMap(({ kind, output: made }, index) => {
    if (printed === undefined || made === undefined || made.start > printed.bytes.length) return [];
    const text = visible(decoder.decode(printed.bytes.subarray(made.start, made.end)));
    return kind === "specifier" ? tag(marks[index], text) : text;
  });
  const unshown = printed === undefined ? 0 : printed.length - printed.bytes.length;
  if (unshown > 0) output.push(element("span", { class: "aside" }, `… and ${unshown.toLocaleString("en")} more bytes`));
  byId("output").replaceChildren(...output);
  say("bounds", `${inWords(kernel.lengthBounds(format))}, whatever the arguments`);
  say("release-note", kernel.config.releaseNote && `${kernel.config.releaseNote}.`);
  say("failure", failure?.message);
  for (const [index, input] of byId("arguments").querySelectorAll("input").entries()) {
    input.setAttribute("aria-invalid", String(index === failure?.argumentIndex));
    say(`note-${index}`, printed?.notes.get(index));
  }
}

export function showExplanation(pieces: readonly Piece[], index: number | undefined): void {
  const piece = index === undefined ? undefined : pieces[index];
  highlight(index);
  if (index === undefined || piece === undefined) {
    byId("explanation").replaceChildren(
      element("span", { class: "aside" }, "Point at a specifier, or tab to it, to see what it means."),
    );
    return;
  }
  const facts = [
    ...piece.arguments.map(({ role, cType }) => `${role === "value" ? "Takes" : `The ${role} is an`} ${cType}.`),
    piece.length && `Prints ${inWords(piece.length)}.`,
    piece.since && `In Linux since ${piece.since}.`,
    piece.output && `It made ${(piece.output.end - piece.output.start).toLocaleString("en")} bytes here.`,
  ];
  const heading = tag(marksOf(pieces)[index], visible(piece.text));
  byId("explanation").replaceChildren(
    heading,
    ` ${piece.meaning}`,
    element("span", { class: "aside" }, facts.filter(Boolean).join(" ")),
  );
}

export function showArguments(
  pieces: readonly Piece[],
  texts: readonly string[],
  expressions: readonly string[],
  onInput: (index: number, text: string) => void,
): void {
  const marks = marksOf(pieces);
  const fields = pieces.flatMap((piece, pieceIndex) =>
    piece.arguments.map(({ index, role, cType }) => {
      const input = element("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
      input.value = texts[index] ?? "";
      input.addEventListener("input", () => onInput(index, input.value));
      return element(
        "label",
        marks[pieceIndex],
        tag(marks[pieceIndex], visible(piece.text)),
        " ",
        index < expressions.length ? code(visible(expressions[index])) : role === "value" ? cType : role,
        input,
        element("span", { id: `note-${index}`, class: "note", role: "status" }),
      );
    }),
  );
  byId("arguments").replaceChildren(...fields);
}

export function showDiagnostics({ format, diagnostics }: Call, onFix: (format: string) => void): void {
  const item = ({ severity, message, span, fix }: Diagnostic): HTMLElement => {
    const { replacement, description } = fix;
    const text = element(
      "p",
      {},
      element("b", {}, severity === "error" ? "Error: " : "Warning: "),
      `${visible(message)}.`,
    );
    if (replacement === undefined) text.append(element("span", { class: "aside" }, `Instead, ${description}.`));
    // A replacement is written as in C, escapes and all.
    const apply = (): void => onFix(typed(format.slice(0, span.start)) + replacement + typed(format.slice(span.end)));
    return element(
      "li",
      {},
      text,
      replacement !== undefined && button(apply, "Fix: write ", code(visible(replacement))),
    );
  };
  byId("diagnostics").replaceChildren(...diagnostics.map(item));
}
