export interface Summary {
  readonly median: number;
  /** Half the distance between the quartiles, as a fraction of the median. */
  readonly spread: number;
}

function quantile(sorted: readonly number[], fraction: number): number {
  const position = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

export function summarise(samples: readonly number[]): Summary {
  const sorted = samples.toSorted((a, b) => a - b);
  const median = quantile(sorted, 0.5);
  return { median, spread: (quantile(sorted, 0.75) - quantile(sorted, 0.25)) / 2 / Math.abs(median || 1) };
}

export interface Rounds {
  readonly warmUp: number;
  readonly measured: number;
}

/**
 * Samples every contender once in each round, starting with a different one each time, so that a slow spell of the
 * machine falls on all alike. One whose sample is `undefined` is left out.
 */
export async function interleave<Key>(
  keys: readonly Key[],
  rounds: Rounds,
  sample: (key: Key) => number | undefined | Promise<number | undefined>,
): Promise<Map<Key, Summary>> {
  const samples = new Map(keys.map((key) => [key, [] as number[]]));
  for (let round = 0; round < rounds.warmUp + rounds.measured; round++) {
    for (let turn = 0; turn < keys.length; turn++) {
      const key = keys[(round + turn) % keys.length];
      const value = await sample(key);
      if (value !== undefined && round >= rounds.warmUp) samples.get(key)?.push(value);
    }
  }
  return new Map([...samples].filter(([, list]) => list.length > 0).map(([key, list]) => [key, summarise(list)]));
}
