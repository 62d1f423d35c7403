/** The state as a URL fragment: a lesson's id, or `v2.` and the base64url of JSON. docs/playground.md describes it. */
import { kernelChoices } from "kprintf";
import { LESSONS, lessonNamed, stateOf } from "./lessons.js";
import { DEFAULT_STATE, MAX_FORMAT_LENGTH, MAX_SIZE, MAX_SOURCE_LENGTH, type State } from "./state.js";

const VERSION = 2;
const LESSON = "#lesson/";

/** For each version that the page reads, the values of the fields that it did not have. */
const LACKING: Readonly<Record<string, Partial<State>>> = {
  1: { source: "", variables: "", lesson: "", bpf: false },
  [VERSION]: {},
};

export class DamagedLink extends Error {}

const isText = (value: unknown): value is string => typeof value === "string";
const among =
  (choices: readonly unknown[]) =>
  (value: unknown): boolean =>
    choices.includes(value);
const listOf =
  (isItem: (value: unknown) => boolean) =>
  (value: unknown): boolean =>
    Array.isArray(value) && value.every(isItem);

const FIELDS: Readonly<Record<keyof State, (value: unknown) => boolean>> = {
  format: (value) => isText(value) && value.length <= MAX_FORMAT_LENGTH,
  args: listOf(isText),
  size: (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) <= MAX_SIZE,
  release: among(kernelChoices.release),
  arch: among(kernelChoices.arch),
  kptrRestrict: among([0, 1, 2, 3]),
  pointers: among(kernelChoices.pointers),
  context: among(kernelChoices.context),
  patches: listOf(among(kernelChoices.patches)),
  symbols: isText,
  bpf: among([false, true]),
  source: (value) => isText(value) && value.length <= MAX_SOURCE_LENGTH,
  variables: isText,
  lesson: among(["", ...LESSONS.map(({ id }) => id)]),
};

function isSame(first: State, second: State): boolean {
  const names = Object.keys(FIELDS);
  return JSON.stringify(first, names) === JSON.stringify(second, names);
}

/** Every field is written, so that a link keeps its meaning if a default changes. */
export function toFragment(state: State): string {
  const lesson = lessonNamed(state.lesson);
  if (lesson !== undefined && isSame(state, stateOf(lesson))) return LESSON + lesson.id;
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(state)), (byte) => String.fromCharCode(byte));
  return `#v${VERSION}.${btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

function decode(payload: string): Readonly<Record<string, unknown>> {
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (char) =>
      char.charCodeAt(0),
    );
    return { ...JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes)) };
  } catch {
    throw new DamagedLink("it is cut short or mistyped");
  }
}

function lessonState(id: string): State {
  const lesson = lessonNamed(id);
  if (lesson === undefined) throw new DamagedLink("it names a lesson that this page does not have");
  return stateOf(lesson);
}

export function fromFragment(fragment: string): State {
  if (fragment === "") return DEFAULT_STATE;
  if (fragment.startsWith(LESSON)) return lessonState(fragment.slice(LESSON.length));
  const [, version, payload] = /^#v(\d{1,6})\.(.*)$/s.exec(fragment) ?? [];
  if (version === undefined) throw new DamagedLink("it does not start with a version");
  if (LACKING[Number(version)] === undefined)
    throw new DamagedLink(`it is of version ${version}, and this page reads up to version ${VERSION}`);
  const stored = { ...decode(payload), ...LACKING[Number(version)] } as Record<string, unknown>;
  const entries = Object.entries(FIELDS).map(([name, isValid]) => {
    if (!isValid(stored[name])) throw new DamagedLink(`its ${name} is missing or not valid`);
    return [name, stored[name]];
  });
  return Object.fromEntries(entries) as State;
}
