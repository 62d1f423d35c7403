/** The format, its arguments and its output. */
import type { Call } from "./call.js";
import { aside, byId, code, element, say } from "./dom.js";
import { visible } from "./escapes.js";
import { settingsText } from "./settings-view.js";
import type { State } from "./state.js";
import { marksOf, tag } from "./tags.js";
import { boundsText, bytesText } from "./words.js";

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

function showFormat({ pieces, isRefused }: Call, state: State): void {
  const field = byId<HTMLTextAreaElement>("format");
  const text = isRefused ? state.source : state.format;
  if (field.value !== text) field.value = text;
  field.rows = text.split("\n").length;
  field.ariaInvalid = String(isRefused === true);
  const marks = marksOf(pieces);
  byId("pieces").replaceChildren(
    ...pieces.map(({ kind, text }, index) =>
      kind === "specifier" ? tag(marks[index], visible(text)) : element("span", { class: kind }, visible(text)),
    ),
  );
}

function outputOf({ pieces, printed }: Call): (Node | string)[] {
  if (printed === undefined) return [];
  if (printed.length === 0) return [aside("nothing")];
  const marks = marksOf(pieces);
  const shown = pieces.flatMap(({ kind, output }, index) => {
    if (output === undefined || output.start > printed.bytes.length) return [];
    const text = visible(decoder.decode(printed.bytes.subarray(output.start, output.end)));
    return kind === "specifier" ? tag(marks[index], text) : text;
  });
  const unshown = printed.length - printed.bytes.length;
  return unshown > 0 ? [...shown, aside(`… and ${bytesText(unshown)} more`)] : shown;
}

function showVariables({ expressions, isRefused }: Call, { source, variables }: State): void {
  const field = byId<HTMLInputElement>("variables");
  if (field.value !== variables) field.value = variables;
  byId("variables-row").hidden = source === "" || isRefused === true || (expressions.length === 0 && variables === "");
}

export function showCall(call: Call, state: State): void {
  const { kernel, format, printed, failure } = call;
  showFormat(call, state);
  showVariables(call, state);
  byId("output").replaceChildren(...outputOf(call));
  byId("result").hidden = printed === undefined;
  byId("actions").hidden = call.isRefused === true;
  say("where", `On ${settingsText(state)}.`);
  say("bounds", state.bpf ? undefined : `Any valid arguments give ${boundsText(kernel.lengthBounds(format))}.`);
  say("failure", failure?.message);
}

function argumentLabels({ pieces, expressions }: Call): HTMLLabelElement[] {
  const marks = marksOf(pieces);
  return pieces.flatMap((piece, pieceIndex) =>
    piece.arguments.map(({ index, role, cType }) => {
      const name = index < expressions.length ? code(visible(expressions[index])) : role === "value" ? cType : role;
      const caption = element("span", {}, tag(marks[pieceIndex], visible(piece.text)), " ", name);
      return element("label", marks[pieceIndex], caption);
    }),
  );
}

/** Returns a function that shows a field for each argument. */
export function argumentsView(onInput: (index: number, text: string) => void): (call: Call, state: State) => void {
  const fields: HTMLInputElement[] = [];
  const newField = (index: number): HTMLInputElement => {
    const field = element("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
    field.addEventListener("input", () => onInput(index, field.value));
    return field;
  };
  let shownLabels = "";
  return (call, { args }) => {
    const labels = argumentLabels(call);
    const newLabels = labels.map(({ dataset, textContent }) => `${dataset.piece} ${textContent}`).join("\n");
    for (const index of labels.keys()) {
      fields[index] ??= newField(index);
      if (fields[index].value !== args[index]) fields[index].value = args[index];
      fields[index].ariaInvalid = String(index === call.failure?.argumentIndex);
    }
    // Moving a field would take the focus from whoever is typing in it.
    if (newLabels === shownLabels) return;
    shownLabels = newLabels;
    for (const [index, label] of labels.entries()) label.append(fields[index]);
    byId("arguments").replaceChildren(...labels);
  };
}
