import { alignUp } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import { HOST_COHERENT, type MemoryType } from './memory-types.ts';

/** One device allocation. Vulkan allows it one mapping, so all that lives in it shares one, made on first use. */
export class Block {
  readonly memory: vk.DeviceMemory;
  readonly type: MemoryType;
  readonly size: number;
  dedicated = false;
  allocations = 0;
  usedBytes = 0;
  readonly #device: vk.Device;
  readonly #atom: number;
  readonly #hasGpuRun: () => boolean;
  #mapping: ArrayBuffer | undefined;
  #copiesOnly = false;

  constructor(
    device: vk.Device,
    memory: vk.DeviceMemory,
    type: MemoryType,
    size: number,
    atom: number,
    hasGpuRun: () => boolean,
  ) {
    this.#hasGpuRun = hasGpuRun;
    this.#device = device;
    this.memory = memory;
    this.type = type;
    this.size = size;
    this.#atom = atom;
  }

  view(offset: number, size: number): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.#map(), offset, size);
  }

  write(offset: number, bytes: Uint8Array): void {
    if (this.#canMap()) {
      this.view(offset, bytes.length).set(bytes);
      this.flush(offset, bytes.length);
    } else this.memory.write(offset, bytes);
  }

  clear(offset: number, size: number): void {
    if (this.#canMap()) {
      this.view(offset, size).fill(0);
      this.flush(offset, size);
    } else this.memory.write(offset, new Uint8Array(size));
  }

  readInto(target: Uint8Array, offset: number): void {
    if (this.#canMap()) {
      this.invalidate(offset, target.length);
      target.set(this.view(offset, target.length));
    } else target.set(this.memory.read(offset, target.length));
  }

  flush(offset: number, size: number): void {
    if (this.type.mask & HOST_COHERENT || size === 0 || !this.#canMap()) return;
    this.#device.flushMappedMemoryRanges([this.#atoms(offset, size)]);
  }

  invalidate(offset: number, size: number): void {
    if (this.type.mask & HOST_COHERENT || size === 0 || !this.#canMap()) return;
    this.#device.invalidateMappedMemoryRanges([this.#atoms(offset, size)]);
  }

  /**
   * Call it before a write to memory that the GPU may have written. A flush writes back whole atoms.
   * Where only part of one is about to be written, the host may have cached the rest
   * before the GPU last changed it, and would then put those old bytes back.
   */
  refreshEdges(offset: number, size: number): void {
    if (this.type.mask & HOST_COHERENT || size === 0 || !this.#hasGpuRun()) return;
    const end = offset + size;
    if (offset % this.#atom !== 0) this.invalidate(offset, 1);
    if (end % this.#atom !== 0 && end < this.size) this.invalidate(end - 1, 1);
  }

  /** Electron allows no ArrayBuffer over native memory. There, all but `view` works by the binding's copies. */
  #canMap(): boolean {
    try {
      if (!this.#copiesOnly) this.#map();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_NO_EXTERNAL_BUFFERS') throw error;
      this.#copiesOnly = true;
    }
    return !this.#copiesOnly;
  }

  #map(): ArrayBuffer {
    this.#mapping ??= this.#device.mapMemory(this.memory, 0, this.size);
    return this.#mapping;
  }

  /** Widens a span to whole atoms. The pools keep allocations in separate atoms, so this reaches no neighbour. */
  #atoms(offset: number, size: number): vk.MappedMemoryRange {
    const start = offset - (offset % this.#atom);
    const end = Math.min(alignUp(offset + size, this.#atom), this.size);
    return { memory: this.memory, offset: start, size: end - start };
  }
}
