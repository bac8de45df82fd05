/** Freezes plain data all the way down, since every caller is handed the same objects. */
function freeze<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  for (const member of Object.values(value)) freeze(member);
  return Object.freeze(value);
}

export function words<T extends string = string>(list: string): T[] {
  return list ? (list.split(' ') as T[]) : [];
}

export function checkString(caller: string, parameter: string, value: unknown): void {
  if (typeof value === 'string') return;
  throw new TypeError(`${caller}: ${parameter}: expected a string, got ${value === null ? 'null' : typeof value}`);
}

export interface Table<Fact> {
  get(key: string | number): Fact | undefined;
  /** The first key of each row. */
  names(): readonly string[];
}

/** Indexes rows on first use, and turns a row into its public form when it is first asked for. */
export function lazyTable<Row, Fact>(
  load: () => readonly Row[],
  keysOf: (row: Row) => (string | number)[],
  decode: (row: Row) => Fact,
): Table<Fact> {
  let index: Map<string | number, { row: Row; fact?: Fact }> | undefined;
  const names: string[] = [];
  function entries(): NonNullable<typeof index> {
    if (index) return index;
    index = new Map();
    for (const row of load()) {
      const entry = { row };
      const keys = keysOf(row);
      names.push(String(keys[0]));
      for (const key of keys) index.set(key, entry);
    }
    Object.freeze(names);
    return index;
  }
  return {
    get(key) {
      const entry = entries().get(key);
      if (entry) entry.fact ??= freeze(decode(entry.row));
      return entry?.fact;
    },
    names() {
      entries();
      return names;
    },
  };
}
