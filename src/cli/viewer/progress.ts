interface Output {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** Says how far a load has come, once it has gone on for long enough that someone would wonder. */
export class ProgressLine {
  readonly #output: Output;
  readonly #now: () => number;
  #due: number | undefined;
  #showing = false;

  constructor(output: Output, now: () => number = () => performance.now()) {
    this.#output = output;
    this.#now = now;
  }

  update(label: string, done: number, total: number): void {
    // A terminal's line is rewritten in place, while a log keeps every one.
    const { isTTY } = this.#output;
    const now = this.#now();
    this.#due ??= now + (isTTY ? 250 : 2000);
    if (now < this.#due) return;
    this.#due = now + (isTTY ? 100 : 2000);
    const text = `${label}: ${Math.floor((100 * done) / total)}%`;
    this.#output.write(isTTY ? `\r${text}\x1b[K` : `${text}\n`);
    this.#showing = Boolean(isTTY);
  }

  clear(): void {
    if (this.#showing) this.#output.write('\r\x1b[K');
    this.#showing = false;
  }
}
