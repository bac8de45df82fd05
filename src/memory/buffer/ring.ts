import { alignUp, checkAlignment, checkInteger, checkOptionNames, toBytes } from '../../checks/index.ts';
import { type BufferSlice, trackedRecordingOf } from '../../commands/index.ts';
import type * as vk from '../../index.ts';
import { type Owner, Resource, toMask } from '../placement/index.ts';
import { GpuBuffer, Slice } from './buffer.ts';
import { BUFFER_USAGE } from './shape.ts';

/** The options of an allocator's `createRing`. */
export interface RingOptions {
  /** Bytes for all the frames in flight together; 256 KiB by default. */
  size?: number;
  /** `'uniform-buffer'` by default. */
  usage?: vk.BufferUsageFlags;
  /** Of each slice, beyond what the device asks of that usage. */
  alignment?: number;
  /** When it is full it moves to a larger buffer. Pass false to get an error instead, if descriptors name `buffer`. */
  grow?: boolean;
  /** For command buffers that you submit yourself: space returns only when you call `recycle`. */
  manual?: boolean;
  name?: string;
}

/** Space in a ring. What is written to `bytes` before the submission needs no flush. */
export interface RingSlice extends BufferSlice {
  readonly bytes: Uint8Array<ArrayBuffer>;
}

const RING_OPTIONS = new Set<keyof RingOptions>(['size', 'usage', 'alignment', 'grow', 'manual', 'name']);

/** One recording of a command buffer. */
interface User {
  done: boolean;
}

/** A buffer, and the spans of it that are in use, oldest first. */
interface Loop {
  readonly buffer: GpuBuffer;
  readonly spans: { readonly user: User; readonly start: number; end: number }[];
}

class MappedSlice extends Slice implements RingSlice {
  get bytes(): Uint8Array<ArrayBuffer> {
    return this.whole.bytes.subarray(this.offset, this.offset + this.size);
  }
}

/** Mapped space for data that changes every frame. What a command buffer takes comes back when it has run. */
export class Ring extends Resource {
  /** What each slice's offset is a multiple of. */
  readonly alignment: number;
  readonly #options: RingOptions;
  readonly #users = new Map<vk.CommandBuffer, User>();
  /** Outgrown buffers that are still in use, then the current one. */
  #loops: Loop[];

  /** @internal */
  constructor(owner: Owner, options: RingOptions) {
    checkOptionNames('createRing', options, RING_OPTIONS);
    const { limits } = owner.gpu.properties;
    const usage = toMask(options.usage ?? 'uniform-buffer', BUFFER_USAGE);
    const alignment = Math.max(
      16,
      checkAlignment('createRing: alignment', options.alignment ?? 1),
      usage & BUFFER_USAGE['uniform-buffer'] ? limits.minUniformBufferOffsetAlignment : 1,
      usage & BUFFER_USAGE['storage-buffer'] ? limits.minStorageBufferOffsetAlignment : 1,
      usage & (BUFFER_USAGE['uniform-texel-buffer'] | BUFFER_USAGE['storage-texel-buffer'])
        ? limits.minTexelBufferOffsetAlignment
        : 1,
    );
    const first = createLoop(owner, 'createRing', options, options.size ?? 256 * 1024, alignment);
    super(owner);
    this.alignment = alignment;
    this.#options = { ...options };
    this.#loops = [first];
  }

  /** The buffer that slices now come from. */
  get buffer(): vk.Buffer {
    return this.#current.buffer.buffer;
  }

  get size(): number {
    return this.#current.buffer.size;
  }

  /** Copies data into the ring, to stay there until `cmd` has run. No data gives an empty slice, which draws nothing. */
  push(cmd: vk.CommandBuffer, data: vk.Bytes): BufferSlice {
    const bytes = toBytes('Ring.push: data', data);
    const slice = this.#take('Ring.push', cmd, bytes.length);
    this.#current.buffer.allocation.set(bytes, slice.offset);
    return slice;
  }

