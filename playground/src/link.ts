/** The state as a URL fragment: `v1.` and the base64url of its JSON. docs/playground.md describes it. */
import { kernelChoices } from "kprintf";
import { MAX_FORMAT_LENGTH, MAX_SIZE, type State } from "./state.js";

const VERSION = 1;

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
};

/** Every field is written, so that a link keeps its meaning if a default changes. */
export function toFragment(state: State): string {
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

export function fromFragment(fragment: string): State {
  const [, version, payload] = /^#v(\d{1,6})\.(.*)$/s.exec(fragment) ?? [];
  if (version === undefined) throw new DamagedLink("it does not start with a version");
  if (Number(version) !== VERSION)
    throw new DamagedLink(`it is of version ${version}, and this page reads version ${VERSION}`);
  const stored = decode(payload);
  const entries = Object.entries(FIELDS).map(([name, isValid]) => {
    if (!isValid(stored[name])) throw new DamagedLink(`its ${name} is missing or not valid`);
    return [name, stored[name]];
  });
  return Object.fromEntries(entries) as State;
}
