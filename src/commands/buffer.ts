/** What recordings know of one of an allocator's buffers. */

import { nameOf } from '../checks/index.ts';
import type * as vk from '../index.ts';
import { type ResourceTraits, TrackedResource } from '../sync/index.ts';
import type { CommandContext } from './context.ts';
import type { Held } from './lifetime.ts';

/** A part of a buffer, as descriptors and draws take it. */
export interface BufferSlice {
  readonly buffer: vk.Buffer;
  readonly offset: number;
  readonly size: number;
  /** The device address of its first byte. Reading it needs the `bufferDeviceAddress` feature. */
  readonly address: bigint;
}

const buffersByHandle = new WeakMap<vk.Handle, TrackedBuffer>();

export class TrackedBuffer extends TrackedResource {
  readonly handle: vk.Buffer;
  readonly device: vk.Device;
  /** Keeps the buffer until a recording that copies to or from it has run. */
  readonly held: Held;
  /** The bits of `VkBufferUsageFlags` that it was asked to have, and none once it is destroyed. */
  usageMask: number;
  /** The stamp of the last recording that has noted all of it as vertices or indices, which spares it a look-up. */
  notedAt = 0;

  constructor(handle: vk.Buffer, held: Held, usageMask: number, traits: ResourceTraits) {
    super(traits);
    this.handle = handle;
    this.device = handle.parent as vk.Device;
    this.held = held;
    this.usageMask = usageMask;
    buffersByHandle.set(handle, this);
  }

  override retire(): void {
    this.usageMask = 0;
    super.retire();
  }
}

/** Some bytes of one of an allocator's buffers. A `GpuBuffer` and a slice both are. */
export interface BufferSpan {
  readonly tracked: TrackedBuffer;
  readonly offset: number;
  readonly size: number;
}

/** A range of a resource, in the units that it is tracked in. */
export interface ResourceRange {
  readonly resource: TrackedResource;
  readonly start: number;
  readonly end: number;
}

export function isBufferSpan(value: unknown): value is BufferSpan {
  return (value as Partial<BufferSpan> | undefined)?.tracked instanceof TrackedBuffer;
}

export function spanOf(path: string, device: vk.Device, value: unknown): BufferSpan {
  if (!isBufferSpan(value))
    throw new TypeError(`${path}: expected a buffer, a slice or an image, got ${nameOf(value)}`);
  if (value.tracked.isRetired) throw new TypeError(`${path}: it has been destroyed`);
  if (value.tracked.device !== device) throw new TypeError(`${path}: it belongs to another device`);
  return value;
}

/** What some bytes of a buffer, or all that a buffer view shows, are tracked as. */
export function rangeOfHandle(context: CommandContext, handle: vk.Handle, offset = 0, size = Infinity): ResourceRange {
  const { viewed } = handle;
  if (viewed) return rangeOfHandle(context, viewed.resource, viewed.range.offset, viewed.range.range);
  const resource = buffersByHandle.get(handle);
  if (!resource) return { resource: context.foreign, start: 0, end: 1 };
  return { resource, start: Math.min(offset, resource.size), end: Math.min(offset + size, resource.size) };
}
