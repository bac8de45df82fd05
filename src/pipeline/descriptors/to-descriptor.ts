/** Checks what a program gives for a binding. */

import { rangeOfHandle } from '../../commands/index.ts';
import type { Context } from '../../context/index.ts';
import * as vk from '../../index.ts';
import type { Slot } from '../layout/slot.ts';
import { AccelerationStructure } from '../ray-tracing/acceleration-structure.ts';
import { BufferRange, checkUsage, handleOf } from '../resources.ts';
import type { Descriptor, When } from './descriptor.ts';
import { imageOf, samplerOf, textureOf } from './image-descriptor.ts';

/** Vulkan cannot bind a range of no bytes. A draw or a dispatch that has no work takes this for nothing to do. */
export class EmptyBinding extends RangeError {}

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
  if (range.size === 0) throw new EmptyBinding(`${path}: the slice is empty, and a shader cannot be given no bytes`);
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
  range.end = Math.min(range.end, range.start + range.size);
  return { source: value, range, touched: range };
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
      return { source, texelView, touched: rangeOfHandle(gpu.commands, texelView) };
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
      return { source, structure, touched: { resource: gpu.commands.structures, start: 0, end: 1 } };
    }
    default:
      throw new TypeError(`${path}: a ${slot.type} cannot be bound by name; give this set a layout of your own`);
  }
}
