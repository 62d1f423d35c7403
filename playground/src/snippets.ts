/** The state's call as TypeScript and as a shell command. */
import type { Call } from "./call.js";
import { DEFAULT_STATE, type State } from "./state.js";

const SETTINGS = ["release", "arch", "kptrRestrict", "pointers", "context"] as const;

function changedSettings(state: State): (typeof SETTINGS)[number][] {
  return SETTINGS.filter((name) => state[name] !== DEFAULT_STATE[name]);
}

function hasOwnPatches({ patches }: State): boolean {
  return patches.join() !== DEFAULT_STATE.patches.join();
}

function literal(value: unknown): string | undefined {
  if (typeof value === "bigint")
    return Number.isSafeInteger(Number(value)) ? String(value) : `${value < 0n ? value : `0x${value.toString(16)}`}n`;
  return typeof value === "object" && value !== null ? undefined : JSON.stringify(value);
}

function bpfLines(length: number): string[] {
  return [
    `const buf = new Uint8Array(${length + 1});`,
    "const result = kernel.bpf_snprintf(buf, buf.length, format, args);",
    "console.log(result < 0 ? result : cString(buf));",
  ];
}

export function asTypeScript(state: State, { format, texts, printed, findings, pieces }: Call): string {
  const imports = ["createKernel"];
  const options = changedSettings(state).map((name) => `${name}: ${literal(state[name])}`);
  if (hasOwnPatches(state)) options.push(`patches: ${JSON.stringify(state.patches)}`);
  if (state.symbols.trim() !== "") {
    imports.push("parseSymbols");
    options.push(`symbols: parseSymbols(${literal(state.symbols)})`);
  }
  const lines = [`const kernel = createKernel(${options.length > 0 ? `{ ${options.join(", ")} }` : ""});`];
  const values = printed?.args.map(literal) ?? [undefined];
  const argumentCount = pieces.flatMap((piece) => piece.arguments).length;
  // The compiler would refuse a faulty literal format, and a struct has no short literal.
  if (
    typeof format === "string" &&
    !state.bpf &&
    findings.length === 0 &&
    !values.includes(undefined) &&
    values.length === argumentCount
  ) {
    lines.push(`console.log(kernel.sprintf(${[literal(format), ...values].join(", ")}));`);
  } else {
    imports.push("unescapeFormat");
    lines.push(
      `const format = unescapeFormat(${literal(state.format)});`,
      `const args = kernel.parseArguments(format, [${texts.map(literal).join(", ")}]);`,
      ...(state.bpf ? bpfLines(printed?.length ?? 0) : ["console.log(kernel.vsprintf(format, args));"]),
    );
    if (state.bpf) imports.push("cString");
  }
  return [`import { ${imports.join(", ")} } from "kprintf";`, "", ...lines].join("\n");
}

/** For a POSIX shell. */
function shellWord(word: string): string {
  return /^[\w./:,@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export function asCommand(state: State, { texts }: Call): string {
  const flags = changedSettings(state).flatMap((name) => [`--${name.replace("R", "-r")}`, String(state[name])]);
  if (hasOwnPatches(state)) flags.push("--patch", ["none", ...state.patches].join());
  if (state.bpf) flags.push("--bpf");
  const hasSymbols = state.symbols.trim() !== "";
  if (hasSymbols) flags.push("--symbols", "-");
  const operands = [state.format, ...texts];
  // Without `--`, these could be taken for an option or for the name of a command.
  if (!/^[^-]*%/.test(state.format) || operands.some((word) => word.startsWith("--"))) flags.push("--");
  const command = ["kprintf", ...flags, ...operands].map(shellWord).join(" ");
  return hasSymbols ? `printf %s ${shellWord(state.symbols)} | ${command}` : command;
}
