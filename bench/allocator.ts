// The allocator with many live buffers: device allocations, time per operation, and waste after churn.
import { type Context, createContext } from 'vulkan-ts/bootstrap';
import { Allocator, type MemoryIntent } from 'vulkan-ts/memory';
import { figure, printTable } from './harness/report.ts';

const USAGES = ['vertex-buffer', 'index-buffer', 'uniform-buffer', 'storage-buffer'] as const;
const INTENTS: readonly MemoryIntent[] = ['device', 'device', 'device', 'upload', 'readback'];

type Random = () => number;
type Make = (memory: Allocator, random: Random) => { destroy(): void };

function seeded(): Random {
  let seed = 1;
  return () => {
    seed = (seed * 48271) % 0x7fffffff;
    return seed / 0x7fffffff;
  };
}

const pick = <T>(choices: readonly T[], random: Random): T => choices[Math.floor(random() * choices.length)];

/** From 64 bytes to 64 KiB, evenly by magnitude, and one in a thousand of up to 4 MiB. */
const sizeOf = (random: Random): number => Math.floor(2 ** (random() < 0.001 ? 16 + 6 * random() : 6 + 10 * random()));

const WORKLOADS: Record<string, Make> = {
  buffers: (memory, random) =>
    memory.allocateBuffer({ size: sizeOf(random), usage: pick(USAGES, random), intent: pick(INTENTS, random) }),
  'bare memory': (memory, random) =>
    memory.allocate(
      { size: sizeOf(random), alignment: pick([16, 64, 256], random), memoryTypeBits: -1 },
      { intent: pick(INTENTS, random), tiling: 'linear' },
    ),
};

/** A population of live objects, in which one at random is replaced at each step. */
class Churn implements Disposable {
  readonly memory: Allocator;
  readonly #samples: number[] = [];
  readonly #random = seeded();
  readonly #make: Make;
  readonly #live: ReturnType<Make>[];

  constructor(gpu: Context, make: Make, count: number) {
    this.memory = new Allocator(gpu);
    this.#make = make;
    this.#live = Array.from({ length: count }, () => make(this.memory, this.#random));
  }

  get nanoseconds(): number {
    return this.#samples.toSorted((a, b) => a - b)[this.#samples.length >> 1];
  }

  step(steps: number): void {
    const start = performance.now();
    for (let step = 0; step < steps; step++) {
      const index = Math.floor(this.#random() * this.#live.length);
      this.#live[index].destroy();
      this.#live[index] = this.#make(this.memory, this.#random);
    }
    this.#samples.push(((performance.now() - start) * 1e6) / steps);
  }

  [Symbol.dispose](): void {
    this.memory.destroy();
  }
}

export async function run({ quick = false } = {}): Promise<void> {
  const [few, many, steps, rounds] = quick ? [100, 1000, 200, 3] : [10_000, 100_000, 20_000, 25];
  using gpu = createContext();
  const rows = Object.entries(WORKLOADS).flatMap(([name, make]) => {
    using small = new Churn(gpu, make, few);
    using large = new Churn(gpu, make, many);
    // Interleaved, so that a busy machine slows both alike.
    for (let round = 0; round < rounds; round++) for (const churn of [small, large]) churn.step(steps);
    return [small, large].map(({ memory, nanoseconds }) => {
      const { allocationCount, allocationBytes, blockCount, blockBytes } = memory.statistics();
      return [
        name,
        allocationCount.toLocaleString('en'),
        `${figure(allocationBytes / 2 ** 20)} MiB`,
        String(blockCount),
        `${figure(100 * (1 - allocationBytes / blockBytes))}%`,
        `${figure(nanoseconds)} ns (${figure(nanoseconds / small.nanoseconds)}×)`,
      ];
    });
  });
  const title = `Allocator, after ${(steps * rounds).toLocaleString('en')} random replacements`;
  printTable(title, ['Kind', 'Live', 'In use', 'Device allocations', 'Waste', 'Free and allocate'], rows);
}
