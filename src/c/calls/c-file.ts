/** The reader of C. It needs no build, and yields each call that prints, with its format and its arguments. */

import type { Call, ReadOptions } from "./call.js";
import { CallReader } from "./call-reader.js";
import { SourceFile } from "./source-file.js";

export { withBareNewlines } from "./source-file.js";

export class CFile extends SourceFile {
  calls(options: ReadOptions = {}): Generator<Call> {
    return new CallReader(this, options).calls();
  }
}
