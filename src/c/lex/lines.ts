/** Finds the line of an offset. It walks from the last one asked for, so offsets in rough order cost one pass. */
export class LineCursor {
  /** Counted from 1. */
  line = 1;
  start = 0;
  end: number;
  private readonly source: string;

  constructor(source: string) {
    this.source = source;
    this.end = this.endFrom(0);
  }

  private endFrom(start: number): number {
    const end = this.source.indexOf("\n", start);
    return end < 0 ? this.source.length : end;
  }

  moveTo(offset: number): this {
    for (; offset < this.start; this.line--) {
      this.end = this.start - 1;
      this.start = this.end === 0 ? 0 : this.source.lastIndexOf("\n", this.end - 1) + 1;
    }
    for (; offset > this.end && this.end < this.source.length; this.line++) {
      this.start = this.end + 1;
      this.end = this.endFrom(this.start);
    }
    return this;
  }
}