  /** Space to write in, until `cmd` has run. */
  allocate(cmd: vk.CommandBuffer, size: number): RingSlice {
    return this.#take('Ring.allocate', cmd, size);
  }

  /** In a `manual` ring, takes back all that `cmd` was given. Call it when the GPU has finished `cmd`. */
  recycle(cmd: vk.CommandBuffer): void {
    if (!this.#options.manual) throw new TypeError('Ring.recycle: only a ring made with `manual: true` needs it');
    this.#recycle(cmd);
  }

  /** @internal */
  protected release(): void {
    for (const { buffer } of this.#loops) buffer.destroy();
  }

  get #current(): Loop {
    return this.#loops[this.#loops.length - 1];
  }

  #take(caller: string, cmd: vk.CommandBuffer, size: number): RingSlice {
    this.checkAlive(caller);
    checkInteger(`${caller}: size`, size, 0);
    const user = this.#users.get(cmd) ?? this.#enrol(caller, cmd);
    if (size === 0) return new MappedSlice(this.#current.buffer, 0, 0);
    const start = this.#findRoom(size) ?? this.#grow(caller, size);
    const { buffer, spans } = this.#current;
    const last = spans.at(-1);
    if (last?.user === user && start >= last.end) last.end = start + size;
    else spans.push({ user, start, end: start + size });
    return new MappedSlice(buffer, start, size);
  }

  #enrol(caller: string, cmd: vk.CommandBuffer): User {
    const recording = this.#options.manual ? undefined : trackedRecordingOf(this.owner.gpu.commands, cmd);
    if (recording) {
      recording.holdResource(this.held);
      recording.lifetime.onComplete(() => this.#recycle(cmd));
    } else if (!this.#options.manual) {
      throw new TypeError(
        `${caller}: cmd: expected the command buffer of a submit() or a frame; others need a ring made with \`manual: true\``,
      );
    }
    const user = { done: false };
    this.#users.set(cmd, user);
    return user;
  }

  #findRoom(size: number): number | undefined {
    const { buffer, spans } = this.#current;
    if (spans.length === 0) return size <= buffer.size ? 0 : undefined;
    const [oldest, newest] = [spans[0], spans[spans.length - 1]];
    const start = alignUp(newest.end, this.alignment);
    const wrapped = newest.start < oldest.start;
    if (start + size <= (wrapped ? oldest.start : buffer.size)) return start;
    return !wrapped && size <= oldest.start ? 0 : undefined;
  }

  #grow(caller: string, size: number): number {
    if (this.#options.grow === false)
      throw new RangeError(`${caller}: no room for ${size} more bytes in a ring of ${this.size}`);
    this.#loops.push(createLoop(this.owner, caller, this.#options, 2 * Math.max(this.size, size), this.alignment));
    return 0;
  }

  #recycle(cmd: vk.CommandBuffer): void {
    const user = this.#users.get(cmd);
    if (!user) return;
    this.#users.delete(cmd);
    user.done = true;
    const current = this.#current;
    for (const loop of this.#loops) {
      while (loop.spans[0]?.user.done) loop.spans.shift();
      if (loop !== current && loop.spans.length === 0) loop.buffer.destroy();
    }
    this.#loops = this.#loops.filter((loop) => loop === current || loop.spans.length > 0);
  }
}

function createLoop(
  owner: Owner,
  caller: string,
  { usage = 'uniform-buffer', name }: RingOptions,
  size: number,
  alignment: number,
): Loop {
  // Vulkan promises a coherent type for every buffer. The GPU reads this one in place, so nearer is better.
  const memory = {
    intent: 'upload',
    requiredFlags: 'host-coherent',
    preferredFlags: 'device-local',
    alignment,
  } as const;
  return { buffer: new GpuBuffer(owner, caller, { usage, size, name, ...memory }), spans: [] };
}
