/** The text of a format argument, as far as it can be known, with each character's place in the source. */
import { C_ESCAPE, escapeValue } from "../input/literals.js";
import type { Call, Scan, Token } from "./scanner.js";

/** Adjacent literals, joined. */
export interface Segment {
  text: string;
  /** The source offset of each character, and one more for the end. */
  offsets: number[];
}

export interface FormatText {
  /** Something unknown lies between each and the next. */
  readonly segments: readonly Segment[];
  readonly knownFromStart: boolean;
  readonly knownToEnd: boolean;
}

/** Strings that are known to hold no percent sign. */
const PLAIN_MACROS = /^(?:KERN_[A-Z]+|KBUILD_(?:MODNAME|BASENAME)|FW_(?:BUG|WARN|INFO)|HW_ERR|DEPRECATED|__FILE__)$/;
const ESCAPE_OR_SPLICE = new RegExp(`\\\\\\n|${C_ESCAPE.source}`, "y");

function appendLiteral(segment: Segment, source: string, { start, end }: Token): void {
  const close = source[end - 1] === '"' && end - start > 1 ? end - 1 : end;
  segment.offsets.pop();
  for (let at = start + 1; at < close; ) {
    ESCAPE_OR_SPLICE.lastIndex = at;
    const sequence = source[at] === "\\" ? ESCAPE_OR_SPLICE.exec(source)?.[0] : undefined;
    const text = sequence === undefined ? source[at] : sequence === "\\\n" ? "" : escapeValue(sequence);
    segment.text += text;
    for (let count = 0; count < text.length; count++) segment.offsets.push(at);
    at += sequence?.length ?? 1;
  }
  segment.offsets.push(close);
}

/** A macro of this file counts when every definition of it is a string without a specifier. */
function isPlainText(name: string, source: string, { macros }: Scan, call: Call): boolean {
  if (call.within?.parameters?.includes(name)) return false;
  const definitions = macros.get(name);
  if (definitions === undefined) return PLAIN_MACROS.test(name);
  return (
    definitions.length < 10 &&
    definitions.every(
      ({ start, end, parameters }) =>
        parameters === undefined && /^\s*"[^"%\\]*"\s*(?:\/[*/][^"]*)?$/.test(source.slice(start, end)),
    )
  );
}

export function formatText(tokens: readonly Token[], source: string, file: Scan, call: Call): FormatText {
  const segments: Segment[] = [];
  let current: Segment | undefined;
  let knownFromStart = true;
  for (const token of tokens) {
    if (token.kind === "string") {
      if (current === undefined) segments.push({ text: "", offsets: [] });
      current = segments[segments.length - 1];
      appendLiteral(current, source, token);
    } else if (token.kind === "name" && isPlainText(source.slice(token.start, token.end), source, file, call)) {
      // After a percent sign, even plain text is part of a specifier, as with PRIx64.
      if (current !== undefined && /%[^%\s]*$/.test(current.text.slice(-20))) current = undefined;
      else if (current !== undefined) {
        current.text += " ";
        current.offsets.splice(-1, 0, token.start);
      }
    } else {
      knownFromStart &&= segments.length > 0;
      current = undefined;
    }
  }
  return { segments, knownFromStart, knownToEnd: current !== undefined };
}
