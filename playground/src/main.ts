/** Holds the state, and redraws the page whenever it changes. */
import { followAddress, pushAddress, replaceAddress } from "./address.js";
import { showBuffer } from "./buffer-view.js";
import { type Call, run } from "./call.js";
import { argumentsView, showCall } from "./call-view.js";
import { showComparison } from "./comparison-view.js";
import { byId, say } from "./dom.js";
import { withAllArguments, withCallChanges, withChanges, withFormat, withoutLesson, withPaste } from "./edits.js";
import { showExplanation } from "./explanation-view.js";
import { lessonView } from "./lesson-view.js";
import { DamagedLink, fromFragment, toFragment } from "./link.js";
import { isCall } from "./paste.js";
import { showFindings, showNotes } from "./remarks-view.js";
import { buildSearch } from "./search-view.js";
import { buildSettings, showSettings } from "./settings-view.js";
import { asCommand, asTypeScript } from "./snippets.js";
import { DEFAULT_STATE, MAX_FORMAT_LENGTH, type Settings, type State } from "./state.js";
import { highlightOnPointing } from "./tags.js";

const formatField = byId<HTMLTextAreaElement>("format");
const variablesField = byId<HTMLInputElement>("variables");
const slider = byId<HTMLInputElement>("size");
const showArguments = argumentsView((index, text) => edit({ ...state, args: state.args.with(index, text) }));
const showLesson = lessonView(changeSettings, () => step(afterLesson()));

let state = DEFAULT_STATE;
let call: Call;
/** The user's own settings, which a lesson only borrows the page from. */
let ownSettings: Settings = DEFAULT_STATE;

function show(next: State): void {
  state = next;
  if (state.lesson === "") ownSettings = state;
  call = run(state);
  showLesson(state);
  showSettings(state);
  showCall(call, state);
  showArguments(call, state);
  showFindings(call, applyFix);
  showNotes(call);
  showBuffer(call, state);
  showExplanation(call);
  showComparison(state, call);
  for (const id of ["notice", "snippet", "copied"]) say(id, undefined);
}

function edit(next: State): void {
  replaceAddress(next);
  show(next);
}

/** A change that Back undoes. */
function step(next: State): void {
  pushAddress(next);
  show(next);
}

function afterLesson(): State {
  return withoutLesson(state, ownSettings);
}

function changeSettings(changes: Partial<Settings>): void {
  // Another kernel may be able to read what this one refused.
  edit(call.isRefused ? withPaste({ ...state, ...changes }, state.source) : withCallChanges(state, changes));
}

function applyFix(changes: Partial<State>): void {
  step(changes.source ? withCallChanges(state, changes) : withChanges(state, changes));
  formatField.focus();
}

function takeTyping(text: string): void {
  // Until its semicolon, a call that is being typed could be a format. One that was refused is being mended.
  const isWholeCall = isCall(text) && (call.isRefused || text.trimEnd().endsWith(";"));
  const isSource = isWholeCall || text.length > MAX_FORMAT_LENGTH;
  const next = isSource ? withPaste(afterLesson(), text) : withFormat(afterLesson(), text.replaceAll("\n", ""));
  if (state.lesson === "") edit(next);
  else step(next);
}

function open(fragment: string): void {
  try {
    show(withAllArguments(fromFragment(fragment)));
  } catch (error) {
    if (!(error instanceof DamagedLink)) throw error;
    show(DEFAULT_STATE);
    say("notice", `This link is damaged: ${error.message}. Ask for it again; meanwhile, here is the default page.`);
  }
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

function goTo(id: string): void {
  byId(id).focus({ preventScroll: true });
  byId(id).closest(".card")?.scrollIntoView();
}

// A pasted call replaces the whole field, wherever the caret is.
formatField.addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text").replaceAll("\r\n", "\n") ?? "";
  if (!isCall(text)) return;
  event.preventDefault();
  step(withPaste(afterLesson(), text));
});
formatField.addEventListener("input", () => takeTyping(formatField.value));
formatField.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !call.isRefused) event.preventDefault();
});
variablesField.addEventListener("input", () => edit(withCallChanges(state, { variables: variablesField.value })));
slider.addEventListener("input", () => edit({ ...state, size: slider.valueAsNumber }));
document.addEventListener("click", ({ target }) => {
  // After the link has been followed, so that Back returns to the place where it was.
  if ((target as Element).closest('a[href^="#"]')) setTimeout(() => goTo("call"));
});
byId("to-lessons").addEventListener("click", () => goTo("lessons"));
byId("to-search").addEventListener("click", () => goTo("search"));
copyWith("copy-link", () => new URL(toFragment(state), location.href).href);
copyWith("copy-typescript", () => asTypeScript(state, call));
copyWith("copy-command", () => asCommand(state, call));
highlightOnPointing();
buildSettings(changeSettings);
buildSearch();
followAddress(open);
