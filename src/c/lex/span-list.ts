/** Places in a file, as rows of three offsets. A large file has millions, so they lie in a typed array. */
import { partitionPoint } from "../../structs/sorted.js";

export class SpanList {
  length = 0;
  private cells = new Int32Array(3 * 16);

  /** Returns the new row's index. */
  add(start: number, middle: number, end: number): number {
    if (3 * this.length === this.cells.length) {
      const larger = new Int32Array(2 * this.cells.length);
      larger.set(this.cells);
      this.cells = larger;
    }
    this.cells[3 * this.length] = start;
    this.cells[3 * this.length + 1] = middle;
    this.setEnd(this.length, end);
    return this.length++;
  }

  start(row: number): number {
    return this.cells[3 * row];
  }

  middle(row: number): number {
    return this.cells[3 * row + 1];
  }

  end(row: number): number {
    return this.cells[3 * row + 2];
  }

  setEnd(row: number, end: number): void {
    this.cells[3 * row + 2] = end;
  }

  /** The last row that starts at or before an offset, or -1. */
  rowAt(offset: number): number {
    return partitionPoint(this.length, (row) => this.start(row) <= offset) - 1;
  }
}
