/** The three forms in which `kprintf check` reports. */
import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import { RULES } from "../analysis/rules/rules.js";
import type { SourceFinding } from "../tools/check/check-source.js";
import { json, marked, type Paint, quoted, visible } from "./terminal.js";

export interface FileFinding extends SourceFinding {
  readonly file: string;
}

const SEVERITY_STYLES = { error: "red", warning: "yellow", note: "blue" } as const;

export function asText({ file, line, column, endColumn, lineText, diagnostic }: FileFinding, paint: Paint): string {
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

export function asJson(findings: readonly FileFinding[]): string {
  const rows = findings.map(({ file, line, column, callLine, diagnostic: { rule, severity, message } }) =>
    json({ file, line, column, callLine, rule, severity, message }),
  );
  return rows.length === 0 ? "[]\n" : `[\n${rows.join(",\n")}\n]\n`;
}

function uriOf(file: string): string {
  return isAbsolute(file) ? pathToFileURL(file).href : file.split(sep).map(encodeURIComponent).join("/");
}

/** SARIF 2.1.0. */
export function asSarif(findings: readonly FileFinding[]): string {
  const rules = Object.entries(RULES).map(([id, { severity, summary }]) => ({
    id,
    shortDescription: { text: summary },
    defaultConfiguration: { level: severity },
  }));
  const results = findings.map(({ file, line, column, endColumn, diagnostic: { rule, severity, message, fix } }) => ({
    ruleId: rule,
    level: severity,
    message: { text: `${message}. Fix: ${fix.description}` },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(file) },
          region: { startLine: line, startColumn: column, endColumn },
        },
      },
    ],
  }));
  const tool = { driver: { name: "kprintf", version: manifest.version, rules } };
  const runs = [{ tool, columnKind: "utf16CodeUnits", results }];
  return `${json({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs })}\n`;
}
