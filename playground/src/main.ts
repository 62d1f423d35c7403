/** Holds the state, and redraws the page whenever it changes. */
import { PrintfError } from "kprintf";
import { showBuffer } from "./buffer-view.js";
import { attempt, type Call, fromCall, isCall, refitArguments, run } from "./call.js";
import { showArguments, showCall, showDiagnostics, showExplanation } from "./call-view.js";
import { showComparison } from "./comparison-view.js";
import { button, byId, element, say } from "./dom.js";
import { showGallery } from "./gallery.js";
import { LESSONS, type Lesson } from "./lessons.js";
import { DamagedLink, fromFragment, toFragment } from "./link.js";
import { settingsView } from "./settings-view.js";
import { asCommand, asTypeScript } from "./snippets.js";
import { DEFAULT_STATE, MAX_FORMAT_LENGTH, type State } from "./state.js";

/** Browsers refuse a history change at every tick of a slider. */
const ADDRESS_DELAY_MS = 150;

const formatInput = byId<HTMLInputElement>("format");
const slider = byId<HTMLInputElement>("size");
const showSettings = settingsView(reshape);
let state = DEFAULT_STATE;
let call: Call;
/** What the arguments of a pasted call are in C. A link does not keep them. */
let expressions: readonly string[] = [];
let addressTimer = 0;

function draw(remakesFields: boolean): void {
  call = run(state);
  if (formatInput.value !== state.format) formatInput.value = state.format;
  if (remakesFields)
    showArguments(call.pieces, state.args, expressions, (index, text) =>
      change({ args: state.args.with(index, text) }),
    );
  showSettings(state);
  showDiagnostics(call, (format) => {
    reshape({ format: format.slice(0, MAX_FORMAT_LENGTH) });
    formatInput.focus();
  });
  showCall(call);
  showBuffer(call, state.size);
  showExplanation(call.pieces, undefined);
  showComparison(state, call);
  for (const id of ["snippet", "copied"]) say(id, undefined);
}

function updateAddress(): void {
  history.replaceState(null, "", toFragment(state));
}

function change(changes: Partial<State>, remakesFields = false): void {
  state = { ...state, ...changes };
  say("notice", undefined);
  draw(remakesFields);
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(updateAddress, ADDRESS_DELAY_MS);
}

/** For a change that may alter which arguments the format takes. */
function reshape(changes: Partial<State>): void {
  const args = refitArguments(state, { ...state, ...changes });
  if (args.length !== state.args.length) expressions = [];
  change({ ...changes, args }, true);
}

function takeCall(text: string): void {
  const call = attempt(() => fromCall(text, state));
  if (call instanceof PrintfError) say("failure", `This call cannot be read: ${call.message}.`);
  else {
    expressions = call.expressions;
    change(call.changes, true);
  }
}

function load(chosen: Partial<State>, lesson?: Lesson): void {
  byId("lesson").replaceChildren(...(lesson ? [element("b", {}, lesson.title), element("p", {}, lesson.text)] : []));
  byId("lesson").hidden = lesson === undefined;
  expressions = [];
  change({ ...DEFAULT_STATE, ...chosen }, true);
  formatInput.closest("section")?.scrollIntoView({ block: "nearest" });
}

function openLink(): void {
  clearTimeout(addressTimer);
  let problem: string | undefined;
  try {
    state = location.hash.length > 1 ? fromFragment(location.hash) : DEFAULT_STATE;
  } catch (error) {
    if (!(error instanceof DamagedLink)) throw error;
    problem = `This link is damaged: ${error.message}. Ask for it again; meanwhile, here is the default page.`;
    state = DEFAULT_STATE;
  }
  const slots = run({ ...state, args: [] }).pieces.flatMap((piece) => piece.arguments);
  state = { ...state, args: slots.map(({ index, sample }) => state.args[index] ?? sample) };
  expressions = [];
  byId("lesson").hidden = true;
  say("notice", problem);
  draw(true);
}

/** The text is also shown, for a browser that does not let the page copy. */
function copyWith(id: string, textOf: () => string): void {
  byId(id).addEventListener("click", async () => {
    const text = textOf();
    say("snippet", text);
    try {
      await navigator.clipboard.writeText(text);
      say("copied", "Copied.");
    } catch {
      say("copied", "The browser would not copy it; select it below.");
    }
  });
}

// The field itself would drop a call's line breaks.
formatInput.addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text") ?? "";
  if (!isCall(text)) return;
  event.preventDefault();
  takeCall(text);
});
formatInput.addEventListener("input", () => {
  const text = formatInput.value;
  reshape({ format: text });
  if (isCall(text) && text.trimEnd().endsWith(";")) takeCall(text);
});
slider.addEventListener("input", () => change({ size: slider.valueAsNumber }));
for (const type of ["pointerover", "focusin"]) {
  document.addEventListener(type, ({ target }) => {
    const piece = (target as Element).closest<HTMLElement>("[data-piece]");
    if (piece !== null && !byId("explanation").contains(piece))
      showExplanation(call.pieces, Number(piece.dataset.piece));
  });
}
copyWith("copy-link", () => {
  updateAddress();
  return location.href;
});
copyWith("copy-typescript", () => asTypeScript(state, call));
copyWith("copy-command", () => asCommand(state));
byId("lessons").append(
  ...LESSONS.map((lesson) =>
    element(
      "li",
      {},
      button(() => load(lesson.state, lesson), lesson.title),
    ),
  ),
);
showGallery(load);
window.addEventListener("hashchange", openLink);
openLink();
