import { checkKind, checkNearMisses, isObject, KnownKeys, nameOf } from '../checks/index.ts';
import { isBufferSpan, type ResourceRange, rangeOfHandle, spanOf } from '../commands/index.ts';
import type { Context } from '../context/index.ts';
import * as vk from '../index.ts';
import { Slice } from '../memory/buffer/index.ts';
import type { TrackedResource } from '../sync/index.ts';

/** A buffer or a part of one. A `GpuBuffer`, a slice and space in a ring all fit. */
export type BufferResource =
  vk.Buffer | { readonly buffer: vk.Buffer; readonly offset?: number; readonly size?: number };

/** A view and the layout that its image will be in. A `GpuImage`, a part of one and a frame all fit. */
export type ImageResource = vk.ImageView | { readonly view: vk.ImageView; readonly layout?: vk.ImageLayout };

/** For a combined image sampler, such as GLSL's `sampler2D`. */
export interface TextureResource {
  readonly image: ImageResource;
  readonly sampler: vk.Sampler;
}

/** A buffer view, or a `GpuBuffer` that has a `format`. */
export type TexelBufferResource = vk.BufferView | { readonly view: vk.BufferView | undefined };

export type AccelerationStructureResource =
  vk.AccelerationStructureKHR | { readonly accelerationStructure: vk.AccelerationStructureKHR };

/** Anything that can be given for a binding. */
export type Resource =
  BufferResource | ImageResource | TextureResource | TexelBufferResource | AccelerationStructureResource | vk.Sampler;

/** The handle that `value` is, or holds under `key`. It is alive and belongs to this device. */
export function handleOf<H extends vk.Handle>(
  path: string,
  gpu: Context,
  value: unknown,
  key: string,
  type: { prototype: H; [Symbol.hasInstance](value: unknown): boolean },
  expected: string,
): H {
  if (isObject(value) && value.destroyed === true) throw new TypeError(`${path}: it has been destroyed`);
  const found = isObject(value) && !(value instanceof vk.Handle) ? value[key] : value;
  if (!type[Symbol.hasInstance](found)) {
    throw new TypeError(`${path}: expected ${expected}, got ${nameOf(value)}`);
  }
  const handle = found as H;
  if (handle.destroyed) throw new TypeError(`${path}: it has been destroyed`);
  if (handle.parent !== gpu.device) throw new TypeError(`${path}: it belongs to another device`);
  return handle;
}

/** The toolkit's buffers and images list their usages. Anything else is left to the validation layer. */
export function checkUsage(path: string, value: unknown, usage: string | number): void {
  const usages = (value as { usage?: unknown }).usage;
  if (Array.isArray(usages) && !usages.includes(usage)) {
    throw new TypeError(`${path}: it was created without the usage '${usage}'`);
  }
}

const RANGE_MEMBERS = ['buffer', 'offset', 'size'];
const RANGE_KEYS = new KnownKeys([...RANGE_MEMBERS, 'indexType']);

/** What a `BufferResource` stands for. Draws keep theirs, and read one resource after another into them. */
export class BufferRange implements ResourceRange {
  buffer!: vk.Buffer;
  offset = 0;
  /** `Infinity` for a bare handle, which does not know its size. */
  size = 0;
  /** What it is tracked as. */
  resource!: TrackedResource;
  start = 0;
  end = 0;

  /** `bit` is the value of `usage`, with which the toolkit's own buffers need no other check. */
  read(path: string, gpu: Context, value: unknown, usage: vk.BufferUsageFlagBits, bit = 0): this {
    if (!isBufferSpan(value)) return this.#readHandle(path, gpu, value, usage);
    const { tracked, offset, size } = value;
    if ((tracked.usageMask & bit) === 0 || tracked.device !== gpu.device) {
      spanOf(path, gpu.device, value);
      checkUsage(path, value instanceof Slice ? value.whole : value, usage);
    }
    this.buffer = tracked.handle;
    this.resource = tracked;
    // An empty slice may lie at the very end, where Vulkan binds nothing.
    this.start = this.offset = size === 0 ? 0 : offset;
    this.size = size;
    this.end = this.start + size;
    return this;
  }

  #readHandle(path: string, gpu: Context, value: unknown, usage: vk.BufferUsageFlagBits): this {
    this.buffer = handleOf<vk.Buffer>(path, gpu, value, 'buffer', vk.Buffer, 'a buffer');
    const { offset = 0, size = Infinity } = value as Partial<BufferRange>;
    checkUsage(path, value, usage);
    if (!RANGE_KEYS.cover(value as object)) checkNearMisses(path, value as object, RANGE_MEMBERS);
    if (!Number.isSafeInteger(offset) || offset < 0) checkKind(`${path}.offset`, offset, 'size');
    if (size !== Infinity && !(Number.isSafeInteger(size) && size > 0)) checkKind(`${path}.size`, size, 'count');
    this.offset = offset;
    this.size = size;
    ({
      resource: this.resource,
      start: this.start,
      end: this.end,
    } = rangeOfHandle(gpu.commands, this.buffer, offset, size));
    return this;
  }
}

export function addressOf(gpu: Context, { buffer, offset }: Pick<BufferRange, 'buffer' | 'offset'>): bigint {
  return gpu.device.getBufferDeviceAddress({ buffer }) + BigInt(offset);
}
