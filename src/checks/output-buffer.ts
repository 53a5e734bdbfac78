const LINE_LIMIT = 2000;
/** Of a flood of output, this many characters are kept from each end. */
const KEPT = 4 * 1024 * 1024;

/** A command's output, in bounded memory. */
export class OutputBuffer {
  /** The lines added so far, kept or not. */
  count = 0;
  isCut = false;
  readonly #start: string[] = [];
  #olderEnd: string[] = [];
  #end: string[] = [];
  #startSize = 0;
  #endSize = 0;

  /** Gives the line as it is kept. */
  add(text: string): string {
    // A plain slice would keep the whole of a huge line in memory.
    const line = text.length > LINE_LIMIT ? Buffer.from(text.slice(0, LINE_LIMIT)).toString() : text;
    this.count++;
    if (this.#startSize < KEPT) {
      this.#start.push(line);
      this.#startSize += line.length + 1;
      return line;
    }
    if (this.#endSize >= KEPT) {
      this.isCut ||= this.#olderEnd.length > 0;
      [this.#olderEnd, this.#end, this.#endSize] = [this.#end, [], 0];
    }
    this.#end.push(line);
    this.#endSize += line.length + 1;
    return line;
  }

  lines(): string[] {
    return this.#start.concat(this.#olderEnd, this.#end);
  }
}
