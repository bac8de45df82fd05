/** A value for each index, which can be walked a run of equal values at a time. */
export interface Runs<T> {
  at(index: number): T;
  /** An index above this one, up to which the value stays the same. */
  endAt(index: number): number;
}

/** Beyond every index. It is a small integer, so that V8 never boxes it. */
const NO_END = 0x3fffffff;

/**
 * A map from ranges of small integers to values, in which equal neighbours are joined. Its size follows the number of
 * runs, so an image that is in one layout throughout takes one entry however many layers it has.
 */
export class RangeMap<T> implements Runs<T> {
  /** Where each run starts. Only the first `#count` entries are in use, so that clearing it frees nothing. */
  readonly #starts: number[] = [0];
  readonly #values: T[];
  readonly #initial: T;
  #count = 1;

  constructor(initial: T) {
    this.#initial = initial;
    this.#values = [initial];
  }

  /** Whether every index has the initial value. */
  get isEmpty(): boolean {
    return this.#count === 1 && this.#values[0] === this.#initial;
  }

  at(index: number): T {
    return this.#values[this.#find(index)];
  }

  endAt(index: number): number {
    const next = this.#find(index) + 1;
    return next < this.#count ? this.#starts[next] : NO_END;
  }

  set(start: number, end: number, value: T): void {
    const starts = this.#starts;
    const values = this.#values;
    let first = this.#find(start);
    const last = this.#find(end);
    const after = values[last];
    if (starts[first] < start) first++;
    // The runs from `first` to `last` are replaced by up to two: the new one, and what is left of the last.
    const opens = first === 0 || values[first - 1] !== value;
    const closes = after !== value;
    this.#shift(last + 1, first + Number(opens) + Number(closes));
    if (opens) {
      starts[first] = start;
      values[first++] = value;
    }
    if (closes) {
      starts[first] = end;
      values[first] = after;
    }
  }

  /** Calls back for each run whose value is not the initial one. The callback must not change this map. */
  forEach(visit: (start: number, end: number, value: NonNullable<T>) => void): void {
    for (let run = 0; run < this.#count; run++) {
      const value = this.#values[run];
      const end = run + 1 < this.#count ? this.#starts[run + 1] : NO_END;
      if (value !== this.#initial) visit(this.#starts[run], end, value as NonNullable<T>);
    }
  }

  clear(): void {
    this.#count = 1;
    this.#values[0] = this.#initial;
  }

  /** The run that holds an index. */
  #find(index: number): number {
    const starts = this.#starts;
    let low = 0;
    let high = this.#count - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Moves the runs from `from` on to start at `to`. */
  #shift(from: number, to: number): void {
    const starts = this.#starts;
    const values = this.#values;
    const moved = this.#count - from;
    this.#count = to + moved;
    while (starts.length < this.#count) {
      starts.push(0);
      values.push(this.#initial);
    }
    for (let step = 0; step < moved && from !== to; step++) {
      const offset = to > from ? moved - 1 - step : step;
      starts[to + offset] = starts[from + offset];
      values[to + offset] = values[from + offset];
    }
  }
}
