/** The three forms in which `kprintf check` reports. */

import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../../package.json" with { type: "json" };
import type { SourceFinding } from "../../check/check-source.js";
import { RULES } from "../../check/rules/index.js";
import { json, marked, type Paint, painter, quoted, visible } from "../terminal.js";

export interface FileFinding extends SourceFinding {
  readonly file: string;
}

const SEVERITY_STYLES = { error: "red", warning: "yellow", note: "blue" } as const;

function asText({ file, line, column, endColumn, lineText, diagnostic }: FileFinding, paint: Paint): string {
  const { rule, severity, message, prints, fix } = diagnostic;
  // A tab takes one column here, as it does in the column number.
  const [source, mark] = marked(lineText.replaceAll("\t", " "), column - 1, endColumn - 1);
  const gutter = " ".repeat(String(line).length);
  const lines = [
    `${paint("bold", `${visible(file)}:${line}:${column}:`)} ${paint(SEVERITY_STYLES[severity], `${severity}:`)} ${visible(message)} [${rule}]`,
    ` ${line} | ${source}`,
    ` ${gutter} | ${paint("green", mark)}`,
    ...(prints ? [` ${gutter} = prints ${quoted(prints)}`] : []),
    ` ${gutter} = fix: ${visible(fix.description)}`,
    ...(fix.prints ? [` ${gutter} = then it prints ${quoted(fix.prints)}`] : []),
  ];
  return `${lines.join("\n")}\n`;
}

function asJson({ file, line, column, callLine, diagnostic: { rule, severity, message } }: FileFinding): string {
  return json({ file, line, column, callLine, rule, severity, message });
}

function uriOf(file: string): string {
  return isAbsolute(file) ? pathToFileURL(file).href : file.split(sep).map(encodeURIComponent).join("/");
}

function asSarif({ file, line, column, endColumn, diagnostic: { rule, severity, message, fix } }: FileFinding): string {
  const region = { startLine: line, startColumn: column, endColumn };
  return json({
    ruleId: rule,
    level: severity,
    message: { text: `${message}. Fix: ${fix.description}` },
    locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } }],
  });
}

/** SARIF 2.1.0, as what comes before the results and what comes after them. */
function sarifFrame(): [string, string] {
  const rules = Object.entries(RULES).map(([id, { severity, summary, effect, cure }]) => ({
    id,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary}. What the kernel does: ${effect}` },
    help: { text: cure },
    defaultConfiguration: { level: severity },
  }));
  const tool = { driver: { name: "kprintf", version: manifest.version, rules } };
  const runs = [{ tool, columnKind: "utf16CodeUnits", results: [] }];
  const whole = json({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs });
  const inside = whole.lastIndexOf("[]") + 1;
  return [whole.slice(0, inside), `${whole.slice(inside)}\n`];
}

/** Gives the text for each finding as it comes, so that none has to be kept. */
export interface Report {
  add(finding: FileFinding): string;
  end(): string;
}

export function reportAs(format: "text" | "json" | "sarif"): Report {
  const paint = painter();
  if (format === "text") return { add: (finding) => asText(finding, paint), end: () => "" };
  const [open, close] = format === "json" ? ["[", "]\n"] : sarifFrame();
  const lineBreak = format === "json" ? "\n" : "";
  let count = 0;
  return {
    add: (finding) => (count++ === 0 ? open : ",") + lineBreak + (format === "json" ? asJson : asSarif)(finding),
    end: () => (count === 0 ? open : lineBreak) + close,
  };
}
