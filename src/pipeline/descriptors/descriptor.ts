import type { Context } from '../../bootstrap/index.ts';
import { isObject } from '../../checks/index.ts';
import * as vk from '../../index.ts';
import { type Usage, usageByHandle } from '../../sync/access-state.ts';
import { WHOLE } from '../../sync/tracker.ts';
import type { Slot } from '../layout/slots.ts';
import { AccelerationStructure } from '../ray-tracing/acceleration-structure.ts';
import { BufferRange, checkUsage, handleOf } from '../resources.ts';
import { type BoundImage, imageOf, isOutdated, samplerOf, textureOf, type When } from './image-descriptor.ts';

/** A resource as one element of a binding takes it. Which members are present follows from the binding's type. */
export interface Descriptor {
  readonly range?: BufferRange;
  readonly image?: BoundImage;
  readonly sampler?: vk.Sampler | undefined;
  readonly texelView?: vk.BufferView;
  readonly structure?: vk.AccelerationStructureKHR;
  /** What a shader touches through it. */
  readonly marks?: Usage;
  /** What the user gave. */
  readonly source: unknown;
}

/** Those whose end is the descriptor's too. */
export function partsOf({ range, image, sampler, texelView, structure, marks }: Descriptor): object[] {
  return [range?.buffer ?? image?.view ?? texelView ?? structure, sampler, marks].filter((part) => part !== undefined);
}

/** Whether Vulkan can still be given its handles. */
export function isWritable({ range, image, sampler, texelView, structure }: Descriptor): boolean {
  return !(range?.buffer ?? image?.view ?? texelView ?? structure)?.destroyed && !sampler?.destroyed;
}

export function isStale(descriptor: Descriptor): boolean {
  const { source, image, sampler, marks } = descriptor;
  if (source instanceof AccelerationStructure && source.dangling) return true;
  if (image && isOutdated(image)) return sampler?.destroyed ?? false;
  return !isWritable(descriptor) || (marks?.isRetired ?? false);
}

/** How far a dynamic offset can move it. Only a whole `GpuBuffer` says where its buffer ends. */
export function roomAfter(descriptor: Descriptor | undefined): number {
  const { source, range } = descriptor ?? {};
  return range && isObject(source) && 'allocation' in source ? Number(source.size) - range.size : Infinity;
}

function bufferOf(
  path: string,
  gpu: Context,
  slot: Slot,
  value: unknown,
  usage: 'uniform-buffer' | 'storage-buffer',
): Descriptor {
  const { limits } = gpu.properties;
  const uniform = usage === 'uniform-buffer';
  const range = new BufferRange().read(path, gpu, value, usage);
  const alignment = uniform ? limits.minUniformBufferOffsetAlignment : limits.minStorageBufferOffsetAlignment;
  if (range.offset % alignment !== 0) {
    throw new RangeError(`${path}: the offset ${range.offset} is not a multiple of ${alignment}, as this device needs`);
  }
  if (range.size < slot.minSize) {
    throw new RangeError(`${path}: the shader's block takes ${slot.minSize} bytes, and the buffer has ${range.size}`);
  }
  // A uniform block has a fixed size. Binding no more leaves room for a dynamic offset, and keeps within the limit.
  if (uniform && slot.blockSize > 0 && (slot.dynamic || range.size > limits.maxUniformBufferRange)) {
    range.size = Math.min(range.size, slot.blockSize);
  }
  if (!uniform && range.size !== Infinity && range.size > limits.maxStorageBufferRange) {
    const most = limits.maxStorageBufferRange;
    throw new RangeError(
      `${path}: this device binds at most ${most} bytes, and the buffer has ${range.size}; bind a slice`,
    );
  }
  if (slot.dynamic) range.end = WHOLE;
  return { source: value, range, marks: range.marks };
}

/** Checks that `source` is what the binding takes. */
export function toDescriptor(path: string, gpu: Context, slot: Slot, source: unknown, when: When): Descriptor {
  switch (slot.type) {
    case 'uniform-buffer':
    case 'uniform-buffer-dynamic':
      return bufferOf(path, gpu, slot, source, 'uniform-buffer');
    case 'storage-buffer':
    case 'storage-buffer-dynamic':
      return bufferOf(path, gpu, slot, source, 'storage-buffer');
    case 'uniform-texel-buffer':
    case 'storage-texel-buffer': {
      const texelView = handleOf<vk.BufferView>(path, gpu, source, 'view', vk.BufferView, 'a buffer with a format');
      checkUsage(path, source, slot.type);
      return { source, texelView, marks: usageByHandle.get(texelView) ?? gpu.work.strangers };
    }
    case 'sampler':
      if (slot.immutableSamplers) throw new TypeError(`${path}: its sampler is immutable`);
      return { source, sampler: samplerOf(path, gpu, source) };
    case 'combined-image-sampler':
      return textureOf(path, gpu, slot, source, when);
    case 'sampled-image':
    case 'storage-image':
    case 'input-attachment':
      return imageOf(path, gpu, slot, source, when);
    case 'acceleration-structure-khr': {
      const [key, type] = ['accelerationStructure', vk.AccelerationStructureKHR];
      const structure = handleOf<vk.AccelerationStructureKHR>(
        path,
        gpu,
        source,
        key,
        type,
        'an acceleration structure',
      );
      if (source instanceof AccelerationStructure && source.level === 'bottom') {
        throw new TypeError(`${path}: expected a top-level acceleration structure, got a bottom-level one`);
      }
      if (source instanceof AccelerationStructure && source.dangling) {
        throw new TypeError(`${path}: one of its instances is of a structure that has been destroyed`);
      }
      return { source, structure, marks: gpu.work.structures };
    }
    default:
      throw new TypeError(`${path}: a ${slot.type} cannot be bound by name; give this set a layout of your own`);
  }
}
