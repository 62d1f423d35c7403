/** Checks the lines that a unified diff adds. */
import { PrintfError } from "../../core/errors.js";
import { LINE_END } from "../../input/encoding.js";
import { unescapeFormat } from "../../input/literals.js";
import { type Checker, checkSource, isUserSpace, type SourceReport } from "./check-source.js";

interface Hunk {
  readonly path: string;
  readonly firstLine: number;
  /** The new side: context and added lines. */
  readonly lines: string[];
  readonly added: Set<number>;
}

const HUNK_HEADER = /^@@ -\d+(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: `git diff --color` writes them.
const COLOUR = /\x1b\[[\d;]*m/g;

function pathOf(header: string): string {
  const name = header.slice("+++ ".length).split("\t")[0];
  // Git puts unusual names in quotes, with C escapes.
  const path = name.startsWith('"') ? unescapeFormat(name.slice(1, -1)) : name;
  return (typeof path === "string" ? path : name).replace(/^b\//, "");
}

function hunksOf(diff: string): Hunk[] {
  const hunks: Hunk[] = [];
  let path = "";
  // The counts say where a hunk ends; its lines can look like headers.
  let oldLeft = 0;
  let newLeft = 0;
  const uncoloured = diff.replace(COLOUR, "");
  for (const line of uncoloured.split(LINE_END)) {
    const hunk = hunks.at(-1);
    // Mail programs strip the space from an empty line of context.
    const sign = line.charAt(0) || " ";
    if (hunk !== undefined && (oldLeft > 0 || newLeft > 0) && " +-\\".includes(sign)) {
      if (sign === "+") hunk.added.add(hunk.lines.length + 1);
      if (sign === " " || sign === "-") oldLeft--;
      if (sign === " " || sign === "+") {
        hunk.lines.push(line.slice(1));
        newLeft--;
      }
      continue;
    }
    const [header, oldCount = "1", firstLine, newCount = "1"] = HUNK_HEADER.exec(line) ?? [];
    [oldLeft, newLeft] = header === undefined ? [0, 0] : [Number(oldCount), Number(newCount)];
    if (header !== undefined) hunks.push({ path, firstLine: Number(firstLine), lines: [], added: new Set() });
    else if (line.startsWith("+++ ")) path = pathOf(line);
  }
  if (hunks.length === 0 && diff.trim() !== "" && !/^(?:diff |From |commit )/m.test(uncoloured)) {
    throw new PrintfError("bad-option", "this is not a unified diff; make one with git diff or diff -u");
  }
  return hunks;
}

/** A hunk may start inside a comment, whose lines are then left out. */
function sourceOf({ lines }: Hunk): string {
  const close = lines.findIndex((line) => line.includes("*/") || line.includes("/*"));
  const closesFirst = close >= 0 && !lines[close].split("*/")[0].includes("/*");
  const inComment = (line: string, index: number): boolean =>
    closesFirst ? index <= close : (close < 0 || index < close) && /^\s*\*\s/.test(line);
  return lines.map((line, index) => (inComment(line, index) ? "" : line)).join("\n");
}

export function checkDiff(
  diff: string,
  checker: Checker,
  isWanted: (path: string) => boolean,
): (SourceReport & { path: string })[] {
  return hunksOf(diff)
    .filter((hunk) => isWanted(hunk.path))
    .flatMap((hunk) => {
      const source = sourceOf(hunk);
      if (isUserSpace(source)) return [];
      const { findings, calls } = checkSource(source, checker);
      const shift = hunk.firstLine - 1;
      const added = findings.filter(({ line }) => hunk.added.has(line));
      return {
        path: hunk.path,
        calls,
        findings: added.map((each) => ({ ...each, line: each.line + shift, callLine: each.callLine + shift })),
      };
    });
}
